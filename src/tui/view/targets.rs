//! The clickable areas of the screen. They are recorded while a frame is drawn, so they always
//! match it.

use crossterm::event::MouseButton;
use ratatui::layout::{Position, Rect};

use super::picture::PictureTargets;
use crate::tui::action::Action;

#[derive(Default)]
pub struct Targets {
    areas: Vec<(Rect, MouseButton, Action)>,
    pub(super) picture: Option<PictureTargets>,
}

impl Targets {
    pub(super) fn add(&mut self, area: Rect, button: MouseButton, action: Action) {
        self.areas.push((area, button, action));
    }

    pub fn is_near_corner(&self, position: Position, pixel: Option<Position>) -> bool {
        self.picture.as_ref().is_some_and(|picture| picture.is_near_corner(position, pixel))
    }

    /// The action of a click. Where areas overlap, the one drawn last wins.
    pub fn at(
        &self,
        position: Position,
        pixel: Option<Position>,
        button: MouseButton,
    ) -> Option<Action> {
        let hit =
            self.areas.iter().rfind(|target| target.1 == button && target.0.contains(position));
        hit.map(|target| target.2).or_else(|| {
            let (cell, note) = self.picture.as_ref()?.at(position, pixel)?;
            match button {
                MouseButton::Left => Some(Action::Goto(cell)),
                MouseButton::Right => Some(Action::NoteAt(cell, note)),
                MouseButton::Middle => None,
            }
        })
    }
}
