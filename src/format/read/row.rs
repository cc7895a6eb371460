//! One line as a row of a grid, or as a ruled line.

use super::cells::{self, Setting, characters, is_blank, is_cell, is_plain};
use super::record;

/// The largest board with a label and margins.
pub const WIDEST: usize = 29;
/// Longer lines are not worth splitting.
pub const LONGEST_ROW: usize = 1024;

pub fn is_wall(c: char) -> bool {
    matches!(c, '|' | '!' | '¦' | '\u{2500}'..='\u{257f}')
}

/// Whether the line only separates rows.
pub fn is_ruled(text: &str) -> bool {
    let text = without_markup(text);
    let is_stroke = |c| matches!(c, '-' | '=' | '~' | '─' | '━' | '═' | '—' | '┄' | '╌' | '+');
    let is_joint = |c| is_wall(c) || matches!(c, ' ' | '\t' | '*' | '.' | ':' | '\'' | '#' | '_');
    let is_uniform = |mark| text.contains(mark) && text.chars().all(|c| c == mark || c == ' ');
    (text.contains(is_stroke) && text.chars().all(|c| is_stroke(c) || is_joint(c)))
        || is_uniform('_')
        || is_uniform('*')
}

/// The cells that the line would have as a row. Whether they look like any is another matter.
pub fn split<'a>(text: &'a str, setting: &Setting) -> Option<Vec<&'a str>> {
    if text.len() > LONGEST_ROW {
        return None;
    }
    let text = ["#", "//"].iter().fold(text, |text, sign| text.split(sign).next().unwrap_or(text));
    let text = unbracketed(without_side_note(without_markup(text)));
    let cells = delimited(text).or_else(|| walled(text, setting)).or_else(|| spaced(text))?;
    (1..=WIDEST).contains(&cells.len()).then_some(cells)
}

/// Whether `cells` can open a grid. One odd cell is allowed: a label, or a slip to report.
pub fn is_likely(cells: &[&str]) -> bool {
    let odd = cells.iter().filter(|cell| !is_cell(cell));
    let is_letter = |cell: &&&str| cell.len() == 1 && cells::figure(cell).is_some();
    let is_large = || {
        // Unlike the letters of a title, those of a row are of one case and never repeat.
        let mut letters: Vec<_> = odd.clone().filter(is_letter).collect();
        let in_case = |case: fn(char) -> bool| letters.iter().all(|cell| cell.starts_with(case));
        let has_one_case = in_case(char::is_uppercase) || in_case(char::is_lowercase);
        let beyond = letters.iter().filter(|cell| cells::figure(cell) > Some(cells.len() + 10));
        let fits = has_one_case && beyond.count() <= 1;
        let count = letters.len();
        letters.sort_unstable();
        letters.dedup();
        let has_blanks =
            cells.iter().filter(|cell| is_blank(cell) || matches!(**cell, "0" | "?")).count() > 2;
        fits && letters.len() + usize::from(has_blanks) * 2 >= count
            && odd.clone().count() <= count + 1
            && (has_blanks || matches!(cells.len(), 12 | 16 | 25))
    };
    match odd.clone().count() {
        0 => cells.len() >= 4,
        1 if cells.len() >= 8 => cells.iter().any(|cell| !cell.is_empty() && is_cell(cell)),
        _ => cells.len() >= 11 && is_large(),
    }
}

/// Forums and mail put tags and quotation signs around a grid.
fn without_markup(text: &str) -> &str {
    let text = text.trim_start_matches('>');
    let text = ["[code]", "[CODE]"].iter().find_map(|tag| text.strip_prefix(tag)).unwrap_or(text);
    ["[/code]", "[/CODE]"].iter().find_map(|tag| text.strip_suffix(tag)).unwrap_or(text)
}

/// Forum posts explain a grid to the right of its frame.
fn without_side_note(text: &str) -> &str {
    let Some((row, note)) = text.rsplit_once(is_wall) else { return text };
    let is_prose = note.contains(|c| matches!(c, 'q'..='w' | 'y' | '='));
    if is_prose && row.trim_start().starts_with(is_wall) { row } else { text }
}

/// A row as Python, C or YAML has it, or in the quotes of a string.
fn unbracketed(text: &str) -> &str {
    let bare = text.trim().trim_end_matches(',');
    let pairs = [("[", ']'), ("- [", ']'), ("(", ')'), ("{", '}'), ("\"", '"')];
    let inside = pairs.iter().find_map(|&(open, close)| {
        bare.strip_prefix(open)?.strip_suffix(close).filter(|inside| !inside.contains(open))
    });
    inside.unwrap_or(text)
}

fn delimited(text: &str) -> Option<Vec<&str>> {
    let fields = text.split(record::delimiter(text)?);
    let fields = fields.map(|field| field.trim().trim_matches(['"', '\'']).trim());
    let cells: Vec<_> = fields.filter(|field| !field.starts_with(is_wall)).collect();
    let is_short = |cell: &&str| {
        (cell.len() <= 9 && !cell.contains(' ')) || (cell.contains('+') && is_cell(cell))
    };
    (cells.len() >= 4 && cells.iter().all(is_short)).then_some(cells)
}

/// Rows in which an empty cell is only space, so that the walls must tell where it is.
fn walled<'a>(text: &'a str, setting: &Setting) -> Option<Vec<&'a str>> {
    let text = text.trim();
    let text = text.strip_prefix(is_wall).unwrap_or(text);
    let mut parts: Vec<_> = text.strip_suffix(is_wall).unwrap_or(text).split(is_wall).collect();
    // Between padded cells, nothing at all is the inside of a double wall.
    if parts.iter().any(|part| part.contains(' ')) || !setting.sizes().contains(&parts.len()) {
        parts.retain(|part| !part.is_empty());
    }
    let unstyled = |part: &'a str| match part.trim().trim_matches(['*', '`']) {
        "" => part.trim(),
        bare => bare,
    };
    let cells: Vec<_> = parts.iter().map(|part| unstyled(part)).collect();
    let are_cells =
        cells.len() >= 4 && cells.iter().all(|cell| cell.chars().count() <= 2 || is_blank(cell));
    // Four wide parts are boxes of a 16×16, even with one digit in each.
    if are_cells && (parts.len() > 4 || parts[0].len() < 12) {
        return Some(cells);
    }
    aligned(&parts).filter(|_| setting.regions.is_none()).or(are_cells.then_some(cells))
}

/// The cells of three or four boxes, if all their digits stand at even steps.
fn aligned<'a>(boxes: &[&'a str]) -> Option<Vec<&'a str>> {
    let count = Some(boxes.len()).filter(|count| matches!(count, 3 | 4))?;
    let width = boxes[0].len();
    let (margin, step) = [(0, 1), (0, 2), (1, 2), (1, 3), (1, 4)]
        .into_iter()
        .find(|(margin, step)| 2 * margin + (count - 1) * step + 1 == width)?;
    let places = || (margin..).step_by(step).take(count);
    let is_digit = |c: u8| matches!(c, b'1'..=b'9') || (count > 3 && c.is_ascii_alphanumeric());
    let fits = |(at, byte)| byte == b' ' || (places().any(|place| place == at) && is_digit(byte));
    let is_aligned = |part: &&str| part.len() == width && part.bytes().enumerate().all(fits);
    let cells = boxes.iter().flat_map(|&part| places().map(move |at| part[at..=at].trim()));
    boxes.iter().all(is_aligned).then(|| cells.collect())
}

fn spaced(text: &str) -> Option<Vec<&str>> {
    let is_gap = |c: char| c.is_whitespace() || is_wall(c) || matches!(c, ',' | ';' | '[' | ']');
    let words: Vec<_> =
        text.split(is_gap).filter(|word| !matches!(*word, "" | "+" | ":")).collect();
    let is_packed = |word: &&str| !is_cell(word) && word.len() > 2 && word.chars().all(is_plain);
    let is_single = |word: &&str| word.len() == 1 || *word == "-1" || word.ends_with(".0");
    if words.len() >= 7 || words.iter().all(is_single) && words.len() >= 4 {
        return (words.iter().filter(|word| is_packed(word)).count() <= 1).then_some(words);
    }
    // A prefix, or another word beside one as long as a 4×4, makes this a whole puzzle.
    let is_long = |word: &&str| word.chars().count() >= 16;
    let has_puzzle =
        words.iter().any(|word| is_long(word) && (words.len() > 1 || word.contains(':')));
    (!has_puzzle).then(|| words.into_iter().flat_map(characters).collect())
}
