//! The list of solving methods to watch.

use super::chooser::{Chooser, Row};
use super::compare::ComparePage;
use crate::algorithms::{Algorithm, StartError};
use crate::board::Grid;
use crate::tui::action::Action;
use crate::tui::page::Reply;
use crate::tui::view::{Preview, Scene};

const ONLY_HOUSES: &str = "knows no cages, lines or such rules";

/// Why a method does not start, with the names that the screen gives the methods.
pub fn refusal(method: &Algorithm, error: &StartError) -> String {
    match error {
        StartError::Constraints(_) => {
            format!("{} {ONLY_HOUSES}. Try {}.", method.title, Algorithm::LOGIC.title)
        }
        StartError::Clash(_) => error.to_string(),
    }
}

pub fn methods(givens: &Grid, current: &Algorithm) -> Chooser {
    let row = |row: Row| {
        let givens = givens.clone();
        row.preview(move |_| Preview::default().with_board(Some(Scene::new(&givens, &givens))))
    };
    let watch = |(index, method): (usize, &Algorithm)| {
        let watch = Row::new(method.title, move |_| Reply::Act(Action::Watch(index)));
        row(match method.can_keep(givens.rules()) {
            true => watch.group("Watch one").about(method.summary),
            false => watch.group("Watch one").detail("refuses").about(format!("It {ONLY_HOUSES}.")),
        })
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
