//! A local search for puzzles with fewer clues than digging reaches.
//!
//! The search drops a group of givens, which lets in more solutions, and then moves one group at a
//! time until a single solution is left. To move a group it empties it, lists all solutions of the
//! rest, and tallies how many agree with each way to fill each empty group. That rates every
//! possible move at once, new digits included. A full tally is the same in whatever order the
//! solver finds solutions, and one that is cut short is thrown away.

use super::classic;
use super::symmetry::Group;
use super::watch::Watch;
use crate::board::{Cell, Digit, Grid};
use crate::random::Random;
use crate::solve::{GeneralSolver, cells_of};
use crate::stop::{Stop, Stopped};

/// What a move costs besides the solutions that it lists.
const MOVE_COST: u64 = 20;

/// The most solutions listed for a move, at first. It grows while moves run into it.
const FIRST_CAP: u64 = 500;

/// The most solutions listed to rate the drop of one group.
const DROP_CAP: u64 = 20_000;

/// How far a search got.
pub struct Descent {
    /// The givens with the fewest clues that have exactly one solution.
    pub best: Grid,
    pub moves: u64,
}

/// Works `givens`, which have one solution, down towards `clues`. All `groups` have one size.
/// `effort` is counted in solutions listed.
pub fn descend(
    givens: Grid,
    groups: &[Group],
    clues: usize,
    effort: u64,
    random: &mut Random,
    watch: Watch,
) -> Result<Descent, Stopped> {
    let stop = watch.stop;
    let mut descent = Descent { best: givens.clone(), moves: 0 };
    let mut walk = Walk { solver: GeneralSolver::new(&givens), givens, groups, spent: 0 };
    let mut cap = FIRST_CAP;
    let mut solutions = 1;
    while descent.best.clues() > clues && walk.spent < effort {
        watch.reach(walk.spent as usize, effort as usize)?;
        if solutions == 1 {
            solutions = walk.drop_loosest(stop)?;
        } else {
            descent.moves += 1;
            match walk.shift(cap, solutions, random, stop)? {
                Some(now) => (solutions, cap) = (now, FIRST_CAP.max(cap - cap / 8)),
                None => cap += cap / 16,
            }
        }
        if solutions == 1 {
            descent.best = walk.givens.clone();
        }
    }
    Ok(descent)
}

/// Adds a solution, told as the index of each cell's digit, to the tally of each `open` group.
fn record(tally: &mut [u32], open: &[Group], size: usize, digit: impl Fn(Cell) -> usize) {
    for (place, group) in open.iter().enumerate() {
        tally[(place * size + digit(group.0)) * size + digit(group.1)] += 1;
    }
}

struct Walk<'a> {
    givens: Grid,
    groups: &'a [Group],
    solver: GeneralSolver,
    spent: u64,
}

impl Walk<'_> {
    /// Empties the group that lets in the fewest solutions, and returns their number.
    fn drop_loosest(&mut self, stop: &Stop) -> Result<u64, Stopped> {
        let (mut fewest, mut loosest) = (DROP_CAP, None);
        for group in self.given_groups() {
            let rest = self.without(group);
            let solutions = self.list(&rest, fewest, &[], stop)?.0;
            if solutions < fewest || loosest.is_none() {
                (fewest, loosest) = (solutions, Some(rest));
            }
        }
        if let Some(rest) = loosest {
            self.givens = rest;
        }
        Ok(fewest)
    }

    /// Moves a random group to where it leaves fewest solutions, and returns their number.
    /// `None`, and no change, if there were `cap` solutions or more to list.
    fn shift(
        &mut self,
        cap: u64,
        now: u64,
        random: &mut Random,
        stop: &Stop,
    ) -> Result<Option<u64>, Stopped> {
        let given = self.given_groups();
        let lifted = given[random.below(given.len())];
        let mut rest = self.without(lifted);
        let open: Vec<Group> =
            self.groups.iter().copied().filter(|group| rest.get(group.0).is_none()).collect();
        let size = rest.rules().size();
        let (listed, tally) = self.list(&rest, cap, &open, stop)?;
        if listed == cap {
            return Ok(None);
        }

        let filling = |i: usize| {
            let group = open[i / (size * size)];
            [(group.0, i / size % size), (group.1, i % size)]
                .map(|(cell, digit)| (cell, Some(Digit::from_index(digit))))
        };
        let is_new = |i| filling(i).iter().any(|&(cell, digit)| self.givens.get(cell) != digit);
        let mut moves: Vec<usize> =
            (0..tally.len()).filter(|&i| tally[i] > 0 && is_new(i)).collect();
        let fewest = moves.iter().map(|&i| tally[i]).min().unwrap_or(0);
        moves.retain(|&i| tally[i] == fewest);
        // A worse position is taken now and then, the less often the worse it is, to leave dead ends.
        let fewest = u64::from(fewest);
        if moves.is_empty() || (0..2).any(|_| random.below(fewest as usize) as u64 >= now) {
            return Ok(Some(now));
        }
        for (cell, digit) in filling(moves[random.below(moves.len())]) {
            rest.set(cell, digit);
        }
        self.givens = rest;
        Ok(Some(fewest))
    }

    /// Counts the solutions of `grid` up to `cap`: in all, and by group of `open` and its digits.
    fn list(
        &mut self,
        grid: &Grid,
        cap: u64,
        open: &[Group],
        stop: &Stop,
    ) -> Result<(u64, Vec<u32>), Stopped> {
        let size = grid.rules().size();
        let mut tally = vec![0; open.len() * size * size];
        let in_lanes = cells_of(grid).map(|cells| {
            classic::list(&cells, cap, stop, |solution| {
                let digits = if open.is_empty() { return } else { solution.cells() };
                record(&mut tally, open, size, |cell| usize::from(digits[cell.index()] - 1));
            })
        });
        let listed = match in_lanes.transpose()?.flatten() {
            Some(listed) => listed,
            None => {
                tally.fill(0);
                self.solver.load(grid);
                self.solver.visit(cap, stop, |solver| {
                    record(&mut tally, open, size, |cell| solver.digit(cell).index());
                })?
            }
        };
        self.spent += listed + MOVE_COST;
        Ok((listed, tally))
    }

    fn given_groups(&self) -> Vec<Group> {
        self.groups.iter().copied().filter(|group| self.givens.get(group.0).is_some()).collect()
    }

    fn without(&self, group: Group) -> Grid {
        let mut rest = self.givens.clone();
        group.cells().for_each(|cell| rest.set(cell, None));
        rest
    }
}
