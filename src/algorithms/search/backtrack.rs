//! The three classic policies of backtracking.

use super::{DepthFirst, Policy, SearchBoard};
use crate::algorithms::{Algorithm, Scope};
use crate::board::Cell;

pub const BACKTRACK: Algorithm = Algorithm {
    name: "backtrack",
    title: "Backtracking",
    summary: "Tries digits in reading order, retreats at dead ends",
    scope: Scope::Constraints,
    start: |position, _| Box::new(DepthFirst::new(position.grid(), FirstEmpty)),
};

pub const MRV: Algorithm = Algorithm {
    name: "mrv",
    title: "Fewest candidates",
    summary: "Backtracks on the cell with the fewest candidates",
    scope: Scope::Constraints,
    start: |position, _| Box::new(DepthFirst::new(position.grid(), FewestCandidates::<false>)),
};

pub const LOOKAHEAD: Algorithm = Algorithm {
    name: "lookahead",
    title: "Look-ahead",
    summary: "Skips a digit that leaves a cell without a candidate",
    scope: Scope::Constraints,
    start: |position, _| Box::new(DepthFirst::new(position.grid(), FewestCandidates::<true>)),
};

struct FirstEmpty;

impl Policy for FirstEmpty {
    const REASON: &'static str = "is the first empty cell";
    const SHOWS_CANDIDATES: bool = false;

    fn cell(&self, board: &SearchBoard, depth: usize) -> Option<Cell> {
        board.blanks().get(depth).copied()
    }
}

struct FewestCandidates<const LOOKS_AHEAD: bool>;

impl<const LOOKS_AHEAD: bool> Policy for FewestCandidates<LOOKS_AHEAD> {
    const REASON: &'static str = "has the fewest candidates";
    const LOOKS_AHEAD: bool = LOOKS_AHEAD;

    fn cell(&self, board: &SearchBoard, _: usize) -> Option<Cell> {
        board.cell_with_fewest_candidates()
    }
}
