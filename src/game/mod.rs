//! A game is a puzzle and a list of moves. Everything on the board follows from those two.

mod colour;
mod daily;
mod hint;
mod moves;
mod sheet;
#[cfg(test)]
pub mod testing;

use std::collections::BTreeSet;
use std::time::Duration;

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

pub use colour::Colour;
pub use daily::{daily_level, daily_order};
pub use hint::{Hint, Stage};
pub use moves::Move;
use sheet::Sheet;

use crate::Stop;
use crate::board::{Candidate, Cell, CellSet, DigitSet, Grid, Rules};
use crate::format::Progress;
use crate::logic::{self, Level, Position, Technique};
use crate::solve::Puzzle;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Playing,
    Solved,
    AutoSolved,
}

impl Status {
    pub const fn name(self) -> &'static str {
        match self {
            Self::Playing => "playing",
            Self::Solved => "solved",
            Self::AutoSolved => "auto-solved",
        }
    }
}

/// The help that a player has had. Undo does not take it back: what was seen stays seen.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Help {
    pub hints: u32,
    /// The techniques that the hints showed.
    pub techniques: BTreeSet<Technique>,
    pub checks: u32,
    pub auto_solves: u32,
    /// Whether entries were checked against the solution as they were made.
    pub live_check: bool,
}

/// What is known of a puzzle besides its digits.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Label {
    pub level: Option<Level>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,
    /// The date whose daily puzzle it is.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub daily: Option<Date>,
    /// Whether it was dealt at random, so that the player never asked for this very puzzle.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub is_random: bool,
}

impl Label {
    /// The label of a puzzle that comes with none.
    pub fn of(puzzle: &Puzzle, stop: &Stop) -> Self {
        Self { level: logic::level(puzzle.givens(), stop).ok().flatten(), ..Self::default() }
    }
}

/// All that a player has done with a puzzle. With the puzzle, it is the whole game.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Record {
    pub label: Label,
    pub moves: Vec<Move>,
    /// How many of the moves are in force. The rest can be redone.
    pub played: usize,
    pub elapsed: Duration,
    pub help: Help,
    /// The first win. An undo or a restart does not take it back.
    pub win: Option<Win>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Win {
    pub elapsed: Duration,
    pub helped: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum RecordError {
    #[error("the place in the history is {played}, but there are only {moves} moves")]
    Place { played: usize, moves: usize },
    #[error("move {0} does not fit the puzzle")]
    Move(usize),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Game {
    puzzle: Puzzle,
    record: Record,
    /// The result of the moves in force.
    sheet: Sheet,
}

impl Game {
    pub fn new(puzzle: Puzzle, label: Label) -> Self {
        Self { sheet: Sheet::new(&puzzle), puzzle, record: Record { label, ..Record::default() } }
    }

    /// Goes on from a position that another program saved.
    pub fn import(&mut self, Progress { grid, notes }: &Progress) {
        let entries = grid.filled().filter(|entry| !self.is_given(entry.cell)).collect();
        let notes_of =
            |cell: Cell| notes[cell.index()].iter().map(move |digit| Candidate::new(cell, digit));
        self.play(Move::Import { entries, notes: grid.empty_cells().flat_map(notes_of).collect() });
    }

    /// Checks every move, undone ones too, before any is played.
    pub fn restore(puzzle: Puzzle, record: Record) -> Result<Self, RecordError> {
        if record.played > record.moves.len() {
            return Err(RecordError::Place { played: record.played, moves: record.moves.len() });
        }
        if let Some(index) = record.moves.iter().position(|step| !step.fits(puzzle.givens())) {
            return Err(RecordError::Move(index + 1));
        }
        let sheet = Sheet::after(&puzzle, &record.moves[..record.played]);
        let mut game = Self { puzzle, record, sheet };
        game.note_win();
        Ok(game)
    }

    pub fn puzzle(&self) -> &Puzzle {
        &self.puzzle
    }

    pub fn record(&self) -> &Record {
        &self.record
    }

    pub fn rules(&self) -> &Rules {
        self.puzzle.rules()
    }

    pub fn level(&self) -> Option<Level> {
        self.record.label.level
    }

    /// Givens and entries.
    pub fn grid(&self) -> &Grid {
        &self.sheet.grid
    }

    pub fn notes(&self, cell: Cell) -> DigitSet {
        if self.grid().get(cell).is_some() {
            DigitSet::EMPTY
        } else {
            self.sheet.notes[cell.index()]
        }
    }

    /// The digits that an empty cell does not see, and no hint has struck.
    pub fn candidates(&self, cell: Cell) -> DigitSet {
        self.sheet.candidates(cell)
    }

    /// A game that was begun in another program counts too: its time there is unknown.
    pub fn was_helped(&self) -> bool {
        let is_import = |step: &Move| matches!(step, Move::Import { .. });
        self.record.help != Help::default() || self.record.moves.iter().any(is_import)
    }

    /// Whether the player has done nothing with the puzzle but look at it.
    pub fn is_untouched(&self) -> bool {
        self.record.moves.is_empty() && !self.was_helped()
    }

    pub fn is_given(&self, cell: Cell) -> bool {
        self.puzzle.givens().get(cell).is_some()
    }

    pub fn elapsed(&self) -> Duration {
        self.record.elapsed
    }

    pub fn add_time(&mut self, time: Duration) {
        self.record.elapsed = self.record.elapsed.saturating_add(time);
    }

    /// Whether anything but the clock differs from an earlier state of this game.
    pub fn differs_from(&self, earlier: &Self) -> bool {
        let Record { label, moves, played, elapsed: _, help, win: _ } = &self.record;
        let earlier = &earlier.record;
        (label, played, help, moves)
            != (&earlier.label, &earlier.played, &earlier.help, &earlier.moves)
    }

    pub fn help_mut(&mut self) -> &mut Help {
        &mut self.record.help
    }

    pub fn status(&self) -> Status {
        match self.record.moves[..self.record.played].last() {
            _ if self.grid() != self.puzzle.solution() => Status::Playing,
            Some(Move::AutoSolve) => Status::AutoSolved,
            _ => Status::Solved,
        }
    }

    /// The entries that differ from the solution, whether or not they clash with anything.
    pub fn mistakes(&self) -> CellSet {
        self.grid().differences(self.puzzle.solution())
    }

    /// The cells that have notes, but not their true digit among them.
    pub fn lost_notes(&self) -> CellSet {
        let is_lost = |right: &Candidate| {
            let notes = self.notes(right.cell);
            !notes.is_empty() && !notes.contains(right.digit)
        };
        self.puzzle.solution().filled().filter(is_lost).map(|right| right.cell).collect()
    }

    /// What logic may build on: the givens, the right entries and earlier hints, never the notes.
    pub fn sound_position(&self) -> Position {
        let mut grid = self.grid().clone();
        self.mistakes().iter().for_each(|cell| grid.set(cell, None));
        let mut position = Position::new(grid);
        for right in self.puzzle.solution().filled() {
            // An edited save could strike a true digit, and leave logic without a way on.
            for digit in self.sheet.struck[right.cell.index()] - DigitSet::only(right.digit) {
                position.eliminate(Candidate::new(right.cell, digit));
            }
        }
        position
    }

    /// Plays a move. One that is not allowed or changes nothing stays out of the history.
    pub fn play(&mut self, step: Move) -> bool {
        let is_open = self.status() == Status::Playing || step == Move::Restart;
        if !is_open || !step.fits(self.puzzle.givens()) {
            return false;
        }
        let mut sheet = self.sheet.clone();
        sheet.apply(&self.puzzle, &step);
        if sheet == self.sheet {
            return false;
        }
        self.sheet = sheet;
        self.record.moves.truncate(self.record.played);
        self.record.moves.push(step);
        self.record.played += 1;
        self.note_win();
        true
    }

    /// Givens that fill the board are no win.
    fn note_win(&mut self) {
        if self.record.win.is_none() && self.record.played > 0 && self.status() == Status::Solved {
            self.record.win = Some(Win { elapsed: self.elapsed(), helped: self.was_helped() });
        }
    }

    /// The moves that can be redone.
    pub fn undone(&self) -> &[Move] {
        &self.record.moves[self.record.played..]
    }

    /// Takes back the last move without a trace. `undone` is what could be redone before it.
    pub fn withdraw(&mut self, undone: &[Move]) {
        self.undo();
        self.record.moves.splice(self.record.played.., undone.iter().cloned());
    }

    /// Takes back the last move, and returns it.
    pub fn undo(&mut self) -> Option<&Move> {
        self.record.played = self.record.played.checked_sub(1)?;
        self.sheet = Sheet::after(&self.puzzle, &self.record.moves[..self.record.played]);
        self.record.moves.get(self.record.played)
    }

    /// Undoes as few moves as leave no wrong entry, and returns how many. Slips that were mended
    /// earlier cost nothing.
    pub fn rewind(&mut self) -> usize {
        let (mut sheet, mut sound) = (Sheet::new(&self.puzzle), 0);
        for (played, step) in (1..).zip(&self.record.moves[..self.record.played]) {
            sheet.apply(&self.puzzle, step);
            if self.puzzle.solution().extends(&sheet.grid) {
                sound = played;
            }
        }
        self.sheet = Sheet::after(&self.puzzle, &self.record.moves[..sound]);
        std::mem::replace(&mut self.record.played, sound) - sound
    }

    /// Plays the last undone move again, and returns it.
    pub fn redo(&mut self) -> Option<&Move> {
        let step = self.record.moves.get(self.record.played)?;
        self.sheet.apply(&self.puzzle, step);
        self.record.played += 1;
        Some(step)
    }
}

#[cfg(test)]
mod tests;
