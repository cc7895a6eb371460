//! Which digits can make a sum.

use super::{MAX_CONSTRAINED_SIZE, condition};
use crate::board::{Digit, DigitSet};

pub fn sum_of(digits: DigitSet) -> i32 {
    digits.iter().map(|digit| i32::from(digit.value())).sum()
}

/// Every set of `count` different digits from `available` that adds up to `total`, in the order in
/// which players list them: 19, 28, 37, 46.
pub fn combinations(available: DigitSet, count: usize, total: i32) -> Vec<DigitSet> {
    let mut all = Vec::new();
    for_each_combination(available, count, total, &mut |combination| all.push(combination));
    all
}

/// Visits the sets that [`combinations`] lists.
pub fn for_each_combination(
    available: DigitSet,
    count: usize,
    total: i32,
    visit: &mut impl FnMut(DigitSet),
) {
    extend(DigitSet::EMPTY, available, count, total, visit);
}

fn extend(
    chosen: DigitSet,
    mut rest: DigitSet,
    count: usize,
    total: i32,
    visit: &mut impl FnMut(DigitSet),
) {
    if count == 0 {
        if total == 0 {
            visit(chosen);
        }
        return;
    }
    let highest = sum_of(rest.iter().skip(rest.len().saturating_sub(count)).collect());
    if highest < total {
        return;
    }
    for digit in rest {
        rest.remove(digit);
        // The digits ascend, so each of those still to come is higher than this one.
        let (value, later) = (i32::from(digit.value()), count as i32 - 1);
        if value + later * value + later * (later + 1) / 2 > total {
            return;
        }
        extend(chosen | DigitSet::only(digit), rest, count - 1, total - value, visit);
    }
}

fn union(sets: &[DigitSet]) -> DigitSet {
    sets.iter().fold(DigitSet::EMPTY, |all, &set| all | set)
}

/// Narrows cells that differ and add up to `total`.
pub(super) fn narrow_different(digits: &mut [DigitSet], total: i32) -> bool {
    narrow_to_combinations(digits, combinations(union(digits), digits.len(), total))
}

/// Narrows cells that hold the digits of one of `combinations`, once each.
pub(super) fn narrow_to_combinations(
    digits: &mut [DigitSet],
    combinations: impl IntoIterator<Item = DigitSet>,
) -> bool {
    let [mut kept, mut trial] = [[DigitSet::EMPTY; MAX_CONSTRAINED_SIZE]; 2];
    let (kept, trial) = (&mut kept[..digits.len()], &mut trial[..digits.len()]);
    for combination in combinations {
        trial.iter_mut().zip(&*digits).for_each(|(trial, &set)| *trial = set & combination);
        if condition::narrow_different(trial) && union(trial) == combination {
            kept.iter_mut().zip(&*trial).for_each(|(kept, &set)| *kept |= set);
        }
    }
    digits.copy_from_slice(kept);
    !union(digits).is_empty()
}

/// Narrows cells whose digits may repeat, by the least and the most that the others can add.
pub(super) fn narrow_weighted(digits: &mut [DigitSet], weights: &[i32], total: i32) -> bool {
    let term = |digit: Digit, weight: i32| i64::from(digit.value()) * i64::from(weight);
    let range = |set: DigitSet, weight| {
        let terms = set.iter().map(move |digit| term(digit, weight));
        (terms.clone().min().unwrap_or(0), terms.max().unwrap_or(0))
    };
    let ranges: Vec<_> = digits.iter().zip(weights).map(|(&set, &w)| range(set, w)).collect();
    let (least, most) = ranges.iter().fold((0, 0), |all, one| (all.0 + one.0, all.1 + one.1));
    for ((set, &weight), own) in digits.iter_mut().zip(weights).zip(ranges) {
        let others = least - own.0..=most - own.1;
        let fits = |&digit: &Digit| others.contains(&(i64::from(total) - term(digit, weight)));
        *set = set.iter().filter(fits).collect();
    }
    digits.iter().all(|set| !set.is_empty())
}
