//! The square of a lattice that is a board.

use super::areas::Area;
use super::lattice::{Frame, Lattice, Place};
use super::lines::Line;
use crate::board::Axis;
use crate::figure::Point;

/// A side of a cell speaks for a square that holds it if its clarity is above this.
const NEUTRAL: f32 = 0.45;

/// The most that a missing side counts against a square at its border, which a theme may lack or a
/// crop cut off.
const MISSING_BORDER: f32 = -0.1;

/// The least mean clarity of a board's inner lines, and that of each of its rows and columns.
const LEAST_CLARITY: f32 = 0.6;
const LEAST_IN_ROW: f32 = 0.25;

/// A 9×9 with less may have gone astray somewhere, so it is grown from other cells too.
const FINAL_CLARITY: f32 = 0.93;

pub struct Square {
    /// The cells along one side.
    pub size: usize,
    /// Whether its lines end at its border, so that it is no part of something larger.
    pub stands_alone: bool,
    clarity: f32,
    /// Row by row.
    crossings: Vec<Point>,
}

/// A lattice as a table, with one more crossing on every side.
struct Table {
    /// The place of its first crossing in the lattice.
    first: Place,
    frames: Vec<Vec<Option<Frame>>>,
    /// The sides of cells that run across from each crossing, and those that run down.
    sides_across: Vec<Vec<Line>>,
    sides_down: Vec<Vec<Line>>,
}

/// A square in a [`Table`].
#[derive(Clone, Copy)]
struct Window {
    top: usize,
    left: usize,
    size: usize,
}

impl Window {
    /// Its first row, or its first column.
    fn first(self, axis: Axis) -> usize {
        if axis == Axis::Row { self.top } else { self.left }
    }

    fn rows_and_columns(self) -> impl Iterator<Item = (Axis, usize)> {
        (0..self.size).flat_map(move |at| Axis::BOTH.map(|axis| (axis, self.first(axis) + at)))
    }
}

impl Square {
    pub fn best_in(mut lattice: Lattice) -> Option<Self> {
        let table = Table::of(&lattice)?;
        let best = |sizes: std::ops::RangeInclusive<usize>| {
            let windows =
                sizes.flat_map(|size| table.windows(size)).map(|it| (table.score(it), it));
            windows.max_by(|one, other| one.0.total_cmp(&other.0)).map(|it| it.1)
        };
        // A faint row, or print that happens to line up, can make a 9×9 seem one smaller or larger.
        let any = best(3..=25)?;
        let nine = best(9..=9).filter(|&it| (7..=11).contains(&any.size) && table.is_board(it));
        let window @ Window { top, left, size } =
            nine.or(Some(any).filter(|&it| table.is_board(it)))?;
        let (top, left) = (table.first.0 + top as i32, table.first.1 + left as i32);
        let row = |row| (left..=left + size as i32).map(move |column| (row, column));
        let places: Vec<_> = (top..=top + size as i32).flat_map(row).collect();
        lattice.keep(&places);
        let crossings = places.iter().map(|&place| lattice.smoothed(place));
        let outside = Axis::BOTH.into_iter().flat_map(|axis| {
            [window.first(axis).wrapping_sub(1), window.first(axis) + size]
                .map(|at| table.clarity_in(window, axis, at))
        });
        Some(Self {
            size,
            stands_alone: outside.fold(0.0, f32::max) < NEUTRAL,
            clarity: table.clarity(window),
            crossings: crossings.collect::<Option<_>>()?,
        })
    }

    pub fn crossing(&self, row: usize, column: usize) -> Point {
        self.crossings[row * (self.size + 1) + column]
    }

    fn corners(&self) -> [Point; 4] {
        [(0, 0), (0, 1), (1, 1), (1, 0)]
            .map(|(row, it)| self.crossing(row * self.size, it * self.size))
    }

    fn area(&self) -> f32 {
        let [first, second, third, fourth] = self.corners();
        (third - first).cross(fourth - second) / 2.0
    }

    /// How likely it is the board that a picture with this middle was taken of.
    pub fn prominence(&self, middle: Point) -> f32 {
        let off_centre = (self.centre() - middle).length() / middle.length();
        self.area() * self.clarity.powi(4) * (1.0 - off_centre).max(0.1)
    }

    pub fn centre(&self) -> Point {
        Point::mean(&self.corners()).unwrap_or_default()
    }

    /// Whether it is a whole board that is larger than a 9×9. A smaller square may be made of boxes.
    pub fn is_large_board(&self) -> bool {
        self.size > 9 && self.stands_alone
    }

    /// Whether nothing better can grow from `area`.
    pub fn accounts_for(&self, area: &Area) -> bool {
        let is_own_cell = area.has_side_like(self.area().sqrt() / self.size as f32);
        let is_final = match self.size {
            9 => self.clarity >= FINAL_CLARITY,
            _ => self.is_large_board() || self.stands_alone && is_own_cell,
        };
        is_final && self.contains(area.centre)
    }

    pub fn contains(&self, point: Point) -> bool {
        let corners = self.corners();
        (0..4).all(|at| (corners[(at + 1) % 4] - corners[at]).cross(point - corners[at]) > 0.0)
    }
}

impl Table {
    fn of(lattice: &Lattice) -> Option<Self> {
        let span = |of: fn(&Place) -> i32| {
            let places = lattice.crossings.keys().map(of);
            Some(places.clone().min()? - 1..=places.max()? + 1)
        };
        let (rows, columns) = (span(|it| it.0)?, span(|it| it.1)?);
        let first = (*rows.start(), *columns.start());
        let row = |row| columns.clone().map(|column| lattice.frame((row, column))).collect();
        let frames: Vec<Vec<_>> = rows.map(row).collect();
        let [sides_across, sides_down] = [(0, 1), (1, 0)].map(|(down, across)| {
            let side = |row: usize, column: usize| {
                let (from, to) =
                    (frames[row][column]?, (*frames.get(row + down)?.get(column + across)?)?);
                let beside = if down == 1 { from.across } else { from.down };
                Some(lattice.line_between(from.at, to.at, beside))
            };
            let row =
                |row| (0..frames[0].len()).map(|it| side(row, it).unwrap_or_default()).collect();
            (0..frames.len()).map(row).collect()
        });
        Some(Self { first, frames, sides_across, sides_down })
    }

    fn windows(&self, size: usize) -> impl Iterator<Item = Window> {
        let [rows, columns] =
            [self.frames.len(), self.frames[0].len()].map(|it| it.saturating_sub(size));
        (0..rows).flat_map(move |top| (0..columns).map(move |left| Window { top, left, size }))
    }

    /// The side that crosses the row or the column `at`, on the window's `line`.
    fn side(&self, window: Window, axis: Axis, at: usize, line: usize) -> Line {
        let (sides, row, column) = match axis {
            Axis::Row => (&self.sides_down, at, window.left + line),
            Axis::Column => (&self.sides_across, window.top + line, at),
        };
        sides.get(row).and_then(|it| it.get(column)).copied().unwrap_or_default()
    }

    /// The mean clarity of the window's inner lines in one row or column.
    fn clarity_in(&self, window: Window, axis: Axis, at: usize) -> f32 {
        (1..window.size).map(|line| self.side(window, axis, at, line).clarity).sum::<f32>()
            / (window.size - 1) as f32
    }

    fn clarity(&self, window: Window) -> f32 {
        let all = window.rows_and_columns().map(|(axis, at)| self.clarity_in(window, axis, at));
        all.sum::<f32>() / (2 * window.size) as f32
    }

    fn is_board(&self, window: Window) -> bool {
        self.clarity(window) >= LEAST_CLARITY
            && window
                .rows_and_columns()
                .all(|(axis, at)| self.clarity_in(window, axis, at) >= LEAST_IN_ROW)
    }

    fn score(&self, window: Window) -> f32 {
        let of_side = |(axis, at), line| {
            let Line { clarity, strength, .. } = self.side(window, axis, at, line);
            let least = if line % window.size == 0 { MISSING_BORDER } else { -NEUTRAL };
            // Where two grids touch, their thick lines tell them apart.
            let thickness = if line % 3 == 0 { 0.02 } else { -0.01 } * strength.max(1.0).ln();
            (clarity - NEUTRAL).max(least) + thickness
        };
        window
            .rows_and_columns()
            .flat_map(|it| (0..=window.size).map(move |line| of_side(it, line)))
            .sum()
    }
}
