use super::*;
use crate::board::{DigitSet, Rules};

pub const RULE: RuleDefinition = RuleDefinition {
    name: "thermo",
    summary: "Digits rise along a thermometer, from its bulb to its tip.",
};

pub const THERMOMETER: Definition = Definition {
    name: "thermo",
    noun: "thermometer",
    arrangement: Arrangement::Path,
    remarks,
    conditions,
    placement: Placement::Paths {
        lengths: 3..=6,
        fit: |digits, _| PathFit::when(digits.is_sorted_by(|a, b| a < b)),
    },
    ..Definition::DEFAULT
};

fn conditions(thermometer: &Constraint, context: &mut Context) -> Result<(), Fault> {
    context.differ(thermometer.cells.iter().copied())?;
    context.along(&thermometer.cells, Relation::Less)
}

/// Explains the lower bound of the target nearest to the tip, and the upper bound of the target
/// nearest to the bulb. The others follow in the same way.
fn remarks(thermometer: &Constraint, rules: &Rules, narrowed: &Narrowed) -> Vec<String> {
    let remark = |rises: bool| {
        let mut cells = thermometer.cells.clone();
        if !rises {
            cells.reverse();
        }
        let bound = |set: DigitSet| if rises { set.first() } else { set.iter().last() };
        let moves = |&cell: &_| bound(narrowed.of(cell).0) != bound(narrowed.of(cell).1);
        let place =
            cells.iter().rposition(|cell| narrowed.targets.contains(cell) && moves(cell))?;
        // The bound is handed along from the nearest cell that has its own.
        let source = cells[..place].iter().rposition(|cell| !moves(cell))?;
        let (name, own) = (rules.cell_name(cells[place]), bound(narrowed.of(cells[place]).1)?);
        let (end, way) = if rises { ("at least", "after") } else { ("at most", "before") };
        let is_free = source == 0 && bound(narrowed.of(cells[0]).0) == bound(rules.digits());
        let cells_apart = match place - source {
            1 => "one cell".into(),
            count => format!("{count} cells"),
        };
        let lies = match ["second", "third", "fourth", "fifth", "sixth", "seventh"].get(place - 1) {
            Some(ordinal) if is_free && rises => format!("{ordinal} on its thermometer"),
            _ if is_free && !rises => format!("{cells_apart} before the tip"),
            _ => format!("{cells_apart} {way} {}", rules.cell_name(cells[source])),
        };
        Some(format!("{name} is {lies}, so it is {end} {own}."))
    };
    [true, false].into_iter().filter_map(remark).collect()
}
