//! The list of solving methods to watch.

use super::chooser::{Chooser, Row};
use super::compare::ComparePage;
use crate::algorithms::Algorithm;
use crate::board::Grid;
use crate::tui::action::Action;
use crate::tui::page::Reply;
use crate::tui::view::{Preview, Scene};

pub fn methods(givens: &Grid, current: &Algorithm) -> Chooser {
    let row = |row: Row| {
        let givens = givens.clone();
        row.preview(move |_| Preview::default().with_board(Some(Scene::new(&givens, &givens))))
    };
    let watch = |(index, method): (usize, &Algorithm)| {
        let watch = Row::new(method.title, move |_| Reply::Act(Action::Watch(index)));
        row(watch.group("Watch one").about(method.summary))
    };
    let compared = givens.clone();
    let compare =
        Row::new("Compare", move |context| Reply::open(ComparePage::new(&compared, context)));
    let compare = row(compare
        .group("All at once")
        .key(Action::Shortcut('c'))
        .about("Race them all on this puzzle"));
    let rows = Algorithm::all().enumerate().map(watch).chain([compare]).collect();
    let selected = Algorithm::all().position(|method| method.name == current.name);
    Chooser::new("Algorithms", "Methods", rows).selecting(selected.unwrap_or(0))
}
