//! Distinguishes text that arrives all at once from typed keys.
//!
//! Not every terminal marks a paste, and crossterm 0.29 reports none on Windows.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::Input;

/// Nobody types this many characters within one read, so more of them may be on their way.
pub const FASTER_THAN_TYPING: usize = 4;

/// Anything shorter is too short to be a puzzle.
const SHORTEST: usize = 16;

/// A longer burst is handed over in parts, which bounds the memory and the wait.
const LONGEST: usize = 1 << 20;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Burst(Vec<KeyEvent>);

impl Burst {
    pub fn text(&self) -> String {
        self.0
            .iter()
            .filter_map(typed)
            .collect::<String>()
            .replace("\r\n", "\n")
            .replace('\r', "\n")
    }

    pub fn into_keys(self) -> Vec<KeyEvent> {
        self.0
    }
}

/// The character that a key stands for in pasted text.
fn typed(key: &KeyEvent) -> Option<char> {
    // Windows reports AltGr as Ctrl+Alt.
    let held = key.modifiers - KeyModifiers::SHIFT;
    let is_plain = held.is_empty() || held == KeyModifiers::CONTROL | KeyModifiers::ALT;
    match key.code {
        KeyCode::Char(symbol) if is_plain => Some(symbol),
        KeyCode::Char('j') if held == KeyModifiers::CONTROL => Some('\n'),
        KeyCode::Enter => Some('\r'),
        KeyCode::Tab => Some('\t'),
        _ => None,
    }
}

fn as_text(input: &Input) -> Option<KeyEvent> {
    if let Input::Key(key) = input { typed(key).map(|_| *key) } else { None }
}

/// Whether `inputs` end in the middle of what may be a burst.
pub fn may_continue(inputs: &[Input]) -> bool {
    let last = inputs.iter().rev().take(FASTER_THAN_TYPING);
    inputs.len() < LONGEST && last.filter_map(as_text).count() == FASTER_THAN_TYPING
}

/// The path of a dropped file may be shorter than any puzzle.
fn may_be_path(run: &[Input]) -> bool {
    let text: String = run.iter().filter_map(as_text).filter_map(|key| typed(&key)).collect();
    run.len() > FASTER_THAN_TYPING && text.contains(['/', '\\']) && text.contains('.')
}

/// Joins each long run of text among `inputs` into a burst.
pub fn group(inputs: Vec<Input>) -> Vec<Input> {
    let runs = inputs.chunk_by(|one, next| as_text(one).and(as_text(next)).is_some());
    let grouped = |run: &[Input]| match run.len() >= SHORTEST || may_be_path(run) {
        true => vec![Input::Burst(Burst(run.iter().filter_map(as_text).collect()))],
        false => run.to_vec(),
    };
    runs.flat_map(grouped).collect()
}
