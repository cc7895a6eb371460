//! Sue de Coq: cells where two houses cross, and some more in each house, that have just enough
//! digits between them.
//!
//! The two sides share no digit of the core, so each of those fits the pattern once. Any other
//! digit fits once on each side that has it. When that makes as many as there are cells, all are
//! needed, and the rest of each house loses the digits that must stand in its part.

use super::pattern::{Form, Group, Pattern};
use super::subsets::{Pool, Subset};
use crate::board::{Candidate, Cell, CellSet, DigitSet, House};
use crate::logic::search::{Findings, Flow, Want};
use crate::logic::{Position, Step, Technique};

/// The cells in the core and in each side on boards beyond 9×9. Up to 9×9 there is no limit.
const MOST_CELLS_ON_LARGE_BOARDS: usize = 3;

pub fn find(position: &Position, _: Technique, found: &mut Findings) -> Flow {
    let rules = position.rules();
    let most = if rules.size() <= 9 { rules.size() } else { MOST_CELLS_ON_LARGE_BOARDS };
    let empty: CellSet = position.grid().empty_cells().collect();
    let mut search = Search { position, most, want: found.want, hits: Vec::new() };
    // Rows and columns cross each other in one cell only.
    for (index, block) in rules.houses().iter().enumerate().skip(2 * rules.size()) {
        for line in &rules.houses()[..index] {
            let crossing = line.set & block.set & empty;
            if crossing.len() < 2 {
                continue;
            }
            found.check_stop()?;
            let pool = Pool::new(position, crossing);
            pool.each_subset(most, |core| {
                if core.size >= 2 && core.digits.len() >= core.size + 2 {
                    search.around(pool.cells(core).collect(), core, [line, block]);
                }
                true
            });
        }
    }
    search.hits.sort_by_key(|hit| hit.0);
    search.hits.into_iter().try_for_each(|(_, step)| found.add(step))
}

struct Search<'a> {
    position: &'a Position,
    most: usize,
    want: Want,
    /// Each with its number of cells.
    hits: Vec<(usize, Step)>,
}

impl Search<'_> {
    fn around(&mut self, core_cells: CellSet, core: Subset, houses: [&House; 2]) {
        let spare = core.digits.len() - core.size;
        let pool = |house: &House| {
            Pool::new(
                self.position,
                house.cells.iter().copied().filter(|&c| !core_cells.contains(c)),
            )
        };
        let first_pool = pool(houses[0]);
        let firsts = self.sides(&first_pool, core);
        if firsts.is_empty() {
            return;
        }
        let second_pool = pool(houses[1]);
        for (second, taken) in self.sides(&second_pool, core) {
            for &(first, also_taken) in &firsts {
                let size = core.size + first.size + second.size;
                let fits = taken + also_taken == spare
                    && (first.digits & second.digits & core.digits).is_empty();
                let beaten = |hit: &(usize, Step)| self.want == Want::First && hit.0 <= size;
                if fits && !self.hits.last().is_some_and(beaten) {
                    let cells =
                        [first_pool.cells(first).collect(), second_pool.cells(second).collect()];
                    let digits = [first.digits, second.digits];
                    let step = self.step(core_cells, core.digits, houses, cells, digits);
                    self.hits.extend(step.map(|step| (size, step)));
                }
            }
        }
    }

    /// The subsets that must take some digits of the core, each with how many.
    fn sides(&self, pool: &Pool, core: Subset) -> Vec<(Subset, usize)> {
        let mut sides = Vec::new();
        pool.each_subset(self.most, |side| {
            // The other side needs two digits of the core to itself.
            let leaves_room = (core.digits - side.digits).len() >= 2;
            let own = (side.digits - core.digits).len();
            if leaves_room && side.size > own {
                sides.push((side, side.size - own));
            }
            leaves_room && own < self.most
        });
        sides
    }

    fn step(
        &self,
        core: CellSet,
        core_digits: DigitSet,
        houses: [&House; 2],
        sides: [CellSet; 2],
        digits: [DigitSet; 2],
    ) -> Option<Step> {
        let position = self.position;
        let strike = |side: usize| {
            let locked = digits[side] | (core_digits - digits[1 - side]);
            (houses[side].set - core - sides[side]).iter().flat_map(move |cell: Cell| {
                (position.candidates(cell) & locked).iter().map(move |d| Candidate::new(cell, d))
            })
        };
        let eliminations: Vec<_> = strike(0).chain(strike(1)).collect();
        if eliminations.is_empty() || !(sides[0] & sides[1]).is_empty() {
            return None;
        }
        let groups = [(houses[0], core), (houses[0], sides[0]), (houses[1], sides[1])]
            .map(|(house, cells)| Group::new(position, house.id, cells));
        let pattern = Pattern { form: Form::SueDeCoq, groups: groups.into() };
        Some(Step::striking(position.rules(), Technique::SueDeCoq, eliminations, pattern))
    }
}
