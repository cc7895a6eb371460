//! A game together with the state that undo does not change, such as the cursor and the selection.

use super::action::Action;
use super::explanation::FoundStep;
use super::selection::CellSelection;
use super::view::{Highlight, Notice};
use crate::board::{Cell, CellSet, DigitSet, Rules};
use crate::game::Game;
use crate::store::Settings;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InputMode {
    Digits,
    Notes,
}

pub struct Session {
    pub game: Game,
    pub settings: Settings,
    pub cursor: Cell,
    pub selection: CellSelection,
    pub input_mode: InputMode,
    pub highlight: Option<Highlight>,
    /// The steps that hints have shown since the game was opened, so that later hints can refer to
    /// them.
    pub shown_steps: Vec<FoundStep>,
    /// Whether the last key moved the cursor.
    pub has_navigated: bool,
    /// This is shown until the next key.
    pub notice: Option<Notice>,
}

impl Session {
    pub fn new(game: Game, settings: Settings) -> Self {
        let last_touched = game.history().iter().rev().find_map(|timed| timed.change.cell());
        let cursor = last_touched.or(game.grid().empty_cells().next()).unwrap_or(Cell::new(0));
        Self {
            game,
            settings,
            cursor,
            selection: CellSelection::default(),
            input_mode: InputMode::Digits,
            highlight: None,
            shown_steps: Vec::new(),
            has_navigated: false,
            notice: None,
        }
    }

    pub fn notes(&self, cell: Cell) -> DigitSet {
        self.game.shown_notes(cell, self.settings.blank_cells())
    }

    /// Records that the player has seen a step.
    pub fn record_shown_step(&mut self, found: &FoundStep) {
        self.game.help_mut().techniques.insert(found.0.technique());
        if !found.0.eliminations().is_empty() {
            self.shown_steps.push(found.clone());
        }
    }

    /// The cells that a key works on: the selected ones, or else the cursor's.
    pub fn chosen_cells(&self) -> CellSet {
        if self.selection.is_empty() { CellSet::only(self.cursor) } else { self.selection.cells() }
    }

    /// Moves the cursor or changes the selection, if that is what `action` asks for.
    pub fn navigate(&mut self, action: Action) -> bool {
        let (grid, from) = (self.game.grid(), self.cursor);
        let (rules, selection) = (grid.rules(), &mut self.selection);
        let mut empty = grid.empty_cells();
        let target = match action {
            Action::Next => empty.find(|&cell| cell > from).or(grid.empty_cells().next()),
            Action::Previous => {
                empty.filter(|&cell| cell < from).last().or(grid.empty_cells().last())
            }
            Action::Select | Action::SelectAll => Some(from),
            _ => neighbour(rules, from, action),
        };
        self.has_navigated = target.is_some();
        let Some(to) = target else { return false };
        selection.follow(rules, action, from, to);
        self.cursor = to;
        true
    }
}

/// The cell that an arrow, Home, End or a click leads to. The edges wrap.
pub fn neighbour(rules: &Rules, cell: Cell, action: Action) -> Option<Cell> {
    let (side, row, column) = (rules.side(), rules.row(cell), rules.column(cell));
    match action {
        Action::Up | Action::SelectUp => rules.cell((row + side - 1) % side, column),
        Action::Down | Action::SelectDown => rules.cell((row + 1) % side, column),
        Action::Left | Action::SelectLeft => rules.cell(row, (column + side - 1) % side),
        Action::Right | Action::SelectRight => rules.cell(row, (column + 1) % side),
        Action::First => rules.cell(row, 0),
        Action::Last => rules.cell(row, side - 1),
        Action::Goto(to) | Action::SelectAt(to) | Action::DragOver(to) => {
            (to.index() < rules.cell_count()).then_some(to)
        }
        _ => None,
    }
}
