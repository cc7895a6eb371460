//! The list of solving methods to watch.

use super::chooser::{Chooser, Row};
use super::race::Race;
use crate::algorithms::Algorithm;
use crate::board::Grid;
use crate::tui::action::Action;
use crate::tui::reply::Reply;

pub fn methods(givens: &Grid, current: &Algorithm) -> Chooser {
    let label = |title: &str, summary: &str| format!("{title:19}{summary}");
    let watch = |(index, method): (usize, &Algorithm)| {
        Row::new(label(method.title, method.summary), move |_| Reply::Act(Action::Watch(index)))
    };
    let givens = givens.clone();
    let compare = Row::new(label("Compare", "Race them all on this puzzle"), move |env| {
        Reply::open(Race::new(&givens, env))
    });
    let rows = Algorithm::all().enumerate().map(watch).chain([compare]).collect();
    let selected = Algorithm::all().position(|method| method.name == current.name);
    Chooser::new("Algorithms", rows).selecting(selected.unwrap_or(0))
}
