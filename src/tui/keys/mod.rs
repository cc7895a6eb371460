//! The one table of keys. It feeds key handling, the key bar and the help.

mod bindings;
mod guide;
mod key;
mod layout;

use Key::{Alt, Char, Code, Ctrl, Shift};
use crossterm::event::KeyCode;
pub use key::Key;

use super::action::Action;
use crate::board::Digit;
use crate::store::Keyboard;

/// Where a key applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    Everywhere,
    Board,
    AutoSolve,
    /// While a step of logic is on show.
    Hint,
    Finished,
    Review,
    Lesson,
    Editor,
    /// In the editor, while cages or regions are drawn.
    Outline,
    List,
}

#[rustfmt::skip]
const DEFAULTS: &[(Scope, Action, &[Key])] = &[
    (Scope::Everywhere, Action::Up, &[Code(KeyCode::Up)]),
    (Scope::Everywhere, Action::Down, &[Code(KeyCode::Down)]),
    (Scope::Everywhere, Action::Left, &[Code(KeyCode::Left)]),
    (Scope::Everywhere, Action::Right, &[Code(KeyCode::Right)]),
    (Scope::Everywhere, Action::PageUp, &[Code(KeyCode::PageUp)]),
    (Scope::Everywhere, Action::PageDown, &[Code(KeyCode::PageDown)]),
    (Scope::Everywhere, Action::First, &[Code(KeyCode::Home)]),
    (Scope::Everywhere, Action::Last, &[Code(KeyCode::End)]),
    (Scope::Everywhere, Action::Next, &[Code(KeyCode::Tab)]),
    (Scope::Everywhere, Action::Previous, &[Code(KeyCode::BackTab)]),
    (Scope::Everywhere, Action::Confirm, &[Code(KeyCode::Enter)]),
    (Scope::Everywhere, Action::Close, &[Code(KeyCode::Esc)]),
    (Scope::Everywhere, Action::Pause, &[Char('p')]),
    (Scope::Everywhere, Action::Menu, &[Char('m')]),
    (Scope::Everywhere, Action::Help, &[Char('?')]),
    (Scope::Everywhere, Action::Redraw, &[Ctrl('l')]),
    (Scope::Everywhere, Action::Suspend, &[Ctrl('z')]),
    (Scope::Everywhere, Action::Quit, &[Char('q'), Ctrl('c')]),
    // Some terminals send Backspace as Ctrl+H.
    (Scope::Board, Action::Erase, &[Char('0'), Char('.'), Char('x'), Code(KeyCode::Backspace), Code(KeyCode::Delete), Ctrl('h')]),
    (Scope::Board, Action::ToggleNotes, &[Char('n'), Char(' ')]),
    (Scope::Board, Action::FillNotes, &[Char('o')]),
    (Scope::Board, Action::SelectUp, &[Shift(KeyCode::Up)]),
    (Scope::Board, Action::SelectDown, &[Shift(KeyCode::Down)]),
    (Scope::Board, Action::SelectLeft, &[Shift(KeyCode::Left)]),
    (Scope::Board, Action::SelectRight, &[Shift(KeyCode::Right)]),
    (Scope::Board, Action::Select, &[Char('z')]),
    (Scope::Board, Action::SelectAll, &[Ctrl('a')]),
    (Scope::Board, Action::NextGrid, &[Char('>')]),
    (Scope::Board, Action::Zoom, &[Char(',')]),
    (Scope::Board, Action::Light, &[Char('/')]),
    (Scope::Board, Action::Colour, &[Char('t')]),
    (Scope::Board, Action::SetBookmark, &[Char('[')]),
    (Scope::Board, Action::GoToBookmark, &[Char(']')]),
    (Scope::Board, Action::SuggestAzerty, &[Char('é'), Char('è'), Char('ç'), Char('à')]),
    (Scope::Board, Action::Undo, &[Char('u')]),
    (Scope::Board, Action::Redo, &[Char('r')]),
    (Scope::Board, Action::Rewind, &[Char('w')]),
    (Scope::Board, Action::Hint, &[Char('h')]),
    (Scope::Board, Action::AllSteps, &[Char('+')]),
    (Scope::Hint, Action::Lesson, &[Char('l')]),
    (Scope::Hint, Action::EarlierSteps, &[Char('i')]),
    (Scope::Board, Action::AutoSolve, &[Char('s')]),
    (Scope::Board, Action::Check, &[Char('v')]),
    (Scope::Board, Action::Copy, &[Char('y')]),
    (Scope::AutoSolve, Action::Hold, &[Char(' ')]),
    (Scope::AutoSolve, Action::Faster, &[Char('+'), Char('=')]),
    (Scope::AutoSolve, Action::Slower, &[Char('-'), Char('_')]),
    (Scope::Finished, Action::NextPuzzle, &[Char('n')]),
    (Scope::Finished, Action::Lessons, &[Char('l')]),
    (Scope::Finished, Action::Review, &[Char('v')]),
    (Scope::Review, Action::Retry, &[Char('r')]),
    (Scope::Review, Action::Lesson, &[Char('l')]),
    (Scope::Lesson, Action::PlayLesson, &[Char('p')]),
    (Scope::Editor, Action::Skip, &[Char('0'), Char('.'), Char(' '), Char('x')]),
    (Scope::Editor, Action::EraseBack, &[Code(KeyCode::Backspace), Ctrl('h')]),
    (Scope::Editor, Action::ShiftForward, &[Char('>'), Code(KeyCode::Insert)]),
    (Scope::Editor, Action::ShiftBack, &[Char('<')]),
    (Scope::Editor, Action::Larger, &[Char('+'), Char('=')]),
    (Scope::Editor, Action::Smaller, &[Char('-'), Char(')')]),
    (Scope::Editor, Action::Restart, &[Char('n')]),
    (Scope::Editor, Action::NextTool, &[Char('t')]),
    (Scope::Outline, Action::Zero, &[Char('0')]),
    (Scope::List, Action::Delete, &[Char('x'), Code(KeyCode::Delete)]),
    (Scope::List, Action::Undo, &[Char('u')]),
];

/// What Shift and the digits 1 to 9 type on a US keyboard.
const SHIFTED_DIGITS: &str = "!@#$%^&*(";

pub struct Keymap {
    rows: Vec<(Scope, Action, Key)>,
    /// The keys that the player has bound. They are taken as typed, and never translated to the US
    /// layout.
    player_keys: Vec<Key>,
    keyboard: Keyboard,
}

impl Default for Keymap {
    fn default() -> Self {
        let each = |&(scope, action, keys): &(Scope, Action, &'static [Key])| {
            keys.iter().map(move |&key| (scope, action, key))
        };
        let note =
            |(index, symbol)| (Scope::Board, Action::Note(Digit::from_index(index)), Char(symbol));
        let notes = SHIFTED_DIGITS.chars().enumerate().map(note);
        let rows = DEFAULTS.iter().flat_map(each).chain(notes).collect();
        Self { rows, player_keys: Vec::new(), keyboard: Keyboard::default() }
    }
}

impl Keymap {
    /// What `key` does. Earlier scopes win, and `digit_count` says which symbols are digits.
    pub fn action(&self, key: Key, scopes: &[Scope], digit_count: usize) -> Option<Action> {
        let bound_in = |scope, key| {
            self.rows.iter().find(|row| row.0 == scope && row.2 == key).map(|row| row.1)
        };
        let digit = |key: Key| key.digit(digit_count).filter(|_| scopes.contains(&Scope::Board));
        let us_key = self.on_us_keyboard(key);
        // The keys that belong to one mode, such as + and -, are matched as typed, before
        // translation to the US layout.
        let of_mode = scopes.first().filter(|&&scope| scope != Scope::Board);
        let as_typed = of_mode.and_then(|&scope| bound_in(scope, key));
        let bound =
            |key| scopes.iter().chain(&[Scope::Everywhere]).find_map(|&it| bound_in(it, key));
        let action = match us_key {
            _ if of_mode == Some(&Scope::AutoSolve) && as_typed.is_some() => as_typed,
            _ if digit(us_key).is_some() => digit(us_key).map(Action::Digit),
            Alt(symbol) | Shift(KeyCode::Char(symbol)) => {
                bound(us_key).or(digit(Char(symbol)).map(Action::Note))
            }
            Char(letter) => {
                // Caps Lock must not switch the commands off.
                let small = letter.to_ascii_lowercase();
                let shortcut = scopes.contains(&Scope::List).then_some(Action::Shortcut(small));
                as_typed.or(bound(us_key)).or(bound(Char(small))).or(shortcut)
            }
            // Where nothing is selected, Shift and an arrow is just the arrow.
            Shift(code) => bound(us_key).or(bound(Code(code))),
            Ctrl(_) | Code(_) => bound(us_key),
        };
        action
            .filter(|action| !matches!(action, Action::Note(digit) if digit.index() >= digit_count))
    }

    fn on_us_keyboard(&self, key: Key) -> Key {
        match key {
            _ if self.player_keys.contains(&key) => key,
            Char(symbol) => Char(layout::to_us(symbol, self.keyboard)),
            Alt(symbol) => Alt(layout::to_us(symbol, self.keyboard)),
            Ctrl(symbol) => Ctrl(layout::to_us(symbol, self.keyboard)),
            Code(_) | Shift(_) => key,
        }
    }

    /// The keys of an action, as the player must type them.
    pub fn keys(&self, action: Action) -> impl Iterator<Item = Key> {
        let as_typed = |&(scope, _, key): &(Scope, Action, Key)| match (scope, key) {
            _ if self.player_keys.contains(&key) => Some(key),
            (Scope::Board | Scope::Everywhere, Char(symbol)) => {
                layout::from_us(symbol, self.keyboard).map(Char)
            }
            (Scope::Editor, _) => self.on_us_keyboard(key).digit(9).is_none().then_some(key),
            _ => Some(key),
        };
        let mut keys: Vec<_> =
            self.rows.iter().filter(|row| row.1 == action).filter_map(as_typed).collect();
        keys.dedup();
        let shortcut =
            if let Action::Shortcut(letter) = action { Some(Char(letter)) } else { None };
        keys.into_iter().chain(shortcut)
    }

    /// The main key of each action: "u", "←↑↓→", "Shift+←↑↓→", "+ -".
    pub fn label(&self, actions: &[Action]) -> String {
        let keys: Vec<_> = actions.iter().filter_map(|&action| self.keys(action).next()).collect();
        let names: Vec<_> = keys.iter().map(Key::to_string).collect();
        match names.iter().all(|name| !name.is_ascii()) {
            true if keys.iter().all(|key| matches!(key, Shift(_))) && !keys.is_empty() => {
                format!("Shift+{}", names.concat().replace("Shift+", ""))
            }
            true => names.concat(),
            false => names.join(" "),
        }
    }
}

/// A key and a word for what it does here, as the key bar and the panels show them.
#[derive(Clone, Copy, Debug)]
pub enum Tip {
    Key(Action, &'static str),
    Keys(&'static [Action], &'static str),
    /// The digit keys of a board with this many digits.
    Digits(usize, &'static str),
    /// The keys that type a number.
    Figures(&'static str),
}

impl Tip {
    pub const ARROWS: &[Action] = &[Action::Left, Action::Up, Action::Down, Action::Right];
    pub const SELECT: &[Action] =
        &[Action::SelectLeft, Action::SelectUp, Action::SelectDown, Action::SelectRight];
    pub const UP_DOWN: &[Action] = &[Action::Up, Action::Down];

    /// What a click on the tip does.
    pub fn action(&self) -> Option<Action> {
        if let Self::Key(action, _) = self { Some(*action) } else { None }
    }

    pub fn parts(self, keymap: &Keymap) -> (String, &'static str) {
        match self {
            Self::Key(action, word) => (keymap.label(&[action]), word),
            Self::Keys(actions, word) => (keymap.label(actions), word),
            Self::Figures(word) => ("0-9".into(), word),
            Self::Digits(digit_count, word) => {
                (format!("1-{}", Digit::from_index(digit_count - 1)), word)
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use crossterm::event::{KeyEvent, KeyModifiers};

    use super::*;

    fn action(code: KeyCode, modifiers: KeyModifiers, digit_count: usize) -> Option<Action> {
        Keymap::default().action(
            Key::of(KeyEvent::new(code, modifiers))?,
            &[Scope::Board],
            digit_count,
        )
    }

    #[test]
    fn ctrl_h_erases_and_gives_no_hint() {
        assert_eq!(action(KeyCode::Char('h'), KeyModifiers::CONTROL, 9), Some(Action::Erase));
        assert_eq!(action(KeyCode::Char('h'), KeyModifiers::ALT, 9), None);
    }

    #[test]
    fn alt_or_shift_makes_a_note_of_a_digit_that_the_board_has() {
        let note = |value| Digit::new(value).map(Action::Note);
        assert_eq!(action(KeyCode::Char('5'), KeyModifiers::ALT, 9), note(5));
        assert_eq!(action(KeyCode::Char('%'), KeyModifiers::NONE, 9), note(5));
        assert_eq!(action(KeyCode::Char('b'), KeyModifiers::ALT, 16), note(11));
        assert_eq!(action(KeyCode::Char('%'), KeyModifiers::NONE, 4), None);
    }

    #[test]
    fn azerty_digits_need_no_shift_and_the_pace_keeps_its_key() {
        let keymap = Keymap { keyboard: Keyboard::Azerty, ..Keymap::default() };
        let six = Digit::from_index(5);
        let in_scope = |key, scope| keymap.action(key, &[scope, Scope::Board], 9);
        assert_eq!(in_scope(Char('-'), Scope::Board), Some(Action::Digit(six)));
        assert_eq!(in_scope(Alt('-'), Scope::Board), Some(Action::Note(six)));
        assert_eq!(in_scope(Char('-'), Scope::Editor), Some(Action::Digit(six)));
        assert_eq!(in_scope(Char('-'), Scope::AutoSolve), Some(Action::Slower));
        assert_eq!(keymap.label(&[Action::Smaller]), ")");
    }

    #[test]
    fn a_command_whose_key_the_layout_needs_is_named_by_its_new_key() {
        let keymap = Keymap { keyboard: Keyboard::European, ..Keymap::default() };
        assert_eq!(keymap.label(&[Action::Light]), "<");
        assert_eq!(keymap.action(Char('<'), &[Scope::Board], 9), Some(Action::Light));
    }

    #[test]
    fn a_capital_is_a_digit_only_where_the_board_has_it() {
        let capital_h = |digit_count| action(KeyCode::Char('H'), KeyModifiers::SHIFT, digit_count);
        assert_eq!(capital_h(16), Some(Action::Hint));
        assert_eq!(capital_h(25), Digit::new(17).map(Action::Digit));
    }
}
