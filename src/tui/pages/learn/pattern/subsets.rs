//! Patterns within one house: pointing, claiming, and naked and hidden sets.

use super::{Picked, Verdict, any_of, fault, number};
use crate::board::{CellSet, DigitSet, House};
use crate::logic::list;

const NO_HOUSE: &str = "These cells do not share a house: a row, a column or a box.";

pub fn intersection(picked: Picked, is_from_box: bool) -> Verdict {
    let around =
        |is_box| picked.houses_around(picked.cells).find(|it| it.kind.is_block() == is_box);
    let (Some(source), Some(target)) = (around(is_from_box), around(!is_from_box)) else {
        let missing = if around(true).is_none() { "box" } else { "row or column" };
        return fault(0, format!("These cells do not lie in one {missing}."));
    };
    picked.on_one_digit(|digit| {
        picked.confine(digit, &[source], picked.cells)?;
        let gist = format!(
            "The {digit} of {} is in these cells, so the rest of {} has none.",
            source.name, target.name
        );
        picked.claiming(vec![picked.one_of(digit, picked.cells)], target.set - source.set, gist)
    })
}

pub fn naked(picked: Picked) -> Verdict {
    let (cells, digits) = (picked.cells, picked.digits_in(picked.cells));
    let houses: Vec<_> = picked.houses_around(cells).collect();
    if houses.is_empty() {
        return fault(0, NO_HOUSE);
    }
    let named = list(digits, "and");
    if digits.len() != cells.len() {
        let (found, wanted) = (number(digits.len()), number(cells.len()));
        return fault(0, format!("Together they have {found} candidates, not {wanted}: {named}."));
    }
    let rest = houses.iter().flat_map(|house| house.set - cells).collect();
    let houses = list(houses.iter().map(|house| &house.name), "and");
    let gist = format!("These cells use up {named}, which leaves none for the rest of {houses}.");
    picked.claiming(digits.iter().map(|digit| picked.one_of(digit, cells)).collect(), rest, gist)
}

pub fn hidden(picked: Picked) -> Verdict {
    any_of(picked.houses_around(picked.cells).map(|house| hidden_in(picked, house)), NO_HOUSE)
}

fn hidden_in(picked: Picked, house: &House) -> Verdict {
    let (cells, digits) = (picked.cells, picked.digits_in(picked.cells));
    let elsewhere = |digit| -> CellSet { picked.places(digit, house.set) - cells };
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
            picked.names(elsewhere(nearest), "and")
        );
        return fault(1 + confined.len(), text);
    }
    let kept = list(confined, "and");
    let gist = format!("These cells are needed for {kept}, so they lose all other candidates.");
    picked.striking(picked.candidates(digits - confined, cells), gist)
}
