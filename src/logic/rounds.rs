//! The easiest eliminations, round after round, and the bound on their work under constraints.

use super::base::{Findings, Level, Position, Property, Step, Technique, Want};
use super::search::run_search;
use crate::Stopped;

/// The work that may go into finding one digit under constraints.
const MOST_WORK: usize = 14_000_000;

/// What a search that does not count its work is charged for each candidate of the position.
const QUICK_WORK: usize = 3;
const SLOW_WORK: usize = 200;

/// The work that has gone into a solve. Only boards with constraints count it.
#[derive(Default)]
pub struct Work {
    for_next_digit: usize,
    /// All other work, which the bound does not count.
    other: usize,
}

impl Work {
    pub fn is_spent(&self) -> bool {
        self.for_next_digit > MOST_WORK
    }

    pub fn total(&self) -> usize {
        self.for_next_digit + self.other
    }

    /// Starts the bound anew, since a digit was found.
    pub fn next_digit(&mut self) {
        self.other += std::mem::take(&mut self.for_next_digit);
    }

    /// Adds the narrowing of one clue whose cells have so many candidates.
    pub fn add_narrowing(&mut self, candidates: usize) {
        self.other += QUICK_WORK * candidates;
    }

    /// What `technique` finds. Where a search is slow under constraints, that is all its shortest
    /// steps, and elsewhere as many as `found` wants.
    pub fn round(
        &mut self,
        position: &Position,
        technique: Technique,
        mut found: Findings,
    ) -> Result<Vec<Step>, Stopped> {
        let rules = position.rules();
        if rules.has_constraints() && technique.level() >= Level::Master {
            found.want = Want::Shortest;
        }
        let found = run_search(position, technique, found)?;
        self.count(position, technique, found.work);
        Ok(found.steps)
    }

    /// Adds one search, which has counted `work` itself.
    fn count(&mut self, position: &Position, technique: Technique, work: usize) {
        let rules = position.rules();
        if rules.has_constraints() {
            let candidates: usize = rules.cells().map(|cell| position.candidates(cell).len()).sum();
            let is_slow = technique.is(Property::Slow) && work == 0;
            // A board of several grids is as many puzzles, each of which deserves the whole bound.
            self.for_next_digit += (work
                + candidates * if is_slow { SLOW_WORK } else { QUICK_WORK })
                / rules.grids().len();
        }
    }
}
