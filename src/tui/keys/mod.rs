//! The one table of keys. It feeds key handling, the key bar and the help.

mod bindings;

use std::fmt;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::action::Action;
use crate::board::Digit;

/// Where a key applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    Everywhere,
    Board,
    AutoSolve,
    Finished,
    Editor,
    List,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    Char(char),
    Ctrl(char),
    Code(KeyCode),
}

impl Key {
    pub fn of(event: KeyEvent) -> Option<Self> {
        // Shift is part of how a layout types a character, and Windows reports AltGr as Ctrl+Alt.
        let held = event.modifiers - KeyModifiers::SHIFT;
        let is_typed = held.is_empty() || held == KeyModifiers::CONTROL | KeyModifiers::ALT;
        match event.code {
            KeyCode::Char(letter) if is_typed => Some(Self::Char(letter)),
            KeyCode::Char(letter) if held == KeyModifiers::CONTROL => {
                Some(Self::Ctrl(letter.to_ascii_lowercase()))
            }
            KeyCode::Char(_) => None,
            KeyCode::Tab if event.modifiers == KeyModifiers::SHIFT => Some(Code(KeyCode::BackTab)),
            code => Some(Code(code)),
        }
    }

    /// The digit that the key types on a board of `size`. Lower case stops short of `h`.
    fn digit(self, size: usize) -> Option<Digit> {
        match self {
            Char(symbol @ ('1'..='9' | 'a'..='g' | 'A'..='P')) => {
                Digit::from_symbol(symbol).filter(|digit| digit.index() < size)
            }
            _ => None,
        }
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Char(' ') => f.write_str("Space"),
            Char(letter) => write!(f, "{letter}"),
            Ctrl(letter) => write!(f, "Ctrl+{}", letter.to_ascii_uppercase()),
            Code(KeyCode::F(number)) => write!(f, "F{number}"),
            Code(code) => {
                f.write_str(KEY_NAMES.iter().find(|key| key.0 == code).map_or("?", |key| key.1))
            }
        }
    }
}

const KEY_NAMES: &[(KeyCode, &str)] = &[
    (KeyCode::Up, "↑"),
    (KeyCode::Down, "↓"),
    (KeyCode::Left, "←"),
    (KeyCode::Right, "→"),
    (KeyCode::PageUp, "PgUp"),
    (KeyCode::PageDown, "PgDn"),
    (KeyCode::Home, "Home"),
    (KeyCode::End, "End"),
    (KeyCode::Tab, "Tab"),
    (KeyCode::BackTab, "Shift+Tab"),
    (KeyCode::Enter, "Enter"),
    (KeyCode::Esc, "Esc"),
    (KeyCode::Backspace, "Backspace"),
    (KeyCode::Delete, "Del"),
];

use Key::{Char, Code, Ctrl};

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
    (Scope::Board, Action::Undo, &[Char('u')]),
    (Scope::Board, Action::Redo, &[Char('r')]),
    (Scope::Board, Action::Rewind, &[Char('w')]),
    (Scope::Board, Action::Hint, &[Char('h')]),
    (Scope::Board, Action::AutoSolve, &[Char('s')]),
    (Scope::Board, Action::Check, &[Char('v')]),
    (Scope::Board, Action::Copy, &[Char('y')]),
    (Scope::AutoSolve, Action::Hold, &[Char(' ')]),
    (Scope::AutoSolve, Action::Faster, &[Char('+'), Char('=')]),
    (Scope::AutoSolve, Action::Slower, &[Char('-'), Char('_')]),
    (Scope::Finished, Action::NextPuzzle, &[Char('n')]),
    (Scope::Finished, Action::Lessons, &[Char('l')]),
    (Scope::Editor, Action::Skip, &[Char('0'), Char('.'), Char(' '), Char('x')]),
    (Scope::Editor, Action::StepBack, &[Code(KeyCode::Backspace), Ctrl('h')]),
    (Scope::Editor, Action::Push, &[Char('>'), Code(KeyCode::Insert)]),
    (Scope::Editor, Action::Pull, &[Char('<')]),
    (Scope::Editor, Action::Larger, &[Char('+'), Char('=')]),
    (Scope::Editor, Action::Smaller, &[Char('-')]),
    (Scope::Editor, Action::Restart, &[Char('n')]),
    (Scope::List, Action::Delete, &[Char('x'), Code(KeyCode::Delete)]),
    (Scope::List, Action::Undo, &[Char('u')]),
];

pub struct Keymap(Vec<(Scope, Action, Key)>);

impl Default for Keymap {
    fn default() -> Self {
        let each = |&(scope, action, keys): &(Scope, Action, &'static [Key])| {
            keys.iter().map(move |&key| (scope, action, key))
        };
        Self(DEFAULTS.iter().flat_map(each).collect())
    }
}

impl Keymap {
    /// What `key` does. Earlier scopes win, and `size` says which symbols are digits.
    pub fn action(&self, key: Key, scopes: &[Scope], size: usize) -> Option<Action> {
        if let Some(digit) = key.digit(size).filter(|_| scopes.contains(&Scope::Board)) {
            return Some(Action::Digit(digit));
        }
        let bound = |key| {
            scopes.iter().chain(&[Scope::Everywhere]).find_map(|&scope| {
                self.0.iter().find(|row| row.0 == scope && row.2 == key).map(|row| row.1)
            })
        };
        // Caps Lock must not switch the commands off.
        bound(key).or_else(|| match key {
            Char(letter) => {
                let letter = letter.to_ascii_lowercase();
                let shortcut = scopes.contains(&Scope::List).then_some(Action::Shortcut(letter));
                bound(Char(letter)).or(shortcut)
            }
            _ => None,
        })
    }

    pub fn keys(&self, action: Action) -> impl Iterator<Item = Key> {
        let shortcut =
            if let Action::Shortcut(letter) = action { Some(Char(letter)) } else { None };
        let mut keys: Vec<_> =
            self.0.iter().filter(|row| row.1 == action).map(|row| row.2).collect();
        keys.dedup();
        keys.into_iter().chain(shortcut)
    }

    /// The main key of each action: "u", "←↑↓→", "+ -".
    pub fn label(&self, actions: &[Action]) -> String {
        let keys: Vec<_> = actions.iter().filter_map(|&action| self.keys(action).next()).collect();
        let are_arrows = keys.iter().all(|key| !key.to_string().is_ascii());
        keys.iter().map(Key::to_string).collect::<Vec<_>>().join(if are_arrows { "" } else { " " })
    }
}

/// A key and a word for what it does here, as the key bar and the panels show them.
#[derive(Clone, Copy, Debug)]
pub enum Tip {
    Key(Action, &'static str),
    Keys(&'static [Action], &'static str),
    /// The digits of a board of this size.
    Digits(usize, &'static str),
}

impl Tip {
    pub const ARROWS: &[Action] = &[Action::Left, Action::Up, Action::Down, Action::Right];
    pub const UP_DOWN: &[Action] = &[Action::Up, Action::Down];

    pub fn parts(self, keymap: &Keymap) -> (String, &'static str) {
        match self {
            Self::Key(action, word) => (keymap.label(&[action]), word),
            Self::Keys(actions, word) => (keymap.label(actions), word),
            Self::Digits(size, word) => (format!("1-{}", Digit::from_index(size - 1)), word),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn action(code: KeyCode, modifiers: KeyModifiers, size: usize) -> Option<Action> {
        Keymap::default().action(Key::of(KeyEvent::new(code, modifiers))?, &[Scope::Board], size)
    }

    #[test]
    fn ctrl_h_erases_and_gives_no_hint() {
        assert_eq!(action(KeyCode::Char('h'), KeyModifiers::CONTROL, 9), Some(Action::Erase));
        assert_eq!(action(KeyCode::Char('h'), KeyModifiers::ALT, 9), None);
    }

    #[test]
    fn a_digit_typed_with_shift_is_that_digit() {
        let five = Digit::new(5).map(Action::Digit);
        assert_eq!(action(KeyCode::Char('5'), KeyModifiers::SHIFT, 9), five);
    }

    #[test]
    fn a_capital_is_a_digit_only_where_the_board_has_it() {
        let capital_h = |size| action(KeyCode::Char('H'), KeyModifiers::SHIFT, size);
        assert_eq!(capital_h(16), Some(Action::Hint));
        assert_eq!(capital_h(25), Digit::new(17).map(Action::Digit));
    }
}
