//! The keys of a page of dials.

use crate::tui::action::Action;
use crate::tui::keys::Tip;
use crate::tui::view::Dial;

pub const FORM_TIPS: [Tip; 2] =
    [Tip::Keys(Tip::UP_DOWN, "choose"), Tip::Keys(&[Action::Left, Action::Right], "change")];

/// Moves the selection, or returns the option that the selected dial is turned to.
pub fn turn(dials: &[Dial], selected: &mut usize, action: Action) -> Option<usize> {
    let (rows, dial) = (dials.len(), &dials[*selected]);
    match action {
        Action::Up | Action::Previous => *selected = (*selected + rows - 1) % rows,
        Action::Down | Action::Next => *selected = (*selected + 1) % rows,
        Action::Left => return Some((dial.chosen() + dial.len() - 1) % dial.len()),
        Action::Right => return Some((dial.chosen() + 1) % dial.len()),
        Action::Turn(row, option) if dials.get(row).is_some_and(|dial| option < dial.len()) => {
            *selected = row;
            return Some(option);
        }
        Action::First => return Some(0),
        Action::Last => return Some(dial.len() - 1),
        _ => {}
    }
    None
}
