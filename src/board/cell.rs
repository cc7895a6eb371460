use serde::{Deserialize, Serialize};

use super::{Digit, DigitSet};

/// A square of the board. [`Rules`](crate::Rules) makes cells and knows their rows and columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Cell(u16);

impl Cell {
    #[inline]
    pub(crate) const fn new(index: usize) -> Self {
        Self(index as u16)
    }

    /// The cell's place in reading order, from 0.
    #[inline]
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

/// A digit in a cell, as a possibility or as a move.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Candidate {
    /// The cell.
    pub cell: Cell,
    /// The digit.
    pub digit: Digit,
}

impl Candidate {
    #[inline]
    pub(crate) const fn new(cell: Cell, digit: Digit) -> Self {
        Self { cell, digit }
    }
}

impl DigitSet {
    /// Each of the digits as a candidate of `cell`.
    #[inline]
    pub(crate) fn in_cell(self, cell: Cell) -> impl Iterator<Item = Candidate> + Clone {
        self.iter().map(move |digit| Candidate::new(cell, digit))
    }
}
