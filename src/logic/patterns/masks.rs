//! Sets within one house, as the bits of one word, and the search that subsets and fish share.

use crate::board::{Cell, House, MAX_SIZE, ones};
use crate::logic::Position;
use crate::logic::search::Flow;

/// One bit for each cell of a house, each digit, or each row or column.
pub type Mask = u32;

pub type Masks = [Mask; MAX_SIZE];

pub fn count(mask: Mask) -> usize {
    mask.count_ones() as usize
}

pub fn cells_at(house: &House, mask: Mask) -> impl Iterator<Item = Cell> {
    ones(mask).map(|index| house.cells[index])
}

/// For each cell of `house`, its candidates.
pub fn digits_by_cell(position: &Position, house: &House) -> Masks {
    let mut masks = Masks::default();
    for (mask, &cell) in masks.iter_mut().zip(&house.cells) {
        *mask = position.candidates(cell).bits();
    }
    masks
}

/// For each digit, its places in `house`.
pub fn cells_by_digit(position: &Position, house: &House) -> Masks {
    let mut masks = Masks::default();
    for (index, &cell) in house.cells.iter().enumerate() {
        position.candidates(cell).iter().for_each(|digit| masks[digit.index()] |= 1 << index);
    }
    masks
}

/// Ways to pick some masks that have few bits between them.
pub struct Choice<'a> {
    pub masks: &'a [Mask],
    /// How many masks to pick. Empty ones are never picked.
    pub pick: usize,
    /// Bits that count as taken from the start.
    pub taken: Mask,
    /// How many bits the union must have.
    pub width: usize,
}

impl Choice<'_> {
    /// Visits each way with the indices of its masks, and their union.
    pub fn each(&self, mut visit: impl FnMut(Mask, Mask) -> Flow) -> Flow {
        let filled = self.masks.iter().enumerate();
        let open = filled.fold(0, |open, (index, &mask)| open | Mask::from(mask != 0) << index);
        self.extend(open, 0, self.taken, self.pick, &mut visit)
    }

    fn extend(
        &self,
        open: Mask,
        picked: Mask,
        union: Mask,
        missing: usize,
        visit: &mut impl FnMut(Mask, Mask) -> Flow,
    ) -> Flow {
        if missing == 0 {
            return if count(union) == self.width {
                visit(picked, union)
            } else {
                Flow::Continue(())
            };
        }
        // A union only grows, so a mask that does not fit now is dropped for the whole branch.
        let fits = |index: usize| Mask::from(count(union | self.masks[index]) <= self.width);
        let mut open = ones(open).fold(0, |open, index| open | fits(index) << index);
        for index in ones(open).take((count(open) + 1).saturating_sub(missing)) {
            open &= open - 1;
            self.extend(open, picked | 1 << index, union | self.masks[index], missing - 1, visit)?;
        }
        Flow::Continue(())
    }
}
