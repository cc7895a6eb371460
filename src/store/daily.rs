//! The name of a daily game starts with its date, so that finding it reads no other save.

use std::cmp::Reverse;

use jiff::civil::Date;

use super::{GameId, Slot, Store};
use crate::game::Game;

impl Store {
    /// The saved games of a date's puzzle, the most advanced first. There are several only if one
    /// was damaged, was open in another running Ninefold, or was in a folder that could not be
    /// written.
    pub fn begun_dailies(&self, date: Date) -> Vec<GameId> {
        let (mut ids, name) = (self.ids().unwrap_or_default(), daily_name(date));
        ids.retain(|id| id.as_str().starts_with(&name));
        // A damaged one comes first, so that it is reported.
        let progress = |game: Game| (game.record().win.is_some(), game.record().moves.len());
        ids.sort_by_cached_key(|id| self.load(id).ok().map(|saved| Reverse(progress(saved.game))));
        ids
    }

    /// A slot for a new game, named after its date if it is a daily puzzle.
    pub fn slot_for(&self, game: &Game) -> Slot {
        let Some(name) = game.record().label.daily.map(daily_name) else { return self.new_slot() };
        // The plain name is used only if it is known to be free. Otherwise the game gets a unique
        // name, so that a later write cannot replace another save.
        let names = [name.clone(), format!("{name}-{}", GameId::fresh())];
        let [plain, unique] =
            names.map(|name| Some(Slot::unlocked(self, GameId::from_name(&name)?)));
        plain.filter(Slot::is_free).or(unique).unwrap_or_else(|| self.new_slot())
    }
}

fn daily_name(date: Date) -> String {
    format!("daily-{date}")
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
        store.slot_for(&begun).write(&begun, now).unwrap();

        let [games, away] = ["games", "away"].map(|name| home.path().join(name));
        fs::rename(&games, &away).unwrap();
        fs::write(&games, "a file where the folder should be").unwrap();
        let slot = store.slot_for(&fresh);
        fs::remove_file(&games).unwrap();
        fs::rename(&away, &games).unwrap();
        slot.write(&fresh, now).unwrap();
        assert_eq!(store.load(&store.begun_dailies(date)[0]).unwrap().game, begun);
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
            let begun = store.begun_dailies(date).first().map(|id| store.open(id).unwrap().0);
            let slot = begun.unwrap_or_else(|| store.slot_for(&game));
            fs::remove_file(&locks).unwrap();
            game.play(Move::Enter(entry));
            slot.write(&game, jiff::Timestamp::now()).unwrap();
            assert_eq!(store.load(&store.begun_dailies(date)[0]).unwrap().game, game);
        }
    }
}
