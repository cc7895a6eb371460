//! Deduction as people do it. No technique looks at a solution.
//!
//! Its parts stand in layers, and each imports only from those before it:
//!
//! 1. `base` has the plain types, `grounds` the clues and sums to argue from, and `argument` builds
//!    proofs.
//! 2. The families of techniques, each with its search and its definitions.
//! 3. `catalogue` joins the techniques to those, and `search` runs them.
//! 4. Hints (`path`), answers (`why`) and grading.
//! 5. `coaching`, which only the game and the commands use.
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
mod base;
mod catalogue;
mod chains;
#[cfg(any(feature = "app", test))]
mod coaching;
mod constraints;
#[cfg(test)]
mod example_tests;
mod forcing;
#[cfg(test)]
mod frame_tests;
mod grade;
mod grounds;
#[cfg(test)]
mod notation_tests;
#[cfg(test)]
mod overlap_tests;
mod path;
mod patterns;
mod planning;
mod rounds;
mod search;
mod shortcut;
mod singles;
#[cfg(test)]
mod soundness;
#[cfg(test)]
mod testing;
mod why;

pub use base::{Level, Position, Step, Technique};
#[cfg(any(feature = "app", test))]
pub use coaching::*;
pub use grade::{
    Ease, Grade, Miss, Prover, Reach, ScoreModel, easy_limit, grade, has_ease, level, miss, reach,
};
#[cfg(feature = "app")]
pub use path::needed_techniques;
pub use path::{explain, hint};
pub use why::{Question, why};

/// Runs the README's example of the library.
#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
struct Readme;
