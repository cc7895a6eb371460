//! The messages that a house sends to its empty cells in belief propagation.
//!
//! Both ways, messages form a square matrix: a row for each empty cell, a column for each missing
//! digit. Where a digit was still possible, an outgoing 0 proves that it is not. It is never an
//! underflow, if each incoming row sums to 1 and has nothing between 0 and [`FLOOR`].

use crate::board::ones;

/// The least weight of a digit that is still possible. [`MOST_EXACT`] of them multiply safely.
pub const FLOOR: f64 = 1e-20;
/// The most empty cells for which exact messages, whose cost doubles with each, are quick enough.
const MOST_EXACT: usize = 10;

pub fn messages(incoming: &[f64], cells: usize) -> Vec<f64> {
    if cells <= MOST_EXACT { exact(incoming, cells) } else { pairwise(incoming, cells) }
}

/// For each cell and digit, the weight of all the ways to give the other cells the other digits.
fn exact(incoming: &[f64], cells: usize) -> Vec<f64> {
    let all = (1 << cells) - 1;
    // By set of digits: the weight of giving them to the first cells, and the rest to the rest.
    let (mut before, mut after) = (vec![0.0; all + 1], vec![0.0; all + 1]);
    (before[0], after[all]) = (1.0, 1.0);
    let unused = |used: usize| ones((all & !used) as u64);
    for used in 0..all {
        let (row, weight) = (used.count_ones() as usize * cells, before[used]);
        if weight > 0.0 {
            unused(used).for_each(|d| before[used | 1 << d] += weight * incoming[row + d]);
        }
    }
    let mut outgoing = vec![0.0; incoming.len()];
    for used in (0..all).rev().filter(|&used| before[used] > 0.0) {
        let row = used.count_ones() as usize * cells;
        for digit in unused(used).filter(|digit| incoming[row + digit] > 0.0) {
            let rest = after[used | 1 << digit];
            after[used] += incoming[row + digit] * rest;
            outgoing[row + digit] += before[used] * rest;
        }
    }
    outgoing
}

/// For each cell and digit, the chance that no other cell takes the digit, were they independent.
fn pairwise(incoming: &[f64], cells: usize) -> Vec<f64> {
    let mut outgoing = vec![1.0; incoming.len()];
    for (cell, row) in incoming.chunks(cells).enumerate() {
        let is_certain = row.iter().filter(|&&weight| weight > 0.0).count() == 1;
        for (digit, &weight) in row.iter().enumerate().filter(|&(_, &weight)| weight > 0.0) {
            for other in (0..cells).filter(|&other| other != cell) {
                let message: &mut f64 = &mut outgoing[other * cells + digit];
                let is_ruled_out = is_certain || *message == 0.0;
                *message = if is_ruled_out { 0.0 } else { (*message * (1.0 - weight)).max(FLOOR) };
            }
        }
    }
    outgoing
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Random;

    #[test]
    fn exact_messages_match_a_sum_over_all_permutations() {
        let mut random = Random::new(1);
        for _ in 0..50 {
            let incoming: Vec<f64> = (0..16).map(|_| random.below(4) as f64).collect();
            let mut expected = vec![0.0; 16];
            for code in 0..256 {
                let digits = [0, 1, 2, 3].map(|cell| code >> (2 * cell) & 3);
                let places = [0, 1, 2, 3].map(|cell| 4 * cell + digits[cell]);
                let weight: f64 = places.iter().map(|&place| incoming[place]).product();
                if weight > 0.0 && (0..4).all(|digit| digits.contains(&digit)) {
                    places.iter().for_each(|&place| expected[place] += weight / incoming[place]);
                }
            }
            assert_eq!(exact(&incoming, 4), expected);
        }
    }

    #[test]
    fn a_tiny_weight_never_becomes_a_proof() {
        for cells in [MOST_EXACT, 25] {
            let weight = |place| if place % cells == 0 { 1.0 } else { FLOOR };
            let incoming: Vec<f64> = (0..cells * cells).map(weight).collect();
            assert!(messages(&incoming, cells).iter().all(|&message| message > 0.0));
        }
    }
}
