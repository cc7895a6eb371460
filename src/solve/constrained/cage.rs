//! Cells that differ and have a fixed sum. Each lane of a vector tries one combination of digits.
//!
//! ```text
//! a 10 cage      combination   19   28   37   46
//! cell {1,2,3}   keeps         1    2    3    -
//! cell {1,7,9}   keeps         9    -    7    -     so the cells are {1,3} and {7,9}
//! ```

use std::sync::OnceLock;

use fearless_simd::prelude::*;
use fearless_simd::u16x16;

use super::masks::{LANES, Masks, union_of_lanes};
use crate::board::{DigitSet, MAX_CONSTRAINED_SIZE, sum_of};

/// Sets of digits, a vector at a time. Spare lanes are empty.
pub type Combinations = [[u16; LANES]];

/// The sets of `count` different digits up to `digit_count` that add up to `total`.
pub fn combinations(digit_count: usize, count: usize, total: i32) -> &'static Combinations {
    type Table = Vec<Vec<[u16; LANES]>>;
    static TABLES: [OnceLock<Table>; MAX_CONSTRAINED_SIZE + 1] =
        [const { OnceLock::new() }; MAX_CONSTRAINED_SIZE + 1];
    let place = |count: usize, total: usize| total * (digit_count + 1) + count;
    let table = TABLES[digit_count].get_or_init(|| {
        let highest = sum_of(DigitSet::up_to(digit_count)) as usize;
        let vectors = |place: usize| {
            let (count, total) = (place % (digit_count + 1), place / (digit_count + 1));
            let sets =
                crate::board::combinations(DigitSet::up_to(digit_count), count, total as i32);
            let lane =
                |sets: &[DigitSet], lane: usize| sets.get(lane).map_or(0, |set| set.bits() as u16);
            sets.chunks(LANES).map(|sets| std::array::from_fn(|place| lane(sets, place))).collect()
        };
        (0..place(0, highest + 1)).map(vectors).collect()
    });
    let total = usize::try_from(total).ok();
    total.and_then(|total| table.get(place(count, total))).map_or(&[], |vectors| vectors)
}

/// Narrows the cells to what the combinations allow. Returns the digits that all remaining
/// combinations have, or `None` if none remains.
#[inline(always)]
pub fn narrow<S: Simd>(
    simd: S,
    masks: &mut Masks,
    cells: &[u8],
    combinations: &Combinations,
) -> Option<u16> {
    let zero = u16x16::splat(simd, 0);
    let mut kept = [0; MAX_CONSTRAINED_SIZE];
    let mut options = [zero; MAX_CONSTRAINED_SIZE];
    let mut optional = 0;
    for combination in combinations {
        let combination = u16x16::load_array_ref(simd, combination);
        let (mut once, mut twice, mut settled, mut faults) = (zero, zero, zero, zero);
        for (option, &cell) in options.iter_mut().zip(cells) {
            let own = combination & masks[cell];
            let single = (own & (own - 1)).simd_eq(zero).select(own, zero);
            faults |= settled & single;
            settled |= single;
            twice |= once & own;
            once |= own;
            *option = own;
        }
        faults |= once ^ combination;
        let mut is_dead = zero.simd_ne(zero);
        for option in &mut options[..cells.len()] {
            let own = *option;
            let own = (own & (own - 1)).simd_eq(zero).select(own, own & !settled);
            let hidden = own & !twice;
            faults |= hidden & (hidden - 1);
            is_dead |= own.simd_eq(zero);
            *option = hidden.simd_eq(zero).select(own, hidden);
        }
        is_dead |= faults.simd_ne(zero);
        optional |= union_of_lanes(is_dead.select(zero, !combination));
        for (kept, &option) in kept.iter_mut().zip(&options[..cells.len()]) {
            *kept |= union_of_lanes(is_dead.select(zero, option));
        }
    }
    if kept[0] == 0 {
        return None;
    }
    for (&cell, kept) in cells.iter().zip(kept) {
        masks[cell] = kept;
    }
    Some(!optional)
}
