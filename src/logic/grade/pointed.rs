//! Counts the singles that would appear in blocks after one round of pointing. People see these
//! without notes, while they follow a digit across the board.

use super::tracker::SinglesTracker;
use crate::board::{Digit, House, HouseMask, MAX_SIZE, Rules, is_several, ones};

/// The most blocks on any board, as they are kept as the bits of one word. Windows count too.
const MOST_BLOCKS: usize = u64::BITS as usize;

/// How many counts are remembered, as a power of two.
const CACHE_BITS: u32 = 11;

/// Serves all playouts of a puzzle.
pub struct PointedSingles {
    crossings: BlockCrossings,
    /// The playouts of a puzzle meet the same places of a digit again and again. So if those fit in
    /// 128 bits, they are kept here with their count. Zeros are a true entry.
    cache: Option<Vec<([u64; 2], u32)>>,
    /// For each digit, its count when it last changed.
    counts: Vec<u32>,
    total: u32,
}

impl PointedSingles {
    pub fn new(rules: &Rules) -> Self {
        Self {
            crossings: BlockCrossings::new(rules),
            cache: (rules.cell_count() <= 128).then(|| vec![([0; 2], 0); 1 << CACHE_BITS]),
            counts: vec![0; rules.digit_count()],
            total: 0,
        }
    }

    /// Counts again for the digits that `tracker` lists as changed, and clears that list.
    #[inline]
    pub fn count(&mut self, tracker: &mut SinglesTracker) -> u32 {
        for digit in std::mem::take(&mut tracker.changed) {
            self.total -= self.counts[digit.index()];
            self.counts[digit.index()] = self.count_of(tracker, digit);
            self.total += self.counts[digit.index()];
        }
        self.total
    }

    #[inline]
    fn count_of(&mut self, tracker: &SinglesTracker, digit: Digit) -> u32 {
        // Most boards have few blocks, and a short array is quicker to clear and copy.
        let count = || match self.crossings.blocks.len() {
            ..=MAX_SIZE => self.crossings.count::<MAX_SIZE>(tracker.places_of(digit)),
            _ => self.crossings.count::<MOST_BLOCKS>(tracker.places_of(digit)),
        };
        let Some(cache) = &mut self.cache else { return count() };
        let places = tracker.first_places[digit.index()];
        // Multiplying by 2^64 over the golden ratio gathers all bits in the highest ones.
        let hash = (places[0] ^ places[1].rotate_left(21)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let entry = &mut cache[(hash >> (u64::BITS - CACHE_BITS)) as usize];
        if entry.0 != places {
            *entry = (places, count());
        }
        entry.1
    }
}

struct BlockCrossings {
    /// For each block, its house index and the lines that cross it. Each line comes with a mask of
    /// the block's cells that lie on it.
    blocks: Vec<(usize, Vec<(usize, HouseMask)>)>,
    /// For each line, the blocks that it crosses, as indices into `blocks`. Each comes with a mask
    /// of the block's cells that lie on the line.
    crossed: Vec<Vec<(usize, HouseMask)>>,
}

impl BlockCrossings {
    fn new(rules: &Rules) -> Self {
        let crossings = |block: &House| {
            let lines = rules.houses().iter().filter(|line| !line.kind.is_block());
            let shared =
                |line: &House| (line.id.index(), rules.overlaps().shared(block.id, line.id));
            (block.id.index(), lines.map(shared).filter(|&(_, places)| places != 0).collect())
        };
        let blocks = rules.houses().iter().filter(|house| house.kind.is_block());
        let blocks: Vec<(usize, Vec<_>)> = blocks.map(crossings).collect();
        let mut crossed = vec![Vec::new(); rules.houses().len()];
        for (index, (_, crossings)) in blocks.iter().enumerate() {
            crossings.iter().for_each(|&(line, shared)| crossed[line].push((index, shared)));
        }
        Self { blocks, crossed }
    }

    /// The blocks in which a digit with these `places` in each house has several now, and just one
    /// after pointing.
    fn count<const BLOCKS: usize>(&self, places: &[HouseMask]) -> u32 {
        let Self { blocks, crossed } = self;
        // `left` holds the places of the digit in each block. `undecided` has a bit for each block
        // with several places: only those can point, or gain a single.
        let mut left = [0; BLOCKS];
        let mut undecided = 0_u64;
        for (index, (block, _)) in blocks.iter().enumerate() {
            left[index] = places[*block];
            undecided |= u64::from(is_several(places[*block])) << index;
        }
        // It takes one block to point, and another to gain a single.
        if undecided & undecided.wrapping_sub(1) == 0 {
            return 0;
        }
        // Pointing is judged on this copy, so one elimination never leads to another.
        let before = left;
        for index in ones(undecided) {
            let crossings = &blocks[index].1;
            // A block points along a line if it has no place outside the cells that they share. Bit
            // `i` of `pointing` says so for the `i`-th line that crosses the block.
            let is_within =
                |&(_, shared): &(usize, HouseMask)| u32::from(before[index] & !shared == 0);
            let pointing =
                crossings.iter().rfold(0, |lines, crossing| lines << 1 | is_within(crossing));
            for &(other, shared) in ones(pointing).flat_map(|line| &crossed[crossings[line].0]) {
                // Every block on that line loses its places there. A block that itself points along
                // the line is spared, which includes the one at hand.
                left[other] &= if before[other] & !shared == 0 { HouseMask::MAX } else { !shared };
            }
        }
        ones(undecided).map(|index| u32::from((left[index] != 0) & !is_several(left[index]))).sum()
    }
}
