//! A puzzle in the making.

use crate::board::{Arrangement, Cell, CellSet, Constraint, Digit, DigitSet, Grid, Rules};
use crate::generate::Symmetry;
use crate::random::Random;
use crate::solve::Puzzle;

/// A mark and its image under the symmetry, or a mark that has none.
pub type MarkGroup = Vec<Constraint>;

/// Marks and givens, and one of the solutions that they allow.
#[derive(Clone)]
pub struct Draft {
    /// Its rules are the houses, and the constraints that hold over the whole board.
    pub solution: Grid,
    /// The symmetry of the givens. Marks follow it where they can.
    pub symmetry: Symmetry,
    pub groups: Vec<MarkGroup>,
    pub givens: CellSet,
}

/// A draft, and the digits that logic leaves each of its cells.
#[derive(Clone)]
pub struct WorkedDraft {
    pub draft: Draft,
    pub digits: Vec<DigitSet>,
}

impl WorkedDraft {
    pub fn is_open(&self, cell: Cell) -> bool {
        self.digits[cell.index()].len() > 1
    }

    pub fn uncertainty(&self) -> usize {
        uncertainty(&self.digits)
    }
}

/// How much is still unknown about cells that hold one of `digits` each, in sixteenths of a bit.
pub fn uncertainty(digits: &[DigitSet]) -> usize {
    // Floating-point logarithms differ between platforms.
    const OF_COUNT: [usize; 10] = [0, 0, 16, 25, 32, 37, 41, 45, 48, 51];
    digits.iter().map(|set| OF_COUNT[set.len().min(9)]).sum()
}

impl Draft {
    pub fn new(solution: Grid, symmetry: Symmetry) -> Self {
        Self { solution, symmetry, groups: Vec::new(), givens: CellSet::EMPTY }
    }

    /// The board without the marks.
    pub fn board(&self) -> &Rules {
        self.solution.rules()
    }

    pub fn marks(&self) -> impl Iterator<Item = &Constraint> {
        self.groups.iter().flatten()
    }

    pub fn image(&self, cell: Cell) -> Cell {
        self.symmetry.image(self.board(), cell)
    }

    /// The cells that are given or empty together with `cell`.
    pub fn with_image(&self, cell: Cell) -> CellSet {
        [cell, self.image(cell)].into_iter().collect()
    }

    pub fn digit(&self, cell: Cell) -> Digit {
        self.solution.get(cell).expect("a solution is full")
    }

    pub fn hides_bulb(&self, mark: &Constraint) -> bool {
        bulb(mark).is_some_and(|cell| self.givens.contains(cell))
    }

    /// The cells that may become givens.
    pub fn cells_for_givens(&self) -> Vec<Cell> {
        let taken = self.givens | self.marks().filter_map(bulb).collect();
        self.board().cells().filter(|&cell| (self.with_image(cell) & taken).is_empty()).collect()
    }

    /// Adds a random group of givens. Returns false if there is no room for one.
    pub fn add_givens(&mut self, random: &mut Random) -> bool {
        let group = random.choose(&self.cells_for_givens()).map(|&cell| self.with_image(cell));
        group.map(|group| self.givens |= group).is_some()
    }

    /// Removes a random group of givens, if there is one.
    pub fn remove_givens(&mut self, random: &mut Random) {
        if let Some(cell) = random.choose(self.givens) {
            self.givens -= self.with_image(cell);
        }
    }

    /// The solution, as one digit for each cell.
    pub fn solved_digits(&self) -> Vec<DigitSet> {
        digits_of(&self.solution)
    }

    /// The board with the marks and the givens, or `None` if a mark cannot stand on it.
    pub fn grid(&self) -> Option<Grid> {
        let mut grid = Grid::empty(self.board().with_constraints(self.marks().cloned()).ok()?);
        self.givens.iter().for_each(|cell| grid.set(cell, self.solution.get(cell)));
        Some(grid)
    }

    pub fn puzzle(&self) -> Option<Puzzle> {
        let givens = self.grid()?;
        let solution = self.solution.with_rules(givens.rules());
        Puzzle::from_parts(givens, solution)
    }
}

/// The bulb of a thermometer or the circle of an arrow, which no given should hide.
fn bulb(mark: &Constraint) -> Option<Cell> {
    (mark.kind().arrangement() == Arrangement::Path).then(|| mark.cells()[0])
}

/// A full grid, as one digit for each cell.
pub fn digits_of(full: &Grid) -> Vec<DigitSet> {
    full.filled().map(|it| DigitSet::only(it.digit)).collect()
}
