//! The state of the whole program: a game, and the pages open above it.

mod games;
mod input;
mod pasting;

use std::sync::mpsc;
use std::time::Duration;

use ratatui::buffer::Buffer;
use ratatui::layout::Size;

use super::action::Action;
use super::autosave::Autosave;
use super::collection::Collection;
use super::context::{Context, today};
use super::event::AppEvent;
use super::keys::Key;
use super::modes::OpenGame;
use super::page::{Page, Reply};
use super::pages::{self, LoadingPage};
use super::start::{ScreenMode, Start};
use super::view::{self, Appearance, Canvas, Drawn, Notice, PictureCache, Targets};
use crate::game::{Daily, Game};
use crate::solve::PuzzleError;
use crate::store::{Store, StoreError, Written};
use crate::terminal::{Copied, FrameExtras, Pictures, Reading};

/// A request to the event loop, which owns the terminal.
#[derive(Debug, PartialEq, Eq)]
pub enum Effect {
    Quit,
    Suspend,
    Refresh,
    Copy(String),
    Paste,
}

const LONGEST_SLEEP: Duration = Duration::from_secs(1);

pub struct App {
    context: Context,
    /// `None` until the first deal arrives, and after the open game was deleted.
    open_game: Option<OpenGame>,
    pages: Vec<Box<dyn Page>>,
    autosave: Autosave,
    /// It is shown for as long as saving fails.
    save_error: Option<Notice>,
    /// This is shown until the next key.
    notices: Vec<Notice>,
    /// The click targets of the frame that is on screen.
    targets: Targets,
    pictures: PictureCache,
    typed_ahead: Vec<Key>,
    deferred_for: Duration,
    /// Whether the player has done something since the last frame.
    has_acted: bool,
    /// Why the puzzle that the program was started on cannot be played.
    pub refusal: Option<PuzzleError>,
}

impl App {
    pub fn new(
        start: Start,
        mode: ScreenMode,
        store: Result<Store, StoreError>,
        appearance: Appearance,
        events: mpsc::Sender<AppEvent>,
    ) -> Self {
        let autosave = Autosave::new(events.clone());
        let mut app = Self {
            save_error: store.as_ref().err().map(not_saved),
            context: Context::new(store.ok(), autosave.writes(), appearance, events),
            autosave,
            open_game: None,
            pages: Vec::new(),
            notices: Vec::new(),
            targets: Targets::default(),
            pictures: PictureCache::default(),
            typed_ahead: Vec::new(),
            deferred_for: Duration::ZERO,
            has_acted: false,
            refusal: None,
        };
        app.context.preferences.settings.plain |= mode == ScreenMode::Plain;
        app.notices.extend(pages::problems_notice(
            &Vec::from_iter(app.context.settings_problems()),
            "Settings",
        ));
        match start {
            Start::Daily(level) => app.open_daily(Daily::of(today(), level)),
            Start::Resume => app.resume_last(),
            Start::Puzzle(parsed) => {
                app.apply_reply(Reply::open(LoadingPage::at_start(parsed, &app.context)))
            }
            Start::Scan(parsed) => {
                app.apply_reply(Reply::open(pages::Editor::on(parsed, &app.context)))
            }
            Start::Save(game, dates) => {
                app.apply_reply(Reply::open(LoadingPage::saved(*game, dates, &app.context)))
            }
            Start::ShortLink(id) => app.apply_reply(Reply::open(pages::FetchPage::new(&id))),
            Start::Collection(collection) => app.browse(collection),
            Start::Deal { order, seed } => {
                app.apply_reply(Reply::open(LoadingPage::new(order, seed, &app.context)))
            }
        }
        app
    }

    fn browse(&mut self, collection: Collection) {
        self.apply_reply(Reply::open(pages::collections::list(&collection, 0, &self.context)));
        self.context.opened = Some(collection);
    }

    pub fn handle(&mut self, event: AppEvent) -> Option<Effect> {
        let effect = match event {
            AppEvent::Input(input) => self.handle_input(input),
            AppEvent::Wake => {
                self.tick(Duration::ZERO);
                None
            }
            AppEvent::Saved(result) => {
                self.save_error = result.as_ref().err().map(not_saved);
                if result == Ok(Written::AsCopy) {
                    let text = "The save changed on disk. Both versions are under Saved games.";
                    self.notices.push(Notice::plain(text));
                }
                None
            }
        };
        self.save_changes();
        effect
    }

    fn act(&mut self, action: Action) -> Option<Effect> {
        self.notices.clear();
        self.has_acted = true;
        if action == Action::Close {
            // The queued keys were meant for the deal or the hint that is now cancelled.
            self.typed_ahead.clear();
        }
        let reply = match (action, self.pages.last_mut(), &mut self.open_game) {
            (Action::Quit, ..) => return Some(Effect::Quit),
            (Action::Paste, ..) => return Some(Effect::Paste),
            (Action::Redraw, ..) => return Some(Effect::Refresh),
            (Action::Suspend, ..) => {
                self.save_clock();
                let _ = self.autosave.flush();
                return Some(Effect::Suspend);
            }
            (_, Some(page), _) => page.act(action, &self.context),
            (_, None, Some(open)) => open.act(action, &self.context),
            (_, None, None) => Reply::Stay,
        };
        if let Reply::Copy(text) = reply {
            return Some(Effect::Copy(text));
        }
        self.apply_reply(reply);
        // Whatever the action began, such as the summary of a win, starts before the next frame.
        self.advance(Duration::ZERO);
        None
    }

    /// After a copy that may have failed, its page stays open for the way out.
    pub fn report_copy(&mut self, copied: Copied) {
        self.notices.push(match copied {
            Copied::ToClipboard => {
                self.pages.pop();
                Notice::good("Copied.")
            }
            Copied::Unconfirmed => Notice::plain(
                "The terminal was asked to copy it, which not all do. If nothing arrives, save it as a file.",
            ),
        });
    }

    fn apply_reply(&mut self, reply: Reply) {
        if let Some(draft) = self.pages.last_mut().and_then(|page| page.take_changed_draft()) {
            self.autosave.save_draft(&draft.slot, draft.saved.clone());
            self.context.draft = Some(draft);
        }
        match reply {
            Reply::Stay | Reply::Copy(_) => return,
            Reply::Say(notice) => self.notices.push(notice),
            Reply::Close => drop(self.pages.pop()),
            Reply::Fail(notice) => {
                self.typed_ahead.clear();
                self.pages.pop();
                self.notices.push(notice);
            }
            Reply::Refuse(error) => self.refusal = Some(error),
            Reply::Open(page) => {
                // The saved games are read from disk, so the clock there must be current.
                self.save_clock();
                self.pages.push(page);
            }
            Reply::Take(opened) => {
                self.pages.pop();
                self.take_opened(opened);
            }
            Reply::OpenAsHelp(save, page) => {
                self.pages.pop();
                let outcome = self.count_check(save);
                if self.report(outcome) {
                    self.pages.push(page);
                }
            }
            Reply::Act(action) => {
                self.pages.clear();
                self.act(action);
            }
            Reply::Play(to_play) => self.play(*to_play),
            Reply::Delete(id) => {
                let outcome = self.delete(&id);
                self.report(outcome);
            }
            Reply::Restore(deleted) => {
                let outcome = self.restore(deleted);
                self.report(outcome);
            }
            Reply::EraseDraft(id) => {
                let outcome = self.erase_draft(id);
                self.report(outcome);
            }
            Reply::Daily(daily) => self.open_daily(daily),
            Reply::Rename(title) => {
                self.pages.clear();
                self.open_game.as_mut().into_iter().for_each(|open| open.rename(title.clone()));
            }
            Reply::Set(field, option) => {
                let failure = self.context.set(field, option).err();
                self.notices.extend(
                    failure.map(|error| Notice::bad(format!("Set until you quit: {error}"))),
                );
                self.open_game
                    .iter_mut()
                    .for_each(|open| open.apply_settings(self.context.preferences.settings));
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
        self.replay_typed_ahead(passed);
        self.save_changes();
    }

    fn advance(&mut self, passed: Duration) {
        match (self.pages.last_mut(), &mut self.open_game) {
            (Some(page), _) => {
                let reply = page.tick(passed, &self.context);
                self.apply_reply(reply);
            }
            (None, Some(open)) => open.tick(passed, &self.context),
            (None, None) => {}
        }
    }

    /// How long the event loop may sleep before the screen needs drawing again.
    pub fn next_tick(&self) -> Duration {
        let wanted = match self.pages.last() {
            Some(page) => page.next_tick(),
            None => self.open_game.as_ref().and_then(OpenGame::next_tick),
        };
        wanted.map_or(LONGEST_SLEEP, |wanted| wanted.min(LONGEST_SLEEP))
    }

    pub fn wait_for_previous_write(&mut self) {
        self.autosave.wait_for_previous_write();
    }

    pub fn draw(&mut self, buffer: &mut Buffer, cell_pixels: Option<Size>) -> FrameExtras {
        let delay =
            self.autosave.is_behind().then(|| Notice::bad("Not saved yet: the disk is slow."));
        let unsaved = self.save_error.clone().or(delay);
        let notices = unsaved.into_iter().chain(self.notices.iter().cloned()).collect();
        let appearance = self.context.appearance;
        let appearance =
            if cell_pixels.is_some() { appearance.beside_pictures() } else { appearance };
        let appearance = appearance.with(&self.context.preferences.settings);
        let Drawn { targets, reading, picture } = view::frame(
            buffer,
            &Appearance { cell_pixels, ..appearance },
            &self.context.keymap,
            notices,
            |canvas: &mut Canvas| match (self.pages.last_mut(), &mut self.open_game) {
                (Some(page), _) => page.draw(canvas),
                (None, Some(open)) => open.draw(canvas),
                (None, None) => {}
            },
        );
        // While a worker is at it, the key's answer is still to come.
        let follows_key = !self.defers_keys() && std::mem::take(&mut self.has_acted);
        self.targets = targets;
        FrameExtras {
            reading: appearance.is_plain.then_some(Reading { follows_key, ..reading }),
            picture: self.pictures.picture(picture),
        }
    }

    pub fn is_plain(&self) -> bool {
        self.context.preferences.settings.plain
    }

    /// A screen reader needs text, and a player who wants no colours gets no picture.
    pub fn wants_pictures(&self) -> Pictures {
        let settings = &self.context.preferences.settings;
        let has_colours = self.context.appearance.beside_pictures().with(settings).has_colours();
        if settings.plain || !has_colours { Pictures::Off } else { settings.pictures }
    }

    /// A screen reader may need the mouse itself.
    pub fn wants_mouse(&self) -> bool {
        self.context.preferences.settings.mouse && !self.is_plain()
    }

    fn save_changes(&mut self) {
        self.open_game.iter().for_each(|open| self.autosave.save_changes(open.game()));
    }

    fn save_clock(&mut self) {
        self.open_game.iter().for_each(|open| self.autosave.save_clock(open.game()));
    }

    /// Saves the clock, and waits until every write has ended.
    pub fn finish(&mut self) -> Result<(), StoreError> {
        self.save_clock();
        self.autosave.flush()
    }

    pub fn game(&self) -> Option<&Game> {
        self.open_game.as_ref().map(OpenGame::game)
    }

    #[cfg(test)]
    pub fn click_action(&self, at: ratatui::layout::Position) -> Option<Action> {
        self.targets.at(at, None, crossterm::event::MouseButton::Left)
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
