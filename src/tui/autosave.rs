//! Decides when the open game and the editor's draft are saved.

use std::sync::mpsc;
use std::time::Duration;

use super::event::AppEvent;
use crate::game::{Game, Status};
use crate::store::{
    Contents, PendingWrite, SaveId, SaveQueue, SavedDraft, Saver, Slot, StoreError,
};

/// The clock is saved this often even without a move, so a crash loses at most this much time.
const CLOCK_SAVE_INTERVAL: Duration = Duration::from_secs(30);

/// How long a frame waits for the disk.
const LONGEST_FRAME_DELAY: Duration = Duration::from_millis(250);

pub struct Autosave {
    saver: Saver,
    slot: Option<Slot>,
    /// The game as it was last handed to the saver.
    saved: Option<Game>,
    /// The newest write of the state that is on screen, and of a state that is not drawn yet.
    shown_write: Option<PendingWrite>,
    unshown_write: Option<PendingWrite>,
    is_behind: bool,
}

impl Autosave {
    pub fn new(events: mpsc::Sender<AppEvent>) -> Self {
        let saver = Saver::start(move |result| drop(events.send(AppEvent::Saved(result))));
        Self {
            saver,
            slot: None,
            saved: None,
            shown_write: None,
            unshown_write: None,
            is_behind: false,
        }
    }

    pub fn writes(&self) -> SaveQueue {
        self.saver.writes()
    }

    /// Removes the save of the open game permanently.
    pub fn discard_game(&mut self) {
        self.slot.take().into_iter().for_each(|slot| self.saver.discard(slot));
    }

    pub fn discard_draft(&self, slot: Slot) {
        self.saver.discard(slot);
    }

    pub fn save_draft(&mut self, slot: &Slot, draft: SavedDraft) {
        self.unshown_write = Some(self.saver.save(slot, Contents::Draft(draft.into())));
    }

    /// Saves a game that is not the open one. If the open one is unfinished, it is then written
    /// again, so that the next start still resumes it.
    pub fn save_other(&mut self, slot: &Slot, game: &Game) {
        self.unshown_write = Some(self.saver.save(slot, game.into()));
        self.saved.take_if(|open| open.status() == Status::Playing);
    }

    pub fn slot(&self) -> Option<&Slot> {
        self.slot.as_ref()
    }

    pub fn holds(&self, id: &SaveId) -> bool {
        self.slot.as_ref().is_some_and(|slot| slot.id() == *id)
    }

    pub fn begin(&mut self, slot: Option<Slot>) {
        (self.slot, self.saved) = (slot, None);
    }

    /// Continues a saved game. An unfinished one is written again, so that the next start resumes
    /// it. A finished one is not, so that viewing it does not change its date.
    pub fn continue_saved(&mut self, slot: Slot, game: &Game) {
        (self.slot, self.saved) =
            (Some(slot), (game.status() != Status::Playing).then(|| game.clone()));
    }

    pub fn save_changes(&mut self, game: &Game) {
        self.save_if(game, |saved| {
            game.differs_from(saved)
                || game.elapsed().saturating_sub(saved.elapsed()) >= CLOCK_SAVE_INTERVAL
        });
    }

    pub fn save_clock(&mut self, game: &Game) {
        self.save_if(game, |saved| game != saved);
    }

    fn save_if(&mut self, game: &Game, is_due: impl Fn(&Game) -> bool) {
        if let Some(slot) = &self.slot
            && self.saved.as_ref().is_none_or(is_due)
        {
            self.unshown_write = Some(self.saver.save(slot, game.into()));
            self.saved = Some(game.clone());
        }
    }

    /// Call this before each frame. A frame that shows a new move first waits for the write of the
    /// previous move, so that a crash loses at most one move.
    pub fn wait_for_previous_write(&mut self) {
        let is_late = |write: Option<&PendingWrite>, timeout| {
            write.is_some_and(|write| !write.finishes_within(timeout))
        };
        if let Some(newest) = self.unshown_write.take() {
            let before = self.shown_write.replace(newest);
            self.is_behind = self.is_behind || is_late(before.as_ref(), LONGEST_FRAME_DELAY);
        }
        self.is_behind = self.is_behind && is_late(self.shown_write.as_ref(), Duration::ZERO);
    }

    /// Whether the disk is so slow that frames have stopped waiting for it.
    pub fn is_behind(&self) -> bool {
        self.is_behind
    }

    /// Waits for the writes. A failure also reaches the screen, through the saver's own report.
    pub fn flush(&self) -> Result<(), StoreError> {
        self.saver.flush()
    }
}
