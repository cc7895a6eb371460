//! Asks the terminal for its background colour. The answer, if any, comes among the keys.

use std::sync::{Condvar, Mutex};
use std::time::{Duration, Instant};
use std::{env, io};

use super::modes;

/// OSC 11, and then the question for the terminal's kind. Every terminal answers that, and in
/// order, so one that ignores the first is not waited for.
const QUESTIONS: &[u8] = b"\x1b]11;?\x1b\\\x1b[c";

/// How long after the question an answer may still come.
const PATIENCE: Duration = Duration::from_millis(1500);

/// How long the second answer may take after the first.
#[cfg(unix)]
const SECOND_ANSWER: Duration = Duration::from_millis(100);

/// Until when an answer may still come.
static DEADLINE: Mutex<Option<Instant>> = Mutex::new(None);
static ANSWERED: Condvar = Condvar::new();

#[cfg(unix)]
pub enum Answer {
    Background,
    Kind,
}

pub fn ask_for_background() -> io::Result<()> {
    // The Linux console would print part of the question.
    if cfg!(unix) && env::var("TERM").is_ok_and(|term| !term.starts_with("linux")) {
        set_deadline(Some(Instant::now() + PATIENCE));
        modes::write(QUESTIONS)?;
    }
    Ok(())
}

#[cfg(unix)]
pub fn note_answer(answer: Answer) {
    set_deadline(matches!(answer, Answer::Background).then(|| Instant::now() + SECOND_ANSWER));
}

fn set_deadline(deadline: Option<Instant>) {
    if let Ok(mut shared) = DEADLINE.lock() {
        *shared = deadline;
    }
    ANSWERED.notify_all();
}

/// To be called before the shell gets the terminal back. A late answer would land at its prompt.
pub fn wait_for_answers() {
    let mut deadline = DEADLINE.lock().ok();
    while let Some(guard) = deadline {
        let left = guard.and_then(|end| end.checked_duration_since(Instant::now()));
        deadline = left.and_then(|left| ANSWERED.wait_timeout(guard, left).ok()).map(|it| it.0);
    }
}
