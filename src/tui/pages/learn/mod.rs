//! Learn: a lesson on each technique, then positions in which it is the next move.

mod lesson;
mod positions;
mod texts;

pub use lesson::Lesson;

use super::chooser::{Chooser, Row};
use crate::logic::Technique;
use crate::tui::reply::Reply;

pub fn list(title: &str, techniques: impl IntoIterator<Item = Technique>) -> Chooser {
    let row = |technique: Technique| {
        Row::new(technique.title(), move |env| Reply::open(Lesson::new(technique, env)))
            .detail(technique.level().name())
            .about(texts::idea(technique))
    };
    Chooser::new(title, techniques.into_iter().map(row).collect())
}
