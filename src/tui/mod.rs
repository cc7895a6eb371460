//! The game on screen. One loop turns each key into an `Action`, applies that to the state, and
//! draws the state.

mod action;
mod app;
mod autosave;
mod collection;
mod context;
mod dropped;
mod event;
mod explanation;
mod keys;
mod modes;
mod mouse;
mod navigation;
mod opened;
mod page;
mod pages;
mod play;
mod playback;
mod selection;
mod session;
mod start;
mod task;
#[cfg(test)]
mod tests;
mod view;

use std::io;
use std::sync::mpsc;
use std::time::{Duration, Instant};

use app::{App, Effect};
pub use collection::{Collection, Unread};
pub use context::today;
use event::AppEvent;
pub use keys::Keymap;
pub use start::{ScreenMode, Start};
use view::Appearance;

use crate::solve::PuzzleError;
use crate::store::{Store, StoreError};
use crate::terminal::{self, Clipboard, Screen, Stopwatch};

/// How long the first frame may wait for the deal, so that the player sees no waiting screen.
const FIRST_FRAME_GRACE: Duration = Duration::from_millis(15);

/// A game that is continued in the background suspends itself again, unless a signal ends it within
/// this time.
const BACKGROUND_GRACE: Duration = Duration::from_millis(500);

#[derive(Debug, thiserror::Error)]
pub enum RunError {
    #[error("the terminal failed: {0}")]
    Terminal(#[from] io::Error),
    #[error("your work was not saved: {0}")]
    NotSaved(StoreError),
    #[error(transparent)]
    Refused(PuzzleError),
}

/// Runs the game until the player quits or the terminal goes away.
pub fn run(start: Start, mode: ScreenMode) -> Result<(), RunError> {
    let (sender, events) = mpsc::channel();
    let inputs = sender.clone();
    let mut screen = Screen::enter()?;
    terminal::listen(move |input| drop(inputs.send(AppEvent::Input(input))))?;
    let store = Store::locate().inspect(Store::upgrade_folder);
    let mut app = App::new(start, mode, store, Appearance::detect(), sender);
    // A screen reader would speak the question.
    let asked = if app.is_plain() { Ok(()) } else { screen.ask_about_terminal() };
    let outcome = asked.and_then(|()| event_loop(&mut app, &mut screen, &events));
    let saved = app.finish();
    let was_hung_up = !screen.is_connected();
    drop(screen);
    if was_hung_up {
        return Ok(());
    }
    outcome?;
    saved.map_err(RunError::NotSaved)?;
    app.refusal.map_or(Ok(()), |error| Err(RunError::Refused(error)))
}

fn event_loop(
    app: &mut App,
    screen: &mut Screen,
    events: &mpsc::Receiver<AppEvent>,
) -> io::Result<()> {
    let mut stopwatch = Stopwatch::start()?;
    let quiet_until = Instant::now() + FIRST_FRAME_GRACE;
    let mut clipboard = Clipboard::default();
    while screen.is_connected() && app.refusal.is_none() {
        let mut wait = screen.prepare(app.wants_pictures())?;
        if app.defers_keys() {
            wait = wait.max(quiet_until.saturating_duration_since(Instant::now()));
        }
        if wait.is_zero() {
            app.wait_for_previous_write();
            screen.want_mouse(app.wants_mouse());
            screen.draw(|buffer, cell_pixels| app.draw(buffer, cell_pixels))?;
            wait = stopwatch.plan(app.next_tick());
        }
        let is_in_background = screen.is_in_background();
        let first =
            events.recv_timeout(if is_in_background { BACKGROUND_GRACE } else { wait }).ok();
        if is_in_background {
            stopwatch.restart();
            if first.is_none() && screen.is_in_background() {
                screen.suspend();
            }
        }
        app.tick(stopwatch.lap(wait));
        // Keys that have piled up are all handled before the next frame is drawn.
        for event in first.into_iter().chain(events.try_iter().take(256)) {
            let event = match event {
                AppEvent::Input(input) => AppEvent::Input(screen.interpret(input)),
                other => other,
            };
            match app.handle(event) {
                None => {}
                Some(Effect::Quit) => return Ok(()),
                Some(Effect::Copy(text)) => app.report_copy(clipboard.copy(&text)?),
                Some(Effect::Paste) => app.paste_clipboard(terminal::read_clipboard),
                Some(Effect::Suspend) => {
                    screen.suspend();
                    stopwatch.restart();
                }
                Some(Effect::Refresh) => screen.refresh(),
            }
        }
    }
    Ok(())
}
