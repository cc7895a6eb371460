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

#[cfg(feature = "app")]
pub mod app {
    use super::*;

    pub const RULE: RulePresentation = RulePresentation {
        title: Some("anti-knight"),
        other_names: &["knight"],
        lesson: Some(Lesson {
            title: "Anti-knight",
            place: 5,
            what: "Cells a knight's move apart hold different digits. A knight goes two cells along a row or column, and one to the side.",
            why: "A digit rules out up to eight more cells. They lie in the boxes around it, off its own row and column. So few givens are enough.",
            how: &[
                "Light a digit with {light}, and pick a box that lacks it.",
                "Cross out rows and columns as usual. Then try the knight's moves from each copy nearby.",
                "Digits at the edge of a box reach furthest into the next.",
            ],
            task: "Find a digit that takes a knight's move to see. Go there and type it.",
        }),
        ..RulePresentation::DEFAULT
    };

    pub const MOVES: Presentation = Presentation {
        other_names: &["knightsmove", "knight'smove"],
        ..Presentation::new("antiknight", ClueForm::Flag)
    };
}
