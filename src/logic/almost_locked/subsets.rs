//! The subsets of some cells of a house.

use crate::board::{Cell, DigitSet, ones};
use crate::logic::base::Position;

/// At most a house of cells, each with its candidates.
pub struct CellPool(Vec<(Cell, DigitSet)>);

/// Some cells of a pool.
#[derive(Clone, Copy, Default)]
pub struct CellSubset {
    members: u64,
    pub size: usize,
    pub digits: DigitSet,
}

impl CellPool {
    /// Those of `cells` that have candidates.
    pub fn new(position: &Position, cells: impl IntoIterator<Item = Cell>) -> Self {
        let cells = cells.into_iter().map(|cell| (cell, position.candidates(cell)));
        Self(cells.filter(|(_, digits)| !digits.is_empty()).collect())
    }

    pub fn cells(&self, subset: CellSubset) -> impl Iterator<Item = Cell> {
        ones(subset.members).map(|i| self.0[i].0)
    }

    /// How many cells [`Self::each_subset`] could still add to `subset`.
    pub fn cells_after(&self, subset: CellSubset) -> usize {
        self.0.len() - (u64::BITS - subset.members.leading_zeros()) as usize
    }

    /// Visits the subsets of up to `most` cells. `visit` says whether to add to its subset.
    pub fn each_subset(&self, most: usize, mut visit: impl FnMut(CellSubset) -> bool) {
        self.extend(CellSubset::default(), 0, most, &mut visit);
    }

    fn extend(
        &self,
        base: CellSubset,
        from: usize,
        most: usize,
        visit: &mut impl FnMut(CellSubset) -> bool,
    ) {
        for (i, &(_, digits)) in self.0.iter().enumerate().skip(from) {
            let members = base.members | 1 << i;
            let subset = CellSubset { members, size: base.size + 1, digits: base.digits | digits };
            if visit(subset) && subset.size < most {
                self.extend(subset, i + 1, most, visit);
            }
        }
    }
}
