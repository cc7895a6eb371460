//! The state of the whole program: a game, and the pages open above it.

use std::sync::mpsc;
use std::time::Duration;

use jiff::civil::Date;
use ratatui::buffer::Buffer;

use super::action::Action;
use super::autosave::Autosave;
use super::collection::Collection;
use super::context::{Context, today};
use super::event::AppEvent;
use super::keys::{Key, Scope};
use super::modes::OpenGame;
use super::page::{Page, Reply, SaveChange};
use super::pages::{self, Editor, LoadingPage};
use super::start::Start;
use super::view::{self, Appearance, Canvas, Notice, Targets};
use super::{mouse, share};
use crate::game::Game;
use crate::store::{DeletedId, GameId, Slot, Store, StoreError};
use crate::terminal::{Burst, Input};

/// What only the owner of the terminal can do.
#[derive(Debug, PartialEq, Eq)]
pub enum Effect {
    Quit,
    Suspend,
    Refresh,
    Copy(String),
}

const SECOND: Duration = Duration::from_secs(1);

/// A burst with this many cells is meant as a puzzle, even if some are missing.
const DAMAGED_PASTE: usize = 64;

const LONGEST_TYPE_AHEAD: Duration = Duration::from_secs(1);

pub struct App {
    context: Context,
    /// `None` until the first deal arrives, and after the open game was deleted.
    open_game: Option<OpenGame>,
    pages: Vec<Box<dyn Page>>,
    autosave: Autosave,
    /// ModeView for as long as saving fails.
    save_error: Option<Notice>,
    /// ModeView until the next key.
    notices: Vec<Notice>,
    /// Those of the frame on screen.
    targets: Targets,
    typed_ahead: Vec<Key>,
    held_for: Duration,
}

impl App {
    pub fn new(
        start: Start,
        store: Result<Store, StoreError>,
        look: Appearance,
        events: mpsc::Sender<AppEvent>,
    ) -> Self {
        let autosave = Autosave::new(events.clone());
        let mut app = Self {
            save_error: store.as_ref().err().map(not_saved),
            context: Context::new(store.ok(), autosave.writes(), look, events),
            autosave,
            open_game: None,
            pages: Vec::new(),
            notices: Vec::new(),
            targets: Targets::default(),
            typed_ahead: Vec::new(),
            held_for: Duration::ZERO,
        };
        app.notices
            .extend(pages::problems_notice(&Vec::from_iter(app.context.faults()), "Settings"));
        match start {
            Start::Daily => app.open_daily(today()),
            Start::Resume => app.resume_last(),
            Start::Puzzle(puzzle, parsed) => {
                app.follow(Reply::open(LoadingPage::imported(puzzle, parsed, &app.context)))
            }
            Start::Collection(collection) => app.browse(collection),
            Start::Deal { order, seed } => {
                app.follow(Reply::open(LoadingPage::new(order, seed, &app.context)))
            }
        }
        app
    }

    fn resume_last(&mut self) {
        if let Some(resumed) = self.context.store.as_ref().map(Store::resume) {
            self.notices.extend(pages::problems_notice(&resumed.problems, "Saved games"));
            if let Some((slot, game)) = resumed.game {
                return self.take_up(slot, &game);
            }
        }
        let last = self.context.store.as_ref().and_then(Store::last_choice).unwrap_or_default();
        self.follow(Reply::open(LoadingPage::random(last, &self.context)));
    }

    fn browse(&mut self, collection: Collection) {
        self.follow(Reply::open(pages::collections::list(&collection, 0, &self.context)));
        self.context.opened = Some(collection);
    }

    /// Offers what was pasted. Nothing changes until the player takes it.
    fn paste(&mut self, pasted: Collection) {
        self.notices.clear();
        if let Some(error) = pasted.error_if_no_puzzle() {
            let notice = Notice::bad(format!("The pasted text is no puzzle: {error}"));
            return self.follow(Reply::Say(notice));
        }
        let reply = match (&pasted.entries[..], self.pages.last_mut()) {
            ([], _) => Reply::Say(Notice::bad("The pasted text holds no puzzle.")),
            ([Ok(parsed)], page) => page
                .and_then(|page| page.take_paste(parsed.clone(), &self.context))
                .unwrap_or_else(|| Reply::open(Editor::on(parsed.clone(), &self.context))),
            _ => return self.browse(pasted),
        };
        self.follow(reply);
    }

    /// Puts `game` on the table, which the autosave must be told next.
    fn switch_to(&mut self, game: &Game) {
        self.save_clock();
        self.pages.clear();
        self.open_game = Some(OpenGame::new(game.clone(), self.context.preferences.settings));
    }

    fn take_up(&mut self, slot: Slot, game: &Game) {
        self.switch_to(game);
        self.autosave.take_up(slot, game);
        self.save_changes();
    }

    fn resume(&mut self, id: &GameId) -> Result<(), StoreError> {
        if self.autosave.holds(id) {
            self.pages.clear();
        } else if let Some(store) = &self.context.store {
            // A write that is still queued holds its game's lock.
            let _ = self.autosave.flush();
            let (slot, game) = store.open(id)?;
            self.take_up(slot, &game);
        }
        Ok(())
    }

    /// A daily game that cannot be opened stays as it is, and the puzzle is dealt afresh.
    fn open_daily(&mut self, date: Date) {
        let _ = self.autosave.flush();
        let begun = self.context.store.as_ref().map(|store| store.begun_dailies(date));
        if !self.resume_any(&begun.unwrap_or_default()) {
            self.follow(Reply::open(LoadingPage::daily(date, &self.context)));
        }
    }

    /// Resumes the first of `ids` that can be opened, and says why those before it cannot.
    fn resume_any(&mut self, ids: &[GameId]) -> bool {
        ids.iter().any(|id| {
            let outcome = self.resume(id);
            if let Err(StoreError::InUse { .. }) = outcome {
                let text =
                    "A game of this puzzle is open in another window, so this is a second one.";
                self.notices.push(Notice::plain(text));
                return false;
            }
            self.report(outcome)
        })
    }

    /// Shows the error if there is one, and tells whether all went well.
    fn report(&mut self, outcome: Result<(), StoreError>) -> bool {
        outcome.map_err(|error| self.notices.push(Notice::bad(error.to_string()))).is_ok()
    }

    /// The game that is left stays saved, unless it is untouched, and was dealt at random or is a retry.
    fn begin(&mut self, game: &Game) {
        let left = self.open_game.as_ref().map(OpenGame::game);
        let is_unwanted = |left: &Game| left.record().label.is_random && left.is_untouched();
        if left.is_some_and(|left| is_unwanted(left) || left.is_untouched_retry()) {
            self.autosave.discard();
        }
        self.switch_to(game);
        self.autosave.begin(self.context.store.as_ref().map(|store| store.slot_for(game)));
        if game.record().label.is_retry() {
            let text = "A retry sets no record. The menu leads back to the review.";
            self.notices.push(Notice::plain(text));
        }
    }

    fn delete(&mut self, id: &GameId) -> Result<(), StoreError> {
        let store = self.context.store.clone().ok_or(StoreError::NoHome)?;
        // What comes back later must be the game as it is now.
        self.finish()?;
        let deleted = match self.autosave.slot().filter(|slot| slot.id() == id) {
            Some(slot) => {
                let deleted = store.delete_open(slot)?;
                self.autosave.begin(None);
                self.open_game = None;
                self.renew_menu();
                deleted
            }
            None => store.delete(id)?,
        };
        let undo = self.context.keymap.label(&[Action::Undo]);
        self.announce(
            SaveChange::Deleted(id.clone(), deleted),
            format!("Deleted. {undo} brings it back."),
        );
        Ok(())
    }

    /// Where no game is open, the one that comes back is opened, beneath the pages.
    fn restore(&mut self, deleted: DeletedId) -> Result<(), StoreError> {
        let id = self.context.store.as_ref().ok_or(StoreError::NoHome)?.restore(&deleted)?;
        self.announce(SaveChange::Restored(deleted, id.clone()), "The game is back.".into());
        if self.open_game.is_none() {
            let pages = std::mem::take(&mut self.pages);
            self.resume_any(&[id]);
            self.pages = pages;
            self.renew_menu();
        }
        Ok(())
    }

    fn announce(&mut self, change: SaveChange, words: String) {
        self.notices.push(Notice::plain(words));
        if let Some(page) = self.pages.last_mut() {
            page.on_save_change(change, &self.context);
        }
    }

    /// The menu beneath the top page has rows about the open game.
    fn renew_menu(&mut self) {
        let menu: Box<dyn Page> =
            Box::new(pages::menu(self.open_game.as_ref().map(OpenGame::game)));
        self.pages.splice(..self.pages.len().saturating_sub(1), [menu]);
    }

    pub fn handle(&mut self, event: AppEvent) -> Option<Effect> {
        let effect = match event {
            AppEvent::Input(input) => self.input(input),
            AppEvent::Wake => {
                self.tick(Duration::ZERO);
                None
            }
            AppEvent::Saved(result) => {
                self.save_error = result.as_ref().err().map(not_saved);
                None
            }
        };
        self.save_changes();
        effect
    }

    fn input(&mut self, input: Input) -> Option<Effect> {
        match input {
            Input::Key(event) => self.press(Key::of(event)?),
            Input::Background(shade) => {
                self.context.look.scheme = shade.into();
                None
            }
            Input::Suspend => self.act(Action::Suspend),
            Input::Resumed => Some(Effect::Refresh),
            Input::Quit => Some(Effect::Quit),
            Input::Paste(text) => {
                self.paste(self.read_pasted(&text));
                None
            }
            Input::Burst(burst) => self.take_burst(burst),
            Input::Mouse(event) => self.act(mouse::action(event, &self.targets, self.scopes().0)?),
            Input::Resize => None,
        }
    }

    fn read_pasted(&self, text: &str) -> Collection {
        let variant = self.pages.last().map(|page| page.variant()).unwrap_or_default();
        Collection::read("Pasted puzzles", text, variant)
    }

    /// A burst is a paste if it holds a puzzle, or is as long as one and reads as a damaged one.
    fn take_burst(&mut self, burst: Burst) -> Option<Effect> {
        let text = burst.text();
        let pasted = self.read_pasted(&text);
        let is_long =
            text.chars().filter(|it| it.is_ascii_digit() || *it == '.').count() >= DAMAGED_PASTE;
        if pasted.entries.iter().any(|entry| entry.is_ok() || is_long) {
            self.paste(pasted);
            return None;
        }
        let effects = burst.into_keys().into_iter().filter_map(|key| self.input(Input::Key(key)));
        let mut last = None;
        for effect in effects {
            if last.insert(effect) == &Effect::Quit {
                break;
            }
        }
        last
    }

    /// The keys that apply now, and the size of the board that they apply to.
    fn scopes(&self) -> (&'static [Scope], usize) {
        match (self.pages.last(), &self.open_game) {
            (Some(page), _) => page.scopes(),
            (None, Some(open)) => open.scopes(),
            (None, None) => (&[], 0),
        }
    }

    fn press(&mut self, key: Key) -> Option<Effect> {
        let (scopes, size) = self.scopes();
        let action = self.context.keymap.action(key, scopes, size);
        if self.defers_keys()
            && !matches!(
                action,
                Some(Action::Close | Action::Copy | Action::Suspend | Action::Quit)
            )
        {
            self.typed_ahead.push(key);
            return None;
        }
        self.act(action?)
    }

    /// Whether the player waits for a deal or a hint, and their next keys are for after it.
    pub fn defers_keys(&self) -> bool {
        match self.pages.last() {
            Some(page) => page.defers_keys(),
            None => self.open_game.as_ref().is_some_and(OpenGame::defers_keys),
        }
    }

    /// Plays the keys of a fast typist. Those pressed into a long wait were only impatience.
    fn catch_up(&mut self, passed: Duration) {
        let is_holding = self.defers_keys();
        self.held_for = if is_holding { self.held_for + passed } else { Duration::ZERO };
        if self.held_for > LONGEST_TYPE_AHEAD {
            self.typed_ahead.clear();
        } else if !is_holding {
            std::mem::take(&mut self.typed_ahead).into_iter().for_each(|key| drop(self.press(key)));
        }
    }

    fn act(&mut self, action: Action) -> Option<Effect> {
        self.notices.clear();
        if action == Action::Close {
            // They were meant for what is now cancelled.
            self.typed_ahead.clear();
        }
        let reply = match (action, self.pages.last_mut(), &mut self.open_game) {
            (Action::Quit, ..) => return Some(Effect::Quit),
            (Action::Redraw, ..) => return Some(Effect::Refresh),
            (Action::Suspend, ..) => {
                self.save_clock();
                let _ = self.autosave.flush();
                return Some(Effect::Suspend);
            }
            (_, Some(page), _) => page.act(action, &self.context),
            (Action::Copy, None, Some(open)) => {
                let line = share::text(open.game());
                self.notices.push(Notice::good(format!("Sent to the clipboard: {line}")));
                return Some(Effect::Copy(line));
            }
            (_, None, Some(open)) => open.act(action, &self.context),
            (_, None, None) => Reply::Stay,
        };
        self.follow(reply);
        // Whatever the action began, such as the summary of a win, starts before the next frame.
        self.advance(Duration::ZERO);
        None
    }

    fn follow(&mut self, reply: Reply) {
        match reply {
            Reply::Stay => return,
            Reply::Say(notice) => self.notices.push(notice),
            Reply::Close => drop(self.pages.pop()),
            Reply::Fail(notice) => {
                self.typed_ahead.clear();
                self.pages.pop();
                self.notices.push(notice);
            }
            Reply::Open(page) => {
                // The saved games are read from disk, so the clock there must be current.
                self.save_clock();
                self.pages.push(page);
            }
            Reply::Act(action) => {
                self.pages.clear();
                self.act(action);
            }
            Reply::Play(game, under_way) => {
                if self.resume_any(&under_way) {
                    self.notices.push(Notice::plain("You had begun this puzzle."));
                } else {
                    self.begin(&game);
                }
            }
            Reply::Delete(id) => {
                let outcome = self.delete(&id);
                self.report(outcome);
            }
            Reply::Restore(deleted) => {
                let outcome = self.restore(deleted);
                self.report(outcome);
            }
            Reply::Daily(date) => self.open_daily(date),
            Reply::Set(field, option) => {
                let failure = self.context.set(field, option).err();
                self.notices.extend(
                    failure.map(|error| Notice::bad(format!("Set until you quit: {error}"))),
                );
                self.open_game
                    .iter_mut()
                    .for_each(|open| open.adopt(self.context.preferences.settings));
            }
            Reply::Resume(id) => {
                self.resume_any(&[id]);
            }
        }
        if self.open_game.is_none() && self.pages.is_empty() {
            self.pages.push(Box::new(pages::menu(None)));
        }
    }

    /// Lets time pass. The game's clock and animations stand still under a page.
    pub fn tick(&mut self, passed: Duration) {
        self.advance(passed);
        self.catch_up(passed);
        self.save_changes();
    }

    fn advance(&mut self, passed: Duration) {
        match (self.pages.last_mut(), &mut self.open_game) {
            (Some(page), _) => {
                let reply = page.tick(passed, &self.context);
                self.follow(reply);
            }
            (None, Some(open)) => open.tick(passed, &self.context),
            (None, None) => {}
        }
    }

    /// How long the screen stays right without any event.
    pub fn next_tick(&self) -> Duration {
        let wanted = match self.pages.last() {
            Some(page) => page.next_tick(),
            None => self.open_game.as_ref().and_then(OpenGame::next_tick),
        };
        wanted.map_or(SECOND, |wanted| wanted.min(SECOND))
    }

    pub fn keep_saves_up(&mut self) {
        self.autosave.keep_up();
    }

    pub fn draw(&mut self, buffer: &mut Buffer) {
        let delay =
            self.autosave.is_behind().then(|| Notice::bad("Not saved yet: the disk is slow."));
        let unsaved = self.save_error.clone().or(delay);
        let notices = unsaved.into_iter().chain(self.notices.iter().cloned()).collect();
        self.targets = view::frame(
            buffer,
            &self.context.look.with(&self.context.preferences.settings),
            &self.context.keymap,
            notices,
            |canvas: &mut Canvas| match (self.pages.last_mut(), &mut self.open_game) {
                (Some(page), _) => page.draw(canvas),
                (None, Some(open)) => open.draw(canvas),
                (None, None) => {}
            },
        );
    }

    pub fn wants_mouse(&self) -> bool {
        self.context.preferences.settings.mouse
    }

    fn save_changes(&mut self) {
        self.open_game.iter().for_each(|open| self.autosave.save_changes(open.game()));
    }

    fn save_clock(&mut self) {
        self.open_game.iter().for_each(|open| self.autosave.save_clock(open.game()));
    }

    /// Writes what is left to write.
    pub fn finish(&mut self) -> Result<(), StoreError> {
        self.save_clock();
        self.autosave.flush()
    }

    #[cfg(test)]
    pub fn game(&self) -> Option<&Game> {
        self.open_game.as_ref().map(OpenGame::game)
    }

    #[cfg(test)]
    pub fn click_action(&self, at: ratatui::layout::Position) -> Option<Action> {
        self.targets.at(at, crossterm::event::MouseButton::Left)
    }

    /// Whether a result is still to come from a worker.
    #[cfg(test)]
    pub fn is_busy(&self) -> bool {
        match self.pages.last() {
            Some(page) => page.is_busy(),
            None => self.open_game.as_ref().is_some_and(OpenGame::is_busy),
        }
    }
}

fn not_saved(error: &StoreError) -> Notice {
    Notice::bad(format!("Not saved: {error}"))
}
