//! Lines and strings that carry constraints: in the line format, in a killer string or in a link.
//!
//! These are full of signs and numbers that would mislead the other readings, so they are cut out
//! of a line before anything else looks at it.

use std::ops::Range;

use super::choose::Reading;
use super::codes::{self, ends_word};
use super::rules::{self, StatedRules};
use super::{Cause, ParsedPuzzle, fpuzzles, killer, solo, words};
use crate::board::{Arrangement, ConstraintKind};
use crate::format::row_and_column;

/// The fewest cells of a board.
pub const FEWEST_CELLS: usize = 16;

/// Whether `text` carries constraints.
pub fn is_in(text: &str) -> bool {
    killer_start(text).is_some()
        || fpuzzles::locate(text).is_some()
        || sudoku_wiki_code(text).is_some()
        || lists(text).next().is_some()
        || lacks_plus(text)
}

/// Whether `text` is constraints in the line format and nothing else.
pub fn is_list(text: &str) -> bool {
    text.starts_with('+') && text.split_whitespace().all(starts_list)
}

/// The puzzle of `text`, if it carries constraints.
pub fn read(text: &str, stated: &StatedRules) -> Option<Reading> {
    match code(text, stated) {
        Some((place, parsed)) => {
            let rest = format!("{} {}", &text[..place.start], &text[place.end..]);
            Some(beside(parsed, rest.trim(), stated))
        }
        None => in_line_format(text, stated),
    }
}

/// The first of another program's codes in `text`, and its puzzle.
fn code(text: &str, stated: &StatedRules) -> Option<(Range<usize>, Result<ParsedPuzzle, Cause>)> {
    if let Some(start) = killer_start(text) {
        let rest = &text[start..];
        let (length, parsed) = match killer::jsudoku_header(rest) {
            Some(header) => {
                let code = with_commas(rest, 0);
                (code.len(), killer::jsudoku(&code[..header], &code[header..], stated))
            }
            None => {
                let jigsaw = rest.split(':').next().is_some_and(|flags| flags.contains('j'));
                let code = with_commas(rest, 2 + usize::from(jigsaw));
                (code.len(), solo::parse(code, stated)?)
            }
        };
        // A Solo game may be the end of a link.
        let word = codes::last_word_start(&text[..start]);
        let first = if codes::is_link(&text[word..start]) { word } else { start };
        return Some((first..start + length, parsed));
    }
    if let Some((word, start)) = sudoku_wiki_code(text) {
        let rest = with_commas(&text[start..], 0);
        let is_whole = rest.starts_with("L9B") || rest.contains('%');
        let rest = with_commas(&text[start..], usize::from(!is_whole));
        let code = rest.split(['&', '#']).next().unwrap_or(rest);
        return Some((word..start + rest.len(), killer::sudoku_wiki(code, stated)));
    }
    fpuzzles::find(text)
}

/// The word that `text` starts with, which may hold up to `commas` commas.
fn with_commas(text: &str, mut commas: usize) -> &str {
    let ends = |c| match c {
        ',' if commas > 0 => {
            commas -= 1;
            false
        }
        _ => ends_word(c),
    };
    &text[..text.find(ends).unwrap_or(text.len())]
}

/// Where a killer of JSudoku or Solo starts.
fn killer_start(text: &str) -> Option<usize> {
    memchr::memchr(b'k', text.as_bytes())?;
    memchr::memchr_iter(b':', text.as_bytes()).find_map(|colon| {
        let start = text[..colon].trim_end_matches(|c: char| c.is_ascii_alphanumeric()).len();
        let is_killer = killer::jsudoku_header(&text[start..]).is_some()
            || solo::is_killer(&text[start..colon], &text[colon + 1..]);
        is_killer.then_some(start)
    })
}

/// Where a link to a killer of SudokuWiki starts, and where its cells do.
fn sudoku_wiki_code(text: &str) -> Option<(usize, usize)> {
    let start = text.find("bd=")? + 3;
    let word = codes::last_word_start(&text[..start]);
    let is_killer = text[start..].starts_with("L9B")
        || text[word..start].to_ascii_lowercase().contains("killersudoku.");
    is_killer.then_some((word, start))
}

/// The reading of a code, given the `rest` of its line: a title, a solution, or too much.
fn beside(parsed: Result<ParsedPuzzle, Cause>, rest: &str, stated: &StatedRules) -> Reading {
    let cells = parsed.as_ref().map_or(0, |parsed| parsed.givens.digits().len());
    let mut reading = Reading::new(cells.max(81), parsed);
    if rest.is_empty() || reading.parsed.is_err() {
        return reading;
    }
    let is_other = |other: Reading| match (&reading.parsed, &other.parsed) {
        (Ok(own), Ok(ParsedPuzzle { givens, .. })) => {
            !givens.is_full() && givens.digits() != own.givens.digits()
        }
        _ => false,
    };
    if is_in(rest) || words::in_plain_line(rest, stated).is_some_and(is_other) {
        reading.parsed = Err(Cause::Several);
    }
    let mut fields = rest.split([',', ';', '\t', '|']);
    let label = fields.find(|field| field.contains(char::is_alphabetic)).unwrap_or_default();
    reading.offer_title(label.trim_matches(|c| " :#=-\"<>[]()".contains(c)));
    reading
}

/// Takes the constraints out of `text`, and reads the rest under them.
fn in_line_format(text: &str, stated: &StatedRules) -> Option<Reading> {
    let (mut rest, mut end) = (String::new(), 0);
    let (mut after_cells, mut apart) = (None, String::new());
    for list in lists(text) {
        let before = &text[end..list.start];
        if before.ends_with(ends_word) || before.is_empty() {
            apart += &text[list.clone()];
        } else if *after_cells.get_or_insert(&text[list.clone()]) != &text[list.clone()] {
            return Some(Reading::new(81, Err(Cause::Several)));
        }
        rest += before;
        end = list.end;
    }
    if end == 0 && !lacks_plus(text) {
        return None;
    }
    rest += &text[end..];
    // A cell that is left over was meant for a constraint, which would be wrong without it.
    if let Some(name) = rest.split(|c: char| !c.is_ascii_alphanumeric()).find(|w| is_cell_name(w)) {
        return Some(Reading::new(81, Err(Cause::LooseCell(super::error::excerpt(name)))));
    }
    let mut stated = stated.clone();
    stated.add_constraints(&[after_cells.unwrap_or_default(), &apart].concat());
    // A rule without cells is a plain word once it has lost its `+`.
    let is_rule = |word: &&str| {
        word.parse().is_ok_and(|kind: ConstraintKind| kind.arrangement() == Arrangement::Everywhere)
    };
    rest.split(ends_word).filter(is_rule).for_each(|word| stated.add_name(word));
    let reading = words::in_plain_line(&rest, &stated);
    Some(reading.unwrap_or_else(|| Reading::new(81, Err(Cause::LooseConstraints))))
}

/// Where lists of constraints stand in `text`. Each runs to the end of its word.
fn lists(text: &str) -> impl Iterator<Item = Range<usize>> {
    let mut from = 0;
    std::iter::from_fn(move || {
        let mut pluses = memchr::memchr_iter(b'+', &text.as_bytes()[from..]).map(|at| from + at);
        let start = pluses.find(|&at| opens_list(&text[..at], &text[at..]))?;
        let length = text[start..].find(|c| ends_word(c) || c == '#');
        from = length.map_or(text.len(), |length| start + length);
        Some(start..from)
    })
}

/// Whether the `+` that `text` starts with opens constraints. It may also be an empty cell, join
/// the names of two variants, or stand for a space in a link.
fn opens_list(before: &str, text: &str) -> bool {
    let is_cell = |byte: &u8| byte.is_ascii_alphanumeric() || b"._*-".contains(byte);
    let cells = before.bytes().rev().take(FEWEST_CELLS).take_while(is_cell);
    let has_cells = cells.clone().count() == FEWEST_CELLS
        && cells.filter(|byte| !byte.is_ascii_lowercase()).count() > FEWEST_CELLS / 2;
    let name = name_of(text);
    let is_word =
        (name.len() > 2 && name.contains(char::is_lowercase)) || matches!(text, "+x" | "+v");
    let is_inside_word = before.ends_with(|c: char| c.is_alphabetic() || c == '+');
    (has_cells && is_word) || ((has_cells || !is_inside_word) && starts_list(text))
}

/// Whether `text` starts with a `+` and what can only be a constraint, if perhaps a misspelt one.
fn starts_list(text: &str) -> bool {
    let name = name_of(text);
    let after = text.get(1 + name.len()..).unwrap_or_default();
    let cells = after.trim_start_matches(|c: char| c.is_ascii_digit() || "=.".contains(c));
    let first_cell = cells
        .strip_prefix(':')
        .and_then(|cells| cells.split(|c: char| !c.is_ascii_alphanumeric()).next());
    text.starts_with('+')
        && name.starts_with(char::is_alphabetic)
        && (first_cell.is_some_and(is_cell_name)
            || (name.len() > 1 && (is_kind(name) || rules::is_rule_name(name))))
}

/// Whether `text` has a word such as `cage=3:r1c1-r1c2`, whose `+` is lost.
pub fn lacks_plus(text: &str) -> bool {
    let is_constraint = |word: &str| {
        word.contains(":r")
            && word.split(['=', ':']).next().is_some_and(is_kind)
            && starts_list(&format!("+{word}"))
    };
    text.contains(":r") && text.split(ends_word).any(is_constraint)
}

fn is_kind(name: &str) -> bool {
    name.parse::<ConstraintKind>().is_ok()
}

/// The name after the `+` that `text` starts with.
fn name_of(text: &str) -> &str {
    let text = text.strip_prefix('+').unwrap_or_default();
    &text[..text.find(|c: char| !c.is_ascii_alphabetic() && c != '-').unwrap_or(text.len())]
}

fn is_cell_name(word: &str) -> bool {
    row_and_column::<u8>(word).is_some()
}
