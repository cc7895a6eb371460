use crate::board::{Candidate, Cell};
use crate::logic::Position;

/// What a player can ask about a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Question {
    /// Which digit goes in this cell?
    WhatIs(Cell),
    /// Why can this cell not hold this digit?
    WhyNot(Candidate),
}

impl Question {
    pub fn cell(self) -> Cell {
        match self {
            Self::WhatIs(cell) | Self::WhyNot(Candidate { cell, .. }) => cell,
        }
    }

    /// Whether the answer can be read off the position.
    pub fn is_settled(self, position: &Position) -> bool {
        match self {
            Self::WhatIs(cell) => position.grid().get(cell).is_some(),
            Self::WhyNot(candidate) => !position.has(candidate),
        }
    }
}
