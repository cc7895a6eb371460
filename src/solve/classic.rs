//! Solving and counting classic 9×9 grids with the vector solver. A grid that it gives up on goes
//! to the general solver.

use std::ops::ControlFlow;
use std::slice;

use super::lanes::{self, Cells, JobQueue, PackedPosition};
use super::{GeneralSolver, Solutions, by_general_solver};
use crate::board::{Digit, Grid, Rules};
use crate::stop::{Stop, Stopped};

/// [`Solutions`] without a [`Grid`], whose allocation would cost a good part of a solve.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClassicSolutions {
    None,
    Unique(Cells),
    Multiple,
}

impl From<ClassicSolutions> for Solutions {
    fn from(result: ClassicSolutions) -> Self {
        match result {
            ClassicSolutions::None => Self::None,
            ClassicSolutions::Unique(cells) => Self::Unique(grid_of(&cells)),
            ClassicSolutions::Multiple => Self::Multiple,
        }
    }
}

/// The grid's cells for the vector solver, or `None` if the fast path does not apply to its rules.
pub fn cells_of(grid: &Grid) -> Option<Cells> {
    let digits: &[_; 81] = grid.digits().try_into().ok()?;
    grid.rules().has_fast_path().then(|| digits.map(|digit| digit.map_or(0, Digit::value)))
}

pub fn grid_of(cells: &Cells) -> Grid {
    let mut grid = Grid::empty(Rules::classic());
    grid.rules().cells().zip(cells).for_each(|(cell, &value)| grid.set(cell, Digit::new(value)));
    grid
}

/// Solves each puzzle and checks for a second solution. Full speed needs a few hundred per call.
pub fn solve_cells(puzzles: &[Cells], stop: &Stop) -> Result<Vec<ClassicSolutions>, Stopped> {
    let mut jobs = UniquenessJobs {
        puzzles,
        results: Vec::with_capacity(puzzles.len()),
        abandoned: Vec::new(),
    };
    lanes::search(&mut jobs, stop)?;
    for job in jobs.abandoned {
        jobs.results[job] = match by_general_solver(&grid_of(&puzzles[job]), stop)? {
            Solutions::Unique(solution) => {
                cells_of(&solution).map_or(ClassicSolutions::None, ClassicSolutions::Unique)
            }
            Solutions::None => ClassicSolutions::None,
            Solutions::Multiple => ClassicSolutions::Multiple,
        };
    }
    Ok(jobs.results)
}

/// Counts the solutions of each puzzle, up to `limit`.
pub fn count_cells(puzzles: &[Cells], limit: u64, stop: &Stop) -> Result<Vec<u64>, Stopped> {
    let mut jobs = CountingJobs::new(puzzles, limit, |_: &PackedPosition| {});
    lanes::search(&mut jobs, stop)?;
    for job in jobs.abandoned {
        jobs.counts[job] =
            GeneralSolver::new(&grid_of(&puzzles[job])).visit(limit, stop, |_| {})?;
    }
    Ok(jobs.counts)
}

/// Calls `visit` with each solution in any order, and counts them up to `limit`, which is not 0.
/// Returns `None` if the vector solver gave up, possibly after visiting some of them.
pub fn visit_solutions(
    puzzle: &Cells,
    limit: u64,
    stop: &Stop,
    visit: impl FnMut(&PackedPosition),
) -> Result<Option<u64>, Stopped> {
    let mut jobs = CountingJobs::new(slice::from_ref(puzzle), limit, visit);
    lanes::search(&mut jobs, stop)?;
    Ok(jobs.abandoned.is_empty().then(|| jobs.counts[0]))
}

/// Searches each puzzle for a first and a second solution.
struct UniquenessJobs<'a> {
    puzzles: &'a [Cells],
    /// There is one for each puzzle that has been started.
    results: Vec<ClassicSolutions>,
    abandoned: Vec<usize>,
}

impl JobQueue for UniquenessJobs<'_> {
    fn next(&mut self) -> Option<(usize, PackedPosition)> {
        let job = self.results.len();
        let puzzle = self.puzzles.get(job)?;
        self.results.push(ClassicSolutions::None);
        Some((job, PackedPosition::new(puzzle)))
    }

    fn found(&mut self, job: usize, solution: &PackedPosition) -> ControlFlow<()> {
        let result = &mut self.results[job];
        if *result == ClassicSolutions::None {
            *result = ClassicSolutions::Unique(solution.cells());
            return ControlFlow::Continue(());
        }
        *result = ClassicSolutions::Multiple;
        ControlFlow::Break(())
    }

    fn abandoned(&mut self, job: usize) {
        self.abandoned.push(job);
    }
}

/// Counts each puzzle's solutions up to `limit`, and passes them to `visit`.
struct CountingJobs<'a, F> {
    visit: F,
    puzzles: &'a [Cells],
    limit: u64,
    /// There is one for each puzzle that has been started.
    counts: Vec<u64>,
    abandoned: Vec<usize>,
}

impl<'a, F> CountingJobs<'a, F> {
    fn new(puzzles: &'a [Cells], limit: u64, visit: F) -> Self {
        Self {
            visit,
            puzzles,
            limit,
            counts: Vec::with_capacity(puzzles.len()),
            abandoned: Vec::new(),
        }
    }
}

impl<F: FnMut(&PackedPosition)> JobQueue for CountingJobs<'_, F> {
    fn next(&mut self) -> Option<(usize, PackedPosition)> {
        let job = self.counts.len();
        let puzzle = self.puzzles.get(job)?;
        self.counts.push(0);
        Some((job, PackedPosition::new(puzzle)))
    }

    fn found(&mut self, job: usize, solution: &PackedPosition) -> ControlFlow<()> {
        (self.visit)(solution);
        let count = &mut self.counts[job];
        *count = self.limit.min(*count + 1);
        if *count == self.limit { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }

    fn abandoned(&mut self, job: usize) {
        self.abandoned.push(job);
    }
}
