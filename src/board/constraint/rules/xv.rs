use super::*;

pub const RULE: RuleDefinition =
    RuleDefinition { name: "xv", summary: "Digits at an X add up to 10, and at a V to 5." };

pub const X: Definition = Definition {
    name: "x",
    noun: "X",
    arrangement: Arrangement::Pair,
    sentence: |_, _| "Its two digits add up to 10.".into(),
    remarks: |_, rules, narrowed| partner_remarks(rules, Relation::Sum(10), narrowed),
    conditions: |mark, context| context.along(&mark.cells, Relation::Sum(10)),
    placement: Placement::Signs,
    ..Definition::DEFAULT
};

pub const V: Definition = Definition {
    name: "v",
    noun: "V",
    arrangement: Arrangement::Pair,
    sentence: |_, _| "Its two digits add up to 5.".into(),
    remarks: |_, rules, narrowed| partner_remarks(rules, Relation::Sum(5), narrowed),
    conditions: |mark, context| context.along(&mark.cells, Relation::Sum(5)),
    placement: Placement::Signs,
    ..Definition::DEFAULT
};

pub const ALL: Definition = Definition {
    name: "all-xv",
    noun: "rule that every X and V is given",
    sentence: |_, _| "Neighbours without an X or a V add up to neither 10 nor 5.".into(),
    conditions: no_other_sums,
    ..Definition::DEFAULT
};

fn no_other_sums(_: &Constraint, context: &mut Context) -> Result<(), Fault> {
    let marks = &[ConstraintKind::X, ConstraintKind::V];
    [5, 10]
        .into_iter()
        .try_for_each(|sum| context.unmarked_neighbours(marks, Relation::NotSum(sum)))
}

#[cfg(feature = "app")]
pub mod app {
    use super::*;

    pub const RULE: RulePresentation = RulePresentation {
        title: Some("XV"),
        other_names: &["sudokuxv"],
        missing_marks: |has| if has(ConstraintKind::AllXv) { &[] } else { &["Xs", "Vs"] },
        ..RulePresentation::DEFAULT
    };

    pub const X: Presentation =
        Presentation { figures, meaning, ..Presentation::new("xv", ClueForm::Letter("X")) };

    pub const V: Presentation =
        Presentation { figures, meaning, ..Presentation::new("xv", ClueForm::Letter("V")) };

    pub const ALL: Presentation = Presentation {
        meaning: |_, _| {
            "All Xs and Vs are given: two cells that share an edge without an X or a V add up to \
             neither 10 nor 5."
                .into()
        },
        ..Presentation::new("negative", ClueForm::Negative("xv"))
    };

    fn meaning(_: &Constraint, rules: &Rules) -> String {
        let are_all_given = rules.has_kind(ConstraintKind::AllXv);
        [Rule::Xv.summary(), if are_all_given { "" } else { " Not all Xs and Vs are given." }]
            .concat()
    }

    fn figures(sign: &Constraint, sheet: &mut Sheet) {
        let at = sheet.between(&sign.cells);
        sheet.add(Depth::Clues, Figure::backed_text(sign.kind.name().to_uppercase(), at, 0.36));
    }
}
