use super::*;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "non-consecutive",
    summary: "Neighbours without a dot never hold consecutive digits.",
};

pub const NEIGHBOURS: Definition = Definition {
    name: "non-consecutive",
    noun: "non-consecutive rule",
    conditions: |_, context| context.unmarked_neighbours(kropki::DOTS, Relation::NotDifference(1)),
    ..Definition::DEFAULT
};

#[cfg(feature = "app")]
pub mod app {
    use super::*;

    pub const RULE: RulePresentation = RulePresentation {
        title: Some("non-consecutive"),
        other_names: &["nonconsec"],
        ..RulePresentation::DEFAULT
    };

    pub const NEIGHBOURS: Presentation = Presentation {
        meaning: |_, rules| match kropki::DOTS.iter().any(|&dot| rules.has_kind(dot)) {
            true => {
                "All white dots are given: two cells that share an edge without a dot of either \
                     colour never hold consecutive digits."
                    .into()
            }
            false => "Two cells that share an edge never hold consecutive digits.".into(),
        },
        ..Presentation::new("nonconsecutive", ClueForm::Flag)
    };
}
