//! A game together with the state that undo does not change, such as the cursor and the selection.

use super::action::Action;
use super::explanation::FoundStep;
use super::navigation::{cursor_within, empty_cells_near, neighbour};
use super::selection::CellSelection;
use super::view::Notice;
use crate::board::{Cell, CellSet, Digit, DigitSet};
use crate::draw::Highlight;
use crate::game::{Game, Layer};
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
    /// The grid in view. It tells which grid is meant while the cursor is in a shared box.
    pub grid: usize,
    pub selection: CellSelection,
    pub input_mode: InputMode,
    /// Where the keys for notes write.
    pub layer: Layer,
    pub highlight: Option<Highlight>,
    /// The steps that hints have shown since the game was opened, so that later hints can refer to
    /// them.
    pub shown_steps: Vec<FoundStep>,
    /// Whether the last key moved the cursor.
    pub has_navigated: bool,
    /// Whether any key has been pressed since the game was opened.
    pub has_had_key: bool,
    /// This is shown until the next key.
    pub notice: Option<Notice>,
}

impl Session {
    pub fn new(game: Game, settings: Settings) -> Self {
        let last_touched = game.history().played().rev().find_map(|timed| timed.change.cell());
        let cursor = last_touched.or(game.grid().empty_cells().next()).unwrap_or(Cell::new(0));
        Self {
            game,
            settings,
            cursor,
            grid: 0,
            selection: CellSelection::default(),
            input_mode: InputMode::Digits,
            layer: Layer::Notes,
            highlight: None,
            shown_steps: Vec::new(),
            has_navigated: false,
            has_had_key: false,
            notice: None,
        }
    }

    pub fn notes(&self, cell: Cell) -> DigitSet {
        self.game.shown_notes(cell, self.settings.blank_cells())
    }

    pub fn lit_digit(&self) -> Option<Digit> {
        self.highlight?.digit()
    }

    /// Records that the player has seen a step.
    pub fn record_shown_step(&mut self, found: &FoundStep) {
        self.game.help_mut().techniques.insert(found.0.technique());
        if !found.0.eliminations().is_empty() {
            self.shown_steps.push(found.clone());
        }
    }

    /// The cells that a key works on: the selected ones if there are several, or else the cursor's.
    /// One alone was likely selected by a stray key, and may be far off.
    pub fn chosen_cells(&self) -> CellSet {
        let selected = self.selection.cells();
        if selected.len() > 1 { selected } else { CellSet::only(self.cursor) }
    }

    /// Puts the cursor on a cell, so that the next digit goes there and nowhere else.
    pub fn point_at(&mut self, cell: Cell) {
        (self.cursor, self.selection) = (cell, CellSelection::default());
    }

    /// Moves the cursor or changes the selection, if that is what `action` asks for.
    pub fn navigate(&mut self, action: Action) -> bool {
        let (board, from) = (self.game.grid(), self.cursor);
        let rules = board.rules();
        let empty = empty_cells_near(board, from, self.grid);
        let target = match action {
            Action::Next => empty.iter().find(|&&cell| cell > from).or(empty.first()).copied(),
            Action::Previous => empty.iter().rfind(|&&cell| cell < from).or(empty.last()).copied(),
            Action::Select | Action::SelectAll => Some(from),
            // A click may come from the map of a game that has just been left.
            Action::ShowGrid(grid) if grid < rules.grids().len() => {
                Some(cursor_within(board, grid, from))
            }
            _ => neighbour(rules, from, self.grid, action),
        };
        self.has_navigated = target.is_some();
        let Some(to) = target else { return false };
        self.selection.follow(rules, action, from, to);
        self.cursor = to;
        true
    }
}
