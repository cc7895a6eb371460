//! Job control: whether the shell has the terminal, and handing it over.

#[cfg(unix)]
use rustix::process::{Signal, getpgrp, getsid, kill_current_process_group};

/// Whether another job has the terminal. Reading it or setting its modes would stop the process.
pub fn is_in_background() -> bool {
    #[cfg(unix)]
    return rustix::termios::tcgetpgrp(std::io::stdout()).is_ok_and(|owner| owner != getpgrp());
    #[cfg(not(unix))]
    false
}

/// Whether the game may suspend itself. When it is run straight from `ssh -t` or a terminal's
/// launcher, there is no shell that could continue it.
pub fn can_stop() -> bool {
    #[cfg(unix)]
    return getsid(None) != Ok(getpgrp());
    #[cfg(not(unix))]
    false
}

/// Suspends the process, and returns when it is continued.
pub fn stop() {
    // The whole job stops, or the shell would go on waiting for a script that started the game.
    // SIGTSTP would only come back to our own handler.
    #[cfg(unix)]
    let _ = kill_current_process_group(Signal::STOP);
}
