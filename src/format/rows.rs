//! Plain grids: nine rows of nine cells, with or without spaces and box lines.

use super::{Cause, line};
use crate::board::{Grid, Variant};

const SIZE: usize = 9;
const BAND: usize = 3;

/// A 4×4 in the line format. Anything shorter can only be a row.
const SHORTEST_LINE: usize = 16;

/// The line without the spaces and walls that only help the eye. A ruled line leaves nothing.
pub fn bare(line: &str) -> String {
    if line.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'.') {
        return line.to_owned();
    }
    let wall = |c: char| c.is_whitespace() || matches!(c, '|' | '+' | '\u{2500}'..='\u{257f}');
    let is_corner = |c| matches!(c, '*' | '.' | ':' | '\'');
    let is_ruled = line.contains(['-', '='])
        && line.chars().all(|c| wall(c) || is_corner(c) || matches!(c, '-' | '='));
    line.chars().filter(|&c| !is_ruled && !wall(c)).collect()
}

/// The rows of one grid, as they arrive.
pub struct Rows {
    first_line: usize,
    rows: Vec<(usize, String)>,
    double_spaced: bool,
}

impl Rows {
    /// Opens a grid if `cells` is near enough to a row, so that a slip costs one entry, not nine.
    pub fn open(line: usize, cells: &str) -> Option<Self> {
        let is_row = cells.len() < SHORTEST_LINE
            && cells.chars().filter(|&c| c == '.' || c.is_ascii_digit()).count() >= SIZE - 2;
        is_row.then(|| Self {
            first_line: line,
            rows: vec![(line, cells.to_owned())],
            double_spaced: false,
        })
    }

    /// Takes `cells` as the next row, unless it is long enough to be a puzzle of its own.
    pub fn push(&mut self, line: usize, cells: &str) -> bool {
        let fits = cells.chars().count() < SHORTEST_LINE;
        if fits {
            self.rows.push((line, cells.to_owned()));
        }
        fits
    }

    /// Whether the grid goes on after a blank line: it does between bands, or between all rows.
    pub fn spans_gap(&mut self) -> bool {
        self.double_spaced |= self.rows.len() == 1;
        self.double_spaced || self.rows.len().is_multiple_of(BAND)
    }

    pub fn is_complete(&self) -> bool {
        self.rows.len() == SIZE
    }

    /// The grid and its first line, or what is wrong and on which line.
    pub fn finish(self, variant: Variant) -> (usize, Result<Grid, Cause>) {
        for (line, cells) in &self.rows {
            if let Err(error) = line::digits(cells, SIZE) {
                return (*line, Err(error.into()));
            }
            if cells.len() != SIZE {
                return (*line, Err(Cause::RowLength(cells.len())));
            }
        }
        if !self.is_complete() {
            return (self.first_line, Err(Cause::RowCount(self.rows.len())));
        }
        let cells: String = self.rows.into_iter().map(|(_, cells)| cells).collect();
        (self.first_line, line::parse(&cells, variant).map_err(Cause::from))
    }
}
