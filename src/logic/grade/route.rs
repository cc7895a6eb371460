//! The easiest way through a puzzle: singles while they last, then the easiest elimination.

use super::measure::eliminations_up_to;
use crate::board::{Candidate, DigitSet, Grid};
use crate::logic::search::first_step;
use crate::logic::singles::each_single;
use crate::logic::{Position, Technique};
use crate::{Stop, Stopped};

/// An elimination, made where no single was left.
pub struct Stall {
    pub technique: Technique,
    pub eliminated: Vec<Candidate>,
    /// The empty cells at the time.
    pub empty: usize,
}

/// The eliminations that a puzzle takes, in order.
///
/// Singles run out in the same position in whatever order they are played, so every playout can
/// reuse the stalls of one route.
pub struct Route {
    pub stalls: Vec<Stall>,
    /// The hardest kind of single that had to be played, easier kinds going first.
    pub hardest_single: Technique,
    pub end: Position,
}

impl Route {
    /// Goes as far as the techniques up to `hardest` lead.
    pub fn new(givens: &Grid, hardest: Technique, stop: &Stop) -> Result<Self, Stopped> {
        let end = Position::new(givens.clone());
        let mut route = Self { stalls: Vec::new(), hardest_single: Technique::FullHouse, end };
        loop {
            stop.check()?;
            route.play_singles(hardest);
            if route.end.grid().is_full() || route.end.is_dead_end() {
                return Ok(route);
            }
            let Some(step) = first_step(&route.end, eliminations_up_to(hardest), stop)? else {
                return Ok(route);
            };
            route.end.apply(&step);
            route.stall(step.technique(), step.eliminations().to_vec());
        }
    }

    fn stall(&mut self, technique: Technique, eliminated: Vec<Candidate>) {
        let empty = self.end.grid().empty_cells().count();
        self.stalls.push(Stall { technique, eliminated, empty });
    }

    fn play_singles(&mut self, hardest: Technique) {
        let mut singles = Vec::new();
        loop {
            each_single(&self.end, |single| singles.push(single));
            let easiest = singles.iter().map(|single| single.technique()).min();
            let Some(easiest) = easiest.filter(|&easiest| easiest <= hardest) else {
                return;
            };
            self.hardest_single = self.hardest_single.max(easiest);
            for single in singles.drain(..) {
                let Candidate { cell, digit } = single.placement;
                if single.technique() <= self.hardest_single && self.end.has(single.placement) {
                    // A playout knows only the singles of houses, so it needs these as stalls.
                    if single.technique() == Technique::LastCell {
                        let others = self.end.candidates(cell) - DigitSet::only(digit);
                        let eliminated = others.iter().map(|it| Candidate::new(cell, it));
                        self.stall(Technique::LastCell, eliminated.collect());
                    }
                    self.end.place(single.placement);
                }
            }
        }
    }

    pub fn is_finished(&self) -> bool {
        self.end.grid().is_solved()
    }

    pub fn hardest(&self) -> Technique {
        self.stalls.iter().map(|stall| stall.technique).fold(self.hardest_single, Ord::max)
    }
}
