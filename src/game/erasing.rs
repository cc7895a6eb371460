//! What the key for erasing takes. One press takes one kind of thing.

use super::{Game, Layer, Move};
use crate::board::{Cell, CellSet};

impl Game {
    /// The move that clears the entries of `cells`, or else what [`Self::move_to_erase_notes`] does.
    pub fn move_to_erase(&self, cells: CellSet, first: Layer) -> Move {
        let has_entry = |&cell: &Cell| !self.is_given(cell) && self.grid().get(cell).is_some();
        let moves: Vec<_> =
            cells.iter().filter(has_entry).map(|cell| Move::Erase { cell }).collect();
        if moves.is_empty() { self.move_to_erase_notes(cells, first) } else { Move::all_of(moves) }
    }

    /// The move that clears the layer `first` of `cells`, or else the other one, or else their
    /// colours. What entries hide goes too, so that it does not turn up later.
    pub fn move_to_erase_notes(&self, cells: CellSet, first: Layer) -> Move {
        let is_noted = |cell: &Cell| !self.state.notes[cell.index()].is_blank();
        let is_seen = |layer: &Layer| {
            cells.iter().any(|cell| match layer {
                Layer::Notes => is_noted(&cell) && self.grid().get(cell).is_none(),
                Layer::Corners => !self.corners(cell).is_empty(),
            })
        };
        let corners = |cell: Cell| self.state.corners[cell.index()].in_cell(cell);
        match [first, first.other()].into_iter().find(is_seen) {
            Some(Layer::Notes) => {
                Move::EraseNotes { cells: cells.iter().filter(is_noted).collect() }
            }
            Some(Layer::Corners) => {
                Move::RemoveCorners { marks: cells.iter().flat_map(corners).collect() }
            }
            None => Move::ColourCells { cells: cells.iter().collect(), colour: None },
        }
    }
}
