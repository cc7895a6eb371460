//! Plain play: the cursor, digits, notes and the history.

mod checks;
mod constraints;
mod published;
mod read_out;
mod screen;
mod tools;

pub use constraints::about_puzzle;
#[cfg(test)]
pub use published::visible_drawing;
pub use published::{caption_items, lacking_items, rules_items};
use read_out::read_out;
pub use screen::{DAILY_TIP, board};
use tools::Prefix;

use crate::board::{Candidate, Cell, Digit};
use crate::draw::Highlight;
use crate::game::{Game, Layer, Move, Status};
use crate::tui::action::Action;
use crate::tui::selection::CellSelection;
use crate::tui::session::{InputMode, Session};
use crate::tui::view::{Notice, count};

#[derive(Default)]
pub struct PlayMode {
    /// The entries that a check found wrong. Each stays marked until it changes.
    marked_wrong: Vec<Candidate>,
    /// The first of a command's two keys, while the second is awaited.
    prefix: Option<Prefix>,
    /// The game before the last click wrote a lit digit. If the click turns out to begin a drag,
    /// the digit is taken back.
    before_click: Option<Box<Game>>,
}

impl PlayMode {
    pub fn awaits_colour(&self) -> bool {
        self.prefix == Some(Prefix::Colour)
    }

    pub fn act(&mut self, action: Action, session: &mut Session) {
        if action == Action::DragOver(session.cursor) {
            return;
        }
        let before_click = self.before_click.take();
        if self.prefix.take().is_some_and(|prefix| prefix.complete(action, session)) {
            return;
        }
        match action {
            Action::Undo => {
                show_history_change(session.game.undo().map(Move::cell), "undo", session);
                tools::point_out_attempt(session);
            }
            Action::Redo => {
                show_history_change(session.game.redo().map(Move::cell), "redo", session)
            }
            Action::Restart if session.game.play(Move::Restart) => {
                session.notice = Some(Notice::plain("Restarted. Undo brings your work back."));
            }
            Action::ReadRow | Action::ReadColumn | Action::ReadBox | Action::ReadConstraints => {
                session.notice = read_out(action, session).map(Notice::plain);
            }
            _ if session.game.status() != Status::Playing => _ = session.navigate(action),
            Action::DragOver(_) => {
                before_click.iter().for_each(|before| session.game.revert_to(before));
                session.navigate(action);
            }
            Action::Goto(_) if session.navigate(action) => self.click(session),
            _ if session.navigate(action) => {}
            _ => self.edit(action, session),
        }
    }

    fn edit(&mut self, action: Action, session: &mut Session) {
        match action {
            Action::Digit(digit) => write(digit, session),
            Action::Note(digit) => note(digit, session),
            Action::Pad(digit) => pick_from_pad(digit, session),
            Action::NoteAt(cell, under_pointer) if session.navigate(Action::Goto(cell)) => {
                if let Some(digit) = session.lit_digit().or(under_pointer) {
                    note(digit, session);
                }
            }
            Action::Erase | Action::EraseBack => erase(session),
            Action::FillNotes => fill_notes(session),
            Action::SwitchLayer => {
                session.layer = session.layer.other();
                session.notice = Some(Notice::plain(match session.layer {
                    Layer::Corners if session.input_mode == InputMode::Digits => {
                        "Once you turn notes on, they go into the corners."
                    }
                    Layer::Corners => "Notes now go into the corners.",
                    Layer::Notes => "Notes go into the middle again.",
                }));
            }
            Action::Finish => finish(session),
            Action::ToggleNotes if session.input_mode == InputMode::Notes => {
                session.input_mode = InputMode::Digits
            }
            Action::ToggleNotes => session.input_mode = InputMode::Notes,
            Action::Light => self.prefix = Some(Prefix::Light),
            Action::Colour => self.prefix = Some(Prefix::Colour),
            Action::SetBookmark => tools::set_bookmark(session),
            Action::GoToBookmark => tools::go_to_bookmark(session),
            Action::GoToAttempt(end) => tools::go_to_attempt(end, session),
            Action::Close if session.selection.is_empty() => session.highlight = None,
            Action::Close => session.selection = CellSelection::default(),
            Action::Rewind => checks::rewind(session),
            Action::Check => self.marked_wrong = checks::check(session),
            Action::SuggestAzerty => {
                let text = "For digits without Shift, set the keyboard to Azerty under Settings.";
                session.notice = Some(Notice::plain(text));
            }
            _ => {}
        }
    }

    /// With a digit lit, a click enters that digit, or erases it if it is already there. A click on
    /// a given lights the given's digit.
    fn click(&mut self, session: &mut Session) {
        let Some(lit) = session.lit_digit() else { return };
        let cell = session.cursor;
        self.before_click = Some(Box::new(session.game.clone()));
        match session.game.grid().get(cell) {
            Some(given) if session.game.is_given(cell) => {
                session.highlight = Some(Highlight::Digit(given));
            }
            Some(entry) if entry == lit => _ = session.game.play(Move::Erase { cell }),
            _ => write(lit, session),
        }
    }
}

/// A click on the pad enters the digit. If the cursor is on a given or a digit is already lit, it
/// lights the digit instead.
fn pick_from_pad(digit: Digit, session: &mut Session) {
    let lit = session.lit_digit();
    if session.selection.is_empty() && (lit.is_some() || session.game.is_given(session.cursor)) {
        session.highlight = (lit != Some(digit)).then_some(Highlight::Digit(digit));
    } else {
        write(digit, session);
    }
}

fn write(digit: Digit, session: &mut Session) {
    let has_selection = session.chosen_cells().len() > 1;
    if !has_selection {
        session.selection = CellSelection::default();
    }
    if session.input_mode == InputMode::Notes || has_selection {
        note(digit, session);
    } else if !session.game.play(Move::Enter(Candidate::new(session.cursor, digit))) {
        explain_given(session);
    }
}

fn note(digit: Digit, session: &mut Session) {
    let (cells, blank) = (session.chosen_cells(), session.settings.blank_cells());
    let toggle = match session.layer {
        Layer::Notes => session.game.move_to_toggle_note(cells, digit, blank),
        Layer::Corners => session.game.move_to_toggle_corner(cells, digit),
    };
    if !session.game.play(toggle) {
        session.notice = Some(Notice::plain("Erase the digit to keep notes here."));
        explain_given(session);
    }
}

/// While notes are on, erasing a selection spares its entries.
fn erase(session: &mut Session) {
    let Session { game, layer, .. } = &*session;
    let (cells, digits) = (session.chosen_cells(), game.grid().clues());
    let erase = match session.input_mode == InputMode::Notes && cells.len() > 1 {
        true => game.move_to_erase_notes(cells, *layer),
        false => game.move_to_erase(cells, *layer),
    };
    if !session.game.play(erase) {
        explain_given(session);
    } else if let erased @ 2.. = digits - session.game.grid().clues() {
        let text = format!("Erased {}. Undo brings them back.", count(erased, "entry", "entries"));
        session.notice = Some(Notice::plain(text));
    }
}

fn finish(session: &mut Session) {
    if !session.game.move_to_finish().is_some_and(|finish| session.game.play(finish)) {
        let text = "That key fills in the last obvious digits, but there is more to find first.";
        session.notice = Some(Notice::plain(text));
    }
}

fn fill_notes(session: &mut Session) {
    let game = &mut session.game;
    let had_own = game.grid().empty_cells().any(|cell| game.has_own_notes(cell));
    if game.play(game.move_to_fill_notes()) && had_own {
        session.notice = Some(Notice::plain("All notes are filled in. Undo brings yours back."));
    }
}

/// Explains why nothing happened, if all the chosen cells are givens.
fn explain_given(session: &mut Session) {
    if session.chosen_cells().iter().all(|cell| session.game.is_given(cell)) {
        session.notice = Some(Notice::plain("That digit is a given. It stays."));
    }
}

/// Takes the cursor to where an undo or a redo happened, so that the change is seen.
fn show_history_change(changed_cell: Option<Option<Cell>>, verb: &str, session: &mut Session) {
    match changed_cell {
        Some(Some(cell)) if !session.selection.cells().contains(cell) => {
            session.navigate(Action::Goto(cell));
        }
        Some(_) => {}
        None => session.notice = Some(Notice::plain(format!("Nothing to {verb}."))),
    }
}
