//! Deduction as people do it. Nothing here looks at a solution.
//!
//! Each technique's module shows an example, as some rows of a classic board. A test checks that
//! the technique really finds each of them. In these pictures:
//!
//! - one digit is a placed digit, and several digits are all the candidates of a cell;
//! - `.` is a cell that does not matter, and so are the rows that are left out;
//! - letters mark the places that make the pattern;
//! - the first line names the technique, and says what `-`, `*` and `+` stand for.

mod almost_locked;
mod argument;
mod bits;
mod chains;
mod constraints;
#[cfg(test)]
mod example_tests;
mod forcing;
#[cfg(test)]
mod frame_tests;
mod grade;
mod level;
mod location;
#[cfg(test)]
mod overlap_tests;
mod path;
mod patterns;
mod picture;
mod planning;
mod position;
mod search;
mod shortcut;
mod singles;
#[cfg(test)]
mod soundness;
mod step;
mod technique;
#[cfg(test)]
mod testing;
mod why;
mod words;

pub use argument::in_conflict;
pub use constraints::sights;
pub(crate) use grade::reach;
pub use grade::{Ease, Grade, Miss, Prover, ScoreModel, easy_limit, grade, has_ease, level, miss};
pub use level::Level;
pub use path::{explain, first_need, hint, placing_directly};
pub use picture::{Link, Picture, ProofFrame, Role, Strength, Supposition};
pub use position::Position;
pub use search::{every_step, find, find_all, possible_steps};
pub use singles::{easiest_single, is_last_cell, single_placing};
pub use step::Step;
pub use technique::Technique;
pub use why::{Question, why};
pub use words::{capitalised, list};
