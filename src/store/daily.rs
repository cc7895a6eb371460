//! A daily game is saved under its date, so that finding it takes no scan.

use jiff::civil::Date;

use super::{GameId, Slot, Store};
use crate::game::Game;

impl Store {
    /// The daily game of `date`, if it has been begun.
    pub fn begun_daily(&self, date: Date) -> Option<GameId> {
        daily_id(date).filter(|id| self.game_path(id).exists())
    }

    /// A place for a new game. A daily one whose name is taken gets an ordinary name.
    pub fn slot_for(&self, game: &Game) -> Slot {
        let named = game.record().label.daily.and_then(daily_id).map(|id| Slot::unlocked(self, id));
        let is_free = |slot: &Slot| slot.lock().is_ok() && !self.game_path(slot.id()).exists();
        named.filter(is_free).unwrap_or_else(|| self.new_slot())
    }
}

fn daily_id(date: Date) -> Option<GameId> {
    GameId::from_name(&format!("daily-{date}"))
}
