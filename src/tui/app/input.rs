//! Turns keys, clicks and pastes into actions, and queues the keys that are typed ahead.

use std::path::Path;
use std::time::Duration;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::{App, Effect};
use crate::english::capitalised;
use crate::store;
use crate::terminal::{Answer, Burst, Input};
use crate::tui::action::Action;
use crate::tui::collection::{Collection, Unread};
use crate::tui::keys::{Key, Scope};
use crate::tui::modes::OpenGame;
use crate::tui::mouse;
use crate::tui::page::Reply;
use crate::tui::pages::{Editor, FetchPage, LoadingPage};
use crate::tui::view::Notice;

/// A burst with this many cells is meant as a puzzle, even if it cannot be read as one.
const LEAST_CELLS_OF_PASTE: usize = 64;

/// Keys that are typed ahead are dropped if the wait lasts longer than this.
const LONGEST_TYPE_AHEAD: Duration = Duration::from_secs(1);

impl App {
    pub(super) fn handle_input(&mut self, input: Input) -> Option<Effect> {
        let text = match &input {
            Input::Key(event) => Key::of(*event).and_then(Key::letter).map(String::from),
            Input::Paste(text) => Some(text.clone()),
            Input::Burst(burst) => Some(burst.text()).filter(|it| !it.contains(char::is_control)),
            _ => None,
        };
        let offer = text.zip(self.pages.last_mut());
        if offer.is_some_and(|(text, page)| page.take_text(&text, &self.context)) {
            // The text may have changed a draft, which is then saved.
            self.apply_reply(Reply::Stay);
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
                if !self.paste_save(&text) {
                    self.paste(self.read_pasted(&text));
                }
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

    fn read_pasted(&self, text: &str) -> Collection {
        let variant = self.pages.last().map(|page| page.variant()).unwrap_or_default();
        Collection::read("Pasted puzzles", text, variant)
    }

    /// A burst is a paste if it holds a puzzle, or is as long as one and reads as a damaged one.
    fn handle_burst(&mut self, burst: Burst) -> Option<Effect> {
        let text = burst.text();
        if self.paste_save(&text) {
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

    /// Opens pasted text that is one of our saves, with all its moves. False if it is none.
    fn paste_save(&mut self, text: &str) -> bool {
        let is_save = store::is_save(text.as_bytes());
        if is_save {
            self.notices.clear();
            self.apply_reply(
                match store::parse_save(text.as_bytes(), Path::new("The pasted save")) {
                    Ok((game, dates)) => {
                        Reply::open(LoadingPage::saved(game, dates, &self.context))
                    }
                    Err(error) => Reply::Say(Notice::bad(error.to_string())),
                },
            );
        }
        is_save
    }

    /// Opens pasted puzzles in the editor or in a list, and a published one as a game.
    fn paste(&mut self, pasted: Collection) {
        self.notices.clear();
        if let Some(error) = pasted.error_if_no_puzzle() {
            // The number of the line tells nothing where there is only one.
            let bare = error.strip_prefix("line 1: ").filter(|_| pasted.entries.len() == 1);
            let error = bare.unwrap_or(error);
            let notice = Notice::bad(match pasted.entries[0] {
                Err(Unread::Unplayable(_)) => format!("{}.", capitalised(error)),
                _ => format!("The pasted text is no puzzle: {error}"),
            });
            return self.apply_reply(Reply::Say(notice));
        }
        let reply = match (&pasted.entries[..], self.pages.last_mut()) {
            ([], _) => Reply::Say(Notice::bad("The pasted text holds no puzzle.")),
            ([Ok(parsed)], page) => page
                .and_then(|page| page.take_paste(parsed.clone(), &self.context))
                .unwrap_or_else(|| match parsed.published {
                    Some(_) => Reply::open(LoadingPage::unchecked(parsed.clone(), &self.context)),
                    None => Reply::open(Editor::on(parsed.clone(), &self.context)),
                }),
            ([Err(Unread::ShortLink(id))], _) => Reply::open(FetchPage::new(id)),
            _ => return self.browse(pasted),
        };
        self.apply_reply(reply);
    }
}
