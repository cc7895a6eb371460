//! The solver for any rules, which hands each board to the search that suits it.

use super::constrained::ConstraintSolver;
use super::search::HouseSolver;
use crate::board::{Candidate, Cell, Digit, DigitSet, Grid, Rules};
use crate::stop::{Stop, Stopped};

/// Why a search with a budget returned.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SearchStatus {
    Solution,
    Exhausted,
    /// The search can be resumed with a new budget.
    OutOfBudget,
}

enum Search {
    Houses(Box<HouseSolver>),
    Constraints(Box<ConstraintSolver>),
}

/// Finds the solutions of a grid one by one. It keeps its memory from one grid to the next.
///
/// Under constraints, the order of the solutions and the number of nodes are the same on every
/// machine, but they change whenever the search is tuned.
pub struct GeneralSolver {
    rules: Rules,
    search: Search,
}

impl GeneralSolver {
    /// A solver for grids with the rules of `grid`, loaded with it.
    pub fn new(grid: &Grid) -> Self {
        let search = if grid.rules().has_constraints() {
            Search::Constraints(Box::new(ConstraintSolver::new(grid)))
        } else {
            Search::Houses(Box::new(HouseSolver::new(grid)))
        };
        Self { rules: grid.rules().clone(), search }
    }

    #[cfg(test)]
    pub fn with_nodes_before_sat(mut self, nodes_before_sat: u64) -> Self {
        if let Search::Houses(solver) = &mut self.search {
            solver.set_nodes_before_sat(nodes_before_sat);
        }
        self
    }

    /// Starts on another grid with the same rules.
    pub fn load(&mut self, grid: &Grid) {
        debug_assert_eq!(grid.rules(), &self.rules);
        match &mut self.search {
            Search::Houses(solver) => solver.load(grid),
            Search::Constraints(solver) => solver.load(grid),
        }
    }

    /// Like [`load`](Self::load), but skips solutions that have `banned`, whose cell must be empty.
    pub fn load_without(&mut self, grid: &Grid, banned: Candidate) {
        debug_assert_eq!(grid.get(banned.cell), None);
        self.load(grid);
        self.ban(banned);
    }

    /// Starts on the same grid again, with only the `allowed` digits in each cell, which is its
    /// given if it has one. Under constraints, earlier dead ends still say where to guess.
    pub fn load_within(&mut self, grid: &Grid, allowed: &[DigitSet]) {
        match &mut self.search {
            Search::Houses(solver) => {
                solver.load(grid);
                for cell in grid.empty_cells() {
                    let banned = self.rules.digits() - allowed[cell.index()];
                    banned.iter().for_each(|digit| solver.ban(Candidate::new(cell, digit)));
                }
            }
            Search::Constraints(solver) => solver.load_within(allowed),
        }
    }

    /// Skips solutions that have `banned`, whose cell is empty. The search must not have begun.
    pub fn ban(&mut self, banned: Candidate) {
        match &mut self.search {
            Search::Houses(solver) => solver.ban(banned),
            Search::Constraints(solver) => solver.ban(banned),
        }
    }

    /// Guesses these digits of each cell first, until the next grid is loaded.
    pub fn prefer(&mut self, digits: &[DigitSet]) {
        match &mut self.search {
            Search::Houses(solver) => solver.prefer(digits),
            Search::Constraints(solver) => solver.prefer(digits),
        }
    }

    /// Calls `each` at every remaining solution and counts them, up to `limit`.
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

    /// Moves on to the next solution. Returns false if there is none.
    pub fn advance(&mut self, stop: &Stop) -> Result<bool, Stopped> {
        match &mut self.search {
            Search::Houses(solver) => solver.advance(stop),
            Search::Constraints(solver) => solver.advance(stop),
        }
    }

    /// Like [`advance`](Self::advance), but gives up when it has asked `stop` so many times.
    pub fn advance_for(&mut self, checks: u64, stop: &Stop) -> Result<SearchStatus, Stopped> {
        match self.advance(&stop.or_after(checks)) {
            Ok(true) => Ok(SearchStatus::Solution),
            Ok(false) => Ok(SearchStatus::Exhausted),
            Err(Stopped) => stop.check().map(|()| SearchStatus::OutOfBudget),
        }
    }

    /// Searches for the next solution, taking one from `budget` for every node.
    pub fn advance_within(&mut self, budget: &mut u64) -> SearchStatus {
        match &mut self.search {
            Search::Houses(solver) => solver.advance_within(budget),
            Search::Constraints(solver) => solver.advance_within(budget),
        }
    }

    /// A cell's digit in the solution just found.
    #[inline]
    pub fn digit(&self, cell: Cell) -> Digit {
        match &self.search {
            Search::Houses(solver) => solver.digit(cell),
            Search::Constraints(solver) => solver.digit(cell),
        }
    }

    /// The solution just found.
    pub fn solution(&self) -> Grid {
        let mut grid = Grid::empty(self.rules.clone());
        self.rules.cells().for_each(|cell| grid.set(cell, Some(self.digit(cell))));
        grid
    }
}
