//! Finds the unfinished games of a puzzle without reading every save.
//!
//! A cache holds the key of each unfinished game's puzzle. A search reads the saves that the cache
//! lacks, so it does not matter who wrote them, and saving need not know of the cache.

use std::collections::HashMap;

use super::disk::{self, Lock};
use super::{GameId, Store, index};
use crate::board::Grid;

/// A search that had to read this many saves writes the cache again. Reading fewer costs less than
/// the write.
const MOST_UNCACHED: usize = 32;

/// The most games that a search returns. A puzzle has several unfinished games only if it was open
/// in several running Ninefolds at once, or was imported from several positions.
const MOST_MATCHES: usize = 9;

/// Enough for the start of a save, up to the end of any puzzle without many constraints.
const HEAD_BYTES: u64 = 2048;

/// A hash of a puzzle's line. It is stored, so it must not depend on the build: this is FNV-1a.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PuzzleKey(u64);

impl PuzzleKey {
    pub fn of(givens: &Grid) -> Self {
        Self::of_line(&givens.to_string())
    }

    fn of_line(line: &str) -> Self {
        let mix = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        Self(line.bytes().fold(0xcbf2_9ce4_8422_2325, mix))
    }
}

impl Store {
    /// The unfinished games of this puzzle, the last played first.
    pub fn unfinished_games_of(&self, givens: &Grid) -> Vec<GameId> {
        let path = self.root.join("puzzles.index");
        let bytes = disk::read(&path).unwrap_or_default();
        let text = String::from_utf8_lossy(&bytes);
        let cached: HashMap<&str, PuzzleKey> = text.lines().filter_map(cache_entry).collect();
        let (mut keys, mut uncached) = (Vec::new(), 0);
        for id in index::unfinished(self) {
            let key = cached
                .get(id.as_str())
                .copied()
                .or_else(|| self.read_key(&id).inspect(|_| uncached += 1));
            keys.extend(key.map(|key| (key, id)));
        }
        if uncached >= MOST_UNCACHED
            && let Ok(Some(_lock)) = Lock::try_take(&self.lock_path(".puzzles"))
        {
            let lines = keys.iter().map(|(key, id)| format!("{:016x} {id}\n", key.0));
            let _ = disk::write(&path, lines.collect::<String>().as_bytes());
        }
        let wanted = PuzzleKey::of(givens);
        // The cache and the index may both be out of date, so each match is checked in its save.
        let is_unfinished_game = |id: &GameId| {
            self.load(id)
                .is_ok_and(|saved| saved.is_unfinished() && saved.game.puzzle().givens() == givens)
        };
        let matches = keys.into_iter().filter(|entry| entry.0 == wanted).map(|entry| entry.1);
        matches.filter(is_unfinished_game).take(MOST_MATCHES).collect()
    }

    /// Ninefold writes the puzzle near the start, so a save is read whole only if it was edited or
    /// its puzzle is very long.
    fn read_key(&self, id: &GameId) -> Option<PuzzleKey> {
        let head = disk::read_start(&self.game_path(id), HEAD_BYTES).ok()?;
        let line =
            String::from_utf8_lossy(&head).split_once(r#""puzzle":"#).and_then(|(_, rest)| {
                serde_json::Deserializer::from_str(rest).into_iter::<String>().next()?.ok()
            });
        let whole = || Some(PuzzleKey::of(self.load(id).ok()?.game.puzzle().givens()));
        line.map(|line| PuzzleKey::of_line(&line)).or_else(whole)
    }
}

fn cache_entry(line: &str) -> Option<(&str, PuzzleKey)> {
    let (key, id) = line.split_once(' ')?;
    Some((id, PuzzleKey(u64::from_str_radix(key, 16).ok()?)))
}
