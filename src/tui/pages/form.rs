//! A list of dials.

use ratatui::layout::{Rect, Size};

use crate::tui::action::Action;
use crate::tui::keys::Tip;
use crate::tui::view::{Canvas, List, OptionRow, Preview, split};

pub const FORM_TIPS: [Tip; 2] =
    [Tip::Keys(Tip::UP_DOWN, "choose"), Tip::Keys(&[Action::Left, Action::Right], "change")];

/// Moves the selection, or returns the option that the selected dial is turned to.
pub fn turn(dials: &[OptionRow], list: &mut List, action: Action) -> Option<usize> {
    let dial = &dials[list.selected];
    match action {
        Action::Left => Some((dial.chosen() + dial.len() - 1) % dial.len()),
        Action::Right => Some((dial.chosen() + 1) % dial.len()),
        Action::SetOption(row, option)
            if dials.get(row).is_some_and(|dial| option < dial.len()) =>
        {
            list.selected = row;
            Some(option)
        }
        Action::First => Some(0),
        Action::Last => Some(dial.len() - 1),
        _ => {
            list.navigate(action, dials.len());
            None
        }
    }
}

pub fn draw(
    canvas: &mut Canvas,
    body: Rect,
    dials: &[OptionRow],
    list: &mut List,
    preview: &Preview,
) {
    let (form, rest) = split(body, Size::new(64, dials.len() as u16 + 2));
    let selected = list.selected;
    list.draw(canvas, form, "Choose", dials.len(), |canvas, index, width| {
        canvas.option_row(dials, index, index == selected, width)
    });
    canvas.preview(rest, preview);
}
