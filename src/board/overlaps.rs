//! Where cells lie within their houses, and which cells two houses share.

use super::cell_lists::CellLists;
use super::{Cell, HouseId, Rules};

/// Some cells of one house: bit `i` is its `i`-th cell.
pub type HouseMask = u32;

/// Whether more than one bit is set. `x & (x - 1)` is `x` without its lowest set bit.
#[inline]
pub fn is_several(cells: HouseMask) -> bool {
    cells & cells.wrapping_sub(1) != 0
}

pub struct Overlaps {
    memberships: CellLists<(HouseId, HouseMask)>,
    /// A square, with a row for each house.
    shared: Vec<HouseMask>,
    house_count: usize,
    crossings: Vec<Vec<HouseMask>>,
}

impl Overlaps {
    pub fn new(rules: &Rules) -> Self {
        let house_count = rules.houses().len();
        let mut memberships = vec![Vec::new(); rules.cell_count()];
        let mut shared = vec![0; house_count * house_count];
        for (house, shared) in rules.houses().iter().zip(shared.chunks_mut(house_count)) {
            for (bit, &cell) in house.cells.iter().enumerate() {
                memberships[cell.index()].push((house.id, 1 << bit));
                rules.houses_of(cell).iter().for_each(|other| shared[other.index()] |= 1 << bit);
            }
        }
        let crossings = |(house, shared): (usize, &[HouseMask])| {
            let others = shared[..house].iter().chain(&shared[house + 1..]);
            others.copied().filter(|&cells| is_several(cells)).collect()
        };
        let crossings = shared.chunks(house_count).enumerate().map(crossings).collect();
        Self {
            memberships: CellLists::new(memberships.into_iter()),
            shared,
            house_count,
            crossings,
        }
    }

    /// The cell's houses in ascending order, each with the cell's bit in it.
    #[inline]
    pub fn memberships(&self, cell: Cell) -> &[(HouseId, HouseMask)] {
        self.memberships.of(cell)
    }

    /// For each other house that shares several cells with `house`, those cells.
    #[inline]
    pub fn crossings(&self, house: HouseId) -> &[HouseMask] {
        &self.crossings[house.index()]
    }

    /// The cells of `house` that `other` has too.
    #[inline]
    pub fn shared(&self, house: HouseId, other: HouseId) -> HouseMask {
        self.shared[house.index() * self.house_count + other.index()]
    }
}
