//! The moves of save format 1, and today's moves that show the same board.
//!
//! In that format an entry deleted the notes that it ruled out, a hint struck from all notes, and
//! filling in notes started afresh. Each old move becomes exactly one new move, so undo passes
//! through the same positions.

use serde::Deserialize;

use crate::board::{Candidate, Cell, Digit, DigitSet};
use crate::game::{BoardState, GamePuzzle, History, Layer, Move, RecordError};

#[derive(Clone, Debug, Deserialize)]
#[serde(tag = "move", rename_all = "kebab-case")]
pub enum OldMove {
    Enter(Candidate),
    Erase { cell: Cell },
    Note(Candidate),
    SetNotes { cell: Cell, digits: Vec<Digit> },
    FillNotes,
    MendNotes { cells: Vec<Cell> },
    Deduce { struck: Vec<Candidate>, entry: Candidate },
    Import { entries: Vec<Candidate>, notes: Vec<Candidate> },
    AutoSolve,
    Restart,
}

pub fn upgrade(puzzle: &GamePuzzle, moves: Vec<OldMove>) -> Result<Vec<Move>, RecordError> {
    let mut state = BoardState::new(puzzle);
    let upgrade_one = |(index, old): (usize, OldMove)| {
        let fitting = |change: &Move| change.fits(puzzle, index);
        let change = translate(old, puzzle, &state).filter(fitting);
        let change = change.ok_or(RecordError::Move(index + 1))?;
        state.apply(puzzle, &change, &History::default());
        Ok(change)
    };
    moves.into_iter().enumerate().map(upgrade_one).collect()
}

/// `None` for a move on a cell that the board lacks.
fn translate(old: OldMove, puzzle: &GamePuzzle, state: &BoardState) -> Option<Move> {
    let is_empty = |cell: &Cell| state.grid.get(*cell).is_none();
    // In format 1, the notes that an entry had removed did not return when it was erased or
    // replaced.
    let replacing = |cell| Move::RemoveNotes { notes: state.hidden_by(cell) };
    Some(match old {
        OldMove::Enter(entry) => Move::all_of([Move::Enter(entry), replacing(entry.cell)]),
        OldMove::Erase { cell } => Move::all_of([Move::Erase { cell }, replacing(cell)]),
        OldMove::Note(Candidate { cell, .. }) if !is_empty(&cell) => {
            puzzle.givens().get(cell).is_none().then(|| Move::all_of([]))?
        }
        OldMove::Note(note) => {
            let (is_filled, notes) = (state.notes.get(note.cell.index())?.is_filled, vec![note]);
            if !state.shown(Layer::Notes, puzzle.givens(), note.cell).contains(note.digit) {
                Move::AddNotes { notes }
            } else if is_filled {
                Move::Strike { notes }
            } else {
                Move::RemoveNotes { notes }
            }
        }
        // This came from a change to automatic notes, which showed all candidates.
        OldMove::SetNotes { cell, digits } => {
            let eliminated = state.notes.get(cell.index())?.eliminated;
            let candidates = state.grid.allowed(cell) - eliminated;
            let wanted: DigitSet = digits.into_iter().collect();
            let notes = |digits: DigitSet| digits.in_cell(cell).collect();
            Move::all_of([
                Move::refill(vec![cell]),
                Move::Strike { notes: notes(candidates - wanted) },
                Move::AddNotes { notes: notes(wanted - candidates) },
            ])
        }
        OldMove::FillNotes => Move::refill(state.grid.empty_cells().collect()),
        OldMove::MendNotes { cells } => Move::refill(cells.into_iter().filter(is_empty).collect()),
        OldMove::Deduce { struck, entry } => Move::all_of([
            Move::Deduce { struck: struck.clone(), entry: Some(entry) },
            Move::RemoveNotes { notes: struck },
            replacing(entry.cell),
        ]),
        OldMove::Import { entries, notes } => Move::Import { entries, notes },
        OldMove::AutoSolve => Move::AutoSolve,
        OldMove::Restart => Move::Restart,
    })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::board::Grid;
    use crate::game::testing::{CLASSIC, game_of, mark, seeded};

    /// The board as release 1.0.0 kept it.
    struct OldBoard {
        grid: Grid,
        notes: Vec<DigitSet>,
        struck: Vec<DigitSet>,
    }

    impl OldBoard {
        fn apply(&mut self, old: &OldMove) {
            match *old {
                OldMove::Enter(Candidate { cell, digit }) => {
                    self.grid.set(cell, Some(digit));
                    for peer in self.grid.rules().peers(cell) {
                        self.notes[peer.index()].remove(digit);
                    }
                }
                OldMove::Erase { cell } if self.grid.get(cell).is_some() => {
                    self.grid.set(cell, None)
                }
                OldMove::Erase { cell } => self.notes[cell.index()] = DigitSet::EMPTY,
                OldMove::Note(Candidate { cell, .. }) if self.grid.get(cell).is_some() => {}
                OldMove::Note(Candidate { cell, digit }) => {
                    let notes = &mut self.notes[cell.index()];
                    if notes.contains(digit) { notes.remove(digit) } else { notes.insert(digit) }
                }
                OldMove::SetNotes { cell, ref digits } => {
                    self.notes[cell.index()] = digits.iter().copied().collect();
                }
                OldMove::FillNotes => {
                    self.apply(&OldMove::MendNotes { cells: self.grid.rules().cells().collect() });
                }
                OldMove::MendNotes { ref cells } => {
                    for &cell in cells.iter().filter(|&&cell| self.grid.get(cell).is_none()) {
                        self.notes[cell.index()] =
                            self.grid.allowed(cell) - self.struck[cell.index()];
                    }
                }
                OldMove::Deduce { ref struck, entry } => {
                    for note in struck {
                        self.struck[note.cell.index()].insert(note.digit);
                        self.notes[note.cell.index()].remove(note.digit);
                    }
                    self.apply(&OldMove::Enter(entry));
                }
                _ => unreachable!("the fixtures cover the moves that replace the whole board"),
            }
        }
    }

    /// Few cells and digits, so that the moves get in each other's way.
    fn any_old_move() -> impl Strategy<Value = OldMove> {
        let cells = || prop::sample::select(&[2, 3, 5, 6, 10, 11, 18][..]);
        let marks = || (cells(), 1..=5u8).prop_map(|(cell, digit)| mark(cell, digit));
        prop_oneof![
            6 => marks().prop_map(OldMove::Enter),
            8 => marks().prop_map(OldMove::Note),
            6 => marks().prop_map(|it| OldMove::Erase { cell: it.cell }),
            1 => marks().prop_map(|it| OldMove::SetNotes { cell: it.cell, digits: vec![it.digit] }),
            1 => marks().prop_map(|it| OldMove::MendNotes { cells: vec![it.cell] }),
            1 => (marks(), marks()).prop_map(|(it, entry)| OldMove::Deduce { struck: vec![it], entry }),
            1 => Just(OldMove::FillNotes),
        ]
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn every_stop_of_the_history_shows_what_it_showed(
            moves in prop::collection::vec(any_old_move(), 0..60),
        ) {
            let puzzle = game_of(CLASSIC).puzzle().clone();
            let (givens, blank) = (puzzle.givens(), vec![DigitSet::EMPTY; 81]);
            let mut board = OldBoard { grid: givens.clone(), notes: blank.clone(), struck: blank };
            let mut state = BoardState::new(&puzzle);
            for (old, new) in moves.iter().zip(upgrade(&puzzle, moves.clone()).unwrap()) {
                board.apply(old);
                state.apply(&puzzle, &new, &History::default());
                prop_assert_eq!(&state.grid, &board.grid);
                for cell in board.grid.empty_cells() {
                    prop_assert_eq!(state.shown(Layer::Notes, givens, cell), board.notes[cell.index()]);
                }
            }
        }
    }
}
