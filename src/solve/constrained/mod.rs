//! The solver for boards with constraints.
//!
//! A position is one 16-bit mask of candidates for each cell, and is copied at every guess. The
//! [`Model`] says what narrows those masks: houses, cages, sums, pairs and tables, and the sums that
//! follow from houses and cages together. The search learns from its dead ends where to guess, and
//! restarts from time to time, because its first guesses were made before it had learnt anything.
//! A search that proves long checks once whether all its sums can hold together.

mod branching;
mod cage;
mod derived;
mod equations;
mod masks;
mod model;
mod path;
mod propagate;
mod sum;
#[cfg(test)]
mod tests;

use fearless_simd::{Level, Simd, dispatch};

use super::SearchStatus;
use crate::board::{Candidate, Cell, Digit, DigitSet, Grid, Rules};
use crate::stop::{Stop, Stopped};
use branching::{Guess, Weights};
use derived::SumChoice;
use masks::Masks;
use model::{Model, number};
use path::Turn;
use propagate::{Culprit, Propagation};

/// The number of nodes between two checks of the [`Stop`].
const NODES_PER_CHECK: u64 = 64;

/// The dead ends in each of the first runs. Many short runs try many parts of the board, and give
/// better weights than one long run, which stays in the part where it happened to begin.
const SHORT_RUN: u64 = 64;

/// The dead ends in all short runs together.
const ALL_SHORT_RUNS: u64 = 3000;

/// After the short runs, the search restarts each time its dead ends have grown by this factor.
const RESTART_FACTOR: u64 = 16;

pub struct ConstraintSolver {
    model: Model,
    propagation: Propagation,
    weights: Weights,
    /// The digits of each cell that are guessed first.
    preferred: Masks,
    is_backtracking: bool,
    path: Vec<Turn>,
    /// A copy of the masks from before each taken guess, one copy after the other.
    saved: Vec<u16>,
    /// The paths on which the search restarted.
    abandoned: Vec<Vec<Turn>>,
    dead_ends: u64,
    /// The number of dead ends at which to restart.
    restart_at: u64,
    nodes_until_check: u64,
}

impl ConstraintSolver {
    pub fn new(grid: &Grid) -> Self {
        Self::with_sums(grid, SumChoice::Short)
    }

    fn with_sums(grid: &Grid, sums: SumChoice) -> Self {
        let model = Model::new(grid.rules(), sums);
        let mut solver = Self {
            propagation: Propagation::new(&model),
            weights: Weights::new(&model),
            preferred: Masks::filled(0),
            is_backtracking: false,
            path: Vec::new(),
            saved: Vec::new(),
            abandoned: Vec::new(),
            dead_ends: 0,
            restart_at: SHORT_RUN,
            nodes_until_check: 0,
            model,
        };
        solver.load(grid);
        solver
    }

    /// Starts on another grid with the same rules.
    pub fn load(&mut self, grid: &Grid) {
        if self.dead_ends > 0 {
            self.weights = Weights::new(&self.model);
        }
        self.start();
        for given in grid.filled() {
            self.propagation.masks[number(given.cell)] &= 1 << given.digit.index();
        }
    }

    /// Starts on a grid much like the last, with only the `allowed` digits in each cell.
    pub fn load_within(&mut self, allowed: &[DigitSet]) {
        if self.dead_ends > 0 {
            self.weights.fade(&self.model);
        }
        self.start();
        for (mask, digits) in
            self.propagation.masks.first_mut(allowed.len()).iter_mut().zip(allowed)
        {
            *mask &= digits.bits() as u16;
        }
    }

    fn start(&mut self) {
        self.path.clear();
        self.saved.clear();
        self.abandoned.clear();
        self.preferred.first_mut(self.model.cell_count).fill(0);
        (self.is_backtracking, self.dead_ends, self.restart_at) = (false, 0, SHORT_RUN);
        self.propagation.start(&self.model);
    }

    /// Skips solutions that have `banned`. The search of the loaded grid must not have begun.
    pub fn ban(&mut self, banned: Candidate) {
        self.propagation.masks[number(banned.cell)] &= !(1 << banned.digit.index());
    }

    pub fn prefer(&mut self, digits: &[DigitSet]) {
        for (mask, digits) in self.preferred.first_mut(digits.len()).iter_mut().zip(digits) {
            *mask = digits.bits() as u16;
        }
    }

    /// Moves on to the next solution. Returns false if there is none.
    pub fn advance(&mut self, stop: &Stop) -> Result<bool, Stopped> {
        loop {
            if self.nodes_until_check == 0 {
                stop.check()?;
                self.nodes_until_check = NODES_PER_CHECK;
            }
            let mut budget = self.nodes_until_check;
            let status = self.advance_within(&mut budget);
            self.nodes_until_check = budget;
            if status != SearchStatus::OutOfBudget {
                return Ok(status == SearchStatus::Solution);
            }
        }
    }

    /// Searches for the next solution, taking one from `budget` for every node.
    pub fn advance_within(&mut self, budget: &mut u64) -> SearchStatus {
        dispatch!(Level::new(), simd => self.search(simd, budget))
    }

    /// A cell's digit in the solution just found.
    pub fn digit(&self, cell: Cell) -> Digit {
        Digit::from_index(self.propagation.masks[number(cell)].trailing_zeros() as usize)
    }

    #[inline(always)]
    fn search<S: Simd>(&mut self, simd: S, budget: &mut u64) -> SearchStatus {
        while *budget > 0 {
            *budget -= 1;
            if self.is_backtracking && !self.backtrack() {
                return SearchStatus::Exhausted;
            }
            self.is_backtracking = true;
            if let Err(culprit) = self.propagation.run(simd, &self.model, &self.abandoned) {
                self.record_dead_end(&culprit);
                continue;
            }
            let masks = &mut self.propagation.masks;
            let Some(guess) = self.weights.choose(simd, &self.model, masks, &self.preferred) else {
                return SearchStatus::Solution;
            };
            self.saved.extend_from_slice(masks.first(self.model.cell_count));
            self.path.push(Turn::Taken(guess));
            masks[guess.cell] = guess.digit;
            self.is_backtracking = false;
        }
        SearchStatus::OutOfBudget
    }

    /// The last guess that is still taken, and its place in the path.
    fn last_guess(&self) -> Option<(usize, Guess)> {
        self.path.iter().enumerate().rev().find_map(|(place, turn)| match *turn {
            Turn::Taken(guess) => Some((place, guess)),
            Turn::Closed(_) => None,
        })
    }

    fn record_dead_end(&mut self, culprit: &Culprit) {
        let Some((_, guess)) = self.last_guess() else { return };
        let before = &self.saved[self.saved.len() - self.model.cell_count..];
        self.weights.blame(&self.model, culprit, guess, before, &self.propagation.masks);
        self.dead_ends += 1;
    }

    /// Closes the branch of the last guess, and restarts if it is time. Returns false if no guess
    /// is left.
    fn backtrack(&mut self) -> bool {
        let Some((place, guess)) = self.last_guess() else { return false };
        self.path.truncate(place);
        self.path.push(Turn::Closed(guess));
        let restarts = self.dead_ends >= self.restart_at;
        let start = if restarts { 0 } else { self.saved.len() - self.model.cell_count };
        self.propagation.restore(&self.saved[start..][..self.model.cell_count]);
        self.saved.truncate(start);
        if restarts {
            let ends_short_runs =
                (ALL_SHORT_RUNS..ALL_SHORT_RUNS + SHORT_RUN).contains(&self.dead_ends);
            if ends_short_runs && !sums_can_hold(&self.model.rules, &self.propagation.masks) {
                self.path.clear();
                return false;
            }
            self.restart_at = match self.dead_ends {
                ..ALL_SHORT_RUNS => self.dead_ends + SHORT_RUN,
                _ => self.dead_ends * RESTART_FACTOR,
            };
            self.abandoned.push(std::mem::take(&mut self.path));
        } else {
            self.propagation.masks[guess.cell] &= !guess.digit;
        }
        true
    }
}

/// Whether the sums of the houses and of the constraints can hold together, as far as arithmetic
/// shows. A search would try every filling of the cells before it found a wrong total. The check
/// takes as long as solving several usual puzzles, so it is not made at the start.
#[inline(never)]
fn sums_can_hold(rules: &Rules, masks: &Masks) -> bool {
    let mut solver = ConstraintSolver::with_sums(&Grid::empty(rules.clone()), SumChoice::All);
    solver.propagation.masks = masks.clone();
    // The first node narrows the masks, and the second finds no guess to undo if that failed.
    solver.advance_within(&mut 2) != SearchStatus::Exhausted
        && equations::have_solution(rules, masks)
}
