//! One board: shading, lines and digits.

use pdf_writer::Content;
use pdf_writer::types::LineCapStyle;

use super::font::{Font, Text};
use super::layout::Square;
use crate::board::{Cell, Grid, HouseKind, Rules, Variant};

/// Greys run from 0, black, to 1. This one survives a laser printer, and pencil shows on it.
const SHADE: f32 = 0.86;
const THIN_LINE_GREY: f32 = 0.4;
const ENTRY_GREY: f32 = 0.25;
/// The font's size as a share of the cell.
const DIGIT_SHARE: f32 = 0.64;

struct Board<'a> {
    rules: &'a Rules,
    square: Square,
    /// The side of a cell.
    step: f32,
}

/// Draws `grid`. If it holds more than the givens, these are bold.
pub fn draw(content: &mut Content, square: Square, grid: &Grid, givens: &Grid) {
    let rules = grid.rules();
    let board = Board { rules, square, step: square.side / rules.size() as f32 };
    content.save_state();
    board.shade(content);
    board.thin_lines(content);
    board.walls(content);
    board.digits(content, grid, givens);
    content.restore_state();
}

impl Board<'_> {
    /// The top left corner of a row and column.
    fn corner(&self, row: usize, column: usize) -> (f32, f32) {
        (self.square.left + column as f32 * self.step, self.square.top - row as f32 * self.step)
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
            if matches!(house.kind, HouseKind::Diagonal | HouseKind::Window) {
                for &cell in &house.cells {
                    let (left, top) = self.corner_of(cell);
                    content.rect(left, top - self.step, self.step, self.step);
                }
                content.fill_nonzero();
            }
        }
    }

    fn thin_lines(&self, content: &mut Content) {
        let size = self.rules.size();
        content.set_stroke_gray(THIN_LINE_GREY);
        content.set_line_width((self.step * 0.016).clamp(0.3, 0.7));
        for gap in 1..size {
            self.line(content, (gap, 0), (gap, size));
            self.line(content, (0, gap), (size, gap));
        }
        content.stroke();
    }

    /// The frame, and a wall wherever two boxes or regions meet.
    fn walls(&self, content: &mut Content) {
        let rules = self.rules;
        // The eye expects boxes, but has to trace regions.
        let weight = if rules.shape().variant() == Variant::Jigsaw { 1.35 } else { 1.0 };
        content.set_stroke_gray(0.0).set_line_cap(LineCapStyle::ProjectingSquareCap);
        // Large boards have small cells, yet their boxes must stand out as much.
        let width = self.step * (rules.size() as f32).sqrt() / 45.0;
        content.set_line_width(width.clamp(1.1, 3.0) * weight);
        for cell in rules.cells() {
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
        let Square { left, top, side } = self.square;
        content.rect(left, top - side, side, side).stroke();
    }

    fn digits(&self, content: &mut Content, grid: &Grid, givens: &Grid) {
        let given_font = if grid == givens { Font::Regular } else { Font::Bold };
        for placed in grid.filled() {
            let (font, grey) = match givens.get(placed.cell) {
                Some(_) => (given_font, 0.0),
                None => (Font::Regular, ENTRY_GREY),
            };
            let (left, top) = self.corner_of(placed.cell);
            let text = Text::new(&placed.digit.to_string(), font, self.step * DIGIT_SHARE);
            content.set_fill_gray(grey);
            text.show_centred(content, left + self.step / 2.0, top - self.step / 2.0);
        }
    }
}
