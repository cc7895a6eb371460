//! Reports the generator's progress, and checks at the same time whether it should stop.

use crate::stop::{Stop, Stopped};

/// How far the making of one puzzle has got.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct GenerationProgress {
    /// The attempt's number, from 1. Each attempt starts from a fresh full grid.
    pub attempt: u64,
    /// How much of this attempt is done.
    pub percent: u8,
}

/// Reports on a part of one attempt.
#[derive(Clone, Copy)]
pub struct ProgressReporter<'a> {
    pub stop: &'a Stop,
    callback: &'a dyn Fn(GenerationProgress),
    pub attempt: u64,
    /// The percentages of the attempt at which this part starts and ends.
    span: (usize, usize),
}

impl<'a> ProgressReporter<'a> {
    pub fn new(stop: &'a Stop, callback: &'a dyn Fn(GenerationProgress), attempt: u64) -> Self {
        Self { stop, callback, attempt, span: (0, 100) }
    }

    /// A reporter for the `index`-th of `count` equal parts of this work.
    pub fn part(self, index: usize, count: usize) -> Self {
        Self { span: (self.percent(index, count), self.percent(index + 1, count)), ..self }
    }

    /// Reports that `done` of `count` units of work are done, and checks the [`Stop`].
    pub fn report(self, done: usize, count: usize) -> Result<(), Stopped> {
        (self.callback)(GenerationProgress {
            attempt: self.attempt,
            percent: self.percent(done, count) as u8,
        });
        self.stop.check()
    }

    fn percent(self, done: usize, count: usize) -> usize {
        self.span.0 + (self.span.1 - self.span.0) * done.min(count) / count.max(1)
    }
}
