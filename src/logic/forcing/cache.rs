//! Remembers what grounds have left of their cells' digits. A search for a net asks the same
//! question many times, since most suppositions leave most cells alone.

use std::cell::RefCell;

use crate::board::DigitSet;

/// The cache has two to this power slots. A new question takes over the slot of an older one.
const SLOT_BITS: u32 = 16;

/// The bits of a question that name its ground. The cells' digits take the others.
const GROUND_BITS: usize = 20;

/// Each slot has a question and its answer, with the digit sets side by side. An answer of zero
/// says that the ground cannot hold, and no question is zero.
#[derive(Default)]
pub struct NarrowingCache(RefCell<Vec<[u128; 2]>>);

impl NarrowingCache {
    /// Does to `digits` what `narrow` would, which stands for the ground at `index`.
    pub fn narrow(
        &self,
        index: usize,
        digit_count: usize,
        digits: &mut [DigitSet],
        narrow: impl FnOnce(&mut [DigitSet]) -> bool,
    ) -> bool {
        if digits.len() * digit_count + GROUND_BITS > u128::BITS as usize {
            return narrow(digits);
        }
        let packed = |digits: &[DigitSet]| {
            digits.iter().rfold(0, |all, set| all << digit_count | u128::from(set.bits()))
        };
        let question = packed(digits) << GROUND_BITS | (index as u128 + 1);
        let mut slots = self.0.borrow_mut();
        if slots.is_empty() {
            *slots = vec![[0; 2]; 1 << SLOT_BITS];
        }
        let [known, answer] = &mut slots[slot_of(question)];
        if *known != question {
            let holds = narrow(digits);
            (*known, *answer) = (question, if holds { packed(digits) } else { 0 });
            return holds;
        }
        let mut rest = *answer;
        for set in digits {
            *set &= DigitSet::from_bits(rest as u32);
            rest >>= digit_count;
        }
        *answer != 0
    }
}

/// Multiplying by a large odd number mixes every bit into the highest ones.
fn slot_of(question: u128) -> usize {
    const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
    let folded = question as u64 ^ ((question >> 64) as u64).wrapping_mul(ODD);
    (folded.wrapping_mul(ODD) >> (u64::BITS - SLOT_BITS)) as usize
}
