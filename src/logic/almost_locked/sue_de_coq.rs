//! Sue de Coq: cells where two houses cross, and some more in each house, that have just enough
//! digits between them.
//!
//! The two sides share no digit of the core, so each of those fits the pattern once. Any other
//! digit fits once on each side that has it. When that makes as many as there are cells, all are
//! needed, and the rest of each house loses the digits that must stand in its part.
//!
//! The core is r1c1 and r1c2. With r1c4 it holds the 1 and 2 of the row, and with r2c1 the 3 and 4
//! of the box.
//!
//! ```text
//! sue-de-coq: * loses 12, + loses 34
//! r1  1234 1234 *+ | 12 * * | * * *
//! r2  34   +    +  | .  . . | . . .
//! r3  +    +    +  | .  . . | . . .
//! ```

use super::pattern::{Form, Pattern, PatternGroup};
use super::subsets::{CellPool, CellSubset};
use crate::board::{CellSet, DigitSet, House, is_several};
use crate::logic::base::Property::{AnySize, Slow};
use crate::logic::base::{Definition, Findings, Flow, Level, Position, Step, Technique, Want};
use crate::sort;

pub const SUE_DE_COQ: Definition =
    Definition::new("sue-de-coq", "Sue de Coq", Level::Master, find).with(&[AnySize, Slow]);

/// The most cells in the core and in each side on boards beyond 9×9. Up to 9×9 there is no limit.
const MOST_CELLS_ON_LARGE_BOARDS: usize = 3;

fn find(position: &Position, _: Technique, found: &mut Findings) -> Flow {
    let rules = position.rules();
    let most =
        if rules.digit_count() <= 9 { rules.digit_count() } else { MOST_CELLS_ON_LARGE_BOARDS };
    let empty: CellSet = position.grid().empty_cells().collect();
    let changed = found.changed_cells(position);
    let mut search =
        SueDeCoqSearch { position, most, want: found.want, patterns_found: Vec::new() };
    // Rows and columns cross each other in one cell only.
    let is_line = |house: &House| house.kind.is_line();
    for block in rules.houses().iter().filter(|house| !is_line(house)) {
        // Comparing ids visits each pair of houses once.
        for line in rules.houses().iter().filter(|other| is_line(other) || other.id < block.id) {
            if !is_several(rules.overlaps().shared(block.id, line.id)) {
                continue;
            }
            let crossing = line.set & block.set & empty;
            if crossing.len() < 2 || ((line.set | block.set) & changed).is_empty() {
                continue;
            }
            found.check_stop()?;
            let pool = CellPool::new(position, crossing);
            pool.each_subset(most, |core| {
                if core.size >= 2 && core.digits.len() >= core.size + 2 {
                    search.around(pool.cells(core).collect(), core, [line, block]);
                }
                true
            });
        }
    }
    sort::by_key(&mut search.patterns_found, |pattern_found| pattern_found.0);
    search.patterns_found.into_iter().try_for_each(|(_, step)| found.add(step))
}

struct SueDeCoqSearch<'a> {
    position: &'a Position,
    most: usize,
    want: Want,
    /// The steps found so far, each with the number of cells in its pattern.
    patterns_found: Vec<(usize, Step)>,
}

impl SueDeCoqSearch<'_> {
    fn around(&mut self, core_cells: CellSet, core: CellSubset, houses: [&House; 2]) {
        let spare = core.digits.len() - core.size;
        let pool = |house: &House| {
            CellPool::new(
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
                let beaten = |pattern_found: &(usize, Step)| {
                    self.want == Want::First && pattern_found.0 <= size
                };
                if fits && !self.patterns_found.last().is_some_and(beaten) {
                    let cells =
                        [first_pool.cells(first).collect(), second_pool.cells(second).collect()];
                    let digits = [first.digits, second.digits];
                    let step = self.step(core_cells, core.digits, houses, cells, digits);
                    self.patterns_found.extend(step.map(|step| (size, step)));
                }
            }
        }
    }

    /// The subsets that must take some digits of the core, each with how many.
    fn sides(&self, pool: &CellPool, core: CellSubset) -> Vec<(CellSubset, usize)> {
        let mut sides = Vec::new();
        pool.each_subset(self.most, |side| {
            // The other side needs two digits of the core to itself.
            let leaves_room = (core.digits - side.digits).len() >= 2;
            let own = (side.digits - core.digits).len();
            if leaves_room && side.size > own {
                sides.push((side, side.size - own));
            }
            leaves_room && own < self.most.min(side.size + pool.cells_after(side))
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
        let eliminate = |side: usize| {
            let locked = digits[side] | (core_digits - digits[1 - side]);
            position.candidates_in(locked, houses[side].set - core - sides[side])
        };
        let eliminations = [0, 1].map(eliminate).concat();
        if eliminations.is_empty() || !(sides[0] & sides[1]).is_empty() {
            return None;
        }
        let groups = [(houses[0], core), (houses[0], sides[0]), (houses[1], sides[1])]
            .map(|(house, cells)| PatternGroup::new(position, house.id, cells));
        let pattern = Pattern { form: Form::SueDeCoq, groups: groups.into() };
        Some(Step::eliminating(position.rules(), Technique::SueDeCoq, eliminations, pattern))
    }
}
