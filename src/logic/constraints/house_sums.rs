//! The digits of a house have a known sum, 45 on a 9×9, and so do those of its cages. The
//! difference falls to the *innies*, which are its cells outside those cages, and the *outies*,
//! which are the cells of those cages outside the house.
//!
//! The rule of 45 takes one house, and leaves one empty cell.
//!
//! ```text
//! rule-of-45: * loses 12345689
//! r1  a a a | a b b | b b *
//! +cage=14:r1c1-r1c2-r1c3-r1c4+cage=24:r1c5-r1c6-r1c7-r1c8
//! ```
//!
//! With several houses, or several cells, the cells make a cage that is not drawn.
//!
//! ```text
//! innies-and-outies: * loses 1234567
//! r1  a a a | a b b | b * *
//! +cage=14:r1c1-r1c2-r1c3-r1c4+cage=14:r1c5-r1c6-r1c7
//! ```

use std::sync::Arc;

use super::areas::{Area, PlaceMask};
use super::equation::Equation;
use super::ground::Ground;
use super::reason::GroundReason;
use super::{Clue, lost};
use crate::board::{Cell, CellSet, HouseId, ones};
use crate::logic::search::{Findings, Flow};
use crate::logic::{Position, Technique};

/// The most empty innies and outies that are added up.
const MOST_CELLS: usize = 4;

/// Which cells of the cages that cross an area's edge are added up.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Side {
    Inside,
    Outside,
    /// Of each cage, the smaller part.
    Smaller,
}

impl Side {
    /// Whether a cage counts with its total, which leaves its outies to be added up. `empty` are
    /// its empty cells. A part that is filled already is always the better one to take.
    fn counts(self, inside: PlaceMask, outside: PlaceMask, empty: PlaceMask) -> bool {
        match self {
            _ if outside == 0 => true,
            _ if inside & empty == 0 => false,
            _ if outside & empty == 0 => true,
            Self::Inside => false,
            Self::Outside => true,
            Self::Smaller => outside.count_ones() < inside.count_ones(),
        }
    }
}

/// An area, set against some cages: the innies less the outies are `total` less the cages' totals.
#[derive(Clone, Debug)]
pub struct HouseSum {
    pub houses: Vec<HouseId>,
    pub total: i32,
    pub cages: Vec<Arc<Clue>>,
    pub innies: CellSet,
    pub outies: CellSet,
    /// What follows for those of them that are empty.
    pub equation: Equation,
}

pub fn find(position: &Position, technique: Technique, found: &mut Findings) -> Flow {
    let is_plain = technique == Technique::RuleOf45;
    let is_wanted = |cells, houses| cells <= MOST_CELLS && is_plain == (cells == 1 && houses == 1);
    for sum in simplest_first(position, if is_plain { 1 } else { usize::MAX }, is_wanted) {
        let mut kept = position.digits_in(&sum.equation.cells);
        if sum.equation.narrow(position.rules(), &mut kept) {
            let eliminated = lost(position, &sum.equation.cells, &kept);
            if !eliminated.is_empty() {
                let reason = GroundReason::new(position, Ground::Sum(Arc::new(sum)));
                found.add(reason.eliminating(technique, eliminated))?;
            }
        }
    }
    Flow::Continue(())
}

/// The sums of up to `most_houses` that `is_wanted` accepts, by their numbers of empty cells and of
/// houses.
pub(super) fn simplest_first(
    position: &Position,
    most_houses: usize,
    is_wanted: impl Fn(usize, usize) -> bool,
) -> impl Iterator<Item = HouseSum> {
    let areas = position.clues().map(|clues| clues.areas(position.rules()));
    let (cages, areas) = areas.map(|it| (&it.cages[..], &it.all[..])).unwrap_or_default();
    let is_empty = |cell: &Cell| position.grid().get(*cell).is_none();
    let empty_of = |cage: &Arc<Clue>| {
        cage.cells.iter().rfold(0, |mask, cell| mask << 1 | PlaceMask::from(is_empty(cell)))
    };
    let empty: Vec<PlaceMask> = cages.iter().map(empty_of).collect();
    let mut choices = Vec::new();
    for area in areas.iter().take_while(|area| area.houses.len() <= most_houses) {
        let uncaged = area.uncaged.iter().filter(|cell| is_empty(cell)).count();
        let mut tried = Vec::new();
        for side in [Side::Inside, Side::Outside, Side::Smaller] {
            let (mut cells, mut outies, mut uses_cage) = (uncaged, 0, false);
            for &(cage, inside, outside) in &area.cages {
                let counts = side.counts(inside, outside, empty[cage]);
                let open =
                    (if counts { outside } else { inside } & empty[cage]).count_ones() as usize;
                cells += open;
                outies += if counts { open } else { 0 };
                uses_cage |= counts && empty[cage] != 0;
            }
            // The smaller parts are often just the inner ones, or just the outer ones.
            if cells > 0
                && uses_cage
                && is_wanted(cells, area.houses.len())
                && !tried.contains(&outies)
            {
                tried.push(outies);
                let is_mixed = outies != 0 && outies != cells;
                choices.push((2 * (cells + usize::from(is_mixed)) + area.houses.len(), area, side));
            }
        }
    }
    choices.sort_by_key(|choice| choice.0);
    choices
        .into_iter()
        .map(move |(_, area, side)| HouseSum::new(position, cages, area, side, &empty))
}

impl HouseSum {
    fn new(
        position: &Position,
        all: &[Arc<Clue>],
        area: &Area,
        side: Side,
        empty: &[PlaceMask],
    ) -> Self {
        let (mut innies, mut outies): (CellSet, _) =
            (area.uncaged.iter().copied().collect(), CellSet::EMPTY);
        let mut cages = Vec::new();
        for &(index, inside, outside) in &area.cages {
            let cage = &all[index];
            if side.counts(inside, outside, empty[index]) {
                ones(outside).for_each(|place| outies.insert(cage.cells[place]));
                cages.push(cage.clone());
            } else {
                ones(inside).for_each(|place| innies.insert(cage.cells[place]));
            }
        }
        let rest = area.total - cages.iter().filter_map(|cage| cage.total).sum::<i32>();
        let terms = innies.iter().map(|it| (it, 1)).chain(outies.iter().map(|it| (it, -1)));
        let equation = Equation::of_empty_cells(position.grid(), terms, rest);
        Self { houses: area.houses.clone(), total: area.total, cages, innies, outies, equation }
    }
}
