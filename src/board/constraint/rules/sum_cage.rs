use super::*;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "sum-cage",
    summary: "The digits in a sum cage add up to its number, and may repeat.",
};

pub const CAGE: Definition = Definition {
    name: "sum-cage",
    noun: "sum cage",
    arrangement: Arrangement::Area,
    numbers: 1..=1,
    shows_number: true,
    sentence: |cage, _| format!("Its digits add up to {}, and may repeat.", cage.numbers[0]),
    conditions: |cage, context| {
        context.sum(cage.cells.iter().map(|&cell| (cell, 1)), cage.numbers[0].into())
    },
    ..Definition::DEFAULT
};

#[cfg(feature = "app")]
pub mod app {
    use super::*;

    pub const RULE: RulePresentation = RulePresentation::DEFAULT;

    pub const CAGE: Presentation = Presentation {
        numbers: NumberForm::Amount("sum"),
        // It is dotted, so that print tells it from a killer's cage.
        figures: |cage, sheet| {
            let dots = Stroke::round(Ink::Colour(0xd07010, 1.0), 0.04).dashed(0.001, 0.09);
            killer::app::figures(cage, sheet, dots);
        },
        drawn_marks: |_, _| vec![DrawnMark::Cage("#D07010")],
        meaning: |_, _| "The digits in an orange cage add up to its number, and may repeat.".into(),
        ..Presentation::new("sumcage", ClueForm::Cells)
    };
}
