//! Techniques for cages, lines, dots and the other rules beyond houses.
//!
//! They know only the meanings of a constraint, and work on a [`Clue`]: all that one constraint
//! asks of its cells. The words of each rule come from that rule's own file.
//!
//! In the pictures here, a line that starts with `+` gives a constraint in the line format.

mod areas;
mod arithmetic;
mod clue;
mod equation;
mod ground;
pub mod house_sums;
pub mod one_clue;
mod premises;
mod reason;
pub mod required;
#[cfg(test)]
pub mod tests;
mod wording;

use std::fmt;
use std::sync::{Arc, OnceLock};

pub use self::clue::Clue;
pub use self::ground::{Ground, grounds};

use self::areas::Areas;
use super::Position;
use super::words::cells;
use crate::board::{Candidate, Cell, CellSet, DigitSet, Grid, Meaning, Rules};

/// The clues of a board. All the positions that follow from one grid share them.
pub struct Clues {
    pub all: Vec<Arc<Clue>>,
    /// For each cell, the places in `all` of the clues that it is in.
    of_cell: Vec<Vec<usize>>,
    /// Made on first use, since easier puzzles never need them.
    areas: OnceLock<Areas>,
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
        Self { all, of_cell, areas: OnceLock::new() }
    }

    /// The places in [`Self::all`] of the clues that the cell is in.
    pub fn of(&self, cell: Cell) -> &[usize] {
        &self.of_cell[cell.index()]
    }

    fn areas(&self, rules: &Rules) -> &Areas {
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

/// The candidates of `cells` that are missing from `kept`, which has a set for each cell.
pub fn lost(position: &Position, cells: &[Cell], kept: &[DigitSet]) -> Vec<Candidate> {
    let of = |(&cell, &kept): (&Cell, &DigitSet)| {
        (position.candidates(cell) - kept).iter().map(move |digit| Candidate::new(cell, digit))
    };
    cells.iter().zip(kept).flat_map(of).collect()
}

/// For each of `cells`, its digit, or all digits if it is empty.
fn placed_or_all(grid: &Grid, cells: &[Cell]) -> Vec<DigitSet> {
    let all = grid.rules().digits();
    cells.iter().map(|&cell| grid.get(cell).map_or(all, DigitSet::only)).collect()
}

fn union(sets: &[DigitSet]) -> DigitSet {
    sets.iter().fold(DigitSet::EMPTY, |all, &set| all | set)
}

/// A clause for each way in which `cell` sees some of `others` outside its houses:
/// "r1c1 sees r2c3 and r3c2 by a knight's move".
pub fn sights(rules: &Rules, cell: Cell, others: CellSet) -> Vec<String> {
    if !rules.has_constraints() {
        return Vec::new();
    }
    let way = |other| Some((separating_constraint(rules, cell, other)?, other));
    let mut ways: Vec<_> = others.iter().filter(|&other| other != cell).filter_map(way).collect();
    ways.sort_unstable();
    let clause = |alike: &[(usize, Cell)]| {
        let seen = cells(rules, alike.iter().map(|it| it.1), "and");
        let how = rules.constraints()[alike[0].0].sight(rules);
        format!("{} sees {seen} {how}", rules.cell_name(cell))
    };
    ways.chunk_by(|one, next| one.0 == next.0).map(clause).collect()
}

/// The place of the constraint that makes two cells differ, if no house does.
pub fn separating_constraint(rules: &Rules, one: Cell, other: Cell) -> Option<usize> {
    if rules.houses_of(one).iter().any(|house| rules.houses_of(other).contains(house)) {
        return None;
    }
    let mut conditions = rules.conditions_of(one).iter().map(|&index| &rules.conditions()[index]);
    let both =
        conditions.find(|it| matches!(it.meaning, Meaning::Differ) && it.cells.contains(&other));
    both.map(|condition| condition.constraint)
}
