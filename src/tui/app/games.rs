//! Starts, resumes, deletes and restores games.

use jiff::Timestamp;

use super::App;
use crate::game::{Daily, Game};
use crate::logic::capitalised;
use crate::store::{DeletedId, SaveId, Slot, Store, StoreError};
use crate::tui::action::Action;
use crate::tui::context::today;
use crate::tui::modes::OpenGame;
use crate::tui::page::{GameToPlay, Page, Reply, SaveChange};
use crate::tui::pages::{self, LoadingPage, RulesPage};
use crate::tui::view::Notice;

impl App {
    pub(super) fn resume_last(&mut self) {
        if let Some(resumed) = self.context.store.as_ref().map(Store::resume) {
            self.notices.extend(pages::problems_notice(&resumed.problems, "Saved games"));
            if let Some((slot, game)) = resumed.game {
                return self.continue_saved(slot, &game);
            }
        }
        let last = self.context.store.as_ref().and_then(Store::last_choice).unwrap_or_default();
        self.apply_reply(Reply::open(LoadingPage::random(last, &self.context)));
    }

    /// Makes `game` the open game. The caller must then give the autosave its slot.
    fn switch_to(&mut self, game: &Game) {
        self.save_clock();
        self.pages.clear();
        let mut open = OpenGame::new(game.clone(), &self.context);
        let is_daily_unplayed =
            self.context.store.as_ref().is_some_and(|it| !it.has_daily(today()));
        open.offers_daily = is_daily_unplayed && game.record().label.daily != Some(today());
        self.open_game = Some(open);
    }

    fn continue_saved(&mut self, slot: Slot, game: &Game) {
        self.switch_to(game);
        self.autosave.continue_saved(slot, game);
        self.save_changes();
    }

    fn resume(&mut self, id: &SaveId) -> Result<(), StoreError> {
        if self.autosave.holds(id) {
            self.pages.clear();
        } else if let Some(store) = &self.context.store {
            // A queued write holds its game's lock, so it must end before that game can be opened.
            let _ = self.autosave.flush();
            let (slot, game) = store.open(id)?;
            self.continue_saved(slot, &game);
        }
        Ok(())
    }

    /// Resumes the game of a daily puzzle, or else deals it. A save that cannot be opened is left
    /// untouched.
    pub(super) fn open_daily(&mut self, daily: Daily) {
        let _ = self.autosave.flush();
        let begun = self.context.store.as_ref().map(|store| store.begun_dailies(daily));
        if !self.resume_any(&begun.unwrap_or_default()) {
            self.apply_reply(Reply::open(LoadingPage::daily(daily, &self.context)));
        }
    }

    /// Resumes the first of `ids` that can be opened, and says why those before it cannot.
    pub(super) fn resume_any(&mut self, ids: &[SaveId]) -> bool {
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
    pub(super) fn report(&mut self, outcome: Result<(), StoreError>) -> bool {
        outcome.map_err(|error| self.notices.push(Notice::bad(error.to_string()))).is_ok()
    }

    pub(super) fn play(&mut self, to_play: GameToPlay) {
        let GameToPlay { game, begun, counts_from, draft, left_out } = to_play;
        if self.resume_any(&begun) {
            self.notices.push(Notice::plain("You had begun this puzzle."));
        } else {
            self.begin(&game, counts_from);
            if game.puzzle().has_published_rules() {
                self.pages.push(Box::new(RulesPage::new(&game)));
            }
            if draft.is_some() && game.puzzle().text.title.is_none() {
                self.notices.push(Notice::plain("The menu can give this puzzle a name."));
            }
        }
        self.notices.extend(left_out.map(|note| Notice::plain(capitalised(&note) + ".")));
        self.save_changes();
        draft.into_iter().for_each(|slot| self.discard_draft(slot));
    }

    /// Records a look at the solution of a saved game, or else of the open one.
    pub(super) fn count_check(&mut self, save: Option<SaveId>) -> Result<(), StoreError> {
        let Some(id) = save.filter(|id| !self.autosave.holds(id)) else {
            self.open_game.iter_mut().for_each(OpenGame::count_check);
            return Ok(());
        };
        // A queued write holds its game's lock.
        let _ = self.autosave.flush();
        let (slot, mut game) = self.context.store.as_ref().ok_or(StoreError::NoHome)?.open(&id)?;
        game.help_mut().checks += 1;
        self.autosave.save_other(&slot, &game);
        Ok(())
    }

    fn discard_draft(&mut self, slot: Slot) {
        self.context.draft.take_if(|draft| draft.slot.id() == slot.id());
        self.autosave.discard_draft(slot);
    }

    pub(super) fn erase_draft(&mut self, id: SaveId) -> Result<(), StoreError> {
        self.discard_draft(self.context.open_draft(&id)?.slot);
        self.announce(SaveChange::DraftErased(id), "Erased.".into());
        Ok(())
    }

    /// Starts a new game. The previous one stays saved, unless it is an untouched random deal or an
    /// untouched retry.
    fn begin(&mut self, game: &Game, counts_from: Option<Timestamp>) {
        let previous = self.game();
        let is_unwanted = |previous: &Game| {
            previous.record().label.is_random
                && previous.is_untouched()
                && previous.puzzle().text.title.is_none()
        };
        if previous.is_some_and(|previous| is_unwanted(previous) || previous.is_untouched_retry()) {
            self.autosave.discard_game();
        }
        self.switch_to(game);
        let slot = self.context.store.as_ref().map(|store| store.slot_for(game));
        self.autosave.begin(slot.map(|slot| slot.counting_from(counts_from)));
        if game.record().label.is_retry() {
            let text = "A retry sets no record. The menu leads back to the review.";
            self.notices.push(Notice::plain(text));
        }
    }

    pub(super) fn delete(&mut self, id: &SaveId) -> Result<(), StoreError> {
        let store = self.context.store.clone().ok_or(StoreError::NoHome)?;
        // Pending changes are written first, so that a restored game is as the player left it.
        self.finish()?;
        let deleted = match self.autosave.slot().filter(|slot| slot.id() == *id) {
            Some(slot) => {
                let deleted = store.delete_open(slot)?;
                self.autosave.begin(None);
                self.open_game = None;
                self.rebuild_menu();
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

    /// Brings a deleted game back. If no game is open, it is opened beneath the pages.
    pub(super) fn restore(&mut self, deleted: DeletedId) -> Result<(), StoreError> {
        let id = self.context.store.as_ref().ok_or(StoreError::NoHome)?.restore(&deleted)?;
        self.announce(SaveChange::Restored(deleted, id.clone()), "The game is back.".into());
        if self.open_game.is_none() {
            let pages = std::mem::take(&mut self.pages);
            self.resume_any(&[id]);
            self.pages = pages;
            self.rebuild_menu();
        }
        Ok(())
    }

    fn announce(&mut self, change: SaveChange, text: String) {
        self.notices.push(Notice::plain(text));
        if let Some(page) = self.pages.last_mut() {
            page.on_save_change(change, &self.context);
        }
    }

    /// Rebuilds the menu beneath the top page, because some of its rows describe the open game.
    fn rebuild_menu(&mut self) {
        let menu: Box<dyn Page> = Box::new(pages::menu(self.game()));
        self.pages.splice(..self.pages.len().saturating_sub(1), [menu]);
    }
}
