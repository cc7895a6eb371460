use super::*;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "numbered-room",
    summary: "A numbered room outside is the Xth digit from there, where X is the first digit.",
};

pub const CLUE: Definition = Definition {
    name: "numbered-room",
    noun: "numbered room",
    arrangement: Arrangement::FromEdge,
    numbers: 1..=1,
    shows_number: true,
    sentence: |clue, rules| {
        let (first, value) = (rules.cell_name(clue.cells[0]), clue.numbers[0]);
        format!("{first} says in which cell, counted from that side, the {value} stands.")
    },
    remarks: |clue, rules, narrowed| {
        let value = Digit::from_index(usize::from(clue.numbers[0]) - 1);
        indexing::pointer_remarks(clue.cells[0], &clue.cells, value, rules, narrowed)
    },
    conditions: |clue, context| match clue.numbers[0] {
        value if !(1..=clue.cells.len()).contains(&value.into()) => Err(Fault::Impossible),
        value => context.point_at(clue.cells[0], &clue.cells, value),
    },
    placement: Placement::Numbered(|digits| vec![digits[usize::from(digits[0]) - 1]]),
    ..Definition::DEFAULT
};

#[cfg(feature = "app")]
pub mod app {
    use super::*;

    pub const RULE: RulePresentation = RulePresentation::DEFAULT;

    pub const CLUE: Presentation = Presentation {
        figures: |clue, sheet| sheet.framed_outside_clue(clue, |at| diamond(at, 0.35)),
        drawn_marks: |_, _| vec![DrawnMark::Outside("◇")],
        meaning: |_, _| {
            "A number in a diamond outside is the Xth digit from that side, where X is the first digit."
                .into()
        },
        ..Presentation::new("numberedroom", ClueForm::BesideLine)
    };
}
