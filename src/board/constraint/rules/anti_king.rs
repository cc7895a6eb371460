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

#[cfg(feature = "app")]
pub mod app {
    use super::*;

    pub const RULE: RulePresentation = RulePresentation {
        title: Some("anti-king"),
        other_names: &["kingsmove", "king'smove", "touchless"],
        ..RulePresentation::DEFAULT
    };

    pub const MOVES: Presentation = Presentation {
        meaning: |_, _| "Cells a king's move apart hold different digits.".into(),
        ..Presentation::new("antiking", ClueForm::Flag)
    };
}
