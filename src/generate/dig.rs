//! Digging: removing givens from a full grid while its solution stays the only one.

use super::classic::{self, GridFacts};
use super::progress::ProgressReporter;
use super::symmetry::{CellGroup, Symmetry};
use crate::board::{Candidate, Grid, Rules};
use crate::logic::{Prover, Technique};
use crate::random::Random;
use crate::solve::{GeneralSolver, cells_of};
use crate::stop::{Stop, Stopped};

/// A way to prove that the solution stays unique when a group of givens is removed.
pub enum UniquenessCheck<'a> {
    /// The general solver. It is exact, but very slow on a large board with few givens.
    Search(Box<GeneralSolver>),
    /// The fast path for the classic 9×9. It gives the same answers as `Search`.
    ClassicSearch(Box<GridFacts>),
    /// Solving by techniques. Its work is bounded, but it keeps the givens that could be removed
    /// only with harder techniques.
    Logic(Prover<'a>),
}

impl<'a> UniquenessCheck<'a> {
    /// The exact check, for givens that are a part of `full`.
    pub fn search(full: &Grid) -> Self {
        match cells_of(full) {
            Some(cells) => Self::ClassicSearch(Box::new(GridFacts::new(cells))),
            None => Self::Search(Box::new(GeneralSolver::new(full))),
        }
    }

    pub fn logic(rules: &'a Rules, ceiling: Technique) -> Self {
        Self::Logic(Prover::new(rules, ceiling))
    }

    /// Empties each group that can be removed, in order, without falling below `fewest_givens`.
    ///
    /// One pass is enough: a group that is needed now is also needed among fewer givens.
    pub fn dig(
        &mut self,
        givens: &mut Grid,
        groups: &[CellGroup],
        fewest_givens: usize,
        reporter: ProgressReporter,
    ) -> Result<(), Stopped> {
        if let Self::ClassicSearch(facts) = self {
            reporter.report(0, 1)?;
            return classic::dig(facts, givens, groups, fewest_givens, reporter.stop);
        }
        let mut count = givens.clues();
        for (done, &group) in groups.iter().enumerate() {
            reporter.report(done, groups.len())?;
            if count >= fewest_givens + group.size() && self.remove(givens, group, reporter.stop)? {
                count -= group.size();
            }
        }
        Ok(())
    }

    /// Empties `group` if it is given and no second solution appears.
    pub fn remove(
        &mut self,
        givens: &mut Grid,
        group: CellGroup,
        stop: &Stop,
    ) -> Result<bool, Stopped> {
        let before = [group.0, group.1].map(|cell| (cell, givens.get(cell)));
        if givens.get(group.0).is_none() {
            return Ok(false);
        }
        let is_removable = match self {
            Self::Search(solver) => empty_by_search(givens, group, solver, stop)?,
            Self::ClassicSearch(facts) => {
                classic::dig(facts, givens, &[group], 0, stop)?;
                givens.get(group.0).is_none()
            }
            Self::Logic(prover) => {
                group.cells().for_each(|cell| givens.set(cell, None));
                // If logic finds these cells again, it has reached the previous puzzle, which has
                // one solution.
                prover.fills(givens, &[group.0, group.1], stop)?
            }
        };
        if !is_removable {
            before.into_iter().for_each(|(cell, digit)| givens.set(cell, digit));
        }
        Ok(is_removable)
    }
}

/// Empties the cells of `group` in turn. Returns false as soon as one allows a second solution.
fn empty_by_search(
    givens: &mut Grid,
    group: CellGroup,
    solver: &mut GeneralSolver,
    stop: &Stop,
) -> Result<bool, Stopped> {
    for cell in group.cells() {
        let Some(digit) = givens.get(cell) else { continue };
        givens.set(cell, None);
        if givens.allowed(cell).single().is_some() {
            continue;
        }
        // Any second solution differs in this very cell, so the known one need not be found again.
        solver.load_without(givens, Candidate::new(cell, digit));
        if solver.advance(stop)? {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Shuffled groups of one size, so that emptying some of them leaves exactly `count` givens.
///
/// Where pairs and lone cells mix and the parity requires it, one lone cell of the full `grid` is
/// emptied here, which never allows a second solution. The other lone cells are paired off.
pub fn equal_sized_groups(
    grid: &mut Grid,
    symmetry: Symmetry,
    count: usize,
    random: &mut Random,
) -> Vec<CellGroup> {
    let (mut lone, mut pairs): (Vec<_>, Vec<_>) =
        symmetry.groups(grid.rules()).into_iter().partition(|group| group.size() == 1);
    random.shuffle(&mut lone);
    if pairs.is_empty() {
        return lone;
    }
    if grid.clues() % 2 != count % 2
        && let Some(odd) = lone.pop()
    {
        grid.set(odd.0, None);
    }
    pairs.extend(lone.chunks_exact(2).map(|two| CellGroup(two[0].0, two[1].0)));
    random.shuffle(&mut pairs);
    pairs
}
