use super::*;
use crate::board::Rules;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "whispers",
    summary: "Neighbours on a whisper line differ by at least half the highest digit.",
};

pub const LINE: Definition = Definition {
    name: "whispers",
    noun: "whisper line",
    arrangement: Arrangement::Line,
    numbers: 0..=1,
    usual_number: |rules| Some(usual_gap(rules)),
    sentence: |line, rules| format!("Neighbours on it differ by at least {}.", gap(line, rules)),
    conditions: |line, context| {
        context.along(&line.cells, Relation::DifferenceAtLeast(gap(line, context.rules)))
    },
    ..Definition::DEFAULT
};

fn usual_gap(rules: &Rules) -> u16 {
    rules.digit_count().div_ceil(2) as u16
}

fn gap(line: &Constraint, rules: &Rules) -> u16 {
    line.number().unwrap_or(usual_gap(rules))
}
