//! What is known about which givens of one full grid can be removed. It holds for every dig of that
//! grid, so it is kept from one to the next.

use std::array::from_fn;

use super::givens::GivenSet;
use super::{CellMask, PEERS_AND_SELF, bit};
use crate::board::{Candidate, Cell, Digit, ones};
use crate::solve::lanes::{Cells, PackedPosition};
use crate::solve::{GeneralSolver, grid_of};
use crate::stop::{Stop, Stopped};

/// No set of givens contains this mask or is disjoint from it, so it settles no question.
const NOTHING_KNOWN: CellMask = CellMask::MAX;

pub struct GridFacts {
    full: Cells,
    packed: PackedPosition,
    /// The givens that were last examined. The next ones differ little, so this is updated in
    /// place.
    latest: GivenSet,
    /// For each digit, the cells that hold it.
    places: [CellMask; 9],
    /// For each cell, a set of givens that forces its digit. Every superset does so too.
    forcing: [CellMask; 81],
    /// For each cell, the rest of an unavoidable set: the cells in which another solution differs
    /// from the full grid, if it differs in this one. Without a given among them, this cell is not
    /// forced.
    unavoidable: [CellMask; 81],
}

impl GridFacts {
    pub fn new(full: Cells) -> Self {
        let mut places = [0; 9];
        for (cell, &digit) in full.iter().enumerate() {
            places[usize::from(digit - 1)] |= bit(cell);
        }
        let (forcing, unavoidable) = ([NOTHING_KNOWN; 81], [NOTHING_KNOWN; 81]);
        Self {
            full,
            packed: PackedPosition::new(&full),
            latest: GivenSet::FULL,
            places,
            forcing,
            unavoidable,
        }
    }

    /// Whether `givens`, which lack `cell`, force its digit. `None` if that is not yet known.
    pub(super) fn look_up(&self, cell: usize, givens: CellMask) -> Option<bool> {
        let is_forced = self.forcing[cell] & !givens == 0;
        (is_forced || self.unavoidable[cell] & givens == 0).then_some(is_forced)
    }

    /// Like `look_up`, but finds out what needs no search: the cell is forced if it is a single,
    /// and not forced if two digits can swap places.
    pub(super) fn deduce(&mut self, cell: usize, givens: CellMask) -> Option<bool> {
        self.latest.change_to(givens, &self.full);
        let digit = self.digit(cell);
        let rivals = self.latest.options(cell) & !(1 << digit);
        if (rivals == 0) | self.latest.is_hidden_single(cell, digit) {
            self.learn_forced(cell, givens);
            return Some(true);
        }
        let swapped =
            ones(rivals).find_map(|rival| self.swap_cycle(cell, [digit, rival], givens))?;
        self.unavoidable[cell] = swapped & !bit(cell);
        Some(false)
    }

    /// The index of the cell's digit.
    fn digit(&self, cell: usize) -> usize {
        usize::from(self.full[cell] - 1)
    }

    /// The position whose solutions show that `givens` do not force `cell`.
    pub(super) fn probe(&self, cell: usize, givens: CellMask) -> PackedPosition {
        let mut position = self.packed.keeping(givens);
        position.set(cell, 0x1ff ^ self.packed.candidates(cell));
        position
    }

    pub(super) fn learn_forced(&mut self, cell: usize, givens: CellMask) {
        self.forcing[cell] = givens;
    }

    pub(super) fn learn_solution(&mut self, cell: usize, other: &PackedPosition) {
        self.unavoidable[cell] = self.packed.differences(other) & !bit(cell);
    }

    /// Settles a probe with the general solver.
    pub(super) fn learn_by_search(
        &mut self,
        cell: usize,
        givens: CellMask,
        stop: &Stop,
    ) -> Result<(), Stopped> {
        let grid = grid_of(&from_fn(|cell| self.full[cell] * (givens >> cell & 1) as u8));
        let mut solver = GeneralSolver::new(&grid);
        let banned = Candidate::new(Cell::new(cell), Digit::from_index(self.digit(cell)));
        solver.load_without(&grid, banned);
        if solver.advance(stop)? {
            let other = from_fn(|cell| solver.digit(Cell::new(cell)).value());
            self.learn_solution(cell, &PackedPosition::new(&other));
        } else {
            self.learn_forced(cell, givens);
        }
        Ok(())
    }

    /// The cells that change if the two digits swap places at `cell`, or `None` if one is given.
    fn swap_cycle(&self, cell: usize, digits: [usize; 2], givens: CellMask) -> Option<CellMask> {
        let both = self.places[digits[0]] | self.places[digits[1]];
        let (mut swapped, mut followed): (CellMask, CellMask) = (bit(cell), 0);
        while swapped != followed {
            let next = (swapped ^ followed).trailing_zeros() as usize;
            followed |= bit(next);
            swapped |= PEERS_AND_SELF[next] & both;
            if swapped & givens != 0 {
                return None;
            }
        }
        Some(swapped)
    }
}
