//! Picks the terminal's answer about its background out of the keys.
//!
//! The answer is `ESC ] 11;rgb:RRRR/GGGG/BBBB`, ended by BEL or `ESC \`. crossterm hands it over
//! as Alt+], plain keys, and Ctrl+G or Alt+\. Where a read ends just after an ESC, that comes as
//! the Esc key and the next character without Alt.

use std::mem;
use std::time::Duration;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::{Input, Shade};

/// Once this much has come, it is the terminal speaking and not the player.
const OPENING: &str = "\x1b]11;";
const ENDINGS: [&str; 2] = ["\x07", "\x1b\\"];

/// Short enough that a lone Esc still feels instant.
const ESC_WAIT: Duration = Duration::from_millis(25);
/// An answer that has begun may stall on a slow link.
const REST_WAIT: Duration = Duration::from_secs(2);

#[derive(Default)]
pub struct ReplyFilter {
    /// The answer so far.
    text: String,
    /// The keys of an opening, which may yet prove to be the player's.
    held: Vec<KeyEvent>,
    /// Whether the last key passed on was Esc: it may have been the start of a stalled answer.
    follows_esc: bool,
}

enum Match {
    No,
    Partial,
    Whole(Option<Shade>),
}

impl ReplyFilter {
    /// How long to wait for the next key before calling [`Self::release`].
    pub fn patience(&self) -> Option<Duration> {
        match self.text.as_str() {
            "" => None,
            "\x1b" => Some(ESC_WAIT),
            _ => Some(REST_WAIT),
        }
    }

    pub fn push(&mut self, key: KeyEvent, send: &impl Fn(Input)) {
        if mem::take(&mut self.follows_esc) && key.code == KeyCode::Char(']') {
            self.text = if key.modifiers.is_empty() { "\x1b".into() } else { String::new() };
        }
        let text = spelling(key).map(|typed| format!("{}{typed}", self.text)).unwrap_or_default();
        match judge(&text) {
            Match::Partial => {
                self.held.push(key);
                if text.starts_with(OPENING) {
                    self.held.clear();
                }
                self.text = text;
            }
            Match::Whole(shade) => {
                *self = Self::default();
                shade.into_iter().map(Input::Background).for_each(send);
            }
            Match::No if self.text.is_empty() => send(Input::Key(key)),
            Match::No => {
                self.release(send);
                self.push(key, send);
            }
        }
    }

    /// Stops waiting for an answer, and passes on the keys that were held back.
    pub fn release(&mut self, send: &impl Fn(Input)) {
        self.follows_esc |= mem::take(&mut self.text) == "\x1b";
        self.held.drain(..).map(Input::Key).for_each(send);
    }
}

/// The characters that crossterm made this key from, if they could be part of an answer.
fn spelling(key: KeyEvent) -> Option<String> {
    match (key.code, key.modifiers - KeyModifiers::SHIFT) {
        (KeyCode::Esc, KeyModifiers::NONE) => Some("\x1b".into()),
        (KeyCode::Char('g'), KeyModifiers::CONTROL) => Some("\x07".into()),
        (KeyCode::Char(c), KeyModifiers::ALT) => Some(format!("\x1b{c}")),
        (KeyCode::Char(c), KeyModifiers::NONE) => Some(c.into()),
        _ => None,
    }
}

fn judge(text: &str) -> Match {
    const MAX_CHANNELS: usize = "rrrr/gggg/bbbb/aaaa".len();
    let begins = |whole: &str, part: &str| whole.starts_with(part);
    let Some(body) = text.strip_prefix(OPENING) else {
        return if !text.is_empty() && begins(OPENING, text) { Match::Partial } else { Match::No };
    };
    let (colour, ending) = body.split_at(body.find(char::is_control).unwrap_or(body.len()));
    let channels = colour.strip_prefix("rgb:").or(colour.strip_prefix("rgba:"));
    let is_colour = channels.map_or(begins("rgba", colour), |channels| {
        channels.len() <= MAX_CHANNELS
            && channels.chars().all(|c| c == '/' || c.is_ascii_hexdigit())
    });
    if is_colour && ENDINGS.contains(&ending) {
        Match::Whole(channels.and_then(Shade::from_channels))
    } else if is_colour && ENDINGS.iter().any(|whole| begins(whole, ending)) {
        Match::Partial
    } else {
        Match::No
    }
}

#[cfg(test)]
mod tests {
    use std::cell::RefCell;

    use super::*;

    /// The keys that crossterm makes of one read.
    fn keys(read: &str) -> Vec<KeyEvent> {
        let mut chars = read.chars();
        let mut keys = Vec::new();
        while let Some(c) = chars.next() {
            keys.push(match c {
                '\x1b' => chars.next().map_or(KeyCode::Esc.into(), |c| {
                    KeyEvent::new(KeyCode::Char(c), KeyModifiers::ALT)
                }),
                '\x07' => KeyEvent::new(KeyCode::Char('g'), KeyModifiers::CONTROL),
                c => KeyCode::Char(c).into(),
            });
        }
        keys
    }

    /// An empty read stands for a wait that ran out.
    fn filtered(reads: &[&str]) -> Vec<Input> {
        let sent = RefCell::new(Vec::new());
        let send = |input| sent.borrow_mut().push(input);
        let mut filter = ReplyFilter::default();
        for read in reads {
            if read.is_empty() {
                filter.release(&send);
            }
            keys(read).into_iter().for_each(|key| filter.push(key, &send));
        }
        sent.into_inner()
    }

    fn typed(read: &str) -> Vec<Input> {
        keys(read).into_iter().map(Input::Key).collect()
    }

    #[test]
    fn an_answer_split_anywhere_never_runs_as_keys() {
        for ending in ENDINGS {
            let answer = format!("\x1b]11;rgb:ffff/FAFA/1234{ending}");
            let expected = [typed("4"), vec![Input::Background(Shade::Light)], typed("5")].concat();
            for cut in 1..answer.len() {
                assert_eq!(filtered(&["4", &answer[..cut], &answer[cut..], "5"]), expected);
            }
        }
    }

    #[test]
    fn an_answer_that_stalls_after_its_esc_is_still_known() {
        let expected = [typed("\x1b"), vec![Input::Background(Shade::Dark)]].concat();
        assert_eq!(filtered(&["\x1b", "", "]11;rgba:00/00/00/ff\x07"]), expected);
    }

    #[test]
    fn keys_that_only_look_like_an_answer_all_arrive() {
        for read in ["\x1b", "\x1b]", "\x1b]12", "\x1b]11", "]11;rgb", "\x1b]\x1b]q", "\x07"] {
            assert_eq!(filtered(&[read, ""]), typed(read));
        }
        assert_eq!(filtered(&["\x1b", "1"]), [typed("\x1b"), typed("1")].concat());
    }

    #[test]
    fn an_answer_that_breaks_off_does_not_eat_later_keys() {
        assert_eq!(filtered(&["\x1b]11;rgb:12", "q5"]), typed("q5"));
        assert_eq!(filtered(&["\x1b]11;rgb:12", "", "5"]), typed("5"));
    }
}
