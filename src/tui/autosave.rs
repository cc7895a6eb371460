//! When the game on the table is saved.

use std::sync::mpsc;
use std::time::Duration;

use super::event::AppEvent;
use crate::game::{Game, Status};
use crate::store::{GameId, PendingWrite, SaveQueue, Saver, Slot, StoreError};

/// How much thinking time a crash may cost.
const CLOCK_SAVE: Duration = Duration::from_secs(30);

/// How long a frame waits for the disk.
const PATIENCE: Duration = Duration::from_millis(250);

pub struct Autosave {
    saver: Saver,
    slot: Option<Slot>,
    /// The game as it was last handed to the saver.
    saved: Option<Game>,
    /// The last write of what is on screen, and of what the next frame will show.
    shown: Option<PendingWrite>,
    unshown: Option<PendingWrite>,
    is_behind: bool,
}

impl Autosave {
    pub fn new(events: mpsc::Sender<AppEvent>) -> Self {
        let saver = Saver::start(move |result| drop(events.send(AppEvent::Saved(result))));
        Self { saver, slot: None, saved: None, shown: None, unshown: None, is_behind: false }
    }

    pub fn writes(&self) -> SaveQueue {
        self.saver.writes()
    }

    /// Removes the save of the game on the table, for good.
    pub fn discard(&mut self) {
        self.slot.take().into_iter().for_each(|slot| self.saver.discard(slot));
    }

    pub fn slot(&self) -> Option<&Slot> {
        self.slot.as_ref()
    }

    pub fn holds(&self, id: &GameId) -> bool {
        self.slot.as_ref().is_some_and(|slot| slot.id() == id)
    }

    pub fn begin(&mut self, slot: Option<Slot>) {
        (self.slot, self.saved) = (slot, None);
    }

    /// An unfinished game is written again, which makes it the one to resume. A look at a finished
    /// one leaves its date alone.
    pub fn take_up(&mut self, slot: Slot, game: &Game) {
        (self.slot, self.saved) =
            (Some(slot), (game.status() != Status::Playing).then(|| game.clone()));
    }

    pub fn save_changes(&mut self, game: &Game) {
        self.save_if(game, |saved| {
            game.differs_from(saved) || game.elapsed().saturating_sub(saved.elapsed()) >= CLOCK_SAVE
        });
    }

    pub fn save_clock(&mut self, game: &Game) {
        self.save_if(game, |saved| game != saved);
    }

    fn save_if(&mut self, game: &Game, is_due: impl Fn(&Game) -> bool) {
        if let Some(slot) = &self.slot
            && self.saved.as_ref().is_none_or(is_due)
        {
            self.unshown = Some(self.saver.save(slot, game));
            self.saved = Some(game.clone());
        }
    }

    /// To be called before a frame. One that shows a new move waits for the write of the move
    /// before, so that a crash costs at most one.
    pub fn keep_up(&mut self) {
        let is_late = |write: Option<&PendingWrite>, patience| {
            write.is_some_and(|write| !write.finishes_within(patience))
        };
        if let Some(newest) = self.unshown.take() {
            let before = self.shown.replace(newest);
            self.is_behind = self.is_behind || is_late(before.as_ref(), PATIENCE);
        }
        self.is_behind = self.is_behind && is_late(self.shown.as_ref(), Duration::ZERO);
    }

    /// Whether the disk is too slow for that, and frames have stopped waiting.
    pub fn is_behind(&self) -> bool {
        self.is_behind
    }

    /// Waits for the writes. A failure also reaches the screen, through the saver's own report.
    pub fn flush(&self) -> Result<(), StoreError> {
        self.saver.flush()
    }
}
