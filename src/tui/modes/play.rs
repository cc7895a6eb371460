//! Plain play: the cursor, digits, notes and the history.

use super::Shown;
use crate::board::{Candidate, CellSet, Digit};
use crate::game::{Move, Status};
use crate::tui::action::Action;
use crate::tui::keys::Tip;
use crate::tui::session::{Pen, Session};
use crate::tui::view::{Ink, Item, Notice, Panel, Scene, Tint, Tone, count};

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
        match action {
            Action::Digit(_) | Action::Erase if session.game.status() != Status::Playing => {}
            Action::Digit(_) | Action::Erase if session.game.is_given(cell) => {
                session.notice = Some(Notice::plain("That digit is a given. It stays."));
            }
            Action::Digit(digit) => write(digit, session),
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
        let exposed: CellSet =
            self.exposed.iter().filter(still_there).map(|entry| entry.cell).collect();
        scene.tint(exposed, Tint::Alarm);
        exposed.iter().for_each(|cell| scene[cell].ink = Ink::Wrong);

        let mut panel = Panel { has_tally: true, ..Panel::default() };
        if game.grid().is_full() {
            panel.message.push(Item::Text(Tone::Bad, "The board is full, but not right.".into()));
            panel.message.push(Item::Tips(vec![Tip::Key(Action::Hint, "find the slip")]));
        } else if let Some(clash) = game.grid().clash() {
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
    let mut scene = Scene::of_game(&session.game);
    let tint = if session.pen == Pen::Notes { Tint::NoteCursor } else { Tint::Cursor };
    scene.put_cursor(session.cursor, tint);
    scene
}

/// The rules in one sentence.
fn goal(session: &Session) -> String {
    let rules = session.game.rules();
    let mut kinds: Vec<_> = rules.houses().iter().map(|house| house.kind.noun()).collect();
    kinds.dedup();
    let digits = rules.shape().digits_in_words();
    format!("Fill every {} with {digits}, once each.", crate::logic::list(kinds, "and"))
}

fn write(digit: Digit, session: &mut Session) {
    let mark = Candidate::new(session.cursor, digit);
    match session.pen {
        Pen::Digits => drop(session.game.play(Move::Enter(mark))),
        Pen::Notes if session.game.play(Move::Note(mark)) => {}
        Pen::Notes => session.notice = Some(Notice::plain("Erase the digit to keep notes here.")),
    }
}

/// Takes the cursor to where an undo or a redo happened, so that the change is seen.
fn travel(moved: Option<Option<crate::board::Cell>>, verb: &str, session: &mut Session) {
    match moved {
        Some(cell) => session.cursor = cell.unwrap_or(session.cursor),
        None => session.notice = Some(Notice::plain(format!("Nothing to {verb}."))),
    }
}
