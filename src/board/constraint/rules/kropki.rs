use super::*;
use crate::sort;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "kropki",
    summary: "Digits at a white dot are consecutive; at a black dot, one is twice the other.",
};

const USUAL_DIFFERENCE: u16 = 1;
const USUAL_RATIO: u16 = 2;

pub const WHITE: Definition = Definition {
    name: "white-dot",
    noun: "white dot",
    arrangement: Arrangement::Pair,
    numbers: 0..=1,
    usual_number: |_| Some(USUAL_DIFFERENCE),
    sentence: |dot, _| format!("Its two digits differ by {}.", difference(dot)),
    remarks: |dot, rules, narrowed| {
        partner_remarks(rules, Relation::Difference(difference(dot)), narrowed)
    },
    conditions: |dot, context| context.along(&dot.cells, Relation::Difference(difference(dot))),
    placement: Placement::Signs,
    ..Definition::DEFAULT
};

pub const BLACK: Definition = Definition {
    name: "black-dot",
    noun: "black dot",
    arrangement: Arrangement::Pair,
    numbers: 0..=1,
    usual_number: |_| Some(USUAL_RATIO),
    sentence: |dot, _| match dot.number() {
        None => "One of its digits is twice the other.".into(),
        Some(ratio) => format!("One of its digits is {ratio} times the other."),
    },
    remarks: |dot, rules, narrowed| partner_remarks(rules, Relation::Ratio(ratio(dot)), narrowed),
    conditions: |dot, context| context.along(&dot.cells, Relation::Ratio(ratio(dot))),
    placement: Placement::Signs,
    ..Definition::DEFAULT
};

pub const ALL_BLACK: Definition = Definition {
    name: "all-black-dots",
    noun: "rule that all black dots are given",
    sentence: |_, _| "Neighbours without a dot never stand in the ratio of a black dot.".into(),
    conditions: no_other_ratios,
    ..Definition::DEFAULT
};

/// A dot of either colour exempts its cells from the rules about neighbours without one.
pub const DOTS: &[ConstraintKind] = &[ConstraintKind::WhiteDot, ConstraintKind::BlackDot];

fn difference(dot: &Constraint) -> u16 {
    dot.number().unwrap_or(USUAL_DIFFERENCE)
}

fn ratio(dot: &Constraint) -> u16 {
    dot.number().unwrap_or(USUAL_RATIO)
}

/// The ratios of these black dots, or the usual one if there are none.
fn ratios<'a>(dots: impl Iterator<Item = &'a Constraint>) -> Vec<u16> {
    let ratios = sort::distinct(dots.map(ratio).collect());
    if ratios.is_empty() { [USUAL_RATIO].into() } else { ratios }
}

fn no_other_ratios(_: &Constraint, context: &mut Context) -> Result<(), Fault> {
    ratios(context.of_kind(ConstraintKind::BlackDot))
        .into_iter()
        .try_for_each(|ratio| context.unmarked_neighbours(DOTS, Relation::NotRatio(ratio)))
}

#[cfg(feature = "app")]
pub mod app {
    use super::ConstraintKind::{AllBlackDots, BlackDot, NonConsecutive};
    use super::*;

    pub const RULE: RulePresentation = RulePresentation {
        other_names: &["consecutive"],
        missing_marks: |has| match (has(NonConsecutive), has(AllBlackDots)) {
            (false, false) => &["dots"],
            (false, true) => &["white dots"],
            (true, false) => &["black dots"],
            (true, true) => &[],
        },
        lesson: Some(Lesson {
            title: "Kropki",
            place: 4,
            what: "The two digits at a white dot are consecutive. At a black dot, one is twice the other. Where there is no dot, anything goes.",
            why: "A black dot joins 1 and 2, 2 and 4, 4 and 8, or 3 and 6. So it never has 5, 7 or 9. A white dot joins an odd digit and an even one.",
            how: &[
                "Start at a dot beside a placed digit. It allows two digits at most.",
                "Three cells of a house joined by black dots are 1, 2, 4 or 2, 4, 8.",
                "Place 5s, 7s and 9s: black dots are closed to them.",
            ],
            task: "Find a digit that one dot decides. Go there and type it.",
        }),
        ..RulePresentation::DEFAULT
    };

    pub const WHITE: Presentation = Presentation {
        numbers: NumberForm::Amount("difference"),
        figures: |dot, sheet| figures(dot, sheet, [Ink::WHITE, Ink::BLACK]),
        meaning: |dot, rules| {
            let meaning = match dot.number() {
                Some(_) => "Digits at a white dot with a number differ by that number.",
                None => "Digits at a plain white dot are consecutive.",
            };
            let are_all_given = rules.has_kind(NonConsecutive);
            [meaning, if are_all_given { "" } else { " Not all white dots are given." }].concat()
        },
        ..Presentation::new("difference", ClueForm::Cells)
    };

    pub const BLACK: Presentation = Presentation {
        numbers: NumberForm::Amount("ratio"),
        figures: |dot, sheet| figures(dot, sheet, [Ink::BLACK, Ink::WHITE]),
        meaning: |dot, rules| {
            let meaning = match dot.number() {
                Some(_) => "At a black dot with a number, one digit is that many times the other.",
                None => "At a plain black dot, one digit is twice the other.",
            };
            let are_all_given = rules.has_kind(AllBlackDots);
            [meaning, if are_all_given { "" } else { " Not all black dots are given." }].concat()
        },
        ..Presentation::new("ratio", ClueForm::Cells)
    };

    pub const ALL_BLACK: Presentation = Presentation {
        meaning: |_, rules| {
            format!(
                "All black dots are given: where two cells share an edge without a dot of either \
                 colour, neither digit is {} times the other.",
                alternatives(ratios(rules.constraints().iter().filter(|it| it.kind == BlackDot)))
            )
        },
        ..Presentation::new("negative", ClueForm::Negative("ratio"))
    };

    /// A dot has its own colour in every theme, and its rim sets it off.
    fn figures(dot: &Constraint, sheet: &mut Sheet, [fill, text]: [Ink; 2]) {
        let at = sheet.between(&dot.cells);
        let diameter = if dot.number().is_some() { 0.34 } else { 0.26 };
        sheet.add(Depth::Clues, Figure::disc(at, diameter, fill, Some(RIM)));
        if let Some(number) = dot.number() {
            sheet.add(Depth::Clues, Figure::text(number.to_string(), at, SMALL_TEXT, text));
        }
    }
}
