//! The groups of houses whose sum a player compares with their cages.

use std::sync::Arc;

use super::Clue;
use crate::board::{Axis, Cell, CellSet, House, HouseId, Rules, separate_cages, sum_of};
use crate::sort;

/// Some cells of a cage: bit `i` is its `i`-th.
pub type PlaceMask = u32;

/// The most boxes in one area.
const MOST_BLOCKS: usize = 4;

/// Here a *cage* is any clue with a total.
pub struct Areas {
    /// Cages that do not overlap. Of two that do, the later is left out.
    pub cages: Vec<Arc<Clue>>,
    /// Those with fewer houses come first.
    pub all: Vec<Area>,
}

/// Houses that do not overlap, and so have a known sum.
pub struct Area {
    pub houses: Vec<HouseId>,
    pub set: CellSet,
    pub total: i32,
    /// Each cage that reaches into the area, with its cells inside and its cells outside.
    pub cages: Vec<(usize, PlaceMask, PlaceMask)>,
    /// The cells that are in no cage.
    pub uncaged: Vec<Cell>,
}

impl Areas {
    pub fn new(rules: &Rules, clues: &[Arc<Clue>]) -> Self {
        let fits =
            |clue: &&Arc<Clue>| clue.total.is_some() && clue.cells.len() < PlaceMask::BITS as usize;
        let cages = separate_cages(clues.iter().filter(fits).map(|clue| (clue.set, clue)));
        let cages: Vec<_> = cages.map(|cage| cage.1.clone()).collect();
        let caged = cages.iter().fold(CellSet::EMPTY, |all, cage| all | cage.set);
        let area = |houses: Vec<HouseId>| {
            let set = rules.cells_of_houses(&houses);
            let split = |(index, cage): (usize, &Arc<Clue>)| {
                let cells = cage.cells.iter();
                let inside =
                    cells.rfold(0, |mask, &it| mask << 1 | PlaceMask::from(set.contains(it)));
                (inside != 0).then(|| (index, inside, inside ^ ((1 << cage.cells.len()) - 1)))
            };
            let total = houses.len() as i32 * sum_of(rules.digits());
            let cages = cages.iter().enumerate().filter_map(split).collect();
            Area { houses, set, total, cages, uncaged: (set - caged).iter().collect() }
        };
        let groups = if cages.is_empty() { Vec::new() } else { groups_of_houses(rules) };
        let all = groups.into_iter().map(area).collect();
        Self { cages, all }
    }
}

/// Each house alone, lines side by side up to half the board, and boxes that touch.
pub(super) fn groups_of_houses(rules: &Rules) -> Vec<Vec<HouseId>> {
    let mut groups: Vec<_> = rules.houses().iter().map(|house| vec![house.id]).collect();
    for count in 2..=rules.side().div_ceil(2) {
        let runs = Axis::BOTH.into_iter().flat_map(|axis| rules.lines(axis).windows(count));
        groups.extend(runs.map(|lines| lines.iter().map(|line| line.id).collect()));
    }
    let touching = |block: &House| {
        let steps = [(0, 1), (1, 0), (0, -1), (-1, 0)];
        let around = |&cell: &Cell| steps.into_iter().filter_map(move |it| rules.offset(cell, it));
        block.cells.iter().flat_map(around).fold(0_u64, |all, it| all | 1 << rules.block_index(it))
    };
    let blocks = rules.blocks();
    let neighbours: Vec<u64> = blocks.iter().map(touching).collect();
    let members = |group: u64| (0..blocks.len()).filter(move |block| group >> block & 1 == 1);
    let mut of_one_size: Vec<u64> = (0..blocks.len()).map(|block| 1 << block).collect();
    for _ in 2..=MOST_BLOCKS {
        let grown = |&group: &u64| {
            let around = members(group).fold(0, |all, block| all | neighbours[block]);
            members(around & !group).map(move |block| group | 1 << block)
        };
        of_one_size = sort::distinct(of_one_size.iter().flat_map(grown).collect());
        groups.extend(of_one_size.iter().map(|&it| members(it).map(|i| blocks[i].id).collect()));
    }
    sort::by_key(&mut groups, Vec::len);
    groups
}
