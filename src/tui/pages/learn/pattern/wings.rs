//! XY-wing, XYZ-wing and W-wing.

use super::{Picked, Verdict, any_of, fault, number};
use crate::board::{Cell, CellSet, Digit, DigitSet, House};
use crate::logic::list;

pub fn pivoted(picked: Picked, pivot_size: usize) -> Verdict {
    let way = |pivot: Cell| {
        let wings = picked.cells - CellSet::only(pivot);
        if !picked.see(CellSet::only(pivot), wings) {
            return fault(1, "None of the three cells sees both of the others, as the pivot must.");
        }
        picked.count(pivot, pivot_size, 2)?;
        wings.iter().try_for_each(|wing| picked.count(wing, 2, 3))?;
        let all = picked.digits_in(picked.cells);
        if all.len() != 3 {
            let (count, all) = (number(all.len()), list(all, "and"));
            return fault(4, format!("Together they have {count} candidates, not three: {all}."));
        }
        let shared = wings.iter().fold(all, |all, wing| all & picked.position.candidates(wing));
        let (names, own) = (picked.names(wings, "and"), picked.position.candidates(pivot));
        match shared.single() {
            None => fault(5, format!("The wings, {names}, must share just one candidate.")),
            Some(digit) if pivot_size == 2 && own.contains(digit) => {
                fault(5, format!("The wings, {names}, share {digit}, so the pivot must lack it."))
            }
            Some(digit) => picked.holding(digit, picked.cells),
        }
    };
    any_of(picked.cells.iter().map(way), "")
}

pub fn w_wing(picked: Picked) -> Verdict {
    picked.cells.iter().try_for_each(|wing| picked.count(wing, 2, 0))?;
    let pair = picked.digits_in(picked.cells);
    if pair.len() != 2 {
        let all = list(pair, "and");
        return fault(0, format!("The cells must have the same two candidates. They have {all}."));
    }
    if picked.houses_around(picked.cells).next().is_some() {
        return fault(0, "These cells see each other, so they are a naked pair.");
    }
    let seen: CellSet = picked.cells.iter().flat_map(|it| picked.rules().peer_set(it)).collect();
    let is_emptied = |digit: Digit, house: &House| {
        let places = picked.places(digit, house.set);
        !places.is_empty() && (places - seen).is_empty()
    };
    let is_linked = |&digit: &Digit| picked.rules().houses().iter().any(|it| is_emptied(digit, it));
    let others = pair.iter().filter(is_linked).flat_map(|linked| pair - DigitSet::only(linked));
    let otherwise = format!(
        "Nothing ties them: whether both were {}, every house would keep a place for it.",
        list(pair, "or both")
    );
    any_of(others.map(|digit| picked.holding(digit, picked.cells)), &otherwise)
}
