use super::*;
use crate::board::constraint::condition::narrow_to_each_once;
use crate::board::constraint::sums::for_each_combination;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "x-sum",
    summary: "An X-sum outside is the sum of the first X digits from there, where X is the first digit.",
};

pub const SUM: Definition = Definition {
    name: "x-sum",
    noun: "X-sum",
    arrangement: Arrangement::FromEdge,
    numbers: 1..=1,
    shows_number: true,
    sentence: |clue, rules| {
        let (first, sum) = (rules.cell_name(clue.cells[0]), clue.numbers[0]);
        format!("{first} says how many digits, itself the first, add up to {sum}.")
    },
    remarks,
    conditions: |clue, context| {
        context.add(clue.cells.clone(), Meaning::Table { numbers: clue.numbers.clone(), narrow })
    },
    placement: Placement::Numbered(|digits| vec![digits.iter().take(digits[0].into()).sum()]),
    ..Definition::DEFAULT
};

/// Visits each first digit with each set of further digits that fits, and what the two leave of
/// `digits`.
fn for_each_filling(
    sum: u16,
    digits: &[DigitSet],
    mut visit: impl FnMut(Digit, DigitSet, &[DigitSet]),
) {
    let mut trial = [DigitSet::EMPTY; MAX_CONSTRAINED_SIZE];
    let trial = &mut trial[..digits.len()];
    for first in digits[0] {
        let others = DigitSet::up_to(digits.len()) - DigitSet::only(first);
        let available = others & DigitSet::union_of(&digits[1..=first.index()]);
        let rest = i32::from(sum) - i32::from(first.value());
        for_each_combination(available, first.index(), rest, &mut |further| {
            trial.copy_from_slice(digits);
            trial[0] = DigitSet::only(first);
            let (inside, outside) = trial[1..].split_at_mut(first.index());
            if narrow_to_each_once(inside, further)
                && narrow_to_each_once(outside, others - further)
            {
                visit(first, further, trial);
            }
        });
    }
}

fn narrow(numbers: &[u16], _: usize, digits: &mut [DigitSet]) -> bool {
    let mut kept = [DigitSet::EMPTY; MAX_CONSTRAINED_SIZE];
    for_each_filling(numbers[0], digits, |_, _, left| {
        kept.iter_mut().zip(left).for_each(|(kept, &set)| *kept |= set);
    });
    digits.copy_from_slice(&kept[..digits.len()]);
    !kept[0].is_empty()
}

/// The most fillings that a sentence lists.
const MOST_LISTED: usize = 5;

fn remarks(clue: &Constraint, rules: &Rules, narrowed: &Narrowed) -> Vec<String> {
    let (mut counts, mut fillings) = (DigitSet::EMPTY, Vec::new());
    for_each_filling(
        clue.numbers[0],
        &digits_before(&clue.cells, narrowed),
        |first, further, _| {
            let values = [first].into_iter().chain(further).map(|digit| digit.value().to_string());
            fillings.push(values.collect::<Vec<_>>().join("+"));
            counts.insert(first);
        },
    );
    let mut remarks = vec![match fillings.len() {
        0 => return Vec::new(),
        1..=MOST_LISTED => {
            format!("With the first digit in front, only {} fits.", alternatives(fillings))
        }
        _ => format!("That takes {} cells.", alternatives(counts.iter().map(Digit::value))),
    }];
    if let [target] = narrowed.targets
        && let Some(place @ 1..) = clue.cells.iter().position(|cell| cell == target)
    {
        let target = rules.cell_name(*target);
        if counts.iter().all(|count| count.index() < place) {
            remarks.push(format!("{target} lies beyond those cells."));
        } else if counts.iter().all(|count| count.index() >= place) {
            remarks.push(format!("{target} is one of those cells."));
        }
    }
    remarks
}

#[cfg(feature = "app")]
pub mod app {
    use super::*;

    pub const RULE: RulePresentation =
        RulePresentation { title: Some("X-sum"), ..RulePresentation::DEFAULT };

    pub const SUM: Presentation = Presentation {
        numbers: NumberForm::Amount("sum"),
        figures: |clue, sheet| {
            sheet.framed_outside_clue(clue, |at| crate::figure::capsule(at, at, 0.64))
        },
        drawn_marks: |_, _| vec![DrawnMark::Outside("◯")],
        add_on_name: "X Sum",
        meaning: |_, _| {
            "A number in a circle outside is the sum of the first X digits from that side, where X is \
             the first of them."
                .into()
        },
        ..Presentation::new("xsum", ClueForm::BesideLine)
    };
}
