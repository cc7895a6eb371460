//! The page that hides the board while the game is paused.

use ratatui::layout::Size;

use super::game_title;
use crate::tui::action::Action;
use crate::tui::context::Context;
use crate::tui::keys::Tip;
use crate::tui::page::{Page, Reply};
use crate::tui::session::Session;
use crate::tui::view::{Canvas, Scroll, TextItem, clock};

pub struct Pause {
    title: String,
    time: String,
}

impl Pause {
    pub fn new(Session { game, settings, .. }: &Session) -> Self {
        let time =
            if settings.clock { format!("at {}", clock(game.elapsed())) } else { "still".into() };
        Self { title: game_title(game), time }
    }
}

impl Page for Pause {
    fn act(&mut self, action: Action, _: &Context) -> Reply {
        match action {
            Action::Pause | Action::Close | Action::Confirm => Reply::Close,
            Action::Menu | Action::Help => Reply::Act(action),
            _ => Reply::Stay,
        }
    }

    fn draw(&mut self, canvas: &mut Canvas) {
        let tips = [
            Tip::Key(Action::Pause, "play on"),
            Tip::Key(Action::Menu, "menu"),
            Tip::Key(Action::Quit, "quit"),
        ];
        let area = canvas.page(Size::new(38, 5), &self.title, &tips);
        let items = [
            TextItem::Gap,
            TextItem::heading("Paused"),
            TextItem::text(format!("The clock stands {}.", self.time)),
        ];
        canvas.items(area, &items, &mut Scroll::default());
    }
}
