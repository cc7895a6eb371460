//! The texts of a board's cells to a sheet: marks for empty, alphabets and candidates.

use super::error::{Cause, excerpt};
use super::sheet::{Mark, Sheet};
use crate::board::{Digit, DigitSet, Grid, Rules, Shape, Variant};
use crate::format::{ParseError, line};

/// What is known of the rules before the cells are read.
#[derive(Clone)]
pub struct Setting {
    pub variant: Variant,
    pub regions: Option<String>,
}

impl From<Variant> for Setting {
    fn from(variant: Variant) -> Self {
        Self { variant, regions: None }
    }
}

impl Setting {
    pub fn rules(&self, size: usize) -> Result<Rules, ParseError> {
        match &self.regions {
            Some(regions) => line::jigsaw(regions, size * size),
            None => Ok(Rules::new(Shape::new(size, self.variant)?)?),
        }
    }

    pub fn sizes(&self) -> &'static [usize] {
        if self.regions.is_some() { Variant::Jigsaw } else { Variant::Classic }.sizes()
    }
}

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
        let value: f64 = text
            .parse()
            .ok()
            .filter(|_| exponent.starts_with('+') && !mantissa.starts_with('-'))?;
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
        || mark(text).is_some()
}

/// Every character as a cell.
pub fn characters(text: &str) -> impl Iterator<Item = &str> {
    text.split_inclusive(|_| true)
}

/// The sheet that `cells` spell in reading order.
pub fn sheet(cells: &[&str], setting: &Setting) -> Result<Sheet, Cause> {
    let size = cells.len().isqrt();
    if size * size != cells.len() || size == 0 {
        return Err(ParseError::Length(cells.len()).into());
    }
    let rules = setting.rules(size)?;
    if has_question_blanks(cells, size) {
        let dotted = cells.iter().map(|&cell| if cell == "?" { "." } else { cell });
        return sheet(&dotted.collect::<Vec<_>>(), setting);
    }
    // One cell of two digits is more likely a slip than a note.
    let marked = || cells.iter().filter(|cell| cell.len() > 1 && mark(cell).is_some());
    if size == 9 && (marked().count() > 1 || marked().any(|cell| cell.starts_with('u'))) {
        let marks: Option<Vec<Mark>> = cells.iter().map(|cell| mark(cell)).collect();
        let empty = Grid::empty(rules.clone());
        if let Some(sheet) = marks.and_then(|marks| Sheet::from_marks(&empty, &marks)) {
            return Ok(sheet);
        }
    }
    let alphabet = Alphabet::of(cells, size)?;
    let mut grid = Grid::empty(rules.clone());
    for (cell, text) in rules.cells().zip(cells) {
        let Some(value) = alphabet.value(text, size).filter(|&value| value <= size) else {
            let (row, column) = (rules.row(cell) + 1, rules.column(cell) + 1);
            return Err(Cause::Cell { row, column, text: excerpt(text) });
        };
        grid.set(cell, Digit::new(value as u8));
    }
    Ok(grid.into())
}

/// Beside another mark for empty, or once in a while, a `?` is a digit that was lost.
fn has_question_blanks(cells: &[&str], size: usize) -> bool {
    cells.iter().filter(|&&cell| cell == "?").count() >= size
        && !cells.iter().any(|&cell| is_blank(cell) || (cell == "0" && size <= 9))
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
fn mark(text: &str) -> Option<Mark> {
    if text == "0" {
        return Some(Mark::Notes(DigitSet::EMPTY));
    }
    let entered = text.strip_prefix(['u', '+']);
    let figures = entered.unwrap_or(text);
    let digits: DigitSet = figures.chars().map(small_digit).collect::<Option<_>>()?;
    match (digits.single(), entered) {
        _ if digits.len() != figures.len() || digits.is_empty() => None,
        (Some(digit), Some(_)) => Some(Mark::Entered(digit)),
        (Some(digit), None) => Some(Mark::Given(digit)),
        (None, Some(_)) => None,
        (None, None) => Some(Mark::Notes(digits)),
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
    fn of(cells: &[&str], size: usize) -> Result<Self, Cause> {
        if size <= 9 {
            return Ok(Self::FromOne);
        }
        let values = || cells.iter().filter(|cell| !is_blank(cell)).filter_map(|cell| figure(cell));
        if values().all(|value| !(1..=9).contains(&value)) && values().any(|value| value > size) {
            return Ok(Self::FromA);
        }
        let zeros = values().filter(|&value| value == 0).count();
        let has_blanks = cells.iter().any(|cell| is_blank(cell));
        match cells.iter().find(|cell| figure(cell) == Some(size)) {
            Some(top) if zeros > 0 && has_blanks => Err(Cause::Alphabet(excerpt(top))),
            None if zeros > 0 && (has_blanks || zeros == size) => Ok(Self::FromZero),
            _ => Ok(Self::FromOne),
        }
    }

    /// The digit's value, or 0 for an empty cell.
    fn value(self, text: &str, size: usize) -> Option<usize> {
        let x_is_digit = matches!(self, Self::FromA) && size == 25;
        if is_blank(text) && !(x_is_digit && text.eq_ignore_ascii_case("x")) {
            return Some(0);
        }
        let figure = figure(text)?;
        Some(match self {
            Self::FromOne => figure,
            Self::FromZero => figure.saturating_add(1),
            Self::FromA => figure.saturating_sub(9),
        })
    }
}

/// A decimal number, or a letter with `A` as 10.
pub fn figure(text: &str) -> Option<usize> {
    match *text.as_bytes() {
        [symbol] => char::from(symbol).to_digit(36).map(|value| value as usize),
        _ => number(text),
    }
}
