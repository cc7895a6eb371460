//! Work on every core, with results taken in input order.
//!
//! Each worker reads a lot, works on it, and hands over whatever results have become due. So no
//! thread waits for a round to end, and an input that pauses has all its answers so far.

use std::collections::BTreeMap;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use rayon::ThreadPool;

/// A worker's lots grow or shrink to take about this long: long enough that locks and writes cost
/// little, short enough that answers flow.
const LOT_TIME: Duration = Duration::from_millis(5);
const LARGEST_LOT: usize = 512;

/// The results that may wait behind a slow one, for each worker. It bounds the memory.
const WAITING_RESULTS: usize = 32;

/// Runs `job` on each lot that `next` gives, which is told how large it may be. `take` gets the
/// results in order, up to its first error.
pub fn in_order<T, R: Send, E: Send>(
    pool: &ThreadPool,
    mut next: impl FnMut(usize) -> Option<T> + Send,
    job: impl Fn(T) -> R + Sync,
    take: impl FnMut(R) -> Result<(), E> + Send,
) -> Result<(), E> {
    let mut numbers = 0_u64..;
    let source = Mutex::new(move |most| Some((next(most)?, numbers.next()?)));
    let queue =
        Mutex::new(Queue { early: BTreeMap::new(), due: 0, take: Some(take), ending: None });
    let moved_on = Condvar::new();
    let room = WAITING_RESULTS * pool.current_num_threads();
    pool.broadcast(|_| {
        // However this worker ends, a panic too, the others must not wait for it.
        let _leaving = OnDrop(|| {
            lock(&queue).ending.get_or_insert(Ok(()));
            moved_on.notify_all();
        });
        let mut most = 1;
        loop {
            let Some((lot, number)) = lock(&source)(most) else { return };
            let started = Instant::now();
            let result = job(lot);
            most = if started.elapsed() < LOT_TIME { most * 2 } else { most / 2 }
                .clamp(1, LARGEST_LOT);
            let queue = hand_over(&queue, &moved_on, number, result);
            let waits =
                |queue: &mut Queue<_, _, _>| queue.ending.is_none() && queue.early.len() >= room;
            if moved_on
                .wait_while(queue, waits)
                .unwrap_or_else(PoisonError::into_inner)
                .ending
                .is_some()
            {
                return;
            }
        }
    });
    queue.into_inner().unwrap_or_else(PoisonError::into_inner).ending.unwrap_or(Ok(()))
}

struct Queue<R, F, E> {
    /// Results that came before their turn, by the number of their lot.
    early: BTreeMap<u64, R>,
    due: u64,
    /// Absent while a worker is handing results to it.
    take: Option<F>,
    /// Once it is set, no further lot is begun.
    ending: Option<Result<(), E>>,
}

/// Queues a result, and passes on all that are due. Writing takes a good part of the time, so it
/// happens outside the lock, and a worker that finds another at it leaves its result to that one.
fn hand_over<'a, R, F: FnMut(R) -> Result<(), E>, E>(
    shared: &'a Mutex<Queue<R, F, E>>,
    moved_on: &Condvar,
    number: u64,
    result: R,
) -> MutexGuard<'a, Queue<R, F, E>> {
    let mut queue = lock(shared);
    queue.early.insert(number, result);
    let Some(mut take) = queue.take.take() else { return queue };
    loop {
        let due = queue.due;
        let Some(result) = queue.early.remove(&due) else { break };
        queue.due += 1;
        drop(queue);
        let taken = take(result);
        moved_on.notify_all();
        queue = lock(shared);
        if taken.is_err() {
            // `take` is not put back, so nothing more is written.
            queue.ending = Some(taken);
            return queue;
        }
    }
    queue.take = Some(take);
    queue
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

struct OnDrop<F: FnMut()>(F);

impl<F: FnMut()> Drop for OnDrop<F> {
    fn drop(&mut self) {
        self.0();
    }
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicUsize, Ordering};
    use std::thread;

    use rayon::ThreadPoolBuilder;

    use super::*;

    #[test]
    fn a_slow_lot_keeps_its_place_and_holds_back_the_reading() {
        let pool = ThreadPoolBuilder::new().num_threads(3).build().unwrap();
        let (read, mut taken) = (AtomicUsize::new(0), Vec::new());
        let job = |lot| {
            while lot == 0 && read.load(Ordering::SeqCst) <= 3 * WAITING_RESULTS {
                thread::yield_now();
            }
            lot
        };
        let take = |lot| {
            assert!(read.load(Ordering::SeqCst) <= lot + 3 * WAITING_RESULTS + 3);
            taken.push(lot);
            if lot < 999 { Ok(()) } else { Err("enough") }
        };
        let ending = in_order(&pool, |_| Some(read.fetch_add(1, Ordering::SeqCst)), job, take);
        assert_eq!((ending, taken), (Err("enough"), (0..1000).collect()));
    }
}
