use super::*;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "even-odd",
    summary: "A square holds an even digit, and a circle an odd one.",
};

pub const EVEN: Definition = Definition {
    name: "even",
    noun: "even cell",
    arrangement: Arrangement::Single,
    sentence: |_, _| "Its digit is even.".into(),
    conditions: |mark, context| context.one_of(mark.cells[0], |value| value % 2 == 0),
    ..Definition::DEFAULT
};

pub const ODD: Definition = Definition {
    name: "odd",
    noun: "odd cell",
    arrangement: Arrangement::Single,
    sentence: |_, _| "Its digit is odd.".into(),
    conditions: |mark, context| context.one_of(mark.cells[0], |value| value % 2 == 1),
    ..Definition::DEFAULT
};

#[cfg(feature = "app")]
pub mod app {
    use super::*;
    use crate::figure::{capsule, rectangle};

    pub const RULE: RulePresentation = RulePresentation {
        title: Some("even-odd"),
        other_names: &["oddeven"],
        ..RulePresentation::DEFAULT
    };

    pub const EVEN: Presentation = Presentation {
        figures,
        meaning: |_, _| "A grey square holds an even digit.".into(),
        ..Presentation::new("even", ClueForm::Cell)
    };

    pub const ODD: Presentation = Presentation {
        figures,
        meaning: |_, _| "A grey circle holds an odd digit.".into(),
        ..Presentation::new("odd", ClueForm::Cell)
    };

    /// On a line it is smaller and has a rim, so that both can be seen.
    fn figures(mark: &Constraint, sheet: &mut Sheet) {
        let (cell, at) = (mark.cells[0], sheet.rules.centre(mark.cells[0]));
        let is_line = |it: &&Constraint| {
            matches!(it.kind.arrangement(), Arrangement::Path | Arrangement::Line)
        };
        let is_shared =
            sheet.rules.constraints().iter().filter(is_line).any(|it| it.cells.contains(&cell));
        let (size, depth, stroke) = if is_shared {
            (0.58, Depth::Lines, Some(THIN))
        } else {
            (0.78, Depth::WideLines, None)
        };
        let segments = match mark.kind {
            ConstraintKind::Even => rectangle(at, Point::new(size, size)),
            _ => capsule(at, at, size),
        };
        sheet.add(depth, Figure::Path { segments, fill: Some(SHAPE), stroke });
    }
}
