//! Where the houses of one grid lie, and what they are called.

use super::{Cell, Constraint, ConstraintKind, HouseKind};

/// The kind, the name and the cells of a house that is yet to be built.
pub type HouseOutline = (HouseKind, String, Vec<Cell>);

/// The name of a cell on a board of one grid, for use where its rules are not at hand.
pub fn cell_name(size: usize, cell: Cell) -> String {
    format!("r{}c{}", cell.index() / size + 1, cell.index() % size + 1)
}

fn rectangle(
    size: usize,
    (top, left): (usize, usize),
    (height, width): (usize, usize),
) -> Vec<Cell> {
    (0..height * width).map(|i| Cell::new((top + i / width) * size + left + i % width)).collect()
}

pub fn lines(size: usize) -> Vec<HouseOutline> {
    let row = |i| (HouseKind::Row, format!("row {}", i + 1), rectangle(size, (i, 0), (1, size)));
    let column =
        |i| (HouseKind::Column, format!("column {}", i + 1), rectangle(size, (0, i), (size, 1)));
    (0..size).map(row).chain((0..size).map(column)).collect()
}

pub fn boxes(size: usize, (height, width): (usize, usize)) -> Vec<HouseOutline> {
    let (bands, stacks) = (size / height, size / width);
    let outline = |i| {
        let (band, stack) = (i / stacks, i % stacks);
        let name = place_name((band, bands), (stack, stacks))
            .map_or_else(|| format!("box {}", i + 1), |place| format!("the {place} box"));
        (HouseKind::Box, name, rectangle(size, (band * height, stack * width), (height, width)))
    };
    (0..size).map(outline).collect()
}

/// The regions of a jigsaw, from the index of each cell's region.
pub fn regions(size: usize, indices: &[u8]) -> Vec<HouseOutline> {
    let mut regions = vec![Vec::new(); size];
    for (cell, &index) in indices.iter().enumerate() {
        regions[usize::from(index)].push(Cell::new(cell));
    }
    let outline = |cells: Vec<Cell>| {
        // On a board without boxes, the rows stand in for regions.
        let name = match cells[0].index() / size {
            row if cells.iter().all(|cell| cell.index() / size == row) => {
                format!("row {}", row + 1)
            }
            _ => format!("the region that starts at {}", cell_name(size, cells[0])),
        };
        (HouseKind::Region, name, cells)
    };
    regions.into_iter().map(outline).collect()
}

pub fn windows(size: usize) -> Vec<HouseOutline> {
    let outline = |i: usize| {
        let (band, stack) = (i / 2, i % 2);
        let name = format!("the {} window", place_name((band, 2), (stack, 2)).unwrap_or_default());
        (HouseKind::Window, name, rectangle(size, (1 + 4 * band, 1 + 4 * stack), (3, 3)))
    };
    (0..4).map(outline).collect()
}

/// One of the two long diagonals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slope {
    Falling,
    Rising,
}

impl Slope {
    pub const BOTH: [Self; 2] = [Self::Falling, Self::Rising];

    /// The constraint that its digits differ.
    pub fn constraint(self) -> Constraint {
        let kind = match self {
            Self::Falling => ConstraintKind::FallingDiagonal,
            Self::Rising => ConstraintKind::RisingDiagonal,
        };
        Constraint::new(kind, [], [])
    }

    /// The diagonal's cells in reading order.
    pub fn cells(self, side: usize) -> impl Iterator<Item = Cell> {
        let column = move |row| if self == Self::Falling { row } else { side - 1 - row };
        (0..side).map(move |row| Cell::new(row * side + column(row)))
    }
}

pub fn diagonals(size: usize) -> Vec<HouseOutline> {
    let outline =
        |name: &str, slope: Slope| (HouseKind::Diagonal, name.into(), slope.cells(size).collect());
    vec![
        outline("the falling diagonal", Slope::Falling),
        outline("the rising diagonal", Slope::Rising),
    ]
}

/// Names a place such as "top left", from its index and the count along each axis. Returns `None`
/// if there are more than three places along an axis.
fn place_name(down: (usize, usize), across: (usize, usize)) -> Option<String> {
    let word = |(place, count): (usize, usize), first, last| match place {
        _ if count > 3 => None,
        0 => Some(first),
        _ if place + 1 == count => Some(last),
        _ => Some("middle"),
    };
    Some(match (word(down, "top", "bottom")?, word(across, "left", "right")?) {
        ("middle", "middle") => "centre".into(),
        (down, across) => format!("{down} {across}"),
    })
}
