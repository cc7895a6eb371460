//! The codes in which other programs pack a game.

use super::parsed::CellContent;
use super::rules::StatedRules;
use super::{Cause, ParsedPuzzle, SavedPosition, cells, solo};
use crate::board::{Digit, DigitSet, Grid};
use crate::format::line;

const SUDOKU_PAD: [&str; 2] = ["sudokupad.app/", "app.crackingthecryptic.com/"];
/// Other sites whose links name a puzzle that only their server knows.
const SHORT_LINKS: [&str; 6] =
    ["f-puzzles.com/?", "tinyurl.com/", "bit.ly/", "//t.co/", "//is.gd/", "//goo.gl/"];

/// Whether `c` ends a code or a link, in a table, a sentence or markup.
pub fn ends_word(c: char) -> bool {
    c.is_whitespace() || matches!(c, ',' | ';' | '|' | '"' | '\'' | '`' | '<' | '>' | '(' | ')')
}

/// Where the word starts that `text` ends in.
pub fn last_word_start(text: &str) -> usize {
    text.trim_end_matches(|c| !ends_word(c)).len()
}

pub fn is_link(word: &str) -> bool {
    word.contains("://") || word.starts_with("www.")
}

/// A game ID of Solo, alone or after the `#` in a link to its web page.
pub fn solo_id(word: &str, stated: &StatedRules) -> Option<Result<ParsedPuzzle, Cause>> {
    match word.split_once('#').filter(|_| is_link(word)) {
        Some((_, id)) => solo::parse(&id.replace("%3A", ":").replace("%2C", ","), stated),
        None => solo::parse(word, stated),
    }
}

/// Refuses a line that is a link to a puzzle, if the link had no reading.
pub fn unreadable_link(text: &str) -> Option<Cause> {
    let path = |site: &&str| Some(text.split_once(site)?.1).filter(|path| !path.is_empty());
    let site = match SUDOKU_PAD.iter().find_map(path).and_then(|path| path.rsplit("sudoku/").next())
    {
        Some(id) => {
            let id = id.trim_start_matches("?puzzleid=");
            let is_packed =
                id.len() > 40 && ["scl", "ctc", "scf"].iter().any(|f| id.starts_with(f));
            Some(if is_packed { Cause::Drawings } else { Cause::ShortLink })
        }
        None => SHORT_LINKS.iter().find_map(path).map(|_| Cause::ShortLink),
    };
    let is_code = |value: &str| value.len() >= 24 && value.contains(|c: char| c.is_ascii_digit());
    let has_code = is_link(text) && text.split(['=', '&', '#']).skip(1).any(is_code);
    let cause = site.or(has_code.then_some(Cause::Link));
    cause.filter(|_| !text.contains(' '))
}

/// The packed cells of a link to SudokuWiki or Sudoku Exchange.
pub fn link(word: &str, stated: &StatedRules) -> Option<Result<ParsedPuzzle, Cause>> {
    let value =
        |key: &str| word.split(['?', '&', '#']).skip(1).find_map(|part| part.strip_prefix(key));
    let code = value("bd=").unwrap_or(word);
    if let Some(cells) = code.strip_prefix("S9B").filter(|cells| cells.len() > 20) {
        return Some(sudoku_wiki(cells, stated));
    }
    if code != word && code.get(1..3) == Some("9B") {
        return Some(Err(Cause::Unsupported("SudokuWiki's packed variants")));
    }
    let is_short =
        |code: &&str| word.contains("sudokuexchange") && code.contains(char::is_alphabetic);
    value("s=").filter(is_short).map(|code| sudoku_exchange(code, stated))
}

/// Each cell is two figures in base 36.
fn sudoku_wiki(code: &str, stated: &StatedRules) -> Result<ParsedPuzzle, Cause> {
    let cell = |at: usize| sudoku_wiki_cell(u32::from_str_radix(code.get(at..at + 2)?, 36).ok()?);
    ParsedPuzzle::from_contents(&stated.for_side(9)?, (0..code.len()).step_by(2).map(cell))
}

/// The value is 1 to 9 for a given, 9 more for an entry, or else 18 plus the bits of the candidates.
pub fn sudoku_wiki_cell(value: u32) -> Option<CellContent> {
    Some(match value {
        1..=9 => CellContent::Given(Digit::new(value as u8)?),
        10..=18 => CellContent::Entered(Digit::new(value as u8 - 9)?),
        _ => CellContent::Notes(DigitSet::from_bits(value.saturating_sub(18))),
    })
}

/// Each symbol is a number in base 62. Its units are a cell, and its tens count the empty cells after it.
fn sudoku_exchange(code: &str, stated: &StatedRules) -> Result<ParsedPuzzle, Cause> {
    let mut digits = String::new();
    for symbol in code.chars() {
        let value = symbol.to_digit(36).ok_or(Cause::Link)? + 26 * u32::from(symbol.is_lowercase());
        digits += &format!("{}{}", value % 10, "0".repeat(value as usize / 10));
    }
    let cells: Vec<_> = cells::characters(&digits).collect();
    if cells.len() == 81 { cells::parse(&cells, stated) } else { Err(Cause::Link) }
}

/// A game of Open Sudoku: a version, then fields for each cell that each end in `|`. They are the
/// digit, one set of notes or from version 4 two, from version 5 the solution, and "editable".
pub fn open_sudoku(text: &str, stated: &StatedRules) -> Option<Result<ParsedPuzzle, Cause>> {
    let text = text.trim_start().strip_prefix("version:").filter(|text| text.contains('|'))?;
    let (version, cells) = text.trim().split_once(char::is_whitespace)?;
    let fields: Vec<_> =
        cells.split('|').map(str::trim).filter(|field| !field.is_empty()).collect();
    let (width, sets) = match version {
        "1" | "2" | "3" => (3, 1),
        _ => ((fields.len() / 81).clamp(4, 5), 2),
    };
    let notes = |text: &str| match version {
        "1" => Some(text.chars().filter_map(Digit::from_symbol).collect::<DigitSet>().bits()),
        _ => text.parse::<u32>().ok().filter(|&bits| bits < 1 << 9),
    };
    let cell = |fields: &[&str]| {
        let bits =
            fields.get(1..=sets)?.iter().try_fold(0, |bits, set| Some(bits | notes(set)?))?;
        match (fields[0].parse().ok()?, *fields.get(width - 1)?) {
            (0, _) => Some(CellContent::Notes(DigitSet::from_bits(bits))),
            (value, "0") => Digit::new(value).map(CellContent::Given),
            (value, "1") => Digit::new(value).map(CellContent::Entered),
            _ => None,
        }
    };
    let game = |rules| ParsedPuzzle::from_contents(&rules, fields.chunks(width).map(cell));
    Some(stated.for_side(9).and_then(game))
}

/// HoDoKu's library line: `:technique:digits:cells:deleted candidates:…`. In the cells a `+` stands
/// before each entered digit. A candidate is written as digit, row and column.
pub fn hodoku(text: &str, stated: &StatedRules) -> Option<Result<ParsedPuzzle, Cause>> {
    let mut fields = text.strip_prefix(':')?.split(':').skip(2);
    Some(hodoku_game(fields.next()?, fields.next().unwrap_or_default(), stated))
}

fn hodoku_game(cells: &str, deleted: &str, stated: &StatedRules) -> Result<ParsedPuzzle, Cause> {
    let plain = line::parse(&cells.replace('+', ""), stated.variant)?;
    let grid = Grid::from_digits(stated.for_side(plain.rules().side())?, plain.digits().to_vec());
    let grid = grid.ok_or(Cause::SavedCell)?;
    let mut givens = grid.clone();
    for (signs, (at, _)) in cells.match_indices('+').enumerate() {
        if let Some(cell) = grid.rules().cells().nth(at - signs) {
            givens.set(cell, None);
        }
    }
    let mut notes = vec![DigitSet::EMPTY; grid.rules().cell_count()];
    if !deleted.trim().is_empty() {
        grid.empty_cells().for_each(|cell| notes[cell.index()] = grid.allowed(cell));
    }
    for word in deleted.split_whitespace() {
        let refused = || Cause::Candidate(word.chars().take(9).collect());
        let (index, digit) = candidate(word, &grid).ok_or_else(refused)?;
        notes[index].remove(digit);
    }
    Ok(ParsedPuzzle { saved_position: Some(SavedPosition { grid, notes }), ..givens.into() })
}

fn candidate(word: &str, grid: &Grid) -> Option<(usize, Digit)> {
    let figures: Vec<Digit> = word.chars().map(Digit::from_symbol).collect::<Option<_>>()?;
    let &[digit, row, column] = figures.as_slice() else { return None };
    Some((grid.rules().cell(row.index(), column.index())?.index(), digit))
}
