//! The list of saved games.

use std::fmt::Display;

use jiff::tz::TimeZone;

use super::chooser::{Chooser, Row};
use super::game_title;
use crate::game::{Game, Status};
use crate::store::SavedGame;
use crate::tui::reply::{Env, Reply};
use crate::tui::view::{Notice, clock};

pub fn list(env: &Env) -> Chooser {
    let store = env.store.clone();
    let rows = env.spawn(move |_| {
        let Some(listing) = store.map(|store| store.list()) else { return Vec::new() };
        let zone = TimeZone::system();
        let unreadable = listing.problems.iter().map(|problem| {
            Row::new("Unreadable save", |_| Reply::Stay)
                .about(format!("{problem}\nThe file is left as it is."))
        });
        listing.games.into_iter().map(|saved| row(saved, &zone)).chain(unreadable).collect()
    });
    Chooser::loading("Saved games", rows)
}

fn row(SavedGame { id, played, game }: SavedGame, zone: &TimeZone) -> Row {
    Row::new(game_title(&game), move |_| Reply::Resume(id.clone()))
        .detail(format!("{} {:>7}", progress(&game), clock(game.elapsed())))
        .about(played.to_zoned_datetime(zone.clone()).strftime("%-d %B %Y, %H:%M").to_string())
        .preview(game.puzzle().givens(), game.grid())
}

/// "solved", or the share of the open cells that are filled.
pub fn progress(game: &Game) -> String {
    let givens = game.puzzle().givens();
    match game.status() {
        Status::Playing => {
            let open = givens.empty_cells().count().max(1);
            format!("{}%", 100 * (game.grid().clues() - givens.clues()) / open)
        }
        status => status.name().into(),
    }
}

/// The first of `problems`, and the page that lists the rest.
pub fn problems_notice(problems: &[impl Display], page: &str) -> Option<Notice> {
    let more = match problems.len() {
        0 | 1 => String::new(),
        all => format!(" ({} more under {page})", all - 1),
    };
    problems.first().map(|problem| Notice::bad(format!("{problem}{more}")))
}
