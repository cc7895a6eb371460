//! Finding the puzzle in a stretch of text, among whatever else it holds.

use super::cells::{self, Setting, characters, is_cell, is_plain};
use super::error::{Cause, excerpt};
use super::record::PUZZLE_NAMES;
use super::sheet::{Sheet, solves};
use super::{block, prose, row, solo};
use crate::board::Variant;
use crate::format::ParseError;

/// Fewer cells than this, unless they make a board, are taken for a number or a date.
const FEWEST_DAMAGED: usize = 20;

/// A stretch of text that is a puzzle, or too like one to be anything else.
pub struct Find {
    cells: usize,
    sheet: Result<Sheet, Cause>,
}

/// The one puzzle among a line's finds; the others may be its solution, a position or a hash.
pub fn choose(finds: Vec<Find>) -> Option<Result<Sheet, Cause>> {
    let rank = |find: &Find| match &find.sheet {
        Ok(sheet) if !sheet.givens.is_full() && find.cells >= 81 => (2, find.cells, 0),
        Ok(sheet) => (1, find.cells, usize::from(!sheet.givens.is_full()) * 2),
        Err(_) => (1, find.cells, 1),
    };
    let best = finds.iter().map(rank).max()?;
    let (mut chosen, others): (Vec<_>, Vec<_>) =
        finds.into_iter().partition(|find| rank(find) == best);
    chosen.sort_by_key(|find| {
        find.sheet.as_ref().ok().map(|sheet| (sheet.givens.clash().is_some(), sheet.givens.clues()))
    });
    let mut chosen = chosen.into_iter().map(|find| find.sheet);
    let mut sheet = match chosen.next()? {
        Ok(sheet) => sheet,
        error => return Some(error),
    };
    // A solution must not stand in for the damaged puzzle beside it.
    if sheet.givens.is_full()
        && let Some(damaged) = others.into_iter().find(|find| find.sheet.is_err())
    {
        return Some(damaged.sheet);
    }
    for other in chosen.flatten() {
        if sheet.leads_to(&other) {
            sheet.advance(other);
        } else if other.givens != sheet.givens && other.givens.clash().is_none() {
            return Some(Err(Cause::Several));
        }
    }
    Some(Ok(sheet))
}

/// All finds in `text`. What stands beside them goes to `labels`.
pub fn search(text: &str, setting: &Setting, labels: &mut Vec<String>) -> Vec<Find> {
    let text = text.trim();
    if let Some(find) = prefixed(text) {
        return vec![find];
    }
    let (label, rest) = text.rsplit_once([':', '=']).unwrap_or(("", text));
    if !label.split_whitespace().any(|word| packed(word, setting).is_some())
        && let Some(find) = spread(rest, setting)
    {
        labels.push(label.to_owned());
        return vec![find];
    }
    let (mut finds, mut rest) = (Vec::new(), Vec::new());
    for word in text.split_whitespace() {
        let found = in_word(word, setting);
        match word.split_once('#') {
            _ if found.is_empty() => rest.push(word),
            Some((_, comment)) if comment.len() < FEWEST_DAMAGED => rest.push(comment),
            _ => {}
        }
        finds.extend(found);
    }
    labels.push(rest.join(" ").trim_matches([':', '#', '|', '=', '/', ' ']).to_owned());
    finds
}

fn in_word(word: &str, setting: &Setting) -> Vec<Find> {
    if let Some(sheet) = solo_id(word, setting) {
        return vec![Find { cells: 81, sheet }];
    }
    if let Some(find) = prefixed(word) {
        return vec![find];
    }
    let whole = packed(word, setting);
    if whole.as_ref().is_some_and(|find| find.sheet.is_ok()) {
        return whole.into_iter().collect();
    }
    let mut parts: Vec<_> = word
        .split(|c: char| !(is_plain(c) || c.is_ascii_alphabetic()))
        .filter_map(|part| packed(part, setting))
        .collect();
    let has_puzzle = parts.iter().any(|part| part.sheet.is_ok() && part.cells >= 81);
    if is_link(word) {
        // Links are full of long numbers.
        parts.retain(|part| part.cells >= 60);
    } else if let Some((name, _)) = word.split_once(':').filter(|_| has_puzzle)
        && name.bytes().all(|byte| byte.is_ascii_lowercase())
        && !(name.is_empty() || PUZZLE_NAMES.contains(&name) || prose::is_level(name))
    {
        return vec![Find { cells: 81, sheet: Err(ParseError::Variant(excerpt(name)).into()) }];
    } else if let Some(whole) = whole.filter(|_| !has_puzzle) {
        return vec![whole];
    }
    parts
}

fn is_link(word: &str) -> bool {
    word.contains("://") || word.starts_with("www.")
}

/// Solo's web page has the ID after a `#`.
pub fn solo_id(word: &str, setting: &Setting) -> Option<Result<Sheet, Cause>> {
    match word.split_once('#').filter(|_| is_link(word)) {
        Some((_, id)) => solo::parse(&id.replace("%3A", ":").replace("%2C", ","), setting.variant),
        None => solo::parse(word, setting.variant),
    }
}

/// `VARIANT:CELLS` or `jigsaw:REGIONS:CELLS`.
fn prefixed(text: &str) -> Option<Find> {
    let (name, rest) = text.split_once(':')?;
    let variant = Variant::named(name)?;
    let (regions, cells) = match rest.trim().split_once(':') {
        Some((regions, cells)) if variant == Variant::Jigsaw => (Some(regions.to_owned()), cells),
        _ => (None, rest.trim()),
    };
    let setting = Setting { variant, regions };
    let first = cells.split_whitespace().next()?;
    spread(cells, &setting).or_else(|| {
        // "Jigsaw: Monday" is a title.
        let sheet = cells::sheet(&characters(first).collect::<Vec<_>>(), &setting);
        let is_meant = sheet.is_ok() || !rest.starts_with(' ') || first.len() >= FEWEST_DAMAGED;
        let label = cells.trim().strip_prefix(first).unwrap_or_default();
        let sheet = sheet.map(|mut sheet| {
            sheet.name(label);
            sheet
        });
        is_meant.then_some(Find { cells: first.len(), sheet })
    })
}

/// One character for each cell.
fn packed(word: &str, setting: &Setting) -> Option<Find> {
    (word.len() >= 16).then(|| judge(&characters(word).collect::<Vec<_>>(), setting))?
}

/// Cells or groups of cells with something between them.
pub fn spread(text: &str, setting: &Setting) -> Option<Find> {
    let is_gap = |c: char| c.is_whitespace() || row::is_wall(c) || ",;/[](){}\"'".contains(c);
    let words: Vec<_> = text.split(is_gap).filter(|word| !word.is_empty()).collect();
    let length = |word: &str| word.chars().count();
    let (shortest, longest) =
        (words.iter().map(|w| length(w)).min()?, words.iter().map(|w| length(w)).max()?);
    if words.len() == 81
        || longest <= 2
        || words.len() > 30 && words.iter().all(|word| is_cell(word))
    {
        return judge(&words, setting);
    }
    if words.len() < 3 || longest > 27 || (longest >= 16 && words.len() < 12 && shortest != 27) {
        return None;
    }
    let cells: Vec<_> = words.iter().copied().flat_map(characters).collect();
    let find = judge(&cells, setting).filter(|find| find.cells >= 36 || find.sheet.is_ok())?;
    let is_uneven = find.sheet.is_ok() && shortest != longest;
    match is_uneven {
        true if find.cells < 36 => None,
        true => Some(Find { sheet: Err(Cause::Groups), ..find }),
        false => Some(find),
    }
}

/// Spread cells on a line where `finds` are only packed full grids, which must not stand in for them.
pub fn beside_solution(text: &str, finds: &[Find], setting: &Setting) -> Option<Find> {
    let is_full = |find: &Find| find.sheet.as_ref().is_ok_and(|sheet| sheet.givens.is_full());
    let cells = finds.first().filter(|_| finds.iter().all(is_full))?.cells;
    let (packed, rest): (Vec<_>, Vec<_>) =
        text.split([' ', '\t', ',', ';']).partition(|word| word.len() >= cells);
    packed.first()?;
    spread(&rest.join(" "), setting).filter(|find| find.cells >= FEWEST_DAMAGED)
}

/// A field for each cell, perhaps with as many again for the solution.
pub fn cell_fields(fields: &[String], setting: &Setting) -> Option<Find> {
    let mut cells: Vec<_> =
        fields.iter().map(|field| field.trim_matches(['[', ']', '(', ')', '\''])).collect();
    if cells.len() <= row::WIDEST || cells.iter().any(|cell| cell.len() > 4) {
        return None;
    }
    if cells.len().isqrt().pow(2) + 1 == cells.len() {
        cells.pop_if(|last| last.is_empty());
    }
    let (puzzle, rest) = cells.split_at(cells.len() / 2);
    if let (Ok(puzzle), Ok(full)) = (cells::sheet(puzzle, setting), cells::sheet(rest, setting))
        && solves(&full.givens, &puzzle.givens)
    {
        return Some(Find { cells: rest.len(), sheet: Ok(puzzle) });
    }
    judge(&cells, setting)
}

/// Reads `cells`, unless they are too unlike a puzzle for a failure to be worth reporting.
fn judge(cells: &[&str], setting: &Setting) -> Option<Find> {
    let count = cells.len();
    let is_letter = |cell: &str| count > 100 && cell.len() == 1 && cells::figure(cell).is_some();
    let likely = cells.iter().filter(|cell| is_cell(cell) || is_letter(cell)).count();
    let is_header = || (0..2).any(|index| block::counts_up(cells.iter().copied().skip(index)));
    if count < 16 || likely * 8 < count * 7 || is_header() {
        return None;
    }
    let sheet = cells::sheet(cells, setting);
    let has_cells = || cells.iter().filter(|cell| is_cell(cell)).count() * 3 > count;
    (sheet.is_ok() || (count >= FEWEST_DAMAGED && has_cells()))
        .then_some(Find { cells: count, sheet })
}
