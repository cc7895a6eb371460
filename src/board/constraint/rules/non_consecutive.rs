use super::*;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "non-consecutive",
    summary: "Neighbours without a dot never hold consecutive digits.",
};

pub const NEIGHBOURS: Definition = Definition {
    name: "non-consecutive",
    noun: "non-consecutive rule",
    conditions: |_, context| context.unmarked_neighbours(kropki::DOTS, Relation::NotDifference(1)),
    ..Definition::DEFAULT
};
