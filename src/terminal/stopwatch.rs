//! Time that leaves out job control's stops and the machine's sleep, and ignores the wall clock.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};
use std::{io, mem};

/// A lap that ends this much later than planned was slept through. No signal tells of that.
const LATE: Duration = Duration::from_secs(1);

#[derive(Debug)]
pub struct Stopwatch {
    lap_start: Instant,
    /// Set by the signal's handler: its event would come after the lap has been counted.
    was_stopped: Arc<AtomicBool>,
}

impl Stopwatch {
    pub fn start() -> io::Result<Self> {
        let was_stopped = Arc::default();
        #[cfg(unix)]
        signal_hook::flag::register(signal_hook::consts::SIGCONT, Arc::clone(&was_stopped))?;
        Ok(Self { lap_start: Instant::now(), was_stopped })
    }

    pub fn restart(&mut self) {
        self.lap_start = Instant::now();
    }

    /// The time since the last lap, or none if the process did not run throughout.
    pub fn lap(&mut self, planned: Duration) -> Duration {
        let now = Instant::now();
        let passed = now - mem::replace(&mut self.lap_start, now);
        let was_stopped = self.was_stopped.swap(false, Ordering::SeqCst);
        if was_stopped || passed > planned + LATE { Duration::ZERO } else { passed }
    }
}
