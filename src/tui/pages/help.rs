//! The rules and the keys.

use ratatui::layout::Size;

use crate::tui::action::Action;
use crate::tui::context::Context;
use crate::tui::keys::Tip;
use crate::tui::page::{Page, Reply};
use crate::tui::view::{Canvas, Scroll, TextItem};

#[derive(Default)]
pub struct HelpPage {
    /// What there is to say of the open puzzle.
    first: Vec<TextItem>,
    scroll: Scroll,
}

impl HelpPage {
    pub fn starting_with(first: Vec<TextItem>) -> Self {
        Self { first, ..Self::default() }
    }
}

impl Page for HelpPage {
    fn act(&mut self, action: Action, _: &Context) -> Reply {
        match action {
            Action::Close | Action::Help | Action::Confirm | Action::Left => Reply::Close,
            Action::Menu => Reply::Act(action),
            _ => {
                self.scroll.act(action);
                Reply::Stay
            }
        }
    }

    fn draw(&mut self, canvas: &mut Canvas) {
        let mut items = self.first.clone();
        items.push(TextItem::text(
            "Fill the board so that every row, column and box holds each digit once. There is one solution, and a reason for every move.",
        ));
        for group in canvas.keymap.guide() {
            items.extend([
                TextItem::Gap,
                TextItem::heading(group.heading),
                TextItem::Keys(group.rows),
            ]);
        }
        items.extend([
            TextItem::Gap,
            TextItem::heading("With the mouse"),
            TextItem::text(
                "Click a cell, then a digit of the pad beside the board. Or start with the digit: click a given and then the pad to light a digit, and every click on a cell writes it. A right click makes a note. Drag or Ctrl+click to select cells. Menus and the key bar take clicks too.",
            ),
            TextItem::Gap,
            TextItem::heading("A puzzle from a newspaper or an app"),
            TextItem::text(
                "Drop a photo or a screenshot of it on this window. Check what was read, and play on with hints. Pasted text and other puzzle files open too.",
            ),
            TextItem::Gap,
            TextItem::heading("Reading the board"),
            TextItem::text(
                "Givens are bold and notes are small. Corner marks stand low, or end in an apostrophe. A digit with ! clashes with another or is known to be wrong. Hints name a cell by row and column: r4c7 is row 4, column 7.",
            ),
        ]);
        let tips = [Tip::Keys(Tip::UP_DOWN, "scroll"), Tip::Key(Action::Close, "back")];
        let area = canvas.page(Size::new(74, canvas.height_of(&items, 74)), "Help", &tips);
        canvas.items(area, &items, &mut self.scroll);
    }
}
