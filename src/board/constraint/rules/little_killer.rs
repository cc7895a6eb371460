use super::*;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "little-killer",
    summary: "A number outside with an arrow is the sum of that diagonal, on which digits may repeat.",
};

pub const DIAGONAL: Definition = Definition {
    name: "little-killer",
    noun: "diagonal",
    arrangement: Arrangement::Slant,
    numbers: 1..=1,
    shows_number: true,
    sentence: |clue, _| format!("Its digits add up to {}, and may repeat.", clue.numbers[0]),
    conditions: |clue, context| {
        context.sum(clue.cells.iter().map(|&cell| (cell, 1)), clue.numbers[0].into())
    },
    placement: Placement::Numbered(|digits| vec![digits.iter().sum()]),
    ..Definition::DEFAULT
};

#[cfg(feature = "app")]
pub mod app {
    use super::*;

    pub const RULE: RulePresentation = RulePresentation::DEFAULT;

    pub const DIAGONAL: Presentation = Presentation {
        numbers: NumberForm::Amount("sum"),
        meaning: |_, _| {
            "A number outside with an arrow is the sum of the diagonal that it points along, on \
             which digits may repeat."
                .into()
        },
        ..Presentation::new("littlekillersum", ClueForm::BesideDiagonal)
    };
}
