//! The JSON form of one game. docs/saves.md describes it.

use std::borrow::Cow;
use std::path::Path;
use std::time::Duration;

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::{StoreError, disk};
use crate::board::Grid;
use crate::game::{Game, Help, Label, Move, Record, Win};
use crate::solve::Puzzle;

/// Raise it with every change that an older Ninefold would misread, or drop when it saves.
const VERSION: u64 = 1;

/// The one field that every version has.
#[derive(Deserialize)]
struct Header {
    version: u64,
}

#[derive(Serialize, Deserialize)]
struct SaveFile<'a> {
    version: u64,
    last_played: String,
    puzzle: String,
    solution: String,
    label: Label,
    elapsed: Duration,
    help: Help,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    win: Option<Win>,
    played: usize,
    moves: Cow<'a, [Move]>,
}

impl SaveFile<'_> {
    fn check(self) -> Result<(Timestamp, Game), String> {
        let grid = |field: &str, line: &str| {
            line.parse::<Grid>().map_err(|error| format!("its {field} is unreadable: {error}"))
        };
        let when = self.last_played.parse().map_err(|_| "its last_played is not a time")?;
        let puzzle =
            Puzzle::from_parts(grid("puzzle", &self.puzzle)?, grid("solution", &self.solution)?)
                .ok_or("its solution does not solve its puzzle")?;
        let Self { label, elapsed, help, win, played, moves, .. } = self;
        let record = Record { label, moves: moves.into_owned(), played, elapsed, help, win };
        Ok((when, Game::restore(puzzle, record).map_err(|error| error.to_string())?))
    }
}

pub fn write(path: &Path, game: &Game, when: Timestamp) -> Result<(), StoreError> {
    let Record { label, moves, played, elapsed, help, win } = game.record();
    let file = SaveFile {
        version: VERSION,
        last_played: when.to_string(),
        puzzle: game.puzzle().givens().to_string(),
        solution: game.puzzle().solution().to_string(),
        label: label.clone(),
        elapsed: *elapsed,
        help: help.clone(),
        win: *win,
        played: *played,
        moves: moves.into(),
    };
    let mut json = serde_json::to_vec(&file).map_err(|e| StoreError::writing(path, &e.into()))?;
    json.push(b'\n');
    disk::write(path, &json)
}

pub fn read(path: &Path) -> Result<(Timestamp, Game), StoreError> {
    let bytes = disk::read(path)?;
    // Some editors add a byte order mark.
    let json = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&bytes);
    let damaged = |error: serde_json::Error| StoreError::damaged(path, error);
    let file = serde_json::from_slice::<SaveFile>(json);
    // A newer save need not fit this version's fields.
    let version = match &file {
        Ok(file) => file.version,
        Err(_) => serde_json::from_slice::<Header>(json).map_err(damaged)?.version,
    };
    match version {
        0 => Err(StoreError::damaged(path, "there is no format 0")),
        1..=VERSION => {
            file.map_err(damaged)?.check().map_err(|cause| StoreError::damaged(path, cause))
        }
        version => Err(StoreError::Newer { path: path.into(), version }),
    }
}
