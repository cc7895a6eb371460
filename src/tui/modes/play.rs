//! Plain play: the cursor, digits, notes and the history.

use super::Shown;
use crate::board::{Candidate, CellSet, Digit, DigitSet};
use crate::game::{Move, Status};
use crate::store::Mistakes;
use crate::tui::action::Action;
use crate::tui::keys::Tip;
use crate::tui::session::{Pen, Session};
use crate::tui::view::{Ink, Item, Notice, Pad, Panel, Scene, Tint, Tone, count};

#[derive(Clone, Default)]
pub struct Play {
    /// The entries that a check found wrong. Each stays marked until it changes.
    exposed: Vec<Candidate>,
}

impl Play {
    pub fn act(&mut self, action: Action, session: &mut Session) {
        if session.steer(action) {
            return;
        }
        let cell = session.cursor;
        let writes = matches!(action, Action::Digit(_) | Action::Note(_) | Action::Erase);
        match action {
            _ if writes && session.game.status() != Status::Playing => {}
            _ if writes && session.game.is_given(cell) => {
                session.notice = Some(Notice::plain("That digit is a given. It stays."));
            }
            Action::Digit(digit) if session.pen == Pen::Digits => {
                session.game.play(Move::Enter(Candidate::new(cell, digit)));
            }
            Action::Digit(digit) | Action::Note(digit) => note(digit, session),
            Action::Pad(digit) => self.act(Action::Digit(digit), session),
            Action::NoteAt(cell, digit) if session.steer(Action::Goto(cell)) => {
                digit.into_iter().for_each(|digit| self.act(Action::Note(digit), session));
            }
            Action::Rewind if session.game.status() == Status::Playing => rewind(session),
            Action::Erase => drop(session.game.play(Move::Erase { cell })),
            Action::FillNotes => drop(session.game.play(Move::FillNotes)),
            Action::ToggleNotes if session.pen == Pen::Notes => session.pen = Pen::Digits,
            Action::ToggleNotes => session.pen = Pen::Notes,
            Action::Undo => travel(session.game.undo().map(Move::cell), "undo", session),
            Action::Redo => travel(session.game.redo().map(Move::cell), "redo", session),
            Action::Restart if session.game.play(Move::Restart) => {
                session.notice = Some(Notice::plain("Restarted. Undo brings your work back."));
            }
            Action::Check if session.game.status() == Status::Playing => self.check(session),
            _ => {}
        }
    }

    fn check(&mut self, session: &mut Session) {
        let mistakes = session.game.mistakes();
        session.game.help_mut().checks += 1;
        self.exposed =
            session.game.grid().filled().filter(|entry| mistakes.contains(entry.cell)).collect();
        session.notice = Some(match mistakes.len() {
            0 => Notice::good("No mistakes so far."),
            wrong => Notice::bad(format!(
                "{}, marked with !",
                count(wrong, "wrong entry", "wrong entries")
            )),
        });
    }

    pub fn show(&self, session: &Session) -> Shown {
        let game = &session.game;
        let mut scene = board(session);
        scene.light_up(session.cursor);
        let still_there = |entry: &&Candidate| game.grid().get(entry.cell) == Some(entry.digit);
        let exposed: CellSet = match session.settings.mistakes {
            Mistakes::Solution => game.mistakes(),
            _ => self.exposed.iter().filter(still_there).map(|entry| entry.cell).collect(),
        };
        scene.tint(exposed, Tint::Alarm);
        exposed.iter().for_each(|cell| scene[cell].ink = Ink::Wrong);

        let mut panel = Panel { pad: Some(Pad::Digits), ..Panel::default() };
        if game.grid().is_full() {
            panel.message.push(Item::Text(Tone::Bad, "The board is full, but not right.".into()));
            panel.message.push(Item::Tips(vec![
                Tip::Key(Action::Hint, "find the slip"),
                Tip::Key(Action::Rewind, "rewind to it"),
            ]));
        } else if let Some(clash) = game.grid().clash().filter(|_| shows_conflicts(session)) {
            panel.aside = vec![Item::Text(Tone::Bad, format!("There are {clash}.")), Item::Gap];
        } else if game.record().moves.is_empty() {
            panel.aside = vec![Item::text(goal(session)), Item::Gap];
        }
        panel.aside.push(Item::Tips(vec![
            Tip::Key(Action::Next, "next empty cell"),
            Tip::Key(Action::Erase, "erase"),
            Tip::Key(Action::FillNotes, "fill in notes"),
            Tip::Key(Action::Check, "check"),
            Tip::Key(Action::Pause, "pause"),
        ]));

        let (writes, switches) = match session.pen {
            Pen::Digits => ("enter", "notes"),
            Pen::Notes => ("note", "digits"),
        };
        let tips = vec![
            Tip::Keys(Tip::ARROWS, "move"),
            Tip::Digits(game.rules().size(), writes),
            Tip::Key(Action::Hint, "hint"),
            Tip::Key(Action::AutoSolve, "solve"),
            Tip::Key(Action::ToggleNotes, switches),
            Tip::Key(Action::Undo, "undo"),
            Tip::Key(Action::Menu, "menu"),
            Tip::Key(Action::Quit, "quit"),
            Tip::Key(Action::Help, "help"),
        ];
        Shown { scene, panel, tips }
    }
}

/// The player's board with the cursor on it.
pub fn board(session: &Session) -> Scene {
    let game = &session.game;
    let mut scene = Scene::new(game.puzzle().givens(), game.grid());
    scene.show_notes(|cell| session.notes(cell));
    if shows_conflicts(session) {
        scene.show_conflicts(game.grid());
    }
    let tint = if session.pen == Pen::Notes { Tint::NoteCursor } else { Tint::Cursor };
    scene.put_cursor(session.cursor, tint);
    scene
}

fn shows_conflicts(session: &Session) -> bool {
    session.settings.mistakes != Mistakes::Never
}

/// The rules in one sentence.
fn goal(session: &Session) -> String {
    let rules = session.game.rules();
    let mut kinds: Vec<_> = rules.houses().iter().map(|house| house.kind.noun()).collect();
    kinds.dedup();
    let digits = rules.shape().digits_in_words();
    format!("Fill every {} with {digits}, once each.", crate::logic::list(kinds, "and"))
}

fn note(digit: Digit, session: &mut Session) {
    let cell = session.cursor;
    let step = if session.has_automatic_notes(cell) {
        let (shown, toggled) = (session.notes(cell), DigitSet::only(digit));
        let digits = if shown.contains(digit) { shown - toggled } else { shown | toggled };
        Move::SetNotes { cell, digits: digits.iter().collect() }
    } else {
        Move::Note(Candidate::new(cell, digit))
    };
    if !session.game.play(step) && session.game.grid().get(cell).is_some() {
        session.notice = Some(Notice::plain("Erase the digit to keep notes here."));
    }
}

/// It tells whether there is a mistake, so it counts as a check.
fn rewind(session: &mut Session) {
    session.game.help_mut().checks += 1;
    session.notice = Some(match session.game.rewind() {
        0 => Notice::good("No mistakes so far."),
        moves => {
            let mistake = session.game.undone().first().and_then(Move::cell);
            session.cursor = mistake.unwrap_or(session.cursor);
            let moves = count(moves, "move", "moves");
            Notice::plain(format!(
                "Took back {moves}, to just before the mistake. Redo brings them back."
            ))
        }
    });
}

/// Takes the cursor to where an undo or a redo happened, so that the change is seen.
fn travel(moved: Option<Option<crate::board::Cell>>, verb: &str, session: &mut Session) {
    match moved {
        Some(cell) => session.cursor = cell.unwrap_or(session.cursor),
        None => session.notice = Some(Notice::plain(format!("Nothing to {verb}."))),
    }
}
