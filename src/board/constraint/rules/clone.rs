use super::*;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "clone",
    summary: "The two areas of a clone hold the same digits in the same places.",
};

pub const AREAS: Definition = Definition {
    name: "clone",
    noun: "clone",
    arrangement: Arrangement::Halves,
    conditions,
    ..Definition::DEFAULT
};

fn conditions(clone: &Constraint, context: &mut Context) -> Result<(), Fault> {
    let (original, copy) = clone.cells.split_at(clone.cells.len() / 2);
    original
        .iter()
        .zip(copy)
        .try_for_each(|(&one, &other)| context.along(&[one, other], Relation::Equal))
}
