//! The solver for boards that have houses alone: backtracking over requirements.
//!
//! Plain backtracking can spend minutes re-proving one contradiction under guesses that have
//! nothing to do with it. Two things prevent that: requirements that fail often are branched on
//! first, and a search that has found nothing restarts from time to time, keeping their weights.
//!
//! Where that is not enough, a SAT solver says which open branch has the next solution, and the
//! search walks straight to it. The branches stay the search's own, so no solution comes twice,
//! and those that lie close together are still counted at the speed of backtracking.

use super::SearchStatus;
use super::matching::propagate_with_matchings;
use super::requirements::{MET, RequirementLayout, RequirementMasks};
use super::sat::Sat;
use crate::board::{Candidate, Cell, Digit, DigitSet, Grid};
use crate::stop::{Stop, Stopped};

/// The number of nodes between two checks of the [`Stop`].
const NODES_PER_CHECK: u64 = 512;

/// The dead ends before the first restart. Each later run is twice as long, so the search ends.
const FIRST_RESTART: u64 = 256;

/// The nodes without a solution after which the SAT solver is asked.
const NODES_BEFORE_SAT: u64 = 1024;

#[derive(Clone, Copy)]
enum SearchPhase {
    Descending,
    Backtracking,
}

/// Finds the solutions of a grid one by one. It keeps its memory from one grid to the next.
pub struct HouseSolver {
    cell_count: usize,
    layout: RequirementLayout,
    requirements: RequirementMasks,
    phase: SearchPhase,
    guesses: Vec<Candidate>,
    /// Guesses whose branches are fully searched, each with the number of guesses above it.
    closed: Vec<(usize, Candidate)>,
    /// A copy of all masks from before each guess, one copy after the other.
    saved: Vec<u32>,
    /// For each requirement, one more than the number of dead ends that it caused.
    weights: Vec<u32>,
    /// The digits of each cell that are guessed first. It is empty if there are none.
    preferred: Vec<DigitSet>,
    dead_ends: u64,
    /// The number of dead ends at which to restart. It is `u64::MAX` once a solution has been
    /// found, because a restart would find that solution again.
    restart_at: u64,
    nodes_until_check: u64,
    nodes_before_sat: u64,
    /// The SAT solver is set up only when a grid first needs it.
    sat: Option<Box<Sat>>,
}

impl HouseSolver {
    /// A solver for grids with the rules of `grid`, loaded with it.
    pub fn new(grid: &Grid) -> Self {
        let layout = RequirementLayout::new(grid.rules());
        let mut solver = Self {
            cell_count: grid.rules().cell_count(),
            requirements: RequirementMasks::new(&layout),
            phase: SearchPhase::Backtracking,
            guesses: Vec::new(),
            closed: Vec::new(),
            saved: Vec::new(),
            weights: vec![1; layout.len()],
            preferred: Vec::new(),
            dead_ends: 0,
            restart_at: FIRST_RESTART,
            nodes_until_check: 0,
            nodes_before_sat: NODES_BEFORE_SAT,
            sat: None,
            layout,
        };
        solver.load(grid);
        solver
    }

    #[cfg(test)]
    pub fn set_nodes_before_sat(&mut self, nodes_before_sat: u64) {
        self.nodes_before_sat = nodes_before_sat;
    }

    /// Starts on another grid with the same rules.
    pub fn load(&mut self, grid: &Grid) {
        self.guesses.clear();
        self.closed.clear();
        self.saved.clear();
        self.preferred.clear();
        self.sat = None;
        self.weights.fill(1);
        (self.dead_ends, self.restart_at) = (0, FIRST_RESTART);
        let is_clash_free = self.requirements.load(&self.layout, grid);
        self.phase =
            if is_clash_free { SearchPhase::Descending } else { SearchPhase::Backtracking };
    }

    /// Skips solutions that have `banned`, whose cell is empty in the grid just loaded.
    pub fn ban(&mut self, banned: Candidate) {
        if self.requirements.masks[banned.cell.index()] >> banned.digit.index() & 1 == 1 {
            self.requirements.eliminate(&self.layout, banned);
        }
    }

    pub fn prefer(&mut self, digits: &[DigitSet]) {
        digits.clone_into(&mut self.preferred);
    }

    /// Moves on to the next solution. Returns false if there is none.
    pub fn advance(&mut self, stop: &Stop) -> Result<bool, Stopped> {
        let mut nodes_left = self.nodes_before_sat;
        while nodes_left > 0 {
            if self.nodes_until_check == 0 {
                stop.check()?;
                self.nodes_until_check = NODES_PER_CHECK;
            }
            let granted = self.nodes_until_check.min(nodes_left);
            let mut budget = granted;
            let status = self.advance_within(&mut budget);
            self.nodes_until_check -= granted - budget;
            nodes_left -= granted - budget;
            if status != SearchStatus::OutOfBudget {
                return Ok(status == SearchStatus::Solution);
            }
        }
        self.advance_by_sat(stop)
    }

    /// Backtracks towards the next solution, taking one from `budget` for every node.
    pub fn advance_within(&mut self, budget: &mut u64) -> SearchStatus {
        while *budget > 0 {
            *budget -= 1;
            if matches!(self.phase, SearchPhase::Backtracking) && !self.backtrack() {
                return SearchStatus::Exhausted;
            }
            if let Err(requirement) = self.requirements.propagate(&self.layout) {
                self.weights[requirement] = self.weights[requirement].saturating_add(1);
                self.dead_ends += 1;
                self.phase = SearchPhase::Backtracking;
            } else if let Some(requirement) = self.choose() {
                self.guess(self.first_option(requirement));
            } else {
                self.restart_at = u64::MAX;
                self.phase = SearchPhase::Backtracking;
                return SearchStatus::Solution;
            }
        }
        SearchStatus::OutOfBudget
    }

    /// A cell's digit in the solution just found.
    #[inline]
    pub fn digit(&self, cell: Cell) -> Digit {
        Digit::from_index(self.requirements.masks[cell.index()].trailing_zeros() as usize)
    }

    /// Has the SAT solver judge the open branches, innermost first, until one has a solution.
    fn advance_by_sat(&mut self, stop: &Stop) -> Result<bool, Stopped> {
        // Before the first solution, the guesses so far would only restrict the SAT solver.
        if self.restart_at != u64::MAX && !self.guesses.is_empty() {
            self.restart();
        }
        while matches!(self.phase, SearchPhase::Descending) || self.backtrack() {
            if propagate_with_matchings(&mut self.requirements, &self.layout) {
                let root = self.saved.get(..self.layout.len()).unwrap_or(&self.requirements.masks);
                let encode = || Box::new(Sat::new(&self.layout, root));
                let sat = self.sat.get_or_insert_with(encode);
                for (depth, guess) in self.closed.drain(..) {
                    sat.forbid(self.guesses[..depth].iter().copied().chain([guess]));
                }
                if sat.solve(&self.guesses, stop)? {
                    let solution = sat.solution();
                    self.walk_to(&solution);
                    return Ok(true);
                }
            }
            self.phase = SearchPhase::Backtracking;
        }
        Ok(false)
    }

    /// Guesses the open candidates of a solution in turn. Their other branches stay open. The SAT
    /// solver's own guesses come first, since it has learnt most about their branches.
    fn walk_to(&mut self, solution: &[Candidate]) {
        for &candidate in solution {
            if self.requirements.masks[candidate.cell.index()] < MET {
                self.guess(candidate);
                self.requirements.propagate(&self.layout).expect("a solution leads to no dead end");
            }
        }
        self.restart_at = u64::MAX;
        self.phase = SearchPhase::Backtracking;
    }

    #[inline]
    fn first_option(&self, requirement: usize) -> Candidate {
        let options = self.requirements.masks[requirement];
        let is_preferred = |it: &Candidate| self.preferred[it.cell.index()].contains(it.digit);
        let among = if self.preferred.is_empty() { 0 } else { options };
        let preferred = self.layout.candidates(requirement, among).find(is_preferred);
        preferred.unwrap_or_else(|| self.layout.candidate(requirement, options))
    }

    #[inline]
    fn guess(&mut self, guess: Candidate) {
        self.saved.extend_from_slice(&self.requirements.masks);
        self.guesses.push(guess);
        self.requirements.place(&self.layout, guess);
    }

    /// Eliminates the last guess, or undoes all guesses to restart. Returns false if there is none.
    fn backtrack(&mut self) -> bool {
        let Some(guess) = self.guesses.pop() else { return false };
        if self.dead_ends >= self.restart_at && !self.guesses.is_empty() {
            self.restart_at = 2 * self.dead_ends;
            self.restart();
        } else {
            self.restore();
            self.requirements.eliminate(&self.layout, guess);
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
        self.requirements.restore(&self.saved[start..][..self.layout.len()]);
        self.saved.truncate(start);
        while self.closed.pop_if(|&mut (depth, _)| depth > self.guesses.len()).is_some() {}
        self.phase = SearchPhase::Descending;
    }

    /// The open requirement with the lowest ratio of options to weight, or `None` when solved.
    fn choose(&self) -> Option<usize> {
        let masks = &self.requirements.masks;
        if masks[..self.cell_count].iter().fold(MET, |all, mask| all & mask) == MET {
            return None;
        }
        let (mut best, mut best_options, mut best_weight) = (0, 1, 0);
        for (requirement, (&mask, &weight)) in masks.iter().zip(&self.weights).enumerate() {
            let weight = if mask < MET { u64::from(weight) } else { 0 };
            // An open requirement has at least two options, so most can be skipped without
            // counting.
            if weight * best_options > 2 * best_weight {
                let options = u64::from(mask.count_ones());
                if weight * best_options > options * best_weight {
                    (best, best_options, best_weight) = (requirement, options, weight);
                }
            }
        }
        Some(best)
    }
}
