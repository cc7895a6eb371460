//! The solver for boards with constraints.
//!
//! A position is one 16-bit mask of candidates for each cell, and is copied at every guess. The
//! [`Model`] says what narrows those masks: houses, cages, sums, pairs and tables, and the sums that
//! follow from houses and cages together. The search guesses in the cells that took part in the
//! most dead ends of late, for their number of candidates.

mod cage;
mod derived;
mod masks;
mod model;
mod propagate;
mod sum;

use fearless_simd::{Level, Simd, dispatch};

use super::SearchStatus;
use crate::board::{Candidate, Cell, Digit, Grid};
use crate::stop::{Stop, Stopped};
use masks::Masks;
use model::Model;
use propagate::Propagation;

/// The number of nodes between two checks of the [`Stop`].
const NODES_PER_CHECK: u64 = 64;

/// The dead ends before the first restart. Each later run is longer, so the search ends.
const FIRST_RESTART: u64 = 256;

#[derive(Clone, Copy)]
struct Guess {
    cell: u8,
    /// The candidates that the guess keeps.
    digits: u16,
}

pub struct ConstraintSolver {
    model: Model,
    propagation: Propagation,
    is_backtracking: bool,
    guesses: Vec<Guess>,
    /// A copy of the masks from before each guess, one copy after the other.
    saved: Vec<u16>,
    /// For each cell, how much it took part in dead ends.
    weights: Vec<f32>,
    /// What the next dead end adds to a weight. It grows, so that old dead ends count less.
    increment: f32,
    dead_ends: u64,
    /// The number of dead ends at which to restart. It is `u64::MAX` once a solution has been
    /// found, because a restart would find that solution again.
    restart_at: u64,
    nodes_until_check: u64,
}

impl ConstraintSolver {
    pub fn new(grid: &Grid) -> Self {
        let model = Model::new(grid.rules());
        let mut solver = Self {
            propagation: Propagation::new(&model),
            is_backtracking: false,
            guesses: Vec::new(),
            saved: Vec::new(),
            weights: Vec::new(),
            increment: 1.0,
            dead_ends: 0,
            restart_at: FIRST_RESTART,
            nodes_until_check: 0,
            model,
        };
        solver.load(grid);
        solver
    }

    /// Starts on another grid with the same rules.
    pub fn load(&mut self, grid: &Grid) {
        self.guesses.clear();
        self.saved.clear();
        self.weights = self.model.first_weights();
        (self.is_backtracking, self.increment) = (false, 1.0);
        (self.dead_ends, self.restart_at) = (0, FIRST_RESTART);
        self.propagation.start(&self.model);
        for given in grid.filled() {
            self.propagation.masks[given.cell.index() as u8] &= 1 << given.digit.index();
        }
    }

    /// Skips solutions that have `banned`. The search of the loaded grid must not have begun.
    pub fn ban(&mut self, banned: Candidate) {
        self.propagation.masks[banned.cell.index() as u8] &= !(1 << banned.digit.index());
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
        Digit::from_index(self.propagation.masks[cell.index() as u8].trailing_zeros() as usize)
    }

    #[inline(always)]
    fn search<S: Simd>(&mut self, simd: S, budget: &mut u64) -> SearchStatus {
        while *budget > 0 {
            *budget -= 1;
            if self.is_backtracking && !self.backtrack() {
                return SearchStatus::Exhausted;
            }
            if let Err(culprit) = self.propagation.run(simd, &self.model) {
                self.record_dead_end(culprit);
                self.is_backtracking = true;
            } else if let Some(guess) = self.choose() {
                self.saved.extend_from_slice(self.propagation.masks.first(self.model.cell_count));
                self.guesses.push(guess);
                self.propagation.masks[guess.cell] = guess.digits;
            } else {
                self.restart_at = u64::MAX;
                self.is_backtracking = true;
                return SearchStatus::Solution;
            }
        }
        SearchStatus::OutOfBudget
    }

    fn record_dead_end(&mut self, culprit: propagate::Culprit) {
        self.dead_ends += 1;
        let cells = culprit.cells(&self.model);
        let share = 1.0 * self.increment / cells.len() as f32;
        for &cell in cells {
            self.weights[usize::from(cell)] += share;
        }
        if let Some(guess) = self.guesses.last() {
            self.weights[usize::from(guess.cell)] += 1.0 * self.increment;
        }
        self.increment *= 1.0 + 0.001;
        if self.increment > 1e12 {
            self.weights.iter_mut().for_each(|weight| *weight = (*weight * 1e-12).max(1e-12));
            self.increment *= 1e-12;
        }
    }

    /// Rules out the last guess, or undoes all guesses to restart. Returns false if there is none.
    fn backtrack(&mut self) -> bool {
        let Some(guess) = self.guesses.pop() else { return false };
        let restarts = self.dead_ends >= self.restart_at && !self.guesses.is_empty();
        if restarts {
            self.restart_at = 4 * self.dead_ends;
            self.guesses.clear();
        }
        let start = self.guesses.len() * self.model.cell_count;
        self.propagation.restore(&self.saved[start..][..self.model.cell_count]);
        self.saved.truncate(start);
        if !restarts {
            self.propagation.masks[guess.cell] &= !guess.digits;
        }
        self.is_backtracking = false;
        true
    }

    /// A guess in the open cell with the most weight for its candidates, or `None` when solved.
    #[inline(always)]
    fn choose(&self) -> Option<Guess> {
        let masks: &Masks = &self.propagation.masks;
        // Positive floats order as their bits do, so the lowest byte can carry the cell.
        let mut best = 0;
        for (cell, (&mask, &weight)) in
            masks.first(self.model.cell_count).iter().zip(&self.weights).enumerate()
        {
            let score = (weight / (mask.count_ones() as f32)).to_bits() & !0xff | cell as u32;
            best = best.max(if masks::is_settled(mask) { 0 } else { score });
        }
        let (cell, mask) = (best as u8, masks[best as u8]);
        let mut rest = mask;
        for _ in 0..1 {
            rest &= rest.wrapping_sub(1);
        }
        (best != 0).then_some(Guess { cell, digits: mask ^ rest })
    }
}
