//! One start of the general filler, with the same choices and the same random draws.
//!
//! The board is kept in arrays that the compiler turns into vectors, so that one short pass both
//! places a digit and finds the next cell.

use std::array::from_fn;

use super::SEEN;
use crate::random::Random;
use crate::solve::lanes::Cells;

/// An entry for each cell, padded to whole vectors.
type Entries = [i16; 88];

/// A rank counts options in this unit, which leaves room for a cell's turn below.
const OPTION: i16 = 128;

/// The rank of a filled cell, which comes after every empty one.
const FILLED: i16 = 16 * OPTION;

/// [`SEEN`], with all bits of an entry for each bit.
static SEEN_ENTRIES: [Entries; 81] = {
    let (mut seen, mut pair) = ([[0; 88]; 81], 0);
    while pair < 81 * 81 {
        seen[pair / 81][pair % 81] = -((SEEN[pair / 81] >> (pair % 81) & 1) as i16);
        pair += 1;
    }
    seen
};

/// By set of digits: their indices in rising order, four bits each.
static MEMBERS: [u64; 512] = {
    let (mut members, mut set) = ([0; 512], 1_usize);
    while set < 512 {
        members[set] = members[set & (set - 1)] << 4 | set.trailing_zeros() as u64;
        set += 1;
    }
    members
};

/// A random solved grid, or `None` if it takes more than `steps` placements.
pub fn fill(steps: usize, random: &mut Random) -> Option<Cells> {
    let mut filler = Filler {
        random,
        cells: [0; 81],
        queue: from_fn(|turn| turn as u8),
        turns: from_fn(|cell| cell as i16),
        steps_left: steps,
    };
    let ranks = from_fn(|cell| if cell < 81 { 9 * OPTION } else { FILLED });
    filler.fill(0, &mut Board { options: [0x1ff; 88], ranks }).then_some(filler.cells)
}

struct Board {
    /// A bit per digit.
    options: Entries,
    ranks: Entries,
}

impl Board {
    fn with(&self, cell: usize, digit_bit: i16) -> Self {
        let mut next = Self { options: [0; 88], ranks: [0; 88] };
        for (other, seen) in SEEN_ENTRIES[cell].iter().enumerate() {
            let lost = self.options[other] & seen & digit_bit;
            next.options[other] = self.options[other] ^ lost;
            next.ranks[other] = self.ranks[other] - lost.min(1) * OPTION;
        }
        next
    }
}

struct Filler<'a> {
    random: &'a mut Random,
    cells: Cells,
    /// The filled cells, then the empty ones. Of cells with equally few options, the first is taken.
    queue: [u8; 81],
    /// By cell: its place in `queue`.
    turns: Entries,
    steps_left: usize,
}

impl Filler<'_> {
    fn fill(&mut self, filled: usize, board: &mut Board) -> bool {
        let Some(&first) = self.queue.get(filled) else { return true };
        let keys = board.ranks.iter().zip(&self.turns).map(|(rank, turn)| rank | turn);
        let tightest = keys.fold(i16::MAX, i16::min) as usize;
        let (mut count, turn) = (tightest / OPTION as usize, tightest % OPTION as usize);
        let cell = usize::from(self.queue[turn]);
        self.queue.swap(filled, turn);
        self.turns.swap(first.into(), cell);
        let mut options = board.options[cell];
        while self.steps_left > 0 {
            let index = MEMBERS[options as usize % 512] >> (4 * self.random.below(count)) & 0xf;
            if count == 0 {
                break;
            }
            self.steps_left -= 1;
            (options, count) = (options ^ 1 << index, count - 1);
            self.cells[cell] = index as u8 + 1;
            let mut next = board.with(cell, 1 << index);
            (next.options[cell], next.ranks[cell]) = (0, FILLED);
            if self.fill(filled + 1, &mut next) {
                return true;
            }
        }
        false
    }
}
