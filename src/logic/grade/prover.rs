//! Proves by logic alone that cells from which the generator took a given still have only one
//! possible digit.
//!
//! It has no search for singles of its own, but reads them from the grader's [`SinglesTracker`].

use super::measure::eliminations_up_to;
use super::tracker::SinglesTracker;
use crate::board::{Candidate, Cell, Grid, Rules};
use crate::logic::base::{Position, Property, Step, Technique};
use crate::logic::search::first_step;
use crate::{Stop, Stopped};

/// Deduces with the techniques up to a ceiling, except those that assume a single solution.
pub struct Prover<'a> {
    rules: &'a Rules,
    ceiling: Technique,
}

impl<'a> Prover<'a> {
    pub fn new(rules: &'a Rules, ceiling: Technique) -> Self {
        Self { rules, ceiling }
    }

    /// Whether a digit follows for each of `cells`. `givens` must have a solution.
    pub fn fills(&self, givens: &Grid, cells: &[Cell], stop: &Stop) -> Result<bool, Stopped> {
        let mut position = Position::new(givens.clone());
        let mut tracker = SinglesTracker::new(self.rules, &position);
        while cells.iter().any(|&cell| position.grid().get(cell).is_none()) {
            if let Some(single) = self.single(&tracker) {
                tracker.place(single);
                position.place(single);
            } else if let Some(step) = self.elimination(&position, stop)? {
                step.eliminations().iter().for_each(|&candidate| tracker.eliminate(candidate));
                position.apply(&step);
            } else {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn single(&self, tracker: &SinglesTracker) -> Option<Candidate> {
        let naked = tracker.naked.last().filter(|_| self.ceiling >= Technique::NakedSingle);
        naked.copied().or_else(|| {
            let (house, digit) = tracker.hidden().find(|(house, _)| {
                self.ceiling >= Technique::HiddenSingle || tracker.open[house.index()] == 1
            })?;
            Some(tracker.place_of(house, digit))
        })
    }

    fn elimination(&self, position: &Position, stop: &Stop) -> Result<Option<Step>, Stopped> {
        let allowed =
            eliminations_up_to(position.rules(), self.ceiling).filter(|&it| Self::trusts(it));
        first_step(position, allowed, stop)
    }

    /// Whether `technique` holds on a grid with several solutions too.
    pub fn trusts(technique: Technique) -> bool {
        !technique.is(Property::AssumesOneSolution)
    }
}
