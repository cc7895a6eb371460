//! Reads the puzzles of any text, one at a time. Every command gets its puzzles here.
//!
//! Whatever looks like a puzzle comes out as a puzzle, or as an error with its cause and line.
//! There are five stages:
//!
//! 1. `decode` turns bytes into lines.
//! 2. `split` groups the lines into blocks, such as one line, the rows of grids, or a list.
//! 3. `constrained`, `words`, `table`, `grids`, `overlap` and `lists` offer the readings of a block:
//!    every stretch of it that is a puzzle, or is too like one to be anything else.
//! 4. `choose` sets aside the readings that others explain, such as solutions and masks.
//! 5. `account` gives the rest their titles, and reports puzzle-like text that had no reading.
//!
//! [`Reader`] then joins what belongs together: a puzzle, the game played on it, and its solution.

mod account;
mod cell_objects;
mod cells;
mod choose;
mod codes;
mod constrained;
mod decode;
mod error;
mod fast;
mod fpuzzles;
mod grids;
mod killer;
mod lists;
mod markup;
mod overlap;
mod parsed;
mod partition;
mod prose;
mod row;
mod rules;
mod solo;
mod split;
mod table;
#[cfg(test)]
mod tests;
mod tree;
mod words;

use std::io::BufRead;

use account::{EntryPart, PartReader, WrittenAs};
pub use error::{Cause, ReadError};
pub use fast::Titles;
pub use parsed::{BatchEntry, ParsedPuzzle, SavedPosition};

use crate::board::{Grid, Variant};
use crate::solve::grid_of;
use crate::solve::lanes::Cells;

type ReadResult = Result<BatchEntry, ReadError>;

/// The puzzles of `source`, read only as far as asked. A damaged one keeps its place as an error.
///
/// `variant` applies to puzzles that do not name their own.
pub fn read<R: BufRead>(source: R, variant: Variant) -> Reader<R> {
    Reader { parts: PartReader::new(source, variant.into()), previous: PreviousEntry::default() }
}

/// Tells a puzzle, even a mistyped one, from the name of a file.
pub fn resembles_puzzle(text: &str) -> bool {
    let last_part = text.rsplit(['/', '\\']).next().unwrap_or(text);
    let has_extension = last_part.rsplit_once('.').is_some_and(|(_, extension)| {
        (2..=10).contains(&extension.len()) && extension.bytes().all(|b| b.is_ascii_lowercase())
    });
    let is_link = codes::is_link(text) || codes::unreadable_link(text).is_some();
    let is_path = (has_extension || last_part != text) && !is_link && !constrained::is_in(text);
    match read(text.as_bytes(), Variant::Classic).next() {
        Some(Ok(_)) => true,
        // A short number is more likely a name than the first row of a grid.
        Some(Err(_)) => !is_path && (text.len() >= 12 || text.contains(':')),
        None => false,
    }
}

pub struct Reader<R> {
    parts: PartReader<R>,
    previous: PreviousEntry,
}

impl<R: BufRead> Iterator for Reader<R> {
    type Item = ReadResult;

    fn next(&mut self) -> Option<ReadResult> {
        loop {
            let found = match self.parts.next()? {
                EntryPart::Puzzle(found @ Err(_), _)
                | EntryPart::Puzzle(found, WrittenAs::Whole) => found,
                EntryPart::Puzzle(Ok(entry), written) => self.with_game(entry, written),
                // The grid of this move was damaged, and has been reported.
                EntryPart::Move(..) => continue,
            };
            if let Some(found) = self.previous.unless_explained(found) {
                return Some(found);
            }
        }
    }
}

impl<R: BufRead> Reader<R> {
    /// Reads up to `most` entries at once, if they are simple lines with one classic puzzle each.
    /// It also returns the line of the first, and waits no longer for input than `next` would.
    pub fn bare_puzzles(&mut self, most: usize, titles: Titles) -> Option<(usize, Vec<Cells>)> {
        let (line, puzzles) = self.parts.simple_lines(most, titles)?;
        (self.previous.puzzle, self.previous.was_damaged) = (Some(grid_of(puzzles.last()?)), false);
        Some((line, puzzles))
    }

    /// Adds to `entry` the positions and moves that follow its grid.
    fn with_game(&mut self, mut entry: BatchEntry, first: WrittenAs) -> ReadResult {
        let (parsed, mut damage) = (&mut entry.parsed, None);
        while let Some(part) = self.parts.next() {
            let error = match part {
                EntryPart::Move(line, played) => {
                    (!parsed.play(played)).then(|| Cause::Move.at(line))
                }
                EntryPart::Puzzle(Ok(next), written)
                    if continues(parsed, first, &next.parsed, written) =>
                {
                    parsed.set_position(next.parsed);
                    None
                }
                EntryPart::Puzzle(found, WrittenAs::State) => {
                    Some(found.map_or_else(|error| error, |next| Cause::State.at(next.line)))
                }
                other @ EntryPart::Puzzle(..) => {
                    self.parts.give_back(other);
                    break;
                }
            };
            damage = damage.or(error);
        }
        damage.map_or(Ok(entry), Err)
    }
}

/// Whether `next` is a later position of `parsed`, and not a puzzle of its own.
fn continues(
    parsed: &ParsedPuzzle,
    first: WrittenAs,
    next: &ParsedPuzzle,
    written: WrittenAs,
) -> bool {
    let is_position = match written {
        WrittenAs::State => true,
        WrittenAs::Framed | WrittenAs::Rows if next.has_notes() => !parsed.has_notes(),
        WrittenAs::Framed => first == written && next.givens.clues() > parsed.position().clues(),
        WrittenAs::Rows | WrittenAs::Whole => false,
    };
    let is_solution = written != WrittenAs::State && next.givens.is_solved();
    is_position && !is_solution && next.position().extends(&parsed.givens)
}

/// What is kept of the last entry, so that its solution or its mask can be recognised.
#[derive(Default)]
struct PreviousEntry {
    puzzle: Option<Grid>,
    was_damaged: bool,
    /// An earlier puzzle had its solution below it, so a damaged one is expected to have one too.
    solutions_follow: bool,
}

impl PreviousEntry {
    /// Passes `found` on, unless it only solves the entry before or marks its givens.
    fn unless_explained(&mut self, found: ReadResult) -> Option<ReadResult> {
        let puzzle = self.puzzle.take();
        let was_damaged = std::mem::replace(&mut self.was_damaged, found.is_err());
        let Ok(BatchEntry { parsed: ParsedPuzzle { givens, .. }, line }) = &found else {
            return Some(found);
        };
        if choose::is_mask(givens) {
            self.puzzle = puzzle.filter(|puzzle| choose::marks_givens(givens, puzzle));
            return self.puzzle.is_none().then(|| Err(Cause::Mask.at(*line)));
        }
        if !givens.is_full() {
            self.puzzle = Some(givens.clone());
            return Some(found);
        }
        let solves = puzzle.is_some_and(|puzzle| choose::solves(givens, &puzzle));
        self.solutions_follow |= solves;
        (!(solves || (was_damaged && self.solutions_follow))).then_some(found)
    }
}
