//! What is known about which givens of one full grid can go. It holds for every dig of that grid.

use std::array::from_fn;

use super::givens::Givens;
use super::{Mask, SEEN, bit};
use crate::board::{Candidate, Cell, Digit, ones};
use crate::solve::lanes::{Cells, Packed};
use crate::solve::{GeneralSolver, grid_of};
use crate::stop::{Stop, Stopped};

/// No set of givens contains all of this, or avoids it.
const NOTHING_KNOWN: Mask = Mask::MAX;

pub struct Facts {
    full: Cells,
    packed: Packed,
    /// The givens last worked on. The next ones will be much the same.
    latest: Givens,
    /// By digit: the cells that hold it.
    places: [Mask; 9],
    /// By cell: givens that force its digit, as do all their supersets.
    forcing: [Mask; 81],
    /// By cell: the other cells in which some solution differs that differs here. Without a given
    /// among them, the cell is not forced.
    unavoidable: [Mask; 81],
}

impl Facts {
    pub fn new(full: Cells) -> Self {
        let mut places = [0; 9];
        for (cell, &digit) in full.iter().enumerate() {
            places[usize::from(digit - 1)] |= bit(cell);
        }
        let (forcing, unavoidable) = ([NOTHING_KNOWN; 81], [NOTHING_KNOWN; 81]);
        Self {
            full,
            packed: Packed::new(&full),
            latest: Givens::FULL,
            places,
            forcing,
            unavoidable,
        }
    }

    /// Whether `givens`, which lack `cell`, force its digit. `None` if that is not yet known.
    pub(super) fn recall(&self, cell: usize, givens: Mask) -> Option<bool> {
        let is_forced = self.forcing[cell] & !givens == 0;
        (is_forced || self.unavoidable[cell] & givens == 0).then_some(is_forced)
    }

    /// The same, from reasons that take no search: a single, or two digits that can trade places.
    pub(super) fn work_out(&mut self, cell: usize, givens: Mask) -> Option<bool> {
        self.latest.change_to(givens, &self.full);
        let digit = self.digit(cell);
        let rivals = self.latest.options(cell) & !(1 << digit);
        if (rivals == 0) | self.latest.is_hidden_single(cell, digit) {
            self.learn_forced(cell, givens);
            return Some(true);
        }
        let traded = ones(rivals).find_map(|rival| self.trade(cell, [digit, rival], givens))?;
        self.unavoidable[cell] = traded & !bit(cell);
        Some(false)
    }

    /// The index of the cell's digit.
    fn digit(&self, cell: usize) -> usize {
        usize::from(self.full[cell] - 1)
    }

    /// The position whose solutions show that `givens` do not force `cell`.
    pub(super) fn probe(&self, cell: usize, givens: Mask) -> Packed {
        let mut position = self.packed.keeping(givens);
        position.set(cell, 0x1ff ^ self.packed.candidates(cell));
        position
    }

    pub(super) fn learn_forced(&mut self, cell: usize, givens: Mask) {
        self.forcing[cell] = givens;
    }

    pub(super) fn learn_solution(&mut self, cell: usize, other: &Packed) {
        self.unavoidable[cell] = self.packed.differences(other) & !bit(cell);
    }

    /// Settles a probe with the general solver.
    pub(super) fn learn_by_search(
        &mut self,
        cell: usize,
        givens: Mask,
        stop: &Stop,
    ) -> Result<(), Stopped> {
        let grid = grid_of(&from_fn(|cell| self.full[cell] * (givens >> cell & 1) as u8));
        let mut solver = GeneralSolver::new(&grid);
        let banned = Candidate::new(Cell::new(cell), Digit::from_index(self.digit(cell)));
        solver.load_without(&grid, banned);
        if solver.advance(stop)? {
            let other = from_fn(|cell| solver.digit(Cell::new(cell)).value());
            self.learn_solution(cell, &Packed::new(&other));
        } else {
            self.learn_forced(cell, givens);
        }
        Ok(())
    }

    /// The cells that must follow if two digits trade places at `cell`, unless one is given.
    fn trade(&self, cell: usize, digits: [usize; 2], givens: Mask) -> Option<Mask> {
        let both = self.places[digits[0]] | self.places[digits[1]];
        let (mut traded, mut followed): (Mask, Mask) = (bit(cell), 0);
        while traded != followed {
            let next = (traded ^ followed).trailing_zeros() as usize;
            followed |= bit(next);
            traded |= SEEN[next] & both;
            if traded & givens != 0 {
                return None;
            }
        }
        Some(traded)
    }
}
