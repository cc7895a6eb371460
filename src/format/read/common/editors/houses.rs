//! The houses of a board whose regions may be any, or none.

use crate::board::{Cell, Constraint, ConstraintKind, Rules, RulesError};
use crate::format::read::common::cells::board_of_regions;

pub struct Houses {
    pub rules: Rules,
    /// If the regions do not divide the board into houses, its rows stand in for them, and they
    /// come back here as constraints.
    pub loose_regions: Option<Vec<Constraint>>,
}

impl Houses {
    pub fn new(side: usize, regions: &[Vec<Cell>]) -> Result<Self, RulesError> {
        let Some(numbers) = region_numbers(side, regions) else {
            let loose =
                |cells: &Vec<_>| Constraint::new(ConstraintKind::ExtraRegion, cells.clone(), []);
            let loose_regions = Some(regions.iter().map(loose).collect());
            return Ok(Self { rules: Rules::without_blocks(side)?, loose_regions });
        };
        Ok(Self { rules: board_of_regions(&numbers)?, loose_regions: None })
    }

    /// Whether the rule is about boxes, and the board has none.
    pub fn lack_blocks_for(&self, kind: ConstraintKind) -> bool {
        self.loose_regions.is_some() && kind.rule().presentation().needs_blocks
    }
}

/// The region of each cell, if all are houses. Where one house is missing, the other cells are it.
fn region_numbers(side: usize, regions: &[Vec<Cell>]) -> Option<Vec<u32>> {
    if !(side - 1..=side).contains(&regions.len()) || regions.iter().any(|it| it.len() != side) {
        return None;
    }
    let unset = side as u32;
    let mut numbers = vec![unset; side * side];
    for (number, cells) in (0..).zip(regions) {
        for cell in cells {
            if std::mem::replace(&mut numbers[cell.index()], number) != unset {
                return None;
            }
        }
    }
    Some(numbers)
}
