//! The readings of a run of rows: where each grid ends, and what only labels or pads it.
//!
//! A grid is packed or spaced, and may have walls in ASCII, Unicode or Markdown, labels such as
//! `Row 1:`, blank lines between bands or rows, and notes to its right. Up to three 9×9 grids may
//! stand side by side, and cells may stand one to a line. Walls must match the boxes, which on a
//! 6×6, an 8×8 and a 12×12 are wider than they are tall.
//!
//! Where grids touch and a row is missing, all of them are refused, since any could be shifted.
//! That check looks at least 128 rows ahead.

use std::collections::VecDeque;

use super::labels::{counts_up, follows};
use super::row::{self, GridRow};
use super::{frames, overlap};
use crate::board::{IRREGULAR_SIZES, Variant};
use crate::format::ParseError;
use crate::format::read::common::cells::{self, is_cell};
use crate::format::read::common::error::Cause;
use crate::format::read::common::parsed::ParsedPuzzle;
use crate::format::read::common::reading::Reading;
use crate::format::read::common::stated::Statement;

/// The size of the grid that has about so many columns and rows. Only an exact square may have a
/// size without boxes.
pub fn side_for(width: usize, height: usize) -> usize {
    if width == height && IRREGULAR_SIZES.contains(&width) {
        return width;
    }
    let rank = |side: &usize| (side.abs_diff(width), side.abs_diff(height), *side != 9, *side);
    Variant::Classic.sizes().iter().copied().min_by_key(rank).unwrap_or(9)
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
    /// Then it places the cells in frames.
    pub fn tidy(&mut self) {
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
        frames::place_cells(self.rows.make_contiguous());
        // If all rows together make whole grids, an empty line anywhere else is a stray one.
        let width = self.rows.front().map_or(0, |row| row.cells.len());
        let is_plain =
            |row: &GridRow| row.cells.len() == width && !row.is_empty() && !row.counts_up();
        if row::is_size(width)
            && self.rows.len().is_multiple_of(width)
            && self.rows.iter().all(is_plain)
        {
            self.rows.iter_mut().zip(0..).for_each(|(row, at)| row.follows_gap = at % width == 0);
        }
    }

    /// Takes one grid off the front, or several that stand side by side, or only padding.
    pub fn take_grids(&mut self) -> Vec<Reading> {
        let (width, mut count) = (self.usual_width(), self.paragraph(0));
        // Labels or margins on both sides bring a 9×9 nearer to a 12×12.
        let has_margin =
            || self.rows.range(..count).all(|row| row.cells.iter().skip(9).all(String::is_empty));
        let is_nine = matches!(count, 9 | 10) && (width == 11 || (width > 11 && has_margin()));
        let inner = if is_nine { 9 } else { width };
        // A square with labels or margins is a smaller grid.
        let top = self.rows.range(..count).take(width);
        let has_labels =
            counts_up(top.clone().skip(1).filter_map(|row| Some(&**row.cells.first()?)))
                || top.clone().next().is_some_and(GridRow::is_empty);
        let is_square = count % width.max(1) == 0 && inner == width && !has_labels;
        let nearest = side_for(inner, if is_square { width } else { 0 });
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
                grid(&rows.iter().map(cut).collect::<Vec<_>>(), side)
            };
            return (0..width).step_by(stride).map(part).collect();
        }
        row::trim_columns(&mut rows, side);
        (!rows.iter().all(GridRow::is_empty)).then(|| grid(&rows, side)).into_iter().collect()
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
                false => cells::number(cell).is_none_or(|value| value <= side),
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
        count > side + 1
            && fits
            && self.rows.range(side..count).step_by(side + 1).all(GridRow::is_empty)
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
        let has_one_more = |rows: usize| rows > 1 && rows % side == 1;
        let is_header = first.counts_up()
            && (has_one_more(count)
                || has_one_more(self.rows.len())
                || first.cells.len() < width
                || has_corner);
        let odd = first.cells.iter().filter(|cell| !is_cell(cell)).count();
        let is_title = odd > 0 && first.cells.len() != width && count > side && count % side == 1;
        if is_number || is_header || is_title {
            self.rows.pop_front();
            return true;
        }
        let rows = || self.rows.range(..count);
        let empty = rows().filter(|row| row.is_empty()).count();
        let leading = rows().take_while(|row| row.is_empty()).count();
        let trailing = rows().rev().take_while(|row| row.is_empty()).count();
        if empty > 0 && (count - empty).is_multiple_of(side) {
            let end = self.rows[count - 1].line;
            self.rows.retain(|row| row.line > end || !row.is_empty());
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

/// The grid of exactly these rows.
pub fn grid(rows: &[GridRow], side: usize) -> Reading {
    let line = rows.first().map_or(0, |row| row.line);
    let cells = rows.iter().map(|row| row.cells.len()).sum();
    let mut parsed = match overlap::board_of(rows) {
        Some(board) => overlap::parse_rows(rows, &board),
        None => parse_rows(rows, side),
    };
    let mentions = rows.iter().filter_map(|row| row.mention.as_ref());
    mentions.for_each(|text| parsed.iter_mut().for_each(|it| it.stated.notice(text)));
    let at_fault = match parsed {
        Err(Cause::Cell { row, .. } | Cause::InGap { row, .. } | Cause::RowLength { row, .. }) => {
            rows.get(row - 1)
        }
        _ => None,
    };
    Reading { line: at_fault.map_or(line, |row| row.line), cells, parsed }
}

fn parse_rows(rows: &[GridRow], side: usize) -> Result<ParsedPuzzle, Cause> {
    if let Some((index, row)) = rows.iter().enumerate().find(|(_, row)| row.cells.len() != side) {
        let cells = row.cells.len();
        return Err(match rows.len() {
            1 if cells.isqrt().pow(2) != cells => ParseError::Length(cells).into(),
            _ => Cause::RowLength { row: index + 1, cells, side },
        });
    }
    if rows.len() != side {
        return Err(Cause::RowCount { rows: rows.len(), side });
    }
    let is_misplaced =
        |pair: &[GridRow]| pair[0].label.zip(pair[1].label).is_some_and(|(a, b)| !follows(&[a, b]));
    if rows.windows(2).any(is_misplaced) {
        return Err(Cause::RowOrder);
    }
    let cells: Vec<_> = rows.iter().flat_map(|row| &row.cells).map(String::as_str).collect();
    let parsed = cells::parse(&cells)?;
    let misfits_boxes = |row: &&GridRow| {
        // Labels stand in the outer groups.
        let labels = row.groups.iter().sum::<usize>().saturating_sub(side);
        let inner = || row.groups.iter().skip(labels.min(1)).rev().skip(labels / 2);
        inner().any(|&group| group > 1) && inner().any(|&group| group % (side / side.isqrt()) != 0)
    };
    let has_other_walls =
        row::is_size(side) && rows.iter().filter(misfits_boxes).count() * 2 > side;
    Ok(if has_other_walls { parsed.stating(Statement::OtherWalls) } else { parsed })
}
