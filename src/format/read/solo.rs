//! Game IDs of Solo, from Simon Tatham's collection: `3x3:CLUES`, `3x3x:CLUES`, `9j:CLUES,WALLS`.

use super::rules::StatedRules;
use super::{Cause, ParsedPuzzle, cells};
use crate::board::{Shape, Variant};
use crate::format::ParseError;

/// The puzzle, if `word` is a game ID at all.
pub fn parse(word: &str, stated: &StatedRules) -> Option<Result<ParsedPuzzle, Cause>> {
    let (parameters, description) = word.split_once([':', '#'])?;
    let (height, rest) = leading_number(parameters)?;
    let (width, flags) = match rest.strip_prefix('x').and_then(leading_number) {
        Some(found) => found,
        None if rest.contains('j') => (1, rest),
        None => return None,
    };
    if !flags.bytes().all(|byte| byte.is_ascii_lowercase() || byte.is_ascii_digit()) {
        return None;
    }
    if word[parameters.len()..].starts_with('#') {
        return Some(Err(Cause::Solo("is a random seed; copy its descriptive ID instead")));
    }
    // "9x9:" before plain cells is a label.
    let is_description = description.contains(|c: char| c.is_ascii_lowercase() || c == '_');
    is_description.then(|| game((height.into(), width.into()), flags, description, stated))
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
    let (clues, walls) = text.split_once(',').unwrap_or((text, ""));
    let stated = match (flags.contains('j'), flags.contains('x')) {
        // JSudoku's killers start `3x3::k:`.
        _ if flags.contains('k') || text.contains(":k:") => {
            return Err(Cause::Solo("is a killer, which is not supported"));
        }
        (true, true) => return Err(Cause::Solo("is both jigsaw and X, which is not supported")),
        (true, false) => {
            Shape::new(side, Variant::Jigsaw).map_err(ParseError::from)?;
            let regions = regions(walls, side).ok_or(Cause::Solo("has damaged regions"))?;
            StatedRules::jigsaw(&regions)
        }
        (false, true) => Variant::Diagonal.into(),
        (false, false) => stated.clone(),
    };
    if stated.for_side(side)?.shape().box_shape().is_some_and(|shape| shape != boxes) {
        return Err(Cause::Solo("has boxes of a shape that is not supported"));
    }
    let cells =
        clue_cells(clues, side * side).ok_or(Cause::Solo("has too many cells or too few"))?;
    cells::parse(&cells, &stated)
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
fn regions(walls: &str, side: usize) -> Option<String> {
    let edges = || (0..side).flat_map(|line| (1..side).map(move |place| (line, place)));
    let across = edges().map(|(row, column)| (row * side + column, 1));
    let mut edges = across.chain(edges().map(|(column, row)| (row * side + column, side)));
    let mut region: Vec<usize> = (0..side * side).collect();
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
            let (kept, merged) = (region[cell - stride], region[cell]);
            region.iter_mut().filter(|label| **label == merged).for_each(|label| *label = kept);
        }
        is_closed = symbol != b'z' && edges.next().is_none();
    }
    let mut labels = region.clone();
    labels.sort_unstable();
    labels.dedup();
    let letter = |label| Some(char::from(b'a' + labels.binary_search(label).ok()? as u8));
    (is_closed && labels.len() == side).then(|| region.iter().map(letter).collect())?
}
