//! Patterns that rest on the puzzle having one solution.

use super::{Picked, Verdict, any_of, choices, fault, number};
use crate::Stop;
use crate::board::{Cell, CellSet, DigitSet, House, Rules};
use crate::logic::{Technique, find, list};

pub struct Rectangle<'a> {
    picked: Picked<'a>,
    /// A corner that has only the pair.
    anchor: Cell,
    pair: DigitSet,
}

pub fn check(picked: Picked, read: fn(&Rectangle) -> Verdict) -> Verdict {
    let spread = |line: fn(&Rules, Cell) -> usize| {
        let lines = picked.cells.iter().map(|cell| 1_u32 << line(picked.rules(), cell));
        lines.fold(0, |all, line| all | line).count_ones() as usize
    };
    if spread(Rules::row) != 2 || spread(Rules::column) != 2 {
        return fault(0, "These cells are not the corners of a rectangle.");
    }
    if spread(Rules::block_index) != 2 {
        let boxes = number(spread(Rules::block_index));
        return fault(0, format!("The corners must lie in two boxes, not {boxes}."));
    }
    let way = |anchor: Cell| {
        let pair = picked.position.candidates(anchor);
        let is_apart = |&cell: &Cell| (picked.position.candidates(cell) & pair).is_empty();
        match picked.cells.iter().find(is_apart) {
            Some(apart) => {
                fault(1, format!("{} has neither {}.", picked.name(apart), list(pair, "nor")))
            }
            None => read(&Rectangle { picked, anchor, pair }),
        }
    };
    let anchors = picked.cells.iter().filter(|&cell| picked.position.candidates(cell).len() == 2);
    any_of(anchors.map(way), "At least one corner must have just two candidates.")
}

impl Rectangle<'_> {
    fn gist(&self, rest: &str) -> String {
        format!("The corners cannot all be {}. {rest}", list(self.pair, "or"))
    }

    /// The row and the column of a corner.
    fn lines(&self, corner: Cell) -> [&House; 2] {
        let rules = self.picked.rules();
        [0, 1].map(|way| rules.house(rules.houses_of(corner)[way]))
    }

    /// Where `houses` confine a digit of the pair to the corners, `struck` says which digit leaves
    /// `cells`.
    fn locked(&self, houses: &[&House], cells: CellSet, struck: Struck) -> Verdict {
        let Self { picked, pair, .. } = *self;
        let way = |digit| {
            picked.confine(digit, houses, picked.cells)?;
            if houses.iter().any(|house| picked.places(digit, house.set).is_empty()) {
                return fault(0, "");
            }
            let only = DigitSet::only(digit);
            let lost = if struck == Struck::Confined { only } else { pair - only };
            let rest = format!(
                "In {}, {digit} is in a corner, so {} in {} would bring that about.",
                list(houses.iter().map(|house| &house.name), "and"),
                list(lost, "or"),
                picked.names(cells, "or"),
            );
            picked.striking(picked.candidates(lost, cells), self.gist(&rest))
        };
        any_of(pair.iter().map(way), "")
    }

    /// The corners with `extras` count as one cell in a naked set of `house`.
    fn subset(&self, house: &House, roof: CellSet, extras: DigitSet) -> Verdict {
        let picked = self.picked;
        let others = (house.set - roof) & picked.position.grid().empty_cells().collect();
        let way = |partners: CellSet| {
            let digits = picked.digits_in(partners) | extras;
            (digits.len() == partners.len() + 1).then(|| {
                let rest = format!(
                    "So one takes {}, and with {} uses up {} in {}.",
                    list(extras, "or"),
                    picked.names(partners, "and"),
                    list(digits, "and"),
                    house.name
                );
                picked.striking(picked.candidates(digits, others - partners), self.gist(&rest))
            })
        };
        any_of((1..=4).flat_map(|size| choices(others, size)).filter_map(way), "")
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Struck {
    Confined,
    Other,
}

pub fn unique(rectangle: &Rectangle) -> Verdict {
    let Rectangle { picked, pair, .. } = *rectangle;
    let extras = picked.digits_in(picked.cells) - pair;
    let roof: CellSet = picked.candidates(extras, picked.cells).iter().map(|it| it.cell).collect();
    let names = picked.names(roof, "and");
    let mut ways = Vec::new();
    if roof.len() == 1 {
        let gist = rectangle.gist(&format!("Only {names} can be anything else, so it must."));
        return picked.striking(picked.candidates(pair, roof), gist);
    }
    ways.extend(extras.single().map(|digit| picked.holding(digit, roof)));
    if let [one, other] = Vec::from_iter(roof)[..] {
        for house in picked.houses_around(roof) {
            ways.push(rectangle.locked(&[house], roof, Struck::Other));
            ways.push(rectangle.subset(house, roof, extras));
        }
        if picked.houses_around(roof).next().is_none() {
            let lines = rectangle.lines(one).into_iter().zip(rectangle.lines(other));
            ways.extend(lines.map(|(a, b)| rectangle.locked(&[a, b], roof, Struck::Confined)));
        }
    }
    any_of(ways, "").or_else(|_| {
        let (pair, extras) = (list(pair, "and"), list(extras, "or"));
        let text = format!(
            "It is a rectangle of {pair}, but {names} can escape with {extras}, and no one \
             candidate would stop them all."
        );
        fault(2, text)
    })
}

pub fn hidden(rectangle: &Rectangle) -> Verdict {
    let Rectangle { picked, anchor, .. } = *rectangle;
    let opposite = picked.cells - picked.rules().peer_set(anchor) - CellSet::only(anchor);
    let way = |corner| rectangle.locked(&rectangle.lines(corner), opposite, Struck::Other);
    any_of(opposite.iter().map(way), "")
}

pub fn bug(picked: Picked) -> Verdict {
    picked.cells.iter().try_for_each(|cell| picked.count(cell, 3, 0))?;
    // A position has at most one instance, so the search misses none.
    let step = find(picked.position, Technique::BugPlusOne, &Stop::NEVER).ok().flatten();
    let Some(step) = step else {
        return fault(0, "Other cells have more than two candidates too.");
    };
    let gist =
        "The candidate that stands three times in this cell's row is true. Strike the others.";
    picked.striking(step.eliminations().into(), gist.into())
}
