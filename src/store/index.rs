//! The unfinished games in the order of play, latest first, so that resuming needs neither a
//! scan nor the clock. It is only a cache: when it cannot be kept right, it is thrown away.

use std::path::PathBuf;
use std::time::Duration;
use std::{fs, thread};

use super::disk::{self, Lock};
use super::{GameId, Store};
use crate::game::Status;

/// Waiting for the lock is bounded, because its holder may have been stopped.
const LOCK_TRIES: u32 = 100;
const LOCK_PAUSE: Duration = Duration::from_millis(5);

pub fn unfinished(store: &Store) -> Vec<GameId> {
    read(store).unwrap_or_else(|| {
        let ids = scan(store);
        if !ids.is_empty() {
            update(store, |_| {});
        }
        ids
    })
}

pub fn put_first(store: &Store, id: &GameId) {
    if read(store).is_none_or(|ids| ids.first() != Some(id)) {
        update(store, |ids| {
            ids.retain(|other| other != id);
            ids.insert(0, id.clone());
        });
    }
}

pub fn remove(store: &Store, id: &GameId) {
    if read(store).is_some_and(|ids| ids.contains(id)) {
        update(store, |ids| ids.retain(|other| other != id));
    }
}

fn path(store: &Store) -> PathBuf {
    store.root.join("unfinished.index")
}

fn read(store: &Store) -> Option<Vec<GameId>> {
    let names: Vec<String> = serde_json::from_slice(&disk::read(&path(store)).ok()?).ok()?;
    names.iter().map(|name| GameId::from_name(name)).collect()
}

/// Unreadable saves come first, so that the next start meets and reports them.
fn scan(store: &Store) -> Vec<GameId> {
    let mut found = Vec::new();
    for id in store.ids().unwrap_or_default() {
        match store.load(&id) {
            Ok(saved) if saved.game.status() != Status::Playing => {}
            Ok(saved) => found.push((saved.played, id)),
            Err(_) => found.push((jiff::Timestamp::MAX, id)),
        }
    }
    found.sort();
    found.into_iter().rev().map(|(_, id)| id).collect()
}

fn update(store: &Store, change: impl FnOnce(&mut Vec<GameId>)) {
    let rewrite = || {
        let _lock = lock(store)?;
        let mut ids = read(store).unwrap_or_else(|| scan(store));
        change(&mut ids);
        let names: Vec<String> = ids.iter().map(GameId::to_string).collect();
        disk::write(&path(store), &serde_json::to_vec(&names).ok()?).ok()
    };
    if rewrite().is_none() {
        let _ = fs::remove_file(path(store));
    }
}

fn lock(store: &Store) -> Option<Lock> {
    // No game's id starts with a dot.
    let path = store.root.join("locks").join(".index.lock");
    for _ in 0..LOCK_TRIES {
        match Lock::try_take(&path).ok()? {
            Some(lock) => return Some(lock),
            None => thread::sleep(LOCK_PAUSE),
        }
    }
    None
}
