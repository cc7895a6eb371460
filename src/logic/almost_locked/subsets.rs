//! The subsets of some cells of a house.

use crate::board::{Cell, DigitSet, ones};
use crate::logic::Position;

/// At most a house of cells, each with its candidates.
pub struct Pool(Vec<(Cell, DigitSet)>);

/// Some cells of a pool.
#[derive(Clone, Copy, Default)]
pub struct Subset {
    members: u64,
    pub size: usize,
    pub digits: DigitSet,
}

impl Pool {
    /// Those of `cells` that have candidates.
    pub fn new(position: &Position, cells: impl IntoIterator<Item = Cell>) -> Self {
        let cells = cells.into_iter().map(|cell| (cell, position.candidates(cell)));
        Self(cells.filter(|(_, digits)| !digits.is_empty()).collect())
    }

    pub fn cells(&self, subset: Subset) -> impl Iterator<Item = Cell> {
        ones(subset.members).map(|i| self.0[i].0)
    }

    /// Visits the subsets of up to `most` cells. `visit` says whether to add to its subset.
    pub fn each_subset(&self, most: usize, mut visit: impl FnMut(Subset) -> bool) {
        self.extend(Subset::default(), 0, most, &mut visit);
    }

    fn extend(
        &self,
        base: Subset,
        from: usize,
        most: usize,
        visit: &mut impl FnMut(Subset) -> bool,
    ) {
        for (i, &(_, digits)) in self.0.iter().enumerate().skip(from) {
            let members = base.members | 1 << i;
            let subset = Subset { members, size: base.size + 1, digits: base.digits | digits };
            if visit(subset) && subset.size < most {
                self.extend(subset, i + 1, most, visit);
            }
        }
    }
}
