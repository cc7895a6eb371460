use super::*;
use crate::board::MAX_CONSTRAINED_SIZE;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "candidates",
    summary: "A cell with given candidates holds one of them.",
};

pub const CANDIDATES: Definition = Definition {
    name: "candidates",
    noun: "given candidates",
    arrangement: Arrangement::Single,
    numbers: 1..=MAX_CONSTRAINED_SIZE,
    sentence: |mark, _| format!("Its digit is one of {}.", numbers_in_words(mark)),
    conditions: |mark, context| {
        context.one_of(mark.cells[0], |value| mark.numbers.contains(&value))
    },
    ..Definition::DEFAULT
};

#[cfg(feature = "app")]
pub mod app {
    use super::*;

    pub const RULE: RulePresentation =
        RulePresentation { has_everyday_name: true, ..RulePresentation::DEFAULT };

    pub const CANDIDATES: Presentation = Presentation {
        numbers: NumberForm::Digits,
        // The scene shows them as notes.
        figures: |_, _| {},
        meaning: |_, _| "A cell with small digits holds one of them.".into(),
        // A solver can erase pencil marks.
        particulars: |mark, rules| {
            Some(format!("{} is {}.", rules.cell_name(mark.cells[0]), alternatives(&mark.numbers)))
        },
        ..Presentation::new("givenPencilMarks", ClueForm::InCell)
    };
}
