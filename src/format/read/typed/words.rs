//! The readings of one line or one string, which may hold much else beside a puzzle.
//!
//! Cells may be spaced, grouped by row with any one sign between the rows, or written with two
//! figures each. A line with two different puzzles is refused, unless a header names their columns.
//! So are cells that a spreadsheet has rounded to a number, such as `4.3E+78`.

use super::row::{self, GridRow};
use super::{choose, fields, grids, labels, prose};
use crate::board::{Arrangement, ConstraintKind, Variant};
use crate::format::read::common::cells::{self, characters, is_cell, is_plain};
use crate::format::read::common::error::{Cause, LONGEST_RECORD, excerpt};
use crate::format::read::common::link::{self, ends_word};
use crate::format::read::common::parsed::ParsedPuzzle;
use crate::format::read::common::reading::Reading;
use crate::format::read::common::stated::{StatedRules, Statement};
use crate::format::read::common::{constraint_lists, regions, rule_names};
use crate::format::read::known;
use crate::format::{ParseError, line};

/// Fewer cells than this, unless they make a board, are taken for a number or a date.
const FEWEST_DAMAGED: usize = 20;

/// Reads a string of several lines as a file of its own.
pub type FileReader = fn(&str) -> Vec<Reading>;

/// Whether `text` has a code, a link or constraints, whose signs and numbers are no cells.
pub fn has_notation(text: &str) -> bool {
    constraint_lists::are_in(text) || known::has_code(text)
}

/// Why `text`, which had no reading, holds no puzzle, if it is a link.
pub fn unreadable_link(text: &str) -> Option<Cause> {
    let cause = known::refusal(text).or(link::is_link(text).then_some(Cause::Address));
    cause.filter(|_| !text.contains(' '))
}

/// The puzzle of a line, if anything in it resembles one.
pub fn in_line(text: &str) -> Option<Reading> {
    if text.len() > LONGEST_RECORD {
        return Some(Reading::new(0, Err(Cause::LongRecord)));
    }
    // Within a link's JSON, a `#` opens no comment.
    let is_comment =
        |&(before, after): &(&str, &str)| !(before.contains('{') && after.contains('}'));
    let (body, comment) = text.split_once(" #").filter(is_comment).unwrap_or((text, ""));
    let Some(mut reading) = in_notation(body) else { return in_plain_line(text) };
    reading.offer_title(comment);
    Some(reading)
}

/// Cuts a code or constraints out of `text`, and reads the rest beside them.
fn in_notation(text: &str) -> Option<Reading> {
    if let Some((place, reading)) = known::code(text) {
        let rest = format!("{} {}", &text[..place.start], &text[place.end..]);
        return Some(beside_code(reading, rest.trim()));
    }
    let cut = constraint_lists::are_in(text).then(|| constraint_lists::cut_out(text))?;
    let (list, rest) = match cut {
        Ok(parts) => parts,
        Err(cause) => return Some(Err(cause).into()),
    };
    let mut stated = StatedRules::default();
    stated.add_constraints(&list);
    // A rule without cells is a plain word once it has lost its `+`.
    let is_rule = |word: &&str| {
        word.parse().is_ok_and(|kind: ConstraintKind| kind.arrangement() == Arrangement::Everywhere)
    };
    rest.split(ends_word).filter(is_rule).for_each(|word| stated.require(word));
    let mut reading = in_plain_line(&rest).unwrap_or_else(|| Err(Cause::LooseConstraints).into());
    reading.inherit(&stated);
    Some(reading)
}

/// The reading of a code, given the `rest` of its line: a title, a solution, or too much.
fn beside_code(mut reading: Reading, rest: &str) -> Reading {
    let Some(own) = reading.givens().filter(|_| !rest.is_empty()) else { return reading };
    let is_other = |other: Reading| {
        other.givens().is_some_and(|it| !it.is_full() && it.digits() != own.digits())
    };
    if has_notation(rest) || in_plain_line(rest).is_some_and(is_other) {
        reading.parsed = Err(Cause::Several);
    }
    let labels = rest.split([',', ';', '\t', '|']).filter(|it| it.contains(char::is_alphabetic));
    labels
        .for_each(|label| reading.offer_title(label.trim_matches(|c| " :#=-\"<>[]()".contains(c))));
    reading
}

/// Like `in_line`, for a line without notation.
fn in_plain_line(text: &str) -> Option<Reading> {
    let (body, comment) = text.split_once(" #").unwrap_or((text, ""));
    let mut labels = Vec::new();
    // The commas between a prefix and its cells do not separate fields.
    let is_prefixed = body.split_once(':').is_some_and(|(name, rest)| {
        is_prefix(name) && rest.rsplit_once(':').is_some_and(|(clues, _)| clues.contains('='))
    });
    let delimiter = fields::delimiter(body).filter(|_| !is_prefixed);
    let mut readings = match delimiter.map(|delimiter| fields::split(body, delimiter)) {
        Some(fields) => {
            let are_parts = fields.iter().all(|field| field.len() <= row::WIDEST);
            match cell_fields(&fields).or_else(|| are_parts.then(|| spread(body))?) {
                Some(reading) => vec![reading],
                None => fields.iter().flat_map(|field| all_readings(field, &mut labels)).collect(),
            }
        }
        None => all_readings(body, &mut labels),
    };
    readings.extend(beside_solution(body, &readings));
    let Some(mut reading) = best_or_rows(readings, body) else {
        // The `#` opened no comment, but a number as in `Puzzle #12 CELLS`, or a blank cell.
        let rest = text.get(body.len() + 1..)?;
        let blanks = || spread(text).filter(|reading| reading.parsed.is_ok());
        return blanks().or_else(|| numbered(rest, body));
    };
    reading.offer_title(comment);
    let labels = labels.iter().filter(|label| label.contains(char::is_alphabetic));
    labels.for_each(|label| reading.offer_title(label));
    Some(reading)
}

/// The puzzle of a line such as `#12 CELLS`, where the `#` opens a number and no comment.
pub fn numbered(text: &str, label: &str) -> Option<Reading> {
    let (number, rest) = text.strip_prefix('#')?.split_once([' ', '\t', ',', ';', ':'])?;
    let number = number.strip_suffix(['.', ')']).unwrap_or(number);
    if number.len() > 8 || number.parse::<u32>().is_err() || rest.matches(" #").nth(4).is_some() {
        return None;
    }
    // Spaced cells that are commented out start with a number too, and then lack one.
    let is_packed = rest.split([' ', '\t', ',', ';']).any(|word| word.len() > row::WIDEST);
    let mut reading = in_line(rest).filter(|reading| reading.parsed.is_ok() || is_packed)?;
    reading.offer_title(&format!("{label} #{number}"));
    Some(reading)
}

/// The puzzles in a field or a string, which may be a small file of its own.
pub fn in_value(line: usize, text: &str, read_file: FileReader) -> Vec<Reading> {
    if text.len() > LONGEST_RECORD {
        return vec![Cause::LongRecord.at(line).into()];
    }
    // Constraints alone are a statement about the puzzle beside them.
    let may_be_puzzle = text.len() >= 4 && !constraint_lists::is_list(text);
    let whole = may_be_puzzle.then(|| {
        in_notation(text).or_else(|| best_or_rows(all_readings(text, &mut Vec::new()), text))
    });
    let whole = whole.flatten();
    let is_read = whole.as_ref().is_some_and(|reading| reading.parsed.is_ok());
    let is_open = text.trim().contains('\n') && (!is_read || constraint_lists::are_in(text));
    let inner = if is_open { read_file(text) } else { Vec::new() };
    let is_file = inner.iter().any(|reading| reading.parsed.is_ok());
    let found = if is_file { inner } else { whole.into_iter().collect() };
    found.into_iter().map(|reading| reading.at(line)).collect()
}

/// The choice among `readings`. If that is no puzzle, `text` may still be rows with a sign between them.
fn best_or_rows(readings: Vec<Reading>, text: &str) -> Option<Reading> {
    let rows = |sign: &&str| {
        let parts: Vec<_> = text.trim().trim_end_matches(sign).splitn(26, sign).collect();
        let parts = Some(parts).filter(|parts| parts.len() > 4 && row::is_size(parts.len()))?;
        let rows: Vec<_> =
            parts.iter().map(|part| GridRow::parse(0, part)).collect::<Option<_>>()?;
        Some(grids::grid(&rows, rows.len())).filter(|reading| reading.parsed.is_ok())
    };
    let signs = [".", ";", ":", "-", "+", "/", "|", ",", " ", "\\n"];
    match choose::best_of_line(readings) {
        Some(reading) if reading.parsed.is_ok() => Some(reading),
        other => signs.iter().find_map(rows).or(other),
    }
}

/// All readings in `text`. What stands beside them goes to `labels`.
fn all_readings(text: &str, labels: &mut Vec<String>) -> Vec<Reading> {
    let text = text.trim();
    if let Some(reading) = prefixed(text) {
        return vec![reading];
    }
    let (label, rest) = text.rsplit_once([':', '=']).unwrap_or(("", text));
    let is_label = |label: &str| !label.split_whitespace().any(|word| packed(word).is_some());
    let mut stated = StatedRules::default();
    if let Some(mut reading) = is_label(label).then(|| spread(rest)).flatten() {
        stated.require(label);
        reading.inherit(&stated);
        labels.push(label.to_owned());
        return vec![reading];
    }
    let label = text.split_once(": ").map(|(label, _)| label).filter(|label| is_label(label));
    stated.require(label.unwrap_or_default());
    let (mut readings, mut rest) = (Vec::new(), Vec::new());
    for word in text.split_whitespace() {
        let found = in_word(word);
        match word.split_once('#') {
            _ if found.is_empty() => rest.push(word),
            Some((_, comment)) if comment.len() < FEWEST_DAMAGED => rest.push(comment),
            _ => {}
        }
        readings.extend(found);
    }
    readings.iter_mut().for_each(|reading| reading.inherit(&stated));
    labels.push(rest.join(" ").trim_matches([':', '#', '|', '=', '/', ' ']).to_owned());
    readings
}

/// Whether `name` before a colon can only be meant as a variant.
fn is_prefix(name: &str) -> bool {
    let is_lower = name.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'+');
    let is_label =
        choose::promises_puzzle(name) || prose::is_level(name) || name.starts_with("http");
    !name.is_empty() && is_lower && !is_label
}

fn in_word(word: &str) -> Vec<Reading> {
    if let Some(reading) = prefixed(word) {
        return vec![reading];
    }
    let whole = packed(word);
    if whole.as_ref().is_some_and(|reading| reading.parsed.is_ok()) {
        return whole.into_iter().collect();
    }
    let is_link = link::is_link(word);
    let word = &*if is_link { link::decoded(word) } else { word.into() };
    let is_gap = |c: char| !(is_plain(c) || c.is_ascii_alphabetic());
    let mut parts: Vec<_> = word.split(is_gap).filter_map(packed).collect();
    let has_puzzle = parts.iter().any(|part| part.parsed.is_ok() && part.cells >= 81);
    let name = word.split_once(if is_link { '?' } else { ':' }).map_or("", |(name, _)| name);
    let mut stated = StatedRules::default();
    name.split('/').filter(|part| part.len() < 64).for_each(|part| stated.require(part));
    if is_link {
        // Links are full of long numbers.
        parts.retain(|part| part.cells >= 60);
        for (key, value) in link::parameters(word) {
            stated.state(key, &value);
            if value.len() >= FEWEST_DAMAGED
                && packed(&value).is_none()
                && !choose::is_companion(key)
            {
                stated.add_unread(&format!("the link's {:?}", excerpt(key)));
            }
        }
    } else if is_prefix(name) && !rule_names::are_in(name) && !parts.is_empty() {
        return vec![Err(ParseError::Variant(excerpt(name)).into()).into()];
    } else if !has_puzzle && stated.all().is_empty() && whole.is_some() {
        return whole.into_iter().collect();
    } else if stated.all().is_empty() && is_prefix(&name.to_lowercase()) {
        stated.add_unread(&format!("the prefix {:?}", excerpt(name)));
    }
    stated.notice(&word.replace(|c: char| c.is_ascii_digit() || c == '.', ""));
    parts.iter_mut().for_each(|part| part.inherit(&stated));
    parts
}

/// `VARIANT:CELLS` or `jigsaw:REGIONS:CELLS`.
fn prefixed(text: &str) -> Option<Reading> {
    let (name, rest) = text.split_once(':')?;
    let variant = Variant::named(name)?;
    let (labels, cells) = match rest.trim().split_once(':') {
        Some((labels, cells)) if variant == Variant::Jigsaw => (Some(labels), cells),
        _ => (None, rest.trim()),
    };
    let first = cells.split_whitespace().next()?;
    let mut reading = spread(cells).or_else(|| {
        let own: Vec<_> = characters(first).collect();
        let parsed = match labels.map(|labels| line::jigsaw(labels, own.len())) {
            Some(Ok(rules)) => cells::parse_on(&own, rules),
            _ => cells::parse(&own),
        };
        // "Jigsaw: Monday" is a title.
        let is_meant = parsed.is_ok() || !rest.starts_with(' ') || first.len() >= FEWEST_DAMAGED;
        let mut reading = is_meant.then(|| Reading::new(first.len(), parsed))?;
        reading.offer_title(cells.trim().strip_prefix(first).unwrap_or_default());
        Some(reading)
    })?;
    if let Ok(ParsedPuzzle { stated, .. }) = &mut reading.parsed {
        stated.add(Statement::Variant(variant.name().into()));
        labels.into_iter().for_each(|labels| stated.state("regions", labels));
    }
    Some(reading)
}

/// Reads a word with nothing between its cells.
fn packed(word: &str) -> Option<Reading> {
    if is_rounded(word) {
        return Some(Err(Cause::Rounded(excerpt(word))).into());
    }
    (word.len() >= 16).then(|| parse_if_likely(&cells::packed(word), cells::parse))?
}

/// Whether `word` is what a spreadsheet leaves of a board's cells when it takes them for a number:
/// fifteen digits, and then an exponent or zeros.
pub fn is_rounded(word: &str) -> bool {
    let has_exponent = word.contains(['E', 'e']) && word.len() <= 24;
    let has_zeros = (64..81).contains(&word.len()) && word.trim_end_matches('0').len() <= 17;
    (has_exponent || has_zeros)
        && word.contains('+') == has_exponent
        && word.replace(',', ".").parse().is_ok_and(|number: f64| number >= 1e30)
}

/// Reads cells, or groups of cells, that have separators between them.
fn spread(text: &str) -> Option<Reading> {
    let is_gap = |c: char| c.is_whitespace() || row::is_wall(c) || ",;/[](){}\"'".contains(c);
    let words: Vec<_> = text.split(is_gap).filter(|word| !word.is_empty()).collect();
    let lengths = || words.iter().map(|word| word.chars().count());
    let (shortest, longest) = (lengths().min()?, lengths().max()?);
    let are_many_cells = words.len() > 30 && words.iter().all(|word| is_cell(word));
    if words.len() == 81 || longest <= 2 || are_many_cells {
        return parse_if_likely(&words, cells::parse_numbers);
    }
    if words.len() < 3 || longest > 27 || (longest >= 16 && words.len() < 12 && shortest != 27) {
        return None;
    }
    let cells: Vec<_> = words.iter().copied().flat_map(characters).collect();
    let reading = parse_if_likely(&cells, cells::parse_numbers)
        .filter(|reading| reading.cells >= 36 || reading.parsed.is_ok())?;
    if reading.parsed.is_ok() && shortest != longest {
        return (reading.cells >= 36).then(|| Reading::new(reading.cells, Err(Cause::Groups)));
    }
    Some(reading)
}

/// Looks for spread cells on a line whose `readings` are all packed full grids. Otherwise the
/// solution would be taken for the puzzle.
fn beside_solution(text: &str, readings: &[Reading]) -> Option<Reading> {
    let cells = readings.first().filter(|_| readings.iter().all(Reading::is_full))?.cells;
    let (packed, rest): (Vec<_>, Vec<_>) =
        text.split([' ', '\t', ',', ';']).partition(|word| word.len() >= cells);
    packed.first()?;
    spread(&rest.join(" ")).filter(|reading| reading.cells >= FEWEST_DAMAGED)
}

/// Reads a field for each cell. As many fields again may follow for the solution.
pub fn cell_fields(fields: &[String]) -> Option<Reading> {
    let mut cells: Vec<_> =
        fields.iter().map(|field| field.trim_matches(['[', ']', '(', ')', '\''])).collect();
    if cells.len() <= row::WIDEST || cells.iter().any(|cell| cell.len() > 4) {
        return None;
    }
    if cells.len().isqrt().pow(2) + 1 == cells.len() {
        cells.pop_if(|last| last.is_empty());
    }
    let (puzzle, rest) = cells.split_at(cells.len() / 2);
    if let (Ok(puzzle), Ok(full)) = (cells::parse(puzzle), cells::parse(rest))
        && choose::fills(&full.givens, &puzzle.givens)
    {
        return Some(Reading::new(rest.len(), Ok(puzzle)));
    }
    parse_if_likely(&cells, cells::parse_numbers)
}

type CellParser = fn(&[&str]) -> Result<ParsedPuzzle, Cause>;

/// Reads `cells`, unless they are too unlike a puzzle for a failure to be worth reporting.
fn parse_if_likely(cells: &[&str], read: CellParser) -> Option<Reading> {
    let count = cells.len();
    let has_digits = cells.iter().any(|cell| cells::number(cell).is_some());
    let is_long = count >= 36 && has_digits;
    let blank = is_long.then(|| cells::unusual_blank(cells, count.isqrt(), count / 4)).flatten();
    let plain = cells.iter().filter(|&&cell| is_cell(cell) || Some(cell) == blank).count();
    let is_letter =
        |cell: &&&str| count > 100 && !is_cell(cell) && cells::symbol_value(cell).is_some();
    let likely = plain + cells.iter().filter(is_letter).count();
    let is_likely = likely * 8 >= count * 7 || regions::of(cells).is_some();
    if count < 16 || !is_likely || labels::is_numbering(cells.iter().copied()) {
        return None;
    }
    let parsed = read(cells);
    (parsed.is_ok() || (count >= FEWEST_DAMAGED && plain * 3 > count))
        .then(|| Reading::new(count, parsed))
}
