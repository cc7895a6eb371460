//! The sums that follow from houses and cages together, which players call the rule of 45.

use super::masks::CellBits;
use crate::board::{Axis, CageBalance, CellSet, Condition, House, Rules, separate_cages, sum_of};

/// Longer sums cost more time than they save, unless they are the rest of one house.
const MOST_CELLS: usize = 4;

/// Which of the derived sums are wanted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SumChoice {
    /// Those that speed up a search.
    Short,
    /// Also the long ones, which can show that a search is in vain.
    All,
}

/// The digits in `added`, less those in `subtracted`, make `total`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct DerivedSum {
    pub added: CellBits,
    pub subtracted: CellBits,
    pub total: i32,
}

/// Cells with a known sum.
#[derive(Clone, Copy)]
struct Area {
    cells: CellSet,
    len: usize,
    total: i32,
}

/// Houses that do not overlap, taken together.
#[derive(Clone)]
struct Houses {
    area: Area,
    /// For each cage, how many of its cells lie in the houses.
    shares: Vec<u16>,
}

impl Houses {
    fn share_a_cage(&self, other: &Self) -> bool {
        self.shares.iter().zip(&other.shares).any(|(one, other)| one * other > 0)
    }

    fn join(&mut self, other: &Self) {
        self.area.cells |= other.area.cells;
        self.area.len += other.area.len;
        self.area.total += other.area.total;
        self.shares.iter_mut().zip(&other.shares).for_each(|(own, other)| *own += other);
    }
}

/// The sums of each house, of neighbouring rows or columns, and of two blocks that share a cage.
/// All sums include those of any rows, columns or blocks that a chain of cages joins.
pub fn derived_sums(rules: &Rules, choice: SumChoice) -> Vec<DerivedSum> {
    let with_total = |it: &Condition| Some((it.cells.iter().copied().collect(), it.total()?));
    let cages = separate_cages(rules.conditions().iter().filter_map(with_total));
    let cages: Vec<_> =
        cages.map(|(cells, total)| Area { cells, len: cells.len(), total }).collect();
    if cages.is_empty() {
        return Vec::new();
    }
    let mut cage_of = [usize::MAX; 256];
    for (place, cage) in cages.iter().enumerate() {
        cage.cells.iter().for_each(|cell| cage_of[cell.index()] = place);
    }
    // Spare cages without cells let the loops over all cages run in whole vectors.
    let padded = cages.len().next_multiple_of(32);
    let total = sum_of(rules.digits());
    let alone = |house: &House| {
        let mut shares = vec![0; padded];
        for cell in &house.cells {
            if let Some(share) = shares.get_mut(cage_of[cell.index()]) {
                *share += 1;
            }
        }
        Houses { area: Area { cells: house.set, len: house.cells.len(), total }, shares }
    };
    let houses: Vec<_> = rules.houses().iter().map(alone).collect();
    let mut lens: Vec<_> = cages.iter().map(|cage| cage.len as u16).collect();
    lens.resize(padded, 0);
    let mut found = SumCollector { choice, cages, lens, sums: Vec::new() };
    for house in &houses {
        found.add_remainders(house, [rules.digit_count() - 1, MOST_CELLS, MOST_CELLS]);
    }
    let mut joined = houses[0].clone();
    for lines in Axis::BOTH.map(|axis| rules.lines(axis)) {
        for (first, line) in lines.iter().enumerate() {
            joined.clone_from(&houses[line.id.index()]);
            for next in &lines[first + 1..] {
                joined.join(&houses[next.id.index()]);
                found.add_remainders(&joined, [MOST_CELLS, MOST_CELLS + 1, MOST_CELLS]);
            }
        }
    }
    let blocks: Vec<_> = rules.blocks().iter().map(|block| &houses[block.id.index()]).collect();
    for (first, one) in blocks.iter().enumerate() {
        for other in &blocks[first + 1..] {
            if one.share_a_cage(other) {
                joined.clone_from(one);
                joined.join(other);
                found.add_remainders(&joined, [MOST_CELLS; 3]);
            }
        }
    }
    if choice == SumChoice::All {
        for apart in [rules.lines(Axis::Row), rules.lines(Axis::Column), rules.blocks()] {
            for group in joined_by_cages(apart.iter().map(|house| &houses[house.id.index()])) {
                found.add_remainders(&group, [MOST_CELLS; 3]);
            }
        }
    }
    found.sums
}

/// Joins houses that do not overlap, until no two of them share a cage.
fn joined_by_cages<'a>(houses: impl Iterator<Item = &'a Houses>) -> Vec<Houses> {
    let mut groups: Vec<Houses> = Vec::new();
    for house in houses {
        let mut group = house.clone();
        for other in groups.extract_if(.., |other| other.share_a_cage(house)) {
            group.join(&other);
        }
        groups.push(group);
    }
    groups
}

struct SumCollector {
    choice: SumChoice,
    cages: Vec<Area>,
    /// The number of cells in each cage.
    lens: Vec<u16>,
    sums: Vec<DerivedSum>,
}

impl SumCollector {
    /// Adds what is left of `houses` without the cages inside them, without those that are mostly
    /// inside, and without all that reach in, where that is short enough. A short sum has no
    /// more cells than its limit.
    fn add_remainders(&mut self, houses: &Houses, limits: [usize; 3]) {
        self.add_remainder(houses, limits[0], |_, outside| outside == 0);
        self.add_remainder(houses, limits[1], |inside, outside| outside < inside);
        self.add_remainder(houses, limits[2], |inside, _| inside > 0);
    }

    /// `is_taken` says whether to take away a cage with so many cells inside and outside.
    fn add_remainder(
        &mut self,
        houses: &Houses,
        limit: usize,
        is_taken: impl Fn(u16, u16) -> bool,
    ) {
        let parts =
            houses.shares.iter().zip(&self.lens).map(|(&inside, len)| (inside, len - inside));
        let change = |(inside, outside)| {
            i16::from(is_taken(inside, outside)) * (outside as i16 - inside as i16)
        };
        let len = houses.area.len as i16 + parts.clone().map(change).sum::<i16>();
        if len == 0 || (len > limit as i16 && self.choice == SumChoice::Short) {
            return;
        }
        let taken = self.cages.iter().zip(parts).filter(|(_, part)| is_taken(part.0, part.1));
        let CageBalance { innies, outies, caged } =
            CageBalance::new(houses.area.cells, taken.map(|(cage, _)| (cage.cells, cage.total)));
        let (added, subtracted, total) = (innies.into(), outies.into(), houses.area.total - caged);
        // One form for each sum lets repeats be found.
        let sum = DerivedSum { added, subtracted, total }.max(DerivedSum {
            added: subtracted,
            subtracted: added,
            total: -total,
        });
        if !self.sums.contains(&sum) {
            self.sums.push(sum);
        }
    }
}
