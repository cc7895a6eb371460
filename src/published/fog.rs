//! Fog hides givens and drawings until right digits clear it.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::{Area, Place, Published};
use crate::board::{Arrangement, Candidate, Cell, Constraint, Grid, Rules};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fog {
    /// What is clear from the start.
    pub clear: Vec<Place>,
    pub lighting: Lighting,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Lighting {
    /// A right entry clears its cell and the eight around it.
    Around,
    Triggers(Vec<Trigger>),
}

/// It clears some squares once all its cells hold right entries.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Trigger {
    pub cells: Vec<Cell>,
    pub clears: Vec<Place>,
}

impl Fog {
    pub(super) fn fits(&self, rules: &Rules) -> bool {
        let Lighting::Triggers(triggers) = &self.lighting else { return true };
        triggers
            .iter()
            .flat_map(|trigger| &trigger.cells)
            .all(|cell| cell.index() < rules.cell_count())
    }
}

/// In these, `puzzle` has all givens and known rules, also those under the fog. `grid` has the
/// digits that are on the board.
impl Published {
    /// Without a solution, every entry counts as right. A given clears only its own cell.
    pub fn hidden(&self, puzzle: &Grid, grid: &Grid) -> BTreeSet<Place> {
        let Some(Fog { clear, lighting }) = &self.fog else { return BTreeSet::new() };
        let is_right = |cell: Cell| {
            let right = self.solution.as_ref().and_then(|all| all.get(cell.index()).copied());
            grid.get(cell).is_some_and(|digit| right.is_none_or(|right| right == digit))
        };
        let mut hidden: BTreeSet<_> = self.drawing.grid.places().collect();
        let mut reveal = |place: Place| _ = hidden.remove(&place);
        clear.iter().copied().for_each(&mut reveal);
        match lighting {
            Lighting::Around => {
                for cell in grid.rules().cells().filter(|&cell| is_right(cell)) {
                    let reach = i8::from(puzzle.get(cell).is_none());
                    Area::around(Place::of(cell, grid.rules()), reach)
                        .places()
                        .for_each(&mut reveal);
                }
            }
            Lighting::Triggers(triggers) => {
                let met = triggers.iter().filter(|it| it.cells.iter().all(|&cell| is_right(cell)));
                met.flat_map(|trigger| &trigger.clears).copied().for_each(reveal);
            }
        }
        hidden
    }

    /// The givens that are in view, or come into view through others, and that `grid` lacks.
    pub fn revealed_givens(&self, puzzle: &Grid, grid: &Grid) -> Vec<Candidate> {
        let (mut grid, mut revealed) = (grid.clone(), Vec::new());
        loop {
            let hidden = self.hidden(puzzle, &grid);
            let is_new = |given: &Candidate| {
                grid.get(given.cell) != Some(given.digit)
                    && !hidden.contains(&Place::of(given.cell, puzzle.rules()))
            };
            let new: Vec<_> = puzzle.filled().filter(is_new).collect();
            if new.is_empty() {
                return revealed;
            }
            new.iter().for_each(|given| grid.set(given.cell, Some(given.digit)));
            revealed.extend(new);
        }
    }

    /// The givens that are clear from the start, under the rules that have no marks to hide.
    pub fn starting_givens(&self, puzzle: &Grid) -> Grid {
        if self.fog.is_none() {
            return puzzle.clone();
        }
        let mut givens =
            Grid::empty(self.rules_in_view(puzzle.rules(), &self.drawing.grid.places().collect()));
        self.revealed_givens(puzzle, &givens)
            .iter()
            .for_each(|it| givens.set(it.cell, Some(it.digit)));
        givens
    }

    /// The `known` rules that a player can see whole.
    pub fn rules_in_view(&self, known: &Rules, hidden: &BTreeSet<Place>) -> Rules {
        if hidden.is_empty() {
            return known.clone();
        }
        let plain = known.without_constraints();
        // What such a rule asks may depend on the marks that are there, as when all dots are given.
        let has_marks = |it: &Constraint| {
            it.kind().rule().kinds().any(|kind| kind.arrangement() != Arrangement::Everywhere)
        };
        let holds_alone = |it: &Constraint| {
            let alone = plain.with_constraints([it.clone()]);
            alone.is_ok_and(|rules| {
                self.solution_on(&rules).is_none_or(|solution| solution.is_solved())
            })
        };
        let is_in_view = |it: &&Constraint| match it.cells() {
            [] => !has_marks(it) && holds_alone(it),
            cells => {
                cells.iter().all(|&cell| !hidden.contains(&Place::of(cell, known)))
                    && holds_alone(it)
            }
        };
        plain
            .with_constraints(known.constraints().iter().filter(is_in_view).cloned())
            .unwrap_or(plain)
    }
}
