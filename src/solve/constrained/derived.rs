//! The sums that follow from houses and cages together, which players call the rule of 45.

use super::masks::CellBits;
use super::model::number;
use crate::board::{Axis, House, Meaning, Relation, Rules, sum_of};

/// The digits in `added`, less those in `subtracted`, make `total`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct DerivedSum {
    pub added: CellBits,
    pub subtracted: CellBits,
    pub total: i32,
}

/// Cells with a known sum.
#[derive(Clone, Copy, Default)]
struct Area {
    cells: CellBits,
    total: i32,
}

pub fn derived_sums(rules: &Rules) -> Vec<DerivedSum> {
    let cages = separate_cages(rules);
    if cages.is_empty() {
        return Vec::new();
    }
    let total = sum_of(rules.digits());
    let area = |house: &House| Area {
        cells: CellBits::of(house.cells.iter().copied().map(number)),
        total,
    };
    let mut sums = Vec::new();
    let mut add = |area: Area, limit: f32| {
        for sum in remainders(area, &cages) {
            let len = sum.added.len() + sum.subtracted.len();
            let limit = if sum.subtracted.is_empty() && area.total == total {
                rules.digit_count() - 1
            } else {
                limit as usize
            };
            if (1..=limit).contains(&len) && !sums.contains(&sum) {
                sums.push(sum);
            }
        }
    };
    rules.houses().iter().for_each(|house| add(area(house), 8.0));
    let join = |one: Area, other: Area| Area {
        cells: one.cells.union(other.cells),
        total: one.total + other.total,
    };
    for axis in Axis::BOTH {
        let lines: Vec<_> = rules.lines(axis).iter().map(area).collect();
        for (first, &line) in lines.iter().enumerate() {
            let mut joined = line;
            for &next in &lines[first + 1..] {
                joined = join(joined, next);
                add(joined, 6.0);
            }
        }
    }
    let blocks: Vec<_> = rules.blocks().iter().map(area).collect();
    for (first, &one) in blocks.iter().enumerate() {
        for &other in &blocks[first + 1..] {
            let meets = |cage: &Area, block: Area| !cage.cells.intersection(block.cells).is_empty();
            if cages.iter().any(|cage| meets(cage, one) && meets(cage, other)) {
                add(join(one, other), 6.0);
            }
        }
    }
    sums
}

/// The plain sums among the conditions, leaving out each that overlaps an earlier one.
fn separate_cages(rules: &Rules) -> Vec<Area> {
    let (mut cages, mut covered) = (Vec::new(), CellBits::default());
    for condition in rules.conditions() {
        let total = match &condition.meaning {
            Meaning::Sum { weights, total } if weights.iter().all(|&weight| weight == 1) => *total,
            Meaning::Pair(Relation::Sum(total)) => i32::from(*total),
            _ => continue,
        };
        let cells = CellBits::of(condition.cells.iter().copied().map(number));
        if cells.intersection(covered).is_empty() {
            covered = covered.union(cells);
            cages.push(Area { cells, total });
        }
    }
    cages
}

/// What is left of `area` without the cages inside it, without those that are mostly inside it, and
/// without all that reach into it.
fn remainders(area: Area, cages: &[Area]) -> [DerivedSum; 3] {
    let mut sums =
        [DerivedSum { added: area.cells, subtracted: CellBits::default(), total: area.total }; 3];
    for cage in cages {
        let inside = cage.cells.intersection(area.cells);
        if inside.is_empty() {
            continue;
        }
        let outside = cage.cells.difference(area.cells);
        let first = if outside.is_empty() {
            0
        } else if outside.len() < inside.len() {
            1
        } else {
            2
        };
        for sum in &mut sums[first..] {
            sum.added = sum.added.difference(inside);
            sum.subtracted = sum.subtracted.union(outside);
            sum.total -= cage.total;
        }
    }
    // One form for each sum lets repeats be found.
    sums.map(|sum| {
        if sum.added.is_empty() {
            DerivedSum { added: sum.subtracted, subtracted: sum.added, total: -sum.total }
        } else {
            sum
        }
    })
}
