//! Digging with several probes running at once. A *probe* is a search for a second solution that
//! has another digit in one cell. If there is none, the givens *force* that cell.
//!
//! Whether a group can be removed depends on which were removed before it, so waiting for each
//! answer would leave most lanes idle. This dig guesses how each running probe will end, and goes
//! on to the next group. An answer is a fact about the grid, even if an earlier guess was wrong. If
//! it contradicts the guess, the dig goes back to that group. When no probe is left, every decision
//! rests on a fact.

use std::ops::ControlFlow;

use super::{CellMask, GridFacts, bit, members};
use crate::board::{Cell, Grid};
use crate::generate::symmetry::CellGroup;
use crate::solve::lanes::{self, JobQueue, PackedPosition};
use crate::stop::{Stop, Stopped};

/// With at most this many givens, the guess is that a probed group must stay.
const FEW_GIVENS: u8 = 34;

/// More probes than this would mostly rest on wrong guesses. Spare lanes help the running ones.
const MOST_RUNNING: usize = 6;

/// Empties each group that can be removed, in order, without falling below `fewest_givens`.
pub fn dig(
    facts: &mut GridFacts,
    givens: &mut Grid,
    groups: &[CellGroup],
    fewest_givens: usize,
    stop: &Stop,
) -> Result<(), Stopped> {
    let mut speculative = SpeculativeDig::new(facts, givens, groups, fewest_givens, stop);
    lanes::search(&mut speculative, stop)?;
    speculative.finish(givens)
}

/// A search for a solution with another digit in one cell.
#[derive(Clone, Copy, Default)]
struct CellProbe {
    givens: CellMask,
    /// The index of the cell's group in the order of digging.
    group_index: u8,
    is_running: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Decision {
    /// The givens that are left after this group, and their number.
    Decided(CellMask, u8),
    /// A probe must first find out whether these givens force this cell.
    NeedsProbe(usize, CellMask),
}

/// The state of a dig. Each probe is a job of the vector solver, numbered by its cell.
struct SpeculativeDig<'a> {
    facts: &'a mut GridFacts,
    groups: &'a [CellGroup],
    fewest_givens: usize,
    stop: &'a Stop,
    /// How many groups have been decided, for certain or on a guess.
    groups_done: usize,
    /// The givens before each group, valid up to the index `groups_done`. `counts` has their
    /// numbers.
    givens_before: [CellMask; 82],
    counts: [u8; 82],
    /// The latest probe of each cell.
    probes: [CellProbe; 81],
    running: usize,
    outcome: Result<(), Stopped>,
}

impl<'a> SpeculativeDig<'a> {
    fn new(
        facts: &'a mut GridFacts,
        givens: &Grid,
        groups: &'a [CellGroup],
        fewest_givens: usize,
        stop: &'a Stop,
    ) -> Self {
        let digits = givens.digits().iter();
        let start = digits.rfold(0, |cells, digit| cells << 1 | CellMask::from(digit.is_some()));
        let (givens_before, counts) = ([start; 82], [start.count_ones() as u8; 82]);
        let probes = [CellProbe::default(); 81];
        Self {
            facts,
            groups,
            fewest_givens,
            stop,
            groups_done: 0,
            givens_before,
            counts,
            probes,
            running: 0,
            outcome: Ok(()),
        }
    }

    fn finish(&self, givens: &mut Grid) -> Result<(), Stopped> {
        self.outcome?;
        let emptied = self.givens_before[0] ^ self.givens_before[self.groups_done];
        members(emptied).for_each(|cell| givens.set(Cell::new(cell), None));
        Ok(())
    }

    /// Decides on one group, for certain or as a guess, unless a probe must start first.
    #[inline]
    fn decide(&mut self, group_index: usize) -> Decision {
        let (group, before, count) =
            (self.groups[group_index], self.givens_before[group_index], self.counts[group_index]);
        if before & bit(group.0.index()) == 0
            || usize::from(count) < self.fewest_givens + group.size()
        {
            return Decision::Decided(before, count);
        }
        let (mut rest, mut needed_probe, mut is_guess) = (before, None, false);
        for cell in group.cells().map(Cell::index) {
            rest &= !bit(cell);
            let is_running = self.probes[cell].is_running;
            let is_forced = match self.facts.look_up(cell, rest) {
                None if !is_running => self.facts.deduce(cell, rest),
                known => known,
            };
            match is_forced {
                Some(true) => {}
                Some(false) => return Decision::Decided(before, count),
                None if is_running => is_guess = true,
                None => needed_probe = Some(Decision::NeedsProbe(cell, rest)),
            }
        }
        needed_probe.unwrap_or(if is_guess && count <= FEW_GIVENS {
            Decision::Decided(before, count)
        } else {
            Decision::Decided(rest, count - group.size() as u8)
        })
    }

    /// Ends a probe. If its answer changes the decision on its group, the dig goes back to that
    /// group.
    fn finish_probe(&mut self, cell: usize) {
        self.probes[cell].is_running = false;
        self.running -= 1;
        let group_index = usize::from(self.probes[cell].group_index);
        if group_index < self.groups_done
            && self.decide(group_index)
                != Decision::Decided(
                    self.givens_before[group_index + 1],
                    self.counts[group_index + 1],
                )
        {
            self.groups_done = group_index;
        }
    }
}

impl JobQueue for SpeculativeDig<'_> {
    fn next(&mut self) -> Option<(usize, PackedPosition)> {
        while self.running < MOST_RUNNING
            && self.groups_done < self.groups.len()
            && self.outcome.is_ok()
        {
            match self.decide(self.groups_done) {
                Decision::Decided(givens, count) => {
                    self.groups_done += 1;
                    (self.givens_before[self.groups_done], self.counts[self.groups_done]) =
                        (givens, count);
                }
                Decision::NeedsProbe(cell, givens) => {
                    self.probes[cell] =
                        CellProbe { givens, group_index: self.groups_done as u8, is_running: true };
                    self.running += 1;
                    return Some((cell, self.facts.probe(cell, givens)));
                }
            }
        }
        None
    }

    fn found(&mut self, cell: usize, solution: &PackedPosition) -> ControlFlow<()> {
        self.facts.learn_solution(cell, solution);
        self.finish_probe(cell);
        ControlFlow::Break(())
    }

    fn exhausted(&mut self, cell: usize) {
        self.facts.learn_forced(cell, self.probes[cell].givens);
        self.finish_probe(cell);
    }

    fn abandoned(&mut self, cell: usize) {
        match self.facts.learn_by_search(cell, self.probes[cell].givens, self.stop) {
            Ok(()) => self.finish_probe(cell),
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
    fn probes_that_are_abandoned_in_any_order_change_nothing() {
        let (random, stop) = (&mut Random::new(4), &Stop::NEVER);
        for (lanes, symmetry) in
            (1..=MOST_RUNNING).cycle().take(16).zip(Symmetry::ALL.iter().cycle())
        {
            let full = full_grid(random);
            let mut groups = symmetry.groups(full.rules());
            random.shuffle(&mut groups);
            let facts = || GridFacts::new(cells_of(&full).unwrap());
            let (mut givens, mut expected) = (full.clone(), full.clone());
            dig(&mut facts(), &mut expected, &groups, 0, stop).unwrap();

            let (mut facts, mut jobs) = (facts(), Vec::new());
            let mut speculative = SpeculativeDig::new(&mut facts, &full, &groups, 0, stop);
            loop {
                let free = lanes - jobs.len();
                jobs.extend(std::iter::from_fn(|| speculative.next()).take(free).map(|job| job.0));
                random.shuffle(&mut jobs);
                let Some(job) = jobs.pop() else { break };
                speculative.abandoned(job);
            }
            speculative.finish(&mut givens).unwrap();
            assert_eq!(givens, expected);
        }
    }
}
