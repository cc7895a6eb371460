//! The unit of work in a batch: a few puzzles that one worker takes on at once.

use std::ops::Range;

pub trait Chunk {
    fn puzzle_count(&self) -> u64;
}

impl Chunk for Range<u64> {
    fn puzzle_count(&self) -> u64 {
        self.end - self.start
    }
}

/// Splits the numbers below `end` into chunks. Each call says how large the next may be.
pub fn numbers(end: u64) -> impl FnMut(usize) -> Option<Range<u64>> {
    let mut chunk = 0..0_u64;
    move |most| {
        chunk = chunk.end..end.min(chunk.end.saturating_add(most as u64));
        (!chunk.is_empty()).then(|| chunk.clone())
    }
}
