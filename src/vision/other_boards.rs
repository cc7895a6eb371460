//! Noticing that a 9×9 is no classic.

use super::OtherBoard;
use super::colours::{CellColours, distance};
use super::digits::BoardReading;
use super::pixels::grey;
use super::settle::Settled;
use super::straight::{CELL, MARGIN, StraightBoard};
use crate::board::{Axis, CellSet, Digit, DigitSet, Grid, Rules, Shape, Variant};

/// The cells that must show a cage or a mark. Notes and pen strokes can look like either, so the
/// better the givens suit a classic, the more are needed.
const FEWEST_MARKED_WITH_FEW_GIVENS: usize = 4;
const FEWEST_MARKED: usize = 9;
const FEWEST_MARKED_IF_UNIQUE: usize = 40;

/// The [`distance`] from the paper around at which a cell counts as shaded.
const SHADED: u32 = 15;

/// The pixels on either side of the middle of a line that may belong to it.
const LINE_REACH: u32 = 6;

pub fn find(reading: &BoardReading, settled: &Settled) -> Option<OtherBoard> {
    let is_unique = settled.solution.is_some();
    let has_few_givens =
        settled.givens.clues() + settled.doubtful.len() < Shape::CLASSIC.fewest_givens();
    let fewest = match (is_unique, has_few_givens) {
        (true, _) => FEWEST_MARKED_IF_UNIQUE,
        (_, true) => FEWEST_MARKED_WITH_FEW_GIVENS,
        _ => FEWEST_MARKED,
    };
    let cages = reading.cells.iter().filter(|it| it.cage > 0.5).count();
    let marks = reading.cells.iter().filter(|it| it.mark > 0.5).count();
    let shaded = [Variant::Diagonal, Variant::Windoku]
        .into_iter()
        .find(|&it| is_shaded_like(it, &reading.colours));
    match shaded {
        _ if cages >= fewest && 2 * cages >= marks => Some(OtherBoard::Killer),
        _ if !is_unique && suits_jigsaw(&settled.givens) && has_odd_regions(&reading.board) => {
            Some(OtherBoard::Jigsaw)
        }
        Some(variant) if !is_unique => Some(OtherBoard::Shaded(variant)),
        _ if marks >= fewest => Some(OtherBoard::Marked),
        _ => has_few_givens.then_some(OtherBoard::FewDigits),
    }
}

/// Whether the cells of the variant's further houses are shaded against their neighbours.
fn is_shaded_like(variant: Variant, colours: &[CellColours]) -> bool {
    let Ok(rules) = Shape::new(9, variant).and_then(Rules::new) else { return false };
    let own: CellSet = rules.cells().filter(|&it| !rules.extra_houses_of(it).is_empty()).collect();
    let (mut pairs, mut differing) = (0, 0);
    for cell in own {
        for other in rules.with_neighbours(CellSet::only(cell)) - own {
            pairs += 1;
            differing += usize::from(
                distance(colours[cell.index()].paper, colours[other.index()].paper) >= SHADED,
            );
        }
    }
    10 * differing >= 9 * pairs
}

/// A crossword or a table has odd lines too, but no digits, or digits that repeat in its rows.
fn suits_jigsaw(givens: &Grid) -> bool {
    let repeats = |row: &[Option<Digit>]| {
        row.iter().flatten().count() > row.iter().flatten().copied().collect::<DigitSet>().len()
    };
    givens.clues() >= 8 && givens.digits().chunks(9).filter(|row| repeats(row)).count() <= 1
}

/// Whether the thick lines are clearly not those of boxes.
fn has_odd_regions(board: &StraightBoard) -> bool {
    let inner =
        (1..9).flat_map(|line| (0..9).flat_map(move |at| Axis::BOTH.map(|it| (line, at, it))));
    let mut sides: Vec<_> =
        inner.map(|(line, at, axis)| (ink_of_side(board, line, at, axis), line % 3 == 0)).collect();
    sides.sort_unstable();
    // Boxes have 36 thick sides, and the regions of a jigsaw have more.
    let (thin, thick) = (sides[sides.len() / 4].0, sides[sides.len() - 30].0);
    let count =
        |wanted| sides.iter().filter(|it| (2 * it.0 > thin + thick, it.1) == wanted).count();
    2 * thick > 3 * thin && count((true, false)) >= 12 && count((false, true)) >= 6
}

/// How much ink lies along one side of a cell, which runs in the direction of `axis`.
fn ink_of_side(board: &StraightBoard, line: u32, at: u32, axis: Axis) -> u32 {
    let greys: Vec<u32> = (0..=2 * LINE_REACH)
        .map(|step| {
            let across = MARGIN + line * CELL + step - LINE_REACH;
            let along = MARGIN + at * CELL + CELL / 4..MARGIN + at * CELL + 3 * CELL / 4;
            let pixel = |along| if axis == Axis::Row { (along, across) } else { (across, along) };
            along.map(|it| u32::from(grey(board.0[pixel(it)].0))).sum()
        })
        .collect();
    let ends = [greys[0], greys[greys.len() - 1]];
    greys.iter().map(|&it| it.abs_diff(it.clamp(ends[0].min(ends[1]), ends[0].max(ends[1])))).sum()
}
