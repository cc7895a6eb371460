//! Sets within one house, as the bits of one word, and the search that subsets and fish share.

use crate::board::{Cell, House, MAX_SIZE, is_several, ones};
use crate::logic::base::{Flow, Position};

/// One bit for each cell of a house, each digit, or each row or column.
pub type IndexMask = u32;

pub type IndexMasks = [IndexMask; MAX_SIZE];

pub fn count(mask: IndexMask) -> usize {
    mask.count_ones() as usize
}

/// Whether just two bits are set. It is quicker than counting them.
pub fn is_pair(mask: IndexMask) -> bool {
    is_several(mask) & !is_several(mask & mask.wrapping_sub(1))
}

pub fn cells_at(house: &House, mask: IndexMask) -> impl Iterator<Item = Cell> {
    ones(mask).map(|index| house.cells[index])
}

/// For each cell of `house`, its candidates.
pub fn digits_by_cell(position: &Position, house: &House) -> IndexMasks {
    let mut masks = IndexMasks::default();
    for (mask, &cell) in masks.iter_mut().zip(&house.cells) {
        *mask = position.candidates(cell).bits();
    }
    masks
}

/// For each digit, its places in `house`.
pub fn cells_by_digit(position: &Position, house: &House) -> IndexMasks {
    let mut masks = IndexMasks::default();
    for digit in position.rules().digits() {
        masks[digit.index()] = position.places_by_house(digit)[house.id.index()];
    }
    masks
}

/// The combinations of `pick` masks whose union has exactly `width` bits.
pub struct Combinations<'a> {
    pub masks: &'a [IndexMask],
    /// How many masks to pick. Empty ones are never picked.
    pub pick: usize,
    /// Bits that count as taken from the start.
    pub taken: IndexMask,
    /// How many bits the union must have.
    pub width: usize,
}

impl Combinations<'_> {
    /// Visits each combination, with a bit for each mask picked and with their union.
    pub fn each(&self, mut visit: impl FnMut(IndexMask, IndexMask) -> Flow) -> Flow {
        let filled = self.masks.iter().enumerate();
        let open =
            filled.fold(0, |open, (index, &mask)| open | IndexMask::from(mask != 0) << index);
        self.extend(open, 0, self.taken, self.pick, &mut visit)
    }

    fn extend(
        &self,
        open: IndexMask,
        picked: IndexMask,
        union: IndexMask,
        missing: usize,
        visit: &mut impl FnMut(IndexMask, IndexMask) -> Flow,
    ) -> Flow {
        if missing == 0 {
            return if count(union) == self.width {
                visit(picked, union)
            } else {
                Flow::Continue(())
            };
        }
        // A union only grows, so a mask that does not fit now is dropped for the whole branch.
        let fits = |index: usize| IndexMask::from(count(union | self.masks[index]) <= self.width);
        let mut open = ones(open).fold(0, |open, index| open | fits(index) << index);
        for index in ones(open).take((count(open) + 1).saturating_sub(missing)) {
            open &= open - 1;
            self.extend(open, picked | 1 << index, union | self.masks[index], missing - 1, visit)?;
        }
        Flow::Continue(())
    }
}
