use super::*;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "anti-knight",
    summary: "Cells a knight's move apart hold different digits.",
};

pub const MOVES: Definition = Definition {
    name: "anti-knight",
    noun: "anti-knight rule",
    sight: Some("by a knight's move"),
    conditions,
    placement: Placement::Everywhere,
    ..Definition::DEFAULT
};

fn conditions(_: &Constraint, context: &mut Context) -> Result<(), Fault> {
    let pairs = context.pairs_apart(&[(1, -2), (1, 2), (2, -1), (2, 1)]);
    pairs.into_iter().try_for_each(|pair| context.differ(pair))
}
