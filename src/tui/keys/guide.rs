//! The keys with their meanings, as Help and the manual page list them.

use super::{Key, Keymap, Tip};
use crate::tui::action::Action;

pub struct KeyGroup {
    pub heading: &'static str,
    /// Keys, and what they do.
    pub rows: Vec<(String, String)>,
}

impl Keymap {
    pub fn guide(&self) -> [KeyGroup; 4] {
        use Action::*;
        let row = |actions: &[Action], meaning| (self.names(actions), meaning);
        let followed_by = |action, rest: &str, meaning| {
            let first = self.label(&[action]);
            (if first.is_empty() { first } else { format!("{first} {rest}") }, meaning)
        };
        let playing = vec![
            row(Tip::ARROWS, "Move"),
            ("1-9".into(), "Enter a digit. Larger boards go on with A-P."),
            row(&[Next, Previous], "Next and previous empty cell"),
            row(&[Erase], "Erase"),
            row(&[ToggleNotes], "Notes on or off"),
            row(&[FillNotes], "Fill in all notes"),
            row(&[Undo, Redo], "Undo, redo"),
            row(&[Rewind], "Rewind to just before the first mistake"),
            row(&[Hint], "Hint: where to look, then why, then play it"),
            row(&[AutoSolve], "Watch it solve itself"),
            row(&[Check], "Check against the solution"),
            row(&[Pause], "Pause"),
            row(&[Copy], "Copy the puzzle, or the result of a win"),
            row(&[Menu], "Menu"),
            row(&[Quit], "Quit. Every move is already saved."),
        ];
        let tools = vec![
            ("Alt+1-9 Shift+1-9".into(), "A note in one stroke"),
            row(Tip::SELECT, "Select cells. A digit is then a note in all of them."),
            row(&[Select], "Add a cell to the selection, or drop it"),
            row(&[SelectAll], "Select all cells"),
            followed_by(Light, "1-9", "Keep a digit lit"),
            followed_by(Light, &self.label(&[Light]), "Light the cells with two notes"),
            followed_by(Colour, "1-6", "Colour the cells or, with a digit lit, that note"),
            followed_by(Colour, &self.label(&[Erase]), "Clear the colour"),
            row(&[SetBookmark, GoToBookmark], "Set a bookmark, go back to it"),
            row(&[Close], "Drop the selection, then put the light out"),
            row(&[NextGrid], "In a samurai: the next grid, or the other grid of a shared box"),
            row(&[Zoom], "In a samurai: one grid, or all of them"),
        ];
        let coach = vec![
            row(&[Confirm], "Ask about a cell: why not this digit, or what must it be?"),
            row(&[AllSteps], "List every step that is possible now"),
            row(&[Confirm], "In a hint: follow its proof, a sentence at a time"),
            row(&[Left, Right], "In a proof: back, on"),
            row(&[Down], "In a proof: skip to the end of this supposition"),
            row(&[EarlierSteps], "In a hint: the earlier steps that it builds on"),
            row(&[Lesson], "In a hint: the lesson of its technique"),
            row(&[Review], "After a game: review it, move by move"),
            row(&[Retry], "In a review: play on from just before this move"),
        ];
        let watching = vec![
            row(&[Hold], "Pause, go on"),
            row(&[Right], "One step"),
            row(&[Faster, Slower], "Faster, slower"),
            row(&[Next], "Pick another algorithm, or compare them all"),
            row(&[Confirm], "Jump to the end"),
            row(&[Close], "Back to your own position"),
        ];
        let groups = [
            ("Playing", playing),
            ("A solver's tools", tools),
            ("Reasons", coach),
            ("While it solves itself", watching),
        ];
        groups.map(|(heading, rows)| {
            let named = |(keys, meaning): (String, &str)| {
                (if keys.is_empty() { "(no key)".into() } else { keys }, meaning.into())
            };
            KeyGroup { heading, rows: rows.into_iter().map(named).collect() }
        })
    }

    /// Every key of one action, or the main keys of several.
    fn names(&self, actions: &[Action]) -> String {
        let &[action] = actions else { return self.label(actions) };
        // Ctrl+H is only how some terminals spell Backspace.
        let keys = self.keys(action).filter(|&key| key != Key::Ctrl('h'));
        keys.map(|key| key.to_string()).collect::<Vec<_>>().join(" ")
    }
}
