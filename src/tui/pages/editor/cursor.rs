//! What the cursor points at: the marks in its cell, and the places that a new one could take.

use super::places::{handles, is_path, places_at};
use super::sketch::Sketch;
use super::{Editor, Tool};
use crate::board::{Arrangement, Cell, CellSet, Constraint, inward_step};
use crate::game::cages::cells_of;
use crate::sort;
use crate::tui::view::Notice;

impl Editor {
    /// Makes the mark at the cursor the sketch, so that its cells and its number can be changed.
    pub(super) fn pick_up(&mut self) -> Option<Notice> {
        let Some(mark) = self.target() else {
            return Some(Notice::plain("There is no mark here to change."));
        };
        (self.tool, self.kind, self.turn) = (Tool::Marks, mark.kind(), 0);
        let (mut cells, cursor) = (mark.cells().to_vec(), self.draft.cursor);
        match self.arrangement() {
            Arrangement::Line if cells.first() == Some(&cursor) => cells.reverse(),
            Arrangement::Halves => cells.truncate(cells.len() / 2),
            Arrangement::Single => cells.clear(),
            _ if !self.places().is_empty() => {
                self.turn = self.places().iter().position(|it| *it == cells).unwrap_or(0);
                cells.clear();
            }
            _ => {}
        }
        if is_path(self.arrangement()) {
            self.draft.cursor = cells.last().copied().unwrap_or(cursor);
        }
        self.sketch = Sketch { cells, is_picked: true, replaces: Some(mark), ..Sketch::default() };
        None
    }

    /// The corners or lines that the tool's mark could take, the likeliest first. A selection shows
    /// which is meant.
    pub(super) fn places(&self) -> Vec<Vec<Cell>> {
        if self.tool != Tool::Marks {
            return Vec::new();
        }
        let (cells, rules, arrangement) = (&self.sketch.cells, self.rules(), self.arrangement());
        let start = cells.first().copied().unwrap_or(self.draft.cursor);
        let mut places = places_at(start, arrangement, rules);
        // In a corner of the board, a row of clues goes on in the direction that it has.
        let latest = self.draft.marks().iter().rfind(|mark| mark.kind() == self.kind);
        if let Some(step) = latest.and_then(|mark| inward_step(mark.cells(), rules)) {
            let goes_on = |it: &Vec<Cell>| it[0] == start && inward_step(it, rules) == Some(step);
            sort::by_key(&mut places, |place| !goes_on(place));
        }
        if let [_, .., end] = cells[..] {
            sort::by_key(&mut places, |place| {
                let [start, end] = [start, end].map(|cell| place.iter().position(|&it| it == cell));
                (end.is_none(), end < start)
            });
        }
        places
    }

    pub(super) fn place(&self) -> Option<Vec<Cell>> {
        nth_in_turn(self.places(), self.turn)
    }

    /// The marks at the cursor: first those of the tool's kind, and of each the latest first.
    pub(super) fn marks_here(&self) -> Vec<Constraint> {
        let is_here = |mark: &&Constraint| match mark.kind().arrangement() {
            Arrangement::Everywhere => self.tool == Tool::Marks && mark.kind() == self.kind,
            _ => mark.cells().is_empty() || handles(mark).contains(self.draft.cursor),
        };
        let mut marks: Vec<_> = self.draft.marks().iter().rev().filter(is_here).cloned().collect();
        sort::by_key(&mut marks, |mark| mark.kind() != self.kind);
        marks
    }

    /// The mark that a key removes or picks up.
    pub(super) fn target(&self) -> Option<Constraint> {
        let Some(place) = self.place() else { return nth_in_turn(self.marks_here(), self.turn) };
        let is_there = |mark: &&Constraint| mark.kind() == self.kind && mark.cells() == place;
        let there = self.draft.marks().iter().find(is_there).cloned();
        there.or_else(|| self.marks_here().into_iter().next())
    }

    pub(super) fn free_cells(&self) -> CellSet {
        let marks = self.draft.marks().iter().filter(|mark| mark.kind() == self.kind);
        let taken = match self.tool {
            Tool::Regions => self.draft.regions(),
            _ => marks.map(cells_of).collect(),
        };
        taken.into_iter().fold(self.rules().cells().collect(), |free, it| free - it)
    }

    pub(super) fn go_to_free_cell(&mut self) {
        self.put_cursor(self.free_cells().first().unwrap_or(self.draft.cursor));
    }
}

fn nth_in_turn<T>(all: Vec<T>, turn: usize) -> Option<T> {
    let place = turn.checked_rem(all.len())?;
    all.into_iter().nth(place)
}
