use super::*;
use crate::board::constraint::sums::narrow_to_combinations;
use crate::board::{CellSet, DigitSet};

pub const RULE: RuleDefinition = RuleDefinition {
    name: "renban",
    summary: "A renban line holds a run of consecutive digits, in any order.",
};

pub const LINE: Definition = Definition {
    name: "renban",
    noun: "renban line",
    arrangement: Arrangement::Line,
    conditions,
    ..Definition::DEFAULT
};

fn conditions(line: &Constraint, context: &mut Context) -> Result<(), Fault> {
    let cells: CellSet = line.cells.iter().copied().collect();
    context.differ(cells)?;
    context.add(cells.iter().collect(), Meaning::Table { numbers: Vec::new(), narrow })
}

fn narrow(_: &[u16], digit_count: usize, digits: &mut [DigitSet]) -> bool {
    let lowest_run = DigitSet::up_to(digits.len()).bits();
    let runs =
        (0..=digit_count - digits.len()).map(|shift| DigitSet::from_bits(lowest_run << shift));
    narrow_to_combinations(digits, runs)
}
