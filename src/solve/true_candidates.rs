//! The digits that each cell has in some solution.

use super::{GeneralSolver, SearchStatus};
use crate::board::{Candidate, Digit, DigitSet, Grid};
use crate::stop::{Stop, Stopped};

/// What is known so far of the true candidates. Each list has one set for each cell.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CandidateProgress {
    /// The digits that some solution has. They only grow.
    pub seen: Vec<DigitSet>,
    /// The digits that are neither seen nor ruled out. They only shrink.
    pub undecided: Vec<DigitSet>,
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
    let possible = |cell| grid.get(cell).map_or_else(|| grid.allowed(cell), DigitSet::only);
    let mut known = CandidateProgress {
        seen: vec![DigitSet::EMPTY; rules.cell_count()],
        undecided: rules.cells().map(possible).collect(),
    };
    watch(&known);
    let mut solver = GeneralSolver::new(grid);
    let see = |known: &mut CandidateProgress, solver: &GeneralSolver| {
        for cell in rules.cells() {
            known.seen[cell.index()].insert(solver.digit(cell));
            known.undecided[cell.index()].remove(solver.digit(cell));
        }
    };
    if !solver.advance(stop)? {
        known.undecided.fill(DigitSet::EMPTY);
        watch(&known);
        return Ok(known.seen);
    }
    see(&mut known, &solver);
    watch(&known);
    let mut checks = 2_u64;
    while known.undecided.iter().any(|it| !it.is_empty()) {
        for cell in grid.empty_cells() {
            for digit in known.undecided[cell.index()] {
                let mut tried = grid.clone();
                tried.set(cell, Some(digit));
                solver.load(&tried);
                for cell in tried.empty_cells() {
                    let open = known.seen[cell.index()] | known.undecided[cell.index()];
                    (rules.digits() - open)
                        .iter()
                        .for_each(|it| solver.ban(Candidate::new(cell, it)));
                }
                solver.prefer(&known.undecided);
                match solver.advance_for(checks, stop)? {
                    SearchStatus::Solution => see(&mut known, &solver),
                    SearchStatus::Exhausted => known.undecided[cell.index()].remove(digit),
                    SearchStatus::OutOfBudget => continue,
                }
                watch(&known);
            }
        }
        checks = checks.saturating_mul(4);
    }
    Ok(known.seen)
}
