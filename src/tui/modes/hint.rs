//! A hint in three presses: where to look, the cell and why, play it.

use super::{Handled, Shown, play};
use crate::board::CellSet;
use crate::game::Hint;
use crate::tui::action::Action;
use crate::tui::keys::Tip;
use crate::tui::reply::Env;
use crate::tui::session::Session;
use crate::tui::task::Task;
use crate::tui::view::{Ink, Item, Panel, Tint};

pub struct Hinting {
    task: Task<Option<Hint>>,
    hint: Option<Hint>,
    presses: usize,
}

impl Hinting {
    pub fn new(session: &mut Session, env: &Env) -> Self {
        session.game.help_mut().hints += 1;
        let (game, cursor) = (session.game.clone(), session.cursor);
        Self { task: env.spawn(move |_| Hint::find(&game, cursor)), hint: None, presses: 1 }
    }

    #[cfg(test)]
    pub fn is_busy(&self) -> bool {
        self.hint.is_none()
    }

    pub fn poll(&mut self, session: &mut Session) -> Handled {
        self.hint = self.hint.take().or_else(|| self.task.poll().flatten());
        match &self.hint {
            Some(hint) if self.presses > 2 => {
                session.cursor = hint.subject().cell;
                session.game.play(hint.as_move());
                Handled::Done
            }
            _ => Handled::Yes,
        }
    }

    pub fn act(&mut self, action: Action, session: &mut Session) -> Handled {
        match action {
            Action::Hint => {
                self.presses += 1;
                self.poll(session)
            }
            Action::Close => Handled::Done,
            _ if session.steer(action) => Handled::Yes,
            _ => Handled::PassOn,
        }
    }

    pub fn show(&self, session: &Session) -> Shown {
        let mut scene = play::board(session);
        let mut panel = Panel { has_tally: true, ..Panel::default() };
        let next = if self.presses == 1 { "show me" } else { "play it" };
        let tips = vec![Tip::Key(Action::Hint, next), Tip::Key(Action::Close, "close")];
        if let Some(hint) = &self.hint {
            let (picture, subject) = (hint.picture(&session.game), hint.subject());
            scene.has_rulers = true;
            scene.tint_houses(&picture.houses, Tint::Area);
            let text = if self.presses == 1 {
                hint.nudge(&session.game)
            } else {
                scene.show_picture(&picture);
                scene.tint(CellSet::only(subject.cell), Tint::Target);
                scene[subject.cell].digit = Some(subject.digit);
                scene[subject.cell].ink = Ink::Deduced;
                hint.text(&session.game)
            };
            panel.message = vec![Item::heading(hint.title()), Item::Gap, Item::text(text)];
        }
        Shown { scene, panel, tips }
    }
}
