//! Taking givens from a full grid while its solution stays the only one.

use super::classic::{self, Facts};
use super::symmetry::{Group, Symmetry};
use super::watch::Watch;
use crate::board::{Candidate, Grid, Rules};
use crate::logic::{Prover, Technique};
use crate::random::Random;
use crate::solve::{GeneralSolver, cells_of};
use crate::stop::{Stop, Stopped};

/// What shows that a group can go.
pub enum Proof<'a> {
    /// Exact, but its work explodes on a large board with few clues.
    Search(Box<GeneralSolver>),
    /// The same for the classic 9×9, in the vector lanes.
    Lanes(Box<Facts>),
    /// Bounded, but it keeps the givens that only harder techniques could do without.
    Logic(Prover<'a>),
}

impl<'a> Proof<'a> {
    /// The exact proof for givens that are a part of `full`.
    pub fn search(full: &Grid) -> Self {
        match cells_of(full) {
            Some(cells) => Self::Lanes(Box::new(Facts::new(cells))),
            None => Self::Search(Box::new(GeneralSolver::new(full))),
        }
    }

    pub fn logic(rules: &'a Rules, ceiling: Technique) -> Self {
        Self::Logic(Prover::new(rules, ceiling))
    }

    /// Empties each group that can go, in order, without falling below `floor` clues.
    ///
    /// One pass is enough: a group that cannot go now cannot go from fewer givens either.
    pub fn dig(
        &mut self,
        givens: &mut Grid,
        groups: &[Group],
        floor: usize,
        watch: Watch,
    ) -> Result<(), Stopped> {
        if let Self::Lanes(facts) = self {
            watch.reach(0, 1)?;
            return classic::dig(facts, givens, groups, floor, watch.stop);
        }
        let mut clues = givens.clues();
        for (done, &group) in groups.iter().enumerate() {
            watch.reach(done, groups.len())?;
            if clues >= floor + group.size() && self.remove(givens, group, watch.stop)? {
                clues -= group.size();
            }
        }
        Ok(())
    }

    /// Empties `group` if it is given and no second solution appears.
    pub fn remove(
        &mut self,
        givens: &mut Grid,
        group: Group,
        stop: &Stop,
    ) -> Result<bool, Stopped> {
        let before = [group.0, group.1].map(|cell| (cell, givens.get(cell)));
        if givens.get(group.0).is_none() {
            return Ok(false);
        }
        let is_spare = match self {
            Self::Search(solver) => empty_by_search(givens, group, solver, stop)?,
            Self::Lanes(facts) => {
                classic::dig(facts, givens, &[group], 0, stop)?;
                givens.get(group.0).is_none()
            }
            Self::Logic(prover) => {
                group.cells().for_each(|cell| givens.set(cell, None));
                // With these cells back it is the puzzle before, which has one solution.
                prover.fills(givens, &[group.0, group.1], stop)?
            }
        };
        if !is_spare {
            before.into_iter().for_each(|(cell, digit)| givens.set(cell, digit));
        }
        Ok(is_spare)
    }
}

/// Empties the cells of `group` in turn. False as soon as one lets in a second solution.
fn empty_by_search(
    givens: &mut Grid,
    group: Group,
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

/// Shuffled groups of one size, so that emptying the right number of them leaves exactly `clues`.
///
/// Where pairs and lone cells mix, one lone cell of the full `grid` is emptied here if parity
/// demands it, which never allows a second solution. The others are paired off.
pub fn even_groups(
    grid: &mut Grid,
    symmetry: Symmetry,
    clues: usize,
    random: &mut Random,
) -> Vec<Group> {
    let (mut lone, mut pairs): (Vec<_>, Vec<_>) =
        symmetry.groups(grid.rules()).into_iter().partition(|group| group.size() == 1);
    random.shuffle(&mut lone);
    if pairs.is_empty() {
        return lone;
    }
    if grid.clues() % 2 != clues % 2
        && let Some(odd) = lone.pop()
    {
        grid.set(odd.0, None);
    }
    pairs.extend(lone.chunks_exact(2).map(|two| Group(two[0].0, two[1].0)));
    random.shuffle(&mut pairs);
    pairs
}
