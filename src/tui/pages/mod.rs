//! Screens that open above the game. While one is open the board is hidden and the clock stands.

mod chooser;
pub mod collections;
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
pub use saved::problems_notice;

use super::action::Action;
use super::keys::Scope;
use super::reply::{Env, Reply};
use super::view::Canvas;
use crate::board::Variant;
use crate::format::Sheet;
use crate::game::Game;
use crate::logic::capitalised;
use crate::store::Kind;

pub trait Page {
    fn act(&mut self, action: Action, env: &Env) -> Reply;

    /// Drawing may adjust scrolling, which depends on the size of the screen.
    fn draw(&mut self, canvas: &mut Canvas);

    fn take_paste(&mut self, sheet: Sheet, env: &Env) -> Reply {
        Reply::open(Editor::on(sheet, env))
    }

    /// The rules of a pasted puzzle that does not name its own.
    fn variant(&self) -> Variant {
        Variant::Classic
    }

    /// Called as time passes and when a task has its result.
    fn tick(&mut self, _passed: Duration, _env: &Env) -> Reply {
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

/// "Easy 9×9", with the puzzle's own title or date if it has one.
pub fn game_title(game: &Game) -> String {
    let (kind, label) = (kind_title((game.rules().shape(), game.level())), &game.record().label);
    let daily = label.daily.map(|date| date.strftime("Daily, %-d %b %Y").to_string());
    daily.or(label.title.clone()).map_or(kind.clone(), |title| format!("{kind} · {title}"))
}

fn kind_title((shape, level): Kind) -> String {
    level.map_or(shape.to_string(), |level| format!("{} {shape}", capitalised(level.name())))
}
