//! Techniques that recognise a fixed shape among the candidates. They only eliminate candidates.
//!
//! Diagonals, windows and regions take part as rows and boxes do, but the lines of a fish are rows
//! and columns. Cells that a constraint keeps different see each other, though a cage is a house
//! only if it has a cell for every digit. Finned fish include sashimi fish.

pub mod bug;
pub mod coloring;
pub mod fish;
pub mod intersection;
mod links;
mod masks;
pub mod rectangle;
pub mod subset;
#[cfg(test)]
mod tests;
pub mod turbot;
pub mod wing;

use std::fmt::Display;

use crate::board::{Candidate, CellSet, Digit, HouseId, Rules};
use crate::logic::base::words::capitalised;
use crate::logic::base::{Position, Role, Step};

/// `digit` in each of `cells`.
fn digit_in(digit: Digit, cells: CellSet) -> Vec<Candidate> {
    cells.iter().map(|cell| Candidate::new(cell, digit)).collect()
}

fn marked(role: Role, candidates: impl IntoIterator<Item = Candidate>) -> Vec<(Candidate, Role)> {
    candidates.into_iter().map(|candidate| (candidate, role)).collect()
}

/// The houses that hold every one of `cells`.
fn houses_around(rules: &Rules, cells: CellSet) -> impl Iterator<Item = HouseId> {
    let houses = cells.first().map_or(&[][..], |cell| rules.houses_of(cell));
    houses.iter().copied().filter(move |&id| (cells - rules.house(id).set).is_empty())
}

fn house_name(step: &Step, house: HouseId) -> &str {
    &step.rules().house(house).name
}

/// "Row 3 has room for a 5 only in", which keeps the house's number apart from the digits.
fn has_room(step: &Step, house: HouseId, digits: impl Display) -> String {
    format!("{} has room for {digits} only in", capitalised(house_name(step, house)))
}

/// Whether `eliminated` was a place for `digit` in one of `houses`.
fn was_place(step: &Step, eliminated: Candidate, digit: Digit, houses: &[HouseId]) -> bool {
    eliminated.digit == digit
        && step.rules().houses_of(eliminated.cell).iter().any(|house| houses.contains(house))
}

/// Those of `cells` that see every one of `targets`.
fn seeing_all(rules: &Rules, cells: CellSet, targets: CellSet) -> CellSet {
    targets.iter().fold(cells, |cells, target| cells & rules.peer_set(target))
}

fn two_digit_cells(position: &Position) -> CellSet {
    position
        .rules()
        .cells()
        .filter(|&cell| masks::is_pair(position.candidates(cell).bits()))
        .collect()
}
