//! A grid on which digits are placed and taken back cheaply.
//!
//! Under constraints, a digit is a candidate while each constraint on its cell, taken alone, can
//! still hold.

use std::array;

use crate::algorithms::Frame;
use crate::board::{Candidate, Cell, Condition, DigitSet, Grid, HouseKind, Meaning, Rules};

/// The most houses that a cell lies in, apart from those that constraints make. The centre of a
/// diagonal board has five.
const MOST_HOUSES: usize = 5;

pub struct SearchBoard {
    grid: Grid,
    blanks: Vec<Cell>,
    /// The houses of each cell. The last is repeated to fill the array, so that loops over it
    /// unroll.
    houses_of: Vec<[u8; MOST_HOUSES]>,
    /// The digits that each house holds.
    held: [DigitSet; 256],
    digits: DigitSet,
    has_constraints: bool,
}

impl SearchBoard {
    /// Takes a grid whose digits do not clash.
    pub fn new(grid: &Grid) -> Self {
        let rules = grid.rules();
        let padded = |cell| {
            let mut houses = rules.houses_of(cell).to_vec();
            houses.retain(|&id| rules.house(id).kind != HouseKind::Constraint);
            debug_assert!(houses.len() <= MOST_HOUSES);
            array::from_fn(|i| houses[i.min(houses.len() - 1)].index() as u8)
        };
        let mut board = Self {
            grid: grid.clone(),
            blanks: grid.empty_cells().collect(),
            houses_of: rules.cells().map(padded).collect(),
            held: [DigitSet::EMPTY; 256],
            digits: rules.digits(),
            has_constraints: rules.has_constraints(),
        };
        grid.filled().for_each(|given| board.place(given));
        board
    }

    #[inline]
    pub fn grid(&self) -> &Grid {
        &self.grid
    }

    #[inline]
    pub fn rules(&self) -> &Rules {
        self.grid.rules()
    }

    /// The cells that were empty at the start, in reading order.
    #[inline]
    pub fn blanks(&self) -> &[Cell] {
        &self.blanks
    }

    /// The cells that are empty now, in reading order.
    #[inline]
    pub fn empty_cells(&self) -> impl Iterator<Item = Cell> {
        self.blanks.iter().copied().filter(|&cell| self.is_empty(cell))
    }

    #[inline]
    pub fn is_empty(&self, cell: Cell) -> bool {
        self.grid.get(cell).is_none()
    }

    /// The digits that fit in a cell. A filled cell has none.
    #[inline]
    pub fn candidates(&self, cell: Cell) -> DigitSet {
        if !self.is_empty(cell) {
            return DigitSet::EMPTY;
        }
        if self.has_constraints {
            self.fitting_constraints(cell)
        } else {
            self.fitting_houses(cell)
        }
    }

    /// The digits of an empty cell that each of its conditions allows on its own.
    fn fitting_constraints(&self, cell: Cell) -> DigitSet {
        let rules = self.rules();
        let conditions = rules.conditions_of(cell).iter().map(|&place| &rules.conditions()[place]);
        conditions
            .filter(|condition| !matches!(condition.meaning, Meaning::Differ))
            .fold(self.grid.allowed(cell), |digits, condition| {
                self.fitting_condition(cell, digits, condition)
            })
    }

    /// Those of `digits` in `cell` with which the condition may still hold.
    fn fitting_condition(&self, cell: Cell, digits: DigitSet, condition: &Condition) -> DigitSet {
        let narrowed = |own: DigitSet| {
            let possible = |&other: &Cell| match self.grid.get(other) {
                _ if other == cell => own,
                Some(digit) => DigitSet::only(digit),
                None => self.fitting_houses(other),
            };
            let mut sets: Vec<_> = condition.cells.iter().map(possible).collect();
            let place = condition.cells.iter().position(|&other| other == cell)?;
            condition.narrow(self.rules(), &mut sets).then(|| sets[place])
        };
        let digits = narrowed(digits).unwrap_or_default();
        if condition.cells.iter().any(|&other| other != cell && self.is_empty(other)) {
            return digits;
        }
        // Narrowing is exact only for single digits, and the last cell must not break the condition.
        digits.iter().filter(|&digit| narrowed(DigitSet::only(digit)).is_some()).collect()
    }

    #[inline]
    fn fitting_houses(&self, cell: Cell) -> DigitSet {
        let [a, b, c, d, e] = self.houses_of[cell.index()];
        let held = |house| self.held[usize::from(house)];
        self.digits - (held(a) | held(b) | held(c) | held(d) | held(e))
    }

    /// The first of the empty cells with the fewest candidates.
    pub fn cell_with_fewest_candidates(&self) -> Option<Cell> {
        self.empty_cells().min_by_key(|&cell| self.candidates(cell).len())
    }

    #[inline]
    pub fn place(&mut self, Candidate { cell, digit }: Candidate) {
        self.grid.set(cell, Some(digit));
        for house in self.houses_of[cell.index()] {
            self.held[usize::from(house)].insert(digit);
        }
    }

    /// Empties a cell, and returns what it held.
    #[inline]
    pub fn clear(&mut self, cell: Cell) -> Option<Candidate> {
        let digit = self.grid.get(cell)?;
        self.grid.set(cell, None);
        for house in self.houses_of[cell.index()] {
            self.held[usize::from(house)].remove(digit);
        }
        Some(Candidate::new(cell, digit))
    }

    /// A frame of the grid with its candidates.
    pub fn frame(&self) -> Frame {
        let candidates = self.rules().cells().map(|cell| self.candidates(cell)).collect();
        Frame { candidates, ..Frame::new(self.grid.clone()) }
    }
}
