//! The name of a save, and the right to write its file without destroying anyone's work.
//!
//! If another program has changed the file, it is kept, and the game goes on in a new one. If one
//! of the two has all the moves of the other, only that one stays.

use std::hash::{DefaultHasher, Hasher};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};
use std::{fmt, fs};

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::disk::{self, Lock};
use super::{GameChoice, SaveDates, SavedDraft, Store, StoreError, drafts, naming, save_file};
use crate::game::{Game, Status};

/// The name of a save's file, without `.json`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct SaveId(String);

impl SaveId {
    /// The date is for people who look in the folder; the random part makes it unique.
    pub(super) fn fresh(prefix: &str) -> Self {
        let (date, random) = (Timestamp::now().strftime("%Y%m%d"), rand::random::<u64>());
        Self(format!("{prefix}{date}-{random:016x}"))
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

impl fmt::Display for SaveId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// What a save holds.
#[derive(Clone, Debug)]
pub enum Contents {
    Game(Box<Game>),
    Draft(Box<SavedDraft>),
}

impl From<&Game> for Contents {
    fn from(game: &Game) -> Self {
        Self::Game(Box::new(game.clone()))
    }
}

/// Where a write went.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Written {
    InPlace,
    /// Another program had changed the file, so it was kept, and the slot now has a new one.
    AsCopy,
}

/// The sole right to write one save. It lasts until the last clone is dropped.
#[derive(Clone, Debug)]
pub struct Slot(Arc<SlotInner>);

#[derive(Debug)]
struct SlotInner {
    store: Store,
    file: Mutex<Arc<SlotFile>>,
    /// It is held during a write, which may hang, so only the saver waits for it.
    known: Mutex<KnownContents>,
}

#[derive(Debug)]
struct SlotFile {
    id: SaveId,
    path: PathBuf,
    lock_path: PathBuf,
    lock: OnceLock<Lock>,
}

/// What the slot last read from its file or wrote to it.
#[derive(Debug, Default)]
struct KnownContents {
    digest: Option<u64>,
    counts_from: Option<Timestamp>,
}

impl SlotFile {
    fn of_game(store: &Store, id: SaveId) -> Self {
        let (path, lock_path) = (store.game_path(&id), store.lock_path(id.as_str()));
        Self { id, path, lock_path, lock: OnceLock::new() }
    }

    fn of_draft(store: &Store, id: SaveId) -> Self {
        let (path, lock_path) = (store.draft_path(&id), store.lock_path(&format!(".{id}")));
        Self { id, path, lock_path, lock: OnceLock::new() }
    }

    fn lock(&self) -> Result<(), StoreError> {
        if self.lock.get().is_none() {
            let taken = Lock::try_take(&self.lock_path)
                .map_err(|error| StoreError::writing(&self.path, &error))?
                .ok_or_else(|| StoreError::InUse { path: self.path.clone() })?;
            self.lock.get_or_init(|| taken);
        }
        Ok(())
    }

    fn is_missing(&self) -> bool {
        matches!(self.path.try_exists(), Ok(false))
    }
}

impl Slot {
    /// The lock is taken at the first read or write.
    pub(super) fn of_game(store: &Store, id: SaveId) -> Self {
        Self::new(store, SlotFile::of_game(store, id))
    }

    pub(super) fn of_draft(store: &Store, id: SaveId) -> Self {
        Self::new(store, SlotFile::of_draft(store, id))
    }

    fn new(store: &Store, file: SlotFile) -> Self {
        let (store, file) = (store.clone(), Mutex::new(Arc::new(file)));
        Self(Arc::new(SlotInner { store, file, known: Mutex::default() }))
    }

    /// Carries over [`SaveDates::counts_from`] from the save that the game was read from.
    pub fn counting_from(self, counts_from: Option<Timestamp>) -> Self {
        locked(&self.0.known).counts_from = counts_from;
        self
    }

    pub fn id(&self) -> SaveId {
        self.file().id.clone()
    }

    pub(super) fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }

    fn file(&self) -> Arc<SlotFile> {
        Arc::clone(&locked(&self.0.file))
    }

    pub(super) fn lock(&self) -> Result<(), StoreError> {
        self.file().lock()
    }

    /// Takes the lock, and returns whether a new game can have this name.
    pub(super) fn is_free(&self) -> bool {
        self.lock().is_ok() && self.file().is_missing()
    }

    /// Takes the lock and reads the file. If the lock's own file cannot be made, the disk may be
    /// full or read-only. Play then goes on, and the first write tries again.
    pub(super) fn read(&self) -> Result<Vec<u8>, StoreError> {
        if let Err(error @ StoreError::InUse { .. }) = self.lock() {
            return Err(error);
        }
        let bytes = disk::read(&self.file().path)?;
        locked(&self.0.known).digest = Some(digest(&bytes));
        Ok(bytes)
    }

    /// Removes the save for good, unless another program has changed it.
    pub(super) fn discard(&self) -> Result<(), StoreError> {
        let (file, known) = (self.file(), locked(&self.0.known).digest);
        if disk::read(&file.path).is_ok_and(|bytes| Some(digest(&bytes)) == known) {
            file.lock()?;
            fs::remove_file(&file.path).map_err(|error| StoreError::writing(&file.path, &error))?;
        }
        Ok(())
    }

    /// Writes the save. A lock holds back only other Ninefolds, not a program that syncs the folder,
    /// so the file is first compared with what the slot knows of it.
    pub(super) fn write(&self, contents: &Contents, now: Timestamp) -> Result<Written, StoreError> {
        let (store, file, mut known) = (&self.0.store, self.file(), locked(&self.0.known));
        let is_ours = match file.lock() {
            Err(StoreError::InUse { .. }) => false,
            Err(error) => return Err(error),
            Ok(()) if file.is_missing() => true,
            Ok(()) => match (disk::read(&file.path), contents) {
                (Ok(bytes), _) if Some(digest(&bytes)) == known.digest => true,
                (Ok(bytes), Contents::Game(ours)) => match save_file::parse(&bytes, &file.path) {
                    Ok((theirs, _)) if ours.includes(&theirs) => true,
                    Ok((theirs, _)) if theirs.includes(ours) => return Ok(Written::InPlace),
                    _ => false,
                },
                _ => false,
            },
        };
        let order = store.next_order(now);
        let (bytes, copy) = match contents {
            Contents::Game(game) => {
                if game.status() != Status::Playing {
                    // If there is nothing left to resume, the next start deals a game like this one.
                    store.remember_choice(GameChoice::like(game));
                }
                if game.record().win.is_some() || game.was_helped() {
                    known.counts_from.get_or_insert(order);
                }
                let dates = SaveDates { played: now, order, counts_from: known.counts_from };
                (save_file::json(game, dates), SlotFile::of_game(store, naming::fresh_id(game)))
            }
            Contents::Draft(draft) => {
                (draft.json(now, order), SlotFile::of_draft(store, drafts::fresh_id()))
            }
        };
        let target = if is_ours { file } else { Arc::new(copy) };
        let bytes = bytes.map_err(|error| StoreError::writing(&target.path, &error.into()))?;
        target.lock()?;
        disk::write(&target.path, &bytes)?;
        (known.digest, *locked(&self.0.file)) = (Some(digest(&bytes)), target);
        Ok(if is_ours { Written::InPlace } else { Written::AsCopy })
    }
}

fn digest(bytes: &[u8]) -> u64 {
    let mut hasher = DefaultHasher::new();
    hasher.write(bytes);
    hasher.finish()
}

/// The values are whole between any two statements, so another thread's panic does them no harm.
fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
