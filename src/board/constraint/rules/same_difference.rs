use super::*;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "same-difference",
    summary: "All neighbours on a same-difference line differ by the same amount.",
};

pub const LINE: Definition = Definition {
    name: "same-difference",
    noun: "same-difference line",
    arrangement: Arrangement::Line,
    sentence: |_, _| "All neighbours on it differ by the same amount.".into(),
    remarks,
    conditions: |line, context| context.table_along(&line.cells, &[], narrow),
    placement: Placement::Lines(&[4, 5, 6]),
    ..Definition::DEFAULT
};

/// Narrows the digits along a path to those whose neighbours can be `gap` away.
fn narrow_by_gap(path: &mut [DigitSet], gap: usize) -> bool {
    let apart = |set: DigitSet| DigitSet::from_bits(set.bits() << gap | set.bits() >> gap);
    (1..path.len()).for_each(|next| path[next] &= apart(path[next - 1]));
    (1..path.len()).rev().for_each(|next| path[next - 1] &= apart(path[next]));
    !path[0].is_empty()
}

fn narrow(stops: &[u16], digit_count: usize, digits: &mut [DigitSet]) -> bool {
    let stops = || stops.iter().map(|&stop| PathStop(stop));
    let (mut kept, mut trial) = (vec![DigitSet::EMPTY; stops().len()], Vec::new());
    for gap in usize::from(stops().any(PathStop::sees_previous))..digit_count {
        trial.clear();
        trial.extend(stops().map(|stop| digits[stop.place()]));
        if narrow_by_gap(&mut trial, gap) {
            kept.iter_mut().zip(&trial).for_each(|(kept, &set)| *kept |= set);
        }
    }
    stops().zip(kept).for_each(|(stop, kept)| digits[stop.place()] &= kept);
    digits.iter().all(|set| !set.is_empty())
}

/// Whether two neighbours on a line cannot be equal.
pub fn must_change(line: &Constraint, rules: &Rules) -> bool {
    line.cells.windows(2).any(|pair| rules.peer_set(pair[0]).contains(pair[1]))
}

fn remarks(line: &Constraint, rules: &Rules, narrowed: &Narrowed) -> Vec<String> {
    let fits = |&gap: &usize| {
        narrow_by_gap(&mut line.cells.iter().map(|&it| narrowed.of(it).1).collect::<Vec<_>>(), gap)
    };
    let gaps = (usize::from(must_change(line, rules))..rules.digit_count()).filter(fits);
    vec![format!("That amount can only be {}.", alternatives(gaps))]
}

#[cfg(feature = "app")]
pub mod app {
    use super::*;

    pub const RULE: RulePresentation = RulePresentation::DEFAULT;

    pub const LINE: Presentation = Presentation {
        figures: |line, sheet| sheet.band(line, 0x30d8e8, "SD"),
        drawn_line: |_, _| Some(DrawnLine { colour: "#7FF0F0", add_on_name: "Same Difference" }),
        meaning: |_, _| {
            "All neighbours on one turquoise line differ by the same amount. Each line has its own."
                .into()
        },
        ..Presentation::new("samedifference", ClueForm::Lines)
    };
}
