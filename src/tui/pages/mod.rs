//! Screens that open above the game. While one is open the clock stands.

mod chooser;
pub mod collections;
mod daily;
mod dealing;
mod editor;
mod form;
mod help;
pub mod learn;
mod menu;
mod methods;
mod new_game;
mod pause;
mod race;
mod review;
mod saved;
mod settings;
mod statistics;

use std::time::Duration;

pub use dealing::Dealing;
pub use editor::Editor;
pub use help::Help;
pub use menu::menu;
pub use methods::methods;
pub use pause::Pause;
pub use review::ReviewPage;
pub use saved::{SaveChange, problems_notice};

use super::action::Action;
use super::keys::Scope;
use super::reply::{Context, Reply};
use super::view::Canvas;
use crate::board::Variant;
use crate::format::Sheet;
use crate::game::{Game, Label};
use crate::logic::capitalised;
use crate::store::Kind;

pub trait Page {
    fn act(&mut self, action: Action, context: &Context) -> Reply;

    /// Drawing may adjust scrolling, which depends on the size of the screen.
    fn draw(&mut self, canvas: &mut Canvas);

    fn take_paste(&mut self, sheet: Sheet, context: &Context) -> Reply {
        Reply::open(Editor::on(sheet, context))
    }

    /// Hears what came of a [`Reply::Delete`] or a [`Reply::Restore`].
    fn take_change(&mut self, _change: SaveChange, _env: &Context) {}

    /// The rules of a pasted puzzle that does not name its own.
    fn variant(&self) -> Variant {
        Variant::Classic
    }

    /// Called as time passes and when a task has its result.
    fn tick(&mut self, _passed: Duration, _env: &Context) -> Reply {
        Reply::Stay
    }

    /// How soon the page changes by itself.
    fn next_tick(&self) -> Option<Duration> {
        None
    }

    /// The keys that apply here besides the common ones, and the size of the page's board.
    fn scopes(&self) -> (&'static [Scope], usize) {
        (&[], 0)
    }

    /// Whether keys are meant for what comes after this page, and should wait for it.
    fn holds_keys(&self) -> bool {
        false
    }

    /// Whether a result is still to come from a worker.
    #[cfg(test)]
    fn is_busy(&self) -> bool {
        false
    }
}

/// What a list does with an action that it has no use for itself.
fn leave(action: Action) -> Reply {
    match action {
        Action::Close | Action::Menu | Action::Left => Reply::Close,
        Action::Help => Reply::open(Help::default()),
        _ => Reply::Stay,
    }
}

pub fn game_title(game: &Game) -> String {
    title((game.rules().shape(), game.level()), &game.record().label)
}

/// "Easy 9×9", with the puzzle's own title or date if it has one.
fn title(kind: Kind, label: &Label) -> String {
    let kind = kind_title(kind);
    own_title(label).map_or(kind.clone(), |title| format!("{kind} · {title}"))
}

fn own_title(label: &Label) -> Option<String> {
    if label.is_retry() {
        return Some("Retry".into());
    }
    label.daily.map(|date| date.strftime("Daily, %-d %b %Y").to_string()).or(label.title.clone())
}

pub fn kind_title((shape, level): Kind) -> String {
    level.map_or(shape.to_string(), |level| format!("{} {shape}", capitalised(level.name())))
}
