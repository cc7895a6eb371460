//! The exact solver: it finds whether a grid has no solution, one or many, and counts them.
//!
//! The classic 9×9 takes the fast path, which is the vector solver in `lanes`. Every other board
//! goes to the [`GeneralSolver`].

mod classic;
#[cfg(feature = "app")]
mod clues;
mod constrained;
#[cfg(feature = "app")]
mod contradiction;
mod general;
pub mod lanes;
pub mod matching;
mod puzzle;
mod requirements;
mod sat;
mod search;
#[cfg(test)]
mod testing;
#[cfg(test)]
mod tests;
mod true_candidates;

#[cfg(feature = "app")]
pub use classic::ClassicSolutions;
pub use classic::{cells_of, count_cells, grid_of, solve_cells, visit_solutions};
#[cfg(feature = "app")]
pub use clues::{Clue, conflicting_clues, needless_clues, suspect_clues};
#[cfg(feature = "app")]
pub use contradiction::{Contradiction, contradiction, wrong_total};
pub use general::{GeneralSolver, SearchStatus};
pub use puzzle::{Puzzle, PuzzleError};
pub use true_candidates::true_candidates;
#[cfg(feature = "app")]
pub use true_candidates::{CandidateProgress, watch_true_candidates};

use crate::board::Grid;
use crate::stop::{Stop, Stopped};

/// How many ways there are to fill a grid.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Solutions {
    /// No way at all. Givens that clash come here too.
    None,
    /// Exactly this one.
    Unique(Grid),
    /// Two or more.
    Multiple,
}

/// Solves a grid, and proves that the solution is the only one.
///
/// ```
/// use ninefold::{Solutions, Stop, solve};
///
/// let grid = "12.43..2.14.4.21".parse()?;
/// assert_eq!(solve(&grid, &Stop::NEVER)?, Solutions::Unique("1234341221434321".parse()?));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn solve(grid: &Grid, stop: &Stop) -> Result<Solutions, Stopped> {
    match cells_of(grid) {
        Some(cells) => Ok(solve_cells(&[cells], stop)?[0].into()),
        None => by_general_solver(grid, stop),
    }
}

/// Like [`solve`], but without an answer if the search is long. It counts its work, so the result
/// is the same on every machine.
#[cfg(feature = "app")]
pub fn solve_if_quick(grid: &Grid) -> Option<Solutions> {
    /// How often the search of a 9×9 may ask whether to stop.
    const STOP_CHECKS: usize = 600;
    // Each step takes longer on a larger board, so that gets fewer.
    let most = STOP_CHECKS * 81 * 81 / grid.rules().cell_count().max(81).pow(2);
    solve(grid, &Stop::NEVER.or_after(most as u64 + 1)).ok()
}

/// Like [`solve`], for many grids. Classic 9×9s are solved side by side, several times as fast.
///
/// ```
/// use ninefold::{Solutions, Stop, solve_all};
///
/// let grids = [".".repeat(81).parse()?, "11..............".parse()?];
/// assert_eq!(solve_all(&grids, &Stop::NEVER)?, [Solutions::Multiple, Solutions::None]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn solve_all(grids: &[Grid], stop: &Stop) -> Result<Vec<Solutions>, Stopped> {
    let classic: Vec<_> = grids.iter().filter_map(cells_of).collect();
    let mut results = solve_cells(&classic, stop)?.into_iter().map(Solutions::from);
    let answer = |grid: &Grid| {
        let result = grid.rules().has_fast_path().then(|| results.next());
        result.flatten().map_or_else(|| by_general_solver(grid, stop), Ok)
    };
    grids.iter().map(answer).collect()
}

fn by_general_solver(grid: &Grid, stop: &Stop) -> Result<Solutions, Stopped> {
    let mut solver = GeneralSolver::new(grid);
    if !solver.advance(stop)? {
        return Ok(Solutions::None);
    }
    let first = solver.solution();
    Ok(if solver.advance(stop)? { Solutions::Multiple } else { Solutions::Unique(first) })
}

/// One solution, whether or not there are others.
#[cfg(any(feature = "app", test))]
pub fn any_solution(grid: &Grid, stop: &Stop) -> Result<Option<Grid>, Stopped> {
    let mut solver = GeneralSolver::new(grid);
    Ok(solver.advance(stop)?.then(|| solver.solution()))
}

/// Counts a grid's solutions, up to `limit`.
///
/// ```
/// use ninefold::{Stop, count};
///
/// let empty = "................".parse()?;
/// assert_eq!(count(&empty, 1000, &Stop::NEVER)?, 288);
/// assert_eq!(count(&empty, 10, &Stop::NEVER)?, 10);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn count(grid: &Grid, limit: u64, stop: &Stop) -> Result<u64, Stopped> {
    match cells_of(grid) {
        Some(cells) => Ok(count_cells(&[cells], limit, stop)?[0]),
        None => GeneralSolver::new(grid).visit(limit, stop, |_| {}),
    }
}
