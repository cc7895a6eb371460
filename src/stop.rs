//! How a caller ends long work, without the engine knowing of clocks or threads.

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

/// A question that long work asks now and then: should it give up? The default never does.
///
/// ```
/// use std::time::{Duration, Instant};
///
/// let deadline = Instant::now() + Duration::from_secs(2);
/// let stop = ninefold::Stop::when(move || Instant::now() > deadline);
/// ```
#[derive(Clone, Default)]
pub struct Stop(Option<Arc<dyn Fn() -> bool + Send + Sync>>);

impl Stop {
    /// Lets the work run to its end.
    pub const NEVER: Self = Self(None);

    /// Ends the work soon after `condition` first holds.
    pub fn when(condition: impl Fn() -> bool + Send + Sync + 'static) -> Self {
        Self(Some(Arc::new(condition)))
    }

    /// Also ends the work once it has asked `checks` times. That is the same on every machine.
    pub(crate) fn or_after(&self, checks: u64) -> Self {
        let (stop, asked) = (self.clone(), AtomicU64::new(0));
        Self::when(move || asked.fetch_add(1, Ordering::Relaxed) >= checks || stop.check().is_err())
    }

    /// Fails if the work should end. The condition may read a clock, so hot loops call this rarely.
    pub(crate) fn check(&self) -> Result<(), Stopped> {
        match &self.0 {
            Some(condition) if condition() => Err(Stopped),
            _ => Ok(()),
        }
    }
}

impl fmt::Debug for Stop {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stop").finish_non_exhaustive()
    }
}

/// The work was ended by its [`Stop`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("stopped before the end")]
pub struct Stopped;
