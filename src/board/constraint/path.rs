//! Tables over a path. A path may come back to a cell, but a condition has each cell once, so the
//! table's numbers say which cell each stop of the path is at.
//!
//! A region-sum line counts each cell once in a box, and an arrow each time that it enters it. A
//! thermometer may not come back to a cell, nor a line to its circle.

use super::condition::NarrowTable;
use super::context::Context;
use super::{Fault, Meaning};
use crate::board::Cell;

/// One stop of a path, as a number of a table.
#[derive(Clone, Copy)]
pub struct PathStop(pub u16);

impl PathStop {
    /// The place of its cell among those of the condition.
    pub fn place(self) -> usize {
        usize::from(self.0 >> 1)
    }

    /// Whether its cell shares a house with that of the stop before.
    pub fn sees_previous(self) -> bool {
        self.0 & 1 == 1
    }
}

impl Context<'_> {
    /// Adds a table whose numbers are `first_numbers` and a [`PathStop`] for each cell of `path`.
    pub fn table_along(
        &mut self,
        path: &[Cell],
        first_numbers: &[u16],
        narrow: NarrowTable,
    ) -> Result<(), Fault> {
        let (mut cells, mut numbers) = (Vec::new(), first_numbers.to_vec());
        for (index, &cell) in path.iter().enumerate() {
            let place = cells.iter().position(|&it| it == cell).unwrap_or_else(|| {
                cells.push(cell);
                cells.len() - 1
            });
            let sees_previous = index > 0 && self.are_peers(path[index - 1], cell);
            numbers.push((place as u16) << 1 | u16::from(sees_previous));
        }
        self.add(cells, Meaning::Table { numbers, narrow })
    }
}
