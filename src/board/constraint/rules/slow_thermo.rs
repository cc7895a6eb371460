use super::*;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "slow-thermo",
    summary: "Digits rise or stay the same along a slow thermometer, from its bulb to its tip.",
};

pub const THERMOMETER: Definition = Definition {
    name: "slow-thermo",
    noun: "slow thermometer",
    arrangement: Arrangement::Path,
    sentence: |_, _| "Its digits rise or stay the same from the bulb.".into(),
    remarks: |thermometer, rules, narrowed| {
        let from_tip: Vec<_> = thermometer.cells.iter().rev().copied().collect();
        let lower = bound_remarks(&thermometer.cells, true, rules, narrowed);
        [lower, bound_remarks(&from_tip, false, rules, narrowed)].concat()
    },
    conditions,
    placement: Placement::Lines(&[5, 6, 7, 8, 9]),
    ..Definition::DEFAULT
};

fn conditions(thermometer: &Constraint, context: &mut Context) -> Result<(), Fault> {
    thermo::check_for_repeats(thermometer)?;
    let cells = &thermometer.cells;
    context.along(cells, Relation::AtMost)?;
    // Cells that share a house cannot be equal, so the digits rise somewhere between them.
    for (place, &later) in cells.iter().enumerate() {
        if let Some(&earlier) = cells[..place].iter().rfind(|&&it| context.are_peers(it, later)) {
            context.along(&[earlier, later], Relation::Less)?;
        }
    }
    Ok(())
}

/// Explains the bound of the first target among `cells`: the lower bound if their digits rise, and
/// otherwise the upper. Those of the other targets follow in the same way.
fn bound_remarks(cells: &[Cell], rises: bool, rules: &Rules, narrowed: &Narrowed) -> Vec<String> {
    let bound = |set: DigitSet| if rises { set.first() } else { set.iter().last() };
    let moves = |&cell: &Cell| bound(narrowed.of(cell).0) != bound(narrowed.of(cell).1);
    let (end, way) = if rises { ("at least", "after") } else { ("at most", "before") };
    let mut remarks = Vec::new();
    let mut next = cells.iter().position(|cell| narrowed.targets.contains(cell) && moves(cell));
    while let Some(place) = next {
        let cell = cells[place];
        let sees = |other| rules.peer_set(cell).contains(other);
        let pressure = |&source: &usize| {
            let value = bound(narrowed.of(cells[source]).1).map_or(0, |it| i32::from(it.value()));
            (if rises { value } else { -value }) + i32::from(sees(cells[source]))
        };
        // Of equal sources the earliest is taken, which keeps the argument short.
        let Some(source) = (0..place).rev().max_by_key(pressure) else { break };
        let Some(own) = bound(narrowed.of(cell).1) else { break };
        let [name, other] = [cell, cells[source]].map(|it| rules.cell_name(it));
        let differs = if sees(cells[source]) { " and sees it" } else { "" };
        remarks.push(format!("{name} comes {way} {other}{differs}, so it is {end} {own}."));
        next = moves(&cells[source]).then_some(source);
    }
    remarks.reverse();
    remarks
}

#[cfg(feature = "app")]
pub mod app {
    use super::*;

    pub const RULE: RulePresentation = RulePresentation::DEFAULT;

    pub const THERMOMETER: Presentation = Presentation {
        figures,
        drawn_line: |_, _| Some(DrawnLine { colour: COLOUR, add_on_name: ADD_ON_NAME }),
        drawn_marks: |thermometer, _| vec![DrawnMark::Circle(thermometer.cells[0], COLOUR, 0.8)],
        add_on_name: ADD_ON_NAME,
        meaning: |_, _| {
            "Digits rise or stay the same along a blue thermometer, from its bulb.".into()
        },
        particulars: if_it_skips_cells,
        ..Presentation::new("slowthermometer", ClueForm::Lines)
    };

    const COLOUR: &str = "#6495ED";
    const ADD_ON_NAME: &str = "Slow Thermometer";

    /// It is hollow, so that print tells it from a thermometer.
    fn figures(thermometer: &Constraint, sheet: &mut Sheet) {
        let points = sheet.centres(thermometer.cells());
        for (strength, rim) in [(0.75, 0.0), (0.2, 0.08)] {
            let ink = Ink::Colour(0x6495ed, strength);
            sheet.add(Depth::WideLines, Figure::line(&points, Stroke::round(ink, 0.3 - rim)));
            sheet.add(Depth::WideLines, Figure::disc(points[0], CIRCLE - rim, ink, None));
        }
    }
}
