//! A snapshot of a running method, for the screen to draw between two steps.

use crate::board::{CellSet, Digit, DigitSet, Grid};
use crate::logic::{Position, Step};

/// What kind of step was just taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FrameKind {
    Deduction,
    Guess,
    Retreat,
}

#[derive(Clone, Debug)]
pub struct Frame {
    /// Its digits may clash, and the screen marks those that do.
    pub grid: Grid,
    /// The cells whose digits are guesses.
    pub guesses: CellSet,
    pub kind: FrameKind,
    /// The cells that the last step changed.
    pub touched: CellSet,
    /// The last step's name, in a few words.
    pub title: String,
    /// A sentence or two on the last step.
    pub text: String,
    /// The last step, if logic found it, and the position in which it did.
    pub reason: Option<(Step, Position)>,
    /// Each cell's candidates. It is empty unless the method works with candidates.
    pub candidates: Vec<DigitSet>,
    /// Each cell's likeliest digit and its probability. It is empty unless the method has those.
    pub beliefs: Vec<(Digit, f32)>,
    pub chart: Option<Chart>,
}

impl Frame {
    /// A frame of `grid` before any step.
    pub fn new(grid: Grid) -> Self {
        Self {
            grid,
            guesses: CellSet::EMPTY,
            kind: FrameKind::Deduction,
            touched: CellSet::EMPTY,
            title: String::new(),
            text: String::new(),
            reason: None,
            candidates: Vec::new(),
            beliefs: Vec::new(),
            chart: None,
        }
    }

    /// Whether the last step drew conclusions all over the board.
    pub fn is_sweeping(&self) -> bool {
        self.kind == FrameKind::Deduction && (self.touched.len() > 1 || !self.beliefs.is_empty())
    }
}

/// How one number has changed over the run so far. Values are thinned out to bound the memory.
#[derive(Clone, Debug)]
pub struct Chart {
    pub name: &'static str,
    /// Evenly spaced, oldest first.
    pub values: Vec<f64>,
    /// One value in this many is kept.
    stride: u64,
    seen: u64,
}

impl Chart {
    const MOST_VALUES: usize = 256;

    pub fn new(name: &'static str) -> Self {
        Self { name, values: Vec::new(), stride: 1, seen: 0 }
    }

    pub fn record(&mut self, value: f64) {
        if self.seen.is_multiple_of(self.stride) {
            if self.values.len() == Self::MOST_VALUES {
                self.values = self.values.iter().copied().step_by(2).collect();
                self.stride *= 2;
            }
            self.values.push(value);
        }
        self.seen += 1;
    }
}
