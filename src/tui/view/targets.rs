//! What a click does where. Drawing a frame lays it down, so it always matches the screen.

use crossterm::event::MouseButton;
use ratatui::layout::{Position, Rect};

use super::canvas::Canvas;
use crate::tui::action::Action;

#[derive(Default)]
pub struct Targets(Vec<(Rect, MouseButton, Action)>);

impl Targets {
    /// What was drawn last lies on top.
    pub fn at(&self, position: Position, button: MouseButton) -> Option<Action> {
        let hit = self.0.iter().rfind(|target| target.1 == button && target.0.contains(position));
        hit.map(|target| target.2)
    }
}

impl Canvas<'_> {
    pub fn on_click(&mut self, area: Rect, action: Action) {
        self.targets.0.push((area, MouseButton::Left, action));
    }

    pub fn on_right_click(&mut self, area: Rect, action: Action) {
        self.targets.0.push((area, MouseButton::Right, action));
    }
}
