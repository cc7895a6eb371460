//! A few clues that cannot all hold.
//!
//! Clues are left out for as long as the rest still have no solution. A grid can have many such
//! sets, so the plainest proofs come first: they lead to a set that a person can check, and that is
//! quick to search.

use super::Clue;
use crate::board::Grid;
use crate::solve::{GeneralSolver, SearchStatus, contradiction};
use crate::stop::{Stop, Stopped};

/// The factor by which the searches grow from one round to the next.
const GROWTH: u64 = 4;

/// Clues that have no solution together, but have one if any of them is ignored. So one of them must
/// go, though other clues may conflict too. They come in the order of [`Clue::all`].
///
/// There are none if the grid has a solution, or if its regions cannot be filled at all.
pub fn conflicting_clues(grid: &Grid, stop: &Stop) -> Result<Vec<Clue>, Stopped> {
    let mut conflict = Conflict { grid, needed: Vec::new(), undecided: Clue::all(grid).collect() };
    let plain_faults: [fn(&Grid) -> bool; 2] =
        [|grid| grid.clash().is_some(), |grid| contradiction(grid).is_some()];
    if let Some(has_fault) = plain_faults.into_iter().find(|has_fault| has_fault(grid)) {
        let judge = |rest: &Grid| match has_fault(rest) {
            true => Ok(SearchStatus::Exhausted),
            false => Ok(SearchStatus::OutOfBudget),
        };
        conflict.shrink(LeavingOut::HalvesFirst, stop, &judge)?;
    } else if GeneralSolver::new(grid).advance(stop)? {
        return Ok(Vec::new());
    }
    let mut checks = 1;
    while !conflict.undecided.is_empty() {
        let judge = |rest: &Grid| GeneralSolver::new(rest).advance_for(checks, stop);
        let leaving_out = if checks == 1 { LeavingOut::HalvesFirst } else { LeavingOut::OneByOne };
        conflict.shrink(leaving_out, stop, &judge)?;
        checks = checks.saturating_mul(GROWTH);
    }
    crate::sort::ascending(&mut conflict.needed);
    Ok(conflict.needed)
}

/// How many clues are left out at a time.
enum LeavingOut {
    HalvesFirst,
    OneByOne,
}

/// Clues that together have no solution.
struct Conflict<'a> {
    grid: &'a Grid,
    /// Without any one of these, the rest have a solution.
    needed: Vec<Clue>,
    undecided: Vec<Clue>,
}

impl Conflict<'_> {
    /// Leaves out each clue without which `judge` still finds no solution.
    fn shrink(
        &mut self,
        leaving_out: LeavingOut,
        stop: &Stop,
        judge: &dyn Fn(&Grid) -> Result<SearchStatus, Stopped>,
    ) -> Result<(), Stopped> {
        let mut length = match leaving_out {
            LeavingOut::HalvesFirst => self.undecided.len().div_ceil(2).max(1),
            LeavingOut::OneByOne => 1,
        };
        while length > 0 {
            let mut start = 0;
            while start < self.undecided.len() {
                stop.check()?;
                let end = self.undecided.len().min(start + length);
                let left_out: Vec<_> = self.undecided.drain(start..end).collect();
                match judge(&self.to_grid())? {
                    SearchStatus::Exhausted => {}
                    SearchStatus::Solution if left_out.len() == 1 => self.needed.extend(left_out),
                    _ => {
                        self.undecided.splice(start..start, left_out);
                        start = end;
                    }
                }
            }
            length /= 2;
        }
        Ok(())
    }

    fn to_grid(&self) -> Grid {
        let clues = self.needed.iter().chain(&self.undecided);
        let is_kept =
            |own: &_| clues.clone().any(|it| matches!(it, Clue::Constraint(it) if it == own));
        let mut grid = Grid::empty(self.grid.rules().relaxed(is_kept));
        for clue in clues {
            if let Clue::Given(cell) = *clue {
                grid.set(cell, self.grid.get(cell));
            }
        }
        grid
    }
}
