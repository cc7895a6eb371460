//! Patterns that rest on the puzzle having one solution.

use super::{PatternResult, SelectedCells, any_of, choices, mismatch, number};
use crate::Stop;
use crate::board::{Axis, Cell, CellSet, DigitSet, House, Rules};
use crate::logic::{Technique, find, list};

pub struct SelectedRectangle<'a> {
    selected: SelectedCells<'a>,
    /// A corner that has only the pair.
    anchor: Cell,
    pair: DigitSet,
}

pub fn check(
    selected: SelectedCells,
    interpret: fn(&SelectedRectangle) -> PatternResult,
) -> PatternResult {
    let spread = |line: fn(&Rules, Cell) -> usize| {
        let lines = selected.cells.iter().map(|cell| 1_u32 << line(selected.rules(), cell));
        lines.fold(0, |all, line| all | line).count_ones() as usize
    };
    if spread(Rules::row) != 2 || spread(Rules::column) != 2 {
        return mismatch(0, "These cells are not the corners of a rectangle.");
    }
    if spread(Rules::block_index) != 2 {
        let boxes = number(spread(Rules::block_index));
        return mismatch(0, format!("The corners must lie in two boxes, not {boxes}."));
    }
    let way = |anchor: Cell| {
        let pair = selected.position.candidates(anchor);
        let is_apart = |&cell: &Cell| (selected.position.candidates(cell) & pair).is_empty();
        match selected.cells.iter().find(is_apart) {
            Some(apart) => {
                mismatch(1, format!("{} has neither {}.", selected.name(apart), list(pair, "nor")))
            }
            None => interpret(&SelectedRectangle { selected, anchor, pair }),
        }
    };
    let anchors =
        selected.cells.iter().filter(|&cell| selected.position.candidates(cell).len() == 2);
    any_of(anchors.map(way), "At least one corner must have just two candidates.")
}

impl SelectedRectangle<'_> {
    fn summary(&self, rest: &str) -> String {
        format!("The corners cannot all be {}. {rest}", list(self.pair, "or"))
    }

    /// The row and the column of a corner.
    fn lines(&self, corner: Cell) -> [&House; 2] {
        Axis::BOTH.map(|axis| self.selected.rules().line_of(corner, axis))
    }

    /// Checks that `houses` confine one digit of the pair to the corners. `struck` says whether
    /// that digit or the other one is then struck from `cells`.
    fn locked(&self, houses: &[&House], cells: CellSet, struck: Struck) -> PatternResult {
        let Self { selected, pair, .. } = *self;
        let way = |digit| {
            selected.confine(digit, houses, selected.cells)?;
            if houses.iter().any(|house| selected.places(digit, house.set).is_empty()) {
                return mismatch(0, "");
            }
            let only = DigitSet::only(digit);
            let lost = if struck == Struck::Confined { only } else { pair - only };
            let rest = format!(
                "In {}, {digit} is in a corner, so {} in {} would bring that about.",
                list(houses.iter().map(|house| &house.name), "and"),
                list(lost, "or"),
                selected.names(cells, "or"),
            );
            selected.with_strikes(selected.candidates(lost, cells), self.summary(&rest))
        };
        any_of(pair.iter().map(way), "")
    }

    /// The corners with `extras` count as one cell in a naked set of `house`.
    fn subset(&self, house: &House, roof: CellSet, extras: DigitSet) -> PatternResult {
        let selected = self.selected;
        let others = (house.set - roof) & selected.position.grid().empty_cells().collect();
        let way = |partners: CellSet| {
            let digits = selected.digits_in(partners) | extras;
            (digits.len() == partners.len() + 1).then(|| {
                let rest = format!(
                    "So one takes {}, and with {} uses up {} in {}.",
                    list(extras, "or"),
                    selected.names(partners, "and"),
                    list(digits, "and"),
                    house.name
                );
                selected.with_strikes(
                    selected.candidates(digits, others - partners),
                    self.summary(&rest),
                )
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

pub fn unique(rectangle: &SelectedRectangle) -> PatternResult {
    let SelectedRectangle { selected, pair, .. } = *rectangle;
    let extras = selected.digits_in(selected.cells) - pair;
    let roof: CellSet =
        selected.candidates(extras, selected.cells).iter().map(|it| it.cell).collect();
    let names = selected.names(roof, "and");
    let mut ways = Vec::new();
    if roof.len() == 1 {
        let summary = rectangle.summary(&format!("Only {names} can be anything else, so it must."));
        return selected.with_strikes(selected.candidates(pair, roof), summary);
    }
    ways.extend(extras.single().map(|digit| selected.with_digit_in(digit, roof)));
    if let [one, other] = Vec::from_iter(roof)[..] {
        for house in selected.houses_around(roof) {
            ways.push(rectangle.locked(&[house], roof, Struck::Other));
            ways.push(rectangle.subset(house, roof, extras));
        }
        if selected.houses_around(roof).next().is_none() {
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
        mismatch(2, text)
    })
}

pub fn hidden(rectangle: &SelectedRectangle) -> PatternResult {
    let SelectedRectangle { selected, anchor, .. } = *rectangle;
    let opposite = selected.cells - selected.rules().peer_set(anchor) - CellSet::only(anchor);
    let way = |corner| rectangle.locked(&rectangle.lines(corner), opposite, Struck::Other);
    any_of(opposite.iter().map(way), "")
}

pub fn bug(selected: SelectedCells) -> PatternResult {
    selected.cells.iter().try_for_each(|cell| selected.count(cell, 3, 0))?;
    // A position has at most one BUG+1, so the search in `logic` cannot miss the player's.
    let step = find(selected.position, Technique::BugPlusOne, &Stop::NEVER).ok().flatten();
    let Some(step) = step else {
        return mismatch(0, "Other cells have more than two candidates too.");
    };
    let summary =
        "The candidate that stands three times in this cell's row is true. Strike the others.";
    selected.with_strikes(step.eliminations().into(), summary.into())
}
