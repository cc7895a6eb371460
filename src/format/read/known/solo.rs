//! Game IDs and saves of Solo, from Simon Tatham's collection.
//!
//! An ID is `3x3:CLUES`, `3x3x:CLUES` or `9j:CLUES,WALLS`. A killer has a `k` before the colon, and
//! ends in the walls and the sums of its cages. A save has lines of `KEY:LENGTH:VALUE`, with the two
//! halves of an ID and then the moves.

use super::form::{Form, LinesForm, Parsed};
use crate::board::{Constraint, Digit, DigitSet, Grid, Rules, Shape, Slope};
use crate::format::read::common::cages::Cages;
use crate::format::read::common::error::{Cause, excerpt};
use crate::format::read::common::parsed::{CellContent, ParsedPuzzle};
use crate::format::read::common::partition::Partition;
use crate::format::read::common::{cells, link};
use crate::sort;

pub const FORMS: &[Form] = &[
    Form::Code { start, read },
    Form::Lines(LinesForm { opens: opens_save, continues: continues_save, read: save }),
];

#[derive(Debug, thiserror::Error)]
#[error("this Solo game {0}")]
struct Fault(&'static str);

#[derive(Debug, thiserror::Error)]
#[error("this is a save of Tatham's {0:?}; only Solo is a Sudoku")]
struct OtherGame(String);

fn fault(words: &'static str) -> Cause {
    Cause::in_format(Fault(words))
}

/// Where a game ID starts, or the link to Solo's web page that ends in one.
fn start(text: &str) -> Option<usize> {
    memchr::memchr3_iter(b':', b'#', b'%', text.as_bytes()).find_map(|sign| {
        let start = text[..sign].trim_end_matches(|c: char| c.is_ascii_alphanumeric()).len();
        parameters_of(&text[start..sign])?;
        let rest: String = text[sign..].chars().take(16).collect();
        let rest = link::decoded(&rest);
        // "9x9:" before plain cells is a label.
        let clues = rest.strip_prefix(':').map(|rest| rest.trim_start_matches(char::is_numeric));
        let is_id = clues.map_or(rest.starts_with('#'), |clues| {
            clues.starts_with(|c: char| c.is_ascii_lowercase() || c == '_')
        });
        let word = is_id.then(|| link::last_word_start(&text[..start]))?;
        Some(if link::is_link(&text[word..start]) { word } else { start })
    })
}

fn read(text: &str) -> (usize, Parsed) {
    let id_of = |word| match str::split_once(word, '#').filter(|_| link::is_link(word)) {
        Some((_, id)) => link::decoded(id),
        None => link::decoded(word),
    };
    // Commas part the clues from the regions and the cages, but may also end a field of a table.
    let first = id_of(link::first_word(text, 0));
    let flags = first.split(':').next().unwrap_or_default();
    let commas = usize::from(flags.contains('j')) + 2 * usize::from(flags.contains('k'));
    let word = link::first_word(text, commas.saturating_sub(first.matches(',').count()));
    let parsed = match id_of(word).split_once(':') {
        Some((parameters, description)) => game(parameters, description),
        None => Err(fault("is a random seed; copy its descriptive ID instead")),
    };
    (word.len(), parsed)
}

/// The height and the width of a box, and the flags.
fn parameters_of(text: &str) -> Option<((usize, usize), &str)> {
    let (height, rest) = leading_number(text)?;
    let (width, flags) = match rest.strip_prefix('x').and_then(leading_number) {
        Some(found) => found,
        None if rest.contains('j') => (1, rest),
        None => return None,
    };
    let are_flags = flags.bytes().all(|byte| byte.is_ascii_lowercase() || byte.is_ascii_digit());
    are_flags.then_some(((height.into(), width.into()), flags))
}

fn leading_number(text: &str) -> Option<(u8, &str)> {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
    Some((text[..text.len() - rest.len()].parse().ok()?, rest))
}

fn game(parameters: &str, description: &str) -> Parsed {
    let (boxes, flags) = parameters_of(parameters).ok_or(Cause::Link)?;
    let side = boxes.0 * boxes.1;
    let mut parts = description.split(',');
    let mut next = || parts.next().unwrap_or_default();
    let clues = next();
    let board = if flags.contains('j') {
        Shape::irregular(side)?;
        Rules::jigsaw(&regions(next(), side).ok_or_else(|| fault("has damaged regions"))?)?
    } else {
        cells::classic(side)?
    };
    if board.shape().box_shape().is_some_and(|shape| shape != boxes) {
        return Err(fault("has boxes of a shape that is not supported"));
    }
    let cells =
        clue_cells(clues, side * side).ok_or_else(|| fault("has too many cells or too few"))?;
    let mut constraints = Vec::new();
    if flags.contains('x') {
        constraints.extend(Slope::BOTH.map(Slope::constraint));
    }
    if flags.contains('k') {
        constraints.extend(cages(next(), next(), side)?);
    }
    cells::parse_on(&cells, board.with_constraints(constraints)?)
}

/// The sums are written like clues, each in one cell of its cage.
fn cages(walls: &str, sums: &str, side: usize) -> Result<Vec<Constraint>, Cause> {
    let damaged = || fault("has damaged cages");
    let (areas, sums) =
        areas(walls, side).zip(clue_cells(sums, side * side)).ok_or_else(damaged)?;
    let mut cages = Cages::default();
    for (index, sum) in sums.into_iter().enumerate() {
        let sum = if sum == "." { 0 } else { sum.parse().map_err(|_| damaged())? };
        cages.add(index, areas.first(index), sum, side)?;
    }
    cages.with_sums(side)
}

/// A letter is a run of empty cells, and `_` separates two numbers.
fn clue_cells(mut text: &str, count: usize) -> Option<Vec<&str>> {
    let mut cells = Vec::new();
    while let Some(first) = text.bytes().next().filter(|_| cells.len() <= count) {
        let figures = text.bytes().take_while(u8::is_ascii_digit).count();
        match first {
            b'a'..=b'z' => cells.extend((b'a'..=first).map(|_| ".")),
            b'1'..=b'9' => cells.push(&text[..figures]),
            b'_' => {}
            _ => return None,
        }
        text = &text[figures.max(1)..];
    }
    (cells.len() == count).then_some(cells)
}

/// Each letter counts the open edges before the next wall: first the edges within rows, then
/// those within columns. A last wall closes the list.
fn areas(walls: &str, side: usize) -> Option<Partition> {
    let edges = || (0..side).flat_map(|line| (1..side).map(move |place| (line, place)));
    let across = edges().map(|(row, column)| (row * side + column, 1));
    let mut edges = across.chain(edges().map(|(column, row)| (row * side + column, side)));
    let mut areas = Partition::new(side * side);
    let mut is_closed = false;
    for symbol in walls.bytes() {
        let open = match symbol {
            _ if is_closed => return None,
            b'_' => 0,
            b'a'..=b'z' => (symbol - b'a' + 1).min(25),
            _ => return None,
        };
        for _ in 0..open {
            let (cell, stride) = edges.next()?;
            areas.join(cell - stride, cell);
        }
        is_closed = symbol != b'z' && edges.next().is_none();
    }
    is_closed.then_some(areas)
}

/// One letter for each cell, which names its region.
fn regions(walls: &str, side: usize) -> Option<String> {
    let areas = areas(walls, side)?;
    let region: Vec<_> = (0..side * side).map(|cell| areas.first(cell)).collect();
    let labels = sort::distinct(region.clone());
    let letter = |label| Some(char::from(b'a' + labels.binary_search(label).ok()? as u8));
    (labels.len() == side).then(|| region.iter().map(letter).collect())?
}

fn opens_save(line: &str) -> bool {
    line.starts_with("SAVEFILE:")
}

fn continues_save(_: &str, line: &str) -> bool {
    let line = line.trim();
    line.is_empty() || (record(line).is_some() && !opens_save(line))
}

/// The key of a line of a save, and its value if that has the stated length.
fn record(line: &str) -> Option<(&str, Option<&str>)> {
    let (key, rest) = line.trim().split_once(':')?;
    let (key, (length, value)) = (key.trim_end(), rest.split_once(':')?);
    let is_key = key.len() <= 8 && key.bytes().all(|byte| byte.is_ascii_uppercase());
    let length: usize = length.parse().ok().filter(|_| is_key)?;
    Some((key, (value.len() == length).then_some(value)))
}

fn save(text: &str) -> Parsed {
    let records = || text.lines().filter_map(record);
    let damaged = || fault("is damaged or cut short");
    let value =
        |wanted| records().find(|it| it.0 == wanted).and_then(|it| it.1).ok_or_else(damaged);
    match value("GAME")? {
        "Solo" => {}
        other => return Err(Cause::in_format(OtherGame(excerpt(other)))),
    }
    // `PARAMS` are those of the next new game.
    let givens = game(value("CPARAMS")?, value("DESC")?)?.givens;
    let content = |digit: &Option<Digit>| digit.map_or(CellContent::EMPTY, CellContent::Given);
    let first: Vec<_> = givens.digits().iter().map(content).collect();
    let mut contents = first.clone();
    // The states count from 1, and the moves after the current one were undone.
    let position: usize = value("STATEPOS")?.parse().map_err(|_| damaged())?;
    let mut moves = records().filter(|(key, _)| matches!(*key, "MOVE" | "SOLVE" | "RESTART"));
    for _ in 1..position {
        match moves.next() {
            Some(("MOVE", Some(text))) => play(text, &givens, &mut contents).ok_or(Cause::Move)?,
            Some(("RESTART", Some(_))) => contents.clone_from(&first),
            // The program's solution is not the player's work.
            Some((_, Some(_))) => {}
            _ => return Err(damaged()),
        }
    }
    ParsedPuzzle::from_contents(givens.rules(), contents.into_iter().map(Some))
}

/// `Rx,y,n` enters a digit and `Px,y,n` switches a note, where 0 clears the cell. `M` notes every
/// digit in every empty cell.
fn play(text: &str, givens: &Grid, contents: &mut [CellContent]) -> Option<()> {
    let rules = givens.rules();
    if text == "M" {
        let empty = contents.iter_mut().filter(|it| matches!(it, CellContent::Notes(_)));
        empty.for_each(|content| *content = CellContent::Notes(rules.digits()));
        return Some(());
    }
    let (kind, numbers) = text.split_at_checked(1)?;
    let numbers: Vec<u8> =
        numbers.splitn(3, ',').map(|it| it.parse::<u8>().ok()).collect::<Option<_>>()?;
    let &[column, row, value] = numbers.as_slice() else { return None };
    let cell = rules.cell(row.into(), column.into()).filter(|&cell| givens.get(cell).is_none())?;
    let digit = Digit::new(value).filter(|&digit| rules.digits().contains(digit));
    let content = &mut contents[cell.index()];
    *content = match (kind, *content) {
        ("R" | "P", _) if value == 0 => CellContent::EMPTY,
        ("R", _) => CellContent::Entered(digit?),
        ("P", CellContent::Notes(notes)) => {
            CellContent::Notes(DigitSet::from_bits(notes.bits() ^ DigitSet::only(digit?).bits()))
        }
        ("P", entry) => entry,
        _ => return None,
    };
    Some(())
}
