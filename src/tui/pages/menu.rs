use super::chooser::{Chooser, Row};
use super::new_game::NewGame;
use super::{Editor, Help, collections, game_title, learn, saved};
use crate::game::Game;
use crate::logic::Technique;
use crate::tui::action::Action;
use crate::tui::reply::Reply;

/// The main menu. It offers to go back to `game`, and to restart it, if there is one.
pub fn menu(game: Option<&Game>) -> Chooser {
    let resume =
        game.map(|game| Row::new("Back to the game", |_| Reply::Close).about(game_title(game)));
    let restart = game.map(|_| {
        Row::new("Restart", |_| Reply::Act(Action::Restart))
            .about("Clear your entries and notes. One undo brings them back.")
    });
    let rows = [
        resume,
        Some(
            Row::new("New game", |env| Reply::open(NewGame::new(env)))
                .about("Deal a puzzle. This one stays in the saved games."),
        ),
        restart,
        Some(
            Row::new("Saved games", |env| Reply::open(saved::list(env)))
                .about("Every game that you have started."),
        ),
        Some(
            Row::new("Collections", |env| Reply::open(collections::all(env)))
                .about("Puzzles that come with Ninefold: a starter pack, every level and variant, and a few famous ones."),
        ),
        Some(
            Row::new("Enter a puzzle", |env| Reply::open(Editor::blank(env)))
                .about("Type one from a newspaper, or paste it."),
        ),
        Some(
            Row::new("Learn", |_| {
                Reply::open(learn::list("Learn", Technique::ALL.iter().copied()))
            })
            .about("A lesson and practice for every technique."),
        ),
        Some(Row::new("Help", |_| Reply::open(Help::default())).about("The rules and the keys.")),
    ];
    Chooser::new("Menu", rows.into_iter().flatten().collect())
}
