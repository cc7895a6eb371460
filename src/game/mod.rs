//! A game is a puzzle and a list of moves. Everything on the board follows from those two.

pub mod cages;
mod colour;
mod daily;
mod hint;
mod moves;
mod notes;
mod record;
pub mod review;
mod state;
#[cfg(test)]
pub mod testing;

use std::time::Duration;

pub use colour::Colour;
pub use daily::{daily_level, daily_order};
pub use hint::{Hint, Stage};
pub use moves::{Move, TimedMove};
pub use notes::BlankCells;
pub use record::{GameRecord, HelpUsed, Label, RecordError, Win};
pub use state::BoardState;

use crate::board::{Candidate, Cell, CellSet, Grid, Rules};
use crate::format::SavedPosition;
use crate::logic::Level;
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

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Game {
    puzzle: Puzzle,
    record: GameRecord,
    /// The board after the moves that have not been undone.
    state: BoardState,
}

impl Game {
    pub fn new(puzzle: Puzzle, label: Label) -> Self {
        Self {
            state: BoardState::new(&puzzle),
            puzzle,
            record: GameRecord { label, ..GameRecord::default() },
        }
    }

    /// Continues from a position that another program saved.
    pub fn import(&mut self, SavedPosition { grid, notes }: &SavedPosition) {
        let entries = grid.filled().filter(|entry| !self.is_given(entry.cell)).collect();
        let notes_of =
            |cell: Cell| notes[cell.index()].iter().map(move |digit| Candidate::new(cell, digit));
        self.play(Move::Import { entries, notes: grid.empty_cells().flat_map(notes_of).collect() });
    }

    /// Rebuilds a saved game. Every move is checked against the puzzle before any is played,
    /// including the moves that were undone.
    pub fn restore(puzzle: Puzzle, record: GameRecord) -> Result<Self, RecordError> {
        let furthest = record.played.max(record.bookmark.unwrap_or(0));
        if furthest > record.moves.len() {
            return Err(RecordError::Place { played: furthest, moves: record.moves.len() });
        }
        let mut numbered = record.moves.iter().enumerate();
        if let Some(index) = numbered.position(|(i, timed)| !timed.change.fits(puzzle.givens(), i))
        {
            return Err(RecordError::Move(index + 1));
        }
        let state = BoardState::after(&puzzle, &record.moves[..record.played]);
        let mut game = Self { puzzle, record, state };
        game.record_win();
        Ok(game)
    }

    pub fn puzzle(&self) -> &Puzzle {
        &self.puzzle
    }

    pub fn record(&self) -> &GameRecord {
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
        &self.state.grid
    }

    /// The moves that have not been undone, oldest first.
    pub fn history(&self) -> &[TimedMove] {
        &self.record.moves[..self.record.played]
    }

    pub fn last_move(&self) -> Option<&Move> {
        self.history().last().map(|timed| &timed.change)
    }

    pub fn colour(&self, cell: Cell) -> Option<Colour> {
        self.state.cell_colours.get(&cell).copied()
    }

    /// The notes that have a colour, hidden ones too.
    pub fn note_colours(&self) -> impl Iterator<Item = (Candidate, Colour)> {
        self.state.note_colours.iter().map(|(&note, &colour)| (note, colour))
    }

    /// Whether the game is barred from setting a best time. Besides hints and checks, an import
    /// bars it, because the time spent in the other program is unknown. So does a retry, because
    /// the player has seen the solution.
    pub fn was_helped(&self) -> bool {
        let is_import = |timed: &TimedMove| matches!(timed.change, Move::Import { .. });
        self.record.help != HelpUsed::default()
            || self.record.label.is_retry()
            || self.record.moves.iter().any(is_import)
    }

    /// Whether the player has done nothing with the puzzle but look at it.
    pub fn is_untouched(&self) -> bool {
        self.record.moves.is_empty() && !self.was_helped()
    }

    pub fn is_given(&self, cell: Cell) -> bool {
        self.puzzle.givens().get(cell).is_some()
    }

    /// The playing time. On a solved board it is the time of the first win, even if moves were
    /// undone and played again since.
    pub fn elapsed(&self) -> Duration {
        let win = self.record.win.filter(|_| self.status() == Status::Solved);
        win.map_or(self.record.elapsed, |win| win.elapsed)
    }

    pub fn add_time(&mut self, time: Duration) {
        self.record.elapsed = self.record.elapsed.saturating_add(time);
    }

    /// Whether anything but the clock differs from an earlier state of this game.
    pub fn differs_from(&self, earlier: &Self) -> bool {
        let GameRecord { label, moves, played, bookmark, elapsed: _, help, win: _ } = &self.record;
        let earlier = &earlier.record;
        (label, played, bookmark, help, moves)
            != (&earlier.label, &earlier.played, &earlier.bookmark, &earlier.help, &earlier.moves)
    }

    pub fn help_mut(&mut self) -> &mut HelpUsed {
        &mut self.record.help
    }

    pub fn status(&self) -> Status {
        match self.last_move() {
            _ if self.grid() != self.puzzle.solution() => Status::Playing,
            Some(Move::AutoSolve) => Status::AutoSolved,
            _ => Status::Solved,
        }
    }

    /// The entries that differ from the solution, whether or not they clash with anything.
    pub fn mistakes(&self) -> CellSet {
        self.grid().differences(self.puzzle.solution())
    }

    /// Plays a move. If it is not allowed or changes nothing, it is left out of the history and the
    /// result is false.
    pub fn play(&mut self, change: Move) -> bool {
        let is_open = self.status() == Status::Playing || change == Move::Restart;
        if !is_open || !change.fits(self.puzzle.givens(), self.record.played) {
            return false;
        }
        let mut state = self.state.clone();
        state.apply(&self.puzzle, &change, self.history());
        if state == self.state {
            return false;
        }
        self.state = state;
        let record = &mut self.record;
        record.moves.truncate(record.played);
        record.bookmark.take_if(|bookmark| *bookmark > record.played);
        record.moves.push(TimedMove { change, at: Some(whole_milliseconds(record.elapsed)) });
        record.played += 1;
        self.record_win();
        true
    }

    pub fn set_bookmark(&mut self) {
        self.record.bookmark = Some(self.record.played);
    }

    /// Goes to the bookmark. False if there is none, or the board already stands there.
    pub fn go_to_bookmark(&mut self) -> bool {
        match self.record.bookmark {
            // The player has undone moves to before the bookmark, so redoing them leads there.
            Some(bookmark) if bookmark > self.record.played => {
                self.set_played(bookmark);
                true
            }
            Some(bookmark) => self.play(Move::GoBack { to: bookmark }),
            None => false,
        }
    }

    fn set_played(&mut self, played: usize) {
        self.record.played = played;
        self.state = BoardState::after(&self.puzzle, self.history());
    }

    /// Records the first win. A board that its givens already fill does not count as won.
    fn record_win(&mut self) {
        if self.record.win.is_none() && self.record.played > 0 && self.status() == Status::Solved {
            self.record.win = Some(Win { elapsed: self.record.elapsed, helped: self.was_helped() });
        }
    }

    /// The moves that can be redone.
    pub fn undone(&self) -> &[TimedMove] {
        &self.record.moves[self.record.played..]
    }

    /// Takes back the moves since `earlier`, a copy of this game, without a trace in the history.
    pub fn revert_to(&mut self, earlier: &Self) {
        self.record.moves.clone_from(&earlier.record.moves);
        self.record.bookmark = earlier.record.bookmark;
        self.set_played(earlier.record.played);
    }

    /// Takes back the last move, and returns it.
    pub fn undo(&mut self) -> Option<&Move> {
        self.set_played(self.record.played.checked_sub(1)?);
        self.undone().first().map(|timed| &timed.change)
    }

    /// Undoes moves back to the latest position without a mistake, and returns how many. A mistake
    /// that was corrected before that position does not matter.
    pub fn rewind(&mut self) -> usize {
        let (history, solution) = (self.history(), self.puzzle.solution());
        let (mut state, mut sound) = (BoardState::new(&self.puzzle), 0);
        for (earlier, timed) in history.iter().enumerate() {
            state.apply(&self.puzzle, &timed.change, &history[..earlier]);
            if solution.extends(&state.grid) && state.wrong_strikes(solution).is_empty() {
                sound = earlier + 1;
            }
        }
        let undone = history.len() - sound;
        self.set_played(sound);
        undone
    }

    /// Plays the last undone move again, and returns it.
    pub fn redo(&mut self) -> Option<&Move> {
        let (earlier, undone) = self.record.moves.split_at(self.record.played);
        let change = &undone.first()?.change;
        self.state.apply(&self.puzzle, change, earlier);
        self.record.played += 1;
        Some(change)
    }
}

/// A save stores the time of a move in whole milliseconds. Rounding it here makes a loaded game
/// equal to the one that was saved.
fn whole_milliseconds(time: Duration) -> Duration {
    Duration::from_millis(time.as_millis().try_into().unwrap_or(u64::MAX))
}

#[cfg(test)]
mod tests;
