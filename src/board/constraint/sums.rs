//! Which digits can make a sum.

use std::sync::OnceLock;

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
    let all = all_combinations(highest_of(available), count, total);
    all.iter().filter(|&&set| (set - available).is_empty()).for_each(|&set| visit(set));
}

/// The [`combinations`] of the digits up to `highest`, from a table that is built on first use.
fn all_combinations(highest: usize, count: usize, total: i32) -> &'static [DigitSet] {
    /// The sets by their sum, and then by their number of digits.
    type Table = Vec<[Vec<DigitSet>; MAX_CONSTRAINED_SIZE + 1]>;
    static TABLES: [OnceLock<Table>; MAX_CONSTRAINED_SIZE + 1] =
        [const { OnceLock::new() }; MAX_CONSTRAINED_SIZE + 1];
    let table = TABLES[highest].get_or_init(|| {
        let mut table: Table = vec![Default::default(); highest * (highest + 1) / 2 + 1];
        // Counting down with the bits mirrored gives the order in which players list them.
        for mirrored in (0..1_u64 << highest).rev() {
            let set = DigitSet::from_bits((mirrored.reverse_bits() >> 32 >> (32 - highest)) as u32);
            table[sum_of(set) as usize][set.len()].push(set);
        }
        table
    });
    let by_count = usize::try_from(total).ok().and_then(|total| table.get(total));
    by_count.and_then(|by_count| by_count.get(count)).map_or(&[], |sets| sets)
}

/// The highest of some digits on a board with constraints, or 0 if there are none.
fn highest_of(digits: DigitSet) -> usize {
    ((u32::BITS - digits.bits().leading_zeros()) as usize).min(MAX_CONSTRAINED_SIZE)
}

/// Narrows cells that differ and add up to `total`.
pub(super) fn narrow_cage(digits: &mut [DigitSet], total: i32) -> bool {
    let available = DigitSet::union_of(digits);
    let all = all_combinations(highest_of(available), digits.len(), total);
    narrow_to_combinations(digits, all.iter().copied().filter(|&set| (set - available).is_empty()))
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
        if condition::narrow_different(trial) && DigitSet::union_of(trial) == combination {
            kept.iter_mut().zip(&*trial).for_each(|(kept, &set)| *kept |= set);
            if kept == digits {
                break;
            }
        }
    }
    digits.copy_from_slice(kept);
    !DigitSet::union_of(digits).is_empty()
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
