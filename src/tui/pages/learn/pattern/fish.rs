//! Fish, with and without fins. The base lines confine the digit, and the cover lines cross them.

use super::{ONE_CELL_SHORT, PatternResult, SelectedCells, any_of, choices, mismatch, number};
use crate::board::{Axis, CellSet, Digit, House, HouseKind};
use crate::logic::{capitalised, list};

pub struct SelectedFish<'a> {
    selected: SelectedCells<'a>,
    digit: Digit,
    bases: Vec<&'a House>,
    /// Every crossing line that holds a selected cell.
    covers: Vec<&'a House>,
}

pub fn check(
    selected: SelectedCells,
    size: usize,
    interpret: fn(&SelectedFish) -> PatternResult,
) -> PatternResult {
    let lines = |axis: Axis| -> Vec<_> {
        let all = selected.rules().lines(axis).iter();
        all.filter(|line| !(line.set & selected.cells).is_empty()).collect()
    };
    let counts = Axis::BOTH.map(|axis| lines(axis).len());
    if !counts.contains(&size) {
        let ([rows, columns], wanted) = (counts.map(number), number(size));
        let text = format!(
            "The cells must lie in {wanted} rows or in {wanted} columns. Of rows they take {rows}, \
             and of columns {columns}."
        );
        return mismatch(0, text);
    }
    selected.on_one_digit(|digit| {
        let way = |axis: Axis| {
            let fish =
                SelectedFish { selected, digit, bases: lines(axis), covers: lines(axis.other()) };
            selected.confine(digit, &fish.bases, selected.cells)?;
            interpret(&fish)
        };
        any_of(Axis::BOTH.into_iter().filter(|&axis| lines(axis).len() == size).map(way), "")
    })
}

/// "rows 1, 4 and 7".
fn names(selected: SelectedCells, lines: &[&House]) -> String {
    let numbers = lines.iter().map(|line| match line.kind {
        HouseKind::Row => selected.rules().row(line.cells[0]) + 1,
        _ => selected.rules().column(line.cells[0]) + 1,
    });
    format!("{}s {}", lines.first().map_or("line", |it| it.kind.noun()), list(numbers, "and"))
}

pub fn plain(fish: &SelectedFish) -> PatternResult {
    let SelectedFish { selected, digit, bases, covers } = fish;
    if covers.len() != bases.len() {
        let (bases, size) = (names(*selected, bases), number(bases.len()));
        let covers = names(*selected, covers);
        let text = format!("In {bases}, the {digit}s spread over {covers}, and not just {size}.");
        return mismatch(ONE_CELL_SHORT, text);
    }
    fish.with_cover(covers, CellSet::EMPTY)
}

pub fn finned(fish: &SelectedFish) -> PatternResult {
    let SelectedFish { selected, bases, covers, .. } = fish;
    if covers.len() <= bases.len() {
        return mismatch(ONE_CELL_SHORT, "This is a fish without a fin. Find one that has a fin.");
    }
    // Each cover line is represented by its first cell, so that `choices` can pick among them.
    let heads = covers.iter().map(|line| line.cells[0]).collect();
    let way = |chosen: CellSet| {
        let cover: Vec<_> =
            covers.iter().copied().filter(|line| chosen.contains(line.cells[0])).collect();
        let fins = cover.iter().fold(selected.cells, |fins, line| fins - line.set);
        if !selected.houses_around(fins).any(|house| house.kind.is_block()) {
            let (size, noun) = (number(bases.len()), covers[0].kind.noun());
            let text = format!(
                "Whichever {size} {noun}s you take, the cells left over are not in one box, as a \
                 fin must be."
            );
            return mismatch(ONE_CELL_SHORT, text);
        }
        fish.with_cover(&cover, fins)
    };
    any_of(choices(heads, bases.len()).into_iter().map(way), "")
}

impl SelectedFish<'_> {
    fn with_cover(&self, cover: &[&House], fins: CellSet) -> PatternResult {
        let Self { selected, digit, .. } = *self;
        let group = |line: &&House| selected.one_of(digit, (line.set & selected.cells) | fins);
        let rest: CellSet = cover.iter().flat_map(|line| line.set - selected.cells).collect();
        let (bases, covers) = (names(selected, &self.bases), names(selected, cover));
        let fish = format!("{bases} use up the {digit}s of {covers}");
        let summary = match fins.is_empty() {
            true => format!("{}.", capitalised(&fish)),
            false => format!("Either {} is {digit}, or {fish}.", selected.names(fins, "or")),
        };
        selected.with_groups(
            cover.iter().map(group).collect(),
            selected.places(digit, rest),
            summary,
        )
    }
}
