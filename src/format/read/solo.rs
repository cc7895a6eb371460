//! Game IDs of Solo, from Simon Tatham's collection: `3x3:CLUES`, `3x3x:CLUES`, `9j:CLUES,WALLS`.
//! A killer has a `k` before the colon, and ends in the walls and the sums of its cages.

use super::killer::Cages;
use super::partition::Partition;
use super::rules::StatedRules;
use super::{Cause, ParsedPuzzle, cells};
use crate::board::{Constraint, ConstraintKind, Shape, Variant};

/// Whether the text before and after a colon is a killer's game ID.
pub fn is_killer(before: &str, after: &str) -> bool {
    let clues = after.trim_start_matches(|c: char| c.is_ascii_digit());
    parameters_of(before).is_some_and(|(_, flags)| flags.contains('k'))
        && clues.starts_with(|c: char| c.is_ascii_lowercase() || c == '_')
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

/// The puzzle, if `word` is a game ID at all.
pub fn parse(word: &str, stated: &StatedRules) -> Option<Result<ParsedPuzzle, Cause>> {
    let (parameters, description) = word.split_once([':', '#'])?;
    let (boxes, flags) = parameters_of(parameters)?;
    if word[parameters.len()..].starts_with('#') {
        return Some(Err(Cause::Solo("is a random seed; copy its descriptive ID instead")));
    }
    // "9x9:" before plain cells is a label.
    let is_description = description.contains(|c: char| c.is_ascii_lowercase() || c == '_');
    is_description.then(|| game(boxes, flags, description, stated))
}

fn leading_number(text: &str) -> Option<(u8, &str)> {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
    Some((text[..text.len() - rest.len()].parse().ok()?, rest))
}

fn game(
    boxes: (usize, usize),
    flags: &str,
    text: &str,
    stated: &StatedRules,
) -> Result<ParsedPuzzle, Cause> {
    let side = boxes.0 * boxes.1;
    let mut parts = text.split(',');
    let mut next = || parts.next().unwrap_or_default();
    let (clues, mut constraints) = (next(), Vec::new());
    let stated = match (flags.contains('j'), flags.contains('x')) {
        (true, has_diagonals) => {
            Shape::irregular(side)?;
            let regions = regions(next(), side).ok_or(Cause::Solo("has damaged regions"))?;
            let diagonals = [ConstraintKind::FallingDiagonal, ConstraintKind::RisingDiagonal];
            let diagonals = diagonals.into_iter().filter(|_| has_diagonals);
            constraints.extend(diagonals.map(|kind| Constraint::new(kind, [], [])));
            stated.on_jigsaw(&regions)
        }
        (false, true) => stated.on(Variant::Diagonal),
        (false, false) => stated.clone(),
    };
    if stated.board(side)?.shape().box_shape().is_some_and(|shape| shape != boxes) {
        return Err(Cause::Solo("has boxes of a shape that is not supported"));
    }
    let cells =
        clue_cells(clues, side * side).ok_or(Cause::Solo("has too many cells or too few"))?;
    if flags.contains('k') {
        constraints.extend(cages(next(), next(), side)?);
    }
    cells::parse_on(&cells, stated.with(side, constraints)?)
}

/// The sums are written like clues, each in one cell of its cage.
fn cages(walls: &str, sums: &str, side: usize) -> Result<Vec<Constraint>, Cause> {
    let damaged = || Cause::Solo("has damaged cages");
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
    let mut labels = region.clone();
    labels.sort_unstable();
    labels.dedup();
    let letter = |label| Some(char::from(b'a' + labels.binary_search(label).ok()? as u8));
    (labels.len() == side).then(|| region.iter().map(letter).collect())?
}
