//! Takes the results of a batch in input order, for output that is more than lines on a screen.

use std::collections::BTreeMap;
use std::io;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex};

use crate::cli::batch::{Answer, Batch, Progress};
use crate::cli::output::{Exit, Failure};

/// Why writing ended early.
pub enum Halt {
    Failed(Failure),
    /// Only the destination knows whether this is a failure: a closed pipe is none.
    Unwritten(io::Error),
}

impl From<Failure> for Halt {
    fn from(failure: Failure) -> Self {
        Self::Failed(failure)
    }
}

impl From<io::Error> for Halt {
    fn from(error: io::Error) -> Self {
        Self::Unwritten(error)
    }
}

/// Whether another result is already under way.
#[derive(PartialEq, Eq)]
pub enum Flow {
    GoesOn,
    Pauses,
}

struct Queue<R, F> {
    /// Results that came before their turn: at most one round of the batch.
    early: BTreeMap<u64, R>,
    taken: u64,
    take: F,
    halt: Option<Halt>,
}

/// Runs `job` on every core. Its results go to `take` in the order of `items`, up to the first halt.
pub fn in_order<T: Send + 'static, R: Send>(
    batch: &Batch,
    items: impl Iterator<Item = T> + Send + 'static,
    progress: Progress,
    job: impl Fn(T) -> (R, Answer) + Sync,
    take: impl FnMut(R, Flow) -> Result<(), Halt> + Send,
) -> Result<Exit, Halt> {
    const UNPOISONED: &str = "no job panics";
    let read = Arc::new(AtomicU64::new(0));
    let counter = Arc::clone(&read);
    let numbered = items.map(move |item| (counter.fetch_add(1, Ordering::Relaxed), item));
    let queue = Mutex::new(Queue { early: BTreeMap::new(), taken: 0, take, halt: None });
    let ending = batch.run(numbered, progress, |(index, item), _| {
        let (result, answer) = job(item);
        let queue = &mut *queue.lock().expect(UNPOISONED);
        queue.early.insert(index, result);
        while let (None, Some(result)) = (&queue.halt, queue.early.remove(&queue.taken)) {
            queue.taken += 1;
            let is_last = queue.taken == read.load(Ordering::Relaxed);
            let flow = if is_last { Flow::Pauses } else { Flow::GoesOn };
            queue.halt = (queue.take)(result, flow).err();
        }
        match queue.halt {
            // This only ends the batch; the halt itself is reported in its place.
            Some(_) => Err(Failure::error("halted")),
            None => Ok(answer),
        }
    });
    queue.into_inner().expect(UNPOISONED).halt.map_or_else(|| Ok(ending?), Err)
}
