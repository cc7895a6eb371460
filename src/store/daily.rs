//! A daily game is saved under its date, so that finding it takes no scan.

use jiff::civil::Date;

use super::{GameId, Slot, Store};
use crate::game::Game;

/// A date has further games only where the first is damaged, or open in another copy.
const GAMES_A_DAY: usize = 9;

impl Store {
    pub fn begun_dailies(&self, date: Date) -> Vec<GameId> {
        daily_ids(date).filter(|id| self.game_path(id).exists()).collect()
    }

    /// A place for a new game.
    pub fn slot_for(&self, game: &Game) -> Slot {
        let ids = game.record().label.daily.into_iter().flat_map(daily_ids);
        ids.map(|id| Slot::unlocked(self, id))
            .find(Slot::is_free)
            .unwrap_or_else(|| self.new_slot())
    }
}

fn daily_ids(date: Date) -> impl Iterator<Item = GameId> {
    (1..=GAMES_A_DAY).filter_map(move |number| match number {
        1 => GameId::from_name(&format!("daily-{date}")),
        _ => GameId::from_name(&format!("daily-{date}-{number}")),
    })
}
