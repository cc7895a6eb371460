//! Solving methods as resumable state machines, so that they can be watched step by step.

mod logic;

pub use logic::Logic;

use crate::Stop;
use crate::board::{CellSet, Grid};
use crate::logic::{Position, Step};

pub trait Solver: Send {
    /// Takes one step that is worth showing. Once it has returned anything but `Working`,
    /// it is not called again.
    fn step(&mut self, stop: &Stop) -> Progress;

    /// The present state, for the screen. It may be slow: a run at full speed never asks.
    fn frame(&self) -> Frame;
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Progress {
    Working,
    Solved,
    /// The method can go no further, for this reason.
    Stuck(String),
}

/// What kind of step was just taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Deed {
    Deduction,
    Guess,
    Retreat,
}

#[derive(Clone, Debug)]
pub struct Frame {
    pub grid: Grid,
    /// The cells whose digits are guesses.
    pub guesses: CellSet,
    pub deed: Deed,
    /// The cells that the last step changed.
    pub touched: CellSet,
    /// The last step's name.
    pub title: String,
    pub text: String,
    /// The last step, if logic found it, and the position in which it did.
    pub reason: Option<(Step, Position)>,
}

impl Frame {
    /// A frame of `grid` before any step.
    pub fn new(grid: Grid) -> Self {
        let (guesses, touched) = (CellSet::EMPTY, CellSet::EMPTY);
        let (title, text) = (String::new(), String::new());
        Self { grid, guesses, deed: Deed::Deduction, touched, title, text, reason: None }
    }
}
