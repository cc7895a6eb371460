//! The cells that the player has selected, to note or colour them all at once.

use super::action::Action;
use crate::board::{Cell, CellSet, Rules};

#[derive(Clone, Copy, Debug, Default)]
pub struct CellSelection {
    cells: CellSet,
    /// Whether it was picked cell by cell. Such a selection stays when the cursor moves, so that
    /// the player can reach the next cell.
    is_picked: bool,
}

impl CellSelection {
    pub fn cells(&self) -> CellSet {
        self.cells
    }

    pub fn is_empty(&self) -> bool {
        self.cells.is_empty()
    }

    /// Changes as it should when `action` takes the cursor from one cell to another.
    pub fn follow(&mut self, rules: &Rules, action: Action, from: Cell, to: Cell) {
        match action {
            Action::SelectUp | Action::SelectDown | Action::SelectLeft | Action::SelectRight => {
                self.add([from, to]);
            }
            Action::DragOver(_) if to == from => {}
            Action::DragOver(_) => self.add_stroke(rules, from, to),
            Action::SelectAt(_) if self.is_empty() => self.add([from, to]),
            Action::SelectAt(_) => self.toggle(to),
            Action::Select => self.pick(to),
            Action::SelectAll => self.add(rules.cells()),
            _ if self.is_picked && !matches!(action, Action::Goto(_)) => {}
            _ => *self = Self::default(),
        }
    }

    pub fn add(&mut self, cells: impl IntoIterator<Item = Cell>) {
        self.cells |= cells.into_iter().collect();
    }

    /// Adds both cells, and those between them in a row or a column, which a fast drag skips.
    pub fn add_stroke(&mut self, rules: &Rules, from: Cell, to: Cell) {
        let is_between = |cell: &Cell| {
            let shares = |line: fn(&Rules, Cell) -> usize| {
                line(rules, from) == line(rules, to) && line(rules, *cell) == line(rules, to)
            };
            (from.min(to)..to.max(from)).contains(cell)
                && (shares(Rules::row) || shares(Rules::column))
        };
        self.add(rules.cells().filter(is_between).chain([from, to]));
    }

    pub fn toggle(&mut self, cell: Cell) {
        if self.cells.contains(cell) { self.cells.remove(cell) } else { self.cells.insert(cell) }
    }

    fn pick(&mut self, cell: Cell) {
        self.toggle(cell);
        self.is_picked = !self.is_empty();
    }
}
