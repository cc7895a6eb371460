//! Which digits can make a sum.

use super::condition;
use crate::board::{Digit, DigitSet};

pub fn sum_of(digits: DigitSet) -> i32 {
    digits.iter().map(|digit| i32::from(digit.value())).sum()
}

/// Every set of `count` different digits from `available` that adds up to `total`, in the order in
/// which players list them: 19, 28, 37, 46.
pub fn combinations(available: DigitSet, count: usize, total: i32) -> Vec<DigitSet> {
    fn extend(chosen: DigitSet, rest: DigitSet, count: usize, total: i32, all: &mut Vec<DigitSet>) {
        let lowest = sum_of(rest.iter().take(count).collect());
        let highest = sum_of(rest.iter().skip(rest.len().saturating_sub(count)).collect());
        if rest.len() < count || !(lowest..=highest).contains(&total) {
            return;
        }
        let Some(next) = rest.first().filter(|_| count > 0).map(DigitSet::only) else {
            return all.push(chosen);
        };
        extend(chosen | next, rest - next, count - 1, total - sum_of(next), all);
        extend(chosen, rest - next, count, total, all);
    }
    let mut all = Vec::new();
    extend(DigitSet::EMPTY, available, count, total, &mut all);
    all
}

/// Narrows cells that differ and add up to `total` to the combinations that can still fit them.
pub(super) fn narrow_different(digits: &mut [DigitSet], total: i32) -> bool {
    let union = |sets: &[DigitSet]| sets.iter().fold(DigitSet::EMPTY, |all, &set| all | set);
    let (mut kept, mut trial) = (vec![DigitSet::EMPTY; digits.len()], digits.to_vec());
    for combination in combinations(union(digits), digits.len(), total) {
        trial.iter_mut().zip(&*digits).for_each(|(trial, &set)| *trial = set & combination);
        if condition::narrow_different(&mut trial) && union(&trial) == combination {
            kept.iter_mut().zip(&trial).for_each(|(kept, &set)| *kept |= set);
        }
    }
    digits.copy_from_slice(&kept);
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
