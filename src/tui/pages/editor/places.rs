//! Where a mark can lie, by its arrangement.

use crate::board::{Arrangement, Cell, CellSet, Constraint, Rules, run};
use crate::sort;

type Step = (isize, isize);

const STRAIGHT: [Step; 4] = [(0, 1), (1, 0), (0, -1), (-1, 0)];
const DIAGONAL: [Step; 4] = [(1, 1), (1, -1), (-1, 1), (-1, -1)];

/// Whether the cells are drawn one after the other.
pub fn is_path(arrangement: Arrangement) -> bool {
    matches!(arrangement, Arrangement::Path | Arrangement::Line)
}

pub fn is_pair(arrangement: Arrangement) -> bool {
    matches!(arrangement, Arrangement::Pair | Arrangement::OrderedPair)
}

pub fn is_in_margin(arrangement: Arrangement) -> bool {
    matches!(arrangement, Arrangement::WholeLine | Arrangement::FromEdge | Arrangement::Slant)
}

/// The cells by which a mark is pointed at. For a clue in the margin, those are its two ends.
pub fn handles(mark: &Constraint) -> CellSet {
    match mark.cells() {
        &[first, .., last] if is_in_margin(mark.kind().arrangement()) => {
            [first, last].into_iter().collect()
        }
        cells => cells.iter().copied().collect(),
    }
}

/// The corners of a cell or the lines through it, the likeliest first. Other arrangements have
/// none, since their cells are selected one by one.
pub fn places_at(cell: Cell, arrangement: Arrangement, rules: &Rules) -> Vec<Vec<Cell>> {
    let steps = match arrangement {
        Arrangement::Corner => return corners(cell, rules),
        Arrangement::WholeLine => &STRAIGHT[..2],
        Arrangement::FromEdge => &STRAIGHT,
        Arrangement::Slant => &DIAGONAL,
        _ => return Vec::new(),
    };
    let mut lines: Vec<_> = steps.iter().map(|&step| line_through(cell, step, rules)).collect();
    sort::by_key(&mut lines, |line| {
        let from_start = line.iter().position(|&it| it == cell).unwrap_or_default();
        let from_end = line.len() - 1 - from_start;
        let nearest = if arrangement == Arrangement::WholeLine { from_end } else { from_start };
        (from_start.min(nearest), from_start, line.len() == 1)
    });
    lines.dedup();
    lines
}

fn corners(cell: Cell, rules: &Rules) -> Vec<Vec<Cell>> {
    let square = |step| rules.around_corner(rules.offset(cell, step)?);
    [(0, 0), (0, -1), (-1, -1), (-1, 0)].into_iter().filter_map(square).collect()
}

/// From edge to edge.
fn line_through(cell: Cell, (down, across): Step, rules: &Rules) -> Vec<Cell> {
    let first = run(cell, (-down, -across), rules).last().unwrap_or(cell);
    run(first, (down, across), rules).collect()
}

/// The cells from one to another, with those between them in a straight line, which a fast drag
/// skips.
pub fn stroke(from: Cell, to: Cell, rules: &Rules) -> Vec<Cell> {
    let (down, across) = way(from, to, rules);
    if down != 0 && across != 0 && down.abs() != across.abs() {
        return vec![from, to];
    }
    let cell = |by| rules.offset(from, (by * down.signum(), by * across.signum()));
    (0..=down.abs().max(across.abs())).filter_map(cell).collect()
}

/// An area in reading order, and then its copy that begins at `start`, if the board has room.
pub fn with_copy(area: &[Cell], start: Cell, rules: &Rules) -> Option<Vec<Cell>> {
    let area = sort::distinct(area.to_vec());
    let step = way(*area.first()?, start, rules);
    area.iter().map(|&it| Some(it)).chain(area.iter().map(|&it| rules.offset(it, step))).collect()
}

fn way(from: Cell, to: Cell, rules: &Rules) -> Step {
    let by =
        |line: fn(&Rules, Cell) -> usize| line(rules, to) as isize - line(rules, from) as isize;
    (by(Rules::row), by(Rules::column))
}
