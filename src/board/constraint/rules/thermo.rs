use super::*;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "thermo",
    summary: "Digits rise along a thermometer, from its bulb to its tip.",
};

pub const THERMOMETER: Definition = Definition {
    name: "thermo",
    noun: "thermometer",
    arrangement: Arrangement::Path,
    conditions,
    ..Definition::DEFAULT
};

fn conditions(thermometer: &Constraint, context: &mut Context) -> Result<(), Fault> {
    context.differ(thermometer.cells.iter().copied())?;
    context.along(&thermometer.cells, Relation::Less)
}
