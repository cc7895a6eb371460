//! The success, time and work of each method, by the level of the puzzles.
//!
//! A proof that there is no solution counts as success.

use std::collections::BTreeMap;
use std::time::Duration;

use super::jobs::FinishedRun;
use crate::cli::attempt::Attempt;
use crate::logic::Level;
use crate::sort;

/// The runs of one method.
#[derive(Clone, Default)]
pub struct Tally {
    pub runs: usize,
    /// These are of the runs that solved their puzzle, or proved that it has no solution.
    times: Vec<Duration>,
    work: Vec<u64>,
    pub unit: &'static str,
    pub last_outcome: &'static str,
}

impl Tally {
    fn add(&mut self, attempt: &Attempt) {
        self.runs += 1;
        self.last_outcome = attempt.outcome.brief();
        if let (None, Some((work, unit))) = (attempt.outcome.reason(), attempt.work()) {
            self.times.push(attempt.time);
            self.work.push(work);
            self.unit = unit;
        }
    }

    pub fn solved(&self) -> usize {
        self.times.len()
    }

    pub fn time(&self, percent: usize) -> Option<Duration> {
        percentile(&self.times, self.runs, percent)
    }

    pub fn work(&self, percent: usize) -> Option<u64> {
        percentile(&self.work, self.runs, percent)
    }
}

/// The least value within which this share of all `runs` succeeded, or `None` if too few did. So a
/// run that fails counts as slower than any other, however soon it gave up.
fn percentile<T: Copy + Ord>(successes: &[T], runs: usize, percent: usize) -> Option<T> {
    let mut values = successes.to_vec();
    sort::ascending(&mut values);
    values.get((runs * percent).div_ceil(100).checked_sub(1)?).copied()
}

/// A tally for each method, on some of the puzzles.
pub struct Group {
    /// The level of those puzzles, unless they are all.
    pub name: Option<&'static str>,
    pub tallies: Vec<Tally>,
}

pub struct Results {
    pub puzzles: u64,
    all: Vec<Tally>,
    by_level: BTreeMap<Option<Level>, Vec<Tally>>,
}

impl Results {
    pub fn new(methods: usize) -> Self {
        Self { puzzles: 0, all: vec![Tally::default(); methods], by_level: BTreeMap::new() }
    }

    /// Givens that clash are left out, since no method starts on them.
    pub fn add(&mut self, FinishedRun { planned, level, attempt, .. }: &FinishedRun) {
        if planned.givens().clash().is_none() {
            self.puzzles += u64::from((planned.trial, planned.method) == (1, 0));
            let of_level = self
                .by_level
                .entry(*level)
                .or_insert_with(|| vec![Tally::default(); self.all.len()]);
            of_level[planned.method].add(attempt);
            self.all[planned.method].add(attempt);
        }
    }

    pub fn all(&self) -> Group {
        Group { name: None, tallies: self.all.clone() }
    }

    pub fn by_level(&self) -> Vec<Group> {
        let group = |(level, tallies): (&Option<Level>, &Vec<Tally>)| Group {
            name: Some(level.map_or("no level", Level::name)),
            tallies: tallies.clone(),
        };
        self.by_level.iter().map(group).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn failed_runs_rank_after_all_others() {
        let successes = Vec::from_iter((1..=19).rev());
        let of = |runs| [50, 95].map(|percent| percentile(&successes, runs, percent));
        assert_eq!(of(19), [Some(10), Some(19)]);
        assert_eq!(of(20), [Some(10), Some(19)]);
        assert_eq!(of(21), [Some(11), None]);
        assert_eq!(of(38), [Some(19), None]);
        assert_eq!(of(39), [None, None]);
        assert_eq!(percentile::<u64>(&[], 0, 50), None);
    }
}
