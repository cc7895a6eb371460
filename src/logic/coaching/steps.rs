//! What the game needs to know to show a step, or to ask for it.

use crate::board::{Candidate, CellSet, House, Rules};
use crate::logic::base::words::{denied, held};
use crate::logic::base::{Node, Position, Step, Supposition, Term, in_conflict};

impl Node {
    /// "(5)r1c23", as Eureka notation has it.
    pub(crate) fn name(&self, rules: &Rules) -> String {
        Term::of(&self.candidates).written(rules)
    }
}

impl Supposition {
    /// "r1c2 is 4 or 5", "r1c2 and r1c3 are not 5".
    pub(crate) fn claim(&self, rules: &Rules) -> String {
        if self.is_true { held(rules, &self.candidates) } else { denied(rules, &self.candidates) }
    }
}

impl Step {
    /// The grid that holds most of the step, by its place in the board's grids.
    pub(crate) fn grid(&self) -> usize {
        self.grids().first().copied().unwrap_or(0)
    }

    /// Whether the step can be followed only with the candidates of `position` in view.
    pub(crate) fn needs_candidates(&self, position: &Position) -> bool {
        self.placements().is_empty() || !self.earlier_strikes(position).is_empty()
    }

    /// The candidates that are already eliminated in `position`, and without which the step would
    /// fail.
    pub(crate) fn earlier_strikes(&self, position: &Position) -> Vec<Candidate> {
        let grid = position.grid();
        let eliminated = grid
            .empty_cells()
            .flat_map(|cell| (grid.allowed(cell) - position.candidates(cell)).in_cell(cell));
        eliminated.filter(|&candidate| self.relies_on(candidate)).collect()
    }

    /// The cells that a player selects to point the step out.
    pub(crate) fn cells_to_select(&self, position: &Position) -> CellSet {
        self.key_cells(position).iter().filter_map(CellSet::first).collect()
    }

    pub(crate) fn is_pointed_out_by(&self, cells: CellSet, position: &Position) -> bool {
        let parts = self.key_cells(position);
        parts.iter().all(|&part| !(part & cells).is_empty())
            && parts.iter().fold(cells, |rest, &part| rest - part).is_empty()
    }

    /// Whether the pattern rules out `tried`. It may do so beyond its eliminations: where it keeps a
    /// house's digit within its own cells, whatever conflicts with all those places is false too.
    pub(crate) fn rules_out(&self, tried: Candidate, position: &Position) -> bool {
        let (rules, cells, mut after) = (self.rules(), self.picture().cells, position.clone());
        after.apply(self);
        let shuts_out = |digit, house: &House| {
            let places = house.set & after.places(digit);
            let is_hit = |cell| {
                cells.contains(cell) && in_conflict(rules, Candidate::new(cell, digit), tried)
            };
            !places.is_empty() && places.iter().all(is_hit)
        };
        let is_shut_out = |digit| rules.houses().iter().any(|house| shuts_out(digit, house));
        position.has(tried) && (!after.has(tried) || rules.digits().iter().any(is_shut_out))
    }

    fn key_cells(&self, position: &Position) -> Vec<CellSet> {
        let picture = self.picture();
        if !picture.key_cells.is_empty() {
            return picture.key_cells;
        }
        let empty = picture.cells.iter().filter(|&cell| position.grid().get(cell).is_none());
        empty.map(CellSet::only).collect()
    }
}
