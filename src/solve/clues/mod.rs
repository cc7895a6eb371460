//! Which givens and constraints keep a grid from having a solution, and which a puzzle can spare.

mod conflict;
#[cfg(test)]
mod tests;

pub use conflict::conflicting_clues;

use super::{GeneralSolver, Puzzle, any_solution};
use crate::board::{Candidate, Cell, Constraint, DigitSet, Grid};
use crate::stop::{Stop, Stopped};

/// Something that a setter puts on the board. The houses of a variant are part of the board.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Clue {
    Given(Cell),
    /// It has the canonical form, as in [`Rules::constraints`](crate::Rules::constraints).
    Constraint(Constraint),
}

impl Clue {
    /// The givens of a grid in reading order, and then its constraints.
    pub fn all(grid: &Grid) -> impl Iterator<Item = Self> {
        let givens = grid.filled().map(|given| Self::Given(given.cell));
        givens.chain(grid.rules().constraints().iter().cloned().map(Self::Constraint))
    }

    /// The grid that a setter gets by erasing the clue, unless its rules are refused then. It can
    /// have fewer solutions: where all dots are given, a missing dot says something too.
    fn erased_from(&self, grid: &Grid) -> Option<Grid> {
        match self {
            Self::Given(cell) => {
                let mut rest = grid.clone();
                rest.set(*cell, None);
                Some(rest)
            }
            Self::Constraint(erased) => {
                let others = grid.rules().constraints().iter().filter(|&it| it != erased).cloned();
                let rules = grid.rules().without_constraints().with_constraints(others).ok()?;
                Some(grid.with_rules(&rules))
            }
        }
    }
}

/// Those of `clues` of which erasing any one gives the grid a solution. Where there are some, they
/// point more closely at a slip than the [`conflicting_clues`], which are the ones worth trying.
pub fn suspect_clues(
    grid: &Grid,
    clues: impl IntoIterator<Item = Clue>,
    stop: &Stop,
) -> Result<Vec<Clue>, Stopped> {
    erasable(grid, clues, stop, |_, rest| Ok(any_solution(rest, stop)?.is_some()))
}

/// The clues of which any one can be erased, and the puzzle keeps its one solution.
pub fn needless_clues(puzzle: &Puzzle, stop: &Stop) -> Result<Vec<Clue>, Stopped> {
    let (givens, solution) = (puzzle.givens(), puzzle.solution());
    let digits: Vec<_> = solution.filled().map(|it| DigitSet::only(it.digit)).collect();
    erasable(givens, Clue::all(givens), stop, |clue, rest| {
        if !solution.with_rules(rest.rules()).is_solved() {
            return Ok(false);
        }
        let mut solver = GeneralSolver::new(rest);
        // Another solution is likely to be much like the known one.
        solver.prefer(&digits);
        if let Clue::Given(cell) = *clue
            && let Some(digit) = givens.get(cell)
        {
            solver.ban(Candidate::new(cell, digit));
            return Ok(!solver.advance(stop)?);
        }
        Ok(solver.visit(2, stop, |_| {})? == 1)
    })
}

/// The clues that pass a test of the grid without them.
fn erasable(
    grid: &Grid,
    clues: impl IntoIterator<Item = Clue>,
    stop: &Stop,
    passes: impl Fn(&Clue, &Grid) -> Result<bool, Stopped>,
) -> Result<Vec<Clue>, Stopped> {
    let mut found = Vec::new();
    for clue in clues {
        stop.check()?;
        if let Some(rest) = clue.erased_from(grid)
            && passes(&clue, &rest)?
        {
            found.push(clue);
        }
    }
    Ok(found)
}
