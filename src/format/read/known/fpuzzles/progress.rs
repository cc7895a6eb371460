//! What a solver has written into the cells of a document.

use crate::board::{Cell, Digit, DigitSet, Grid};
use crate::format::read::common::parsed::SavedPosition;
use crate::format::read::common::tree::ListNode;

pub struct Progress {
    pub position: SavedPosition,
    /// There are only centre marks. SudokuPad shows those as clues, so they may be the setter's.
    pub may_be_clues: bool,
}

/// The entries and pencil marks, if there are any. The setter's solution is nobody's game.
pub fn read(givens: &Grid, cells: &[ListNode]) -> Option<Progress> {
    let rules = givens.rules();
    let digit = |node: ListNode| {
        Digit::new(node.atom()?.parse().ok()?).filter(|&digit| rules.digits().contains(digit))
    };
    let marks = |cell: Cell, key| -> DigitSet {
        cells[cell.index()].items(key).filter_map(digit).collect()
    };
    let (mut position, mut may_be_clues) = (SavedPosition::from(givens.clone()), true);
    for cell in givens.empty_cells() {
        let entry = cells[cell.index()].get(&["value"]).and_then(digit);
        let (centre, corner) = (marks(cell, "centerPencilMarks"), marks(cell, "cornerPencilMarks"));
        may_be_clues &= entry.is_none() && corner.is_empty();
        position.grid.set(cell, entry);
        // Given candidates are repeated as centre marks, for programs without the add-on.
        if entry.is_none() && centre | corner != marks(cell, "givenPencilMarks") {
            position.notes[cell.index()] = centre | corner;
        }
    }
    // The setter's solution may follow other rules than those that were read.
    let is_solution = position.grid.is_full()
        && Grid::from_digits(rules.without_constraints().detached(), position.grid.digits().into())
            .is_some_and(|grid| grid.is_solved());
    let is_begun =
        position.grid.digits() != givens.digits() || position.notes.iter().any(|it| !it.is_empty());
    (is_begun && !is_solution).then_some(Progress { position, may_be_clues })
}
