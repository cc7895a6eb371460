//! Lists of puzzles, with each one's level and the player's progress.

use std::collections::HashMap;
use std::sync::Arc;

use super::chooser::{Chooser, Row};
use super::loading::puzzle_id;
use super::{FetchPage, LoadingPage, kind_name, saved};
use crate::draw::Scene;
use crate::format::ParsedPuzzle;
use crate::game::{Game, Label};
use crate::solve::Puzzle;
use crate::sort;
use crate::store::{GameSummary, SavedGame};
use crate::tui::collection::{Collection, Unread};
use crate::tui::context::Context;
use crate::tui::page::Reply;
use crate::tui::view::{Preview, TextItem, count};

/// The collection that the player opened from a file, if any, and then the built-in packs.
fn collections(context: &Context) -> impl Iterator<Item = Collection> + use<> {
    context.opened.clone().into_iter().chain(Collection::packs())
}

/// The names of the collections, for the menu's preview.
pub fn preview(context: &Context) -> Preview {
    let entry =
        |it: Collection| TextItem::Entry(it.title, count(it.entries.len(), "puzzle", "puzzles"));
    Preview::new("", collections(context).map(entry).collect())
}

pub fn all(context: &Context) -> Chooser {
    let row = |collection: Collection| {
        let Collection { title, group, about, entries } = collection.clone();
        Row::new(title, move |context| Reply::open(list(&collection, 0, context)))
            .group(group)
            .detail(entries.len().to_string())
            .about(about)
            .preview(move |_| {
                Preview::default().with_board(entries.iter().flatten().next().map(scene))
            })
    };
    Chooser::new("Collections", "Packs", collections(context).map(row).collect())
}

/// The list that holds the puzzle of `game`, with the next puzzle selected.
pub fn after(game: &Game, context: &Context) -> Option<Chooser> {
    collections(context).find_map(|collection| {
        let place = collection.place_of(game.puzzle().givens())?;
        Some(list(&collection, (place + 1) % collection.entries.len(), context))
    })
}

pub fn list(collection: &Collection, selected: usize, context: &Context) -> Chooser {
    let entries = collection.entries.clone();
    let rows = context.spawn_on_saves(move |saves| {
        // The map keeps the last game of each puzzle. In this order that is the latest unfinished
        // game, or else the latest finished one.
        let mut games: Vec<_> =
            saves.games.iter().rev().filter(|saved| !saved.game.label.is_retry()).collect();
        sort::by_key(&mut games, |saved| saved.is_unfinished());
        let played: HashMap<_, _> =
            games.into_iter().map(|saved| (saved.game.puzzle, saved)).collect();
        let width = entries.len().to_string().len();
        let row = |(index, entry): (usize, &Result<ParsedPuzzle, Unread>)| {
            let number = format!("{:width$}", index + 1);
            match entry {
                Ok(parsed) => puzzle_row(&number, parsed, played.get(&puzzle_id(parsed)).copied()),
                Err(Unread::ShortLink(id)) => {
                    let id = id.clone();
                    Row::new(format!("{number}  {id}"), move |_| Reply::open(FetchPage::new(&id)))
                        .about("A short link. Ninefold asks you before it fetches the puzzle.")
                }
                Err(Unread::Unplayable(cause)) => {
                    Row::new(format!("{number}  Not playable"), |_| Reply::Stay).about(cause)
                }
                Err(Unread::Damaged(error)) => {
                    Row::new(format!("{number}  Unreadable"), |_| Reply::Stay).about(error)
                }
            }
        };
        entries.iter().enumerate().map(row).collect()
    });
    Chooser::loading(&collection.title, "Puzzles", rows).selecting(selected)
}

fn puzzle_row(number: &str, parsed: &ParsedPuzzle, saved: Option<&SavedGame<GameSummary>>) -> Row {
    let shape = kind_name(parsed.givens.rules().shape(), None, parsed.published.is_some());
    let label = format!("{number}  {}", parsed.title.as_ref().unwrap_or(&shape));
    let unfinished = saved.filter(|saved| saved.is_unfinished() && parsed.saved_position.is_none());
    let id = unfinished.map(|saved| saved.id.clone());
    let progress = saved.map(|saved| saved.game.progress()).unwrap_or_default();
    let parsed = Arc::new(parsed.clone());
    let (to_play, to_show) = (Arc::clone(&parsed), Arc::clone(&parsed));
    Row::new(label, move |context| {
        Reply::open(LoadingPage::checking(ParsedPuzzle::clone(&to_play), context))
    })
    .about(parsed.title.clone().unwrap_or_default())
    .preview(move |context| {
        let board = id.as_ref().and_then(|id| saved::board(id, context));
        let start = to_show.published.as_ref().map(|it| it.starting_givens(&to_show.givens));
        let title = format!(
            "{shape}, {}",
            count(start.as_ref().unwrap_or(&to_show.givens).clues(), "given", "givens")
        );
        Preview::new(title, Vec::new()).with_board(board.or_else(|| Some(scene(&to_show))))
    })
    .slow_detail(move |stop| {
        let level = match Puzzle::new_until(parsed.givens.clone(), stop) {
            Ok(puzzle) => Label::of(&puzzle, stop).level.map_or("", |level| level.name()),
            Err(_) if parsed.published.is_some() => "",
            Err(_) => "faulty",
        };
        format!("{progress} {level:>7}")
    })
}

fn scene(parsed: &ParsedPuzzle) -> Scene {
    match parsed.published.as_deref() {
        None => Scene::new(&parsed.givens, parsed.position()),
        published => Scene::of_start(&parsed.givens, published),
    }
}
