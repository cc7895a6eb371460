//! Boards of several grids that overlap, such as a samurai. Their rows differ in width and would
//! pass for parts of other grids, so they are recognised together, before the lines are split.

use std::collections::BTreeSet;
use std::io::BufRead;

use super::cells::{self, characters, is_blank, is_cell};
use super::constrained::FEWEST_CELLS;
use super::decode::{LineReader, TextLine};
use super::error::{Cause, excerpt};
use super::parsed::ParsedPuzzle;
use super::row::{self, GridRow};
use super::rules::StatedRules;
use super::{grids, table};
use crate::board::{Rules, Shape, Variant};
use crate::format::line;

/// How far boards that touch are followed, to see whether one of them has lost a row.
const MOST_LINES_AHEAD: usize = 256;

/// Every board with overlaps.
pub fn boards() -> impl Iterator<Item = Rules> {
    let shapes = Variant::EVERY.iter().flat_map(|&variant| Shape::new(variant.sizes()[0], variant));
    shapes.filter(|shape| shape.has_overlaps()).flat_map(Rules::new)
}

/// The board that the first of these rows suggest: most are wider than a grid, and one spans it.
pub fn board_of(rows: &[GridRow]) -> Option<Rules> {
    rows.iter().find(|row| row.cells.len() > FEWEST_CELLS)?;
    boards().find(|board| {
        let (size, side) = (board.size(), board.side());
        let mut top = rows[..size.min(rows.len())].to_vec();
        grids::trim_columns(&mut top, side);
        let is_wide = |row: &&GridRow| used_width(row) > size * 3 / 2 && row.cells.len() < side + 3;
        top.iter().filter(is_wide).count() * 2 > size
            && top.iter().any(|row| (used_width(row)..=row.cells.len()).contains(&side))
    })
}

/// The rows of the board that opens at `first`, if one does. The lines after it stay to be read.
pub fn rows_ahead(first: &TextLine, lines: &mut LineReader<impl BufRead>) -> Option<Vec<GridRow>> {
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
        let marks: BTreeSet<_> = sure.iter().flat_map(|row| &row.cells).collect();
        let is_empty_row =
            |row: &GridRow| count % side != 0 && row.cells.iter().all(|c| marks.contains(c));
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
    let labels = row.cells.iter().map(String::as_str).filter(|cell| !cell.is_empty());
    (row.cells.len() == 4 && boards().any(is_size))
        || (labels.clone().count() > FEWEST_CELLS && grids::is_numbering(labels))
}

/// The line as a row. Any one symbol may fill the gaps, and one more may be a slip to report.
fn cut(line: &TextLine) -> Option<GridRow> {
    let text = Some(line.text.as_str()).filter(|text| text.len() <= row::LONGEST_ROW)?;
    let text = row::without_markup(text);
    let text = row::labelled(text).map_or(text, |(_, rest)| rest);
    let cells = fields(text).or_else(|| words(text))?;
    let found = GridRow::new(line.number, &cells);
    let odd: Vec<_> = cells.iter().filter(|cell| !is_cell(cell)).collect();
    let is_row = odd.iter().collect::<BTreeSet<_>>().len() <= 2 && odd.len() * 3 < cells.len() * 2;
    let is_ruled = row::is_ruled(text) || used_width(&found) == 0;
    (is_row || is_header(&found)).then_some(GridRow { is_ruled, ..found })
}

/// The cells between commas, semicolons or tabs, or between walls that part every column.
fn fields(text: &str) -> Option<Vec<&str>> {
    let walled = || {
        let inside = text.trim().strip_prefix('|')?.strip_suffix('|')?;
        boards().any(|board| inside.split('|').count() == board.side()).then_some((inside, '|'))
    };
    let (text, sign) = table::delimiter(text).map(|sign| (text, sign)).or_else(walled)?;
    let fields = text.split(sign).map(|field| field.trim().trim_matches('"').trim());
    let cells: Vec<_> = fields.filter(|field| !field.starts_with(row::is_wall)).collect();
    let is_single = |cell: &&str| {
        cell.chars().count() < 3 || is_blank(cell) || (cell.len() == 3 && cell.ends_with(".0"))
    };
    (cells.len() <= row::WIDEST && cells.iter().all(is_single)).then_some(cells)
}

/// The cells between spaces, or else the characters of a few packed groups.
fn words(text: &str) -> Option<Vec<&str>> {
    let is_gap = |c: char| c.is_whitespace() || row::is_wall(c) || ",;\"".contains(c);
    let words = text.split(is_gap).filter(|word| !matches!(*word, "" | ":" | "+"));
    let cells: Vec<_> = match words.clone().count() {
        // An arrow leads from a puzzle to its solution.
        _ if words.clone().any(|word| word.len() == FEWEST_CELLS || word.ends_with('>')) => {
            return None;
        }
        9.. => words.take(row::WIDEST + 1).collect(),
        _ => words.flat_map(characters).take(row::WIDEST + 1).collect(),
    };
    (cells.len() <= row::WIDEST).then_some(cells)
}

/// The number of cells without the empty fields at the end.
fn used_width(row: &GridRow) -> usize {
    row.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
}

/// The puzzle of these rows. An error comes with the index of the row that it is reported at.
pub fn parse_rows(
    rows: &[GridRow],
    board: &Rules,
    stated: &StatedRules,
) -> Result<ParsedPuzzle, (usize, Cause)> {
    let side = board.side();
    if rows.len() != side {
        return Err((0, Cause::RowCount { rows: rows.len(), side }));
    }
    let mut rows = rows.to_vec();
    grids::trim_columns(&mut rows, side);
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
            return Err((at, Cause::RowLength { row: at + 1, cells, side }));
        }
        spanned.iter().zip(&row.cells).for_each(|(column, cell)| places[at * side + column] = cell);
    }
    parse(&places, board, stated).map_err(grids::at_its_row)
}

/// The puzzle of the board's cells, or of all places of the square around it, in reading order.
pub fn parse(cells: &[&str], board: &Rules, stated: &StatedRules) -> Result<ParsedPuzzle, Cause> {
    let (side, rules) = (board.side(), stated.on_overlap(board)?);
    if cells.len() == rules.cell_count() {
        return cells::parse_on(cells, rules);
    }
    if cells.len() != side * side {
        return Err(line::wrong_count(&rules, cells.len()).into());
    }
    let mut own = Vec::new();
    for (at, &text) in cells.iter().enumerate() {
        let (row, column) = (at / side, at % side);
        if rules.cell(row, column).is_some() {
            own.push(text);
        } else if cells::number(text) > Some(0) {
            return Err(Cause::InGap { row: row + 1, column: column + 1, text: excerpt(text) });
        }
    }
    cells::parse_on(&own, rules)
}
