//! One board: shading, lines, constraints and digits.

use pdf_writer::Content;
use pdf_writer::types::LineCapStyle;

use super::font::{Font, Text};
use super::layout::BoardOutline;
use super::margin;
use super::marks::{self, Layer};
use super::pen::Pen;
use crate::board::{Axis, Cell, Grid, GridPlace, HouseKind, Rules, Variant};

/// The grey of shaded cells, where 0 is black and 1 white. Laser printers show it, and pencil shows
/// on it.
const SHADE: f32 = 0.86;
const THIN_LINE_GREY: f32 = 0.4;
const ENTRY_GREY: f32 = 0.25;
/// The font's size as a share of the cell.
const DIGIT_SHARE: f32 = 0.64;

struct BoardPainter<'a> {
    rules: &'a Rules,
    outline: BoardOutline,
    /// The side of a cell.
    cell_side: f32,
}

/// Draws `grid`. If it holds more than the givens, these are bold.
pub fn draw(content: &mut Content, outline: BoardOutline, grid: &Grid, givens: &Grid) {
    let rules = grid.rules();
    let outline = margin::inner_outline(outline, rules);
    let board = BoardPainter { rules, outline, cell_side: outline.side / rules.side() as f32 };
    content.save_state();
    board.shade(content);
    let marks = |content: &mut Content, layers: &[Layer]| {
        for &layer in layers.iter().filter(|_| rules.has_constraints()) {
            marks::draw(&mut Pen::new(content, rules, outline), layer);
        }
    };
    marks(content, &[Layer::Areas, Layer::WideLines, Layer::Lines, Layer::Circles]);
    board.thin_lines(content);
    board.walls(content);
    marks(content, &[Layer::Clues]);
    board.digits(content, grid, givens);
    content.restore_state();
}

/// A board without boxes or regions has its rows in their place.
pub fn has_regions(rules: &Rules) -> bool {
    !rules.regions().eq(rules.lines(Axis::Row).iter().map(|row| &row.cells[..]))
}

impl BoardPainter<'_> {
    /// The top left corner of a row and column.
    fn corner(&self, row: usize, column: usize) -> (f32, f32) {
        (
            self.outline.left + column as f32 * self.cell_side,
            self.outline.top - row as f32 * self.cell_side,
        )
    }

    fn corner_of(&self, cell: Cell) -> (f32, f32) {
        self.corner(self.rules.row(cell), self.rules.column(cell))
    }

    fn line(&self, content: &mut Content, from: (usize, usize), to: (usize, usize)) {
        let (from, to) = (self.corner(from.0, from.1), self.corner(to.0, to.1));
        content.move_to(from.0, from.1).line_to(to.0, to.1);
    }

    fn shade(&self, content: &mut Content) {
        content.set_fill_gray(SHADE);
        for house in self.rules.houses() {
            let is_shaded_diagonal =
                house.kind == HouseKind::Diagonal && !self.rules.has_constraints();
            if is_shaded_diagonal || house.kind == HouseKind::Window {
                for &cell in &house.cells {
                    let (left, top) = self.corner_of(cell);
                    content.rect(left, top - self.cell_side, self.cell_side, self.cell_side);
                }
                content.fill_nonzero();
            }
        }
    }

    fn thin_lines(&self, content: &mut Content) {
        let size = self.rules.size();
        content.set_stroke_gray(THIN_LINE_GREY);
        content.set_line_width((self.cell_side * 0.016).clamp(0.3, 0.7));
        for &GridPlace { top, left, .. } in self.rules.grids() {
            for gap in 1..size {
                self.line(content, (top + gap, left), (top + gap, left + size));
                self.line(content, (top, left + gap), (top + size, left + gap));
            }
        }
        content.stroke();
    }

    /// The frame of each grid, and a wall wherever two boxes or regions meet.
    fn walls(&self, content: &mut Content) {
        let rules = self.rules;
        // A jigsaw's walls are thicker, because the reader has to trace them and cannot guess them.
        let weight = if rules.shape().variant() == Variant::Jigsaw { 1.35 } else { 1.0 };
        content.set_stroke_gray(0.0).set_line_cap(LineCapStyle::ProjectingSquareCap);
        // Large boards have small cells, yet their boxes must stand out as much.
        let width = self.cell_side * (rules.side() as f32).sqrt() / 45.0;
        content.set_line_width(width.clamp(1.1, 3.0) * weight);
        for cell in rules.cells().filter(|_| has_regions(rules)) {
            let (row, column) = (rules.row(cell), rules.column(cell));
            for beyond in [(row + 1, column), (row, column + 1)] {
                let neighbour = rules.cell(beyond.0, beyond.1);
                if neighbour
                    .is_some_and(|other| rules.block_index(other) != rules.block_index(cell))
                {
                    self.line(content, beyond, (row + 1, column + 1));
                }
            }
        }
        let side = self.outline.side * (rules.size() as f32 / rules.side() as f32);
        for grid in rules.grids() {
            let (left, top) = self.corner(grid.top, grid.left);
            content.rect(left, top - side, side, side);
        }
        content.stroke();
    }

    fn digits(&self, content: &mut Content, grid: &Grid, givens: &Grid) {
        let given_font = if grid == givens { Font::Regular } else { Font::Bold };
        // Digits make room for the sums of cages, and fit in circles.
        let size =
            self.cell_side * DIGIT_SHARE * if self.rules.has_constraints() { 0.85 } else { 1.0 };
        for placed in grid.filled() {
            let (font, grey) = match givens.get(placed.cell) {
                Some(_) => (given_font, 0.0),
                None => (Font::Regular, ENTRY_GREY),
            };
            let (left, top) = self.corner_of(placed.cell);
            let text = Text::new(&placed.digit.to_string(), font, size);
            content.set_fill_gray(grey);
            text.show_centred(content, left + self.cell_side / 2.0, top - self.cell_side / 2.0);
        }
    }
}
