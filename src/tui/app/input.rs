//! Turns keys, clicks and pastes into actions, and queues the keys that are typed ahead.

use std::time::Duration;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::{App, Effect};
use crate::terminal::{Answer, Burst, Input};
use crate::tui::action::Action;
use crate::tui::collection::Unread;
use crate::tui::keys::{Key, Scope};
use crate::tui::modes::OpenGame;
use crate::tui::mouse;
use crate::tui::page::Reply;

/// A burst with this many cells is meant as a puzzle, even if it cannot be read as one.
const LEAST_CELLS_OF_PASTE: usize = 64;

/// Keys that are typed ahead are dropped if the wait lasts longer than this.
const LONGEST_TYPE_AHEAD: Duration = Duration::from_secs(1);

impl App {
    pub(super) fn handle_input(&mut self, input: Input) -> Option<Effect> {
        let text = match &input {
            // Some terminals paste this when the clipboard holds only a picture.
            Input::Paste(text) if text.is_empty() => return self.act(Action::Paste),
            Input::Key(event) => Key::of(*event).and_then(Key::letter).map(String::from),
            Input::Paste(text) => Some(text.clone()),
            Input::Burst(burst) => Some(burst.text()).filter(|it| !it.contains(char::is_control)),
            _ => None,
        };
        if text.is_some_and(|text| self.offer_text(&text)) {
            return None;
        }
        match input {
            Input::Key(event) if self.is_esc_and_key(event) => {
                self.handle_key(Key::Code(KeyCode::Esc)).or_else(|| {
                    let modifiers = event.modifiers - KeyModifiers::ALT;
                    self.handle_key(Key::of(KeyEvent { modifiers, ..event })?)
                })
            }
            Input::Key(event) => self.handle_key(Key::of(event)?),
            Input::Background(shade) => {
                self.context.appearance.scheme = shade.into();
                None
            }
            Input::Answer(Answer::Name(_)) => {
                self.context.appearance = self.context.appearance.in_named_terminal();
                None
            }
            Input::Suspend => self.act(Action::Suspend),
            Input::Resumed => Some(Effect::Refresh),
            Input::Quit => Some(Effect::Quit),
            Input::Paste(text) => {
                self.paste_text(&text);
                None
            }
            Input::Burst(burst) => self.handle_burst(burst),
            Input::Mouse(event) => {
                self.act(mouse::action(event, None, &self.targets, self.scopes().0)?)
            }
            Input::PixelMouse(event, pixel) => {
                self.act(mouse::action(event, Some(pixel), &self.targets, self.scopes().0)?)
            }
            Input::Resize | Input::Focus | Input::Answer(_) => None,
        }
    }

    /// True if the top page has used the text, as a field for a title does.
    pub(super) fn offer_text(&mut self, text: &str) -> bool {
        let is_used = self.pages.last_mut().is_some_and(|page| page.take_text(text, &self.context));
        if is_used {
            // The text may have changed a draft, which is then saved.
            self.apply_reply(Reply::Stay);
        }
        is_used
    }

    /// tmux joins Esc and a quick key into that key with Alt. On a page that takes no digits, Alt
    /// has no use unless the player has bound it.
    fn is_esc_and_key(&self, event: KeyEvent) -> bool {
        let (scopes, digit_count) = self.scopes();
        let is_bound = |key| {
            matches!(key, Key::Alt(_)) && self.context.keymap.action(key, scopes, 0).is_some()
        };
        event.modifiers - KeyModifiers::SHIFT == KeyModifiers::ALT
            && digit_count == 0
            && !Key::of(event).is_some_and(is_bound)
    }

    /// A burst is a paste if it names a file or holds a puzzle, or is as long as a puzzle and reads
    /// as a damaged one.
    fn handle_burst(&mut self, burst: Burst) -> Option<Effect> {
        let text = burst.text();
        if self.paste_save(&text) || (text.contains(['/', '\\']) && self.paste_path(&text)) {
            return None;
        }
        let pasted = self.read_pasted(&text);
        let is_long = text.chars().filter(|it| it.is_ascii_digit() || *it == '.').count()
            >= LEAST_CELLS_OF_PASTE;
        if pasted.entries.iter().any(|entry| is_long || !matches!(entry, Err(Unread::Damaged(_)))) {
            self.paste(pasted);
            return None;
        }
        let effects =
            burst.into_keys().into_iter().filter_map(|key| self.handle_input(Input::Key(key)));
        let mut last = None;
        for effect in effects {
            if last.insert(effect) == &Effect::Quit {
                break;
            }
        }
        last
    }

    /// The scopes whose keys apply now, and how many digits can be typed.
    fn scopes(&self) -> (&'static [Scope], usize) {
        match (self.pages.last(), &self.open_game) {
            (Some(page), _) => page.scopes(),
            (None, Some(open)) => open.scopes(),
            (None, None) => (&[], 0),
        }
    }

    fn handle_key(&mut self, key: Key) -> Option<Effect> {
        let (scopes, digit_count) = self.scopes();
        let game = self.open_game.as_ref().filter(|_| self.pages.is_empty());
        let zero = game.and_then(|open| open.game().puzzle().numerals().zero);
        let action = self.context.keymap.action(key.trading_zero(zero), scopes, digit_count);
        // The key of the digit that stands for 0 has become 0, which would erase.
        let action = action.filter(|&it| it != Action::Erase || key.trading_zero(zero) == key);
        if self.defers_keys()
            && !matches!(action, Some(Action::Close | Action::Suspend | Action::Quit))
        {
            self.typed_ahead.push(key);
            return None;
        }
        self.act(action?)
    }

    /// Whether keys are queued for later, because a deal or a hint is still being computed.
    pub fn defers_keys(&self) -> bool {
        match self.pages.last() {
            Some(page) => page.defers_keys(),
            None => self.open_game.as_ref().is_some_and(OpenGame::defers_keys),
        }
    }

    /// Plays the queued keys once the wait is over. After a long wait they are dropped, because the
    /// player probably pressed them to get a reaction and did not mean them as moves.
    pub(super) fn replay_typed_ahead(&mut self, passed: Duration) {
        let is_deferring = self.defers_keys();
        self.deferred_for = if is_deferring { self.deferred_for + passed } else { Duration::ZERO };
        if self.deferred_for > LONGEST_TYPE_AHEAD {
            self.typed_ahead.clear();
        } else if !is_deferring {
            std::mem::take(&mut self.typed_ahead)
                .into_iter()
                .for_each(|key| drop(self.handle_key(key)));
        }
    }
}
