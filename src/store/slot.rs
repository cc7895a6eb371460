//! The name of a saved game, and the lock that guards its file.

use std::path::Path;
use std::sync::{Arc, OnceLock};
use std::{fmt, fs};

use jiff::Timestamp;

use super::disk::Lock;
use super::{GameChoice, Store, StoreError, index, save_file};
use crate::game::{Game, Status};

/// A game's file name, without `.json`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct GameId(String);

impl GameId {
    /// The date is for people who look in the folder; the random part makes it unique.
    pub(super) fn fresh() -> Self {
        Self(format!("{}-{:016x}", Timestamp::now().strftime("%Y%m%d"), rand::random::<u64>()))
    }

    pub(super) fn as_str(&self) -> &str {
        &self.0
    }

    /// Any visible file name will do, so that a save may be renamed or copied.
    pub(super) fn from_name(name: &str) -> Option<Self> {
        let is_plain = Path::new(name).file_name().is_some_and(|last| last == name);
        (is_plain && !name.starts_with('.')).then(|| Self(name.into()))
    }
}

impl fmt::Display for GameId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// The sole right to write one game. It lasts until the last clone is dropped.
#[derive(Clone, Debug)]
pub struct Slot(Arc<SlotInner>);

#[derive(Debug)]
struct SlotInner {
    store: Store,
    id: GameId,
    lock: OnceLock<Lock>,
}

impl Slot {
    pub(super) fn unlocked(store: &Store, id: GameId) -> Self {
        Self(Arc::new(SlotInner { store: store.clone(), id, lock: OnceLock::new() }))
    }

    pub fn id(&self) -> &GameId {
        &self.0.id
    }

    pub(super) fn lock(&self) -> Result<(), StoreError> {
        let SlotInner { store, id, lock } = &*self.0;
        if lock.get().is_none() {
            let taken = Lock::try_take(&store.lock_path(id.as_str()))
                .map_err(|error| StoreError::writing(&store.game_path(id), &error))?
                .ok_or_else(|| StoreError::InUse { path: store.game_path(id) })?;
            lock.get_or_init(|| taken);
        }
        Ok(())
    }

    /// Takes the lock, and returns whether a new game can have this name. If the disk cannot say
    /// whether a save has the name, it is not free, because a later write would replace that save.
    pub(super) fn is_free(&self) -> bool {
        self.lock().is_ok() && matches!(self.0.store.game_path(self.id()).try_exists(), Ok(false))
    }

    /// Removes the save for good. A failure is ignored, because it only leaves an unwanted save
    /// behind.
    pub(super) fn discard(&self) {
        let SlotInner { store, id, .. } = &*self.0;
        if self.lock().is_ok() && fs::remove_file(store.game_path(id)).is_ok() {
            index::remove(store, id);
        }
    }

    /// Writes the save and updates the index. A game is added to the index before its file is
    /// written, and removed after. A crash in between can then leave a stale entry, but never an
    /// unfinished game that the index lacks.
    pub(super) fn write(&self, game: &Game, when: Timestamp) -> Result<(), StoreError> {
        let SlotInner { store, id, .. } = &*self.0;
        self.lock()?;
        let is_unfinished = game.status() == Status::Playing;
        if !is_unfinished {
            // If there is nothing left to resume, the next start generates a game like this one.
            store.remember_choice(GameChoice::like(game));
        }
        let is_left_out = is_unfinished && !index::put_first(store, id);
        save_file::write(&store.game_path(id), game, when)?;
        // The index is deleted only after the save has succeeded. A full disk fails both writes,
        // and the order of play should survive that.
        if is_left_out {
            index::discard(store);
        } else if !is_unfinished {
            index::remove(store, id);
        }
        Ok(())
    }
}
