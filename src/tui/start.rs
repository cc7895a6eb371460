//! What the game opens on.

use super::collection::Collection;
use crate::format::ParsedPuzzle;
use crate::generate::Order;
use crate::solve::Puzzle;

pub enum Start {
    /// The last unfinished game, or else a new one of the kind last played.
    Resume,
    Daily,
    /// A puzzle from a file or an argument, with the entries, notes and title that came with it.
    Puzzle(Puzzle, ParsedPuzzle),
    Collection(Collection),
    Deal {
        order: Order,
        /// `None` deals at random.
        seed: Option<u64>,
    },
}
