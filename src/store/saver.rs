//! Saving in the background, with retries.

use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::Duration;

use jiff::Timestamp;

use super::{Slot, StoreError};
use crate::game::Game;

type SaveResult = Result<(), StoreError>;

/// How soon a failed write is tried again, unless another request comes first.
const RETRY: Duration = Duration::from_secs(1);

struct Save {
    slot: Slot,
    /// `None` removes the save.
    game: Option<Game>,
    when: Timestamp,
}

struct Request {
    save: Option<Save>,
    reply: Sender<SaveResult>,
}

/// A write that has been queued. It finishes when the save is written or has failed.
#[derive(Debug)]
pub struct PendingWrite(Receiver<SaveResult>);

impl PendingWrite {
    pub fn finishes_within(&self, timeout: Duration) -> bool {
        self.0.recv_timeout(timeout) != Err(RecvTimeoutError::Timeout)
    }
}

/// Writes games on a thread of its own, so that play need not wait for the disk.
#[derive(Debug)]
pub struct Saver {
    writes: SaveQueue,
}

/// A handle on the saver's queue. A worker that reads saves waits on it first, so that it sees the
/// latest moves.
#[derive(Clone, Debug)]
pub struct SaveQueue(Sender<Request>);

impl SaveQueue {
    /// Waits for the writes that are queued now, for at most `timeout`.
    pub fn wait(&self, timeout: Duration) {
        self.push(None).finishes_within(timeout);
    }

    fn push(&self, save: Option<Save>) -> PendingWrite {
        let (reply, result) = mpsc::channel();
        let _ = self.0.send(Request { save, reply });
        PendingWrite(result)
    }
}

impl Saver {
    /// Starts the thread. `report` is called after each round of writes, with `Ok` if nothing is
    /// left unsaved.
    pub fn start(report: impl Fn(SaveResult) + Send + 'static) -> Self {
        let (requests, inbox) = mpsc::channel();
        thread::spawn(move || serve(&inbox, report));
        Self { writes: SaveQueue(requests) }
    }

    pub fn writes(&self) -> SaveQueue {
        self.writes.clone()
    }

    /// Removes a save for good, along with any write of it that is still to come.
    pub fn discard(&self, slot: Slot) {
        self.writes.push(Some(Save { slot, game: None, when: Timestamp::now() }));
    }

    /// Queues a write and returns at once. A write that fails is tried again, and the game stays
    /// locked until it succeeds.
    pub fn save(&self, slot: &Slot, game: &Game) -> PendingWrite {
        self.writes.push(Some(Save {
            slot: slot.clone(),
            game: Some(game.clone()),
            when: Timestamp::now(),
        }))
    }

    /// Waits until every game is written or has failed again.
    pub fn flush(&self) -> SaveResult {
        // The thread ends early only by a panic, which has already been reported.
        self.writes.push(None).0.recv().unwrap_or(Ok(()))
    }
}

impl Drop for Saver {
    fn drop(&mut self) {
        let _ = self.flush();
    }
}

fn serve(inbox: &Receiver<Request>, report: impl Fn(SaveResult)) {
    // The newest state of each game, in the order of play.
    let mut unsaved: Vec<Save> = Vec::new();
    loop {
        let first = match inbox.recv_timeout(if unsaved.is_empty() { Duration::MAX } else { RETRY })
        {
            Err(RecvTimeoutError::Disconnected) => return,
            request => request.ok(),
        };
        let mut waiting = Vec::new();
        for Request { save, reply } in first.into_iter().chain(inbox.try_iter()) {
            if let Some(save) = save {
                unsaved.retain(|older| older.slot.id() != save.slot.id());
                unsaved.push(save);
            }
            waiting.push(reply);
        }
        let mut result = Ok(());
        if !unsaved.is_empty() {
            unsaved.retain(|save| {
                let Some(game) = &save.game else {
                    save.slot.discard();
                    return false;
                };
                let written = save.slot.write(game, save.when);
                written.map_err(|error| result = Err(error)).is_err()
            });
            report(result.clone());
        }
        for reply in waiting {
            let _ = reply.send(result.clone());
        }
    }
}
