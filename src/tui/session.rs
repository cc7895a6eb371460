//! A game at the table: the game itself, and what undo does not touch.

use super::action::Action;
use super::view::Notice;
use crate::board::{Cell, DigitSet, Rules};
use crate::game::Game;
use crate::store::Settings;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pen {
    Digits,
    Notes,
}

pub struct Session {
    pub game: Game,
    pub settings: Settings,
    pub cursor: Cell,
    pub pen: Pen,
    /// Whether the last key moved the cursor.
    pub has_steered: bool,
    /// Shown until the next key.
    pub notice: Option<Notice>,
}

impl Session {
    pub fn new(game: Game, settings: Settings) -> Self {
        let record = game.record();
        let last_touched = record.moves[..record.played].iter().rev().find_map(|step| step.cell());
        let cursor = last_touched.or(game.grid().empty_cells().next()).unwrap_or(Cell::new(0));
        Self { game, settings, cursor, pen: Pen::Digits, has_steered: false, notice: None }
    }

    /// Whether the cell shows its candidates, for want of notes of the player's own.
    pub fn has_automatic_notes(&self, cell: Cell) -> bool {
        self.settings.auto_notes
            && self.game.grid().get(cell).is_none()
            && self.game.notes(cell).is_empty()
    }

    pub fn notes(&self, cell: Cell) -> DigitSet {
        if self.has_automatic_notes(cell) {
            self.game.candidates(cell)
        } else {
            self.game.notes(cell)
        }
    }

    /// Moves the cursor, if that is what `action` asks for.
    pub fn steer(&mut self, action: Action) -> bool {
        let (grid, from) = (self.game.grid(), self.cursor);
        let mut empty = grid.empty_cells();
        let target = match action {
            Action::Next => empty.find(|&cell| cell > from).or(grid.empty_cells().next()),
            Action::Previous => {
                empty.filter(|&cell| cell < from).last().or(grid.empty_cells().last())
            }
            _ => neighbour(grid.rules(), from, action),
        };
        self.cursor = target.unwrap_or(from);
        self.has_steered = target.is_some();
        self.has_steered
    }
}

/// The cell that an arrow, Home, End or a click leads to. The edges wrap.
pub fn neighbour(rules: &Rules, cell: Cell, action: Action) -> Option<Cell> {
    let (size, row, column) = (rules.size(), rules.row(cell), rules.column(cell));
    match action {
        Action::Up => rules.cell((row + size - 1) % size, column),
        Action::Down => rules.cell((row + 1) % size, column),
        Action::Left => rules.cell(row, (column + size - 1) % size),
        Action::Right => rules.cell(row, (column + 1) % size),
        Action::First => rules.cell(row, 0),
        Action::Last => rules.cell(row, size - 1),
        Action::Goto(to) => (to.index() < rules.cell_count()).then_some(to),
        _ => None,
    }
}
