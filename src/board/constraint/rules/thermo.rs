use super::*;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "thermo",
    summary: "Digits rise along a thermometer, from its bulb to its tip.",
};

pub const THERMOMETER: Definition = Definition {
    name: "thermo",
    noun: "thermometer",
    arrangement: Arrangement::Path,
    sentence: |_, _| "Its digits rise from the bulb.".into(),
    remarks,
    conditions,
    placement: Placement::Lines(&[4, 4, 5, 5, 6, 6, 7]),
    ..Definition::DEFAULT
};

pub fn check_for_repeats(thermometer: &Constraint) -> Result<(), Fault> {
    if thermometer.repeats_a_cell() {
        return Err(Fault::Needs(
            "different cells: it cannot close into a loop, and each branch is a thermometer of its own",
        ));
    }
    Ok(())
}

fn conditions(thermometer: &Constraint, context: &mut Context) -> Result<(), Fault> {
    check_for_repeats(thermometer)?;
    context.differ(thermometer.cells.iter().copied())?;
    context.along(&thermometer.cells, Relation::Less)
}

fn remarks(thermometer: &Constraint, rules: &Rules, narrowed: &Narrowed) -> Vec<String> {
    let from_tip: Vec<_> = thermometer.cells.iter().rev().copied().collect();
    let lower = bound_remarks(&thermometer.cells, true, rules, narrowed);
    let upper = bound_remarks(&from_tip, false, rules, narrowed);
    lower.into_iter().chain(upper).flatten().collect()
}

/// Explains the bound of the last target among `cells`: the lower bound if their digits rise, and
/// otherwise the upper. Those of the other targets follow in the same way.
fn bound_remarks(
    cells: &[Cell],
    rises: bool,
    rules: &Rules,
    narrowed: &Narrowed,
) -> Option<Vec<String>> {
    let bound = |set: DigitSet| if rises { set.first() } else { set.iter().last() };
    let moves = |&cell: &_| bound(narrowed.of(cell).0) != bound(narrowed.of(cell).1);
    let last = cells.iter().rposition(|cell| narrowed.targets.contains(cell) && moves(cell))?;
    // The bound is handed along from the nearest cell that has its own.
    let mut source = cells[..last].iter().rposition(|cell| !moves(cell))?;
    let (end, way) = if rises { ("at least", "after") } else { ("at most", "before") };
    let mut remarks = Vec::new();
    for place in source + 1..=last {
        let own = bound(narrowed.of(cells[place]).1)?;
        let handed = bound(narrowed.of(cells[source]).1)?;
        // A cell that lacks the digit next in turn pushes the bound further, and gets a sentence.
        let is_skipped = |digit: &Digit| {
            (own.min(handed)..=own.max(handed)).contains(digit)
                && *digit != own
                && digit.index().abs_diff(handed.index()) >= place - source
        };
        let skipped: DigitSet = rules.digits().iter().filter(is_skipped).collect();
        if skipped.is_empty() && place < last {
            continue;
        }
        let is_free = source == 0 && Some(handed) == bound(rules.digits());
        let cells_apart = match place - source {
            1 => "just".into(),
            count => format!("{count} cells"),
        };
        let lies = match ["second", "third", "fourth", "fifth", "sixth", "seventh"].get(place - 1) {
            Some(ordinal) if is_free && rises => format!("{ordinal} on its thermometer"),
            _ if is_free && !rises => format!("{cells_apart} before the tip"),
            _ => format!("{cells_apart} {way} {}", rules.cell_name(cells[source])),
        };
        let lacks = skipped.first().map(|_| format!(" and is not {}", alternatives(skipped)));
        let (name, lacks) = (rules.cell_name(cells[place]), lacks.unwrap_or_default());
        remarks.push(format!("{name} is {lies}{lacks}, so it is {end} {own}."));
        source = place;
    }
    Some(remarks)
}

#[cfg(feature = "app")]
pub mod app {
    use super::*;

    pub const RULE: RulePresentation = RulePresentation {
        lesson: Some(Lesson {
            title: "Thermo",
            place: 2,
            what: "Digits rise along a thermometer, from its bulb to its tip. They may rise by more than one at a step.",
            why: "The second cell is at least 2, the third at least 3, and so on. From the tip back, they are at most 9, 8, 7. So 1 can only be in the bulb, and 9 only at the tip.",
            how: &[
                "Start at the longest thermometer. Its cells have the least choice.",
                "Count up and down from a placed digit. Between 4 and 6 there is only 5.",
                "Place 1s and 9s: most cells of a thermometer are closed to them.",
            ],
            task: "Find a digit that one thermometer decides. Go there and type it.",
        }),
        ..RulePresentation::DEFAULT
    };

    pub const THERMOMETER: Presentation = Presentation {
        figures,
        particulars: if_it_skips_cells,
        ..Presentation::new("thermometer", ClueForm::Lines)
    };

    fn figures(thermometer: &Constraint, sheet: &mut Sheet) {
        let points = sheet.centres(thermometer.cells());
        sheet.add(Depth::WideLines, Figure::line(&points, Stroke::round(SHAPE, 0.28)));
        sheet.add(Depth::WideLines, Figure::disc(points[0], CIRCLE, SHAPE, None));
    }
}
