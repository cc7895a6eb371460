//! Which part of a board and of its panel is in view. It is kept from frame to frame.

use ratatui::layout::{Position, Rect, Size};

use crate::board::{Cell, Rules};
use crate::draw::Scene;
use crate::tui::action::Action;
use crate::tui::navigation::grid_of;
use crate::tui::view::text::Scroll;

/// How much of a board with several grids is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Zoom {
    #[default]
    OneGrid,
    AllGrids,
}

#[derive(Default)]
pub struct Viewport {
    offset: Position,
    pub scroll: Scroll,
    grid: usize,
    /// The focus and the grid that the last scene asked for. While they stay the same, so does a
    /// grid that the player has picked.
    followed: Option<(Cell, Option<usize>)>,
    /// The player's choice. Without one, all grids are drawn if they fit.
    pub(super) chosen_zoom: Option<Zoom>,
    pub(super) drawn_zoom: Zoom,
}

impl Viewport {
    /// The grid that is in view or, if all are, the one that the player is working on.
    pub fn grid(&self) -> usize {
        self.grid
    }

    /// Changes the grid or the zoom if `action` asks for that, and returns whether it did. From a
    /// `cursor` in a shared box, the next grid is the other one that has the box.
    pub fn act(&mut self, action: Action, rules: &Rules, cursor: Option<Cell>) -> bool {
        let count = rules.grids().len();
        match action {
            Action::Zoom if self.chosen_zoom.unwrap_or(self.drawn_zoom) == Zoom::OneGrid => {
                self.chosen_zoom = Some(Zoom::AllGrids);
            }
            Action::Zoom => self.chosen_zoom = Some(Zoom::OneGrid),
            Action::ShowGrid(grid) if grid < count => self.grid = grid,
            Action::NextGrid => {
                let now = cursor.map_or(self.grid, |cell| grid_of(rules, cell, self.grid));
                let other = cursor.and_then(|cell| rules.grids_of(cell).find(|&it| it != now));
                self.grid = other.unwrap_or((now + 1) % count);
            }
            _ => return false,
        }
        true
    }

    /// Goes to the grid that a scene is about. A focus in a shared box keeps the grid in view.
    pub(super) fn follow(&mut self, scene: &Scene) {
        let wanted = (scene.focus, scene.grid);
        if self.followed.replace(wanted) != Some(wanted) || self.grid >= scene.rules.grids().len() {
            self.grid = scene.grid.unwrap_or(grid_of(&scene.rules, scene.focus, self.grid));
        }
    }

    /// Scrolls so that `focus` is within the part `shown` of a painting, and returns where that
    /// part starts.
    pub(super) fn scroll_to(&mut self, focus: Rect, shown: Size, full: Size) -> Position {
        self.offset = Position::new(
            scroll_to_show(self.offset.x, (focus.x, focus.right()), shown.width, full.width),
            scroll_to_show(self.offset.y, (focus.y, focus.bottom()), shown.height, full.height),
        );
        self.offset
    }
}

/// Scrolls as little as keeps the span `from..to`, and a margin around it, within `shown`.
fn scroll_to_show(offset: u16, (from, to): (u16, u16), shown: u16, full: u16) -> u16 {
    let margin = (shown / 4).max(1);
    let offset = offset.max((to + margin).saturating_sub(shown)).min(from.saturating_sub(margin));
    offset.min(full.saturating_sub(shown))
}
