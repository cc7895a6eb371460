//! Saved games, statistics and settings on disk. docs/saves.md gives the layout and the promises.
//!
//! A daily game that is damaged or open elsewhere is dealt again, and the one with more moves is
//! resumed later.

mod cache;
mod course;
mod dates;
mod deleted;
mod disk;
mod drafts;
mod error;
mod exports;
mod finding;
mod menu_state;
mod naming;
mod replacement;
mod save_file;
mod saver;
mod settings;
mod slot;
mod statistics;
mod summary;

use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};
use std::{env, fs};

pub use cache::SaveListing;
pub use course::CourseProgress;
pub use dates::SaveDates;
pub use deleted::DeletedId;
use directories::{ProjectDirs, UserDirs};
pub use disk::{exists_as_written, folder_of};
pub use drafts::{DraftStep, DraftSummary, SavedDraft, SavedSketch};
pub use error::StoreError;
use jiff::Timestamp;
pub use menu_state::GameChoice;
pub use replacement::Replacement;
pub use save_file::{is_save, parse as parse_save, read_from as read_save};
pub use saver::{PendingWrite, SaveQueue, Saver};
use serde::{Deserialize, Serialize};
#[cfg(any(fuzzing, test))]
pub use settings::parse as parse_settings;
pub use settings::{
    Binding, BoardStyle, FIELDS, Field, KeyPreset, Keyboard, Mistakes, Preferences, Settings,
    SettingsProblem, ThemeChoice,
};
pub use slot::{Contents, SaveId, Slot, Written};
pub use statistics::{Results, Statistics, Times};
pub use summary::{GameKind, GameSummary};

use crate::game::{Game, Status};

/// The data folder. Nothing is created until something is written.
#[derive(Clone, Debug)]
pub struct Store {
    root: PathBuf,
    settings_folder: PathBuf,
    export_folder: PathBuf,
    /// The latest [`SaveDates::order`] so far. It is `None` until the saves have been listed.
    latest_order: Arc<Mutex<Option<Timestamp>>>,
}

/// A save, with its whole game or with a [`GameSummary`] of it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct SavedGame<T = Game> {
    pub id: SaveId,
    pub dates: SaveDates,
    pub game: T,
}

impl SavedGame {
    fn read(id: &SaveId, path: &Path) -> Result<Self, StoreError> {
        let (game, dates) = save_file::parse(&disk::read(path)?, path)?;
        Ok(Self { id: id.clone(), dates, game })
    }

    fn summary(self) -> SavedGame<GameSummary> {
        let counts_from = self.dates.counts_from;
        let game = GameSummary { counts_from, ..GameSummary::of(&self.game) };
        SavedGame { id: self.id, dates: self.dates, game }
    }
}

impl SavedGame<GameSummary> {
    pub fn is_unfinished(&self) -> bool {
        self.game.status == Status::Playing
    }
}

/// The version of a stored JSON file, unless it is past `newest`, and the file's JSON.
fn version_of<'a>(
    bytes: &'a [u8],
    path: &Path,
    newest: u64,
) -> Result<(u64, &'a [u8]), StoreError> {
    /// The one field that every format has, including the formats to come.
    #[derive(Deserialize)]
    struct Header {
        version: u64,
    }
    // Some editors add a byte order mark.
    let json = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
    match serde_json::from_slice(json).map_err(|error| StoreError::damaged(path, error))? {
        Header { version } if version > newest => {
            Err(StoreError::Newer { path: path.into(), version })
        }
        Header { version } => Ok((version, json)),
    }
}

impl Store {
    /// `NINEFOLD_HOME`, or else the user's data and configuration directories.
    pub fn locate() -> Result<Self, StoreError> {
        let chosen = env::var_os("NINEFOLD_HOME").filter(|home| !home.is_empty());
        let usual = || {
            let folders = ProjectDirs::from("", "", "ninefold")?;
            let user = UserDirs::new()?;
            Some(Self {
                export_folder: user.download_dir().unwrap_or(user.home_dir()).into(),
                settings_folder: folders.config_dir().into(),
                ..Self::at(folders.data_dir())
            })
        };
        chosen.map(Self::at).or_else(usual).ok_or(StoreError::NoHome)
    }

    pub fn at(root: impl Into<PathBuf>) -> Self {
        let root = root.into();
        Self {
            settings_folder: root.clone(),
            export_folder: root.join("exports"),
            root,
            latest_order: Arc::default(),
        }
    }

    /// Brings a folder of Ninefold 1.1 or earlier up to date, once. Those versions let everyone read
    /// it, and kept two indexes in it.
    pub fn upgrade_folder(&self) {
        if fs::remove_file(self.root.join("unfinished.index")).is_ok() {
            let _ = fs::remove_file(self.root.join("puzzles.index"));
            // `NINEFOLD_HOME` may name a folder that has other uses too.
            let own_root = Some(self.root.clone()).filter(|root| root.ends_with("ninefold"));
            let folders = ["games", "deleted"].map(|name| self.root.join(name));
            own_root.iter().chain(&folders).for_each(|folder| disk::make_private(folder));
        }
    }

    /// Locks and loads a saved game. A queued write still holds its game's lock, so flush the
    /// [`Saver`] first.
    pub fn open(&self, id: &SaveId) -> Result<(Slot, Game), StoreError> {
        let slot = Slot::of_game(self, id.clone());
        let (game, dates) = save_file::parse(&slot.read()?, &self.game_path(id))?;
        Ok((slot.counting_from(dates.counts_from), game))
    }

    /// The lock file for a game's id, or for a shared file. The names of shared files start with a
    /// dot, which no id does.
    fn lock_path(&self, name: &str) -> PathBuf {
        self.root.join("locks").join(format!("{name}.lock"))
    }

    fn game_path(&self, id: &SaveId) -> PathBuf {
        self.root.join("games").join(format!("{id}.json"))
    }

    /// Reads a save without locking it.
    pub fn load(&self, id: &SaveId) -> Result<SavedGame, StoreError> {
        SavedGame::read(id, &self.game_path(id))
    }

    fn game_ids(&self) -> Result<Vec<SaveId>, StoreError> {
        ids_in(&self.root.join("games"))
    }
}

fn ids_in(folder: &Path) -> Result<Vec<SaveId>, StoreError> {
    let failed = |error| StoreError::reading(folder, &error);
    let entries = match fs::read_dir(folder) {
        Err(error) if error.kind() == ErrorKind::NotFound => return Ok(Vec::new()),
        entries => entries.map_err(failed)?,
    };
    let mut ids = Vec::new();
    for entry in entries {
        let name = entry.map_err(failed)?.file_name();
        ids.extend(name.to_string_lossy().strip_suffix(".json").and_then(SaveId::from_name));
    }
    Ok(ids)
}

#[cfg(test)]
mod tests;
