//! The JSON form of one game. docs/saves.md describes it.
//!
//! The solution is stored so that loading never searches. Loading checks both grids and every move,
//! but does not prove again that the solution is unique. `puzzle` includes what fog hides.

mod format1;
mod format2;

use std::io::Read;
use std::path::Path;
use std::time::Duration;

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::{SaveDates, StoreError, disk, version_of};
use crate::board::Grid;
use crate::game::{
    Game, GamePuzzle, GameRecord, HelpUsed, History, Label, Move, PuzzleId, PuzzleText,
    RecordError, Solution, TimedMove, Win,
};
use crate::published::Published;

/// Raise it with every change that an older Ninefold would misread, or drop when it saves.
const VERSION: u64 = 3;

const UNSOLVED: &str = "its solution does not solve its puzzle";

/// `M` is the type of a move, which is all that the formats differ in.
#[derive(Serialize, Deserialize)]
struct SaveFile<M> {
    version: u64,
    last_played: Timestamp,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    order: Option<Timestamp>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    counts_from: Option<Timestamp>,
    puzzle: String,
    solution: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    unknown_rules: Option<UnknownRules>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    published: Option<SavedPublished>,
    label: SavedLabel,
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
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    branches: Vec<Branch>,
}

#[derive(Serialize, Deserialize)]
struct UnknownRules {
    /// The line alone does not tell such a puzzle from others.
    id: PuzzleId,
}

#[derive(Serialize, Deserialize)]
struct SavedPublished {
    id: PuzzleId,
    #[serde(flatten)]
    rest: Published,
}

#[derive(Serialize, Deserialize)]
struct SavedLabel {
    #[serde(flatten)]
    label: Label,
    #[serde(flatten)]
    text: PuzzleText,
}

/// A move that was played after an undo, and so does not follow the move before it in the list.
#[derive(Serialize, Deserialize)]
struct Branch {
    /// Its number, from 1.
    first: usize,
    after: usize,
}

impl<M> SaveFile<M> {
    fn puzzle(&self) -> Result<GamePuzzle, String> {
        let grid = |field: &str, line: &str| {
            line.parse::<Grid>().map_err(|error| format!("its {field} is unreadable: {error}"))
        };
        let mut givens = grid("puzzle", &self.puzzle)?;
        let mut solution = self.solution.as_ref().map(|line| grid("solution", line)).transpose()?;
        if let Some(old) =
            solution.take_if(|it| self.version == 2 && it.extends(&givens) && !it.is_solved())
        {
            let rules = format2::rules_kept_by(&old).ok_or(UNSOLVED)?;
            let moved = |grid: &Grid| Grid::from_digits(rules.clone(), grid.digits().to_vec());
            (givens, solution) = (moved(&givens).ok_or(UNSOLVED)?, moved(&old));
        }
        let solution = match (solution, &self.unknown_rules) {
            (Some(grid), None) => Solution::Proven(grid),
            (Some(grid), Some(_)) => Solution::Claimed(grid),
            (None, Some(_)) => Solution::Unknown,
            (None, None) => return Err("it has no solution".into()),
        };
        let (id, published) = self.published.as_ref().map(|it| (it.id, it.rest.clone())).unzip();
        if published.as_ref().is_some_and(|it| !it.fits(givens.rules())) {
            return Err("its drawing does not fit its puzzle".into());
        }
        let puzzle = GamePuzzle::new(givens, solution, self.label.text.clone(), published)
            .ok_or(UNSOLVED)?;
        let id = id.or(self.unknown_rules.as_ref().map(|it| it.id)).unwrap_or(puzzle.id());
        Ok(puzzle.with_id(id))
    }

    fn check(
        self,
        upgrade: impl FnOnce(&GamePuzzle, Vec<M>) -> Result<Vec<Move>, RecordError>,
    ) -> Result<(Game, SaveDates), String> {
        let (puzzle, label) = (self.puzzle()?, self.label.label);
        let Self { elapsed, help, win, played, bookmark, moves, times, .. } = self;
        let mut times = times.into_iter().map(|time| time.map(Duration::from_millis));
        let moves = upgrade(&puzzle, moves).map_err(|error| error.to_string())?.into_iter();
        let timed = |(after, change)| TimedMove { change, at: times.next().flatten(), after };
        let mut moves: Vec<_> = moves.enumerate().map(timed).collect();
        for Branch { first, after } in self.branches {
            let first = moves.get_mut(first.wrapping_sub(1));
            first.ok_or("a branch begins with a move that it lacks")?.after = after;
        }
        let game = History::new(moves, played).and_then(|history| {
            Game::restore(puzzle, GameRecord { label, history, bookmark, elapsed, help, win })
        });
        let game = game.map_err(|error| error.to_string())?;
        // For a save without `counts_from`, its last play is the nearest that is known.
        let order = self.order.unwrap_or(self.last_played);
        let counts = game.record().win.is_some() || game.was_helped();
        let counts_from = self.counts_from.or(counts.then_some(order));
        Ok((game, SaveDates { played: self.last_played, order, counts_from }))
    }
}

pub fn json(game: &Game, dates: SaveDates) -> serde_json::Result<Vec<u8>> {
    let GameRecord { label, history, bookmark, elapsed, help, win } = game.record();
    let puzzle = game.puzzle();
    let milliseconds = |timed: &TimedMove| timed.at?.as_millis().try_into().ok();
    let branch = |(index, timed): (usize, &TimedMove)| {
        (timed.after != index).then_some(Branch { first: index + 1, after: timed.after })
    };
    let mut json = serde_json::to_vec(&SaveFile {
        version: VERSION,
        last_played: dates.played,
        order: Some(dates.order).filter(|&order| order != dates.played),
        counts_from: dates.counts_from,
        puzzle: puzzle.all_givens().to_string(),
        solution: puzzle
            .solution()
            .ok()
            .map(|it| it.with_rules(puzzle.all_givens().rules()).to_string()),
        published: puzzle
            .published()
            .map(|it| SavedPublished { id: puzzle.id(), rest: it.clone() }),
        unknown_rules: puzzle.proven_solution().is_err().then(|| UnknownRules { id: puzzle.id() }),
        label: SavedLabel { label: *label, text: puzzle.text.clone() },
        elapsed: *elapsed,
        help: help.clone(),
        win: *win,
        played: history.played().len(),
        bookmark: *bookmark,
        moves: history.all().iter().map(|timed| &timed.change).collect(),
        times: history.all().iter().map(milliseconds).collect(),
        branches: history.all().iter().enumerate().filter_map(branch).collect(),
    })?;
    json.push(b'\n');
    Ok(json)
}

/// Whether text that begins like this is one of our saves, whole or damaged.
pub fn is_save(start: &[u8]) -> bool {
    let text = String::from_utf8_lossy(start);
    text.trim_start_matches('\u{feff}').trim_start().starts_with('{')
        && text.contains("\"last_played\"")
}

/// Reads a save that is not in the data folder. `path` is used only in errors.
pub fn read_from(source: impl Read, path: &Path) -> Result<(Game, SaveDates), StoreError> {
    parse(&disk::read_from(source, path)?, path)
}

/// Parses a save of any known version. `path` is used only in errors.
pub fn parse(bytes: &[u8], path: &Path) -> Result<(Game, SaveDates), StoreError> {
    let damaged = |error: serde_json::Error| StoreError::damaged(path, error);
    let checked = match version_of(bytes, path, VERSION)? {
        (0, _) => Err("there is no format 0".into()),
        (1, json) => {
            serde_json::from_slice::<SaveFile<_>>(json).map_err(damaged)?.check(format1::upgrade)
        }
        (version, json) => {
            let upgrade = |puzzle: &GamePuzzle, moves| {
                Ok(if version == 2 { format2::upgrade(puzzle.givens(), moves) } else { moves })
            };
            serde_json::from_slice::<SaveFile<_>>(json).map_err(damaged)?.check(upgrade)
        }
    };
    checked.map_err(|cause| StoreError::damaged(path, cause))
}
