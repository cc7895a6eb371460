//! What the game opens on.

use super::collection::Collection;
use crate::format::ParsedPuzzle;
use crate::game::Game;
use crate::generate::Order;
use crate::logic::Level;
use crate::store::SaveDates;

pub enum Start {
    /// The last unfinished game, or else a new one of the kind last played.
    Resume,
    /// Today's puzzle of this level, or else of the weekday's.
    Daily(Option<Level>),
    /// A puzzle from a file or an argument, with the entries, notes and title that came with it.
    /// If it has no single solution, the program ends with that error.
    Puzzle(ParsedPuzzle),
    /// What was read from a picture, for the player to check in the editor.
    Scan(ParsedPuzzle),
    /// The question whether to fetch the puzzle with this id.
    ShortLink(String),
    /// One of our own saves, from anywhere.
    Save(Box<Game>, SaveDates),
    Collection(Collection),
    Deal {
        order: Order,
        /// `None` deals at random.
        seed: Option<u64>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ScreenMode {
    AsSet,
    /// For a screen reader, whatever the settings say.
    Plain,
}
