//! A faster `fill_once` for the classic 9×9. It must make the same choices and random draws.
//!
//! The board is kept in arrays that the compiler turns into vectors, so that one short pass both
//! places a digit and finds the next cell.

use std::array::from_fn;

use super::PEERS_AND_SELF;
use crate::random::Random;
use crate::solve::lanes::Cells;

/// An entry for each cell, padded to whole vectors.
type PerCell = [i16; 88];

/// A cell's rank is its number of options times this, which leaves the low bits for its turn. The
/// least `rank | turn` is then the first cell with the fewest options.
const OPTION: i16 = 128;

/// The rank of a filled cell, which comes after every empty one.
const FILLED: i16 = 16 * OPTION;

/// [`PEERS_AND_SELF`] with each bit widened to an entry of all ones or all zeros.
static PEER_ENTRIES: [PerCell; 81] = {
    let (mut seen, mut pair) = ([[0; 88]; 81], 0);
    while pair < 81 * 81 {
        seen[pair / 81][pair % 81] = -((PEERS_AND_SELF[pair / 81] >> (pair % 81) & 1) as i16);
        pair += 1;
    }
    seen
};

/// For each set of digits, their indices in rising order, four bits each.
static MEMBERS: [u64; 512] = {
    let (mut members, mut set) = ([0; 512], 1_usize);
    while set < 512 {
        members[set] = members[set & (set - 1)] << 4 | set.trailing_zeros() as u64;
        set += 1;
    }
    members
};

/// A random solved grid, or `None` if it needs more than `placements`.
pub fn fill(placements: usize, random: &mut Random) -> Option<Cells> {
    let mut filler = ClassicFiller {
        random,
        cells: [0; 81],
        queue: from_fn(|turn| turn as u8),
        turns: from_fn(|cell| cell as i16),
        placements_left: placements,
    };
    let ranks = from_fn(|cell| if cell < 81 { 9 * OPTION } else { FILLED });
    filler.fill(0, &mut FillState { options: [0x1ff; 88], ranks }).then_some(filler.cells)
}

struct FillState {
    /// Each cell's options, with one bit per digit.
    options: PerCell,
    ranks: PerCell,
}

impl FillState {
    fn with(&self, cell: usize, digit_bit: i16) -> Self {
        let mut next = Self { options: [0; 88], ranks: [0; 88] };
        for (other, seen) in PEER_ENTRIES[cell].iter().enumerate() {
            let lost = self.options[other] & seen & digit_bit;
            next.options[other] = self.options[other] ^ lost;
            next.ranks[other] = self.ranks[other] - lost.min(1) * OPTION;
        }
        next
    }
}

struct ClassicFiller<'a> {
    random: &'a mut Random,
    cells: Cells,
    /// The filled cells, then the empty ones. Of cells with equally few options, the first is taken.
    queue: [u8; 81],
    /// Each cell's turn, which is its index in `queue`.
    turns: PerCell,
    placements_left: usize,
}

impl ClassicFiller<'_> {
    fn fill(&mut self, filled: usize, state: &mut FillState) -> bool {
        let Some(&first) = self.queue.get(filled) else { return true };
        let keys = state.ranks.iter().zip(&self.turns).map(|(rank, turn)| rank | turn);
        let least_key = keys.fold(i16::MAX, i16::min) as usize;
        let (mut count, turn) = (least_key / OPTION as usize, least_key % OPTION as usize);
        let cell = usize::from(self.queue[turn]);
        self.queue.swap(filled, turn);
        self.turns.swap(first.into(), cell);
        let mut options = state.options[cell];
        while self.placements_left > 0 {
            let index = MEMBERS[options as usize % 512] >> (4 * self.random.below(count)) & 0xf;
            if count == 0 {
                break;
            }
            self.placements_left -= 1;
            (options, count) = (options ^ 1 << index, count - 1);
            self.cells[cell] = index as u8 + 1;
            let mut next = state.with(cell, 1 << index);
            (next.options[cell], next.ranks[cell]) = (0, FILLED);
            if self.fill(filled + 1, &mut next) {
                return true;
            }
        }
        false
    }
}
