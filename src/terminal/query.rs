//! Asks the terminal for its background colour. The answer, if any, comes among the keys.

use std::sync::{Condvar, Mutex};
use std::time::{Duration, Instant};
use std::{env, io};

use super::modes;

/// The query for the background (OSC 11), and then the one for the device attributes. Every
/// terminal answers the second, and answers come in order. So we need not wait for a terminal that
/// ignores the first.
const QUERIES: &[u8] = b"\x1b]11;?\x1b\\\x1b[c";

/// How long after the question an answer may still come.
const ANSWER_TIMEOUT: Duration = Duration::from_millis(1500);

/// How long the second answer may take after the first.
#[cfg(unix)]
const SECOND_ANSWER: Duration = Duration::from_millis(100);

/// Until when an answer may still come.
static DEADLINE: Mutex<Option<Instant>> = Mutex::new(None);
static ANSWERED: Condvar = Condvar::new();

#[cfg(unix)]
pub enum QueryAnswer {
    Background,
    DeviceAttributes,
}

pub fn ask_for_background() -> io::Result<()> {
    // The Linux console would print part of the question.
    if cfg!(unix) && env::var("TERM").is_ok_and(|term| !term.starts_with("linux")) {
        set_deadline(Some(Instant::now() + ANSWER_TIMEOUT));
        modes::write(QUERIES)?;
    }
    Ok(())
}

#[cfg(unix)]
pub fn note_answer(answer: QueryAnswer) {
    set_deadline(matches!(answer, QueryAnswer::Background).then(|| Instant::now() + SECOND_ANSWER));
}

fn set_deadline(deadline: Option<Instant>) {
    if let Ok(mut shared) = DEADLINE.lock() {
        *shared = deadline;
    }
    ANSWERED.notify_all();
}

/// Call this before the shell gets the terminal back, or a late answer would appear at its prompt.
pub fn wait_for_answers() {
    let mut deadline = DEADLINE.lock().ok();
    while let Some(guard) = deadline {
        let left = guard.and_then(|end| end.checked_duration_since(Instant::now()));
        deadline = left.and_then(|left| ANSWERED.wait_timeout(guard, left).ok()).map(|it| it.0);
    }
}
