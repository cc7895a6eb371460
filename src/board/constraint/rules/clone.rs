use super::*;
use crate::board::Rules;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "clone",
    summary: "The two areas of a clone hold the same digits in the same places.",
};

pub const AREAS: Definition = Definition {
    name: "clone",
    noun: "clone",
    arrangement: Arrangement::Halves,
    remarks,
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

fn remarks(clone: &Constraint, rules: &Rules, narrowed: &Narrowed) -> Vec<String> {
    let mut matched =
        clone.cells.iter().zip(clone.cells.iter().cycle().skip(clone.cells.len() / 2));
    let pair = matched.find(|pair| narrowed.targets.contains(pair.0));
    let names = pair.map(|(&one, &other)| [one, other].map(|cell| rules.cell_name(cell)));
    Vec::from_iter(names.map(|[one, other]| format!("{one} matches {other}.")))
}
