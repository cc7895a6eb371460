//! Work on another thread, for anything that may take longer than a frame.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, mpsc};
use std::thread;

use super::event::AppEvent;
use crate::Stop;

/// A result on its way from a worker thread. Dropping the task cancels the work.
pub struct Task<T> {
    result: mpsc::Receiver<T>,
    cancelled: Arc<AtomicBool>,
}

impl<T: Send + 'static> Task<T> {
    /// Starts `work`, and wakes the event loop through `events` when it is done.
    pub fn spawn(
        events: &mpsc::Sender<AppEvent>,
        work: impl FnOnce(&Stop) -> T + Send + 'static,
    ) -> Self {
        let cancelled = Arc::new(AtomicBool::new(false));
        let (sender, result) = mpsc::channel();
        let (flag, events) = (Arc::clone(&cancelled), events.clone());
        thread::spawn(move || {
            if sender.send(work(&Stop::when(move || flag.load(Ordering::Relaxed)))).is_ok() {
                // Sending fails only if the event loop has already ended.
                let _ = events.send(AppEvent::Wake);
            }
        });
        Self { result, cancelled }
    }

    pub fn poll(&self) -> Option<T> {
        self.result.try_recv().ok()
    }
}

impl<T> Drop for Task<T> {
    fn drop(&mut self) {
        self.cancelled.store(true, Ordering::Relaxed);
    }
}
