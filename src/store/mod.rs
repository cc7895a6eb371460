//! Saved games, statistics and settings on disk. docs/saves.md gives the layout and the promises.

mod course;
mod daily;
mod deleted;
mod disk;
mod error;
mod index;
mod menu_state;
mod puzzles;
mod save_file;
mod saver;
mod settings;
mod slot;
mod statistics;
mod summary;

use std::cmp::Reverse;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::{env, fs};

use directories::ProjectDirs;
use jiff::Timestamp;

pub use course::CourseProgress;
pub use deleted::DeletedId;
pub use disk::{folder_of, sync};
pub use error::StoreError;
pub use menu_state::GameChoice;
pub use puzzles::PuzzleKey;
pub use saver::{PendingWrite, SaveQueue, Saver};
pub use settings::{
    Binding, BoardStyle, FIELDS, Field, KeyPreset, Keyboard, Mistakes, Preferences, Settings,
    SettingsProblem, ThemeChoice,
};
pub use slot::{GameId, Slot};
pub use statistics::{Results, Statistics};
pub use summary::{GameKind, GameSummary};
#[cfg(fuzzing)]
pub use {save_file::parse as parse_save, settings::parse as parse_settings};

use crate::Stop;
use crate::game::{Game, Status};

/// The data folder. Nothing is created until something is written.
#[derive(Clone, Debug)]
pub struct Store {
    root: PathBuf,
    settings_folder: PathBuf,
}

/// A save, with its whole game or with a [`GameSummary`] of it.
#[derive(Clone, Debug)]
pub struct SavedGame<T = Game> {
    pub id: GameId,
    pub played: Timestamp,
    pub status: Status,
    pub game: T,
}

impl SavedGame {
    fn new(id: GameId, played: Timestamp, game: Game) -> Self {
        Self { id, played, status: game.status(), game }
    }

    fn map<T>(self, keep: impl FnOnce(Game) -> T) -> SavedGame<T> {
        SavedGame { id: self.id, played: self.played, status: self.status, game: keep(self.game) }
    }
}

impl<T> SavedGame<T> {
    pub fn is_unfinished(&self) -> bool {
        self.status == Status::Playing
    }
}

#[derive(Clone, Debug)]
pub struct SaveListing<T = Game> {
    /// Most recent first.
    pub games: Vec<SavedGame<T>>,
    pub problems: Vec<StoreError>,
}

impl<T> Default for SaveListing<T> {
    fn default() -> Self {
        Self { games: Vec::new(), problems: Vec::new() }
    }
}

#[derive(Debug, Default)]
pub struct Resumed {
    pub game: Option<(Slot, Game)>,
    pub problems: Vec<StoreError>,
}

/// The one field that every format of a stored JSON file has, including the formats to come.
#[derive(serde::Deserialize)]
struct VersionHeader {
    version: u64,
}

impl Store {
    /// `NINEFOLD_HOME`, or else the user's data and configuration directories.
    pub fn locate() -> Result<Self, StoreError> {
        let chosen = env::var_os("NINEFOLD_HOME").filter(|home| !home.is_empty());
        let usual = || {
            let folders = ProjectDirs::from("", "", "ninefold")?;
            Some(Self {
                root: folders.data_dir().into(),
                settings_folder: folders.config_dir().into(),
            })
        };
        chosen.map(Self::at).or_else(usual).ok_or(StoreError::NoHome)
    }

    pub fn at(root: impl Into<PathBuf>) -> Self {
        let root = root.into();
        Self { settings_folder: root.clone(), root }
    }

    /// Reads every save.
    pub fn list(&self) -> SaveListing {
        self.list_as(|game| game, &Stop::NEVER)
    }

    /// Reads every save, but keeps only its summary. If `stop` ends it early, the listing is
    /// incomplete.
    pub fn summaries(&self, stop: &Stop) -> SaveListing<GameSummary> {
        self.list_as(|game| GameSummary::of(&game), stop)
    }

    fn list_as<T: Clone>(&self, keep: fn(Game) -> T, stop: &Stop) -> SaveListing<T> {
        let mut listing = SaveListing::default();
        let ids = self.ids().map_err(|problem| listing.problems.push(problem));
        for id in ids.unwrap_or_default().into_iter().take_while(|_| stop.check().is_ok()) {
            match self.load(&id) {
                Ok(saved) => listing.games.push(saved.map(keep)),
                Err(problem) => listing.problems.push(problem),
            }
        }
        listing.games.sort_by_key(|saved| Reverse(saved.played));
        index::sort_by_order_of_play(self, &mut listing.games);
        listing
    }

    /// A slot for a new game. The folder is created and the lock is taken at the first write.
    pub fn new_slot(&self) -> Slot {
        Slot::unlocked(self, GameId::fresh())
    }

    /// Locks and loads a saved game. A queued write still holds its game's lock, so flush the
    /// [`Saver`] first.
    pub fn open(&self, id: &GameId) -> Result<(Slot, Game), StoreError> {
        let slot = Slot::unlocked(self, id.clone());
        let is_locked = match slot.lock() {
            Err(error @ StoreError::InUse { .. }) => return Err(error),
            locked => locked.is_ok(),
        };
        let game = self.load(id)?.game;
        // If the lock cannot be created, the disk may be full or read-only. The game then continues
        // in a new slot, so that it cannot overwrite a save that it has not locked.
        Ok((if is_locked { slot } else { self.slot_for(&game) }, game))
    }

    /// The most recently played unfinished game that is readable and not open elsewhere.
    pub fn resume(&self) -> Resumed {
        let mut resumed = Resumed::default();
        for id in index::unfinished(self) {
            match self.open(&id) {
                Ok((slot, game)) if game.status() == Status::Playing => {
                    resumed.game = Some((slot, game));
                    break;
                }
                Err(StoreError::InUse { .. }) => {}
                Ok(_) => index::remove(self, &id),
                Err(_) if matches!(self.game_path(&id).try_exists(), Ok(false)) => {
                    index::remove(self, &id);
                }
                // The error may be temporary, so the game stays in the index.
                Err(problem @ StoreError::Read { .. }) => resumed.problems.push(problem),
                Err(problem) => {
                    resumed.problems.push(problem);
                    index::remove(self, &id);
                }
            }
        }
        resumed
    }

    /// The lock file for a game's id, or for a shared file. The names of shared files start with a
    /// dot, which no id does.
    fn lock_path(&self, name: &str) -> PathBuf {
        self.root.join("locks").join(format!("{name}.lock"))
    }

    fn game_path(&self, id: &GameId) -> PathBuf {
        self.root.join("games").join(format!("{id}.json"))
    }

    /// Reads a save without locking it.
    pub fn load(&self, id: &GameId) -> Result<SavedGame, StoreError> {
        let (played, game) = save_file::read(&self.game_path(id))?;
        Ok(SavedGame::new(id.clone(), played, game))
    }

    fn ids(&self) -> Result<Vec<GameId>, StoreError> {
        ids_in(&self.root.join("games"))
    }
}

fn ids_in(folder: &Path) -> Result<Vec<GameId>, StoreError> {
    let failed = |error| StoreError::reading(folder, &error);
    let entries = match fs::read_dir(folder) {
        Err(error) if error.kind() == ErrorKind::NotFound => return Ok(Vec::new()),
        entries => entries.map_err(failed)?,
    };
    let mut ids = Vec::new();
    for entry in entries {
        let name = entry.map_err(failed)?.file_name();
        ids.extend(name.to_string_lossy().strip_suffix(".json").and_then(GameId::from_name));
    }
    ids.sort();
    Ok(ids)
}

#[cfg(test)]
mod tests;
