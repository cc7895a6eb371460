//! Backtracking over demands, for any rules.
//!
//! Plain backtracking can spend minutes re-proving one contradiction under guesses that have
//! nothing to do with it. Two things prevent that: demands that fail often are branched on first,
//! and a search that has found nothing starts again from time to time with what it has learnt.
//!
//! Where that is not enough, a SAT solver says which open branch has the next solution, and the
//! search walks straight to it. The branches stay the search's own, so no solution comes twice,
//! and those that lie close together are still counted at the speed of backtracking.

use super::demands::{Demands, Layout, MET};
use super::matching::settle;
use super::sat::Sat;
use crate::board::{Candidate, Cell, Digit, Grid, Rules};
use crate::stop::{Stop, Stopped};

/// The nodes between two looks at the [`Stop`].
const NODES_PER_CHECK: u64 = 512;

/// The dead ends before the first restart. Each later run is twice as long, so the search ends.
const FIRST_RUN: u64 = 256;

/// The nodes without a solution after which the SAT solver is asked.
const PATIENCE: u64 = 4096;

/// Where a search with a budget came to rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Progress {
    Solution,
    Exhausted,
    /// The search can be resumed with a new budget.
    OutOfBudget,
}

#[derive(Clone, Copy)]
enum Phase {
    Descending,
    Retreating,
}

/// Finds the solutions of a grid one by one. It keeps its memory from one grid to the next.
pub struct GeneralSolver {
    rules: Rules,
    layout: Layout,
    demands: Demands,
    phase: Phase,
    guesses: Vec<Candidate>,
    /// Guesses whose branches are done with, each with the number of guesses that it was made under.
    closed: Vec<(usize, Candidate)>,
    /// The masks as they stood before each guess, end to end.
    saved: Vec<u32>,
    /// Per demand, one more than the dead ends that it caused.
    blame: Vec<u32>,
    dead_ends: u64,
    /// Never after a solution, which a restart would find again.
    restart_at: u64,
    nodes_until_check: u64,
    patience: u64,
    /// Made when it is first needed for a grid.
    sat: Option<Box<Sat>>,
}

impl GeneralSolver {
    /// A solver for grids with the rules of `grid`, loaded with it.
    pub fn new(grid: &Grid) -> Self {
        let layout = Layout::new(grid.rules());
        let mut solver = Self {
            rules: grid.rules().clone(),
            demands: Demands::new(&layout),
            phase: Phase::Retreating,
            guesses: Vec::new(),
            closed: Vec::new(),
            saved: Vec::new(),
            blame: vec![1; layout.len()],
            dead_ends: 0,
            restart_at: FIRST_RUN,
            nodes_until_check: 0,
            patience: PATIENCE,
            sat: None,
            layout,
        };
        solver.load(grid);
        solver
    }

    #[cfg(test)]
    pub fn with_patience(self, patience: u64) -> Self {
        Self { patience, ..self }
    }

    /// Starts on another grid with the same rules.
    pub fn load(&mut self, grid: &Grid) {
        debug_assert_eq!(grid.rules(), &self.rules);
        self.guesses.clear();
        self.closed.clear();
        self.saved.clear();
        self.sat = None;
        self.blame.fill(1);
        (self.dead_ends, self.restart_at) = (0, FIRST_RUN);
        let sound = self.demands.load(&self.layout, grid);
        self.phase = if sound { Phase::Descending } else { Phase::Retreating };
    }

    /// Like [`load`](Self::load), but passes over solutions that have `banned`, in an empty cell.
    pub fn load_without(&mut self, grid: &Grid, banned: Candidate) {
        debug_assert_eq!(grid.get(banned.cell), None);
        self.load(grid);
        if self.demands.masks[banned.cell.index()] >> banned.digit.index() & 1 == 1 {
            self.demands.eliminate(&self.layout, banned);
        }
    }

    /// Shows `each` the remaining solutions and counts them, up to `limit`.
    pub fn visit(
        &mut self,
        limit: u64,
        stop: &Stop,
        mut each: impl FnMut(&Self),
    ) -> Result<u64, Stopped> {
        let mut found = 0;
        while found < limit && self.advance(stop)? {
            each(self);
            found += 1;
        }
        Ok(found)
    }

    /// Moves on to the next solution. False if there is no more.
    pub fn advance(&mut self, stop: &Stop) -> Result<bool, Stopped> {
        let mut patience = self.patience;
        while patience > 0 {
            if self.nodes_until_check == 0 {
                stop.check()?;
                self.nodes_until_check = NODES_PER_CHECK;
            }
            let granted = self.nodes_until_check.min(patience);
            let mut budget = granted;
            let progress = self.advance_within(&mut budget);
            self.nodes_until_check -= granted - budget;
            patience -= granted - budget;
            if progress != Progress::OutOfBudget {
                return Ok(progress == Progress::Solution);
            }
        }
        self.advance_by_sat(stop)
    }

    /// Backtracks towards the next solution, taking one from `budget` for every node.
    pub fn advance_within(&mut self, budget: &mut u64) -> Progress {
        while *budget > 0 {
            *budget -= 1;
            if matches!(self.phase, Phase::Retreating) && !self.retreat() {
                return Progress::Exhausted;
            }
            if let Err(demand) = self.demands.propagate(&self.layout) {
                self.blame[demand] = self.blame[demand].saturating_add(1);
                self.dead_ends += 1;
                self.phase = Phase::Retreating;
            } else if let Some(demand) = self.choose() {
                self.guess(self.layout.candidate(demand, self.demands.masks[demand]));
            } else {
                self.restart_at = u64::MAX;
                self.phase = Phase::Retreating;
                return Progress::Solution;
            }
        }
        Progress::OutOfBudget
    }

    /// A cell's digit in the solution just found.
    #[inline]
    pub fn digit(&self, cell: Cell) -> Digit {
        Digit::from_index(self.demands.masks[cell.index()].trailing_zeros() as usize)
    }

    /// The solution just found.
    pub fn solution(&self) -> Grid {
        let mut grid = Grid::empty(self.rules.clone());
        self.rules.cells().for_each(|cell| grid.set(cell, Some(self.digit(cell))));
        grid
    }

    /// Has the SAT solver judge the open branches, innermost first, until one has a solution.
    fn advance_by_sat(&mut self, stop: &Stop) -> Result<bool, Stopped> {
        // Guesses that have led nowhere would only tie its hands.
        if self.restart_at != u64::MAX && !self.guesses.is_empty() {
            self.restart();
        }
        while matches!(self.phase, Phase::Descending) || self.retreat() {
            if settle(&mut self.demands, &self.layout) {
                let root = self.saved.get(..self.layout.len()).unwrap_or(&self.demands.masks);
                let encode = || Box::new(Sat::new(&self.layout, root));
                let sat = self.sat.get_or_insert_with(encode);
                for (depth, guess) in self.closed.drain(..) {
                    sat.forbid(self.guesses[..depth].iter().copied().chain([guess]));
                }
                if sat.solve(&self.guesses, stop)? {
                    self.follow_sat();
                    return Ok(true);
                }
            }
            self.phase = Phase::Retreating;
        }
        Ok(false)
    }

    /// Guesses its way to the SAT solver's solution, which leaves the branches beside it open.
    fn follow_sat(&mut self) {
        while let Some(demand) = self.choose() {
            let guess = self
                .layout
                .candidates(demand, self.demands.masks[demand])
                .find(|&option| self.sat.as_ref().is_some_and(|sat| sat.holds(option)));
            self.guess(guess.expect("a solution meets every demand"));
            self.demands.propagate(&self.layout).expect("a solution leads to no dead end");
        }
        self.restart_at = u64::MAX;
        self.phase = Phase::Retreating;
    }

    #[inline]
    fn guess(&mut self, guess: Candidate) {
        self.saved.extend_from_slice(&self.demands.masks);
        self.guesses.push(guess);
        self.demands.place(&self.layout, guess);
    }

    /// Rules out the last guess, or takes back all of them to restart. False if there is none.
    fn retreat(&mut self) -> bool {
        let Some(guess) = self.guesses.pop() else { return false };
        if self.dead_ends >= self.restart_at && !self.guesses.is_empty() {
            self.restart_at = 2 * self.dead_ends;
            self.restart();
        } else {
            self.restore();
            self.demands.eliminate(&self.layout, guess);
            self.closed.push((self.guesses.len(), guess));
        }
        true
    }

    fn restart(&mut self) {
        self.guesses.clear();
        self.restore();
    }

    /// Returns to the position that the remaining guesses led to.
    fn restore(&mut self) {
        let start = self.guesses.len() * self.layout.len();
        self.demands.restore(&self.saved[start..][..self.layout.len()]);
        self.saved.truncate(start);
        while self.closed.pop_if(|&mut (depth, _)| depth > self.guesses.len()).is_some() {}
        self.phase = Phase::Descending;
    }

    /// The open demand with the fewest options for its blame; `None` when solved.
    fn choose(&self) -> Option<usize> {
        let masks = &self.demands.masks;
        if masks[..self.rules.cell_count()].iter().fold(MET, |all, mask| all & mask) == MET {
            return None;
        }
        let (mut best, mut best_options, mut best_blame) = (0, 1, 0);
        for (demand, (&mask, &blame)) in masks.iter().zip(&self.blame).enumerate() {
            let blame = if mask < MET { u64::from(blame) } else { 0 };
            // An open demand has two options at least, so most are passed over without counting.
            if blame * best_options > 2 * best_blame {
                let options = u64::from(mask.count_ones());
                if blame * best_options > options * best_blame {
                    (best, best_options, best_blame) = (demand, options, blame);
                }
            }
        }
        Some(best)
    }
}
