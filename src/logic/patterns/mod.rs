//! Techniques that recognise a fixed shape among the candidates. They only strike.

pub mod intersection;
mod masks;
pub mod subset;

use super::{Position, Role, Step};
use crate::board::{Candidate, Cell, CellSet, Digit, DigitSet, HouseId, Rules};

/// `digit` in each of `cells`.
fn digit_in(digit: Digit, cells: CellSet) -> Vec<Candidate> {
    cells.iter().map(|cell| Candidate::new(cell, digit)).collect()
}

/// Those of `digits` that are still candidates in `cells`.
fn candidates_in(
    position: &Position,
    digits: DigitSet,
    cells: impl IntoIterator<Item = Cell>,
) -> Vec<Candidate> {
    let within = |cell| {
        (position.candidates(cell) & digits).iter().map(move |digit| Candidate::new(cell, digit))
    };
    cells.into_iter().flat_map(within).collect()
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

/// Whether `struck` was a place for `digit` in one of `houses`.
fn was_place(step: &Step, struck: Candidate, digit: Digit, houses: &[HouseId]) -> bool {
    struck.digit == digit
        && step.rules().houses_of(struck.cell).iter().any(|house| houses.contains(house))
}
