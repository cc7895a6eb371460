//! XY-wing, XYZ-wing and W-wing.

use super::{PatternResult, SelectedCells, any_of, mismatch, number};
use crate::board::{Cell, CellSet, Digit, DigitSet, House};
use crate::logic::list;

pub fn pivoted(selected: SelectedCells, pivot_size: usize) -> PatternResult {
    let way = |pivot: Cell| {
        let wings = selected.cells - CellSet::only(pivot);
        if !selected.see(CellSet::only(pivot), wings) {
            return mismatch(
                1,
                "None of the three cells sees both of the others, as the pivot must.",
            );
        }
        selected.count(pivot, pivot_size, 2)?;
        wings.iter().try_for_each(|wing| selected.count(wing, 2, 3))?;
        let all = selected.digits_in(selected.cells);
        if all.len() != 3 {
            let (count, all) = (number(all.len()), list(all, "and"));
            return mismatch(
                4,
                format!("Together they have {count} candidates, not three: {all}."),
            );
        }
        let shared = wings.iter().fold(all, |all, wing| all & selected.position.candidates(wing));
        let (names, own) = (selected.names(wings, "and"), selected.position.candidates(pivot));
        match shared.single() {
            None => mismatch(5, format!("The wings, {names}, must share just one candidate.")),
            Some(digit) if pivot_size == 2 && own.contains(digit) => mismatch(
                5,
                format!("The wings, {names}, share {digit}, so the pivot must lack it."),
            ),
            Some(digit) => selected.with_digit_in(digit, selected.cells),
        }
    };
    any_of(selected.cells.iter().map(way), "")
}

pub fn w_wing(selected: SelectedCells) -> PatternResult {
    selected.cells.iter().try_for_each(|wing| selected.count(wing, 2, 0))?;
    let pair = selected.digits_in(selected.cells);
    if pair.len() != 2 {
        let all = list(pair, "and");
        return mismatch(
            0,
            format!("The cells must have the same two candidates. They have {all}."),
        );
    }
    if selected.houses_around(selected.cells).next().is_some() {
        return mismatch(0, "These cells see each other, so they are a naked pair.");
    }
    let seen: CellSet =
        selected.cells.iter().flat_map(|it| selected.rules().peer_set(it)).collect();
    let is_emptied = |digit: Digit, house: &House| {
        let places = selected.places(digit, house.set);
        !places.is_empty() && (places - seen).is_empty()
    };
    let is_linked =
        |&digit: &Digit| selected.rules().houses().iter().any(|it| is_emptied(digit, it));
    let others = pair.iter().filter(is_linked).flat_map(|linked| pair - DigitSet::only(linked));
    let otherwise = format!(
        "Nothing ties them: whether both were {}, every house would keep a place for it.",
        list(pair, "or both")
    );
    any_of(others.map(|digit| selected.with_digit_in(digit, selected.cells)), &otherwise)
}
