//! Measures playing time. It leaves out suspensions and the machine's sleep, and ignores changes of
//! the wall clock.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};
use std::{io, mem};

/// If a lap ends this much later than planned, we assume that the machine slept. No signal reports
/// sleep.
const LATE: Duration = Duration::from_secs(1);

/// No signal tells when a stop began, so a lap with a stop in it counts either in full or not at
/// all. A lap up to this length counts, because so brief a stop comes from a CPU limiter or a
/// debugger while the player plays on.
const BRIEF: Duration = Duration::from_millis(250);

/// After a stop, laps are kept this short for a while. Further brief stops then fall into brief
/// laps, however far apart they are.
const SHORT_LAP: Duration = Duration::from_millis(100);
const SHORT_LAPS_FOR: Duration = Duration::from_secs(5);

#[derive(Debug)]
pub struct Stopwatch {
    lap_start: Instant,
    /// The handler of SIGCONT sets this directly, because the signal's event would arrive only
    /// after the lap has been counted.
    was_stopped: Arc<AtomicBool>,
    last_stop: Option<Instant>,
}

impl Stopwatch {
    pub fn start() -> io::Result<Self> {
        let was_stopped = Arc::default();
        #[cfg(unix)]
        signal_hook::flag::register(signal_hook::consts::SIGCONT, Arc::clone(&was_stopped))?;
        Ok(Self { lap_start: Instant::now(), was_stopped, last_stop: None })
    }

    pub fn restart(&mut self) {
        self.lap_start = Instant::now();
    }

    /// How long the next lap should be, if the caller would like it to be `wanted`.
    pub fn plan(&self, wanted: Duration) -> Duration {
        let is_recent = self.last_stop.is_some_and(|stop| self.lap_start - stop < SHORT_LAPS_FOR);
        if is_recent { wanted.min(SHORT_LAP) } else { wanted }
    }

    /// The time since the last lap, or none if the process was suspended in it.
    pub fn lap(&mut self, planned: Duration) -> Duration {
        self.lap_at(Instant::now(), planned)
    }

    fn lap_at(&mut self, now: Instant, planned: Duration) -> Duration {
        let passed = now - mem::replace(&mut self.lap_start, now);
        let was_stopped = self.was_stopped.swap(false, Ordering::SeqCst);
        self.last_stop = was_stopped.then_some(now).or(self.last_stop);
        let longest = if was_stopped { BRIEF } else { planned + LATE };
        if passed > longest { Duration::ZERO } else { passed }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The seconds counted in a minute, of which the last `stop` ms in every `period` are stopped.
    fn counted(stop: u64, period: u64) -> u64 {
        let (start, ms) = (Instant::now(), Duration::from_millis);
        let mut watch =
            Stopwatch { lap_start: start, was_stopped: Arc::default(), last_stop: None };
        let (mut now, mut total) = (0, Duration::ZERO);
        while now < 60_000 {
            let (planned, goes_on) = (watch.plan(ms(1000)), (now / period + 1) * period);
            now += planned.as_millis() as u64;
            if now > goes_on - stop {
                now = goes_on;
                watch.was_stopped.store(true, Ordering::SeqCst);
            }
            total += watch.lap_at(start + ms(now), planned);
        }
        total.as_secs()
    }

    #[test]
    fn brief_stops_count_and_a_suspension_does_not() {
        assert_eq!([counted(20, 200), counted(90, 100), counted(50, 1000)], [60, 60, 59]);
        assert_eq!([counted(50_000, 60_000), counted(500, 1000)], [10, 29]);
    }
}
