use super::*;
use crate::board::constraint::condition::{narrow_different, narrow_to_each_once};

pub const RULE: RuleDefinition = RuleDefinition {
    name: "group-lines",
    summary: "Groups of digits take turns along a line: low, middle and high if it is entropic, the remainders by 3 if modular, odd and even on a parity line.",
};

pub const ENTROPIC: Definition = Definition { name: "entropic", noun: "entropic line", ..LINE };

pub const MODULAR: Definition = Definition { name: "modular", noun: "modular line", ..LINE };

pub const PARITY: Definition = Definition {
    name: "parity",
    noun: "parity line",
    sentence: |_, _| "Odd and even digits take turns on it.".into(),
    ..LINE
};

pub const OTHER: Definition = Definition {
    name: "group-line",
    noun: "group line",
    numbers: 1..=MAX_CONSTRAINED_SIZE,
    simplify: |line, rules| {
        use ConstraintKind::*;
        let named = [EntropicLine, ModularLine, ParityLine].map(|it| Constraint::new(it, [], []));
        if let Some(same) = named.iter().find(|it| groups_of(it, rules) == line.numbers) {
            (line.kind, line.numbers) = (same.kind, Vec::new());
        }
    },
    ..LINE
};

const LINE: Definition = Definition {
    arrangement: Arrangement::Line,
    sentence: |line, rules| format!("Any {}.", demand(line, rules)),
    remarks,
    conditions,
    ..Definition::DEFAULT
};

fn groups_of(line: &Constraint, rules: &Rules) -> Vec<u16> {
    match line.kind {
        ConstraintKind::EntropicLine => groups::thirds(rules),
        ConstraintKind::ModularLine => groups::remainders(rules, 3),
        ConstraintKind::ParityLine => groups::remainders(rules, 2),
        _ => line.numbers.clone(),
    }
}

fn demand(line: &Constraint, rules: &Rules) -> String {
    let groups = groups_of(line, rules);
    let (count, groups) = (groups.len(), groups::in_words(groups, "and"));
    format!("{count} cells in a row on it take one digit each from {groups}")
}

fn conditions(line: &Constraint, context: &mut Context) -> Result<(), Fault> {
    let (cells, groups) = (&line.cells, groups_of(line, context.rules));
    groups::check(&groups, context.rules)?;
    if groups.len() < 2 {
        return Err(Fault::Needs("two groups or more"));
    }
    let comes_back = |(index, cell): (usize, &Cell)| {
        let first = cells.iter().position(|it| it == cell).unwrap_or(index);
        !(index - first).is_multiple_of(groups.len())
    };
    if cells.iter().enumerate().any(comes_back) {
        return Err(Fault::CellTwice);
    }
    for window in cells.windows(groups.len().min(cells.len())) {
        context.differ(window.iter().copied())?;
    }
    context.table_along(cells, &[&[groups.len() as u16], &groups[..]].concat(), narrow)
}

/// The groups that some digits belong to, as a set in which each group has the digit of its place.
fn groups_in(digits: DigitSet, groups: &[u16]) -> DigitSet {
    let has = |&place: &usize| !(digits & groups::digits_of(groups[place])).is_empty();
    (0..groups.len()).filter(has).map(Digit::from_index).collect()
}

/// With three groups, every third cell has the same one, and the three turns have different ones.
fn narrow(numbers: &[u16], _: usize, digits: &mut [DigitSet]) -> bool {
    let (groups, stops) = numbers[1..].split_at(numbers[0].into());
    let all = DigitSet::up_to(groups.len());
    let mut turns = [all; MAX_CONSTRAINED_SIZE];
    let turns = &mut turns[..groups.len().min(stops.len())];
    let places = || stops.iter().map(|&stop| PathStop(stop).place()).zip((0..groups.len()).cycle());
    places().for_each(|(place, turn)| turns[turn] &= groups_in(digits[place], groups));
    let is_possible = match turns.len() == groups.len() {
        true => narrow_to_each_once(turns, all),
        false => narrow_different(turns),
    };
    for turn in turns.iter_mut() {
        *turn = groups::digits_of(turn.iter().fold(0, |all, group| all | groups[group.index()]));
    }
    places().for_each(|(place, turn)| digits[place] &= turns[turn]);
    is_possible
}

fn remarks(line: &Constraint, rules: &Rules, narrowed: &Narrowed) -> Vec<String> {
    let Some((target, lost)) = first_loss(rules, narrowed) else { return Vec::new() };
    let (cells, groups) = (&line.cells, groups_of(line, rules));
    let Some(own) = cells.iter().position(|&cell| cell == target) else { return Vec::new() };
    let words = |set: DigitSet| match (line.kind, set.single()) {
        (ConstraintKind::ParityLine, Some(group)) => {
            (if groups[group.index()] & 1 == 1 { "odd" } else { "even" }).into()
        }
        _ => format!("one of {}", groups::in_words(set.iter().map(|it| groups[it.index()]), "or")),
    };
    let mut unexplained = groups_in(lost, &groups) - groups_in(narrowed.of(target).1, &groups);
    let mut nearest: Vec<_> = (0..cells.len()).filter(|&it| cells[it] != target).collect();
    crate::sort::by_key(&mut nearest, |place| place.abs_diff(own));
    let mut remarks = Vec::new();
    for place in nearest {
        let (known, apart) = (groups_in(narrowed.of(cells[place]).0, &groups), place.abs_diff(own));
        let (ruled_out, relation) = match apart.is_multiple_of(groups.len()) {
            true => (unexplained - known, "the same group"),
            false if known.len() == 1 => (unexplained & known, "another group"),
            false => continue,
        };
        if !ruled_out.is_empty() {
            let [other, target] = [cells[place], target].map(|cell| rules.cell_name(cell));
            let lies =
                if apart == 1 { "next to it".into() } else { format!("{apart} cells along") };
            let known = words(known);
            remarks.push(format!("{other} is {known}, and {target}, {lies}, is of {relation}."));
            unexplained -= ruled_out;
        }
    }
    if !unexplained.is_empty() {
        let (count, target) = (groups.len(), rules.cell_name(target));
        remarks.push(format!(
            "Cells {count} apart share a group, and with {} at {target} the others run out of groups.",
            words(unexplained)
        ));
    }
    remarks
}

#[cfg(feature = "app")]
pub mod app {
    use super::*;

    pub const RULE: RulePresentation = RulePresentation {
        other_names: &["entrop", "modularline", "parityline"],
        ..RulePresentation::DEFAULT
    };

    pub const ENTROPIC: Presentation = Presentation {
        figures: |line, sheet| sheet.band(line, 0xffa060, "E"),
        drawn_line: |_, _| Some(DrawnLine { colour: "#FFCCAA", add_on_name: "Entropic Line" }),
        meaning: |line, rules| format!("A peach line is entropic: any {}.", demand(line, rules)),
        ..Presentation::new("entropicline", ClueForm::Lines)
    };

    pub const MODULAR: Presentation = Presentation {
        figures: |line, sheet| sheet.band(line, 0x14a8a8, "M"),
        drawn_line: |_, _| Some(DrawnLine { colour: "#33BBBB", add_on_name: "Modular Line" }),
        meaning: |line, rules| format!("A teal line is modular: any {}.", demand(line, rules)),
        ..Presentation::new("modularline", ClueForm::Lines)
    };

    pub const PARITY: Presentation = Presentation {
        figures: |line, sheet| sheet.band(line, 0xf04848, "P"),
        drawn_line: |_, _| Some(DrawnLine { colour: "#FF6666", add_on_name: "Parity Line" }),
        meaning: |_, _| "Odd and even digits take turns on a red line.".into(),
        particulars: if_it_skips_cells,
        ..Presentation::new("parityline", ClueForm::Lines)
    };

    pub const OTHER: Presentation = Presentation {
        numbers: NumberForm::Groups,
        figures: |line, sheet| sheet.band(line, 0xa07848, "G"),
        drawn_line: |_, _| Some(DrawnLine { colour: "#D2B48C", add_on_name: "Group Line" }),
        meaning: |line, rules| {
            let path = names(&line.cells, rules).join("-");
            format!("The tan line runs {path}, and any {}.", demand(line, rules))
        },
        particulars: |_, _| None,
        ..Presentation::new("groupline", ClueForm::Lines)
    };
}
