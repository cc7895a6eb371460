use super::*;
use crate::board::constraint::sums::{combinations, for_each_combination};
use crate::board::{Digit, DigitSet, MAX_CONSTRAINED_SIZE, Rules};

pub const RULE: RuleDefinition = RuleDefinition {
    name: "sandwich",
    summary: "A number outside is the sum of the digits between the lowest and the highest digit of that line.",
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
    placement: Placement::WholeLines(|digits| {
        let is_end = |&digit: &u16| digit == 1 || usize::from(digit) == digits.len();
        digits.split(is_end).nth(1).map_or(0, |between| between.iter().sum())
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
const MOST_LISTED: usize = 5;

fn remarks(clue: &Constraint, rules: &Rules, narrowed: &Narrowed) -> Vec<String> {
    let (count, sum) = (rules.digit_count(), clue.numbers[0]);
    let middle = DigitSet::up_to(count - 1) - DigitSet::up_to(1);
    let widths = 0..count - 1;
    let fillings: Vec<_> =
        widths.flat_map(|width| combinations(middle, width, sum.into())).collect();
    let spelt = |filling: &DigitSet| {
        filling.iter().map(|digit| digit.value().to_string()).collect::<Vec<_>>().join("+")
    };
    let mut widths: Vec<_> = fillings.iter().map(|filling| filling.len()).collect();
    widths.dedup();
    let mut remarks = vec![match fillings.len() {
        _ if sum == 0 => {
            format!("The 1 and the {} stand side by side.", Digit::from_index(count - 1))
        }
        ..=MOST_LISTED => format!("The filling is {}.", alternatives(fillings.iter().map(spelt))),
        _ => format!("The filling takes {} cells.", alternatives(widths)),
    }];
    let ends = narrowed.cells.iter().zip(narrowed.after).filter(|it| !(*it.1 - middle).is_empty());
    if let [one, other] = ends.map(|it| rules.cell_name(*it.0)).collect::<Vec<_>>().as_slice() {
        remarks.push(format!("The sandwich can only run from {one} to {other}."));
    }
    remarks
}
