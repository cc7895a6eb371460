use super::*;

pub const RULE: RuleDefinition =
    RuleDefinition { name: "palindrome", summary: "A palindrome reads the same from both ends." };

pub const LINE: Definition = Definition {
    name: "palindrome",
    noun: "palindrome",
    arrangement: Arrangement::Line,
    conditions,
    ..Definition::DEFAULT
};

fn conditions(line: &Constraint, context: &mut Context) -> Result<(), Fault> {
    let mut mirrored = line.cells.iter().zip(line.cells.iter().rev()).take(line.cells.len() / 2);
    mirrored.try_for_each(|(&one, &other)| context.along(&[one, other], Relation::Equal))
}
