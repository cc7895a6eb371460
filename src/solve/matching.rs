//! Eliminations by bipartite matching. They settle pigeonhole arguments of any size, which would
//! take backtracking and SAT solvers exponential time.
//!
//! A house's digits need different cells, and a digit's rows need different columns. An option
//! that is part of no such matching is false. That covers every subset and every basic fish.

use super::requirements::{MET, RequirementLayout, RequirementMasks};
use crate::board::{MAX_SIZE, ones};

/// Places singles and eliminates options that are in no matching, until nothing changes. Returns
/// false at a dead end.
pub fn propagate_with_matchings(
    requirements: &mut RequirementMasks,
    layout: &RequirementLayout,
) -> bool {
    let mut is_settled = false;
    while !is_settled {
        is_settled = true;
        for rivals in layout.all_different_groups() {
            if requirements.propagate(layout).is_err() {
                return false;
            }
            let masks: Vec<_> =
                rivals.clone().map(|requirement| requirements.masks[requirement] & !MET).collect();
            let Some(kept) = matchable(&masks) else { return false };
            for (requirement, (mask, kept)) in rivals.zip(masks.iter().zip(kept)) {
                for option in layout.candidates(requirement, mask & !kept) {
                    requirements.eliminate(layout, option);
                    is_settled = false;
                }
            }
        }
    }
    true
}

/// A matching gives every mask one of its bits, and no bit to two masks. Returns the bits that each
/// mask has in some matching, or `None` if there is none. There are no more bits than masks.
fn matchable(masks: &[u32]) -> Option<Vec<u32>> {
    let mut owners = [None; MAX_SIZE];
    if !(0..masks.len()).all(|index| augment(masks, index, &mut owners, &mut 0)) {
        return None;
    }
    let owners: Vec<usize> = owners.into_iter().flatten().collect();
    // `reach[a]` has the bit `b` if the owner of `a` can move away by a chain of moves that ends in
    // taking `b`. A mask can switch to `a` if such a chain ends in the bit that it leaves.
    let mut reach: Vec<u32> = owners.iter().map(|&owner| masks[owner]).collect();
    for via in 0..reach.len() {
        let onward = reach[via];
        reach.iter_mut().filter(|bits| **bits >> via & 1 == 1).for_each(|bits| *bits |= onward);
    }
    let mut kept = vec![0; masks.len()];
    for (own, &owner) in owners.iter().enumerate() {
        let in_a_cycle = ones(masks[owner]).filter(|&bit| reach[bit] >> own & 1 == 1);
        kept[owner] = in_a_cycle.fold(0, |bits, bit| bits | 1 << bit);
    }
    Some(kept)
}

/// Finds a bit for the mask at `index`, moving the owners of others if need be.
fn augment(masks: &[u32], index: usize, owners: &mut [Option<usize>], tried: &mut u32) -> bool {
    let untried = masks[index] & !*tried;
    *tried |= untried;
    let freed = ones(untried)
        .find(|&bit| owners[bit].is_none_or(|owner| augment(masks, owner, owners, tried)));
    freed.inspect(|&bit| owners[bit] = Some(index)).is_some()
}

#[cfg(test)]
mod tests {
    use super::matchable;

    #[test]
    fn a_pair_keeps_its_bits_from_the_others() {
        let kept = matchable(&[0b0011, 0b1111, 0b0011, 0b1110]);
        assert_eq!(kept, Some(vec![0b0011, 0b1100, 0b0011, 0b1100]));
    }

    #[test]
    fn three_masks_cannot_share_two_bits() {
        assert_eq!(matchable(&[0b0011, 0b1111, 0b0011, 0b0011]), None);
    }
}
