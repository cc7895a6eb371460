//! The keys that the player has chosen.

use crossterm::event::KeyCode;

use super::key::KEY_NAMES;
use super::row::BindingName;
use super::{Alt, Char, Code, Ctrl, Key, Keymap, Scope, Shift};
use crate::board::{Digit, MAX_SIZE};
use crate::store::{Binding, KeyPreset, Settings, SettingsProblem};
use crate::tui::action::{self, Action};

/// These keys cannot be bound, so that the player can always confirm, go back, quit and suspend.
const FIXED: [Key; 4] = [Code(KeyCode::Enter), Code(KeyCode::Esc), Ctrl('c'), Ctrl('z')];

impl Keymap {
    /// The keys that `settings` choose, changed by `bindings`, and what is wrong with those.
    pub fn new(settings: &Settings, bindings: &[Binding]) -> (Self, Vec<SettingsProblem>) {
        let mut keymap = Self { keyboard: settings.keyboard, ..Self::default() };
        let mut problems = Vec::new();
        if settings.keys == KeyPreset::Vim {
            let changed = action::rows().filter(|(_, row)| !row.vim_keys.is_empty());
            changed.for_each(|(action, row)| keymap.bind(action, row.vim_keys));
        }
        let mut bound = Vec::new();
        for binding in bindings {
            match parse_binding(binding) {
                Ok((action, keys)) => {
                    let before = keymap.keyless();
                    keymap.bind(action, &keys);
                    keymap.player_keys.extend(keys);
                    let left_keyless =
                        keymap.keyless().into_iter().filter(|name| !before.contains(name));
                    bound.extend(left_keyless.map(|name| (binding.line, name)));
                }
                Err(cause) => problems.push(SettingsProblem { line: Some(binding.line), cause }),
            }
        }
        // A later line may have given the action another key, as when two are swapped.
        for (line, name) in bound.into_iter().filter(|(_, name)| keymap.keyless().contains(name)) {
            problems.push(SettingsProblem {
                line: Some(line),
                cause: format!("this leaves {name} without a key"),
            });
        }
        (keymap, problems)
    }

    /// Gives `action` these keys in place of its own, and takes them from what they did in play.
    fn bind(&mut self, action: Action, keys: &[Key]) {
        let defaults: Vec<_> =
            Self::default().rows.into_iter().filter(|row| row.1 == action).collect();
        let mut scopes: Vec<_> = defaults.iter().map(|row| row.0).collect();
        scopes.dedup();
        self.rows.retain(|&(other_scope, other, key)| {
            let is_in_the_way = match other_scope {
                Scope::Everywhere | Scope::Board | Scope::Hint => true,
                Scope::Review => scopes.contains(&Scope::Everywhere),
                // The editor has no colours, and no use for the actions whose keys it takes.
                Scope::Editor | Scope::Outline => {
                    binding_names().any(|named| named.1 == other)
                        && action != Action::Colour
                        && defaults.iter().all(|row| row.2 != key)
                }
                // A finished game has no check, so the two can share a key.
                _ => other == Action::Review && action != Action::Check,
            };
            let is_taken = keys.contains(&key) && is_in_the_way;
            FIXED.contains(&key) || (other != action && !is_taken)
        });
        let rows = |scope| keys.iter().map(move |&key| (scope, action, key));
        self.rows.splice(0..0, scopes.into_iter().flat_map(rows));
    }

    fn keyless(&self) -> Vec<&'static str> {
        let keyless = action::rows().filter_map(|(action, row)| match row.name {
            BindingName::Essential(name) => self.keys(action).next().is_none().then_some(name),
            _ => None,
        });
        keyless.collect()
    }
}

/// The name under which each action can be bound.
fn binding_names() -> impl Iterator<Item = (&'static str, Action)> {
    action::rows().filter_map(|(action, row)| match row.name {
        BindingName::Essential(name) | BindingName::Optional(name) => Some((name, action)),
        BindingName::Fixed => None,
    })
}

fn parse_binding(Binding { action, keys, .. }: &Binding) -> Result<(Action, Vec<Key>), String> {
    let known = binding_names().find_map(|(name, known)| (name == action).then_some(known));
    let note = || {
        let value = action.strip_prefix("note_")?.parse().ok().filter(|&value| value <= 9)?;
        Digit::new(value).map(Action::Note)
    };
    let action = known.or_else(note).ok_or_else(|| format!("there is no action {action:?}"))?;
    let key = |name: &String| match parse_key(name) {
        None => Err(format!("there is no key {name:?}")),
        Some(key) if key.digit(MAX_SIZE).is_some() => Err(format!("{key} types a digit")),
        Some(key) if FIXED.contains(&key) => Err(format!("{key} cannot be bound")),
        Some(key @ Ctrl('i' | 'm')) => Err(format!("terminals send {key} as Tab or Enter")),
        Some(key) => Ok(key),
    };
    Ok((action, keys.iter().map(key).collect::<Result<_, _>>()?))
}

/// The key that prints as `name`.
fn parse_key(name: &str) -> Option<Key> {
    if let Ok(letter) = name.parse::<char>() {
        return (!letter.is_control()).then_some(Char(letter));
    }
    let name = name.to_lowercase().replace("ctrl-", "ctrl+");
    if let Some(letter) = name.strip_prefix("alt+") {
        return letter.parse().ok().filter(char::is_ascii_alphanumeric).map(Alt);
    }
    if let Some(Code(code @ (KeyCode::Up | KeyCode::Down | KeyCode::Left | KeyCode::Right))) =
        name.strip_prefix("shift+").filter(|rest| !rest.contains('+')).and_then(parse_key)
    {
        return Some(Shift(code));
    }
    let spelled_out = [
        ("up", KeyCode::Up),
        ("down", KeyCode::Down),
        ("left", KeyCode::Left),
        ("right", KeyCode::Right),
        ("delete", KeyCode::Delete),
    ];
    let codes = KEY_NAMES.iter().map(|row| row.0).chain((1..=12).map(KeyCode::F));
    let mut printed = codes.map(Code).chain(('a'..='z').map(Ctrl)).chain([Char(' ')]);
    let word = spelled_out.into_iter().find(|row| row.0 == name).map(|row| Code(row.1));
    word.or_else(|| printed.find(|key| key.to_string().eq_ignore_ascii_case(&name)))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn keymap(preset: KeyPreset, lines: &[(&str, &str)]) -> (Keymap, Vec<String>) {
        let binding = |(&(action, key), line): (&(&str, &str), usize)| Binding {
            line,
            action: action.into(),
            keys: vec![key.into()],
        };
        let settings = Settings { keys: preset, ..Settings::default() };
        let (keymap, problems) =
            Keymap::new(&settings, &lines.iter().zip(1..).map(binding).collect::<Vec<_>>());
        (keymap, problems.iter().map(SettingsProblem::to_string).collect())
    }

    fn in_play(keymap: &Keymap, key: Key) -> Option<Action> {
        keymap.action(key, &[Scope::Board], 9)
    }

    #[test]
    fn the_docs_name_every_action_that_can_be_bound() {
        let docs = include_str!("../../../docs/settings.md");
        binding_names()
            .for_each(|(name, _)| assert!(docs.contains(&format!("`{name}`")), "{name}"));
    }

    #[test]
    fn vim_moves_with_h_and_keeps_a_hint() {
        let (keymap, _) = keymap(KeyPreset::Vim, &[]);
        assert_eq!(
            ['h', 'i'].map(|key| in_play(&keymap, Char(key))),
            [Some(Action::Left), Some(Action::Hint)]
        );
    }

    #[test]
    fn two_keys_can_be_swapped_and_ctrl_c_always_quits() {
        let (keymap, problems) =
            keymap(KeyPreset::Arrows, &[("hint", "s"), ("solve", "h"), ("quit", "f10")]);
        assert_eq!(problems, [""; 0]);
        assert_eq!(in_play(&keymap, Char('h')), Some(Action::AutoSolve));
        assert_eq!(in_play(&keymap, Char('q')), None);
        assert_eq!(
            keymap.keys(Action::Quit).collect::<Vec<_>>(),
            [Code(KeyCode::F(10)), Ctrl('c')]
        );
    }

    #[test]
    fn a_players_binding_wins_over_a_tool_and_the_tools_can_be_bound() {
        let lines =
            [("undo", "t"), ("redo", "!"), ("hint", "р"), ("note_2", "F2"), ("light", "Shift+Up")];
        let (keymap, problems) = keymap(KeyPreset::Arrows, &lines);
        assert_eq!(problems, [""; 0]);
        let keys = [Char('t'), Char('!'), Char('р'), Code(KeyCode::F(2)), Shift(KeyCode::Up)];
        let two = Action::Note(Digit::from_index(1));
        let actions = [Action::Undo, Action::Redo, Action::Hint, two, Action::Light];
        assert_eq!(keys.map(|key| in_play(&keymap, key)), actions.map(Some));
    }

    #[test]
    fn a_players_binding_wins_in_a_review_and_on_a_finished_game() {
        let (keymap, _) = keymap(KeyPreset::Arrows, &[("right", "l"), ("undo", "v")]);
        let action = |key, scope| keymap.action(Char(key), &[scope, Scope::Board], 9);
        assert_eq!(action('l', Scope::Review), Some(Action::Right));
        assert_eq!(action('v', Scope::Finished), Some(Action::Undo));
    }

    #[test]
    fn a_binding_that_cannot_work_is_named_with_its_line() {
        let lines =
            [("fly", "z"), ("hint", "b"), ("hint", "Hyper"), ("hint", "Esc"), ("undo", "s")];
        let causes =
            ["no action", "types a digit", "no key", "cannot be bound", "leaves solve without"];
        let problems = keymap(KeyPreset::Arrows, &lines).1;
        assert_eq!(problems.len(), causes.len());
        for (line, (fault, cause)) in (1..).zip(problems.iter().zip(causes)) {
            assert!(fault.contains(&format!("line {line}")) && fault.contains(cause), "{fault}");
        }
    }
}
