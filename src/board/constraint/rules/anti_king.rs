use super::*;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "anti-king",
    summary: "Cells that touch at a corner hold different digits.",
};

pub const MOVES: Definition = Definition {
    name: "anti-king",
    noun: "anti-king rule",
    conditions,
    sight: Some("by a king's move"),
    ..Definition::DEFAULT
};

fn conditions(_: &Constraint, context: &mut Context) -> Result<(), Fault> {
    context.pairs_apart(&[(1, -1), (1, 1)]).into_iter().try_for_each(|pair| context.differ(pair))
}
