//! Random full grids. The solver is not used: its order of search must stay free to change.

use crate::board::{Cell, DigitSet, Grid, Rules};
use crate::random::Random;

/// Filling either goes smoothly or gets badly stuck, so a fresh start beats a long search.
const STEPS_PER_CELL: usize = 20;

/// A random solved grid, or `None` if this try got stuck.
pub fn fill(rules: &Rules, random: &mut Random) -> Option<Grid> {
    let mut filler = Filler {
        rules,
        random,
        grid: Grid::empty(rules.clone()),
        used: vec![DigitSet::EMPTY; rules.houses().len()],
        steps_left: STEPS_PER_CELL * rules.cell_count(),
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
        let tightest = (0..empty.len()).min_by_key(|&i| self.options(empty[i]).len());
        let Some(tightest) = tightest else { return true };
        empty.swap(0, tightest);
        let cell = empty[0];
        let houses = self.rules.houses_of(cell);
        let mut options = self.options(cell);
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

    fn options(&self, cell: Cell) -> DigitSet {
        let houses = self.rules.houses_of(cell).iter();
        houses.fold(self.rules.digits(), |free, house| free - self.used[house.index()])
    }
}
