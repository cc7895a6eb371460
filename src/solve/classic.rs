//! Solving and counting classic 9×9 grids in the lanes.

use std::ops::ControlFlow;

use super::lanes::{self, Cells, Packed, Work};
use super::{GeneralSolver, Solutions, by_search};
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
    fn from(verdict: ClassicSolutions) -> Self {
        match verdict {
            ClassicSolutions::None => Self::None,
            ClassicSolutions::Unique(cells) => Self::Unique(grid_of(&cells)),
            ClassicSolutions::Multiple => Self::Multiple,
        }
    }
}

/// `None` unless the grid is a classic 9×9.
pub fn cells_of(grid: &Grid) -> Option<Cells> {
    let digits: &[_; 81] = grid.digits().try_into().ok()?;
    (grid.rules().has_fast_path()).then(|| digits.map(|digit| digit.map_or(0, Digit::value)))
}

pub fn grid_of(cells: &Cells) -> Grid {
    let mut grid = Grid::empty(Rules::classic());
    grid.rules().cells().zip(cells).for_each(|(cell, &value)| grid.set(cell, Digit::new(value)));
    grid
}

/// Solves each puzzle and proves its solution the only one. A few hundred at once reach full speed.
pub fn solve_cells(puzzles: &[Cells], stop: &Stop) -> Result<Vec<ClassicSolutions>, Stopped> {
    let mut batch =
        Batch { puzzles, verdicts: Vec::with_capacity(puzzles.len()), lost: Vec::new() };
    lanes::search(&mut batch, stop)?;
    for job in batch.lost {
        batch.verdicts[job] = match by_search(&grid_of(&puzzles[job]), stop)? {
            Solutions::Unique(solution) => {
                cells_of(&solution).map_or(ClassicSolutions::None, ClassicSolutions::Unique)
            }
            Solutions::None => ClassicSolutions::None,
            Solutions::Multiple => ClassicSolutions::Multiple,
        };
    }
    Ok(batch.verdicts)
}

/// Counts the solutions of each puzzle, up to `limit`.
pub fn count_cells(puzzles: &[Cells], limit: u64, stop: &Stop) -> Result<Vec<u64>, Stopped> {
    let mut tally =
        Tally { puzzles, limit, counts: Vec::with_capacity(puzzles.len()), lost: Vec::new() };
    lanes::search(&mut tally, stop)?;
    for job in tally.lost {
        tally.counts[job] =
            GeneralSolver::new(&grid_of(&puzzles[job])).visit(limit, stop, |_| {})?;
    }
    Ok(tally.counts)
}

struct Batch<'a> {
    puzzles: &'a [Cells],
    /// One for each puzzle begun.
    verdicts: Vec<ClassicSolutions>,
    lost: Vec<usize>,
}

impl Work for Batch<'_> {
    fn next(&mut self) -> Option<(usize, Packed)> {
        let job = self.verdicts.len();
        let puzzle = self.puzzles.get(job)?;
        self.verdicts.push(ClassicSolutions::None);
        Some((job, Packed::new(puzzle)))
    }

    fn found(&mut self, job: usize, solution: &Packed) -> ControlFlow<()> {
        let verdict = &mut self.verdicts[job];
        if *verdict == ClassicSolutions::None {
            *verdict = ClassicSolutions::Unique(solution.cells());
            return ControlFlow::Continue(());
        }
        *verdict = ClassicSolutions::Multiple;
        ControlFlow::Break(())
    }

    fn lost(&mut self, job: usize) {
        self.lost.push(job);
    }
}

struct Tally<'a> {
    puzzles: &'a [Cells],
    limit: u64,
    /// One for each puzzle begun.
    counts: Vec<u64>,
    lost: Vec<usize>,
}

impl Work for Tally<'_> {
    fn next(&mut self) -> Option<(usize, Packed)> {
        let job = self.counts.len();
        let puzzle = self.puzzles.get(job)?;
        self.counts.push(0);
        Some((job, Packed::new(puzzle)))
    }

    fn found(&mut self, job: usize, _: &Packed) -> ControlFlow<()> {
        let count = &mut self.counts[job];
        *count = self.limit.min(*count + 1);
        if *count == self.limit { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }

    fn lost(&mut self, job: usize) {
        self.lost.push(job);
    }
}
