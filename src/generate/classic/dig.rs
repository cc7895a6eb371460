//! Digging with several probes under way at once.
//!
//! Whether a group can go depends on which went before it, so an exact dig would leave most lanes
//! idle. This one guesses how each running probe will end, and walks on. An answer is a fact about
//! the grid, whatever path it was asked on. If it does not bear the guess out, the walk resumes at
//! that group. When no probe is left, every step rests on a fact.

use std::ops::ControlFlow;

use super::{Facts, Mask, bit, members};
use crate::board::{Cell, Grid};
use crate::generate::symmetry::Group;
use crate::solve::lanes::{self, Packed, Work};
use crate::stop::{Stop, Stopped};

/// With no more givens than this, a group that needs a probe is guessed to stay.
const SCARCE: u8 = 34;

/// Probes further ahead than this many are mostly wasted. Spare lanes help those that run.
const MOST_RUNNING: usize = 6;

/// Empties each group that can go, in order, without falling below `floor` clues.
pub fn dig(
    facts: &mut Facts,
    givens: &mut Grid,
    groups: &[Group],
    floor: usize,
    stop: &Stop,
) -> Result<(), Stopped> {
    let mut walk = Walk::new(facts, givens, groups, floor, stop);
    lanes::search(&mut walk, stop)?;
    walk.finish(givens)
}

/// A search for a solution with another digit in one cell.
#[derive(Clone, Copy, Default)]
struct Probe {
    givens: Mask,
    /// The place of the cell's group in the order.
    step: u8,
    is_running: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Judgement {
    /// The step leaves these givens, which are so many.
    Leave(Mask, u8),
    /// It depends on whether this cell is forced by these givens.
    Probe(usize, Mask),
}

/// A job's number is that of the cell which it probes.
struct Walk<'a> {
    facts: &'a mut Facts,
    groups: &'a [Group],
    floor: usize,
    stop: &'a Stop,
    /// The steps taken, for certain or on a guess.
    steps: usize,
    /// The givens before each step, up to the next, and their number.
    path: [Mask; 82],
    clues: [u8; 82],
    /// By cell: the latest.
    probes: [Probe; 81],
    running: usize,
    outcome: Result<(), Stopped>,
}

impl<'a> Walk<'a> {
    fn new(
        facts: &'a mut Facts,
        givens: &Grid,
        groups: &'a [Group],
        floor: usize,
        stop: &'a Stop,
    ) -> Self {
        let digits = givens.digits().iter();
        let start = digits.rfold(0, |cells, digit| cells << 1 | Mask::from(digit.is_some()));
        let (path, clues) = ([start; 82], [start.count_ones() as u8; 82]);
        let probes = [Probe::default(); 81];
        Self {
            facts,
            groups,
            floor,
            stop,
            steps: 0,
            path,
            clues,
            probes,
            running: 0,
            outcome: Ok(()),
        }
    }

    fn finish(&self, givens: &mut Grid) -> Result<(), Stopped> {
        self.outcome?;
        let emptied = self.path[0] ^ self.path[self.steps];
        members(emptied).for_each(|cell| givens.set(Cell::new(cell), None));
        Ok(())
    }

    /// The givens after `step`, for certain or as a guess, unless a probe must start first.
    #[inline]
    fn judge(&mut self, step: usize) -> Judgement {
        let (group, before, clues) = (self.groups[step], self.path[step], self.clues[step]);
        if before & bit(group.0.index()) == 0 || usize::from(clues) < self.floor + group.size() {
            return Judgement::Leave(before, clues);
        }
        let (mut rest, mut due, mut is_guess) = (before, None, false);
        for cell in group.cells().map(Cell::index) {
            rest &= !bit(cell);
            let is_running = self.probes[cell].is_running;
            let is_forced = match self.facts.recall(cell, rest) {
                None if !is_running => self.facts.work_out(cell, rest),
                known => known,
            };
            match is_forced {
                Some(true) => {}
                Some(false) => return Judgement::Leave(before, clues),
                None if is_running => is_guess = true,
                None => due = Some(Judgement::Probe(cell, rest)),
            }
        }
        due.unwrap_or(if is_guess && clues <= SCARCE {
            Judgement::Leave(before, clues)
        } else {
            Judgement::Leave(rest, clues - group.size() as u8)
        })
    }

    /// Takes the walk back to the step of an answered probe, unless that still ends as it did.
    fn review(&mut self, cell: usize) {
        self.probes[cell].is_running = false;
        self.running -= 1;
        let step = usize::from(self.probes[cell].step);
        if step < self.steps
            && self.judge(step) != Judgement::Leave(self.path[step + 1], self.clues[step + 1])
        {
            self.steps = step;
        }
    }
}

impl Work for Walk<'_> {
    fn next(&mut self) -> Option<(usize, Packed)> {
        while self.running < MOST_RUNNING && self.steps < self.groups.len() && self.outcome.is_ok()
        {
            match self.judge(self.steps) {
                Judgement::Leave(givens, clues) => {
                    self.steps += 1;
                    (self.path[self.steps], self.clues[self.steps]) = (givens, clues);
                }
                Judgement::Probe(cell, givens) => {
                    self.probes[cell] = Probe { givens, step: self.steps as u8, is_running: true };
                    self.running += 1;
                    return Some((cell, self.facts.probe(cell, givens)));
                }
            }
        }
        None
    }

    fn found(&mut self, cell: usize, solution: &Packed) -> ControlFlow<()> {
        self.facts.learn_solution(cell, solution);
        self.review(cell);
        ControlFlow::Break(())
    }

    fn exhausted(&mut self, cell: usize) {
        self.facts.learn_forced(cell, self.probes[cell].givens);
        self.review(cell);
    }

    fn lost(&mut self, cell: usize) {
        match self.facts.learn_by_search(cell, self.probes[cell].givens, self.stop) {
            Ok(()) => self.review(cell),
            stopped => self.outcome = stopped,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generate::Symmetry;
    use crate::generate::classic::tests::full_grid;
    use crate::random::Random;
    use crate::solve::cells_of;

    #[test]
    fn probes_that_are_lost_in_any_order_change_nothing() {
        let (random, stop) = (&mut Random::new(4), &Stop::NEVER);
        for (lanes, symmetry) in
            (1..=MOST_RUNNING).cycle().take(16).zip(Symmetry::ALL.iter().cycle())
        {
            let full = full_grid(random);
            let mut groups = symmetry.groups(full.rules());
            random.shuffle(&mut groups);
            let facts = || Facts::new(cells_of(&full).unwrap());
            let (mut givens, mut expected) = (full.clone(), full.clone());
            dig(&mut facts(), &mut expected, &groups, 0, stop).unwrap();

            let (mut facts, mut jobs) = (facts(), Vec::new());
            let mut walk = Walk::new(&mut facts, &full, &groups, 0, stop);
            loop {
                let free = lanes - jobs.len();
                jobs.extend(std::iter::from_fn(|| walk.next()).take(free).map(|job| job.0));
                random.shuffle(&mut jobs);
                let Some(job) = jobs.pop() else { break };
                walk.lost(job);
            }
            walk.finish(&mut givens).unwrap();
            assert_eq!(givens, expected);
        }
    }
}
