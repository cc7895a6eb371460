//! Turns mouse events into actions.

use crossterm::event::{MouseEvent, MouseEventKind};
use ratatui::layout::Position;

use super::action::Action;
use super::keys::Scope;
use super::view::Targets;

pub fn action(
    event: MouseEvent,
    pixel: Option<Position>,
    targets: &Targets,
    scopes: &[Scope],
) -> Option<Action> {
    // Lists scroll by rows. Beside a board, the wheel is for the text.
    let (up, down) = match scopes.contains(&Scope::Board) {
        true => (Action::PageUp, Action::PageDown),
        false => (Action::Up, Action::Down),
    };
    let position = (event.column, event.row).into();
    let target = |button| targets.at(position, pixel, button);
    match event.kind {
        MouseEventKind::Down(button) => match target(button)? {
            // Some terminals keep Ctrl+click for themselves, so the other modifiers do the same.
            Action::Goto(cell) if !event.modifiers.is_empty() => Some(Action::SelectAt(cell)),
            action => Some(action),
        },
        // A line that is dragged diagonally must not take in the cells whose corners it grazes.
        MouseEventKind::Drag(_)
            if scopes.contains(&Scope::Outline) && targets.is_near_corner(position, pixel) =>
        {
            None
        }
        MouseEventKind::Drag(button) => match target(button)? {
            Action::Goto(cell) => Some(Action::DragOver(cell)),
            _ => None,
        },
        MouseEventKind::ScrollUp => Some(up),
        MouseEventKind::ScrollDown => Some(down),
        _ => None,
    }
}
