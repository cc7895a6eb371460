//! Keys and signals, each read on a thread that sleeps until there is one.

use std::{io, thread};

use crossterm::event::MouseEventKind::{Moved, Up};
use crossterm::event::{self, Event, KeyEvent, MouseEvent};

use super::Shade;
use super::reply::ReplyFilter;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Input {
    /// A press or a repeat, never a release. Ctrl+C, Ctrl+Z and Ctrl+H come as keys.
    Key(KeyEvent),
    /// A press, a drag or a turn of the wheel.
    Mouse(MouseEvent),
    Paste(String),
    Resize,
    Background(Shade),
    /// Someone asks the process to stop for a while.
    #[cfg_attr(not(unix), allow(dead_code, reason = "only a signal says so"))]
    Suspend,
    /// The process runs again after a stop.
    #[cfg_attr(not(unix), allow(dead_code, reason = "only a signal says so"))]
    Resumed,
    /// The process must end. The input thread may be spinning by now (crossterm #793).
    Quit,
}

/// Sends all input from now until the process ends.
pub fn listen(send: impl Fn(Input) + Send + Clone + 'static) -> io::Result<()> {
    #[cfg(unix)]
    listen_for_signals(send.clone())?;
    thread::Builder::new().name("input".into()).spawn(move || {
        let mut filter = ReplyFilter::default();
        while forward_event(&mut filter, &send).is_ok() {}
        send(Input::Quit);
    })?;
    Ok(())
}

fn forward_event(filter: &mut ReplyFilter, send: &impl Fn(Input)) -> io::Result<()> {
    if let Some(patience) = filter.patience()
        && !event::poll(patience)?
    {
        filter.release(send);
        return Ok(());
    }
    let input = match event::read()? {
        Event::Key(key) if !key.is_release() => {
            filter.push(key, send);
            return Ok(());
        }
        Event::Key(_) | Event::FocusGained | Event::FocusLost => return Ok(()),
        // A resize is no part of the stream of bytes, so it may fall inside an answer.
        Event::Resize(..) => {
            send(Input::Resize);
            return Ok(());
        }
        Event::Mouse(MouseEvent { kind: Moved | Up(_), .. }) => return Ok(()),
        Event::Mouse(mouse) => Input::Mouse(mouse),
        Event::Paste(text) => Input::Paste(text),
    };
    filter.release(send);
    send(input);
    Ok(())
}

#[cfg(unix)]
fn listen_for_signals(send: impl Fn(Input) + Send + 'static) -> io::Result<()> {
    use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGXFSZ};

    let watched = [SIGHUP, SIGTERM, SIGINT, SIGQUIT, SIGTSTP, SIGCONT, SIGXFSZ];
    let mut signals = signal_hook::iterator::Signals::new(watched)?;
    thread::Builder::new().name("signals".into()).spawn(move || {
        for signal in &mut signals {
            send(match signal {
                SIGTSTP => Input::Suspend,
                SIGCONT => Input::Resumed,
                // Caught, it lets a write past `ulimit -f` fail instead of ending the process.
                SIGXFSZ => continue,
                _ => Input::Quit,
            });
        }
    })?;
    Ok(())
}
