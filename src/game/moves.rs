use serde::{Deserialize, Serialize};

use crate::board::{Candidate, Cell, Digit, Grid};

/// One undoable change. Saves store moves, so what a variant does must never change.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "move", rename_all = "kebab-case")]
pub enum Move {
    /// Writes a digit, and clears it from the notes of the cell's peers.
    Enter(Candidate),
    /// Clears the cell's entry, or else its notes.
    Erase {
        cell: Cell,
    },
    /// Adds or removes a note.
    Note(Candidate),
    /// Replaces the notes of a cell.
    SetNotes {
        cell: Cell,
        digits: Vec<Digit>,
    },
    /// Notes in every empty cell each digit that it does not see and no hint has struck.
    FillNotes,
    /// The same for these cells alone.
    MendNotes {
        cells: Vec<Cell>,
    },
    /// What a hint plays: it rules candidates out for good, and enters the digit that this unlocks.
    Deduce {
        struck: Vec<Candidate>,
        entry: Candidate,
    },
    /// Takes over a game that was begun in another program.
    Import {
        entries: Vec<Candidate>,
        notes: Vec<Candidate>,
    },
    /// Fills in the solution.
    AutoSolve,
    Restart,
}

impl Move {
    /// The cell that the move is about, if it is about one.
    pub fn cell(&self) -> Option<Cell> {
        match *self {
            Self::Enter(Candidate { cell, .. })
            | Self::Note(Candidate { cell, .. })
            | Self::Deduce { entry: Candidate { cell, .. }, .. }
            | Self::SetNotes { cell, .. }
            | Self::Erase { cell } => Some(cell),
            Self::MendNotes { ref cells } => cells.first().copied(),
            Self::FillNotes | Self::Import { .. } | Self::AutoSolve | Self::Restart => None,
        }
    }

    /// Whether the move stays on the board and off the givens.
    pub(super) fn fits(&self, givens: &Grid) -> bool {
        let rules = givens.rules();
        let is_open = |cell: Cell| cell.index() < rules.cell_count() && givens.get(cell).is_none();
        let fits = |mark: &Candidate| is_open(mark.cell) && rules.digits().contains(mark.digit);
        match self {
            Self::Enter(mark) | Self::Note(mark) => fits(mark),
            Self::Erase { cell } => is_open(*cell),
            Self::SetNotes { cell, digits } => {
                is_open(*cell) && digits.iter().all(|&digit| rules.digits().contains(digit))
            }
            Self::MendNotes { cells } => cells.iter().copied().all(is_open),
            Self::Deduce { struck, entry } => fits(entry) && struck.iter().all(fits),
            Self::Import { entries, notes } => entries.iter().chain(notes).all(fits),
            Self::FillNotes | Self::AutoSolve | Self::Restart => true,
        }
    }
}
