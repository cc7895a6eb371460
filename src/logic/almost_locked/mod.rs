//! Techniques built on almost locked sets: ALS-XZ, ALS-XY-wing and Sue de Coq.
//!
//! An almost locked set is some cells of one house with one digit more than there are cells.
//! Exactly one of its digits is left out, so a set that loses any digit holds all the others.

mod catalogue;
mod frames;
mod linked;
mod pattern;
mod subsets;
pub mod sue_de_coq;
#[cfg(test)]
mod tests;

use super::search::{Findings, Flow};
use super::{Position, Technique};
use crate::board::MAX_SIZE;
pub use catalogue::each_set;

/// Finds ALS-XZ and ALS-XY-wing, with bit sets just wide enough for the empty cells.
pub fn find(position: &Position, technique: Technique, found: &mut Findings) -> Flow {
    const WIDEST: usize = (MAX_SIZE * MAX_SIZE).div_ceil(64);
    match position.grid().empty_cells().count().div_ceil(64) {
        ..=1 => linked::find::<1>(position, technique, found),
        2..=3 => linked::find::<3>(position, technique, found),
        _ => linked::find::<WIDEST>(position, technique, found),
    }
}
