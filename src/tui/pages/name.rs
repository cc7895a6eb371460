//! The page on which the player names a puzzle.

use ratatui::layout::{Position, Rect, Size};
use unicode_width::UnicodeWidthStr;

use crate::format::write::Title;
use crate::tui::action::Action;
use crate::tui::context::Context;
use crate::tui::keys::{Scope, Tip};
use crate::tui::page::{Page, Reply};
use crate::tui::view::{Canvas, Scroll, TextItem};

/// In columns. It fits the smallest window in two rows.
const LONGEST_NAME: usize = 60;

pub struct NamePage {
    name: String,
}

impl NamePage {
    pub fn new(name: Option<String>) -> Self {
        Self { name: name.unwrap_or_default() }
    }
}

impl Page for NamePage {
    fn act(&mut self, action: Action, _: &Context) -> Reply {
        match action {
            Action::Confirm => {
                return Reply::Rename(Title::new(&self.name).map(|it| it.to_string()));
            }
            Action::Close => return Reply::Close,
            Action::EraseBack => _ = self.name.pop(),
            _ => {}
        }
        Reply::Stay
    }

    fn take_text(&mut self, text: &str, _: &Context) -> bool {
        for letter in text.chars() {
            if self.name.width() < LONGEST_NAME && self.name.len() < 8 * LONGEST_NAME {
                self.name.push(if letter.is_control() { ' ' } else { letter });
            }
        }
        true
    }

    fn scopes(&self) -> (&'static [Scope], usize) {
        (&[Scope::Editor], 0)
    }

    fn draw(&mut self, canvas: &mut Canvas) {
        let tips = [Tip::Key(Action::Confirm, "keep"), Tip::Key(Action::Close, "cancel")];
        let area = canvas.page(Size::new(LONGEST_NAME as u16 + 2, 5), "Name", &tips);
        let typed = format!("{}{}", self.name, if canvas.is_plain { "" } else { "_" });
        let items = [TextItem::muted("Type a name for this puzzle."), TextItem::heading(typed)];
        canvas.items(area, &items, &mut Scroll::default());
        // Each letter is spoken as it is typed, and not the whole name again.
        canvas.reading.board = Rect { y: area.y + 1, height: 1, ..area };
        canvas.reading.cursor =
            Position::new(area.x + area.width.min(self.name.width() as u16), area.y + 1);
    }
}
