//! The exact solver: none, one or many solutions, and counts.

mod demands;
mod diagnose;
mod matching;
mod puzzle;
mod sat;
mod search;
#[cfg(test)]
mod tests;

pub use diagnose::{Diagnosis, diagnose};
pub use puzzle::{Puzzle, PuzzleError};
pub use search::Solver;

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
    let mut solver = Solver::new(grid);
    if !solver.advance(stop)? {
        return Ok(Solutions::None);
    }
    let first = solver.solution();
    Ok(if solver.advance(stop)? { Solutions::Multiple } else { Solutions::Unique(first) })
}

/// One solution, whether or not there are others.
pub fn any_solution(grid: &Grid, stop: &Stop) -> Result<Option<Grid>, Stopped> {
    let mut solver = Solver::new(grid);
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
    Solver::new(grid).visit(limit, stop, |_| {})
}
