//! How large the cells are, and where each one lies.

use ratatui::layout::{Position, Rect, Size};

use crate::board::{Cell, Digit, Rules};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lines {
    /// Between all cells.
    All,
    /// Between all columns, but only between bands of rows. It parts notes where tints cannot.
    Columns,
    /// Only around boxes.
    Boxes,
}

/// Cell width, cell height and lines, from the most generous to the least.
const STYLES: &[(u16, u16, Lines)] = &[
    (11, 5, Lines::All),
    (9, 4, Lines::All),
    (7, 3, Lines::All),
    (7, 3, Lines::Columns),
    (7, 3, Lines::Boxes),
    (8, 2, Lines::Boxes),
    (5, 2, Lines::Columns),
    (5, 2, Lines::Boxes),
    (5, 2, Lines::All),
    (5, 1, Lines::All),
    (3, 1, Lines::All),
    (5, 1, Lines::Boxes),
    (3, 1, Lines::Boxes),
    (2, 1, Lines::Boxes),
];

#[derive(Clone, Debug)]
pub struct Geometry {
    pub cell: Size,
    pub lines: Lines,
    size: usize,
    /// Where each column and each row starts, and after them where the board ends.
    xs: Vec<u16>,
    ys: Vec<u16>,
}

impl Geometry {
    /// Every way to draw a board, the largest first. There is at least one.
    pub fn all(rules: &Rules, has_tints: bool) -> Vec<Self> {
        let (size, boxes) = (rules.size(), rules.shape().box_shape());
        let suits = |&&(width, height, lines): &&(u16, u16, Lines)| match (width, height, lines) {
            (_, _, Lines::Columns | Lines::Boxes) if boxes.is_none() => false,
            (_, _, Lines::Columns) => !has_tints,
            (8 | 9, ..) => size > 9,
            (2, ..) => size > 9,
            (11, ..) => size > 16 || size <= 9,
            _ => true,
        };
        let build = |&(width, height, lines): &(u16, u16, Lines)| {
            let (band, stack) = match (lines, boxes) {
                (Lines::Boxes, Some(shape)) => shape,
                (Lines::Columns, Some((band, _))) => (band, 1),
                _ => (1, 1),
            };
            let starts = |length: u16, group: usize| {
                (0..=size).map(|i| i as u16 * length + (i / group) as u16 + 1).collect()
            };
            let cell = Size::new(width, height);
            Self { cell, lines, size, xs: starts(width, stack), ys: starts(height, band) }
        };
        STYLES.iter().filter(suits).map(build).collect()
    }

    /// The whole board, with its frame.
    pub fn size(&self) -> Size {
        Size::new(self.xs[self.size], self.ys[self.size])
    }

    pub fn fits(&self, room: Size) -> bool {
        self.size().width <= room.width && self.size().height <= room.height
    }

    pub fn rect(&self, cell: Cell) -> Rect {
        let (row, column) = (cell.index() / self.size, cell.index() % self.size);
        Rect::new(self.xs[column], self.ys[row], self.cell.width, self.cell.height)
    }

    /// Where a cell's digit stands within it.
    pub fn centre(&self) -> Position {
        Position::new(
            if self.cell.width == 2 { 1 } else { (self.cell.width - 1) / 2 },
            (self.cell.height - 1) / 2,
        )
    }

    /// The columns of the board that a point lies in, or between. One past the last is outside.
    pub fn columns_at(&self, x: u16) -> [usize; 2] {
        around(&self.xs, self.cell.width, x)
    }

    pub fn rows_at(&self, y: u16) -> [usize; 2] {
        around(&self.ys, self.cell.height, y)
    }

    /// The fixed place of a digit's note within a cell, if the cells have room for every note.
    pub fn note_place(&self, digit: Digit) -> Option<Position> {
        let (size, index) = (self.size as u16, digit.index() as u16);
        let Size { width, height } = self.cell;
        let rows = size.isqrt().min(height);
        let across = size.div_ceil(rows);
        let spread = |count: u16, room: u16, place: u16| {
            let stride = if count * 2 - 1 <= room { 2 } else { 1 };
            (room - (count - 1) * stride - 1) / 2 + place * stride
        };
        let top = (height - rows) / 2;
        (across <= width && height > 1)
            .then(|| Position::new(spread(across, width, index % across), top + index / across))
    }
}

fn around(starts: &[u16], length: u16, at: u16) -> [usize; 2] {
    let after = starts.partition_point(|&start| start <= at);
    match after.checked_sub(1) {
        Some(inside) if at < starts[inside] + length => [inside, inside],
        Some(before) => [before, after],
        None => [starts.len() - 1, 0],
    }
}
