use super::*;
use crate::board::Rules;

pub const RULE: RuleDefinition =
    RuleDefinition { name: "palindrome", summary: "A palindrome reads the same from both ends." };

pub const LINE: Definition = Definition {
    name: "palindrome",
    noun: "palindrome",
    arrangement: Arrangement::Line,
    remarks,
    conditions,
    ..Definition::DEFAULT
};

fn conditions(line: &Constraint, context: &mut Context) -> Result<(), Fault> {
    let mut mirrored = line.cells.iter().zip(line.cells.iter().rev()).take(line.cells.len() / 2);
    mirrored.try_for_each(|(&one, &other)| context.along(&[one, other], Relation::Equal))
}

fn remarks(line: &Constraint, rules: &Rules, narrowed: &Narrowed) -> Vec<String> {
    let mut mirrored = line.cells.iter().zip(line.cells.iter().rev());
    let pair = mirrored.find(|pair| narrowed.targets.contains(pair.0));
    let names = pair.map(|(&one, &other)| [one, other].map(|cell| rules.cell_name(cell)));
    Vec::from_iter(names.map(|[one, other]| format!("{one} mirrors {other}.")))
}
