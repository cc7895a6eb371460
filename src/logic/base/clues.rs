//! The clues of a board, and which of them each cell is in.

use std::fmt;
use std::sync::{Arc, OnceLock};

use super::areas::Areas;
use super::{AddedSums, Clue, placed_or_all};
use crate::board::{Candidate, Cell, DigitSet, Grid, Meaning, Rules};

/// The clues of a board. All the positions that follow from one grid share them.
pub struct Clues {
    pub all: Vec<Arc<Clue>>,
    /// For each cell, the places in `all` of the clues that it is in.
    of_cell: Vec<Vec<usize>>,
    /// Made on first use, since easier puzzles never need them.
    areas: OnceLock<Areas>,
    added_sums: OnceLock<Vec<Arc<AddedSums>>>,
}

impl Clues {
    pub fn new(rules: &Rules) -> Self {
        // Cells that differ are peers, which every technique knows already.
        let conditions = rules.conditions().iter().enumerate();
        let conditions: Vec<_> =
            conditions.filter(|(_, it)| !matches!(it.meaning, Meaning::Differ)).collect();
        // A rule over the whole board is read one pair of cells at a time.
        let by_clue = conditions.chunk_by(|(_, one), (_, next)| {
            one.constraint == next.constraint && !rules.constraint_of(one).cells().is_empty()
        });
        let all: Vec<_> =
            by_clue.map(|conditions| Arc::new(Clue::new(rules, conditions))).collect();
        let mut of_cell = vec![Vec::new(); rules.cell_count()];
        for (index, clue) in all.iter().enumerate() {
            clue.cells.iter().for_each(|cell| of_cell[cell.index()].push(index));
        }
        Self { all, of_cell, areas: OnceLock::new(), added_sums: OnceLock::new() }
    }

    /// The places in [`Self::all`] of the clues that the cell is in.
    pub fn of(&self, cell: Cell) -> &[usize] {
        &self.of_cell[cell.index()]
    }

    /// The place among the constraints of one that rules out the candidate with no earlier step:
    /// if possible by the digits in its cells, and otherwise by those that its cells see too.
    pub fn ruling_out(&self, grid: &Grid, Candidate { cell, digit }: Candidate) -> Option<usize> {
        let in_sight = |&cell: &Cell| grid.possible(cell);
        let rules_out = |clue: &Clue, mut kept: Vec<DigitSet>| {
            clue.narrow(grid.rules(), &mut kept)
                && clue.cells.iter().zip(kept).any(|it| *it.0 == cell && !it.1.contains(digit))
        };
        let clues = || self.of(cell).iter().map(|&index| &self.all[index]);
        let clue = clues()
            .find(|it| rules_out(it, placed_or_all(grid, &it.cells)))
            .or_else(|| clues().find(|it| rules_out(it, it.cells.iter().map(in_sight).collect())));
        clue.map(|clue| clue.constraint)
    }

    pub(crate) fn added_sums(&self, rules: &Rules) -> &[Arc<AddedSums>] {
        self.added_sums.get_or_init(|| AddedSums::all(rules, &self.all))
    }

    pub(crate) fn areas(&self, rules: &Rules) -> &Areas {
        self.areas.get_or_init(|| Areas::new(rules, &self.all))
    }
}

/// Clues follow from the rules, so they never tell two positions apart.
impl PartialEq for Clues {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Clues {}

impl fmt::Debug for Clues {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Clues({})", self.all.len())
    }
}
