//! Deduction as people do it. Nothing here looks at a solution.

mod almost_locked;
mod argument;
mod bits;
mod chains;
mod forcing;
#[cfg(test)]
mod frame_tests;
mod grade;
mod level;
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

pub use grade::{Ease, Grade, Miss, Prover, ScoreModel, easy_limit, grade, has_ease, level, miss};
pub use level::Level;
pub use path::{explain, first_need, hint};
pub use picture::{Link, Picture, ProofFrame, Role, Strength, Supposition};
pub use position::Position;
pub use search::{find, find_all, possible_steps};
pub use singles::easiest_single;
pub use step::Step;
pub use technique::Technique;
pub use why::{Question, why};
pub use words::{capitalised, list};
