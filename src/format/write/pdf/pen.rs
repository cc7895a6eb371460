//! Drawing on a board. Lengths are in cells, from its top left corner.

use pdf_writer::Content;
use pdf_writer::types::{LineCapStyle, LineJoinStyle};

use super::font::{Font, Text};
use super::layout::BoardOutline;
use crate::board::{Cell, Rules};

/// A place on the board: how far down, and how far across.
pub type Point = (f32, f32);
/// Red, green and blue, each from 0 to 1.
pub type Colour = [f32; 3];

pub const BLACK: Colour = [0.0; 3];
pub const WHITE: Colour = [1.0; 3];

/// The place that is reached from `point` by going `times` the `step`.
pub fn moved(point: Point, step: Point, times: f32) -> Point {
    (point.0 + step.0 * times, point.1 + step.1 * times)
}

/// The step of length 1 that leads from one place towards another.
pub fn direction(from: Point, to: Point) -> Point {
    let step = moved(to, from, -1.0);
    moved((0.0, 0.0), step, 1.0 / step.0.hypot(step.1).max(f32::EPSILON))
}

pub fn centre(cell: Cell, rules: &Rules) -> Point {
    (rules.row(cell) as f32 + 0.5, rules.column(cell) as f32 + 0.5)
}

#[derive(Clone, Copy)]
pub struct Stroke {
    pub colour: Colour,
    pub width: f32,
    /// The lengths of a dash and of a gap. The round ends of each dash reach into the gaps.
    pub dashes: Option<[f32; 2]>,
}

impl Stroke {
    pub const fn solid(colour: Colour, width: f32) -> Self {
        Self { colour, width, dashes: None }
    }

    pub const fn dashed(colour: Colour, width: f32, dashes: [f32; 2]) -> Self {
        Self { colour, width, dashes: Some(dashes) }
    }
}

pub struct Pen<'a> {
    content: &'a mut Content,
    pub rules: &'a Rules,
    outline: BoardOutline,
    /// The side of a cell, in points.
    scale: f32,
}

impl<'a> Pen<'a> {
    pub fn new(content: &'a mut Content, rules: &'a Rules, outline: BoardOutline) -> Self {
        content.save_state();
        content.set_line_cap(LineCapStyle::RoundCap).set_line_join(LineJoinStyle::RoundJoin);
        Self { content, rules, outline, scale: outline.side / rules.side() as f32 }
    }

    pub fn centre(&self, cell: Cell) -> Point {
        centre(cell, self.rules)
    }

    pub fn centres(&self, cells: &[Cell]) -> Vec<Point> {
        cells.iter().map(|&cell| self.centre(cell)).collect()
    }

    /// A line through `points`. Through a single one, it is a dot.
    pub fn line(&mut self, points: &[Point], stroke: Stroke) {
        if let &[point] = points {
            return self.disc(point, stroke.width, stroke.colour);
        }
        self.use_stroke(stroke);
        self.trace(points);
        self.content.stroke();
    }

    /// Fills what closed paths surround. A path within another is a hole.
    pub fn fill(&mut self, paths: &[Vec<Point>], [red, green, blue]: Colour) {
        self.content.set_fill_rgb(red, green, blue);
        paths.iter().for_each(|path| self.trace(path));
        self.content.fill_even_odd();
    }

    pub fn rectangle(&mut self, centre: Point, (height, width): Point, colour: Colour) {
        let corner = |(down, across): Point| moved(centre, (down * height, across * width), 0.5);
        self.fill(
            &[[(-1.0, -1.0), (-1.0, 1.0), (1.0, 1.0), (1.0, -1.0)].map(corner).into()],
            colour,
        );
    }

    pub fn disc(&mut self, centre: Point, diameter: f32, colour: Colour) {
        // Each quarter is a curve whose handles reach this share of the radius.
        const HANDLE: f32 = 0.5523;
        let ((x, y), radius) = (self.on_page(centre), diameter / 2.0 * self.scale);
        self.content.set_fill_rgb(colour[0], colour[1], colour[2]).move_to(x + radius, y);
        for (u, v) in [(radius, 0.0), (0.0, radius), (-radius, 0.0), (0.0, -radius)] {
            let [first, second] =
                [(1.0, HANDLE), (HANDLE, 1.0)].map(|(a, b)| (x + a * u - b * v, y + a * v + b * u));
            self.content.cubic_to(first.0, first.1, second.0, second.1, x - v, y + u);
        }
        self.content.fill_nonzero();
    }

    /// A white circle with a rim. Along several points, it is drawn out to a pill.
    pub fn ring(&mut self, points: &[Point], diameter: f32, rim: Stroke) {
        self.line(points, Stroke::solid(rim.colour, diameter));
        self.line(points, Stroke::solid(WHITE, diameter - 2.0 * rim.width));
    }

    /// The two strokes at the tip of an arrow that points along `step`.
    pub fn arrowhead(&mut self, tip: Point, step: Point, length: f32, stroke: Stroke) {
        let barb = |side: f32| moved(moved(tip, step, -length), (step.1, -step.0), side * length);
        self.line(&[barb(-0.8), tip, barb(0.8)], stroke);
    }

    /// Centres text of this size on a place. It shrinks to be no wider than `room`.
    pub fn text(&mut self, text: &str, at: Point, size: f32, room: f32, colour: Colour) {
        let size = size * (room / self.width(text, size)).min(1.0);
        let (x, y) = self.on_page(at);
        self.content.set_fill_rgb(colour[0], colour[1], colour[2]);
        Text::new(text, Font::Regular, size * self.scale).show_centred(self.content, x, y);
    }

    /// Text on a white patch, which interrupts the lines below it.
    pub fn label(&mut self, text: &str, at: Point, size: f32) {
        self.rectangle(at, (0.9 * size, self.width(text, size) + 0.15 * size), WHITE);
        self.text(text, at, size, f32::INFINITY, BLACK);
    }

    pub fn width(&self, text: &str, size: f32) -> f32 {
        Text::new(text, Font::Regular, size).width()
    }

    fn use_stroke(&mut self, Stroke { colour: [red, green, blue], width, dashes }: Stroke) {
        let dashes = dashes.into_iter().flatten().map(|length| length * self.scale);
        self.content.set_stroke_rgb(red, green, blue).set_line_width(width * self.scale);
        self.content.set_dash_pattern(dashes, 0.0);
    }

    fn trace(&mut self, points: &[Point]) {
        let Some((&first, rest)) = points.split_first() else { return };
        let (x, y) = self.on_page(first);
        self.content.move_to(x, y);
        for &point in rest {
            let (x, y) = self.on_page(point);
            self.content.line_to(x, y);
        }
    }

    fn on_page(&self, (down, across): Point) -> (f32, f32) {
        (self.outline.left + across * self.scale, self.outline.top - down * self.scale)
    }
}

impl Drop for Pen<'_> {
    fn drop(&mut self) {
        self.content.restore_state();
    }
}
