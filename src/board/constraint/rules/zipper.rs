use super::*;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "zipper",
    summary: "On a zipper line, digits equally far from the middle add up to the middle digit, or else all to one sum.",
};

pub const LINE: Definition = Definition {
    name: "zipper",
    noun: "zipper line",
    arrangement: Arrangement::Line,
    sentence: |line, rules| match middle(line) {
        Some(middle) => {
            let middle = rules.cell_name(middle);
            format!("Two digits equally far from its middle, {middle}, add up to the digit there.")
        }
        None => "All pairs of digits equally far from its middle have the same sum.".into(),
    },
    remarks,
    conditions,
    placement: Placement::Lines(&[3, 5, 5, 7]),
    ..Definition::DEFAULT
};

fn middle(line: &Constraint) -> Option<Cell> {
    (line.cells.len() % 2 == 1).then(|| line.cells[line.cells.len() / 2])
}

/// The cells that are equally far from the middle, the outermost first.
fn pairs(line: &Constraint) -> Vec<[Cell; 2]> {
    let mirrored = line.cells.iter().zip(line.cells.iter().rev());
    mirrored.take(line.cells.len() / 2).map(|(&one, &other)| [one, other]).collect()
}

fn conditions(line: &Constraint, context: &mut Context) -> Result<(), Fault> {
    let (pairs, middle) = (pairs(line), middle(line));
    let Some((innermost, outer)) = pairs.split_last() else { return Ok(()) };
    let (total, equal) =
        if middle.is_some() { (middle.as_slice(), &pairs[..]) } else { (&innermost[..], outer) };
    for pair in equal {
        let added = pair.iter().map(|&cell| (cell, 1));
        context.sum(added.chain(total.iter().map(|&cell| (cell, -1))), 0)?;
    }
    // One sum is explained best as it is. Several rule out more when they are taken together.
    if equal.len() < 2 {
        return Ok(());
    }
    context.table_along(&[pairs.as_flattened(), middle.as_slice()].concat(), &[], narrow)
}

/// A bit for each sum that `digit` can make with one of `others`.
fn sums_with(digit: Digit, others: DigitSet, must_differ: bool) -> u64 {
    let others = if must_differ { others - DigitSet::only(digit) } else { others };
    u64::from(others.bits()) << 1 << digit.value()
}

fn sums(one: DigitSet, other: DigitSet, must_differ: bool) -> u64 {
    one.iter().fold(0, |all, digit| all | sums_with(digit, other, must_differ))
}

/// The stops are the pairs, and then the middle cell if there is one.
fn narrow(stops: &[u16], _: usize, digits: &mut [DigitSet]) -> bool {
    let pairs = stops.chunks_exact(2);
    let middle = pairs.remainder().first().map(|&stop| PathStop(stop).place());
    let pairs = pairs.map(|it| {
        (PathStop(it[0]).place(), PathStop(it[1]).place(), PathStop(it[1]).sees_previous())
    });
    let mut totals = middle.map_or(u64::MAX, |place| u64::from(digits[place].bits()) << 1);
    for (one, other, differ) in pairs.clone() {
        totals &= sums(digits[one], digits[other], differ);
    }
    for (one, other, differ) in pairs {
        for (own, partner) in [(one, other), (other, one)] {
            let fits = |&digit: &Digit| sums_with(digit, digits[partner], differ) & totals != 0;
            digits[own] = digits[own].iter().filter(fits).collect();
        }
    }
    if let Some(place) = middle {
        digits[place] &= DigitSet::from_bits((totals >> 1) as u32);
    }
    digits.iter().all(|set| !set.is_empty())
}

fn remarks(line: &Constraint, rules: &Rules, narrowed: &Narrowed) -> Vec<String> {
    let (pairs, after) = (pairs(line), |cell| narrowed.of(cell).1);
    let totals = pairs.iter().fold(u64::MAX, |totals, &[one, other]| {
        totals & sums(after(one), after(other), rules.peer_set(one).contains(other))
    });
    let totals = totals & middle(line).map_or(u64::MAX, |it| u64::from(after(it).bits()) << 1);
    let totals: Vec<_> = ones(totals).collect();
    let amount = match totals[..] {
        [] => return Vec::new(),
        [least, _, _, .., most] if most - least < totals.len() => format!("{least} to {most}"),
        _ => alternatives(totals),
    };
    let parts = pairs.iter().map(|pair| sum_in_symbols(pair, rules));
    let parts: Vec<_> = parts.chain(middle(line).map(|cell| rules.cell_name(cell))).collect();
    vec![format!("That is, {}, which can only be {amount}.", parts.join(" = "))]
}

#[cfg(feature = "app")]
pub mod app {
    use super::*;

    pub const RULE: RulePresentation = RulePresentation::DEFAULT;

    pub const LINE: Presentation = Presentation {
        figures,
        drawn_line: |_, _| Some(DrawnLine { colour: "#CDB1EC", add_on_name: "Zipper Line" }),
        meaning: |_, _| {
            "On a lavender zipper line, all pairs of digits equally far from the middle have the same \
             sum. If the line has a middle cell, that holds the sum."
                .into()
        },
        particulars: also_if_it_repeats_a_cell,
        ..Presentation::new("zipperline", ClueForm::Lines)
    };

    fn figures(line: &Constraint, sheet: &mut Sheet) {
        const LAVENDER: u32 = 0x9080e0;
        sheet.band(line, LAVENDER, "Z");
        let centres = sheet.centres(&line.cells);
        let at = (centres[centres.len() / 2] + centres[(centres.len() - 1) / 2]) * 0.5;
        sheet.add(Depth::WideLines, Figure::disc(at, 0.5, Ink::Colour(LAVENDER, 0.45), None));
    }
}
