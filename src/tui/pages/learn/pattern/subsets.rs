//! Patterns within one house: pointing, claiming, and naked and hidden sets.

use super::{PatternResult, SelectedCells, any_of, mismatch, number};
use crate::board::{CellSet, DigitSet, House};
use crate::logic::list;

const NO_HOUSE: &str = "These cells do not share a house: a row, a column or a box.";

pub fn intersection(selected: SelectedCells, is_from_box: bool) -> PatternResult {
    let around =
        |is_box| selected.houses_around(selected.cells).find(|it| it.kind.is_block() == is_box);
    let (Some(source), Some(target)) = (around(is_from_box), around(!is_from_box)) else {
        let missing = if around(true).is_none() { "box" } else { "row or column" };
        return mismatch(0, format!("These cells do not lie in one {missing}."));
    };
    selected.on_one_digit(|digit| {
        selected.confine(digit, &[source], selected.cells)?;
        let summary = format!(
            "The {digit} of {} is in these cells, so the rest of {} has none.",
            source.name, target.name
        );
        selected.with_groups(
            vec![selected.one_of(digit, selected.cells)],
            target.set - source.set,
            summary,
        )
    })
}

pub fn naked(selected: SelectedCells) -> PatternResult {
    let (cells, digits) = (selected.cells, selected.digits_in(selected.cells));
    let houses: Vec<_> = selected.houses_around(cells).collect();
    if houses.is_empty() {
        return mismatch(0, NO_HOUSE);
    }
    let named = list(digits, "and");
    if digits.len() != cells.len() {
        let (found, wanted) = (number(digits.len()), number(cells.len()));
        return mismatch(
            0,
            format!("Together they have {found} candidates, not {wanted}: {named}."),
        );
    }
    let rest = houses.iter().flat_map(|house| house.set - cells).collect();
    let houses = list(houses.iter().map(|house| &house.name), "and");
    let summary =
        format!("These cells use up {named}, which leaves none for the rest of {houses}.");
    selected.with_groups(
        digits.iter().map(|digit| selected.one_of(digit, cells)).collect(),
        rest,
        summary,
    )
}

pub fn hidden(selected: SelectedCells) -> PatternResult {
    any_of(selected.houses_around(selected.cells).map(|house| hidden_in(selected, house)), NO_HOUSE)
}

fn hidden_in(selected: SelectedCells, house: &House) -> PatternResult {
    let (cells, digits) = (selected.cells, selected.digits_in(selected.cells));
    let elsewhere = |digit| -> CellSet { selected.places(digit, house.set) - cells };
    let confined: DigitSet = digits.iter().filter(|&digit| elsewhere(digit).is_empty()).collect();
    let nearest = (digits - confined).iter().min_by_key(|&digit| elsewhere(digit).len());
    if let Some(nearest) = nearest.filter(|_| confined.len() < cells.len()) {
        let found = match confined.len() {
            0 => "none does".into(),
            1 => format!("just the {} does", list(confined, "and")),
            _ => format!("just {} do", list(confined, "and")),
        };
        let text = format!(
            "Of the digits of {}, {} must fit only here, but {found}. The {nearest} also fits at {}.",
            house.name,
            number(cells.len()),
            selected.names(elsewhere(nearest), "and")
        );
        return mismatch(1 + confined.len(), text);
    }
    let kept = list(confined, "and");
    let summary = format!("These cells are needed for {kept}, so they lose all other candidates.");
    selected.with_strikes(selected.candidates(digits - confined, cells), summary)
}
