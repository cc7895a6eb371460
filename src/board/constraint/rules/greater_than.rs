use super::*;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "greater-than",
    summary: "A sign between two cells points at the lower digit.",
};

pub const SIGN: Definition = Definition {
    name: "greater-than",
    noun: "greater-than sign",
    arrangement: Arrangement::OrderedPair,
    sentence: |sign, rules| {
        let [higher, lower] = [0, 1].map(|place| rules.cell_name(sign.cells[place]));
        format!("{higher} is higher than {lower}.")
    },
    remarks,
    conditions: |sign, context| context.along(&[sign.cells[1], sign.cells[0]], Relation::Less),
    placement: Placement::Signs,
    ..Definition::DEFAULT
};

fn remarks(sign: &Constraint, rules: &Rules, narrowed: &Narrowed) -> Vec<String> {
    let [higher, lower] = [sign.cells[0], sign.cells[1]];
    let bounds = [
        (higher, narrowed.of(lower).0.first(), "above"),
        (lower, narrowed.of(higher).0.iter().last(), "below"),
    ];
    let remark = |(cell, bound, side): (Cell, Option<Digit>, &str)| {
        let bound = bound.filter(|_| narrowed.targets.contains(&cell))?;
        Some(format!("That puts {} {side} {bound}.", rules.cell_name(cell)))
    };
    bounds.into_iter().filter_map(remark).collect()
}

#[cfg(feature = "app")]
pub mod app {
    use super::*;

    pub const RULE: RulePresentation =
        RulePresentation { other_names: &["futoshiki", "inequalit"], ..RulePresentation::DEFAULT };

    pub const SIGN: Presentation = Presentation {
        figures,
        drawn_marks: |sign, rules| {
            let [higher, lower] = [sign.cells[0], sign.cells[1]];
            vec![DrawnMark::Sign(match rules.column(higher).cmp(&rules.column(lower)) {
                std::cmp::Ordering::Less => ">",
                std::cmp::Ordering::Greater => "<",
                std::cmp::Ordering::Equal if higher < lower => "∨",
                std::cmp::Ordering::Equal => "∧",
            })]
        },
        particulars: |sign, rules| {
            (rules.distance(sign.cells[0], sign.cells[1]) > 1).then(|| sign.sentence(rules))
        },
        ..Presentation::new("greaterthan", ClueForm::Cells)
    };

    fn figures(sign: &Constraint, sheet: &mut Sheet) {
        let (at, centres) = (sheet.between(&sign.cells), sheet.centres(&sign.cells));
        let ahead = (centres[1] - centres[0]).unit();
        let (back, aside) = (at - ahead * 0.08, ahead.turned() * 0.14);
        let points = [back + aside, at + ahead * 0.08, back - aside];
        // The backing sets it off from a thick border.
        sheet.add(Depth::Clues, Figure::disc(at, 0.36, Ink::Print(0.0), None));
        sheet.add(Depth::Clues, Figure::line(&points, Stroke::round(Ink::PRINT, 0.045)));
    }
}
