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
/// results in order.
pub fn in_order<T, R: Send>(
    pool: &ThreadPool,
    mut next: impl FnMut(usize) -> Option<T> + Send,
    job: impl Fn(T) -> R + Sync,
    take: impl FnMut(R) + Send,
) {
    let mut numbers = 0_u64..;
    let source = Mutex::new(move |most| Some((next(most)?, numbers.next()?)));
    let queue =
        Mutex::new(Queue { early: BTreeMap::new(), due: 0, take: Some(take), is_over: false });
    let moved_on = Condvar::new();
    let room = WAITING_RESULTS * pool.current_num_threads();
    pool.broadcast(|_| {
        // However this worker ends, a panic too, the others must not wait for it.
        let _leaving = OnDrop(|| {
            lock(&queue).is_over = true;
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
            let waits = |queue: &mut Queue<_, _>| !queue.is_over && queue.early.len() >= room;
            if moved_on.wait_while(queue, waits).unwrap_or_else(PoisonError::into_inner).is_over {
                return;
            }
        }
    });
}

struct Queue<R, F> {
    /// Results that came before their turn, by the number of their lot.
    early: BTreeMap<u64, R>,
    due: u64,
    /// Absent while a worker is handing results to it.
    take: Option<F>,
    /// Once it is set, no further lot is begun.
    is_over: bool,
}

/// Queues a result, and passes on all that are due. Writing takes a good part of the time, so it
/// happens outside the lock, and a worker that finds another at it leaves its result to that one.
fn hand_over<'a, R, F: FnMut(R)>(
    shared: &'a Mutex<Queue<R, F>>,
    moved_on: &Condvar,
    number: u64,
    result: R,
) -> MutexGuard<'a, Queue<R, F>> {
    let mut queue = lock(shared);
    queue.early.insert(number, result);
    let Some(mut take) = queue.take.take() else { return queue };
    loop {
        let due = queue.due;
        let Some(result) = queue.early.remove(&due) else { break };
        queue.due += 1;
        drop(queue);
        take(result);
        moved_on.notify_all();
        queue = lock(shared);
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
        };
        let next = |_| Some(read.fetch_add(1, Ordering::SeqCst)).filter(|&lot| lot < 1000);
        in_order(&pool, next, job, take);
        assert_eq!(taken, Vec::from_iter(0..1000));
    }
}
