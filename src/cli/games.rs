use jiff::tz::TimeZone;
use serde_json::json;

use super::CommandResult;
use super::output::{CommandError, Exit, Style, StyleOption, print, warn};
use crate::board::{Digit, Shape};
use crate::game::{BlankCells, Colour};
use crate::logic::Level;
use crate::store::{SavedGame, Store};

const NARROWEST_BOARD_COLUMN: usize = 14;

/// More rules than this are only counted, or one puzzle would make every row wrap.
const MOST_NAMED_RULES: usize = 2;

#[derive(clap::Args)]
pub struct GamesCommand {
    #[command(flatten)]
    style: StyleOption,
}

impl GamesCommand {
    pub fn run(self) -> CommandResult {
        let store = Store::locate().map_err(CommandError::error)?;
        let (listing, blank) = (store.list(), store.preferences().settings.blank_cells());
        listing.problems.iter().for_each(warn);
        let style = self.style.get();
        let names = listing.games.iter().map(|saved| board_name(saved.game.rules().shape()));
        let width = names.map(|name| name.chars().count()).fold(NARROWEST_BOARD_COLUMN, usize::max);
        let mut text = match style {
            Style::People if listing.games.is_empty() => {
                "No saved games. `ninefold` deals one.\n".into()
            }
            Style::People => {
                format!(
                    "Last played       {:width$}  Level     Status        Filled      Time\n",
                    "Board"
                )
            }
            Style::Lines | Style::Json => String::new(),
        };
        text.extend(listing.games.iter().map(|saved| describe(saved, blank, style, width) + "\n"));
        print(&text)?;
        Ok(Exit::Success)
    }
}

fn board_name(shape: Shape) -> String {
    match shape.rules().count() {
        ..=MOST_NAMED_RULES => shape.to_string(),
        rules => format!("{}, {rules} rules", shape.without_rules()),
    }
}

fn describe(saved: &SavedGame, blank: BlankCells, style: Style, board_width: usize) -> String {
    let game = &saved.game;
    let (givens, grid) = (game.puzzle().givens(), game.grid());
    let (status, seconds) = (game.status().name(), game.elapsed().as_secs());
    let notes = |cell| game.shown_notes(cell, blank).iter().map(Digit::symbol).collect::<String>();
    let colour = |cell| game.colour(cell).map_or(0, Colour::number);
    match style {
        Style::Lines => format!("{givens}\t{}\t{seconds}\t{status}", grid.symbols()),
        Style::Json => json!({
            "puzzle": givens.to_string(),
            "grid": grid.symbols(),
            "notes": game.rules().cells().map(notes).collect::<Vec<_>>(),
            "colours": game.rules().cells().map(colour).collect::<Vec<_>>(),
            "seconds": game.elapsed().as_secs_f64(),
            "status": status,
            "level": game.level(),
            "id": saved.id.to_string(),
            "played": saved.played.to_string(),
        })
        .to_string(),
        Style::People => {
            let played =
                saved.played.to_zoned_datetime(TimeZone::system()).strftime("%Y-%m-%d %H:%M");
            let shape = board_name(game.rules().shape());
            let level = game.level().map_or("-", Level::name);
            let filled = format!("{}/{}", grid.clues(), grid.digits().len());
            let time = format!("{}:{:02}", seconds / 60, seconds % 60);
            format!(
                "{played}  {shape:<board_width$}  {level:<8}  {status:<11}  {filled:>7}  {time:>8}"
            )
        }
    }
}
