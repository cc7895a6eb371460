//! Taking givens from a full grid while its solution stays the only one.

use super::symmetry::{Group, Symmetry};
use crate::board::{Candidate, Grid};
use crate::random::Random;
use crate::solve::Solver;
use crate::stop::{Stop, Stopped};

/// Empties each group that can go, in order, without falling below `floor` clues.
///
/// One pass is enough: a group that cannot go now cannot go from fewer givens either.
pub fn dig(givens: &mut Grid, groups: &[Group], floor: usize, stop: &Stop) -> Result<(), Stopped> {
    stop.check()?;
    let mut solver = Solver::new(givens);
    let mut clues = givens.clues();
    for &group in groups {
        if clues >= floor + group.size() && remove(givens, group, &mut solver, stop)? {
            clues -= group.size();
        }
    }
    Ok(())
}

/// Empties `group` unless a second solution would appear.
fn remove(
    givens: &mut Grid,
    group: Group,
    solver: &mut Solver,
    stop: &Stop,
) -> Result<bool, Stopped> {
    let before = [group.0, group.1].map(|cell| (cell, givens.get(cell)));
    for cell in group.cells() {
        let Some(digit) = givens.get(cell) else { continue };
        givens.set(cell, None);
        if givens.allowed(cell).single().is_some() {
            continue;
        }
        // Any second solution differs in this very cell, so the known one need not be found again.
        solver.load_without(givens, Candidate::new(cell, digit));
        if solver.advance(stop)? {
            before.into_iter().for_each(|(cell, digit)| givens.set(cell, digit));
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
