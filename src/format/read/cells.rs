//! Reads the texts of a board's cells: marks for empty, alphabets and candidates.

use std::collections::BTreeSet;

use super::error::{Cause, excerpt};
use super::overlap;
use super::parsed::{CellContent, ParsedPuzzle};
use super::rules::StatedRules;
use crate::board::{Digit, DigitSet, Grid, Rules};
use crate::format::ParseError;

pub fn is_blank_mark(c: char) -> bool {
    matches!(c, '.' | '_' | '-' | '*' | 'x' | 'X' | '·' | '•' | '□' | '–' | '—' | '・')
}

/// Whether `c` can be a cell of a board of up to 9×9.
pub fn is_plain(c: char) -> bool {
    c.is_ascii_digit() || is_blank_mark(c)
}

/// Whether `text` marks an empty cell. A 0 may be a digit, which only the whole grid can tell.
pub fn is_blank(text: &str) -> bool {
    matches!(text, "-1" | "-1.0" | "null" | "None" | "nil" | "NaN" | "nan" | "NA" | "&nbsp;")
        || (text.chars().all(is_blank_mark) && text.chars().count() <= 2)
}

/// A whole number, also as floating-point arrays print it.
pub fn number(text: &str) -> Option<usize> {
    if let Some((mantissa, exponent)) = text.split_once(['e', 'E']) {
        let is_natural = exponent.starts_with('+') && !mantissa.starts_with('-');
        let value: f64 = text.parse().ok().filter(|_| is_natural)?;
        return (value.fract() == 0.0).then_some(value as usize);
    }
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    let is_whole = whole.bytes().all(|b| b.is_ascii_digit()) && fraction.bytes().all(|b| b == b'0');
    whole.parse().ok().filter(|_| is_whole)
}

/// Whether `text` is one cell's digit, mark for empty, or candidates.
pub fn is_cell(text: &str) -> bool {
    is_blank(text)
        || text == "?"
        || number(text).is_some_and(|value| value < 100)
        || candidate_cell(text).is_some()
}

/// Every character as a cell.
pub fn characters(text: &str) -> impl Iterator<Item = &str> {
    text.split_inclusive(|_| true)
}

/// The puzzle that `cells` spell in reading order.
pub fn parse(cells: &[&str], stated: &StatedRules) -> Result<ParsedPuzzle, Cause> {
    let side = cells.len().isqrt();
    // No square board has nearly as many cells as one with overlaps, so a near miss is damage.
    let is_meant = |board: &Rules| {
        board.shape().variant() == stated.variant
            || cells.len().abs_diff(board.cell_count()) <= board.side()
            || cells.len().abs_diff(board.side().pow(2)) <= board.side()
    };
    if let Some(board) = overlap::boards().find(is_meant) {
        return overlap::parse(cells, &board, stated);
    }
    match cells.len() {
        729 => return candidate_string(cells, &stated.for_side(9)?),
        count if side * side != count || side == 0 => return Err(ParseError::Length(count).into()),
        _ => {}
    }
    parse_on(cells, stated.for_side(side)?)
}

/// The puzzle that `cells` spell on a board that has as many.
pub fn parse_on(cells: &[&str], rules: Rules) -> Result<ParsedPuzzle, Cause> {
    let (side, digit_count) = (rules.side(), rules.digit_count());
    if let Some(blank) = unusual_blank(cells, digit_count, side) {
        return parse_on(&dotted(cells, blank), rules);
    }
    // One cell of two digits is more likely a slip than a note.
    let noted = || cells.iter().filter(|cell| cell.len() > 1 && candidate_cell(cell).is_some());
    if side == 9
        && (noted().count() > 1 || noted().any(|cell| cell.starts_with('u')))
        && let Ok(parsed) =
            ParsedPuzzle::from_contents(&rules, cells.iter().map(|cell| candidate_cell(cell)))
    {
        return Ok(parsed);
    }
    let alphabet = Alphabet::of(cells, digit_count)?;
    let mut grid = Grid::empty(rules.clone());
    for (cell, text) in rules.cells().zip(cells) {
        let Some(value) = alphabet.value(text, digit_count).filter(|&value| value <= digit_count)
        else {
            let (row, column) = (rules.row(cell) + 1, rules.column(cell) + 1);
            return Err(Cause::Cell { row, column, text: excerpt(text) });
        };
        grid.set(cell, Digit::new(value as u8));
    }
    Ok(grid.into())
}

/// Like `parse`, for separate numbers. They are refused if they look like triples of row, column
/// and digit.
pub fn parse_numbers(cells: &[&str], stated: &StatedRules) -> Result<ParsedPuzzle, Cause> {
    let found = parse(cells, stated);
    let triples = || cells.chunks(3);
    let are_triples = cells.len().is_multiple_of(3)
        && cells.iter().all(|cell| cell.len() == 1 && number(cell).is_some())
        && triples().all(|triple| triple[2] != "0")
        && triples().map(|triple| &triple[..2]).collect::<BTreeSet<_>>().len() * 3 == cells.len();
    let is_sound = |parsed: &ParsedPuzzle| parsed.givens.conflicts().len() * 4 < cells.len();
    if are_triples && !found.as_ref().is_ok_and(is_sound) { Err(Cause::Coordinates) } else { found }
}

/// A symbol such as `O`, `?` or `+` marks the empty cells if it is no digit of the board, stands at
/// least `least` times, and no usual mark stands beside it. Otherwise it is a digit that was lost.
pub fn unusual_blank<'a>(cells: &[&'a str], digit_count: usize, least: usize) -> Option<&'a str> {
    if cells.iter().any(|&cell| is_blank(cell) || (cell == "0" && digit_count <= 9)) {
        return None;
    }
    let has_numbers = digit_count <= 9 || cells.iter().any(|cell| number(cell) > Some(0));
    let is_foreign = |cell: &&str| match symbol_value(cell) {
        Some(value) => cell.starts_with(char::is_alphabetic) && has_numbers && value > digit_count,
        None => !cell.contains(|c: char| c.is_ascii_digit()),
    };
    let mut foreign: Vec<_> = cells.iter().copied().filter(is_foreign).collect();
    foreign.sort_unstable();
    let commonest = foreign.chunk_by(|a, b| a == b).max_by_key(|same| same.len())?;
    (commonest.len() >= least).then_some(commonest[0])
}

/// The cells with a dot in place of each `blank`.
pub fn dotted<'a>(cells: &[&'a str], blank: &str) -> Vec<&'a str> {
    cells.iter().map(|&cell| if cell == blank { "." } else { cell }).collect()
}

/// Reads nine places for each cell. Each holds its candidate's digit, a 1, or a mark for empty.
fn candidate_string(places: &[&str], rules: &Rules) -> Result<ParsedPuzzle, Cause> {
    let cell = |places: &[&str]| {
        let mut digits = String::new();
        for (digit, &place) in characters("123456789").zip(places) {
            if place != "0" && !is_blank(place) {
                digits += (place == digit || place == "1").then_some(digit)?;
            }
        }
        candidate_cell(&digits)
    };
    ParsedPuzzle::from_contents(rules, places.chunks(9).map(cell))
}

/// A row of an `.sdk` file's `[PencilMarks]`: nine sets of digits between commas.
pub fn pencil_marks(text: &str) -> Option<[DigitSet; 9]> {
    let set = |field: &str| field.trim().chars().map(small_digit).collect::<Option<DigitSet>>();
    text.split(',').map(set).collect::<Option<Vec<_>>>()?.try_into().ok()
}

fn small_digit(symbol: char) -> Option<Digit> {
    Digit::from_symbol(symbol).filter(|digit| digit.value() <= 9)
}

/// A cell of a candidate grid. SudoCue puts a `u` before the player's digits.
pub fn candidate_cell(text: &str) -> Option<CellContent> {
    if text == "0" {
        return Some(CellContent::Notes(DigitSet::EMPTY));
    }
    let entered = text.strip_prefix(['u', '+']);
    let figures = entered.unwrap_or(text);
    // In `12-3` and `12+3` the sign points at a candidate.
    let halves = figures.split_once(['-', '+']).filter(|(a, b)| !a.is_empty() && !b.is_empty());
    let (before, after) = halves.unwrap_or((figures, ""));
    let digits: DigitSet =
        before.chars().chain(after.chars()).map(small_digit).collect::<Option<_>>()?;
    match (digits.single(), entered) {
        _ if digits.len() != before.len() + after.len() || digits.is_empty() => None,
        (Some(digit), Some(_)) => Some(CellContent::Entered(digit)),
        (Some(digit), None) => Some(CellContent::Given(digit)),
        (None, Some(_)) => None,
        (None, None) => Some(CellContent::Notes(digits)),
    }
}

#[derive(Clone, Copy)]
enum Alphabet {
    /// `1`-`9`, then letters or decimal numbers.
    FromOne,
    /// The same from `0`, as in Hexadoku.
    FromZero,
    /// Letters alone.
    FromA,
}

impl Alphabet {
    fn of(cells: &[&str], digit_count: usize) -> Result<Self, Cause> {
        if digit_count <= 9 {
            return Ok(Self::FromOne);
        }
        let values =
            || cells.iter().filter(|cell| !is_blank(cell)).filter_map(|cell| symbol_value(cell));
        if values().all(|value| !(1..=9).contains(&value))
            && values().any(|value| value > digit_count)
        {
            return Ok(Self::FromA);
        }
        let zeros = values().filter(|&value| value == 0).count();
        let has_blanks = cells.iter().any(|cell| is_blank(cell));
        match cells.iter().find(|cell| symbol_value(cell) == Some(digit_count)) {
            Some(top) if zeros > 0 && has_blanks => Err(Cause::Alphabet(excerpt(top))),
            None if zeros > 0 && (has_blanks || zeros == digit_count) => Ok(Self::FromZero),
            _ => Ok(Self::FromOne),
        }
    }

    /// The digit's value, or 0 for an empty cell.
    fn value(self, text: &str, digit_count: usize) -> Option<usize> {
        let x_is_digit = matches!(self, Self::FromA) && digit_count == 25;
        if is_blank(text) && !(x_is_digit && text.eq_ignore_ascii_case("x")) {
            return Some(0);
        }
        let symbol_value = symbol_value(text)?;
        Some(match self {
            Self::FromOne => symbol_value,
            Self::FromZero => symbol_value.saturating_add(1),
            Self::FromA => symbol_value.saturating_sub(9),
        })
    }
}

/// A decimal number, or a letter with `A` as 10.
pub fn symbol_value(text: &str) -> Option<usize> {
    match *text.as_bytes() {
        [symbol] => char::from(symbol).to_digit(36).map(|value| value as usize),
        _ => number(text),
    }
}
