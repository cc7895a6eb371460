//! The one way in: any text, one puzzle at a time.
//!
//! `source` makes lines of bytes, `scanner` chooses a reader for each line, and `Reader` joins
//! what belongs together: a puzzle, the game played on it, and its solution.

mod block;
mod cells;
mod error;
mod extent;
mod find;
mod hodoku;
mod lists;
mod prose;
mod record;
mod row;
mod scanner;
mod sheet;
mod solo;
mod source;
#[cfg(test)]
mod tests;
mod tree;
mod xml;

use std::io::BufRead;

pub use error::{Cause, ReadError};
use scanner::{Item, Role, Scanner};
pub use sheet::{Entry, Progress, Sheet};

use crate::board::{Digit, Grid, Rules, Variant};
use crate::solve::grid_of;
use crate::solve::lanes::Cells;

type Outcome = Result<Entry, ReadError>;

/// The puzzles of `source`, read only as far as asked. A damaged one keeps its place as an error.
///
/// `variant` applies to puzzles that do not name their own.
pub fn read<R: BufRead>(source: R, variant: Variant) -> Reader<R> {
    Reader { scanner: Scanner::new(source, variant), ahead: None, before: Before::default() }
}

/// Tells a puzzle, even a mistyped one, from the name of a file.
pub fn resembles_puzzle(text: &str) -> bool {
    let last_part = text.rsplit(['/', '\\']).next().unwrap_or(text);
    let has_extension = last_part.rsplit_once('.').is_some_and(|(_, extension)| {
        (2..=10).contains(&extension.len()) && extension.bytes().all(|b| b.is_ascii_lowercase())
    });
    let is_path = (has_extension || last_part != text) && !text.contains("://");
    match read(text.as_bytes(), Variant::Classic).next() {
        Some(Ok(_)) => true,
        // A short number is more likely a name than the first row of a grid.
        Some(Err(_)) => !is_path && (text.len() >= 12 || text.contains(':')),
        None => false,
    }
}

pub struct Reader<R> {
    scanner: Scanner<R>,
    /// What turned out not to continue the last grid.
    ahead: Option<Item>,
    before: Before,
}

impl<R: BufRead> Iterator for Reader<R> {
    type Item = Outcome;

    fn next(&mut self) -> Option<Outcome> {
        loop {
            let outcome = match self.ahead.take().or_else(|| self.scanner.next())? {
                Item::Entry(Ok(entry), role) if role != Role::Whole => self.continued(entry, role),
                Item::Entry(outcome, _) => outcome,
                // Its grid was damaged, and has been reported.
                Item::Move(..) => continue,
            };
            if !self.before.is_answered_by(&outcome) {
                return Some(outcome);
            }
        }
    }
}

impl<R: BufRead> Reader<R> {
    /// The next entries at the speed of memory, if they are bare lines: up to `most`, with the line
    /// of the first. It waits no longer for input than `next` would.
    pub fn bare_puzzles(&mut self, most: usize) -> Option<(usize, Vec<Cells>)> {
        let (line, puzzles) = self.ahead.is_none().then(|| self.scanner.bare_puzzles(most))??;
        self.before.is_answered_by(&Ok(Entry { line, sheet: grid_of(puzzles.last()?).into() }));
        Some((line, puzzles))
    }

    /// A grid with the positions and moves that follow it.
    fn continued(&mut self, mut entry: Entry, first: Role) -> Outcome {
        let mut damage = None;
        for item in self.scanner.by_ref() {
            let sheet = &mut entry.sheet;
            match item {
                Item::Move(line, played) => {
                    if !sheet.play(played) {
                        damage.get_or_insert(Cause::Move.at(line));
                    }
                }
                Item::Entry(Err(error), Role::State) => damage = damage.or(Some(error)),
                Item::Entry(Ok(next), role) if continues(sheet, first, &next.sheet, role) => {
                    sheet.advance(next.sheet);
                }
                Item::Entry(Ok(next), Role::State) => {
                    damage.get_or_insert(Cause::State.at(next.line));
                }
                other => {
                    self.ahead = Some(other);
                    break;
                }
            }
        }
        damage.map_or(Ok(entry), Err)
    }
}

fn continues(sheet: &Sheet, first: Role, next: &Sheet, role: Role) -> bool {
    let is_position = match role {
        Role::State => true,
        Role::Framed | Role::Grid if next.has_notes() => !sheet.has_notes(),
        Role::Framed => first == Role::Framed && next.givens.clues() > sheet.position().clues(),
        Role::Grid | Role::Whole => false,
    };
    let is_solution = role != Role::State && next.givens.is_solved();
    is_position && !is_solution && next.position().extends(&sheet.givens)
}

/// What it takes to know a solution of the entry before.
#[derive(Default)]
struct Before {
    /// Present if that entry was a puzzle with something to solve.
    rules: Option<Rules>,
    digits: Vec<Option<Digit>>,
    was_damaged: bool,
    solutions_follow: bool,
}

impl Before {
    /// Whether `outcome` only solves the entry before. Either way it becomes that entry.
    fn is_answered_by(&mut self, outcome: &Outcome) -> bool {
        let rules = self.rules.take();
        let was_damaged = std::mem::replace(&mut self.was_damaged, outcome.is_err());
        let Ok(Entry { sheet: Sheet { givens, .. }, .. }) = outcome else { return false };
        if !givens.is_full() {
            self.rules = Some(givens.rules().clone());
            self.digits.clear();
            self.digits.extend_from_slice(givens.digits());
            return false;
        }
        let puzzle = rules.and_then(|rules| Grid::from_digits(rules, self.digits.clone()));
        let solves = puzzle.is_some_and(|puzzle| sheet::solves(givens, &puzzle));
        self.solutions_follow |= solves;
        solves || (was_damaged && self.solutions_follow)
    }
}
