//! A local search for puzzles with fewer givens than digging reaches.
//!
//! The search drops a group of givens, which allows more solutions, and then moves one group at a
//! time until a single solution is left. To move a group it empties it, lists all solutions of the
//! rest, and counts how many agree with each way to fill each empty group. That rates every
//! possible move at once, new digits included. Complete counts do not depend on the order in which
//! the solver finds solutions, and counts that were cut short are thrown away.

use super::progress::ProgressReporter;
use super::symmetry::CellGroup;
use crate::board::{Cell, Digit, Grid};
use crate::random::Random;
use crate::solve::{GeneralSolver, cells_of, visit_solutions};
use crate::stop::{Stop, Stopped};

/// The effort charged for each listing, on top of the solutions that it lists.
const MOVE_COST: u64 = 20;

/// The most solutions listed for a move, at first. It grows while moves run into it.
const FIRST_CAP: u64 = 500;

/// The most solutions listed to rate the drop of one group.
const DROP_CAP: u64 = 20_000;

/// How far a search got.
pub struct Reduction {
    /// The fewest givens that were found to have exactly one solution.
    pub best: Grid,
    pub moves: u64,
}

/// Reduces `givens`, which have one solution, towards `count` of them. All `groups` must have the
/// same size. `effort` is the most solutions to list in all, and is reduced by those that were.
pub fn reduce_givens(
    givens: Grid,
    groups: &[CellGroup],
    count: usize,
    effort: &mut u64,
    random: &mut Random,
    reporter: ProgressReporter,
) -> Result<Reduction, Stopped> {
    let stop = reporter.stop;
    let mut reduction = Reduction { best: givens.clone(), moves: 0 };
    let mut search = GivenSearch { solver: GeneralSolver::new(&givens), givens, groups, spent: 0 };
    let mut cap = FIRST_CAP;
    let mut solutions = 1;
    while reduction.best.clues() > count && search.spent < *effort {
        reporter.report(search.spent as usize, *effort as usize)?;
        if solutions == 1 {
            solutions = search.drop_least_needed(stop)?;
        } else {
            reduction.moves += 1;
            match search.move_group(cap, solutions, random, stop)? {
                Some(current) => (solutions, cap) = (current, FIRST_CAP.max(cap - cap / 8)),
                None => cap += cap / 16,
            }
        }
        if solutions == 1 {
            reduction.best = search.givens.clone();
        }
    }
    *effort = effort.saturating_sub(search.spent);
    Ok(reduction)
}

/// Counts one solution for each `open` group, under the two digits that it has there. `digit` gives
/// the index of a cell's digit in that solution.
fn record(
    counts: &mut [u32],
    open: &[CellGroup],
    digit_count: usize,
    digit: impl Fn(Cell) -> usize,
) {
    for (place, group) in open.iter().enumerate() {
        counts[(place * digit_count + digit(group.0)) * digit_count + digit(group.1)] += 1;
    }
}

struct GivenSearch<'a> {
    givens: Grid,
    groups: &'a [CellGroup],
    solver: GeneralSolver,
    spent: u64,
}

impl GivenSearch<'_> {
    /// Empties the group that lets in the fewest solutions, and returns their number.
    fn drop_least_needed(&mut self, stop: &Stop) -> Result<u64, Stopped> {
        let (mut fewest, mut best) = (DROP_CAP, None);
        for group in self.given_groups() {
            let rest = self.without(group);
            let solutions = self.list(&rest, fewest, &[], stop)?.0;
            if solutions < fewest || best.is_none() {
                (fewest, best) = (solutions, Some(rest));
            }
        }
        if let Some(rest) = best {
            self.givens = rest;
        }
        Ok(fewest)
    }

    /// Moves a random group to where it leaves the fewest solutions, and returns their number. If
    /// there are `cap` solutions or more to list, it changes nothing and returns `None`.
    fn move_group(
        &mut self,
        cap: u64,
        current: u64,
        random: &mut Random,
        stop: &Stop,
    ) -> Result<Option<u64>, Stopped> {
        let Some(moved) = random.choose(self.given_groups()) else { return Ok(None) };
        let mut rest = self.without(moved);
        let open: Vec<CellGroup> =
            self.groups.iter().copied().filter(|group| rest.get(group.0).is_none()).collect();
        let digit_count = rest.rules().digit_count();
        let (listed, counts) = self.list(&rest, cap, &open, stop)?;
        if listed == cap {
            return Ok(None);
        }

        let filling = |i: usize| {
            let group = open[i / (digit_count * digit_count)];
            [(group.0, i / digit_count % digit_count), (group.1, i % digit_count)]
                .map(|(cell, digit)| (cell, Some(Digit::from_index(digit))))
        };
        let is_new = |i| filling(i).iter().any(|&(cell, digit)| self.givens.get(cell) != digit);
        let mut moves: Vec<usize> =
            (0..counts.len()).filter(|&i| counts[i] > 0 && is_new(i)).collect();
        let fewest = moves.iter().map(|&i| counts[i]).min().unwrap_or(0);
        moves.retain(|&i| counts[i] == fewest);
        // To escape local minima, a worse position is sometimes accepted: the worse, the less
        // often.
        let fewest = u64::from(fewest);
        if moves.is_empty() || (0..2).any(|_| random.below(fewest as usize) as u64 >= current) {
            return Ok(Some(current));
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
        open: &[CellGroup],
        stop: &Stop,
    ) -> Result<(u64, Vec<u32>), Stopped> {
        let digit_count = grid.rules().digit_count();
        let mut counts = vec![0; open.len() * digit_count * digit_count];
        let by_fast_path = cells_of(grid).map(|cells| {
            visit_solutions(&cells, cap, stop, |solution| {
                let digits = if open.is_empty() { return } else { solution.cells() };
                record(&mut counts, open, digit_count, |cell| {
                    usize::from(digits[cell.index()] - 1)
                });
            })
        });
        let listed = match by_fast_path.transpose()?.flatten() {
            Some(listed) => listed,
            None => {
                counts.fill(0);
                self.solver.load(grid);
                self.solver.visit(cap, stop, |solver| {
                    record(&mut counts, open, digit_count, |cell| solver.digit(cell).index());
                })?
            }
        };
        self.spent += listed + MOVE_COST;
        Ok((listed, counts))
    }

    fn given_groups(&self) -> Vec<CellGroup> {
        self.groups.iter().copied().filter(|group| self.givens.get(group.0).is_some()).collect()
    }

    fn without(&self, group: CellGroup) -> Grid {
        let mut rest = self.givens.clone();
        group.cells().for_each(|cell| rest.set(cell, None));
        rest
    }
}
