//! The digits that each cell has in some solution.
//!
//! Each undecided candidate is tried in a search of its own. A solution shows a digit for every
//! cell, and a candidate without one stays out of all later searches. The searches start short and
//! grow from round to round, so that a hard candidate does not hold up the others. Where there are
//! few solutions, it is quicker to list them all, so that is tried now and then too.

use super::{GeneralSolver, SearchStatus};
use crate::board::{Candidate, Digit, DigitSet, Grid};
use crate::stop::{Stop, Stopped};

/// How often a search of the first round may ask whether to stop, which measures its work.
const FIRST_CHECKS: u64 = 2;

/// The factor by which the searches grow from one round to the next.
const GROWTH: u64 = 8;

/// The work for the first try at listing all solutions. Each later try gets twice as much.
const FIRST_LISTING_CHECKS: u64 = 32;

/// What is known so far of the true candidates. Each list has one set for each cell.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CandidateProgress {
    /// The digits that some solution has. They only grow.
    pub seen: Vec<DigitSet>,
    /// The digits that are neither seen nor ruled out. They only shrink.
    pub undecided: Vec<DigitSet>,
}

impl CandidateProgress {
    /// The digits of each cell that are not ruled out.
    fn possible(&self) -> Vec<DigitSet> {
        self.seen.iter().zip(&self.undecided).map(|(&seen, &undecided)| seen | undecided).collect()
    }
}

/// The digits that each cell has in some solution, with the cells in reading order.
///
/// Without a solution, no cell has any. The solutions are not counted, so there may be billions.
///
/// ```
/// use ninefold::{Stop, true_candidates};
///
/// let digits = true_candidates(&"..3.3412..434321".parse()?, &Stop::NEVER)?;
/// let values = |cell: usize| digits[cell].iter().map(|digit| digit.value()).collect::<Vec<_>>();
/// assert_eq!([values(0), values(2), values(3)], [vec![1, 2], vec![3], vec![4]]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn true_candidates(grid: &Grid, stop: &Stop) -> Result<Vec<Vec<Digit>>, Stopped> {
    let sets = watch_true_candidates(grid, stop, &mut |_| {})?;
    Ok(sets.into_iter().map(|set| set.iter().collect()).collect())
}

/// Like [`true_candidates`], and calls `watch` at the start and whenever more is known. That can be
/// thousands of times a second.
pub fn watch_true_candidates(
    grid: &Grid,
    stop: &Stop,
    watch: &mut dyn FnMut(&CandidateProgress),
) -> Result<Vec<DigitSet>, Stopped> {
    let rules = grid.rules();
    let known = CandidateProgress {
        seen: vec![DigitSet::EMPTY; rules.cell_count()],
        undecided: rules.cells().map(|cell| grid.possible(cell)).collect(),
    };
    watch(&known);
    let solver = GeneralSolver::new(grid);
    let mut search = CandidateSearch { grid, solver, known, last: Vec::new(), stop, watch };
    search.run()?;
    Ok(search.known.seen)
}

struct CandidateSearch<'a> {
    grid: &'a Grid,
    solver: GeneralSolver,
    known: CandidateProgress,
    /// The digit of each cell in the solution that was found last.
    last: Vec<DigitSet>,
    stop: &'a Stop,
    watch: &'a mut dyn FnMut(&CandidateProgress),
}

/// Which digits a search guesses first.
#[derive(Clone, Copy)]
enum Preference {
    /// One solution then decides many candidates.
    Undecided,
    /// Where solutions are hard to find, most lie near each other.
    LastSolution,
}

impl CandidateSearch<'_> {
    fn run(&mut self) -> Result<(), Stopped> {
        // A finished puzzle takes no longer this way than it takes to solve it.
        self.list_solutions(2, self.stop)?;
        let (mut checks, mut preference) = (FIRST_CHECKS, Preference::Undecided);
        let (mut wasted, mut listing_checks) = (0_u64, FIRST_LISTING_CHECKS);
        while self.known.undecided.iter().any(|digits| !digits.is_empty()) {
            for cell in self.grid.empty_cells() {
                for digit in self.grid.rules().digits() {
                    if !self.decide(Candidate::new(cell, digit), checks, preference)? {
                        wasted += checks;
                    }
                    if wasted >= listing_checks {
                        self.load(&self.known.possible(), Preference::LastSolution);
                        self.list_solutions(u64::MAX, &self.stop.or_after(listing_checks))
                            .or_else(|Stopped| self.stop.check())?;
                        (wasted, listing_checks) = (0, 2 * listing_checks);
                    }
                }
            }
            (checks, preference) = (checks * GROWTH, Preference::LastSolution);
        }
        Ok(())
    }

    /// Looks for a solution with the candidate. Returns false if it stays undecided.
    fn decide(
        &mut self,
        candidate: Candidate,
        checks: u64,
        preference: Preference,
    ) -> Result<bool, Stopped> {
        let (cell, digit) = (candidate.cell.index(), candidate.digit);
        if !self.known.undecided[cell].contains(digit) {
            return Ok(true);
        }
        self.stop.check()?;
        let mut allowed = self.known.possible();
        allowed[cell] = DigitSet::only(digit);
        self.load(&allowed, preference);
        match self.solver.advance_for(checks, self.stop)? {
            SearchStatus::Solution => self.see_solution(),
            SearchStatus::Exhausted => {
                self.known.undecided[cell].remove(digit);
                (self.watch)(&self.known);
            }
            SearchStatus::OutOfBudget => return Ok(false),
        }
        Ok(true)
    }

    fn load(&mut self, allowed: &[DigitSet], preference: Preference) {
        self.solver.load_within(self.grid, allowed);
        self.solver.prefer(match preference {
            Preference::Undecided => &self.known.undecided,
            Preference::LastSolution => &self.last,
        });
    }

    /// Goes through up to `limit` solutions. If there are fewer, that decides every candidate.
    fn list_solutions(&mut self, limit: u64, stop: &Stop) -> Result<(), Stopped> {
        for _ in 0..limit {
            if !self.solver.advance(stop)? {
                self.known.undecided.fill(DigitSet::EMPTY);
                (self.watch)(&self.known);
                break;
            }
            self.see_solution();
        }
        Ok(())
    }

    fn see_solution(&mut self) {
        let CandidateProgress { seen, undecided } = &mut self.known;
        let mut is_new = false;
        self.last.clear();
        self.last
            .extend(self.grid.rules().cells().map(|cell| DigitSet::only(self.solver.digit(cell))));
        for ((seen, undecided), &digit) in seen.iter_mut().zip(undecided).zip(&self.last) {
            is_new |= !(*undecided & digit).is_empty();
            *seen |= digit;
            *undecided -= digit;
        }
        if is_new {
            (self.watch)(&self.known);
        }
    }
}

#[cfg(test)]
mod tests;
