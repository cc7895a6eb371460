//! The readings of a run of rows: where each grid ends, and what only labels or pads it.

use std::collections::VecDeque;

use super::cells::{self, is_cell, symbol_value};
use super::choose::Reading;
use super::error::Cause;
use super::overlap;
use super::parsed::ParsedPuzzle;
use super::row::GridRow;
use super::rules::StatedRules;
use crate::format::ParseError;

fn is_empty(row: &GridRow) -> bool {
    row.cells.iter().all(String::is_empty)
}

/// Whether the second label comes directly after the first. Rows lettered to J may skip I.
fn follows(pair: &[usize]) -> bool {
    pair[1].checked_sub(pair[0]) == Some(1) || pair == [17, 19]
}

/// Whether these are labels such as 0 1 2, A B C or r1 r2 r3.
pub fn counts_up<'a>(labels: impl Iterator<Item = &'a str>) -> bool {
    let label = |text: &str| {
        let text = text.trim_end_matches([':', ')']);
        symbol_value(text).or_else(|| symbol_value(text.trim_start_matches(char::is_alphabetic)))
    };
    let values: Option<Vec<_>> = labels.map(label).collect();
    values.is_some_and(|values| {
        values.len() >= 3 && matches!(values[0], 0 | 1 | 10) && values.windows(2).all(follows)
    })
}

/// Whether these count up as the numbers above columns do, perhaps after a label in the corner.
pub fn is_numbering<'a>(words: impl Iterator<Item = &'a str> + Clone) -> bool {
    counts_up(words.clone()) || counts_up(words.skip(1))
}

/// Rows with nothing but space and ruled lines between them.
#[derive(Default)]
pub struct RowRun {
    pub rows: VecDeque<GridRow>,
    /// The run was cut short for lack of room, and more rows follow.
    pub continues: bool,
}

impl RowRun {
    /// Drops lines of dashes, unless other rows of that width mark their empty cells with dashes.
    pub fn drop_ruled_lines(&mut self) {
        let sample: Vec<_> = self.rows.iter().filter(|row| !row.is_ruled).take(9).collect();
        let is_row = |ruled: &GridRow| {
            let mark = &ruled.cells[0];
            let shares =
                |row: &&GridRow| row.cells.len() == ruled.cells.len() && row.cells.contains(mark);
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

    /// Takes one grid off the front, or several that stand side by side, or only padding.
    pub fn take_grids(&mut self, stated: &StatedRules) -> Vec<Reading> {
        let (width, mut count) = (self.usual_width(), self.paragraph(0));
        // Labels or margins on both sides bring a 9×9 nearer to a 12×12.
        let inner = if width == 11 && matches!(count, 9 | 10) { 9 } else { width };
        let distance = |side: &usize| (side.abs_diff(inner), *side != 9, *side);
        let nearest = stated.sizes().iter().copied().min_by_key(distance).unwrap_or(9);
        let across = self.side_by_side(width, count);
        let side = across.map_or(nearest, |(side, _)| side);
        let is_open = self.continues && count == self.rows.len();
        if self.has_spacer_rows(count, side, is_open) {
            self.rows.remove(side);
            self.rows[side].follows_gap = true;
            return Vec::new();
        }
        if !is_open && !count.is_multiple_of(side) && self.drop_padding(count, side, width) {
            return Vec::new();
        }
        // Empty lines may stand between bands, or between all rows.
        while count < self.rows.len() && count + self.paragraph(count) <= side {
            count += self.paragraph(count);
        }
        // Where grids touch, a lost row could be missing from any of them.
        let is_whole = is_open || count.is_multiple_of(side);
        let taken = if count < side + side / 2 && !is_open { count } else { side.min(count) };
        let mut rows: Vec<GridRow> = self.rows.drain(..taken).collect();
        if !is_whole && taken != count {
            return vec![Cause::RowCount { rows: count, side }.at(rows[0].line).into()];
        }
        if let Some((_, stride)) =
            across.filter(|_| rows.iter().all(|row| row.cells.len() == width))
        {
            let part = |start: usize| {
                let cells = |row: &GridRow| row.cells[start..start + side].to_vec();
                let cut = |row| GridRow { cells: cells(row), line: row.line, ..GridRow::default() };
                grid(&rows.iter().map(cut).collect::<Vec<_>>(), side, stated)
            };
            return (0..width).step_by(stride).map(part).collect();
        }
        trim_columns(&mut rows, side);
        (!rows.iter().all(is_empty)).then(|| grid(&rows, side, stated)).into_iter().collect()
    }

    /// The size of grids that stand side by side, and the distance from one to the next. It is one
    /// more than the size where an empty column separates them.
    fn side_by_side(&self, width: usize, count: usize) -> Option<(usize, usize)> {
        let mut layouts =
            [9, 8, 6, 4].into_iter().flat_map(|side| [(side, side), (side, side + 1)]);
        layouts.find(|&(side, stride)| {
            let is_tall = self.rows.len() == side
                || (side == 9 && self.rows.len() > 9 && (count % 9 <= 1 || count == 3));
            let fits = |(at, cell): (usize, &String)| match at % stride == side {
                true => cell.is_empty(),
                false => {
                    symbol_value(cell).is_none_or(|value| value <= side) || cells::is_blank(cell)
                }
            };
            let rows = || self.rows.iter().take(side).skip(1);
            width > stride
                && width % stride == side % stride
                && is_tall
                && rows().all(|row| row.cells.iter().enumerate().all(fits))
        })
    }

    /// Whether an empty row of a spreadsheet follows each grid among the first `count` rows.
    fn has_spacer_rows(&self, count: usize, side: usize, is_open: bool) -> bool {
        let fits = is_open || [0, side].contains(&(count % (side + 1)));
        count > side + 1 && fits && self.rows.range(side..count).step_by(side + 1).all(is_empty)
    }

    /// The commonest width among the first rows, so that one damaged row does not set the size.
    fn usual_width(&self) -> usize {
        let reach = if self.paragraph(0) == 1 { 3 } else { self.paragraph(0).min(5) };
        let widths = || self.rows.iter().take(reach).map(|row| row.cells.len());
        let frequency = |width| widths().filter(|&other| other == width).count();
        widths().max_by_key(|&width| (frequency(width), width == 9)).unwrap_or(0)
    }

    /// The number of rows from `start` to the next gap.
    fn paragraph(&self, start: usize) -> usize {
        1 + self.rows.iter().skip(start + 1).take_while(|row| !row.follows_gap).count()
    }

    /// Drops a header, a title or a spreadsheet's empty rows from the first `count`.
    fn drop_padding(&mut self, count: usize, side: usize, width: usize) -> bool {
        let first = &self.rows[0];
        let is_number = first.cells.len() + 2 < width
            && (count == 1 || count % side == 1)
            && first.cells.iter().all(|cell| cells::number(cell).is_some());
        let has_corner = first.cells.len() > side && first.cells[0].is_empty();
        let is_header =
            counts_up(first.cells.iter().map(String::as_str).filter(|cell| !cell.is_empty()))
                && (count % side == 1 && count > 1 || first.cells.len() < width || has_corner);
        let odd = first.cells.iter().filter(|cell| !is_cell(cell)).count();
        let is_title = odd > 0 && first.cells.len() != width && count > side && count % side == 1;
        if is_number || is_header || is_title {
            self.rows.pop_front();
            return true;
        }
        let rows = || self.rows.range(..count);
        let empty = rows().filter(|row| is_empty(row)).count();
        let leading = rows().take_while(|row| is_empty(row)).count();
        let trailing = rows().rev().take_while(|row| is_empty(row)).count();
        if empty > 0 && (count - empty).is_multiple_of(side) {
            let end = self.rows[count - 1].line;
            self.rows.retain(|row| row.line > end || !is_empty(row));
        } else if count > side && leading > 0 && trailing == 0 {
            self.rows.pop_front();
        } else if count > side && trailing > 0 && leading == 0 {
            self.rows.remove(count - 1);
        } else {
            return false;
        }
        true
    }
}

/// Drops row labels, and empty margins if it is clear which side they are on.
pub fn trim_columns(rows: &mut [GridRow], side: usize) {
    let is_wide = |rows: &[GridRow]| rows.iter().all(|row| row.cells.len() > side);
    if is_wide(rows) && counts_up(rows.iter().map(|row| row.cells[0].as_str())) {
        let labels_right =
            |row: &GridRow| row.cells.len() > side + 1 && row.cells.first() == row.cells.last();
        let has_right_labels = rows.iter().all(labels_right);
        for row in rows.iter_mut() {
            row.cells.remove(0);
            row.cells.pop_if(|_| has_right_labels);
        }
    }
    while is_wide(rows) {
        let left = rows.iter().all(|row| row.cells[0].is_empty());
        let right = rows.iter().all(|row| row.cells.last().is_some_and(String::is_empty));
        let has_room = rows.iter().all(|row| row.cells.len() > side + 1);
        match (left, right) {
            (true, false) => rows.iter_mut().for_each(|row| drop(row.cells.remove(0))),
            (_, true) if !left || has_room => rows.iter_mut().for_each(|row| drop(row.cells.pop())),
            _ => break,
        }
    }
}

/// The grid of exactly these rows.
pub fn grid(rows: &[GridRow], side: usize, stated: &StatedRules) -> Reading {
    let line = rows.first().map_or(0, |row| row.line);
    let cells = rows.iter().map(|row| row.cells.len()).sum();
    match parse_rows(rows, side, stated) {
        Ok(parsed) => Reading { line, cells, parsed: Ok(parsed) },
        Err((row, cause)) => {
            Reading { line: rows.get(row).map_or(line, |row| row.line), cells, parsed: Err(cause) }
        }
    }
}

/// The cause, with the index of the row that it names.
pub fn at_its_row(cause: Cause) -> (usize, Cause) {
    match cause {
        Cause::Cell { row, .. } | Cause::InGap { row, .. } => (row - 1, cause),
        _ => (0, cause),
    }
}

/// An error comes with the index of the row that it is reported at.
fn parse_rows(
    rows: &[GridRow],
    side: usize,
    stated: &StatedRules,
) -> Result<ParsedPuzzle, (usize, Cause)> {
    if let Some(board) = overlap::board_of(rows) {
        return overlap::parse_rows(rows, &board, stated);
    }
    if let Some((index, row)) = rows.iter().enumerate().find(|(_, row)| row.cells.len() != side) {
        let cells = row.cells.len();
        let cause = match rows.len() {
            1 if cells.isqrt().pow(2) != cells => ParseError::Length(cells).into(),
            _ => Cause::RowLength { row: index + 1, cells, side },
        };
        return Err((index, cause));
    }
    if rows.len() != side {
        return Err((0, Cause::RowCount { rows: rows.len(), side }));
    }
    let is_misplaced =
        |pair: &[GridRow]| pair[0].label.zip(pair[1].label).is_some_and(|(a, b)| !follows(&[a, b]));
    if let Some(above) = rows.windows(2).position(is_misplaced) {
        return Err((above + 1, Cause::RowOrder));
    }
    let cells: Vec<_> = rows.iter().flat_map(|row| &row.cells).map(String::as_str).collect();
    let parsed = cells::parse(&cells, stated).map_err(at_its_row)?;
    // The same digits in tall boxes or irregular regions are a different puzzle.
    if let Some((height, width)) = parsed.givens.rules().shape().box_shape() {
        let misfits_boxes = |row: &&GridRow| {
            // Labels stand in the outer groups.
            let labels = row.groups.iter().sum::<usize>().saturating_sub(side);
            let inner = || row.groups.iter().skip(labels.min(1)).rev().skip(labels / 2);
            inner().any(|&group| group > 1) && inner().any(|&group| group % width != 0)
        };
        if rows.iter().filter(misfits_boxes).count() * 2 > side {
            return Err((0, Cause::Boxes(height, width)));
        }
    }
    Ok(parsed)
}
