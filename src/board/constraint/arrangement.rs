use super::Fault;
use crate::board::outlines::cell_name;
use crate::board::{Axis, Cell, Rules};
use crate::sort;

/// Steps, as rows down and columns across.
const STRAIGHT: [(isize, isize); 4] = [(0, 1), (0, -1), (1, 0), (-1, 0)];
const DIAGONAL: [(isize, isize); 4] = [(1, 1), (1, -1), (-1, 1), (-1, -1)];

/// How the cells of a constraint lie on the board.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arrangement {
    /// The rule holds over the whole board, and names no cells.
    Everywhere,
    Single,
    /// Two cells, in reading order. They are usually neighbours.
    Pair,
    /// Two cells in an order that matters. They are usually neighbours.
    OrderedPair,
    /// The four cells around a corner, in reading order.
    Corner,
    /// Any cells, in reading order.
    Area,
    /// Two areas, one after the other, whose cells correspond.
    Halves,
    /// Cells in an order that matters. It may skip cells, or cross itself.
    Path,
    /// A path that means the same from both ends.
    Line,
    /// A row or a column.
    WholeLine,
    /// A row or a column, from the end at which its clue stands. Its two ends stand for all of it.
    FromEdge,
    /// A diagonal from one edge of the board to another.
    Slant,
}

impl Arrangement {
    /// Checks cells that are on the board, and puts them in canonical order.
    pub(super) fn normalise(self, cells: &mut Vec<Cell>, rules: &Rules) -> Result<(), Fault> {
        match self {
            Self::Pair | Self::Corner | Self::Area | Self::WholeLine => {
                sort::ascending(cells);
                cells.dedup();
            }
            Self::Line if cells.iter().rev().lt(cells.iter()) => cells.reverse(),
            Self::FromEdge => {
                if let [first, last] = cells[..] {
                    let mut lines = STRAIGHT.into_iter().map(|step| run(first, step, rules));
                    let line = lines.find(|line| line.clone().last() == Some(last));
                    *cells = line.into_iter().flatten().collect();
                }
            }
            _ => {}
        }
        let runs_by =
            |steps: [_; 4]| inward_step(cells, rules).is_some_and(|it| steps.contains(&it));
        let (fits, needs) = match self {
            Self::Everywhere => (cells.is_empty(), "no cells"),
            Self::Single => (cells.len() == 1, "exactly one cell"),
            Self::Pair | Self::OrderedPair => {
                (cells.len() == 2 && cells[0] != cells[1], "exactly two cells")
            }
            Self::Corner => (is_corner(cells, rules), "the four cells around a corner"),
            Self::Area | Self::Path | Self::Line => (!cells.is_empty(), "a cell"),
            Self::Halves => {
                (!cells.is_empty() && cells.len().is_multiple_of(2), "two areas of one size")
            }
            Self::WholeLine => (whole_line(cells, rules).is_some(), "a whole row or column"),
            Self::FromEdge => (runs_by(STRAIGHT), "a row or column from edge to edge"),
            Self::Slant => (runs_by(DIAGONAL), "a diagonal from edge to edge"),
        };
        match fits {
            false => Err(Fault::Needs(needs)),
            true if cells.len() > rules.cell_count() => Err(Fault::Needs("fewer cells")),
            true => Ok(()),
        }
    }

    /// The words after the noun that tell one constraint from others of its kind.
    pub(super) fn place(self, cells: &[Cell], side: usize) -> String {
        match (self, cells) {
            (Self::Everywhere, _) | (_, []) => String::new(),
            (Self::Pair | Self::OrderedPair, &[one, other]) => {
                format!(" between {} and {}", cell_name(side, one), cell_name(side, other))
            }
            (Self::WholeLine, [first, second, ..]) if second.index() == first.index() + 1 => {
                format!(" in row {}", first.index() / side + 1)
            }
            (Self::WholeLine, [first, ..]) => format!(" in column {}", first.index() % side + 1),
            (Self::FromEdge, [first, second, ..]) => {
                let (row, column) = (first.index() / side + 1, first.index() % side + 1);
                match (second.index() / side + 1 == row, first < second) {
                    (true, true) => format!(" left of row {row}"),
                    (true, false) => format!(" right of row {row}"),
                    (false, true) => format!(" above column {column}"),
                    (false, false) => format!(" below column {column}"),
                }
            }
            (Self::Path | Self::Slant, [first, ..]) => format!(" from {}", cell_name(side, *first)),
            (_, [first, ..]) => format!(" at {}", cell_name(side, *first)),
        }
    }
}

fn is_corner(cells: &[Cell], rules: &Rules) -> bool {
    cells.first().and_then(|&first| rules.around_corner(first)).is_some_and(|it| it == cells)
}

/// The axis of the row or column that `cells` are.
pub fn whole_line(cells: &[Cell], rules: &Rules) -> Option<Axis> {
    let first = *cells.first()?;
    // Printing a puzzle asks this, and must not make a board with constraints build its tables.
    let is_line = |&axis: &Axis| {
        let cell = |place| match axis {
            Axis::Row => rules.cell(rules.row(first), place),
            Axis::Column => rules.cell(place, rules.column(first)),
        };
        (0..rules.side()).filter_map(cell).eq(cells.iter().copied())
    };
    Axis::BOTH.into_iter().find(is_line)
}

/// The rows down and columns across by which a diagonal, a row or a column runs from edge to edge
/// through `cells`.
pub fn inward_step(cells: &[Cell], rules: &Rules) -> Option<(isize, isize)> {
    let first = *cells.first()?;
    DIAGONAL.into_iter().chain(STRAIGHT).find(|&(down, across)| {
        rules.offset(first, (-down, -across)).is_none()
            && run(first, (down, across), rules).eq(cells.iter().copied())
    })
}

/// The cells from `first` to the edge of the board.
pub fn run(first: Cell, step: (isize, isize), rules: &Rules) -> impl Iterator<Item = Cell> + Clone {
    std::iter::successors(Some(first), move |&cell| rules.offset(cell, step))
}
