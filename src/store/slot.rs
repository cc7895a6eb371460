use std::path::Path;
use std::sync::{Arc, OnceLock};
use std::{fmt, fs};

use jiff::Timestamp;

use super::disk::Lock;
use super::{Choice, Store, StoreError, index, save_file};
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
pub struct Slot(Arc<Claim>);

#[derive(Debug)]
struct Claim {
    store: Store,
    id: GameId,
    lock: OnceLock<Lock>,
}

impl Slot {
    pub(super) fn unlocked(store: &Store, id: GameId) -> Self {
        Self(Arc::new(Claim { store: store.clone(), id, lock: OnceLock::new() }))
    }

    pub fn id(&self) -> &GameId {
        &self.0.id
    }

    pub(super) fn lock(&self) -> Result<(), StoreError> {
        let Claim { store, id, lock } = &*self.0;
        if lock.get().is_none() {
            let path = store.root.join("locks").join(format!("{id}.lock"));
            let taken = Lock::try_take(&path)
                .map_err(|error| StoreError::writing(&store.game_path(id), &error))?
                .ok_or_else(|| StoreError::InUse { path: store.game_path(id) })?;
            lock.get_or_init(|| taken);
        }
        Ok(())
    }

    /// Takes the lock, and tells whether a new game can have this name.
    pub(super) fn is_free(&self) -> bool {
        self.lock().is_ok() && !self.0.store.game_path(self.id()).exists()
    }

    /// Removes the save for good. A failure only leaves a game that nobody needs.
    pub(super) fn discard(&self) {
        let Claim { store, id, .. } = &*self.0;
        if self.lock().is_ok() && fs::remove_file(store.game_path(id)).is_ok() {
            index::remove(store, id);
        }
    }

    /// The index gains a game before its file does, and loses it after: a crash in between
    /// leaves a spare entry, never a game that would not resume.
    pub(super) fn write(&self, game: &Game, when: Timestamp) -> Result<(), StoreError> {
        let Claim { store, id, .. } = &*self.0;
        self.lock()?;
        let is_unfinished = game.status() == Status::Playing;
        if !is_unfinished {
            // With nothing left to resume, the next start deals another game like this one.
            store.remember_choice(Choice::like(game));
        }
        let is_left_out = is_unfinished && !index::put_first(store, id);
        save_file::write(&store.game_path(id), game, when)?;
        // Not earlier: a full disk fails both writes, and should not cost the order of play.
        if is_left_out {
            index::discard(store);
        } else if !is_unfinished {
            index::remove(store, id);
        }
        Ok(())
    }
}
