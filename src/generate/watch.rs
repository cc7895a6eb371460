//! How long work tells of its progress, and learns that it should end.

use crate::stop::{Stop, Stopped};

/// How far the making of one puzzle has got.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct GenerationProgress {
    /// Counts from 1. Each attempt starts from a fresh full grid.
    pub attempt: u64,
    /// Of this attempt.
    pub percent: u8,
}

/// Reports on a part of one attempt.
#[derive(Clone, Copy)]
pub struct Watch<'a> {
    pub stop: &'a Stop,
    report: &'a dyn Fn(GenerationProgress),
    attempt: u64,
    /// The percentages of the attempt at which this part starts and ends.
    span: (usize, usize),
}

impl<'a> Watch<'a> {
    pub fn new(stop: &'a Stop, report: &'a dyn Fn(GenerationProgress), attempt: u64) -> Self {
        Self { stop, report, attempt, span: (0, 100) }
    }

    /// Watches the `index`-th of `count` equal parts of this work.
    pub fn part(self, index: usize, count: usize) -> Self {
        Self { span: (self.percent(index, count), self.percent(index + 1, count)), ..self }
    }

    /// Reports that `done` of `count` steps are done, and asks whether to go on.
    pub fn reach(self, done: usize, count: usize) -> Result<(), Stopped> {
        (self.report)(GenerationProgress {
            attempt: self.attempt,
            percent: self.percent(done, count) as u8,
        });
        self.stop.check()
    }

    fn percent(self, done: usize, count: usize) -> usize {
        self.span.0 + (self.span.1 - self.span.0) * done.min(count) / count.max(1)
    }
}
