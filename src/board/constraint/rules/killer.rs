use super::*;
use crate::board::combinations;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "killer",
    summary: "The digits in a cage add up to its number, and do not repeat.",
};

pub const CAGE: Definition = Definition {
    name: "cage",
    noun: "cage",
    arrangement: Arrangement::Area,
    numbers: 0..=1,
    shows_number: true,
    sentence: |cage, _| match cage.number() {
        Some(sum) => format!("Its digits add up to {sum}, and do not repeat."),
        None => "Its digits do not repeat.".into(),
    },
    conditions,
    placement: Placement::Cages,
    ..Definition::DEFAULT
};

fn conditions(cage: &Constraint, context: &mut Context) -> Result<(), Fault> {
    context.differ(cage.cells.iter().copied())?;
    let Some(sum) = cage.number() else { return Ok(()) };
    if combinations(context.rules.digits(), cage.cells.len(), sum.into()).is_empty() {
        return Err(Fault::NoCombination { cells: cage.cells.len(), sum });
    }
    context.sum(cage.cells.iter().map(|&cell| (cell, 1)), sum.into())
}
