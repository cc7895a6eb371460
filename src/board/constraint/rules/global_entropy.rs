use super::*;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "global-entropy",
    summary: "Every 2×2 of cells has a digit of each group: low, middle and high, unless the puzzle has others.",
};

pub const SQUARES: Definition = Definition {
    name: "global-entropy",
    noun: "rule for every 2×2",
    numbers: 0..=4,
    simplify: |rule, rules| {
        if rule.numbers == groups::thirds(rules) {
            rule.numbers.clear();
        }
    },
    sentence: |rule, rules| {
        let groups = groups::in_words(groups_of(rule, rules), "and");
        format!("Every 2×2 of cells has a digit from each of {groups}.")
    },
    remarks,
    conditions,
    ..Definition::DEFAULT
};

fn groups_of(rule: &Constraint, rules: &Rules) -> Vec<u16> {
    if rule.numbers.is_empty() { groups::thirds(rules) } else { rule.numbers.clone() }
}

fn conditions(rule: &Constraint, context: &mut Context) -> Result<(), Fault> {
    let (rules, groups) = (context.rules, groups_of(rule, context.rules));
    groups::check(&groups, rules)?;
    let mut squares = rules.cells().filter_map(|cell| rules.around_corner(cell));
    squares.try_for_each(|cells| {
        context.add(cells, Meaning::Table { numbers: groups.clone(), narrow })
    })
}

/// Each choice of some groups, as their digits and their number.
fn choices(groups: &[u16]) -> impl Iterator<Item = (DigitSet, usize)> {
    (1..1_u32 << groups.len()).map(|choice| {
        let digits = ones(choice).fold(0, |all, place| all | groups[place]);
        (groups::digits_of(digits), choice.count_ones() as usize)
    })
}

/// Some groups need as many cells as they are. If they have no more, those cells hold nothing else.
fn narrow(groups: &[u16], _: usize, digits: &mut [DigitSet]) -> bool {
    choices(groups).all(|(wanted, count)| {
        let has = |set: &DigitSet| !(*set & wanted).is_empty();
        let places = digits.iter().filter(|set| has(set)).count();
        if places == count {
            digits.iter_mut().filter(|set| has(set)).for_each(|set| *set &= wanted);
        }
        places >= count
    })
}

fn remarks(rule: &Constraint, rules: &Rules, narrowed: &Narrowed) -> Vec<String> {
    let Some((target, mut lost)) = first_loss(rules, narrowed) else { return Vec::new() };
    let (groups, mut remarks) = (groups_of(rule, rules), Vec::new());
    for (wanted, count) in choices(&groups) {
        let has = |cell: &Cell| !(narrowed.of(*cell).0 & wanted).is_empty();
        let places: Vec<_> = narrowed.cells.iter().copied().filter(has).collect();
        if places.len() == count && places.contains(&target) && !(lost - wanted).is_empty() {
            let own =
                groups.iter().copied().filter(|&it| (groups::digits_of(it) - wanted).is_empty());
            let places = list(places.iter().map(|&cell| rules.cell_name(cell)), "and");
            remarks.push(format!("Only {places} can supply {}.", groups::in_words(own, "and")));
            lost &= wanted;
        }
    }
    remarks
}

#[cfg(feature = "app")]
pub mod app {
    use super::*;

    pub const RULE: RulePresentation = RulePresentation::DEFAULT;

    pub const SQUARES: Presentation = Presentation {
        numbers: NumberForm::Groups,
        meaning: Constraint::sentence,
        ..Presentation::new("globalentropy", ClueForm::Values)
    };
}
