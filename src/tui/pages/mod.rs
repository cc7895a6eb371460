//! Screens that open above the game. The clock is stopped while one is open.

mod attempts;
mod chooser;
pub mod collections;
mod compare;
mod daily;
mod editor;
mod fetch;
mod form;
mod help;
pub mod learn;
mod loading;
mod menu;
mod methods;
mod name;
mod new_game;
mod opening;
mod pause;
mod race;
mod review;
mod rules;
mod saved;
mod settings;
mod share;
mod statistics;

pub use editor::Editor;
pub use fetch::FetchPage;
pub use help::HelpPage;
pub use loading::LoadingPage;
pub use menu::menu;
pub use methods::{method_help, methods};
pub use opening::OpeningPage;
pub use pause::Pause;
pub use review::ReviewPage;
pub use rules::RulesPage;
pub use saved::problems_notice;
pub use share::SharePage;

use super::action::Action;
use super::page::Reply;
use crate::board::{Rule, Shape};
use crate::game::{Daily, Game};
use crate::logic::{Level, capitalised};
use crate::store::{GameKind, GameSummary};

/// Why a page's background task failed. The page shows it as a notice.
type TaskError = Box<dyn std::error::Error + Send + Sync>;

/// What a list does with an action that it has no use for itself.
fn leave(action: Action) -> Reply {
    match action {
        Action::Close | Action::Menu | Action::Left => Reply::Close,
        Action::Help => Reply::open(HelpPage::default()),
        _ => Reply::Stay,
    }
}

pub fn game_title(game: &Game) -> String {
    title(&GameSummary::of(game))
}

/// "Easy 9×9", with the puzzle's own title or date if it has one. A list of several rules would
/// push that out of sight, so it is left to the panel.
fn title(game: &GameSummary) -> String {
    let (shape, level) = game.kind();
    let Some(title) = own_title(game) else { return kind_name(shape, level, game.is_published) };
    let shape = if shape.rules().count() > 1 { shape.without_rules() } else { shape };
    format!("{} · {title}", kind_name(shape, level, game.is_published))
}

/// A published puzzle may have other rules than those of its shape, so only its size is named.
fn kind_name(shape: Shape, level: Option<Level>, is_published: bool) -> String {
    match (is_published, level) {
        (false, _) => kind_title((shape, level)),
        (true, None) => format!("{0}×{0}", shape.size()),
        (true, Some(level)) => format!("{} {1}×{1}", capitalised(level.name()), shape.size()),
    }
}

fn own_title(GameSummary { label, title, .. }: &GameSummary) -> Option<String> {
    if label.is_retry() {
        return Some("Retry".into());
    }
    label.daily.map(Daily::title).or(title.clone())
}

pub fn kind_title((shape, level): GameKind) -> String {
    let level = level.map(|level| format!("{} ", level.name())).unwrap_or_default();
    capitalised(&(level + &shape.in_words(Rule::title)))
}
