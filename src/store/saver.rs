use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::Duration;

use jiff::Timestamp;

use super::{Slot, StoreError};
use crate::game::Game;

type Outcome = Result<(), StoreError>;

/// How soon a failed write is tried again, if no move prompts it.
const RETRY: Duration = Duration::from_secs(1);

struct Save {
    slot: Slot,
    /// `None` removes the save.
    game: Option<Game>,
    when: Timestamp,
}

struct Request {
    save: Option<Save>,
    reply: Sender<Outcome>,
}

/// Tells when a save has been written, or has failed.
#[derive(Debug)]
pub struct Receipt(Receiver<Outcome>);

impl Receipt {
    pub fn comes_within(&self, patience: Duration) -> bool {
        self.0.recv_timeout(patience) != Err(RecvTimeoutError::Timeout)
    }
}

/// Writes games on a thread of its own, so that play need not wait for the disk.
#[derive(Debug)]
pub struct Saver {
    writes: Writes,
}

/// The saver's queue, for workers that read saves and must not miss the latest.
#[derive(Clone, Debug)]
pub struct Writes(Sender<Request>);

impl Writes {
    /// Waits for the writes that are queued now, but not for ever.
    pub fn wait(&self, patience: Duration) {
        self.ask(None).comes_within(patience);
    }

    fn ask(&self, save: Option<Save>) -> Receipt {
        let (reply, outcome) = mpsc::channel();
        let _ = self.0.send(Request { save, reply });
        Receipt(outcome)
    }
}

impl Saver {
    /// `report` hears of each round of writes: `Ok` means that nothing is left unsaved.
    pub fn start(report: impl Fn(Outcome) + Send + 'static) -> Self {
        let (requests, inbox) = mpsc::channel();
        thread::spawn(move || serve(&inbox, report));
        Self { writes: Writes(requests) }
    }

    pub fn writes(&self) -> Writes {
        self.writes.clone()
    }

    /// Removes a save for good, along with any write of it that is still to come.
    pub fn discard(&self, slot: Slot) {
        self.writes.ask(Some(Save { slot, game: None, when: Timestamp::now() }));
    }

    /// Returns at once. A state that fails is tried again, and keeps its slot until it is written.
    pub fn save(&self, slot: &Slot, game: &Game) -> Receipt {
        self.writes.ask(Some(Save {
            slot: slot.clone(),
            game: Some(game.clone()),
            when: Timestamp::now(),
        }))
    }

    /// Waits until every game is written or has failed again.
    pub fn flush(&self) -> Outcome {
        // Only a panic ends the thread early, and that has told its own story.
        self.writes.ask(None).0.recv().unwrap_or(Ok(()))
    }
}

impl Drop for Saver {
    fn drop(&mut self) {
        let _ = self.flush();
    }
}

fn serve(inbox: &Receiver<Request>, report: impl Fn(Outcome)) {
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
        let mut outcome = Ok(());
        if !unsaved.is_empty() {
            unsaved.retain(|save| {
                let Some(game) = &save.game else {
                    save.slot.discard();
                    return false;
                };
                let written = save.slot.write(game, save.when);
                written.map_err(|error| outcome = Err(error)).is_err()
            });
            report(outcome.clone());
        }
        for reply in waiting {
            let _ = reply.send(outcome.clone());
        }
    }
}
