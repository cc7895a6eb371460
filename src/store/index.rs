//! A file that lists the unfinished games in the order of play, latest first. With it, resuming
//! does not have to read every save or trust the clock. It is only a cache: if it cannot be
//! updated, it is deleted, and later rebuilt from the saves.

use std::collections::HashMap;
use std::path::PathBuf;
use std::time::Duration;
use std::{fs, iter};

use super::disk::{self, Lock};
use super::{GameId, SavedGame, Store};

/// The wait for the lock is limited, because the process that holds it may be suspended.
const LOCK_TIMEOUT: Duration = Duration::from_millis(500);

/// How much of the index is read to get its first entry. It is enough for the longest file name.
const HEAD_BYTES: u64 = 2048;

/// The unfinished games, latest first. Most callers need only the first, so the rest of the index
/// is read lazily.
pub fn unfinished(store: &Store) -> impl Iterator<Item = GameId> {
    let head = first(store);
    let rest = iter::once_with(|| read(store).unwrap_or_else(|| rebuild(store))).flatten();
    head.clone().into_iter().chain(rest.filter(move |id| Some(id) != head.as_ref()))
}

/// Makes `id` the latest game. Returns false if the index could not be changed.
pub fn put_first(store: &Store, id: &GameId) -> bool {
    first(store).as_ref() == Some(id)
        || update(store, |ids| {
            ids.retain(|other| other != id);
            ids.insert(0, id.clone());
        })
        .is_some()
}

/// Inserts `id` after the latest game, unless the index has it. Returns false if that failed.
pub fn include(store: &Store, id: &GameId) -> bool {
    let insert = |ids: &mut Vec<GameId>| {
        if !ids.contains(id) {
            ids.insert(ids.len().min(1), id.clone());
        }
    };
    update(store, insert).is_some()
}

/// Removes `id`. A failure only leaves a stale entry, which resuming skips.
pub fn remove(store: &Store, id: &GameId) {
    if read(store).is_some_and(|ids| ids.contains(id)) {
        update(store, |ids| ids.retain(|other| other != id));
    }
}

pub fn discard(store: &Store) {
    let _ = fs::remove_file(path(store));
}

/// Sorts the unfinished games among `games` into the order of play, and leaves the others where
/// they are. That order differs from the order of their times if the system clock was changed.
pub fn sort_by_order_of_play<T: Clone>(store: &Store, games: &mut [SavedGame<T>]) {
    let ranks: HashMap<GameId, usize> = read(store).into_iter().flatten().zip(0..).collect();
    let rank =
        |saved: &SavedGame<T>| ranks.get(&saved.id).filter(|_| saved.is_unfinished()).copied();
    let places: Vec<&mut SavedGame<T>> =
        games.iter_mut().filter(|saved| rank(saved).is_some()).collect();
    if !places.is_sorted_by_key(|saved| rank(saved)) {
        let mut sorted: Vec<_> = places.iter().map(|saved| (**saved).clone()).collect();
        sorted.sort_by_cached_key(rank);
        places.into_iter().zip(sorted).for_each(|(place, saved)| *place = saved);
    }
}

fn path(store: &Store) -> PathBuf {
    store.root.join("unfinished.index")
}

fn first(store: &Store) -> Option<GameId> {
    let head = disk::read_start(&path(store), HEAD_BYTES).ok()?;
    let mut names = serde_json::Deserializer::from_slice(head.strip_prefix(b"[")?).into_iter();
    let name: String = names.next()?.ok()?;
    GameId::from_name(&name)
}

fn read(store: &Store) -> Option<Vec<GameId>> {
    let names: Vec<String> = serde_json::from_slice(&disk::read(&path(store)).ok()?).ok()?;
    names.iter().map(|name| GameId::from_name(name)).collect()
}

/// Lists the unfinished games by reading every save. Unreadable saves come first, so that the next
/// start reports them.
fn scan(store: &Store) -> Vec<GameId> {
    let mut found = Vec::new();
    for id in store.ids().unwrap_or_default() {
        match store.load(&id) {
            Ok(saved) if !saved.is_unfinished() => {}
            Ok(saved) => found.push((saved.played, id)),
            Err(_) => found.push((jiff::Timestamp::MAX, id)),
        }
    }
    found.sort();
    found.into_iter().rev().map(|(_, id)| id).collect()
}

/// Writes the index again from the saves. If there are no saves, no file is created.
fn rebuild(store: &Store) -> Vec<GameId> {
    if store.ids().unwrap_or_default().is_empty() {
        return Vec::new();
    }
    let mut found = None;
    update(store, |ids| found = Some(ids.clone()));
    found.unwrap_or_else(|| scan(store))
}

fn update(store: &Store, change: impl FnOnce(&mut Vec<GameId>)) -> Option<()> {
    let _lock = Lock::take_within(&store.lock_path(".index"), LOCK_TIMEOUT).ok()??;
    let mut ids = read(store).unwrap_or_else(|| scan(store));
    change(&mut ids);
    let names: Vec<String> = ids.iter().map(GameId::to_string).collect();
    disk::write(&path(store), &serde_json::to_vec(&names).ok()?).ok()
}
