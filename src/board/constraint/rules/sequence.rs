use super::*;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "sequence",
    summary: "The digits on a sequence line go in equal steps, as in 2 5 8 or 4 4 4.",
};

pub const LINE: Definition = Definition {
    name: "sequence",
    noun: "sequence line",
    arrangement: Arrangement::Line,
    sentence: |_, _| "Its digits go in equal steps from one end to the other.".into(),
    remarks,
    conditions: |line, context| context.table_along(&line.cells, &[], narrow),
    placement: Placement::Lines(&[3, 4, 5]),
    ..Definition::DEFAULT
};

/// Each digit raised by `amount`, or lowered if that is negative.
fn raised(digits: DigitSet, amount: isize) -> DigitSet {
    let (bits, by) = (digits.bits(), amount.unsigned_abs() as u32);
    DigitSet::from_bits(if amount < 0 { bits.unbounded_shr(by) } else { bits.unbounded_shl(by) })
}

/// Each step that a line can go in, with the digits that it can then start from.
fn sequences(
    path: &[DigitSet],
    digit_count: usize,
    must_change: bool,
) -> impl Iterator<Item = (isize, DigitSet)> {
    let widest = ((digit_count - 1) / (path.len() - 1).max(1)) as isize;
    (-widest..=widest).filter(move |&step| step != 0 || !must_change).map(move |step| {
        let starts = path.iter().zip(0..).map(|(&set, place)| raised(set, -step * place));
        (step, starts.fold(path[0], |all, starts| all & starts))
    })
}

fn narrow(stops: &[u16], digit_count: usize, digits: &mut [DigitSet]) -> bool {
    let stops = || stops.iter().map(|&stop| PathStop(stop));
    let path: Vec<_> = stops().map(|stop| digits[stop.place()]).collect();
    let all: Vec<_> = sequences(&path, digit_count, stops().any(PathStop::sees_previous)).collect();
    for (stop, place) in stops().zip(0..) {
        let own = all.iter().map(|&(step, starts)| raised(starts, step * place));
        digits[stop.place()] &= own.fold(DigitSet::EMPTY, |kept, set| kept | set);
    }
    digits.iter().all(|set| !set.is_empty())
}

/// The most sequences that a sentence lists.
const MOST_LISTED: usize = 6;

fn remarks(line: &Constraint, rules: &Rules, narrowed: &Narrowed) -> Vec<String> {
    let (path, mut all, mut steps) = (digits_before(&line.cells, narrowed), Vec::new(), Vec::new());
    let must_change = same_difference::must_change(line, rules);
    for (step, starts) in sequences(&path, rules.digit_count(), must_change) {
        for start in starts.iter().map(DigitSet::only) {
            let digits = (0..path.len() as isize).map(|place| raised(start, step * place));
            all.push(digits.map(groups::spelt).collect::<String>());
            steps.push(step.abs());
        }
    }
    let first = rules.cell_name(line.cells[0]);
    vec![match all.len() {
        ..=MOST_LISTED => format!("From {first} it can only read {}.", alternatives(all)),
        _ => format!("Its step can only be {}.", alternatives(crate::sort::distinct(steps))),
    }]
}

#[cfg(feature = "app")]
pub mod app {
    use super::*;

    pub const RULE: RulePresentation = RulePresentation {
        other_names: &["sequenceline"],
        has_everyday_name: true,
        ..RulePresentation::DEFAULT
    };

    pub const LINE: Presentation = Presentation {
        figures: |line, sheet| sheet.band(line, 0x708098, "S"),
        drawn_line: |_, _| Some(DrawnLine { colour: "#9FB0C8", add_on_name: "Sequence" }),
        meaning: |_, _| {
            "The digits on a slate blue line go in equal steps, as in 2 5 8 or 4 4 4.".into()
        },
        particulars: also_if_it_repeats_a_cell,
        ..Presentation::new("sequence", ClueForm::Lines)
    };
}
