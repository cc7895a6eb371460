use super::*;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "lockout",
    summary: "The diamonds of a lockout line differ by 4 or more on a 9×9, and its digits lie outside their range.",
};

pub const LINE: Definition = Definition {
    name: "lockout",
    noun: "lockout line",
    arrangement: Arrangement::Line,
    numbers: 0..=1,
    usual_number: |rules| Some(usual_gap(rules)),
    sentence: |line, rules| {
        let gap = gap(line, rules);
        format!(
            "Its diamonds differ by at least {gap}. Its other digits are above both or below both."
        )
    },
    remarks: |line, rules, _| ends_remarks(line, "diamonds", rules),
    conditions,
    ..Definition::DEFAULT
};

fn usual_gap(rules: &Rules) -> u16 {
    rules.digit_count() as u16 / 2
}

fn gap(line: &Constraint, rules: &Rules) -> u16 {
    line.number().unwrap_or(usual_gap(rules))
}

fn conditions(line: &Constraint, context: &mut Context) -> Result<(), Fault> {
    let [first, .., last] = line.cells[..] else { return Err(Fault::Needs("two diamonds")) };
    let gap = gap(line, context.rules);
    context.along(&[first, last], Relation::DifferenceAtLeast(gap))?;
    match between::ends_and_inner(line)? {
        cells if cells.is_empty() => Ok(()),
        cells => context.add(cells, Meaning::Table { numbers: vec![gap], narrow }),
    }
}

fn narrow(numbers: &[u16], digit_count: usize, digits: &mut [DigitSet]) -> bool {
    between::narrow_by_ends(digits, |low, high| {
        let range = DigitSet::up_to(high.index() + 1) - DigitSet::up_to(low.index());
        (range.len() > numbers[0].into()).then_some(DigitSet::up_to(digit_count) - range)
    })
}

#[cfg(feature = "app")]
pub mod app {
    use super::*;

    pub const RULE: RulePresentation = RulePresentation::DEFAULT;

    pub const LINE: Presentation = Presentation {
        numbers: NumberForm::Amount("least difference"),
        figures,
        drawn_line: |_, _| Some(DrawnLine { colour: "#8888FF", add_on_name: "Lockout" }),
        drawn_marks: |line, _| drawn_ends(line, DrawnMark::Diamond),
        meaning: |_, _| {
            "The digits on a line between two diamonds are above both or below both.".into()
        },
        particulars: |line, rules| {
            let (path, gap) = (names(&line.cells, rules).join("-"), gap(line, rules));
            Some(format!("The diamonds at the ends of {path} differ by at least {gap}."))
        },
        ..Presentation::new("lockout", ClueForm::Lines)
    };

    fn figures(line: &Constraint, sheet: &mut Sheet) {
        const REACH: f32 = 0.46;
        let (cells, stroke) = (&line.cells, Stroke::round(Ink::Colour(0x4060e0, 0.75), 0.045));
        for end in [cells[0], cells[cells.len() - 1]] {
            let segments = diamond(sheet.rules.centre(end), REACH);
            sheet.narrowed.insert(end);
            sheet.add(Depth::Lines, Figure::Path { segments, fill: None, stroke: Some(stroke) });
        }
        sheet.line_between_ends(cells, |way| REACH / (way.x.abs() + way.y.abs()).max(1.0), stroke);
        if let Some(gap) = line.number() {
            sheet.write_on_line(line, gap.to_string());
        }
    }
}
