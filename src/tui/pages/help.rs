//! The rules and the keys.

use ratatui::layout::Size;

use super::Page;
use crate::tui::action::Action;
use crate::tui::keys::{Key, Keymap, Tip};
use crate::tui::reply::{Env, Reply};
use crate::tui::view::{Canvas, Item, Scroll};

type Section = &'static [(&'static [Action], &'static str)];

const PLAYING: Section = &[
    (&[Action::Next, Action::Previous], "Next and previous empty cell"),
    (&[Action::Erase], "Erase"),
    (&[Action::ToggleNotes], "Notes on or off"),
    (&[Action::FillNotes], "Fill in all notes"),
    (&[Action::Undo, Action::Redo], "Undo, redo"),
    (&[Action::Rewind], "Rewind to just before the first mistake"),
    (&[Action::Hint], "Hint: where to look, then why, then play it"),
    (&[Action::AutoSolve], "Watch it solve itself"),
    (&[Action::Check], "Check against the solution"),
    (&[Action::Pause], "Pause"),
    (&[Action::Copy], "Copy the puzzle"),
    (&[Action::Menu], "Menu"),
    (&[Action::Quit], "Quit. Every move is already saved."),
];

const WATCHING: Section = &[
    (&[Action::Hold], "Pause, go on"),
    (&[Action::Right], "One step"),
    (&[Action::Faster, Action::Slower], "Faster, slower"),
    (&[Action::Next], "Pick another algorithm, or compare them all"),
    (&[Action::Confirm], "Jump to the end"),
    (&[Action::Close], "Back to your own position"),
];

#[derive(Default)]
pub struct Help {
    scroll: Scroll,
}

impl Page for Help {
    fn act(&mut self, action: Action, _: &Env) -> Reply {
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
        let basics = [
            (canvas.keymap.label(Tip::ARROWS), "Move".into()),
            ("1-9".into(), "Enter a digit. Larger boards go on with A-P.".into()),
        ];
        let items = [
            Item::text(
                "Fill the board so that every row, column and box holds each digit once. There is one solution, and a reason for every move.",
            ),
            Item::Gap,
            Item::Keys(basics.into_iter().chain(rows(PLAYING, canvas.keymap)).collect()),
            Item::Gap,
            Item::heading("While it solves itself"),
            Item::Keys(rows(WATCHING, canvas.keymap).collect()),
            Item::Gap,
            Item::heading("With the mouse"),
            Item::text(
                "Click a cell, then a digit under Left to place; a right click there makes a note. Menus and the key bar take clicks too.",
            ),
            Item::Gap,
            Item::heading("Reading the board"),
            Item::text(
                "Givens are bold and notes are small. A digit with ! clashes with another or is known to be wrong. Hints name a cell by row and column: r4c7 is row 4, column 7.",
            ),
        ];
        let tips = [Tip::Keys(Tip::UP_DOWN, "scroll"), Tip::Key(Action::Close, "back")];
        let area = canvas.page(Size::new(74, canvas.height_of(&items, 74)), "Help", &tips);
        canvas.items(area, &items, &mut self.scroll);
    }
}

fn rows(section: Section, keymap: &Keymap) -> impl Iterator<Item = (String, String)> {
    section.iter().map(|&(actions, meaning)| {
        // Ctrl+H is only how some terminals spell Backspace.
        let keys = |action| keymap.keys(action).filter(|&key| key != Key::Ctrl('h'));
        let label = match actions {
            &[action] => keys(action).map(|key| key.to_string()).collect::<Vec<_>>().join(" "),
            _ => keymap.label(actions),
        };
        (label, meaning.into())
    })
}
