//! The questions that the dealer asks of the solver and the logic, and the count of their work.
//!
//! The count stands in for a clock, so that a seed gives the same puzzle on every machine. One unit
//! is about a microsecond.

use super::draft::{Draft, digits_of};
use super::plan::Plan;
use crate::board::{Candidate, Condition, DigitSet, Grid, Meaning};
use crate::generate::progress::ProgressReporter;
use crate::logic::{Level, Position, Reach, reach};
use crate::solve::{GeneralSolver, SearchStatus};
use crate::stop::Stopped;

/// The work of the first attempt at a 9×9.
const WORK: usize = 600_000;

/// What it costs to set up a board for the solver or the logic.
const SETUP: usize = 25;

/// A draft whose solutions take longer to find has too few left for further marks.
const REFIT_NODES: u64 = 80;

pub struct Effort<'a> {
    reporter: ProgressReporter<'a>,
    spent: usize,
    most: usize,
}

impl<'a> Effort<'a> {
    pub fn new(plan: &Plan, reporter: ProgressReporter<'a>) -> Self {
        // An easy puzzle keeps givens anyway, and the hardest need time to be graded.
        let divisor = match plan.level {
            Level::Easy => 4,
            Level::Master | Level::Extreme => 2,
            _ => 1,
        };
        let work = WORK / 9_usize.pow(4) * plan.shape.size().pow(4) / divisor;
        // Where a level is rare, many rough drafts find it sooner than a few lean ones.
        let most = work / (reporter.attempt.min(5) as usize).pow(2);
        Self { reporter, spent: 0, most }
    }

    /// Whether this share of the attempt's work is done.
    pub fn has_spent(&self, percent: usize) -> bool {
        self.spent >= self.most * percent / 100
    }

    pub fn spend(&mut self, work: usize) -> Result<(), Stopped> {
        self.spent += work;
        self.reporter.report(self.spent, self.most)
    }

    /// How far the techniques of `level` lead.
    pub fn reach(&mut self, grid: &Grid, level: Level) -> Result<Reach, Stopped> {
        self.reach_from(Position::new(grid.clone()), level)
    }

    /// Like [`Self::reach`], if `digits` are already known to be all that each cell can hold.
    pub fn reach_further(
        &mut self,
        grid: &Grid,
        digits: &[DigitSet],
        level: Level,
    ) -> Result<Reach, Stopped> {
        let mut start = Position::new(with_known(grid, digits));
        for (cell, &kept) in grid.rules().cells().zip(digits) {
            let lost = start.candidates(cell) - kept;
            lost.iter().for_each(|digit| start.eliminate(Candidate::new(cell, digit)));
        }
        self.reach_from(start, level)
    }

    fn reach_from(&mut self, start: Position, level: Level) -> Result<Reach, Stopped> {
        let setup = setup(start.grid());
        let reached = reach(start, level, self.reporter.stop)?;
        // Chains count their own work, while the quick techniques are charged more than they take.
        let per_unit = if level > Level::Expert { 30 } else { 150 };
        self.spend(setup + reached.work / per_unit).map(|()| reached)
    }

    /// Gives `draft` a solution of `grid`, if one is found quickly. Returns whether it was.
    pub fn refit(&mut self, draft: &mut Draft, grid: &Grid) -> Result<bool, Stopped> {
        let found = self.solution_near(grid, &draft.solution, REFIT_NODES)?;
        Ok(found.map(|it| draft.solution = it.with_rules(draft.board())).is_some())
    }

    /// A solution of `grid` that is much like `near`, if one is found within `nodes`.
    pub fn solution_near(
        &mut self,
        grid: &Grid,
        near: &Grid,
        mut nodes: u64,
    ) -> Result<Option<Grid>, Stopped> {
        let mut solver = solver_near(grid, near);
        let status = self.search(&mut solver, grid, &mut nodes)?;
        Ok((status == SearchStatus::Solution).then(|| solver.solution()))
    }

    /// The nodes that the solver takes to show that `grid` has only `solution`, if it shows that
    /// within `most`.
    pub fn nodes_to_prove(
        &mut self,
        grid: &Grid,
        solution: &Grid,
        most: u64,
    ) -> Result<Option<u64>, Stopped> {
        let (mut solver, mut left) = (solver_near(grid, solution), most);
        let is_unique = self.search(&mut solver, grid, &mut left)? == SearchStatus::Solution
            && self.search(&mut solver, grid, &mut left)? == SearchStatus::Exhausted;
        Ok(is_unique.then_some(most - left))
    }

    fn search(
        &mut self,
        solver: &mut GeneralSolver,
        grid: &Grid,
        left: &mut u64,
    ) -> Result<SearchStatus, Stopped> {
        let nodes = *left;
        let status = solver.advance_within(left);
        let per_node = 2 + summed_cells(grid) / 10;
        self.spend(setup(grid) + per_node * (nodes - *left) as usize).map(|()| status)
    }
}

fn solver_near(grid: &Grid, near: &Grid) -> GeneralSolver {
    let mut solver = GeneralSolver::new(grid);
    solver.prefer(&digits_of(near));
    solver
}

fn setup(grid: &Grid) -> usize {
    SETUP + grid.rules().conditions().len() / 2 + summed_cells(grid)
}

/// The cells in sums and tables, which take much longer to narrow than pairs do.
fn summed_cells(grid: &Grid) -> usize {
    let weight = |condition: &Condition| match condition.meaning {
        // A long sum whose digits may repeat has very many fillings.
        Meaning::Sum { .. } => condition.cells.len() * condition.cells.len().div_ceil(3),
        Meaning::Table { .. } => condition.cells.len(),
        _ => 0,
    };
    grid.rules().conditions().iter().map(weight).sum()
}

/// `grid`, with each cell filled that has one of `digits` left.
pub fn with_known(grid: &Grid, digits: &[DigitSet]) -> Grid {
    let mut known = grid.clone();
    grid.rules().cells().zip(digits).for_each(|(cell, set)| known.set(cell, set.single()));
    known
}
