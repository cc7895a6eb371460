//! Finding paths on a solution along which the digits obey a rule.

use std::ops::RangeInclusive;

use super::solution::Solution;
use crate::board::{Cell, CellSet, PathFit, Rules};
use crate::random::Random;

/// The search for one path.
pub struct PathSearch<'a> {
    pub solution: &'a Solution,
    /// The cells that the path may use.
    pub free: CellSet,
    pub lengths: RangeInclusive<usize>,
    pub fit: fn(&[u16], u16) -> PathFit,
}

impl PathSearch<'_> {
    /// A path of a length drawn at random. If there is none, it is the longest of the shorter ones.
    pub fn path_from(&self, first: Cell, random: &mut Random) -> Option<Vec<Cell>> {
        let (shortest, longest) = (*self.lengths.start(), *self.lengths.end());
        // The longer of two draws is taken, since long lines say more and are rarer.
        let mut draw = || shortest + random.below(longest - shortest + 1);
        let wanted = draw().max(draw());
        let mut best = Vec::new();
        self.extend(&mut vec![first], wanted, &mut best, random);
        (best.len() >= shortest).then_some(best)
    }

    fn extend(
        &self,
        path: &mut Vec<Cell>,
        wanted: usize,
        best: &mut Vec<Cell>,
        random: &mut Random,
    ) {
        let digits: Vec<_> = path.iter().map(|&cell| self.solution.value(cell)).collect();
        match (self.fit)(&digits, self.solution.rules().digit_count() as u16) {
            PathFit::Never => return,
            PathFit::Yes if path.len() > best.len() => best.clone_from(path),
            PathFit::Yes | PathFit::NotYet => {}
        }
        if path.len() == wanted {
            return;
        }
        for next in self.steps(path, random) {
            if best.len() < wanted {
                path.push(next);
                self.extend(path, wanted, best, random);
                path.pop();
            }
        }
    }

    /// The cells that the path can go on to. Straight steps come first, as they are easier to read.
    fn steps(&self, path: &[Cell], random: &mut Random) -> Vec<Cell> {
        let rules = self.solution.rules();
        let Some((&last, earlier)) = path.split_last() else { return Vec::new() };
        let mut steps = [(0, 1), (1, 0), (0, -1), (-1, 0), (1, 1), (1, -1), (-1, 1), (-1, -1)];
        steps.chunks_mut(4).for_each(|four| random.shuffle(four));
        let is_free = |cell: Cell| self.free.contains(cell) && !path.contains(&cell);
        let allowed = |(down, across)| {
            let next = rules.offset(last, (down, across)).filter(|&next| is_free(next))?;
            let is_clear = passed_cells(last, next, rules).all(is_free);
            // A path that runs along itself is hard to follow.
            let touches_itself = earlier.iter().any(|&cell| rules.distance(cell, next) == 1);
            (is_clear && !touches_itself).then_some(next)
        };
        steps.into_iter().filter_map(allowed).collect()
    }
}

/// The two cells that a slanting step passes between. They stay bare, so that lines never cross
/// and each can be followed by eye. Any other step passes none.
pub fn passed_cells(from: Cell, to: Cell, rules: &Rules) -> impl Iterator<Item = Cell> {
    let corners = [(from, to), (to, from)].map(|(a, b)| rules.cell(rules.row(a), rules.column(b)));
    let is_slanting = rules.distance(from, to) == 2;
    corners.into_iter().flatten().filter(move |_| is_slanting)
}
