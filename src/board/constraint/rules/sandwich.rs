use super::*;
use crate::board::MAX_CONSTRAINED_SIZE;
use crate::board::constraint::sums::{combinations, for_each_combination};
use crate::sort;

pub const RULE: RuleDefinition = RuleDefinition {
    name: "sandwich",
    summary: "A plain number outside is the sum of the digits between the lowest and the highest digit of that line.",
};

pub const SUM: Definition = Definition {
    name: "sandwich",
    noun: "sandwich",
    arrangement: Arrangement::WholeLine,
    numbers: 1..=1,
    shows_number: true,
    sentence: |clue, rules| {
        let highest = Digit::from_index(rules.digit_count() - 1);
        format!("The digits between the 1 and the {highest} add up to {}.", clue.numbers[0])
    },
    remarks,
    conditions: |clue, context| {
        context.add(clue.cells.clone(), Meaning::Table { numbers: clue.numbers.clone(), narrow })
    },
    placement: Placement::Numbered(|digits| {
        let is_end = |&digit: &u16| digit == 1 || usize::from(digit) == digits.len();
        vec![digits.split(is_end).nth(1).map_or(0, |between| between.iter().sum())]
    }),
    ..Definition::DEFAULT
};

/// Tries every pair of places for the lowest and the highest digit, with every filling between.
fn narrow(numbers: &[u16], digit_count: usize, digits: &mut [DigitSet]) -> bool {
    let lowest = DigitSet::only(Digit::from_index(0));
    let highest = DigitSet::only(Digit::from_index(digit_count - 1));
    let middle = DigitSet::up_to(digit_count) - lowest - highest;
    let mut kept = [DigitSet::EMPTY; MAX_CONSTRAINED_SIZE];
    let mut fillings = Vec::new();
    for width in 0..digits.len() - 1 {
        fillings.clear();
        for_each_combination(middle, width, numbers[0].into(), &mut |it| fillings.push(it));
        for first in 0..digits.len() - width - 1 {
            let last = first + width + 1;
            let ends =
                [(lowest, highest), (highest, lowest)].into_iter().filter(|&(left, right)| {
                    !(digits[first] & left).is_empty() && !(digits[last] & right).is_empty()
                });
            if fillings.is_empty() || ends.clone().next().is_none() {
                continue;
            }
            let inside = digits[first + 1..last].iter();
            let outside = digits[..first].iter().chain(&digits[last + 1..]);
            let (mut within, mut beyond, mut is_possible) =
                (DigitSet::EMPTY, DigitSet::EMPTY, false);
            for &filling in &fillings {
                let rest = middle - filling;
                let is_news = !is_possible || !((filling - within) | (rest - beyond)).is_empty();
                if is_news && can_hold(inside.clone(), filling) && can_hold(outside.clone(), rest) {
                    (within, beyond, is_possible) = (within | filling, beyond | rest, true);
                }
            }
            for (left, right) in ends.filter(|_| is_possible) {
                for (place, &set) in digits.iter().enumerate() {
                    kept[place] |= match place {
                        _ if place == first => left,
                        _ if place == last => right,
                        _ if first < place && place < last => set & within,
                        _ => set & beyond,
                    };
                }
            }
        }
    }
    digits.copy_from_slice(&kept[..digits.len()]);
    !kept[0].is_empty()
}

/// Whether each cell has one of the `wanted` digits, and each of those has a cell.
fn can_hold<'a>(mut cells: impl Iterator<Item = &'a DigitSet>, wanted: DigitSet) -> bool {
    let unplaced =
        cells.try_fold(wanted, |left, &set| (!(set & wanted).is_empty()).then_some(left - set));
    unplaced == Some(DigitSet::EMPTY)
}

/// The most fillings that a sentence lists.
const MOST_LISTED: usize = 4;

fn remarks(clue: &Constraint, rules: &Rules, narrowed: &Narrowed) -> Vec<String> {
    let (count, sum) = (rules.digit_count(), clue.numbers[0]);
    let (mut spans, mut fillings) = (Vec::new(), Vec::new());
    let (digits, middle) = (narrowed.after, DigitSet::up_to(count - 1) - DigitSet::up_to(1));
    let ends = rules.digits() - middle;
    for filling in (0..count - 1).flat_map(|width| combinations(middle, width, sum.into())) {
        for (first, last) in (0..count).zip(filling.len() + 1..count) {
            let outside = digits[..first].iter().chain(&digits[last + 1..]);
            if can_hold([digits[first], digits[last]].iter(), ends)
                && can_hold(digits[first + 1..last].iter(), filling)
                && can_hold(outside, middle - filling)
            {
                spans.push([first, last]);
                fillings.push(filling);
            }
        }
    }
    let spans = sort::distinct(spans);
    fillings.dedup();
    let spelt = |filling: &DigitSet| {
        filling.iter().map(|digit| digit.value().to_string()).collect::<Vec<_>>().join("+")
    };
    let widths = sort::distinct(fillings.iter().map(|filling| filling.len()).collect());
    let mut remarks = vec![match fillings.len() {
        _ if sum == 0 => "They stand side by side.".into(),
        ..=MOST_LISTED => format!("Only {} fits.", alternatives(fillings.iter().map(spelt))),
        _ => format!("That takes {} cells.", alternatives(widths)),
    }];
    let name = |place: usize| rules.cell_name(narrowed.cells[place]);
    if spans.len() <= 2 {
        let spans = spans.iter().map(|span| format!("from {} to {}", name(span[0]), name(span[1])));
        remarks.push(format!("The sandwich runs {}.", alternatives(spans)));
    }
    let is_outside = |target: &_| {
        spans.iter().all(|&[first, last]| !narrowed.cells[first..=last].contains(target))
    };
    if let [target] = narrowed.targets
        && is_outside(target)
    {
        remarks.push(format!("{} lies outside it.", rules.cell_name(*target)));
    }
    remarks
}

#[cfg(feature = "app")]
pub mod app {
    use super::*;

    pub const RULE: RulePresentation = RulePresentation {
        lesson: Some(Lesson {
            title: "Sandwich",
            place: 6,
            what: "A number outside the board is the sum of the digits between the 1 and the 9 of that row or column. Either of the two may come first.",
            why: "The sum says how far apart they are. At 0 they touch. At 2, 3 or 4, one cell lies between. The digits 2 to 8 make 35, so at 35 they stand at the two ends.",
            how: &[
                "Find the 1s and 9s first. Start at the highest and lowest sums.",
                "From a placed 1 or 9, count off the cells that the sum needs.",
                "The digits outside make 35 less the sum. For 31, that is one 4.",
            ],
            task: "Find a digit that one sandwich decides. Go there and type it.",
        }),
        ..RulePresentation::DEFAULT
    };

    pub const SUM: Presentation = Presentation {
        numbers: NumberForm::Amount("sum"),
        meaning: |_, rules| {
            format!(
                "A number outside without an arrow is the sum of the digits between the 1 and the \
                 {} of its row or column.",
                rules.size()
            )
        },
        ..Presentation::new("sandwichsum", ClueForm::BesideLine)
    };
}
