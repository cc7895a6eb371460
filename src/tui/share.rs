//! The text that the player copies to the clipboard.

use super::pages::kind_title;
use super::view::{clock, count};
use crate::game::{Game, Status};

/// For a won game, its result without any digits. For any other game, the puzzle.
pub fn text(game: &Game) -> String {
    let record = game.record();
    let Some(win) = record.win.filter(|_| game.status() == Status::Solved) else {
        return game.puzzle().givens().to_string();
    };
    let date = record.label.daily.map(|date| format!(" daily {date}")).unwrap_or_default();
    let help = match (win.helped, record.help.hints) {
        (false, _) => "without help".into(),
        (true, 0) => "with help".into(),
        (true, hints) => format!("with {}", count(hints as usize, "hint", "hints")),
    };
    let kind = kind_title((game.rules().shape(), game.level()));
    format!("Ninefold{date}, {kind}: solved in {} {help}", clock(win.elapsed))
}
