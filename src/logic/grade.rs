use super::singles::{Sight, each_single};
use super::{Level, Position};
use crate::board::{CellSet, Grid};

/// How many cells an easy puzzle offers at every move without a look at candidates.
const SEVERAL: usize = 3;

/// The level of a puzzle that singles solve; `None` if they run out.
pub fn singles_level(givens: &Grid) -> Option<Level> {
    let mut position = Position::new(givens.clone());
    let mut level = Level::Easy;
    for empty in (1..=givens.empty_cells().count()).rev() {
        let (mut in_sight, mut next) = (CellSet::EMPTY, None);
        each_single(&position, |single| {
            next.get_or_insert(single.placement);
            if single.sight <= Sight::HiddenInBlock {
                in_sight.insert(single.placement.cell);
            }
        });
        if in_sight.len() < SEVERAL.min(empty / 4) {
            level = Level::Medium;
        }
        position.place(next?);
    }
    Some(level)
}
