//! Fish, with and without fins. The base lines confine the digit, and the cover lines cross them.

use super::{ONE_CELL_SHORT, Picked, Verdict, any_of, choices, fault, number};
use crate::board::{CellSet, Digit, House};
use crate::logic::{capitalised, list};

pub struct Fish<'a> {
    picked: Picked<'a>,
    digit: Digit,
    bases: Vec<&'a House>,
    /// Every crossing line that holds a selected cell.
    covers: Vec<&'a House>,
}

pub fn check(picked: Picked, size: usize, read: fn(&Fish) -> Verdict) -> Verdict {
    let lines = |way: usize| -> Vec<_> {
        let all = picked.rules().houses().chunks(picked.rules().size()).nth(way);
        all.into_iter().flatten().filter(|line| !(line.set & picked.cells).is_empty()).collect()
    };
    let [rows, columns, wanted] = [lines(0).len(), lines(1).len(), size].map(number);
    if lines(0).len() != size && lines(1).len() != size {
        let text = format!(
            "The cells must lie in {wanted} rows or in {wanted} columns. Of rows they take {rows}, \
             and of columns {columns}."
        );
        return fault(0, text);
    }
    picked.on_one_digit(|digit| {
        let way = |way: usize| {
            let fish = Fish { picked, digit, bases: lines(way), covers: lines(1 - way) };
            picked.confine(digit, &fish.bases, picked.cells)?;
            read(&fish)
        };
        any_of((0..2).filter(|&way| lines(way).len() == size).map(way), "")
    })
}

/// "rows 1, 4 and 7".
fn names(picked: Picked, lines: &[&House]) -> String {
    let numbers = lines.iter().map(|line| line.id.index() % picked.rules().size() + 1);
    format!("{}s {}", lines.first().map_or("line", |it| it.kind.noun()), list(numbers, "and"))
}

pub fn plain(fish: &Fish) -> Verdict {
    let Fish { picked, digit, bases, covers } = fish;
    if covers.len() != bases.len() {
        let (bases, size) = (names(*picked, bases), number(bases.len()));
        let covers = names(*picked, covers);
        let text = format!("In {bases}, the {digit}s spread over {covers}, and not just {size}.");
        return fault(ONE_CELL_SHORT, text);
    }
    fish.with_cover(covers, CellSet::EMPTY)
}

pub fn finned(fish: &Fish) -> Verdict {
    let Fish { picked, bases, covers, .. } = fish;
    if covers.len() <= bases.len() {
        return fault(ONE_CELL_SHORT, "This is a fish without a fin. Find one that has a fin.");
    }
    // A line is told by its first cell.
    let heads = covers.iter().map(|line| line.cells[0]).collect();
    let way = |chosen: CellSet| {
        let cover: Vec<_> =
            covers.iter().copied().filter(|line| chosen.contains(line.cells[0])).collect();
        let fins = cover.iter().fold(picked.cells, |fins, line| fins - line.set);
        if !picked.houses_around(fins).any(|house| house.kind.is_block()) {
            let (size, noun) = (number(bases.len()), covers[0].kind.noun());
            let text = format!(
                "Whichever {size} {noun}s you take, the cells left over are not in one box, as a \
                 fin must be."
            );
            return fault(ONE_CELL_SHORT, text);
        }
        fish.with_cover(&cover, fins)
    };
    any_of(choices(heads, bases.len()).into_iter().map(way), "")
}

impl Fish<'_> {
    fn with_cover(&self, cover: &[&House], fins: CellSet) -> Verdict {
        let Self { picked, digit, .. } = *self;
        let claim = |line: &&House| picked.one_of(digit, (line.set & picked.cells) | fins);
        let rest: CellSet = cover.iter().flat_map(|line| line.set - picked.cells).collect();
        let (bases, covers) = (names(picked, &self.bases), names(picked, cover));
        let fish = format!("{bases} use up the {digit}s of {covers}");
        let gist = match fins.is_empty() {
            true => format!("{}.", capitalised(&fish)),
            false => format!("Either {} is {digit}, or {fish}.", picked.names(fins, "or")),
        };
        picked.claiming(cover.iter().map(claim).collect(), picked.places(digit, rest), gist)
    }
}
