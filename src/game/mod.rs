//! A game is a puzzle and a list of moves. Everything on the board follows from those two.

pub mod cages;
mod corners;
mod daily;
mod erasing;
mod finishing;
mod hint;
mod history;
mod moves;
mod notes;
mod published;
mod puzzle;
mod record;
mod returning;
pub mod review;
mod state;
#[cfg(test)]
pub mod testing;

use std::time::Duration;

use serde::{Deserialize, Serialize};

pub use daily::Daily;
pub use hint::Hint;
pub use history::{Attempt, History, TimedMove};
pub use moves::{Move, WayBack};
pub use notes::BlankCells;
pub use puzzle::{GamePuzzle, PuzzleId, PuzzleText, Solution, Unavailable};
pub use record::{GameRecord, HelpUsed, Label, RecordError, Win};
pub use returning::Rewound;
pub use state::{BoardState, Layer};

use crate::board::{Candidate, Cell, CellSet, Grid, Rules};
use crate::draw::{Colour, Scene};
use crate::format::SavedPosition;
use crate::logic::Level;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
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
    puzzle: GamePuzzle,
    record: GameRecord,
    /// The board after the moves that have not been undone.
    state: BoardState,
}

impl Game {
    pub fn new(puzzle: impl Into<GamePuzzle>, label: Label) -> Self {
        let puzzle = puzzle.into();
        Self {
            state: BoardState::new(&puzzle),
            puzzle,
            record: GameRecord { label, ..GameRecord::default() },
        }
    }

    /// Continues from a position that another program saved.
    pub fn import(&mut self, SavedPosition { grid, notes }: &SavedPosition) {
        let entries = grid.filled().filter(|entry| !self.is_given(entry.cell)).collect();
        let notes_of = |cell: Cell| notes[cell.index()].in_cell(cell);
        self.play(Move::Import { entries, notes: grid.empty_cells().flat_map(notes_of).collect() });
    }

    /// Rebuilds a saved game. Every move is checked against the puzzle before any is played,
    /// including the moves that were undone.
    pub fn restore(puzzle: GamePuzzle, record: GameRecord) -> Result<Self, RecordError> {
        let (history, moves) = (&record.history, record.history.all().len());
        if let Some(place) = record.bookmark.filter(|&place| place > moves) {
            return Err(RecordError::Place { place, moves });
        }
        let mut numbered = history.all().iter().enumerate();
        if let Some(index) = numbered.position(|(i, timed)| !timed.change.fits(&puzzle, i)) {
            return Err(RecordError::Move(index + 1));
        }
        let state = BoardState::at(&puzzle, history, history.place());
        let mut game = Self { puzzle, record, state };
        game.record_win();
        Ok(game)
    }

    pub fn puzzle(&self) -> &GamePuzzle {
        &self.puzzle
    }

    pub fn rename(&mut self, title: Option<String>) {
        self.puzzle.text.title = title;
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

    /// The puzzle with the digits of `grid`.
    pub fn scene_of(&self, grid: &Grid) -> Scene {
        let mut scene = Scene::new(self.puzzle.givens(), grid);
        self.show_published(&mut scene, grid);
        scene
    }

    /// The digits, the notes and corner marks that the player wrote, and the clashes.
    pub fn scene(&self) -> Scene {
        let mut scene = self.scene_of(self.grid());
        scene.show_notes(|cell| self.notes(cell));
        scene.show_corners(|cell| self.corners(cell));
        scene.show_conflicts(self.grid());
        scene
    }

    pub fn history(&self) -> &History {
        &self.record.history
    }

    pub fn last_move(&self) -> Option<&Move> {
        self.history().played().next_back().map(|timed| &timed.change)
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
        let mut moves = self.history().all().iter().flat_map(|timed| timed.change.parts());
        self.record.help != HelpUsed::default()
            || self.record.label.is_retry()
            || moves.any(|change| matches!(change, Move::Import { .. }))
    }

    /// Whether the player has done nothing with the puzzle but look at it.
    pub fn is_untouched(&self) -> bool {
        self.history().all().is_empty() && !self.was_helped()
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
        let GameRecord { label, history, bookmark, elapsed: _, help, win: _ } = &self.record;
        let (puzzle, earlier) = (&earlier.puzzle, &earlier.record);
        (&self.puzzle, label, bookmark, help, history)
            != (puzzle, &earlier.label, &earlier.bookmark, &earlier.help, &earlier.history)
    }

    /// Whether this is `other`, or `other` played on, so that nothing is lost if it takes its place.
    pub fn includes(&self, other: &Self) -> bool {
        let GameRecord { label, history, bookmark, elapsed: _, help, win } = &other.record;
        let title = &other.puzzle.text.title;
        (self.puzzle.id(), &self.record.label) == (other.puzzle.id(), label)
            && (title.is_none() || *title == self.puzzle.text.title)
            && self.history().all().starts_with(history.all())
            && (bookmark.is_none() || *bookmark == self.record.bookmark)
            && (win.is_none() || *win == self.record.win)
            && self.record.help.includes(help)
    }

    pub fn help_mut(&mut self) -> &mut HelpUsed {
        &mut self.record.help
    }

    pub fn status(&self) -> Status {
        if !self.puzzle.is_solved_by(self.grid()) {
            return Status::Playing;
        }
        match self.history().moves_making(self.history().place()).next() {
            Some((_, TimedMove { change: Move::AutoSolve, .. })) => Status::AutoSolved,
            _ => Status::Solved,
        }
    }

    /// The entries that differ from the solution, whether or not they clash with anything.
    /// Without a solution there are none.
    pub fn mistakes(&self) -> CellSet {
        self.puzzle.solution().map(|it| self.grid().differences(it)).unwrap_or_default()
    }

    /// Plays a move. If it is not allowed or changes nothing, it is left out of the history and the
    /// result is false.
    pub fn play(&mut self, change: Move) -> bool {
        let is_open = self.status() == Status::Playing || change == Move::Restart;
        if !is_open || !change.fits(&self.puzzle, self.history().all().len()) {
            return false;
        }
        let after = |change: &Move| {
            let mut state = self.state.clone();
            state.apply(&self.puzzle, change, self.history());
            state
        };
        let change = match self.puzzle.has_fog() {
            true => self.with_revealed_givens(change.clone(), &after(&change).grid),
            false => change,
        };
        let state = after(&change);
        if state == self.state {
            return false;
        }
        self.state = state;
        self.record.history.push(change, whole_milliseconds(self.record.elapsed));
        self.record_win();
        true
    }

    /// Records the first win. A board that its givens already fill does not count as won.
    fn record_win(&mut self) {
        if self.record.win.is_none()
            && self.last_move().is_some()
            && self.status() == Status::Solved
        {
            self.record.win = Some(Win { elapsed: self.record.elapsed, helped: self.was_helped() });
        }
    }
}

/// A save stores the time of a move in whole milliseconds. Rounding it here makes a loaded game
/// equal to the one that was saved.
fn whole_milliseconds(time: Duration) -> Duration {
    Duration::from_millis(time.as_millis().try_into().unwrap_or(u64::MAX))
}

#[cfg(test)]
mod tests;
