//! Names new games. The name of a daily game starts with its date and level, so that it can be told
//! even when its file is damaged.

use jiff::civil::Date;

use super::{SaveId, Slot, Store};
use crate::game::{Daily, Game};

impl Store {
    /// A slot for a new game. The folder is created at the first write.
    pub fn slot_for(&self, game: &Game) -> Slot {
        let plain = game
            .record()
            .label
            .daily_puzzle()
            .and_then(|daily| SaveId::from_name(&daily_name(daily)));
        let plain = plain.map(|id| Slot::of_game(self, id)).filter(Slot::is_free);
        plain.unwrap_or_else(|| Slot::of_game(self, fresh_id(game)))
    }

    /// Whether any puzzle of a date has been opened. It reads no save.
    pub fn has_daily(&self, date: Date) -> bool {
        let names = Daily::LEVELS.map(|level| daily_name(Daily { date, level }));
        let is_daily = |id: &SaveId| names.iter().any(|name| id.as_str().starts_with(name));
        self.game_ids().is_ok_and(|ids| ids.iter().any(is_daily))
    }
}

pub(super) fn daily_name(daily: Daily) -> String {
    match daily.is_of_weekday() {
        true => format!("daily-{}", daily.date),
        false => format!("daily-{}-{}", daily.level.name(), daily.date),
    }
}

/// A name that no other save has.
pub(super) fn fresh_id(game: &Game) -> SaveId {
    SaveId::fresh(
        &game.record().label.daily_puzzle().map(|it| daily_name(it) + "-").unwrap_or_default(),
    )
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;
    use crate::game::testing::{CLASSIC, game_of, mark};
    use crate::game::{Label, Move};

    #[test]
    #[cfg(unix)]
    fn a_daily_game_begun_while_the_saves_cannot_be_read_replaces_none() {
        let (home, date) = (tempfile::tempdir().unwrap(), Date::constant(2027, 1, 4));
        let (store, now) = (Store::at(home.path()), jiff::Timestamp::now());
        let label = Label { daily: Some(date), ..Label::default() };
        let fresh = Game::new(game_of(CLASSIC).puzzle().clone(), label);
        let mut begun = fresh.clone();
        begun.play(Move::Enter(mark(2, 4)));
        store.slot_for(&begun).write(&(&begun).into(), now).unwrap();

        let [games, away] = ["games", "away"].map(|name| home.path().join(name));
        fs::rename(&games, &away).unwrap();
        fs::write(&games, "a file where the folder should be").unwrap();
        let slot = store.slot_for(&fresh);
        fs::remove_file(&games).unwrap();
        fs::rename(&away, &games).unwrap();
        slot.write(&(&fresh).into(), now).unwrap();
        assert_eq!(
            store.load(&store.begun_dailies(Daily::of_weekday(date))[0]).unwrap().game,
            begun
        );
    }

    #[test]
    fn a_daily_game_played_while_the_folder_cannot_be_written_is_found_again() {
        let (home, date) = (tempfile::tempdir().unwrap(), Date::constant(2027, 1, 4));
        let (store, locks) = (Store::at(home.path()), home.path().join("locks"));
        let label = Label { daily: Some(date), ..Label::default() };
        let mut game = Game::new(game_of(CLASSIC).puzzle().clone(), label);
        for entry in [mark(2, 4), mark(3, 6)] {
            let _ = fs::remove_dir_all(&locks);
            fs::write(&locks, "a file where the folder should be").unwrap();
            let begun = store
                .begun_dailies(Daily::of_weekday(date))
                .first()
                .map(|id| store.open(id).unwrap().0);
            let slot = begun.unwrap_or_else(|| store.slot_for(&game));
            fs::remove_file(&locks).unwrap();
            game.play(Move::Enter(entry));
            slot.write(&(&game).into(), jiff::Timestamp::now()).unwrap();
            assert_eq!(
                store.load(&store.begun_dailies(Daily::of_weekday(date))[0]).unwrap().game,
                game
            );
        }
    }
}
