//! Random numbers that are the same for a seed on every platform and in every release.
//!
//! The `rand` crate promises that only for the raw output of its named generators. So the seeding,
//! the bounded draw and the shuffle are written here.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};

/// A seeded source of random choices.
#[derive(Clone, Debug)]
pub struct Random(Xoshiro256PlusPlus);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self::stream(seed, 0)
    }

    /// One of a seed's many unrelated sequences.
    pub fn stream(seed: u64, index: u64) -> Self {
        // Each word depends on both numbers, and the first two determine them, so no two streams
        // start alike.
        let (mut older, mut newer) = (seed, scramble(seed) ^ index);
        let mut state = [0; 32];
        for word in state.chunks_exact_mut(8) {
            (older, newer) = (newer, older ^ scramble(newer));
            word.copy_from_slice(&newer.to_le_bytes());
        }
        Self(Xoshiro256PlusPlus::from_seed(state))
    }

    /// A number from 0 to `n - 1`, or 0 if `n` is 0. The bias is below `n` in 2^64.
    pub fn below(&mut self, n: usize) -> usize {
        ((u128::from(self.0.next_u64()) * n as u128) >> 64) as usize
    }

    /// As many random bits as the type holds.
    #[cfg(feature = "app")]
    pub fn bits(&mut self) -> u32 {
        self.0.next_u32()
    }

    /// True with the given probability.
    pub fn chance(&mut self, probability: f64) -> bool {
        ((self.0.next_u64() >> 11) as f64) < probability * (1u64 << 53) as f64
    }

    /// One of `items`, or `None` if there are none.
    pub fn choose<T>(&mut self, items: impl IntoIterator<Item = T, IntoIter: Clone>) -> Option<T> {
        let mut items = items.into_iter();
        items.nth(self.below(items.clone().count()))
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }
}

/// The SplitMix64 mixing function: a bijection in which every bit affects every other.
fn scramble(value: u64) -> u64 {
    let rounds = [(30, 0xbf58_476d_1ce4_e5b9), (27, 0x94d0_49bb_1331_11eb), (31, 1)];
    let start = value.wrapping_add(0x9e37_79b9_7f4a_7c15);
    rounds.iter().fold(start, |bits, &(shift, factor)| (bits ^ bits >> shift).wrapping_mul(factor))
}

#[cfg(test)]
mod tests {
    use std::collections::{HashMap, HashSet};

    use super::*;

    #[test]
    fn neighbouring_seeds_and_streams_differ() {
        let first = |i: u64| Random::stream(i / 30, i % 30).below(usize::MAX);
        assert_eq!((0..900).map(first).collect::<HashSet<_>>().len(), 900);
    }

    #[test]
    fn a_shuffle_gives_every_order_about_as_often() {
        let mut random = Random::new(1);
        let mut seen = HashMap::new();
        for _ in 0..6000 {
            let mut items = [1, 2, 3];
            random.shuffle(&mut items);
            *seen.entry(items).or_insert(0) += 1;
        }
        assert_eq!(seen.len(), 6);
        assert!(seen.values().all(|times| (880..1120).contains(times)), "{seen:?}");
    }
}
