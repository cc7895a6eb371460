//! The notes as the player sees them, and the moves that the keys for notes make.

use super::{Game, Layer, Move};
use crate::board::{Candidate, Cell, CellSet, Digit, DigitSet};

/// What an empty cell shows until all its notes are filled in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BlankCells {
    ShowNothing,
    ShowCandidates,
}

impl Game {
    /// The notes that are written in a cell and that no entry hides.
    pub fn notes(&self, cell: Cell) -> DigitSet {
        self.state.shown(Layer::Notes, self.puzzle.givens(), cell)
    }

    pub fn has_notes(&self) -> bool {
        self.rules().cells().any(|cell| !self.notes(cell).is_empty())
    }

    /// The notes that the board shows in a cell.
    pub fn shown_notes(&self, cell: Cell, blank: BlankCells) -> DigitSet {
        if self.is_automatic(cell, blank) { self.candidates(cell) } else { self.notes(cell) }
    }

    /// The notes that filling in would show in an empty cell.
    pub fn candidates(&self, cell: Cell) -> DigitSet {
        self.state.candidates(cell) - self.puzzle.ruled_out(cell)
    }

    /// The digits that a cell can hold for all that the board shows: its digit, or else those that
    /// no peer holds and that were not struck.
    pub fn possible_digits(&self, cell: Cell) -> DigitSet {
        self.grid().get(cell).map_or_else(|| self.state.candidates(cell), DigitSet::only)
    }

    /// Whether the player wrote the cell's notes one by one.
    pub fn has_own_notes(&self, cell: Cell) -> bool {
        let notes = self.state.notes[cell.index()];
        !notes.is_filled && !notes.is_blank()
    }

    /// The empty cells whose true digit the player has struck. No other note is ever a mistake.
    pub fn wrong_strikes(&self) -> CellSet {
        self.puzzle.solution().map(|it| self.state.wrong_strikes(it)).unwrap_or_default()
    }

    /// Whether there is an entry or a strike, and so something that could be wrong.
    pub fn has_entries_or_strikes(&self) -> bool {
        self.grid() != self.puzzle.givens()
            || self.state.notes.iter().any(|notes| !notes.struck.is_empty())
    }

    /// The move that fills in all notes. It leaves out what each cage, line or dot rules out on its
    /// own, beside the givens. Otherwise a killer would get every digit as a note in every cell.
    pub fn move_to_fill_notes(&self) -> Move {
        Move::FillNotes { eliminated: self.newly_ruled_out(self.puzzle.givens().empty_cells()) }
    }

    fn newly_ruled_out(&self, cells: impl Iterator<Item = Cell>) -> Vec<Candidate> {
        let new_in = |cell: Cell| {
            let digits = self.puzzle.ruled_out(cell) - self.state.notes[cell.index()].eliminated;
            digits.in_cell(cell)
        };
        cells.flat_map(new_in).collect()
    }

    /// The move that adds a note to those of `cells` that are empty, or takes it from them.
    ///
    /// The note is added if no cell has it, or if some cell could still take it. A cell cannot take
    /// a digit that a peer holds, nor one that is missing from its filled-in notes. Otherwise the
    /// note is removed, so one key can strike a digit from a whole row.
    pub fn move_to_toggle_note(&self, cells: CellSet, digit: Digit, blank: BlankCells) -> Move {
        let empty: Vec<Cell> =
            cells.iter().filter(|&cell| self.grid().get(cell).is_none()).collect();
        let (having, lacking): (Vec<Cell>, Vec<Cell>) =
            empty.iter().partition(|&&cell| self.shown_notes(cell, blank).contains(digit));
        let can_take = |&cell: &Cell| {
            !self.state.notes[cell.index()].is_filled && self.state.candidates(cell).contains(digit)
        };
        let adds = having.is_empty() || lacking.iter().any(can_take);
        let changed = if adds { lacking } else { having };
        let automatic = || changed.iter().copied().filter(|&cell| self.is_automatic(cell, blank));
        let eliminated = self.newly_ruled_out(automatic());
        let fill = Move::RefillNotes { cells: automatic().collect(), eliminated };
        // Filling in forgets the strikes of a cell, and the player saw them applied.
        let strikes = |cell: Cell| {
            let struck = self.state.notes[cell.index()].struck;
            struck.in_cell(cell)
        };
        let strike_again = Move::Strike { notes: automatic().flat_map(strikes).collect() };
        let notes = changed.iter().map(|&cell| Candidate::new(cell, digit));
        if adds {
            return Move::all_of([fill, strike_again, Move::AddNotes { notes: notes.collect() }]);
        }
        let (struck, removed) = notes.partition(|&note| self.would_strike(note, blank));
        Move::all_of([
            fill,
            strike_again,
            Move::Strike { notes: struck },
            Move::RemoveNotes { notes: removed },
        ])
    }

    /// A few notes of the player's own would pass for all the candidates among automatic notes, so
    /// there they give way. They are kept until the player changes that cell.
    fn is_automatic(&self, cell: Cell, blank: BlankCells) -> bool {
        blank == BlankCells::ShowCandidates
            && self.grid().get(cell).is_none()
            && !self.state.notes[cell.index()].is_filled
    }

    /// Whether removing the note is a strike, which says that its digit cannot go there. It is a
    /// strike in a cell that shows all its candidates, unless the player is only taking back a note
    /// that they wrote themselves.
    fn would_strike(&self, note: Candidate, blank: BlankCells) -> bool {
        let (shown, candidates) = (self.shown_notes(note.cell, blank), self.candidates(note.cell));
        let was_just_added =
            matches!(self.last_move(), Some(Move::AddNotes { notes }) if notes.contains(&note));
        let is_own = self.has_own_notes(note.cell) && !self.is_automatic(note.cell, blank);
        let takes_back = is_own && (was_just_added || shown.len() == 1);
        self.state.candidates(note.cell).contains(note.digit)
            && (candidates - shown).is_empty()
            && !takes_back
    }
}
