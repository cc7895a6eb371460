//! Patterns made of the houses in which one digit has just two places.

use super::{COMPLETE, ONE_CELL_SHORT, PatternResult, SelectedCells, any_of, choices, mismatch};
use crate::board::{Cell, CellSet, Digit, House, HouseKind};
use crate::logic::Technique;

pub fn turbot(selected: SelectedCells, technique: Technique) -> PatternResult {
    use HouseKind::{Box, Column, Row};
    let (fits, shape): (fn([HouseKind; 3]) -> bool, _) = match technique {
        Technique::Skyscraper => (
            |kinds| matches!(kinds, [Row, Column, Row] | [Column, Row, Column]),
            "The cells must be two in each of two parallel lines, with one of each side by side \
             in a crossing line.",
        ),
        Technique::TwoStringKite => (
            |kinds| kinds == [Row, Box, Column],
            "The cells must be two in a row and two in a column, with one of each in the same box.",
        ),
        _ => (
            |_| true,
            "The cells must be two pairs, each in a house, with one cell of each seeing the other.",
        ),
    };
    // Each way to join the cells: the two houses, and the far ends.
    let mut shapes = Vec::new();
    for pair in choices(selected.cells, 2) {
        let other = selected.cells - pair;
        for inner in pair.iter().flat_map(|a| other.iter().map(move |b| CellSet::from_iter([a, b])))
        {
            for first in selected.houses_around(pair) {
                for second in selected.houses_around(other) {
                    let mut bridges = selected.houses_around(inner);
                    if bridges.any(|bridge| fits([first.kind, bridge.kind, second.kind])) {
                        shapes.push(([(first, pair), (second, other)], selected.cells - inner));
                    }
                }
            }
        }
    }
    if shapes.is_empty() {
        return mismatch(0, shape);
    }
    selected.on_one_digit(|digit| {
        let way = |&(links, ends): &([(&House, CellSet); 2], CellSet)| {
            links.iter().try_for_each(|&(house, pair)| selected.confine(digit, &[house], pair))?;
            selected.with_digit_in(digit, ends)
        };
        any_of(shapes.iter().map(way), shape)
    })
}

pub fn empty_rectangle(selected: SelectedCells) -> PatternResult {
    const SHAPE: &str = "All cells but two must lie in one box. Those two must share a house.";
    let boxes = selected.rules().blocks().iter();
    let with_link = |block: &House| {
        let pair = selected.cells - block.set;
        let links = selected.houses_around(pair).filter(|_| pair.len() == 2);
        let way = |link| {
            selected.on_one_digit(|digit| {
                selected.confine(digit, &[block], selected.cells)?;
                selected.confine(digit, &[link], pair)?;
                let ends = pair.iter().map(|near| turn_in_box(selected, digit, block, near));
                any_of(ends, "")
            })
        };
        any_of(links.map(way), SHAPE)
    };
    any_of(boxes.map(with_link), SHAPE)
}

/// Checks the box of an empty rectangle. If `near` holds the digit, the places that it does not see
/// in the box must lie in one line.
fn turn_in_box(selected: SelectedCells, digit: Digit, block: &House, near: Cell) -> PatternResult {
    let inside = selected.cells & block.set;
    let rest = inside - selected.rules().peer_set(near);
    if rest == inside {
        let text = format!("Neither of the two cells sees {} in the box.", digit.with_article());
        return mismatch(ONE_CELL_SHORT, text);
    }
    if !selected.houses_around(rest).any(|house| !house.kind.is_block()) {
        let text = format!("In {}, the {digit}s do not lie on one row and one column.", block.name);
        return mismatch(ONE_CELL_SHORT + 1, text);
    }
    selected.with_digit_in(digit, rest | (selected.cells - inside - CellSet::only(near)))
}

pub fn colouring(selected: SelectedCells) -> PatternResult {
    selected.on_one_digit(|digit| {
        let pairs = selected.rules().houses().iter().map(|it| (it, selected.places(digit, it.set)));
        let pairs: Vec<_> = pairs.filter(|pair| pair.1.len() == 2).collect();
        let mut sides = [selected.cells.first().into_iter().collect(), CellSet::EMPTY];
        for side in (0..2 * selected.cells.len()).map(|round| round % 2) {
            let from: CellSet = sides[side];
            let linked = pairs.iter().filter(|pair| !(pair.1 & from).is_empty());
            sides[1 - side] |= linked.flat_map(|pair| (pair.1 - from) & selected.cells).collect();
        }
        let coloured = sides[0] | sides[1];
        if let Some(loose) = (selected.cells - coloured).first() {
            let (loose, others) = (selected.name(loose), selected.names(coloured, "or"));
            let text = format!("No house with just two {digit}s ties {loose} to {others}.");
            return mismatch(coloured.len(), text);
        }
        let seen = sides.map(|side| -> CellSet {
            side.iter().flat_map(|cell| selected.rules().peer_set(cell)).collect()
        });
        let [one, other] = sides.map(|side| selected.names(side, "and"));
        let colours = format!("The {digit}s are either {one}, or else {other}.");
        let (struck, rule) = match (0..2).find(|&side| !(sides[side] & seen[side]).is_empty()) {
            Some(side) => (sides[side], "A colour that sees itself is false."),
            None => ((seen[0] & seen[1]) - coloured, "A cell that sees both colours loses it."),
        };
        let result =
            selected.with_strikes(selected.one_of(digit, struck), format!("{colours} {rule}"));
        match pairs.iter().find(|pair| (pair.1 & coloured).len() == 1) {
            Some((house, _)) if result.is_err() => {
                let house = &house.name;
                mismatch(
                    COMPLETE,
                    format!("Right so far. Go on: {house} has just two {digit}s too."),
                )
            }
            _ => result,
        }
    })
}
