//! The clickable areas of the screen. They are recorded while a frame is drawn, so they always
//! match it.

use crossterm::event::MouseButton;
use ratatui::layout::{Position, Rect};

use crate::tui::action::Action;

#[derive(Default)]
pub struct Targets(Vec<(Rect, MouseButton, Action)>);

impl Targets {
    pub(super) fn add(&mut self, area: Rect, button: MouseButton, action: Action) {
        self.0.push((area, button, action));
    }

    /// The action of a click. Where areas overlap, the one drawn last wins.
    pub fn at(&self, position: Position, button: MouseButton) -> Option<Action> {
        let hit = self.0.iter().rfind(|target| target.1 == button && target.0.contains(position));
        hit.map(|target| target.2)
    }
}
