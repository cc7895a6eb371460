use std::sync::mpsc::{self, Receiver, Sender};
use std::{iter, thread};

use jiff::Timestamp;

use super::{Slot, StoreError};
use crate::game::Game;

type Outcome = Result<(), StoreError>;

struct Save {
    slot: Slot,
    game: Game,
    when: Timestamp,
}

enum Request {
    Save(Box<Save>),
    Flush(Sender<Outcome>),
}

/// Writes games on a thread of its own, so that a slow disk never delays a key.
#[derive(Debug)]
pub struct Saver {
    requests: Sender<Request>,
}

impl Saver {
    /// `report` hears of each round of writes: `Ok` means that nothing is left unsaved.
    pub fn start(report: impl Fn(Outcome) + Send + 'static) -> Self {
        let (requests, inbox) = mpsc::channel();
        thread::spawn(move || serve(&inbox, report));
        Self { requests }
    }

    /// Returns at once. A state that fails is tried again with every later save and flush, and
    /// keeps its slot until it is written.
    pub fn save(&self, slot: &Slot, game: &Game) {
        let save = Save { slot: slot.clone(), game: game.clone(), when: Timestamp::now() };
        let _ = self.requests.send(Request::Save(Box::new(save)));
    }

    /// Waits until every game is written or has failed again.
    pub fn flush(&self) -> Outcome {
        let (reply, outcome) = mpsc::channel();
        let _ = self.requests.send(Request::Flush(reply));
        // Only a panic ends the thread early, and that has told its own story.
        outcome.recv().unwrap_or(Ok(()))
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
    while let Ok(first) = inbox.recv() {
        let mut waiting = Vec::new();
        for request in iter::once(first).chain(inbox.try_iter()) {
            match request {
                Request::Save(save) => {
                    unsaved.retain(|older| older.slot.id() != save.slot.id());
                    unsaved.push(*save);
                }
                Request::Flush(reply) => waiting.push(reply),
            }
        }
        let mut outcome = Ok(());
        if !unsaved.is_empty() {
            unsaved.retain(|save| {
                let written = save.slot.write(&save.game, save.when);
                written.map_err(|error| outcome = Err(error)).is_err()
            });
            report(outcome.clone());
        }
        for reply in waiting {
            let _ = reply.send(outcome.clone());
        }
    }
}
