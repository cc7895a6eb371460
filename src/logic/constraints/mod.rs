//! Techniques for cages, lines, dots and the other rules beyond houses.
//!
//! They know only the meanings of a constraint, and work on a [`Clue`]: all that one constraint
//! asks of its cells. The words of each rule come from that rule's own file.
//!
//! In the pictures here, a line that starts with `+` gives a constraint in the line format.

mod areas;
mod arithmetic;
mod clue;
mod clues;
mod equation;
mod ground;
pub mod house_sums;
pub mod one_clue;
mod premises;
mod reason;
pub mod required;
mod sight;
#[cfg(test)]
pub mod tests;
mod wording;

pub use self::clue::Clue;
pub use self::clues::Clues;
pub use self::ground::{Ground, grounds};
pub use self::sight::{separating_constraint, sights};

use super::Position;
use crate::board::{Candidate, Cell, DigitSet, Grid};

/// The candidates of `cells` that are missing from `kept`, which has a set for each cell.
pub fn lost(position: &Position, cells: &[Cell], kept: &[DigitSet]) -> Vec<Candidate> {
    let of = |(&cell, &kept): (&Cell, &DigitSet)| {
        (position.candidates(cell) - kept).iter().map(move |digit| Candidate::new(cell, digit))
    };
    cells.iter().zip(kept).flat_map(of).collect()
}

/// For each of `cells`, its digit, or all digits if it is empty.
fn placed_or_all(grid: &Grid, cells: &[Cell]) -> Vec<DigitSet> {
    let all = grid.rules().digits();
    cells.iter().map(|&cell| grid.get(cell).map_or(all, DigitSet::only)).collect()
}
