//! Techniques built on almost locked sets: ALS-XZ, ALS-XY-wing and Sue de Coq.
//!
//! An almost locked set is some cells of one house with one digit more than there are cells.
//! Exactly one of its digits is left out, so a set that loses any digit holds all the others.
//!
//! Sets may be singly or doubly linked.
//!
//! One set is r1c1, and the other is the three cells in the second box. Only one of them can hold
//! 1, so the other holds 2.
//!
//! ```text
//! als-xz: * loses 2
//! r1  12 . . | 13  .   . | . . .
//! r2  *  * * | 234 234 . | . . .
//! ```
//!
//! The pivot r1c1 takes the 1 from the set in row 1, or the 2 from the set in row 2. That set then
//! holds 3.
//!
//! ```text
//! als-xy-wing: * loses 3
//! r1  12  *  * | . 134 34 | . . .
//! r2  235 35 . | * *   *  | . . .
//! ```

mod catalogue;
mod linked;
mod pattern;
mod reason;
mod subsets;
pub mod sue_de_coq;
#[cfg(test)]
mod tests;

use crate::board::MAX_SIZE;
use crate::logic::base::Property::{AnySize, Slow};
use crate::logic::base::{Definition, Findings, Flow, Level, Position, Technique};
pub use catalogue::each_set;

pub const ALS_XZ: Definition =
    Definition::new("als-xz", "ALS-XZ", Level::Master, find).with(&[AnySize, Slow]);
pub const ALS_XY_WING: Definition =
    Definition::new("als-xy-wing", "ALS-XY-wing", Level::Master, find).with(&[AnySize, Slow]);

/// Finds ALS-XZ and ALS-XY-wing, with bit sets just wide enough for the empty cells.
fn find(position: &Position, technique: Technique, found: &mut Findings) -> Flow {
    const WIDEST: usize = (MAX_SIZE * MAX_SIZE).div_ceil(64);
    match position.grid().empty_cells().count().div_ceil(64) {
        ..=1 => linked::find::<1>(position, technique, found),
        2..=3 => linked::find::<3>(position, technique, found),
        _ => linked::find::<WIDEST>(position, technique, found),
    }
}
