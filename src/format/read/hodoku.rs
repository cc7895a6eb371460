//! HoDoKu's library line: `:technique:digits:cells:deleted candidates:…`.
//!
//! In the cells a `+` stands before each entered digit. A candidate is digit, row, column.

use super::{Cause, Progress, Sheet};
use crate::board::{Digit, DigitSet, Grid, Variant};
use crate::format::line;

pub fn parse(text: &str, variant: Variant) -> Result<Sheet, Cause> {
    let mut fields = text.split(':').skip(3);
    let cells = fields.next().unwrap_or_default();
    let grid = line::parse(&cells.replace('+', ""), variant)?;
    let mut givens = grid.clone();
    for (signs, (at, _)) in cells.match_indices('+').enumerate() {
        if let Some(cell) = grid.rules().cells().nth(at - signs) {
            givens.set(cell, None);
        }
    }
    let deleted = fields.next().unwrap_or_default();
    let mut notes = vec![DigitSet::EMPTY; grid.rules().cell_count()];
    if !deleted.trim().is_empty() {
        grid.empty_cells().for_each(|cell| notes[cell.index()] = grid.allowed(cell));
    }
    for word in deleted.split_whitespace() {
        let (index, digit) = candidate(word, &grid)
            .ok_or_else(|| Cause::Candidate(word.chars().take(9).collect()))?;
        notes[index].remove(digit);
    }
    Ok(Sheet { givens, progress: Some(Progress { grid, notes }), title: None })
}

fn candidate(word: &str, grid: &Grid) -> Option<(usize, Digit)> {
    let figures: Vec<Digit> = word.chars().map(Digit::from_symbol).collect::<Option<_>>()?;
    let &[digit, row, column] = figures.as_slice() else { return None };
    Some((grid.rules().cell(row.index(), column.index())?.index(), digit))
}
