use super::*;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "skyscraper",
    summary: "A skyscraper clue outside counts the digits seen from there. A higher digit hides the lower ones behind it.",
};

pub const CLUE: Definition = Definition {
    name: "skyscraper",
    noun: "skyscraper clue",
    arrangement: Arrangement::FromEdge,
    numbers: 1..=1,
    shows_number: true,
    sentence: |clue, _| match clue.numbers[0] {
        1 => "From that side, the first digit hides all the others.".into(),
        count => format!("From that side, {count} digits are higher than all before them."),
    },
    remarks,
    conditions: |clue, context| match clue.numbers[0] {
        count if usize::from(count) > clue.cells.len() => Err(Fault::Impossible),
        count => context.add(clue.cells.clone(), Meaning::Table { numbers: vec![count], narrow }),
    },
    placement: Placement::Numbered(|digits| {
        let is_seen = |&place: &usize| digits[..place].iter().all(|&it| it < digits[place]);
        vec![(0..digits.len()).filter(is_seen).count() as u16]
    }),
    ..Definition::DEFAULT
};

/// For each highest digit so far, or 0 for none, a bit for each number of digits seen so far.
type Views = [u32; MAX_CONSTRAINED_SIZE + 1];

/// The views before the first cell, and after each.
fn views(digits: &[DigitSet]) -> [Views; MAX_CONSTRAINED_SIZE + 1] {
    let mut all = [Views::default(); MAX_CONSTRAINED_SIZE + 1];
    all[0][0] = 1;
    for (place, &set) in digits.iter().enumerate() {
        // So many different digits cannot all be lower than this.
        let (before, mut lower) = (all[place], all[place][place]);
        for (height, &same) in before[..=digits.len()].iter().enumerate().skip(place + 1) {
            let digit = Digit::from_index(height - 1);
            let seen = if set.contains(digit) { lower << 1 } else { 0 };
            let hidden = if set.first().is_some_and(|it| it < digit) { same } else { 0 };
            all[place + 1][height] = seen | hidden;
            lower |= same;
        }
    }
    all
}

/// Goes back from the last cell, and keeps the digits that lead to a view with the right count.
fn narrow(numbers: &[u16], digit_count: usize, digits: &mut [DigitSet]) -> bool {
    let (reached, mut wanted) = (views(digits), Views::default());
    wanted[digit_count] = 1 << numbers[0];
    for (place, set) in digits.iter_mut().enumerate().rev() {
        let (mut kept, mut earlier) = (DigitSet::EMPTY, Views::default());
        for height in (place..=digit_count).filter(|&height| reached[place][height] != 0) {
            let (counts, lower) =
                (reached[place][height], DigitSet::up_to(height.saturating_sub(1)));
            if counts & wanted[height] != 0 && !(*set & lower).is_empty() {
                kept |= *set & lower;
                earlier[height] |= counts & wanted[height];
            }
            for digit in *set - DigitSet::up_to(height) {
                let fitting = counts & wanted[digit.index() + 1] >> 1;
                if fitting != 0 {
                    kept.insert(digit);
                    earlier[height] |= fitting;
                }
            }
        }
        (*set, wanted) = (kept, earlier);
    }
    wanted[0] != 0
}

fn remarks(clue: &Constraint, rules: &Rules, narrowed: &Narrowed) -> Vec<String> {
    let Some((target, lost)) = first_loss(rules, narrowed) else { return Vec::new() };
    let [mut too_few, mut too_many, mut neither] = [DigitSet::EMPTY; 3];
    for digit in lost {
        let own = |&cell: &Cell| match cell == target {
            true => DigitSet::only(digit),
            false => narrowed.of(cell).0 - DigitSet::only(digit),
        };
        let digits: Vec<_> = clue.cells.iter().map(own).collect();
        let counts = views(&digits)[digits.len()][digits.len()];
        match counts {
            0 => neither.insert(digit),
            _ if counts >> clue.numbers[0] == 0 => too_few.insert(digit),
            _ if counts.trailing_zeros() > clue.numbers[0].into() => too_many.insert(digit),
            _ => neither.insert(digit),
        }
    }
    let cases = [(too_few, "too few"), (too_many, "too many"), (neither, "too few or too many")];
    let remark = |(digits, amount): (DigitSet, &str)| {
        format!("With {} at {}, {amount} would be seen.", in_words(digits), rules.cell_name(target))
    };
    cases.into_iter().filter(|case| !case.0.is_empty()).map(remark).collect()
}

#[cfg(feature = "app")]
pub mod app {
    use super::*;

    pub const RULE: RulePresentation = RulePresentation::DEFAULT;

    pub const CLUE: Presentation = Presentation {
        figures: |clue, sheet| {
            sheet.framed_outside_clue(clue, |at| {
                crate::figure::rectangle(at, Point::new(0.5, 0.58))
            });
        },
        drawn_marks: |_, _| vec![DrawnMark::Outside("▯")],
        add_on_name: "Skyscraper",
        meaning: |_, _| {
            "A number in a rectangle outside counts the digits that are higher than all before them, \
             seen from that side."
                .into()
        },
        ..Presentation::new("skyscraper", ClueForm::BesideLine)
    };
}
