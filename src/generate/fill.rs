//! Random full grids.
//!
//! This has its own backtracking and its own singles. Its choices decide which puzzle a seed gives,
//! so they must never change, whereas the solver's order of search must stay free to.

use super::classic;
use super::limits::has_own_tuning;
use super::regions::regions;
use crate::board::{Cell, DigitSet, Grid, Rules, Shape};
use crate::random::Random;
use crate::solve::grid_of;
use crate::stop::{Stop, Stopped};

/// How many fresh starts are made for one grid.
const MOST_STARTS: usize = 1000;

/// A random solved grid, or `None` if every start got stuck.
///
/// A jigsaw gets new regions at each start, as some have no solution.
pub fn fill(shape: Shape, random: &mut Random, stop: &Stop) -> Result<Option<Grid>, Stopped> {
    // Filling either goes smoothly or gets badly stuck, so a fresh start beats a long search.
    let placements_per_cell = if has_own_tuning(shape) { 20 } else { 3 };
    for _ in 0..MOST_STARTS {
        stop.check()?;
        let Some(rules) = Rules::new(shape).ok().or_else(|| regions(shape.size(), random)) else {
            continue;
        };
        let placements = placements_per_cell * rules.cell_count();
        let full = if rules.has_fast_path() {
            classic::fill(placements, random).map(|cells| grid_of(&cells))
        } else {
            fill_once(&rules, placements, random)
        };
        if full.is_some() {
            return Ok(full);
        }
    }
    Ok(None)
}

/// One start of the backtracking. Returns `None` if it needs more than `placements`.
pub fn fill_once(rules: &Rules, placements: usize, random: &mut Random) -> Option<Grid> {
    let mut filler = Filler {
        rules,
        random,
        grid: Grid::empty(rules.clone()),
        used: vec![DigitSet::EMPTY; rules.houses().len()],
        placements_left: placements,
    };
    filler.fill(&mut rules.cells().collect::<Vec<_>>()).then_some(filler.grid)
}

struct Filler<'a> {
    rules: &'a Rules,
    random: &'a mut Random,
    grid: Grid,
    /// For each house, the digits that it holds.
    used: Vec<DigitSet>,
    placements_left: usize,
}

impl Filler<'_> {
    fn fill(&mut self, empty: &mut [Cell]) -> bool {
        let Some((most_constrained, mut options)) = self.most_constrained(empty) else {
            return true;
        };
        empty.swap(0, most_constrained);
        let cell = empty[0];
        let houses = self.rules.houses_of(cell);
        while self.placements_left > 0
            && let Some(digit) = self.random.choose(options)
        {
            self.placements_left -= 1;
            options.remove(digit);
            self.grid.set(cell, Some(digit));
            houses.iter().for_each(|house| self.used[house.index()].insert(digit));
            if self.fill(&mut empty[1..]) {
                return true;
            }
            houses.iter().for_each(|house| self.used[house.index()].remove(digit));
        }
        false
    }

    /// The place in `empty` of the cell with the least choice, and the digits to try there.
    fn most_constrained(&self, empty: &[Cell]) -> Option<(usize, DigitSet)> {
        let cells = empty.iter().map(|&cell| self.options(cell)).enumerate();
        let most_constrained = cells.min_by_key(|(_, options)| options.len())?;
        // The classic 9×9 fills well without hidden singles.
        let looks_at_houses = most_constrained.1.len() > 1 && !has_own_tuning(self.rules.shape());
        looks_at_houses.then(|| self.hidden_single(empty)).flatten().or(Some(most_constrained))
    }

    /// A hidden single, as its index in `empty` and its digit. If a digit has no place left in some
    /// house, the set of digits is empty, which makes the caller backtrack.
    fn hidden_single(&self, empty: &[Cell]) -> Option<(usize, DigitSet)> {
        let (mut once, mut twice) = (self.used.clone(), self.used.clone());
        for &cell in empty {
            let options = self.options(cell);
            for house in self.rules.houses_of(cell) {
                twice[house.index()] |= once[house.index()] & options;
                once[house.index()] |= options;
            }
        }
        let digits = self.rules.digits();
        if once.iter().any(|&possible| possible != digits) {
            return Some((0, DigitSet::EMPTY));
        }
        let mut houses = self.rules.houses().iter().zip(twice);
        let (house, digit) =
            houses.find_map(|(house, twice)| Some((house, (digits - twice).first()?)))?;
        let fits = |&cell: &Cell| house.set.contains(cell) && self.options(cell).contains(digit);
        Some((empty.iter().position(fits)?, DigitSet::only(digit)))
    }

    fn options(&self, cell: Cell) -> DigitSet {
        let houses = self.rules.houses_of(cell).iter();
        houses.fold(self.rules.digits(), |free, house| free - self.used[house.index()])
    }
}
