//! One line as a row of a grid, or as a ruled line.

use super::cells::{self, characters, is_blank, is_cell, is_plain};
use super::rules::StatedRules;
use super::table;

/// The most cells in a row: those of the largest board, with labels and margins.
pub const WIDEST: usize = 29;
/// Longer lines are not worth splitting.
pub const LONGEST_ROW: usize = 1024;

pub fn is_wall(c: char) -> bool {
    matches!(c, '|' | '!' | '¦' | '\u{2500}'..='\u{257f}')
}

/// Words that label a row when its number follows.
pub const ROW_WORDS: &[&str] =
    &["r", "row", "line", "zeile", "ligne", "fila", "riga", "linha", "rij"];

#[derive(Clone, Default)]
pub struct GridRow {
    pub line: usize,
    pub cells: Vec<String>,
    /// The number in a label such as `Row 1:`.
    pub label: Option<usize>,
    /// How many cells stand between each wall and the next.
    pub groups: Vec<usize>,
    /// The cells are convincing enough to open a grid.
    pub is_likely: bool,
    /// The line reads as a ruled line too.
    pub is_ruled: bool,
    pub follows_gap: bool,
}

impl GridRow {
    pub fn new(line: usize, cells: &[&str]) -> Self {
        let owned = cells.iter().map(|&cell| cell.to_owned()).collect();
        Self { line, cells: owned, is_likely: is_likely(cells), ..Self::default() }
    }

    /// The line as a row, even if it is an unlikely one.
    pub fn parse(line: usize, text: &str, stated: &StatedRules) -> Option<Self> {
        let text = without_markup(Some(text).filter(|text| text.len() <= LONGEST_ROW)?);
        let (label, text) =
            labelled(text).map_or((None, text), |(label, rest)| (Some(label), rest));
        let (text, cells) = best_cut(text, stated)?;
        Some(Self { label, groups: groups(text, cells.len()), ..Self::new(line, &cells) })
    }
}

/// Whether the line only separates rows. A note may stand to the right of a frame.
pub fn is_ruled(text: &str) -> bool {
    let text = without_markup(text);
    let is_frame = |(frame, note): (&str, &str)| {
        frame.chars().count() >= 9
            && frame.contains(|c| is_wall(c) || c == '+')
            && is_only_strokes(frame)
            && note.matches(|c: char| c.is_ascii_digit()).count() < 9
    };
    is_only_strokes(text) || text.trim_start().split_once([' ', '\t']).is_some_and(is_frame)
}

fn is_only_strokes(text: &str) -> bool {
    let is_stroke =
        |c| matches!(c, '-' | '=' | '~' | '─' | '━' | '═' | '—' | '–' | '┄' | '╌' | '+');
    let is_joint = |c| is_wall(c) || matches!(c, ' ' | '\t' | '*' | '.' | ':' | '\'' | '#' | '_');
    let is_uniform = |mark| text.contains(mark) && text.chars().all(|c| c == mark || c == ' ');
    (text.contains(is_stroke) && text.chars().all(|c| is_stroke(c) || is_joint(c)))
        || is_uniform('_')
        || is_uniform('*')
}

/// Splits a label such as `Row 1:`, `r1 =`, `A:` or `1)` from the cells.
pub fn labelled(text: &str) -> Option<(usize, &str)> {
    let text = text.trim_start();
    let has_word =
        |word: &&&str| text.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word));
    let word = ROW_WORDS.iter().filter(has_word).map(|word| word.len()).max().unwrap_or(0);
    let rest = text[word..].trim_start_matches([' ', '_']);
    let (label, rest) = rest.split_at(rest.find(|c: char| !c.is_ascii_alphanumeric())?);
    let signs: &[&str] = match word {
        // NumPy writes a point after each cell.
        0 if rest.trim_end().matches(' ').count() == 1 => &[": ", ") ", ". "],
        0 => &[": ", ") "],
        _ if text[word..].starts_with(' ') => &[":", " :", " =", ")", ".", " ", ",", ";", "\t"],
        _ => &[":", " :", "=", " ="],
    };
    let cells = signs.iter().find_map(|sign| rest.strip_prefix(sign))?;
    // A dash is part of the label only before packed cells, since it may also be an empty cell.
    let cells = cells.strip_prefix("- ").filter(|cells| !cells.contains(' ')).unwrap_or(cells);
    Some((cells::symbol_value(label).filter(|&number| number <= 35)?, cells))
}

/// The part of the line that makes the best row, and its cells. A `#` may open a comment or belong
/// to a cell, and a note may follow the last wall or a wide gap.
fn best_cut<'a>(text: &'a str, stated: &StatedRules) -> Option<(&'a str, Vec<&'a str>)> {
    let cut = |text: &'a str| Some((text, split(text, stated)?));
    let is_size = |count: usize| stated.sizes().contains(&count);
    let has_hash_cells = |(_, cells): &(_, Vec<&str>)| {
        let has_hash_blanks = cells::unusual_blank(cells, cells.len(), 1) == Some("#");
        is_size(cells.len()) && (has_hash_blanks || cells.iter().all(|cell| is_cell(cell)))
    };
    if let Some(whole) = text.contains('#').then(|| cut(text)).flatten().filter(has_hash_cells) {
        return is_likely(&whole.1).then_some(whole);
    }
    let text = ["#", "//"].iter().fold(text, |text, sign| text.split(sign).next().unwrap_or(text));
    let whole = cut(text);
    let is_clean = |cells: &[&str]| {
        let has_words = cells.iter().any(|cell| cell.len() > 1 && !is_cell(cell));
        is_size(cells.len()) && is_likely(cells) && (cells.len() <= 9 || !has_words)
    };
    if whole.as_ref().is_some_and(|(_, cells)| is_clean(cells)) {
        return whole;
    }
    let is_word = |word: &str| !is_cell(word) && !word.chars().all(|c| is_plain(c) || is_wall(c));
    let note_length = text.rsplit(is_wall).next().map_or(0, str::len);
    let framed = Some(text.split_at(text.len() - note_length)).filter(|(row, note)| {
        let is_long = note.trim().len() > 2 || note.contains(|c| matches!(c, 'q'..='w' | 'y'));
        row.matches(is_wall).count() > 1 && is_long && note.split_whitespace().any(is_word)
    });
    let spaced = text.match_indices("  ").map(|(at, _)| text.split_at(at)).filter(|(_, note)| {
        note[2..].split(' ').next().is_some_and(|word| word.len() > 1 && is_word(word))
    });
    let fits = |cells: &[&str], least: usize| {
        cells.len() >= least
            && (is_size(cells.len()) || is_size(cells.len() - 1))
            && is_likely(cells)
    };
    let mut cuts = framed.map(|cut| (cut, 4)).into_iter().chain(spaced.take(2).map(|cut| (cut, 9)));
    let without_note = cuts.find_map(|((row, note), least)| {
        // A note never holds a puzzle, or the row of another grid.
        let plain = note.split([' ', ',']).filter(|word| word.chars().all(is_plain)).map(str::len);
        let is_short = plain.sum::<usize>() < 9 && note.split(' ').all(|word| word.len() < 64);
        cut(row).filter(|(_, cells)| is_short && fits(cells, least))
    });
    without_note.or(whole)
}

fn split<'a>(text: &'a str, stated: &StatedRules) -> Option<Vec<&'a str>> {
    let text = unbracketed(text);
    let cells = delimited(text).or_else(|| walled(text, stated)).or_else(|| spaced(text))?;
    (1..=WIDEST).contains(&cells.len()).then_some(cells)
}

/// The sizes of the groups that walls make of `count` cells, or that spaces make if they are even.
fn groups(text: &str, count: usize) -> Vec<usize> {
    let is_packed = text.matches(|c: char| !c.is_whitespace() && !is_wall(c)).count() == count;
    let size = |part: &str| {
        let words = part.split([' ', '\t', ',', ';']).filter(|word| !word.is_empty());
        words.map(|word| if is_packed { word.chars().count() } else { 1 }).sum()
    };
    let sizes =
        |parts: Vec<&str>| parts.into_iter().map(size).filter(|&n| n > 0).collect::<Vec<usize>>();
    if text.contains(is_wall) {
        let walled = sizes(text.split(is_wall).collect());
        return if walled.iter().sum::<usize>() == count { walled } else { Vec::new() };
    }
    let are_even = |all: &Vec<usize>| all.len() > 1 && all.iter().all(|n| n * all.len() == count);
    let mut spaced = ["  ", " "].iter().map(|gap| sizes(text.split(gap).collect()));
    spaced.find(are_even).unwrap_or_default()
}

/// Whether `cells` can open a grid. One odd cell is allowed: a label, or a slip to report.
fn is_likely(cells: &[&str]) -> bool {
    let least = if cells.len() <= 9 { 2 } else { 3 };
    // A spreadsheet may add an empty field.
    let filled = cells.strip_suffix(&[""]).unwrap_or(cells);
    let is_wide = matches!(filled.len(), 6 | 8..);
    if let Some(blank) = cells::unusual_blank(filled, filled.len(), least).filter(|_| is_wide) {
        return is_likely(&cells::dotted(cells, blank));
    }
    let odd = cells.iter().filter(|cell| !is_cell(cell));
    let is_letter = |cell: &&&str| cell.len() == 1 && cells::symbol_value(cell).is_some();
    let is_large = || {
        // Unlike the letters of a title, those of a row are of one case and never repeat.
        let mut letters: Vec<_> = odd.clone().filter(is_letter).collect();
        let in_case = |case: fn(char) -> bool| letters.iter().all(|cell| cell.starts_with(case));
        let has_one_case = in_case(char::is_uppercase) || in_case(char::is_lowercase);
        let beyond =
            letters.iter().filter(|cell| cells::symbol_value(cell) > Some(cells.len() + 10));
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
        _ => cells.len() >= 11 && !cells.contains(&":") && is_large(),
    }
}

/// Removes the tags and quotation signs that forums and mail put around a grid.
pub fn without_markup(text: &str) -> &str {
    let text = text.trim_start_matches('>');
    let text = ["[code]", "[CODE]"].iter().find_map(|tag| text.strip_prefix(tag)).unwrap_or(text);
    ["[/code]", "[/CODE]"].iter().find_map(|tag| text.strip_suffix(tag)).unwrap_or(text)
}

/// Removes the brackets or quotes that Python, C or YAML put around a row.
fn unbracketed(text: &str) -> &str {
    let is_row = |part: &&str| part.len() == 9 && part.chars().all(is_plain);
    let mut strings = text.split('"').filter(is_row).filter(|_| !text.contains([':', '[', '\t']));
    if let (Some(row), None, true) = (strings.next(), strings.next(), text.len() < 40) {
        return row;
    }
    let bare = text.trim().trim_end_matches(',');
    let pairs = [("[", ']'), ("- [", ']'), ("(", ')'), ("{", '}'), ("\"", '"')];
    let inside = pairs.iter().find_map(|&(open, close)| {
        bare.strip_prefix(open)?.strip_suffix(close).filter(|inside| !inside.contains(open))
    });
    inside.unwrap_or(text)
}

/// The cells of a row with commas, semicolons or tabs between them.
fn delimited(text: &str) -> Option<Vec<&str>> {
    let fields = text.split(table::delimiter(text)?);
    let fields = fields.map(|field| field.trim().trim_matches(['"', '\'']).trim());
    let cells: Vec<_> = fields.filter(|field| !field.starts_with(is_wall)).collect();
    let is_short = |cell: &&str| {
        (cell.len() <= 9 && !cell.contains(' ')) || (cell.contains('+') && is_cell(cell))
    };
    (cells.len() >= 4 && cells.iter().all(is_short)).then_some(cells)
}

/// The cells of a row whose empty cells are only spaces, so that the walls must locate them.
fn walled<'a>(text: &'a str, stated: &StatedRules) -> Option<Vec<&'a str>> {
    let text = text.trim();
    let text = text.strip_prefix(is_wall).unwrap_or(text);
    let mut parts: Vec<_> = text.strip_suffix(is_wall).unwrap_or(text).split(is_wall).collect();
    // Where cells are padded with spaces, an empty part is the inside of a double wall.
    if parts.iter().any(|part| part.contains(' ')) || !stated.sizes().contains(&parts.len()) {
        parts.retain(|part| !part.is_empty());
    }
    // Markdown may put a digit in bold or in code.
    let unstyled = |part: &'a str| match part.trim().trim_matches(['*', '`']) {
        "" => part.trim(),
        bare => bare,
    };
    let cells: Vec<_> = parts.iter().map(|part| unstyled(part)).collect();
    let are_cells =
        cells.len() >= 4 && cells.iter().all(|cell| cell.chars().count() <= 2 || is_blank(cell));
    // Four or five wide parts are the boxes of a large board, even with one digit in each.
    if are_cells && (parts.len() > 5 || parts[0].len() < 12) {
        return Some(cells);
    }
    aligned(&parts).filter(|_| stated.regions.is_none()).or(are_cells.then_some(cells))
}

/// The cells of three to five boxes, if all their digits are evenly spaced.
fn aligned<'a>(boxes: &[&'a str]) -> Option<Vec<&'a str>> {
    let count = Some(boxes.len()).filter(|count| matches!(count, 3..=5))?;
    let width = boxes[0].len();
    // Each layout is a box's margin, the distance between its cells, and the width of a cell.
    let layouts =
        [(0, 1, 1), (0, 2, 1), (1, 2, 1), (1, 3, 1), (1, 4, 1), (0, 3, 2), (1, 3, 2), (1, 4, 2)];
    let (margin, stride, figures) = layouts.into_iter().find(|&(margin, stride, figures)| {
        2 * margin + (count - 1) * stride + figures == width && (figures == 1 || count > 3)
    })?;
    let places = || (margin..).step_by(stride).take(count).map(|at| at..at + figures);
    let is_digit = |c: u8| matches!(c, b'1'..=b'9') || (count > 3 && c.is_ascii_alphanumeric());
    let fits =
        |(at, byte)| byte == b' ' || (places().any(|place| place.contains(&at)) && is_digit(byte));
    let is_aligned = |part: &&str| part.len() == width && part.bytes().enumerate().all(fits);
    let cells = boxes.iter().flat_map(|&part| places().map(move |place| part[place].trim()));
    boxes.iter().all(is_aligned).then(|| cells.collect())
}

/// The cells of a row as its words, or else as its characters.
fn spaced(text: &str) -> Option<Vec<&str>> {
    let is_gap = |c: char| c.is_whitespace() || is_wall(c) || matches!(c, ',' | ';' | '[' | ']');
    let is_filler = |word: &str| matches!(word, "" | ":" | "->" | "-->" | "=>" | "==>" | "→");
    let mut words: Vec<_> = text.split(is_gap).filter(|word| !is_filler(word)).collect();
    // A plus is a wall, unless the row needs it as a cell.
    if !matches!(words.len(), 9 | 12 | 16 | 25) || words.iter().any(|word| is_blank(word)) {
        words.retain(|&word| word != "+");
    }
    if let Some(candidates) = without_marks(&words) {
        return Some(candidates);
    }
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

/// A row of candidates without the signs that forum posts put on a pattern, as in `*26` or `a368`.
fn without_marks<'a>(words: &[&'a str]) -> Option<Vec<&'a str>> {
    let unmarked = |&word: &&'a str| {
        let digits = word.trim_matches(|c: char| !c.is_ascii_digit());
        let cell = if cells::candidate_cell(word).is_some() { word } else { digits };
        (cells::candidate_cell(cell).is_some() && word.len() <= cell.len() + 4 && word != "-1")
            .then_some(cell)
    };
    let cells: Vec<_> =
        (words.len() == 9).then(|| words.iter().map(unmarked).collect::<Option<_>>())??;
    cells.iter().any(|cell| cell.len() > 1).then_some(cells)
}
