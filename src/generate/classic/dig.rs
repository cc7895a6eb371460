//! Digging with several probes under way at once.
//!
//! Whether a group can go depends on which went before it, so an exact dig would leave most lanes
//! idle. This one guesses how each running probe will end, and walks on. An answer is a fact about
//! the grid, whatever path it was asked on. If it does not bear the guess out, the walk resumes at
//! that group. When no probe is left, every step rests on a fact.

use std::ops::ControlFlow;

use super::givens::Givens;
use super::{Facts, Mask};
use crate::board::{Cell, Grid, ones};
use crate::generate::symmetry::Group;
use crate::solve::lanes::{self, Packed, Work};
use crate::stop::{Stop, Stopped};

/// With no more givens than this, a group that needs a probe is guessed to stay.
const SCARCE: usize = 34;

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

/// A job's number is that of the cell which it probes.
struct Walk<'a> {
    facts: &'a mut Facts,
    groups: &'a [Group],
    floor: usize,
    stop: &'a Stop,
    /// The steps taken, for certain or on a guess.
    steps: usize,
    /// The givens before each step, up to the next.
    path: [Givens; 82],
    /// By cell: the latest.
    probes: [Probe; 81],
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
        let (path, probes) = ([Givens::new(givens); 82], [Probe::default(); 81]);
        Self { facts, groups, floor, stop, steps: 0, path, probes, outcome: Ok(()) }
    }

    fn finish(&self, givens: &mut Grid) -> Result<(), Stopped> {
        self.outcome?;
        let emptied = self.path[0].cells ^ self.path[self.steps].cells;
        let cells = ones(emptied as u64).chain(ones((emptied >> 64) as u64).map(|cell| 64 + cell));
        cells.for_each(|cell| givens.set(Cell::new(cell), None));
        Ok(())
    }

    /// Takes the next step, unless a probe must start first: then names its cell and givens.
    fn advance(&mut self) -> Option<(usize, Mask)> {
        let (group, before) = (self.groups[self.steps], self.path[self.steps]);
        self.path[self.steps + 1] = before;
        if before.cells >> group.0.index() & 1 == 1 && before.clues >= self.floor + group.size() {
            let (mut rest, mut due, mut is_guess, mut stays) = (before, None, false, false);
            for cell in group.cells().map(Cell::index) {
                rest.remove(cell, self.facts.digit(cell));
                let is_forced = match self.facts.recall(cell, rest.cells) {
                    None if self.probes[cell].is_running => {
                        is_guess = true;
                        continue;
                    }
                    None => self.facts.work_out(cell, &rest),
                    known => known,
                };
                match is_forced {
                    Some(true) => {}
                    Some(false) => {
                        (stays, due) = (true, None);
                        break;
                    }
                    None => due = Some((cell, rest.cells)),
                }
            }
            if due.is_some() {
                return due;
            }
            if !stays && (!is_guess || before.clues > SCARCE) {
                self.path[self.steps + 1] = rest;
            }
        }
        self.steps += 1;
        None
    }

    /// Takes the step of an answered probe again. The later steps stand if it ends as before.
    fn review(&mut self, cell: usize) {
        self.probes[cell].is_running = false;
        let (step, steps) = (usize::from(self.probes[cell].step), self.steps);
        if step < steps {
            let guessed = self.path[step + 1].clues;
            self.steps = step;
            if self.advance().is_none() && self.path[step + 1].clues == guessed {
                self.steps = steps;
            }
        }
    }
}

impl Work for Walk<'_> {
    fn next(&mut self) -> Option<(usize, Packed)> {
        while self.steps < self.groups.len() && self.outcome.is_ok() {
            if let Some((cell, givens)) = self.advance() {
                self.probes[cell] = Probe { givens, step: self.steps as u8, is_running: true };
                return Some((cell, self.facts.probe(cell, givens)));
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
        for (lanes, symmetry) in (1..=16).zip(Symmetry::ALL.iter().cycle()) {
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
