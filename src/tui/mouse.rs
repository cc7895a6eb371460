//! From what the mouse does to an action.

use crossterm::event::{MouseEvent, MouseEventKind};

use super::action::Action;
use super::keys::Scope;
use super::view::Targets;

pub fn action(event: MouseEvent, targets: &Targets, scopes: &[Scope]) -> Option<Action> {
    // Lists scroll by rows. Beside a board, the wheel is for the text.
    let (up, down) = match scopes.contains(&Scope::Board) {
        true => (Action::PageUp, Action::PageDown),
        false => (Action::Up, Action::Down),
    };
    match event.kind {
        MouseEventKind::Down(button) => targets.at((event.column, event.row).into(), button),
        MouseEventKind::ScrollUp => Some(up),
        MouseEventKind::ScrollDown => Some(down),
        _ => None,
    }
}
