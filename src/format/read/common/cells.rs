//! Reads the texts of a board's cells: marks for empty, alphabets and candidates.
//!
//! Besides the usual marks for empty, any symbol counts as one if it is the only such mark and
//! occurs often enough to fill a row. Otherwise it is a lost digit, and is reported. Full-width
//! digits count as digits.
//!
//! A 16×16 uses `A`-`P` if it has no `1`-`9` and some letter lies beyond `G`. It uses `0`-`F` if
//! `0` stands beside another mark for empty, or 16 times in a grid without `G`. Otherwise it uses
//! `1`-`G`. The other large boards are told in the same way.

use super::error::{Cause, excerpt};
use super::parsed::{CellContent, ParsedPuzzle};
use super::regions;
use super::stated::{Sign, Statement};
use crate::board::{Digit, DigitSet, Grid, Rules, RulesError, Shape, Variant};
use crate::format::{ParseError, line};
use crate::sort;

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

/// The cells of a word: its characters, or two figures for each cell of a board or of a large row.
pub fn packed(word: &str) -> Vec<&str> {
    let fits = |&side: &usize| [side * side, side].contains(&(word.len() / 2)) && word.len() > 18;
    let side = [9, 12, 16, 25].into_iter().find(fits).filter(|_| word.contains(char::is_numeric));
    let in_pairs = side.and_then(|side| {
        let is_pair = |pair: &&str| *pair == ".." || pair.parse().is_ok_and(|n: usize| n <= side);
        (0..word.len()).step_by(2).map(|at| word.get(at..at + 2).filter(is_pair)).collect()
    });
    in_pairs.unwrap_or_else(|| characters(word).collect())
}

/// The board with boxes and no other rule.
pub fn classic(side: usize) -> Result<Rules, Cause> {
    Ok(Shape::new(side, Variant::Classic).and_then(Rules::new)?)
}

/// The board whose cells lie in the regions with these numbers: a jigsaw, unless they are boxes.
pub fn board_of_regions(numbers: &[u32]) -> Result<Rules, RulesError> {
    let side = Shape::irregular(numbers.len().isqrt())?.size();
    // A number that no region of any board has still makes a region, of the wrong size.
    let label = |&number: &u32| char::from_digit(number, 36).unwrap_or('?');
    let jigsaw = Rules::jigsaw(&numbers.iter().map(label).collect::<String>())?;
    let boxed = classic(side).ok().filter(|boxed| boxed.regions().eq(jigsaw.regions()));
    Ok(boxed.unwrap_or(jigsaw))
}

/// Every board of grids that overlap.
pub fn overlapping_boards() -> impl Iterator<Item = Rules> {
    let shapes = Variant::ALL.iter().flat_map(|&variant| Shape::new(variant.sizes()[0], variant));
    shapes.filter(|shape| shape.has_overlaps()).flat_map(Rules::new)
}

/// The puzzle that `cells` spell in reading order, on the plainest board that has as many.
pub fn parse(cells: &[&str]) -> Result<ParsedPuzzle, Cause> {
    let (count, side) = (cells.len(), cells.len().isqrt());
    // No square board has nearly as many cells as one with overlaps, so a near miss is damage.
    let is_meant = |board: &Rules| {
        [board.cell_count(), board.side().pow(2)].iter().any(|n| n.abs_diff(count) <= board.side())
    };
    if let Some(board) = overlapping_boards().find(is_meant) {
        return parse_overlapping(cells, board);
    }
    if let Some(labels) = regions::of(cells) {
        let empty = ParsedPuzzle::from(Grid::empty(Rules::jigsaw(&labels)?));
        return Ok(empty.stating(Statement::Regions(labels.into())).stating(Statement::OnlyMarks));
    }
    match (count, classic(side)) {
        (729, _) => candidate_string(cells, &Rules::classic()),
        (_, Ok(rules)) if side * side == count => parse_on(cells, rules),
        _ => parse_without_boxes(cells).ok_or(ParseError::Length(count).into()),
    }
}

fn parse_without_boxes(cells: &[&str]) -> Option<ParsedPuzzle> {
    let rules = Rules::without_blocks(cells.len().isqrt())
        .ok()
        .filter(|it| it.cell_count() == cells.len())?;
    Some(parse_on(cells, rules).ok()?.stating(Statement::NoBoxes))
}

/// The puzzle of the board's cells, or of all places of the square around it.
fn parse_overlapping(cells: &[&str], board: Rules) -> Result<ParsedPuzzle, Cause> {
    let side = board.side();
    if cells.len() == board.cell_count() {
        return parse_on(cells, board);
    }
    if cells.len() != side * side {
        return Err(line::wrong_count(&board, cells.len()).into());
    }
    let mut own = Vec::new();
    for (at, &text) in cells.iter().enumerate() {
        let (row, column) = (at / side, at % side);
        if board.cell(row, column).is_some() {
            own.push(text);
        } else if number(text) > Some(0) {
            return Err(Cause::InGap { row: row + 1, column: column + 1, text: excerpt(text) });
        }
    }
    parse_on(&own, board)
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
        return Ok(parsed.stating(Sign::Candidates));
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
    let mut parsed = ParsedPuzzle::from(grid);
    second_blank(cells, &parsed.givens).into_iter().for_each(|sign| parsed.stated.add(sign));
    Ok(parsed)
}

/// A second mark for empty cells may show a rule, as `_` shows the diagonals in Solo's text.
fn second_blank(cells: &[&str], grid: &Grid) -> Option<Sign> {
    // People mix dots, zeros and empty fields without meaning anything.
    let mark = |at: usize| if matches!(cells[at], "0" | "00" | "") { "." } else { cells[at] };
    let empty = || grid.empty_cells().map(|cell| cell.index());
    let first = mark(empty().next()?);
    let second = empty().map(mark).find(|&other| other != first)?;
    let side = grid.rules().side();
    let is_on_diagonal = |at: usize| at / side == at % side || at / side + at % side + 1 == side;
    let sorts_diagonals = |on: &str| empty().all(|at| (mark(at) == on) == is_on_diagonal(at));
    Some(match sorts_diagonals(first) || sorts_diagonals(second) {
        true => Sign::Mention(Variant::Diagonal.name().into()),
        false => {
            Sign::Unread(format!("the two marks {first:?} and {second:?} for empty cells").into())
        }
    })
}

/// How many digits repeat an earlier one of their row. No rule changes that.
pub fn repeats(grid: &Grid) -> usize {
    if grid.rules().shape().has_overlaps() {
        return grid.conflicts().len() / 2;
    }
    let in_row = |row: &[Option<Digit>]| {
        let digits = row.iter().flatten().copied();
        digits.clone().count() - digits.collect::<DigitSet>().len()
    };
    grid.digits().chunks(grid.rules().side()).map(in_row).sum()
}

/// Whether the grid repeats so many digits that it is some other table of numbers.
pub fn is_table(grid: &Grid) -> bool {
    repeats(grid) > grid.rules().size() * 3 / 2
}

/// Like `parse`, for separate numbers. They are refused if they look like triples of row, column
/// and digit.
pub fn parse_numbers(cells: &[&str]) -> Result<ParsedPuzzle, Cause> {
    let found = parse(cells);
    let triples = || cells.chunks(3);
    let are_triples = cells.len().is_multiple_of(3)
        && cells.iter().all(|cell| cell.len() == 1 && number(cell).is_some())
        && triples().all(|triple| triple[2] != "0")
        && sort::distinct(triples().map(|triple| &triple[..2]).collect()).len() * 3 == cells.len();
    let is_sound = |parsed: &ParsedPuzzle| repeats(&parsed.givens) * 16 < cells.len();
    if are_triples && !found.as_ref().is_ok_and(is_sound) { Err(Cause::Coordinates) } else { found }
}

/// A symbol such as `O`, `?` or `+` marks the empty cells if it is no digit of the board, stands at
/// least `least` times, and no usual mark stands beside it. Otherwise it is a digit that was lost.
pub fn unusual_blank<'a>(cells: &[&'a str], digit_count: usize, least: usize) -> Option<&'a str> {
    if cells.iter().any(|&cell| is_blank(cell) || (cell == "0" && digit_count <= 9)) {
        return None;
    }
    let has_numbers = digit_count <= 9 || cells.iter().any(|cell| number(cell) > Some(0));
    let is_decimal = cells.iter().any(|cell| number(cell) > Some(9));
    let is_foreign = |cell: &&str| match symbol_value(cell) {
        Some(value) => {
            cell.starts_with(char::is_alphabetic)
                && has_numbers
                && (value > digit_count || is_decimal)
        }
        None => !cell.contains(|c: char| c.is_ascii_digit()),
    };
    let mut foreign: Vec<_> = cells.iter().copied().filter(is_foreign).collect();
    sort::ascending(&mut foreign);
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
    Ok(ParsedPuzzle::from_contents(rules, places.chunks(9).map(cell))?.stating(Sign::Candidates))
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
        return Some(CellContent::EMPTY);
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
