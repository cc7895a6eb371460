//! Learn: a course from the rules to forcing nets and killer cages, with practice and saved progress.

mod basics;
mod course;
mod lesson;
mod pattern;
mod positions;
mod practice;
mod shuffle;
mod singles;
mod texts;
mod tools;
mod topic;
mod trial;

pub use course::{course, list, preview};
pub use lesson::Lesson;
#[cfg(test)]
pub use topic::in_course_order;
pub use topic::next_lesson;
