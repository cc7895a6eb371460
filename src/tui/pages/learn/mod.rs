//! Learn: a lesson on each technique, then positions in which it is the next move.

mod lesson;
mod positions;
mod texts;
mod topic;

pub use lesson::Lesson;
pub use topic::next_lesson;

use super::chooser::{Chooser, Row};
use crate::Stop;
use crate::game::Stage;
use crate::logic::{Level, Technique, capitalised};
use crate::tui::reply::Reply;
use crate::tui::view::{Item, Preview, Scene, count};

pub fn list(title: &str, techniques: impl IntoIterator<Item = Technique>) -> Chooser {
    let row = |technique: Technique| {
        Row::new(technique.title(), move |env| Reply::open(Lesson::new(technique, env)))
            .group(capitalised(technique.level().name()))
            .about(texts::idea(technique))
            .slow_preview(move |env| {
                env.spawn(move |stop| Preview::default().with_board(example(technique, stop)))
            })
    };
    let mut techniques = Vec::from_iter(techniques);
    techniques.sort_by_key(|technique| technique.level());
    Chooser::new(title, "Techniques", techniques.into_iter().map(row).collect())
}

/// The lessons by level, for the menu.
pub fn preview() -> Preview {
    let entry = |&level: &Level| {
        let lessons = Technique::ALL.iter().filter(|technique| technique.level() == level).count();
        (lessons > 0)
            .then(|| Item::Entry(capitalised(level.name()), count(lessons, "lesson", "lessons")))
    };
    Preview::new("", Level::ALL.iter().filter_map(entry).collect())
}

/// The board of the lesson's worked example.
fn example(technique: Technique, stop: &Stop) -> Option<Scene> {
    let (givens, step, position) = positions::needs(technique, stop).next()?;
    let mut scene = Scene::new(&givens, position.grid());
    scene.show_step(&step, &position, Stage::Why);
    Some(scene)
}
