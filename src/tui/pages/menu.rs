use super::chooser::{Chooser, Row};
use super::new_game::NewGame;
use super::settings::SettingsPage;
use super::statistics::StatisticsPage;
use super::{Editor, Help, collections, game_title, learn, saved};
use crate::game::{Game, daily_level};
use crate::logic::Technique;
use crate::tui::action::Action;
use crate::tui::reply::{Reply, today};

/// The main menu. The rows about `game` are there if it is.
pub fn menu(game: Option<&Game>) -> Chooser {
    let back =
        game.map(|game| Row::new("Back to the game", |_| Reply::Close).about(game_title(game)));
    let date = today();
    let new = [
        Row::new("New game", |env| Reply::open(NewGame::new(env)))
            .about("Deal a puzzle. This one stays in the saved games."),
        Row::new("Daily puzzle", move |_| Reply::Daily(date)).about(format!(
            "{}: {}.\nEveryone gets the same one. Solve it day after day for a streak.",
            date.strftime("%A, %-d %B"),
            daily_level(date)
        )),
    ];
    let again = game.map(|_| {
        [
            Row::new("Restart", |_| Reply::Act(Action::Restart))
                .about("Clear your entries and notes. One undo brings them back."),
            Row::new("Rewind", |_| Reply::Act(Action::Rewind)).about(
                "Go back to just before things went wrong: the last position without a mistake.",
            ),
        ]
    });
    let rest = [
        Row::new("Saved games", |env| Reply::open(saved::list(env)))
            .about("Every game that you have started."),
        Row::new("Statistics", |env| Reply::open(StatisticsPage::new(env)))
            .about("Your times by board and level, and your daily streak."),
        Row::new("Settings", |env| Reply::open(SettingsPage::new(env)))
            .about("Theme, notes, mistakes, clock, mouse and keys."),
        Row::new("Collections", |env| Reply::open(collections::all(env))).about(
            "Puzzles that come with Ninefold: every level and variant, and a few famous ones.",
        ),
        Row::new("Enter a puzzle", |env| Reply::open(Editor::blank(env)))
            .about("Type one from a newspaper, or paste it."),
        Row::new("Learn", |_| Reply::open(learn::list("Learn", Technique::ALL.iter().copied())))
            .about("A lesson and practice for every technique."),
        Row::new("Help", |_| Reply::open(Help::default())).about("The rules and the keys."),
    ];
    Chooser::new(
        "Menu",
        back.into_iter().chain(new).chain(again.into_iter().flatten()).chain(rest).collect(),
    )
}
