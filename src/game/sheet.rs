use super::Move;
use crate::board::{Candidate, Cell, DigitSet, Grid};
use crate::solve::Puzzle;

/// What is written on the board: the part of a game that undo takes back.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sheet {
    pub grid: Grid,
    /// By cell. Notes stay under an entry, so erasing a slip brings them back.
    pub notes: Vec<DigitSet>,
    /// By cell, what hints have ruled out. Unlike notes, it can be trusted.
    pub struck: Vec<DigitSet>,
}

impl Sheet {
    pub fn new(puzzle: &Puzzle) -> Self {
        let notes = vec![DigitSet::EMPTY; puzzle.rules().cell_count()];
        Self { grid: puzzle.givens().clone(), struck: notes.clone(), notes }
    }

    pub fn after(puzzle: &Puzzle, moves: &[Move]) -> Self {
        let mut sheet = Self::new(puzzle);
        moves.iter().for_each(|step| sheet.apply(puzzle, step));
        sheet
    }

    /// The move must fit the puzzle.
    pub fn apply(&mut self, puzzle: &Puzzle, step: &Move) {
        match *step {
            Move::Enter(Candidate { cell, digit }) => {
                self.grid.set(cell, Some(digit));
                for peer in puzzle.rules().peers(cell) {
                    self.notes[peer.index()].remove(digit);
                }
            }
            Move::Erase { cell } if self.grid.get(cell).is_some() => self.grid.set(cell, None),
            Move::Erase { cell } => self.notes[cell.index()] = DigitSet::EMPTY,
            Move::Note(Candidate { cell, .. }) if self.grid.get(cell).is_some() => {}
            Move::Note(Candidate { cell, digit }) => {
                let notes = &mut self.notes[cell.index()];
                if notes.contains(digit) { notes.remove(digit) } else { notes.insert(digit) }
            }
            Move::SetNotes { cell, ref digits } => {
                self.notes[cell.index()] = digits.iter().copied().collect()
            }
            Move::FillNotes => puzzle.rules().cells().for_each(|cell| self.fill_notes(cell)),
            Move::MendNotes { ref cells } => cells.iter().for_each(|&cell| self.fill_notes(cell)),
            Move::Deduce { ref struck, entry } => {
                for &Candidate { cell, digit } in struck {
                    self.struck[cell.index()].insert(digit);
                    self.notes[cell.index()].remove(digit);
                }
                self.apply(puzzle, &Move::Enter(entry));
            }
            Move::Import { ref entries, ref notes } => {
                entries.iter().for_each(|entry| self.grid.set(entry.cell, Some(entry.digit)));
                notes.iter().for_each(|note| self.notes[note.cell.index()].insert(note.digit));
            }
            Move::AutoSolve => self.grid = puzzle.solution().clone(),
            Move::Restart => *self = Self::new(puzzle),
        }
    }

    pub fn candidates(&self, cell: Cell) -> DigitSet {
        self.grid.allowed(cell) - self.struck[cell.index()]
    }

    fn fill_notes(&mut self, cell: Cell) {
        if self.grid.get(cell).is_none() {
            self.notes[cell.index()] = self.candidates(cell);
        }
    }
}
