//! What the game opens on.

use super::collection::Collection;
use crate::format::Sheet;
use crate::generate::Order;
use crate::solve::Puzzle;

pub enum Start {
    /// The last unfinished game, or else a new one of the kind last played.
    Resume,
    Daily,
    /// A puzzle from outside, and the sheet that it came on.
    Puzzle(Puzzle, Sheet),
    Collection(Collection),
    Deal {
        order: Order,
        /// `None` deals at random.
        seed: Option<u64>,
    },
}
