//! Deduction as people do it. Nothing here looks at a solution.

mod grade;
mod level;
mod picture;
mod position;
mod singles;
mod step;
mod technique;
mod words;

pub use grade::singles_level;
pub use level::Level;
pub use picture::{Picture, Role};
pub use position::Position;
pub use singles::easiest_single;
pub use step::Step;
pub use technique::Technique;
pub use words::{capitalised, list};
