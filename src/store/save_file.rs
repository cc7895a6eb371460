//! The JSON form of one game. docs/saves.md describes it.

mod format1;

use std::path::Path;
use std::time::Duration;

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::{StoreError, VersionHeader, disk};
use crate::board::Grid;
use crate::game::{Game, GameRecord, HelpUsed, Label, Move, RecordError, TimedMove, Win};
use crate::solve::Puzzle;

/// Raise it with every change that an older Ninefold would misread, or drop when it saves.
const VERSION: u64 = 2;

/// `M` is the type of a move, which is all that the formats differ in.
#[derive(Serialize, Deserialize)]
struct SaveFile<M> {
    version: u64,
    last_played: String,
    puzzle: String,
    solution: String,
    label: Label,
    elapsed: Duration,
    help: HelpUsed,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    win: Option<Win>,
    played: usize,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    bookmark: Option<usize>,
    moves: Vec<M>,
    /// The playing time of each move, in milliseconds.
    #[serde(default)]
    times: Vec<Option<u64>>,
}

impl<M> SaveFile<M> {
    fn check(
        self,
        upgrade: impl FnOnce(&Puzzle, Vec<M>) -> Result<Vec<Move>, RecordError>,
    ) -> Result<(Timestamp, Game), String> {
        let grid = |field: &str, line: &str| {
            line.parse::<Grid>().map_err(|error| format!("its {field} is unreadable: {error}"))
        };
        let when = self.last_played.parse().map_err(|_| "its last_played is not a time")?;
        let puzzle =
            Puzzle::from_parts(grid("puzzle", &self.puzzle)?, grid("solution", &self.solution)?)
                .ok_or("its solution does not solve its puzzle")?;
        let Self { label, elapsed, help, win, played, bookmark, moves, times, .. } = self;
        let mut times = times.into_iter().map(|time| time.map(Duration::from_millis));
        let moves = upgrade(&puzzle, moves).map_err(|error| error.to_string())?.into_iter();
        let moves = moves.map(|change| TimedMove { change, at: times.next().flatten() }).collect();
        let record = GameRecord { label, moves, played, bookmark, elapsed, help, win };
        Ok((when, Game::restore(puzzle, record).map_err(|error| error.to_string())?))
    }
}

pub fn write(path: &Path, game: &Game, when: Timestamp) -> Result<(), StoreError> {
    let GameRecord { label, moves, played, bookmark, elapsed, help, win } = game.record();
    let milliseconds = |timed: &TimedMove| timed.at?.as_millis().try_into().ok();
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
        bookmark: *bookmark,
        moves: moves.iter().map(|timed| &timed.change).collect(),
        times: moves.iter().map(milliseconds).collect(),
    };
    let mut json = serde_json::to_vec(&file).map_err(|e| StoreError::writing(path, &e.into()))?;
    json.push(b'\n');
    disk::write(path, &json)
}

pub fn read(path: &Path) -> Result<(Timestamp, Game), StoreError> {
    parse(&disk::read(path)?, path)
}

/// Parses a save of any known version. `path` is used only in errors.
pub fn parse(bytes: &[u8], path: &Path) -> Result<(Timestamp, Game), StoreError> {
    // Some editors add a byte order mark.
    let json = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
    let damaged = |error: serde_json::Error| StoreError::damaged(path, error);
    let checked = match serde_json::from_slice::<VersionHeader>(json).map_err(damaged)?.version {
        0 => Err("there is no format 0".into()),
        1 => serde_json::from_slice::<SaveFile<_>>(json).map_err(damaged)?.check(format1::upgrade),
        VERSION => serde_json::from_slice::<SaveFile<_>>(json)
            .map_err(damaged)?
            .check(|_, moves| Ok(moves)),
        version => return Err(StoreError::Newer { path: path.into(), version }),
    };
    checked.map_err(|cause| StoreError::damaged(path, cause))
}
