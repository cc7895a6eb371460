//! Figures over the saved games. Nothing of them is stored, so the two cannot disagree.

use std::collections::{BTreeMap, BTreeSet};
use std::iter;
use std::time::Duration;

use jiff::civil::Date;

use crate::board::Shape;
use crate::game::{Game, Status};
use crate::logic::Level;

pub type Kind = (Shape, Option<Level>);

#[derive(Debug, Default)]
pub struct Statistics {
    pub kinds: BTreeMap<Kind, Results>,
    /// The dates whose daily puzzle is solved, with hints or without.
    dailies: BTreeSet<Date>,
}

/// The solved games of one kind.
#[derive(Debug, Default)]
pub struct Results {
    /// Of those solved without help, oldest first.
    pub times: Vec<Duration>,
    pub helped: usize,
}

impl Statistics {
    /// `games` come oldest first.
    pub fn of<'a>(games: impl Iterator<Item = &'a Game>) -> Self {
        let mut all = Self::default();
        for game in games.filter(|game| game.status() == Status::Solved) {
            let results = all.kinds.entry((game.rules().shape(), game.level())).or_default();
            if game.was_helped() {
                results.helped += 1;
            } else {
                results.times.push(game.elapsed());
            }
            all.dailies.extend(game.record().label.daily);
        }
        all
    }

    /// The days in a row up to `today`. A streak lives on until today is over.
    pub fn streak(&self, today: Date) -> usize {
        let yesterday = today.yesterday().map_or(0, |date| self.run_up_to(date));
        yesterday + usize::from(self.dailies.contains(&today))
    }

    pub fn longest_streak(&self) -> usize {
        let is_last =
            |date: &&Date| !date.tomorrow().is_ok_and(|next| self.dailies.contains(&next));
        self.dailies.iter().filter(is_last).map(|&date| self.run_up_to(date)).max().unwrap_or(0)
    }

    fn run_up_to(&self, date: Date) -> usize {
        let earlier = iter::successors(Some(date), |date| date.yesterday().ok());
        earlier.take_while(|date| self.dailies.contains(date)).count()
    }
}

impl Results {
    pub fn best(&self) -> Option<Duration> {
        self.times.iter().copied().min()
    }

    pub fn median(&self) -> Option<Duration> {
        let mut times = self.times.clone();
        times.sort();
        let (low, high) = (times.get(times.len().checked_sub(1)? / 2)?, times[times.len() / 2]);
        Some(*low + (high - *low) / 2)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::testing::{SMALL, game_of};
    use crate::game::{Label, Move};

    fn solved(seconds: u64, daily: Option<Date>) -> Game {
        let puzzle = game_of(SMALL).puzzle().clone();
        let mut game = Game::new(puzzle.clone(), Label { daily, ..Label::default() });
        for entry in puzzle.solution().filled() {
            game.play(Move::Enter(entry));
        }
        game.add_time(Duration::from_secs(seconds));
        game
    }

    #[test]
    fn games_with_help_are_counted_apart_and_set_no_record() {
        let (mut hinted, mut watched) = (solved(1, None), game_of(SMALL));
        hinted.help_mut().hints = 1;
        watched.play(Move::AutoSolve);
        let games = [solved(90, None), hinted, watched, game_of(SMALL), solved(30, None)];
        let results = Statistics::of(games.iter()).kinds.pop_first().unwrap().1;
        let seconds = [results.best(), results.median()].map(|time| time.unwrap().as_secs());
        assert_eq!((results.times.len(), results.helped, seconds), (2, 1, [30, 60]));
    }

    #[test]
    fn a_streak_ends_with_the_first_day_missed() {
        let day = |day| Date::constant(2027, 3, day);
        let games = [1, 2, 3, 5, 6].map(|number| solved(1, Some(day(number))));
        let statistics = Statistics::of(games.iter());
        assert_eq!([5, 6, 7, 8].map(|today| statistics.streak(day(today))), [1, 2, 2, 0]);
        assert_eq!(statistics.longest_streak(), 3);
    }
}
