use super::*;

pub const RULE: RuleDefinition =
    RuleDefinition { name: "extra-region", summary: "No digit repeats in a shaded region." };

pub const REGION: Definition = Definition {
    name: "extra-region",
    noun: "shaded region",
    arrangement: Arrangement::Area,
    conditions: |region, context| context.differ(region.cells.iter().copied()),
    ..Definition::DEFAULT
};
