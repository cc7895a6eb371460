//! Cutting a solution into cages.

use super::solution::Solution;
use crate::board::{Cell, CellSet, Constraint, ConstraintKind, DigitSet};
use crate::board::{for_each_combination, sum_of};
use crate::logic::Level;
use crate::random::Random;

/// No cage has more cells than this.
const LARGEST: usize = 5;

/// What kind of cages are cut.
#[derive(Clone, Copy)]
pub struct CageStyle {
    /// A cage's size is drawn from this list.
    sizes: &'static [usize],
    /// Of this many cages of that size, the one with the fewest combinations is taken.
    tries: usize,
}

impl CageStyle {
    /// Cages that make a puzzle of about this level.
    pub fn of(level: Level) -> Self {
        let (sizes, tries): (&[usize], _) = match level {
            Level::Easy => (&[2, 2, 2, 2, 2, 3, 3, 3, 4], 3),
            Level::Medium => (&[2, 2, 2, 2, 2, 3, 3, 3, 4], 6),
            Level::Hard => (&[2, 2, 2, 2, 3, 3, 3, 4, 4], 2),
            Level::Expert => (&[2, 2, 2, 3, 3, 3, 4, 4, 5], 1),
            _ => (&[2, 3, 3, 3, 4, 4, 4, 5, 5], 1),
        };
        Self { sizes, tries }
    }

    /// Cuts `area` into cages. A cut often fails, and is cheap, so it is tried several times.
    pub fn cut(self, area: CellSet, on: &Solution, random: &mut Random) -> Option<Vec<CellSet>> {
        (0..20).find_map(|_| self.cut_once(area, on, random))
    }

    /// Cuts all of `area` into cages, or returns `None` if a cell is left on its own. A cage of one
    /// cell would be a given.
    fn cut_once(self, area: CellSet, on: &Solution, random: &mut Random) -> Option<Vec<CellSet>> {
        let (mut free, mut cages) = (area, Vec::<CellSet>::new());
        let mut cells: Vec<_> = area.iter().collect();
        random.shuffle(&mut cells);
        // The most enclosed cell goes first, so that few are left without a neighbour.
        while let Some(&first) = (cells.iter().filter(|&&cell| free.contains(cell)))
            .min_by_key(|&&cell| on.neighbours(cell).filter(|&next| free.contains(next)).count())
        {
            let cage = self.grow(first, free, on, random);
            free -= cage;
            if cage.len() > 1 {
                cages.push(cage);
                continue;
            }
            let can_take = |other: &&mut CellSet| {
                other.len() < LARGEST
                    && on.neighbours(first).any(|next| other.contains(next))
                    && !digits(**other, on).contains(on.digit(first))
            };
            cages.iter_mut().filter(can_take).min_by_key(|other| other.len())?.insert(first);
        }
        Some(cages)
    }

    /// A cage of `free` cells that holds `first`. It is smaller than drawn if it runs out of room.
    pub fn grow(self, first: Cell, free: CellSet, on: &Solution, random: &mut Random) -> CellSet {
        // A cage with nearly every digit says little.
        let size = self.sizes[random.below(self.sizes.len())].min(on.rules().digit_count() - 2);
        let grow_once = |_| {
            let mut cage = CellSet::only(first);
            while cage.len() < size {
                let held = digits(cage, on);
                // A cell that touches the cage twice stands twice, which keeps cages compact.
                let around = cage.iter().flat_map(|cell| on.neighbours(cell));
                let fits = |&cell: &Cell| free.contains(cell) && !held.contains(on.digit(cell));
                let options: Vec<_> = around.filter(fits).collect();
                let Some(&next) = options.get(random.below(options.len())) else { break };
                cage.insert(next);
            }
            cage
        };
        let best = (0..self.tries).map(grow_once).min_by_key(|&cage| combination_count(cage, on));
        best.unwrap_or(CellSet::only(first))
    }
}

pub fn constraint(cage: CellSet, on: &Solution) -> Constraint {
    Constraint::new(ConstraintKind::Cage, cage, [sum_of(digits(cage, on)) as u16])
}

fn digits(cage: CellSet, on: &Solution) -> DigitSet {
    cage.iter().map(|cell| on.digit(cell)).collect()
}

fn combination_count(cage: CellSet, on: &Solution) -> usize {
    let mut count = 0;
    let sum = sum_of(digits(cage, on));
    for_each_combination(on.rules().digits(), cage.len(), sum, &mut |_| count += 1);
    count
}
