//! The readings of one line or one string, which may hold much else beside a puzzle.

use super::cells::{self, characters, is_cell, is_plain};
use super::choose::{self, Reading};
use super::error::{Cause, LONGEST_RECORD, excerpt};
use super::row::{self, GridRow};
use super::rules::StatedRules;
use super::{ParsedPuzzle, account, codes, constrained, grids, prose, table};
use crate::board::Variant;
use crate::format::ParseError;

/// Fewer cells than this, unless they make a board, are taken for a number or a date.
const FEWEST_DAMAGED: usize = 20;

/// The puzzle of a line, if anything in it resembles one.
pub fn in_line(text: &str, stated: &StatedRules) -> Option<Reading> {
    if text.len() > LONGEST_RECORD {
        return Some(Reading::new(0, Err(Cause::LongRecord)));
    }
    let (body, comment) = text.split_once(" #").unwrap_or((text, ""));
    let Some(mut reading) = constrained::read(body, stated) else {
        return in_plain_line(text, stated);
    };
    reading.offer_title(comment);
    Some(reading)
}

/// Like `in_line`, for a line that carries no constraints.
pub fn in_plain_line(text: &str, stated: &StatedRules) -> Option<Reading> {
    let (body, comment) = text.split_once(" #").unwrap_or((text, ""));
    let mut labels = Vec::new();
    // The comma in a jigsaw's game ID does not separate fields.
    let is_jigsaw_id = |word: &str| word.contains('j') && codes::solo_id(word, stated).is_some();
    let delimiter = table::delimiter(body).filter(|_| !body.split_whitespace().any(is_jigsaw_id));
    let mut readings = match delimiter.map(|delimiter| table::fields(body, delimiter)) {
        Some(fields) => {
            let are_parts = fields.iter().all(|field| field.len() <= row::WIDEST);
            match cell_fields(&fields, stated)
                .or_else(|| are_parts.then(|| spread(body, stated))?)
            {
                Some(reading) => vec![reading],
                None => fields
                    .iter()
                    .flat_map(|field| all_readings(field, stated, &mut labels))
                    .collect(),
            }
        }
        None => all_readings(body, stated, &mut labels),
    };
    readings.extend(beside_solution(body, &readings, stated));
    let Some(mut reading) = best_or_rows(readings, body, stated) else {
        // The `#` opened no comment, but a number as in `Puzzle #12 CELLS`, or a blank cell.
        let rest = text.get(body.len() + 1..)?;
        let blanks = || spread(text, stated).filter(|reading| reading.parsed.is_ok());
        return blanks().or_else(|| numbered(rest, body, stated));
    };
    reading.offer_title(comment);
    if let Some(label) = labels.iter().find(|label| label.contains(char::is_alphabetic)) {
        reading.offer_title(label);
    }
    Some(reading)
}

/// The puzzle of a line such as `#12 CELLS`, where the `#` opens a number and no comment.
pub fn numbered(text: &str, label: &str, stated: &StatedRules) -> Option<Reading> {
    let (number, rest) = text.strip_prefix('#')?.split_once([' ', '\t', ',', ';', ':'])?;
    let number = number.strip_suffix(['.', ')']).unwrap_or(number);
    if number.len() > 8 || number.parse::<u32>().is_err() || rest.matches(" #").nth(4).is_some() {
        return None;
    }
    // Spaced cells that are commented out start with a number too, and then lack one.
    let is_packed = rest.split([' ', '\t', ',', ';']).any(|word| word.len() > row::WIDEST);
    let mut reading =
        in_line(rest, stated).filter(|reading| reading.parsed.is_ok() || is_packed)?;
    reading.offer_title(&format!("{label} #{number}"));
    Some(reading)
}

/// The puzzles in a field or a string, which may be a small file of its own.
pub fn in_value(line: usize, text: &str, stated: &StatedRules) -> Vec<Reading> {
    if text.len() > LONGEST_RECORD {
        return vec![Cause::LongRecord.at(line).into()];
    }
    let on_line = |reading| Reading { line, ..reading };
    let whole = match codes::open_sudoku(text, stated) {
        Some(parsed) => Some(Reading::new(81, parsed)),
        None if text.len() < 4 => None,
        None if constrained::is_in(text) && text.trim().contains('\n') => {
            return account::in_string(text, stated).into_iter().map(on_line).collect();
        }
        // Constraints alone are a statement about the puzzle beside them.
        None if constrained::is_list(text) => None,
        None if constrained::is_in(text) => constrained::read(text, stated),
        None => best_or_rows(all_readings(text, stated, &mut Vec::new()), text, stated),
    };
    let is_read = whole.as_ref().is_some_and(|reading| reading.parsed.is_ok());
    let inner =
        if is_read || !text.contains('\n') { Vec::new() } else { account::in_string(text, stated) };
    let is_file = inner.iter().any(|reading| reading.parsed.is_ok());
    let found = if is_file { inner } else { whole.into_iter().collect() };
    found.into_iter().map(on_line).collect()
}

/// The choice among `readings`. If that is no puzzle, `text` may still be rows with a sign between them.
fn best_or_rows(readings: Vec<Reading>, text: &str, stated: &StatedRules) -> Option<Reading> {
    let rows = |sign: &&str| {
        let parts: Vec<_> = text.trim().trim_end_matches(sign).splitn(26, sign).collect();
        let parts =
            Some(parts).filter(|parts| parts.len() > 4 && stated.sizes().contains(&parts.len()))?;
        let rows: Vec<_> =
            parts.iter().map(|part| GridRow::parse(0, part, stated)).collect::<Option<_>>()?;
        Some(grids::grid(&rows, rows.len(), stated)).filter(|reading| reading.parsed.is_ok())
    };
    let signs = [".", ";", ":", "-", "+", "/", "|", ",", " ", "\\n"];
    match choose::best_of_line(readings) {
        Some(reading) if reading.parsed.is_ok() => Some(reading),
        other => signs.iter().find_map(rows).or(other),
    }
}

/// All readings in `text`. What stands beside them goes to `labels`.
fn all_readings(text: &str, stated: &StatedRules, labels: &mut Vec<String>) -> Vec<Reading> {
    let text = text.trim();
    if let Some(reading) = prefixed(text, stated) {
        return vec![reading];
    }
    let stated = &stated.labelled(text.split_once(": ").map_or("", |(label, _)| label));
    let (label, rest) = text.rsplit_once([':', '=']).unwrap_or(("", text));
    if !label.split_whitespace().any(|word| packed(word, stated).is_some())
        && let Some(reading) = spread(rest, &stated.labelled(label))
    {
        labels.push(label.to_owned());
        return vec![reading];
    }
    let (mut readings, mut rest) = (Vec::new(), Vec::new());
    for word in text.split_whitespace() {
        let found = in_word(word, stated);
        match word.split_once('#') {
            _ if found.is_empty() => rest.push(word),
            Some((_, comment)) if comment.len() < FEWEST_DAMAGED => rest.push(comment),
            _ => {}
        }
        readings.extend(found);
    }
    labels.push(rest.join(" ").trim_matches([':', '#', '|', '=', '/', ' ']).to_owned());
    readings
}

fn in_word(word: &str, stated: &StatedRules) -> Vec<Reading> {
    let coded = codes::solo_id(word, stated).or_else(|| codes::link(word, stated));
    if let Some(reading) =
        coded.map(|parsed| Reading::new(81, parsed)).or_else(|| prefixed(word, stated))
    {
        return vec![reading];
    }
    let whole = packed(word, stated);
    if whole.as_ref().is_some_and(|reading| reading.parsed.is_ok()) {
        return whole.into_iter().collect();
    }
    let is_link = codes::is_link(word);
    let name = word.split_once(if is_link { '?' } else { ':' }).map_or("", |(name, _)| name);
    let labelled = stated.labelled(name);
    let is_gap = |c: char| !(is_plain(c) || c.is_ascii_alphabetic());
    let mut parts: Vec<_> = word.split(is_gap).filter_map(|part| packed(part, &labelled)).collect();
    let has_puzzle = parts.iter().any(|part| part.parsed.is_ok() && part.cells >= 81);
    let is_prefix = !name.is_empty() && name.bytes().all(|b| b.is_ascii_lowercase() || b == b'+');
    let is_label = choose::promises_puzzle(name) || prose::is_level(name);
    if is_link {
        // Links are full of long numbers.
        parts.retain(|part| part.cells >= 60);
    } else if is_prefix && !is_label && !parts.is_empty() {
        return vec![Reading::new(81, Err(ParseError::Variant(excerpt(name)).into()))];
    } else if !has_puzzle && labelled.check().is_ok() && whole.is_some() {
        return whole.into_iter().collect();
    }
    parts
}

/// `VARIANT:CELLS` or `jigsaw:REGIONS:CELLS`.
fn prefixed(text: &str, stated: &StatedRules) -> Option<Reading> {
    let (name, rest) = text.split_once(':')?;
    let variant = Variant::named(name)?;
    let (stated, cells) = match rest.trim().split_once(':') {
        Some((regions, cells)) if variant == Variant::Jigsaw => {
            (stated.before_prefix().on_jigsaw(regions), cells)
        }
        _ => (stated.before_prefix().on(variant), rest.trim()),
    };
    let first = cells.split_whitespace().next()?;
    spread(cells, &stated).or_else(|| {
        // "Jigsaw: Monday" is a title.
        let parsed = cells::parse(&characters(first).collect::<Vec<_>>(), &stated);
        let is_meant = parsed.is_ok() || !rest.starts_with(' ') || first.len() >= FEWEST_DAMAGED;
        let label = cells.trim().strip_prefix(first).unwrap_or_default();
        let mut reading = is_meant.then(|| Reading::new(first.len(), parsed))?;
        reading.offer_title(label);
        Some(reading)
    })
}

/// Reads a word with one character for each cell.
fn packed(word: &str, stated: &StatedRules) -> Option<Reading> {
    (word.len() >= 16)
        .then(|| parse_if_likely(&characters(word).collect::<Vec<_>>(), stated, cells::parse))?
}

/// Reads cells, or groups of cells, that have separators between them.
fn spread(text: &str, stated: &StatedRules) -> Option<Reading> {
    let is_gap = |c: char| c.is_whitespace() || row::is_wall(c) || ",;/[](){}\"'".contains(c);
    let words: Vec<_> = text.split(is_gap).filter(|word| !word.is_empty()).collect();
    let lengths = || words.iter().map(|word| word.chars().count());
    let (shortest, longest) = (lengths().min()?, lengths().max()?);
    let are_many_cells = words.len() > 30 && words.iter().all(|word| is_cell(word));
    if words.len() == 81 || longest <= 2 || are_many_cells {
        return parse_if_likely(&words, stated, cells::parse_numbers);
    }
    if words.len() < 3 || longest > 27 || (longest >= 16 && words.len() < 12 && shortest != 27) {
        return None;
    }
    let cells: Vec<_> = words.iter().copied().flat_map(characters).collect();
    let reading = parse_if_likely(&cells, stated, cells::parse_numbers)
        .filter(|reading| reading.cells >= 36 || reading.parsed.is_ok())?;
    if reading.parsed.is_ok() && shortest != longest {
        return (reading.cells >= 36).then(|| Reading::new(reading.cells, Err(Cause::Groups)));
    }
    Some(reading)
}

/// Looks for spread cells on a line whose `readings` are all packed full grids. Otherwise the
/// solution would be taken for the puzzle.
fn beside_solution(text: &str, readings: &[Reading], stated: &StatedRules) -> Option<Reading> {
    let cells = readings.first().filter(|_| readings.iter().all(Reading::is_full))?.cells;
    let (packed, rest): (Vec<_>, Vec<_>) =
        text.split([' ', '\t', ',', ';']).partition(|word| word.len() >= cells);
    packed.first()?;
    spread(&rest.join(" "), stated).filter(|reading| reading.cells >= FEWEST_DAMAGED)
}

/// Reads a field for each cell. As many fields again may follow for the solution.
pub fn cell_fields(fields: &[String], stated: &StatedRules) -> Option<Reading> {
    let mut cells: Vec<_> =
        fields.iter().map(|field| field.trim_matches(['[', ']', '(', ')', '\''])).collect();
    if cells.len() <= row::WIDEST || cells.iter().any(|cell| cell.len() > 4) {
        return None;
    }
    if cells.len().isqrt().pow(2) + 1 == cells.len() {
        cells.pop_if(|last| last.is_empty());
    }
    let (puzzle, rest) = cells.split_at(cells.len() / 2);
    if let (Ok(puzzle), Ok(full)) = (cells::parse(puzzle, stated), cells::parse(rest, stated))
        && choose::solves(&full.givens, &puzzle.givens)
    {
        return Some(Reading::new(rest.len(), Ok(puzzle)));
    }
    parse_if_likely(&cells, stated, cells::parse_numbers)
}

type CellParser = fn(&[&str], &StatedRules) -> Result<ParsedPuzzle, Cause>;

/// Reads `cells`, unless they are too unlike a puzzle for a failure to be worth reporting.
fn parse_if_likely(cells: &[&str], stated: &StatedRules, read: CellParser) -> Option<Reading> {
    let count = cells.len();
    let has_digits = cells.iter().any(|cell| cells::number(cell).is_some());
    let is_long = count >= 36 && has_digits;
    let blank = is_long.then(|| cells::unusual_blank(cells, count.isqrt(), count / 4)).flatten();
    let plain = cells.iter().filter(|&&cell| is_cell(cell) || Some(cell) == blank).count();
    let is_letter =
        |cell: &&&str| count > 100 && !is_cell(cell) && cells::symbol_value(cell).is_some();
    let likely = plain + cells.iter().filter(is_letter).count();
    if count < 16 || likely * 8 < count * 7 || grids::is_numbering(cells.iter().copied()) {
        return None;
    }
    let parsed = read(cells, stated);
    let is_refused = matches!(parsed, Err(Cause::Rule(_))) || stated.has_constraints();
    (parsed.is_ok() || is_refused || (count >= FEWEST_DAMAGED && plain * 3 > count))
        .then(|| Reading::new(count, parsed))
}
