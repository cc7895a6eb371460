//! Rows to grids: where one ends, and which rows and columns only label or pad it.

use std::collections::VecDeque;

use super::cells::{self, Setting, figure};
use super::error::Cause;
use super::{Entry, Outcome};

pub struct Row {
    pub line: usize,
    pub cells: Vec<String>,
    pub follows_gap: bool,
    /// It reads as a ruled line too.
    pub is_ruled: bool,
}

impl Row {
    pub fn new(line: usize, cells: &[&str]) -> Self {
        let cells = cells.iter().map(|&cell| cell.to_owned()).collect();
        Self { line, cells, follows_gap: false, is_ruled: false }
    }

    fn is_empty(&self) -> bool {
        self.cells.iter().all(String::is_empty)
    }

    fn counts_up(&self) -> bool {
        counts_up(self.cells.iter().map(String::as_str).filter(|cell| !cell.is_empty()))
    }
}

/// Whether these are labels such as 0 1 2, A B C or r1 r2 r3.
pub fn counts_up<'a>(labels: impl Iterator<Item = &'a str>) -> bool {
    let label = |text: &str| {
        let text = text.trim_end_matches([':', ')']);
        figure(text).or_else(|| figure(text.trim_start_matches(char::is_alphabetic)))
    };
    let values: Option<Vec<_>> = labels.map(label).collect();
    values.is_some_and(|values| {
        // Rows lettered to J skip I, which looks like 1.
        let follows = |pair: &[usize]| pair[1].checked_sub(pair[0]) == Some(1) || pair == [17, 19];
        values.len() >= 3 && matches!(values[0], 0 | 1 | 10) && values.windows(2).all(follows)
    })
}

/// Rows with nothing but space and ruled lines between them.
#[derive(Default)]
pub struct Block {
    pub rows: VecDeque<Row>,
}

impl Block {
    /// Dashes are a row only where other rows of that width mark empty cells with them.
    pub fn drop_ruled_lines(&mut self) {
        let sample: Vec<_> = self.rows.iter().filter(|row| !row.is_ruled).take(9).collect();
        let is_row = |ruled: &Row| {
            let mark = &ruled.cells[0];
            let shares =
                |row: &&Row| row.cells.len() == ruled.cells.len() && row.cells.contains(mark);
            ruled.cells.iter().all(|cell| cell == mark) && sample.iter().any(shares)
        };
        let kept: Vec<bool> = self.rows.iter().map(|row| !row.is_ruled || is_row(row)).collect();
        let (mut kept, mut gap) = (kept.into_iter(), false);
        self.rows.retain_mut(|row| {
            let is_kept = kept.next() == Some(true);
            row.follows_gap |= gap;
            gap = row.follows_gap && !is_kept;
            is_kept
        });
    }

    /// Takes one grid off the front, or only rows that belong to none. If `goes_on`, more rows
    /// follow these.
    pub fn cut(&mut self, setting: &Setting, goes_on: bool) -> Option<Outcome> {
        let width = self.usual_width()?;
        let mut count = self.paragraph(0);
        // Labels or margins on both sides bring a 9×9 nearer to a 12×12.
        let inner = if width == 11 && matches!(count, 9 | 10) { 9 } else { width };
        let distance = |size: &&usize| (size.abs_diff(inner), **size != 9, **size);
        let size = *setting.sizes().iter().min_by_key(distance)?;
        let is_open = goes_on && count == self.rows.len();
        if self.has_spacer_rows(count, size, is_open) {
            self.rows.remove(size);
            self.rows[size].follows_gap = true;
            return None;
        }
        if !is_open && !count.is_multiple_of(size) && self.drop_padding(count, size, width) {
            return None;
        }
        // Empty lines may part bands, or all rows.
        while count < self.rows.len() && count + self.paragraph(count) <= size {
            count += self.paragraph(count);
        }
        // Where grids touch, a lost row could be missing from any of them.
        let is_whole = is_open || count.is_multiple_of(size);
        let taken = if count < size + size / 2 && !is_open { count } else { size.min(count) };
        let mut rows: Vec<Row> = self.rows.drain(..taken).collect();
        if !is_whole && taken != count {
            let cause = Cause::RowCount { rows: count, size };
            return Some(Err(cause.at(rows[0].line)));
        }
        trim_columns(&mut rows, size);
        (!rows.iter().all(Row::is_empty)).then(|| grid(&rows, size, setting))
    }

    /// Whether an empty row of a spreadsheet follows each grid among the first `count` rows.
    fn has_spacer_rows(&self, count: usize, size: usize, is_open: bool) -> bool {
        let fits = is_open || [0, size].contains(&(count % (size + 1)));
        count > size + 1
            && fits
            && self.rows.range(size..count).step_by(size + 1).all(Row::is_empty)
    }

    fn usual_width(&self) -> Option<usize> {
        let reach = match self.paragraph(0) {
            1 => 3,
            rows => rows.min(5),
        };
        let widths = || self.rows.iter().take(reach).map(|row| row.cells.len());
        widths().max_by_key(|&width| (widths().filter(|&other| other == width).count(), width == 9))
    }

    /// The number of rows from `start` to the next gap.
    fn paragraph(&self, start: usize) -> usize {
        1 + self.rows.iter().skip(start + 1).take_while(|row| !row.follows_gap).count()
    }

    /// Drops a header, a puzzle's number or a spreadsheet's empty rows from the first `count`.
    fn drop_padding(&mut self, count: usize, size: usize, width: usize) -> bool {
        let first = &self.rows[0];
        let is_number = first.cells.len() + 2 < width
            && (count == 1 || count % size == 1)
            && first.cells.iter().all(|cell| cells::number(cell).is_some());
        let has_corner =
            first.cells.len() > size && first.cells[0].is_empty() && !count.is_multiple_of(size);
        let is_header = first.counts_up()
            && (count % size == 1 && count > 1 || first.cells.len() < width || has_corner);
        if is_number || is_header {
            self.rows.pop_front();
            return true;
        }
        let rows = || self.rows.range(..count);
        let empty = rows().filter(|row| row.is_empty()).count();
        let leading = rows().take_while(|row| row.is_empty()).count();
        let trailing = rows().rev().take_while(|row| row.is_empty()).count();
        if empty > 0 && (count - empty).is_multiple_of(size) {
            let end = self.rows[count - 1].line;
            self.rows.retain(|row| row.line > end || !row.is_empty());
        } else if count > size && leading > 0 && trailing == 0 {
            self.rows.pop_front();
        } else if count > size && trailing > 0 && leading == 0 {
            self.rows.remove(count - 1);
        } else {
            return false;
        }
        true
    }
}

/// Drops row labels, and empty margins if it is clear which side they are on.
fn trim_columns(rows: &mut [Row], size: usize) {
    let is_wide = |rows: &[Row]| rows.iter().all(|row| row.cells.len() > size);
    if is_wide(rows) && counts_up(rows.iter().map(|row| row.cells[0].as_str())) {
        let has_twins = rows
            .iter()
            .all(|row| row.cells.len() > size + 1 && row.cells.first() == row.cells.last());
        for row in rows.iter_mut() {
            row.cells.remove(0);
            row.cells.pop_if(|_| has_twins);
        }
    }
    while is_wide(rows) {
        let left = rows.iter().all(|row| row.cells[0].is_empty());
        let right = rows.iter().all(|row| row.cells.last().is_some_and(String::is_empty));
        let has_room = rows.iter().all(|row| row.cells.len() > size + 1);
        match (left, right) {
            (true, false) => rows.iter_mut().for_each(|row| drop(row.cells.remove(0))),
            (_, true) if !left || has_room => rows.iter_mut().for_each(|row| drop(row.cells.pop())),
            _ => break,
        }
    }
}

/// The grid of exactly these rows, or what is wrong and on which line.
pub fn grid(rows: &[Row], size: usize, setting: &Setting) -> Outcome {
    let line = rows.first().map_or(0, |row| row.line);
    if let Some((index, row)) = rows.iter().enumerate().find(|(_, row)| row.cells.len() != size) {
        let cells = row.cells.len();
        let cause = match rows.len() {
            1 if cells.isqrt().pow(2) != cells => crate::format::ParseError::Length(cells).into(),
            _ => Cause::RowLength { row: index + 1, cells, size },
        };
        return Err(cause.at(row.line));
    }
    if rows.len() != size {
        return Err(Cause::RowCount { rows: rows.len(), size }.at(line));
    }
    let cells: Vec<_> = rows.iter().flat_map(|row| &row.cells).map(String::as_str).collect();
    match cells::sheet(&cells, setting) {
        Ok(sheet) => Ok(Entry { line, sheet }),
        Err(cause @ Cause::Cell { row, .. }) => Err(cause.at(rows[row - 1].line)),
        Err(cause) => Err(cause.at(line)),
    }
}
