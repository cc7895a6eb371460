//! Lists of puzzles, with each one's level and the player's progress.

use std::collections::HashMap;

use super::chooser::{Chooser, Row};
use super::{Dealing, saved};
use crate::format::Sheet;
use crate::game::{Game, Label, Status};
use crate::solve::Puzzle;
use crate::store::{SavedGame, Store};
use crate::tui::collection::Collection;
use crate::tui::reply::{Env, Reply};

/// What the player opened, then the packs.
fn shelf(env: &Env) -> impl Iterator<Item = Collection> + use<> {
    env.opened.clone().into_iter().chain(Collection::packs())
}

pub fn all(env: &Env) -> Chooser {
    let row = |collection: Collection| {
        let (about, size) = (collection.about, collection.entries.len());
        Row::new(collection.title.clone(), move |env| Reply::open(list(&collection, 0, env)))
            .detail(size.to_string())
            .about(about)
    };
    Chooser::new("Collections", shelf(env).map(row).collect())
}

/// The list that holds the puzzle of `game`, open at the one after it.
pub fn after(game: &Game, env: &Env) -> Option<Chooser> {
    shelf(env).find_map(|collection| {
        let place = collection.place_of(game.puzzle().givens())?;
        Some(list(&collection, (place + 1) % collection.entries.len(), env))
    })
}

pub fn list(collection: &Collection, selected: usize, env: &Env) -> Chooser {
    let (entries, store) = (collection.entries.clone(), env.store.clone());
    let rows = env.spawn(move |_| {
        let games = store.as_ref().map(Store::list).unwrap_or_default().games;
        // Oldest first, so that the latest game of a puzzle is the one that stays.
        let played: HashMap<String, &SavedGame> = games
            .iter()
            .rev()
            .map(|saved| (saved.game.puzzle().givens().to_string(), saved))
            .collect();
        let width = entries.len().to_string().len();
        let row = |(index, entry): (usize, &Result<Sheet, String>)| {
            let number = format!("{:width$}", index + 1);
            match entry {
                Ok(sheet) => {
                    puzzle_row(&number, sheet, played.get(&sheet.givens.to_string()).copied())
                }
                Err(error) => {
                    Row::new(format!("{number}  Unreadable"), |_| Reply::Stay).about(error)
                }
            }
        };
        entries.iter().enumerate().map(row).collect()
    });
    Chooser::loading(&collection.title, rows).selecting(selected)
}

fn puzzle_row(number: &str, sheet: &Sheet, saved: Option<&SavedGame>) -> Row {
    let givens = sheet.givens.clone();
    let shape = givens.rules().shape().to_string();
    let label = format!("{number}  {}", sheet.title.as_ref().unwrap_or(&shape));
    let unfinished = saved.filter(|saved| saved.game.status() == Status::Playing);
    let (id, to_play) = (unfinished.map(|saved| saved.id.clone()), sheet.clone());
    let progress = saved.map(|saved| saved::progress(&saved.game)).unwrap_or_default();
    let row = Row::new(label, move |env| match &id {
        Some(id) => Reply::Resume(id.clone()),
        None => Reply::open(Dealing::unchecked(to_play.clone(), env)),
    });
    row.about(sheet.title.clone().unwrap_or_default())
        .preview(&givens, unfinished.map_or(&givens, |saved| saved.game.grid()))
        .slow_detail(move |stop| {
            let level = match Puzzle::new_until(givens.clone(), stop) {
                Ok(puzzle) => Label::of(&puzzle, stop).level.map_or("", |level| level.name()),
                Err(_) => "faulty",
            };
            format!("{progress} {level:>7}")
        })
}
