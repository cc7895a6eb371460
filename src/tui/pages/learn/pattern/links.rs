//! Patterns made of the houses in which one digit has just two places.

use super::{ONE_CELL_SHORT, Picked, Verdict, WHOLE, any_of, choices, fault};
use crate::board::{Cell, CellSet, Digit, House, HouseKind};
use crate::logic::Technique;

pub fn turbot(picked: Picked, technique: Technique) -> Verdict {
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
    for pair in choices(picked.cells, 2) {
        let other = picked.cells - pair;
        for inner in pair.iter().flat_map(|a| other.iter().map(move |b| CellSet::from_iter([a, b])))
        {
            for first in picked.houses_around(pair) {
                for second in picked.houses_around(other) {
                    let mut bridges = picked.houses_around(inner);
                    if bridges.any(|bridge| fits([first.kind, bridge.kind, second.kind])) {
                        shapes.push(([(first, pair), (second, other)], picked.cells - inner));
                    }
                }
            }
        }
    }
    if shapes.is_empty() {
        return fault(0, shape);
    }
    picked.on_one_digit(|digit| {
        let way = |&(links, ends): &([(&House, CellSet); 2], CellSet)| {
            links.iter().try_for_each(|&(house, pair)| picked.confine(digit, &[house], pair))?;
            picked.holding(digit, ends)
        };
        any_of(shapes.iter().map(way), shape)
    })
}

pub fn empty_rectangle(picked: Picked) -> Verdict {
    const SHAPE: &str = "All cells but two must lie in one box. Those two must share a house.";
    let boxes = picked.rules().houses().iter().filter(|house| house.kind.is_block());
    let with_link = |block: &House| {
        let pair = picked.cells - block.set;
        let links = picked.houses_around(pair).filter(|_| pair.len() == 2);
        let way = |link| {
            picked.on_one_digit(|digit| {
                picked.confine(digit, &[block], picked.cells)?;
                picked.confine(digit, &[link], pair)?;
                let ends = pair.iter().map(|near| turn_in_box(picked, digit, block, near));
                any_of(ends, "")
            })
        };
        any_of(links.map(way), SHAPE)
    };
    any_of(boxes.map(with_link), SHAPE)
}

/// If `near` is the digit, one of its lines leaves the box only places in one crossing line.
fn turn_in_box(picked: Picked, digit: Digit, block: &House, near: Cell) -> Verdict {
    let inside = picked.cells & block.set;
    let rest = inside - picked.rules().peer_set(near);
    if rest == inside {
        let text = format!("Neither of the two cells sees {} in the box.", digit.with_article());
        return fault(ONE_CELL_SHORT, text);
    }
    if !picked.houses_around(rest).any(|house| !house.kind.is_block()) {
        let text = format!("In {}, the {digit}s do not lie on one row and one column.", block.name);
        return fault(ONE_CELL_SHORT + 1, text);
    }
    picked.holding(digit, rest | (picked.cells - inside - CellSet::only(near)))
}

pub fn colouring(picked: Picked) -> Verdict {
    picked.on_one_digit(|digit| {
        let pairs = picked.rules().houses().iter().map(|it| (it, picked.places(digit, it.set)));
        let pairs: Vec<_> = pairs.filter(|pair| pair.1.len() == 2).collect();
        let mut sides = [picked.cells.first().into_iter().collect(), CellSet::EMPTY];
        for side in (0..2 * picked.cells.len()).map(|round| round % 2) {
            let from: CellSet = sides[side];
            let linked = pairs.iter().filter(|pair| !(pair.1 & from).is_empty());
            sides[1 - side] |= linked.flat_map(|pair| (pair.1 - from) & picked.cells).collect();
        }
        let coloured = sides[0] | sides[1];
        if let Some(loose) = (picked.cells - coloured).first() {
            let (loose, others) = (picked.name(loose), picked.names(coloured, "or"));
            let text = format!("No house with just two {digit}s ties {loose} to {others}.");
            return fault(coloured.len(), text);
        }
        let seen = sides.map(|side| -> CellSet {
            side.iter().flat_map(|cell| picked.rules().peer_set(cell)).collect()
        });
        let [one, other] = sides.map(|side| picked.names(side, "and"));
        let colours = format!("The {digit}s are either {one}, or else {other}.");
        let (struck, rule) = match (0..2).find(|&side| !(sides[side] & seen[side]).is_empty()) {
            Some(side) => (sides[side], "A colour that sees itself is false."),
            None => ((seen[0] & seen[1]) - coloured, "A cell that sees both colours loses it."),
        };
        let verdict = picked.striking(picked.one_of(digit, struck), format!("{colours} {rule}"));
        match pairs.iter().find(|pair| (pair.1 & coloured).len() == 1) {
            Some((house, _)) if verdict.is_err() => {
                let house = &house.name;
                fault(WHOLE, format!("Right so far. Go on: {house} has just two {digit}s too."))
            }
            _ => verdict,
        }
    })
}
