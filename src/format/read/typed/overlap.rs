//! Boards of several grids that overlap, such as a samurai. Their rows differ in width and would
//! pass for parts of other grids, so they are recognised together, before the lines are split.
//!
//! A samurai's 21 rows are packed, spaced, framed or CSV, also under a header `21 21`. The gaps
//! between its grids are filled with any one symbol, blank, or left out.

use super::labels;
use super::lines::{LineReader, TextLine};
use super::row::{self, GridRow};
use crate::board::Rules;
use crate::format::read::common::cells::{self, is_cell, overlapping_boards as boards};
use crate::format::read::common::constraint_lists::FEWEST_CELLS;
use crate::format::read::common::error::Cause;
use crate::format::read::common::parsed::ParsedPuzzle;
use crate::sort;

/// How far boards that touch are followed, to see whether one of them has lost a row.
const MOST_LINES_AHEAD: usize = 256;

/// The board that the first of these rows suggest: most are wider than a grid, and one spans it.
pub fn board_of(rows: &[GridRow]) -> Option<Rules> {
    rows.iter().find(|row| row.cells.len() > FEWEST_CELLS)?;
    boards().find(|board| {
        let (size, side) = (board.size(), board.side());
        let mut top = rows[..size.min(rows.len())].to_vec();
        row::trim_columns(&mut top, side);
        let is_wide = |row: &&GridRow| used_width(row) > size * 3 / 2 && row.cells.len() < side + 3;
        top.iter().filter(is_wide).count() * 2 > size
            && top.iter().any(|row| (used_width(row)..=row.cells.len()).contains(&side))
    })
}

/// The rows of the board that opens at `first`, if one does. The lines after it stay to be read.
pub fn rows_ahead(first: &TextLine, lines: &mut LineReader) -> Option<Vec<GridRow>> {
    // A line with a long word is no row, and most lines of most files are one such word.
    let is_long = |word: &[u8]| word.len() > 3 * row::WIDEST / 2 && word.is_ascii();
    let first_word = first.text.as_bytes().split(|byte| b" \t,;|".contains(byte)).next();
    let opener =
        first_word.filter(|word| !is_long(word)).and_then(|_| cut(first)).filter(|row| {
            // Trimming takes the last empty cells off a row with tabs.
            let is_trimmed = first.text.contains("\t\t");
            // A shorter line may be a whole puzzle, which must not wait for more lines.
            let is_wide = row.cells.len() > FEWEST_CELLS;
            is_wide || is_trimmed || is_header(row)
        })?;
    boards().find_map(|board| {
        let (size, side) = (board.size(), board.side());
        let mut rows = vec![opener.clone()];
        rows.retain(|row| !is_header(row));
        let (mut count, mut empty_lines) = (rows.iter().filter(|row| !row.is_ruled).count(), 0);
        lines.look_ahead(MOST_LINES_AHEAD, |line| {
            let within = count % side;
            let is_between_boards = count > 0 && within == 0;
            if line.text.trim_matches(' ').is_empty() {
                // An empty line parts bands or rows only if those above were parted too.
                let is_in_last_band = within + size.isqrt() > side && empty_lines * 2 < within;
                let ends = is_in_last_band || (within > size && empty_lines == 0);
                empty_lines += 1;
                return (is_between_boards || ends).then_some(());
            }
            let ends = match cut(line) {
                Some(row) if is_header(&row) => is_between_boards,
                Some(row) if is_between_boards && row.cells.len() <= FEWEST_CELLS => true,
                Some(row) => {
                    count += usize::from(!row.is_ruled);
                    rows.push(row);
                    count == size && board_of(&without_ruled(&rows)).is_none()
                }
                None => !row::is_ruled(&line.text),
            };
            ends.then_some(())
        });
        let sure = without_ruled(&rows);
        board_of(&sure).filter(|found| *found == board)?;
        // A line of dashes is a row of empty cells if rows are missing, and others use its marks.
        let marks = sort::distinct(sure.iter().flat_map(|row| &row.cells).collect());
        let is_empty_row = |row: &GridRow| {
            count % side != 0 && row.cells.iter().all(|c| marks.binary_search(&c).is_ok())
        };
        rows.retain(|row| !row.is_ruled || is_empty_row(row));
        let is_open = rows.last()?.line + side > first.number + MOST_LINES_AHEAD;
        if is_open || rows.len().is_multiple_of(side) {
            rows.truncate(side);
        }
        Some(rows)
    })
}

fn without_ruled(rows: &[GridRow]) -> Vec<GridRow> {
    rows.iter().filter(|row| !row.is_ruled).cloned().collect()
}

/// Whether the row numbers the columns, or gives the board's height and width, as in `21 21`.
fn is_header(row: &GridRow) -> bool {
    let is_size = |board: Rules| row.cells.concat() == board.side().to_string().repeat(2);
    let cells = row.cells.iter().map(String::as_str).filter(|cell| !cell.is_empty());
    (row.cells.len() == 4 && boards().any(is_size))
        || (cells.clone().count() > FEWEST_CELLS && labels::is_numbering(cells))
}

/// The line as a row. Any one symbol may fill the gaps, and one more may be a slip to report.
fn cut(line: &TextLine) -> Option<GridRow> {
    let text = Some(line.text.as_str()).filter(|text| text.len() <= row::LONGEST_ROW)?;
    let text = row::without_markup(text);
    let text = labels::split_off(text).map_or(text, |(_, rest)| rest);
    let cells = row::split(text).filter(|_| !text.contains(['[', '{', '>']))?;
    let found = GridRow::new(line.number, &cells);
    let odd: Vec<_> = cells.iter().filter(|cell| !is_cell(cell)).collect();
    let is_row = sort::distinct(odd.iter().collect()).len() <= 2 && odd.len() * 3 < cells.len() * 2;
    let is_ruled = row::is_ruled(text) || used_width(&found) == 0;
    (is_row || is_header(&found)).then_some(GridRow { is_ruled, ..found })
}

/// The number of cells without the empty fields at the end.
fn used_width(row: &GridRow) -> usize {
    row.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
}

pub fn parse_rows(rows: &[GridRow], board: &Rules) -> Result<ParsedPuzzle, Cause> {
    let side = board.side();
    if rows.len() != side {
        return Err(Cause::RowCount { rows: rows.len(), side });
    }
    let mut rows = rows.to_vec();
    row::trim_columns(&mut rows, side);
    let columns = |row: usize| (0..side).filter(move |&column| board.cell(row, column).is_some());
    let wider = (0..side).filter(|&at| used_width(&rows[at]) > columns(at).count()).count();
    let holds_gaps = wider * 4 > side;
    // Where empty cells are empty fields, a row may have lost its last ones.
    let is_unmarked = |cell: &String| cell.is_empty() || cells::number(cell) > Some(0);
    let may_be_trimmed = rows.iter().all(|row| row.cells.iter().all(is_unmarked))
        && rows[0].cells.iter().take(board.size()).any(String::is_empty);
    let mut places = vec![""; side * side];
    for (at, row) in rows.iter().enumerate() {
        let spanned: Vec<_> = if holds_gaps { (0..side).collect() } else { columns(at).collect() };
        // A gap at the end of a row may be left out, but only as a whole.
        let least = spanned.iter().rposition(|&column| board.cell(at, column).is_some());
        let fits = |width: usize| (used_width(row)..=row.cells.len()).contains(&width);
        let is_trimmed = may_be_trimmed && row.cells.len() < spanned.len();
        if !(fits(spanned.len()) || least.is_some_and(|last| fits(last + 1)) || is_trimmed) {
            let (cells, side) = (row.cells.len(), spanned.len());
            return Err(Cause::RowLength { row: at + 1, cells, side });
        }
        spanned.iter().zip(&row.cells).for_each(|(column, cell)| places[at * side + column] = cell);
    }
    cells::parse(&places)
}
