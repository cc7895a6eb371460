//! Random full grids. The solver is not used: its order of search must stay free to change.

use super::classic;
use super::regions::regions;
use crate::board::{Cell, DigitSet, Grid, Rules, Shape};
use crate::random::Random;
use crate::solve::grid_of;
use crate::stop::{Stop, Stopped};

/// The fresh starts for one grid.
const MOST_STARTS: usize = 1000;

/// A random solved grid, or `None` if every start got stuck.
///
/// A jigsaw gets new regions at each start, as some have no solution.
pub fn fill(shape: Shape, random: &mut Random, stop: &Stop) -> Result<Option<Grid>, Stopped> {
    // Filling either goes smoothly or gets badly stuck, so a fresh start beats a long search.
    let steps_per_cell = if shape == Shape::CLASSIC { 20 } else { 3 };
    for _ in 0..MOST_STARTS {
        stop.check()?;
        let Some(rules) = Rules::new(shape).ok().or_else(|| regions(shape.size(), random)) else {
            continue;
        };
        let steps = steps_per_cell * rules.cell_count();
        let full = match shape {
            Shape::CLASSIC => classic::fill(steps, random).map(|cells| grid_of(&cells)),
            _ => fill_once(&rules, steps, random),
        };
        if full.is_some() {
            return Ok(full);
        }
    }
    Ok(None)
}

/// `None` if it takes more than `steps` placements.
pub fn fill_once(rules: &Rules, steps: usize, random: &mut Random) -> Option<Grid> {
    let mut filler = Filler {
        rules,
        random,
        grid: Grid::empty(rules.clone()),
        used: vec![DigitSet::EMPTY; rules.houses().len()],
        steps_left: steps,
    };
    filler.fill(&mut rules.cells().collect::<Vec<_>>()).then_some(filler.grid)
}

struct Filler<'a> {
    rules: &'a Rules,
    random: &'a mut Random,
    grid: Grid,
    /// Per house.
    used: Vec<DigitSet>,
    steps_left: usize,
}

impl Filler<'_> {
    fn fill(&mut self, empty: &mut [Cell]) -> bool {
        let Some((tightest, mut options)) = self.tightest(empty) else { return true };
        empty.swap(0, tightest);
        let cell = empty[0];
        let houses = self.rules.houses_of(cell);
        while self.steps_left > 0
            && let Some(digit) = options.iter().nth(self.random.below(options.len()))
        {
            self.steps_left -= 1;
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
    fn tightest(&self, empty: &[Cell]) -> Option<(usize, DigitSet)> {
        let cells = empty.iter().map(|&cell| self.options(cell)).enumerate();
        let tightest = cells.min_by_key(|(_, options)| options.len())?;
        // The classic board fills well without a look at its houses.
        let is_open = tightest.1.len() > 1 && self.rules.shape() != Shape::CLASSIC;
        is_open.then(|| self.cornered(empty)).flatten().or(Some(tightest))
    }

    /// The last place for a digit in a house, or no digits at all if one has no place left.
    fn cornered(&self, empty: &[Cell]) -> Option<(usize, DigitSet)> {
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
