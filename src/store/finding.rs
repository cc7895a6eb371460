//! Finds the saved game that the player means to go on with.

use std::cmp::Reverse;

use super::{GameSummary, SaveId, SavedGame, Slot, Store, StoreError, naming};
use crate::game::{Daily, Game, Status};
use crate::{Stop, sort};

/// The most games that a search returns. A puzzle has several unfinished games only if it was open
/// in several places at once, or was imported from several positions.
const MOST_MATCHES: usize = 9;

#[derive(Debug, Default)]
pub struct Resumed {
    pub game: Option<(Slot, Game)>,
    pub problems: Vec<StoreError>,
}

impl Store {
    /// The most recently played unfinished game that is readable and not open elsewhere.
    pub fn resume(&self) -> Resumed {
        let listing = self.summaries(&Stop::NEVER);
        let new = listing.unreadable.into_iter().filter(|it| it.is_new);
        let mut resumed = Resumed { game: None, problems: new.map(|it| it.error).collect() };
        for saved in listing.games.iter().filter(|saved| saved.is_unfinished()) {
            match self.open(&saved.id) {
                Ok((slot, game)) if game.status() == Status::Playing => {
                    resumed.game = Some((slot, game));
                    break;
                }
                Ok(_) | Err(StoreError::InUse { .. }) => {}
                Err(problem) => resumed.problems.push(problem),
            }
        }
        resumed
    }

    /// The saved games to go on with instead of starting `game`, the last played first. For a new
    /// game they are the unfinished ones of its puzzle. For one that comes with moves, they are
    /// those that have all these moves.
    pub fn continuations_of(&self, game: &Game, stop: &Stop) -> Vec<SaveId> {
        let continues = |saved: &Game| match game.is_untouched() {
            true => saved.status() == Status::Playing,
            false => saved.includes(game),
        };
        let saves = self.summaries(stop).games.into_iter();
        let ids =
            saves.filter(|saved| saved.game.puzzle == game.puzzle().id()).map(|saved| saved.id);
        let ids = ids.filter(|id| self.load(id).is_ok_and(|saved| continues(&saved.game)));
        ids.take(MOST_MATCHES).collect()
    }

    /// The saved games of a daily puzzle, the most advanced first. A damaged one comes before
    /// them, so that it is reported.
    pub fn begun_dailies(&self, wanted: Daily) -> Vec<SaveId> {
        let mut listing = self.summaries(&Stop::NEVER);
        listing.games.retain(|saved| saved.game.label.daily_puzzle() == Some(wanted));
        let progress = |it: &SavedGame<GameSummary>| (it.game.win.is_some(), it.game.moves);
        sort::by_key(&mut listing.games, |saved| Reverse(progress(saved)));
        let damaged = listing.unreadable.into_iter().filter_map(|it| it.id);
        let damaged = damaged.filter(|id| id.as_str().starts_with(&naming::daily_name(wanted)));
        damaged.chain(listing.games.into_iter().map(|saved| saved.id)).collect()
    }
}
