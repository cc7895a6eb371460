//! The candidates of a classic 9×9 in 27 words.
//!
//! A word holds three cells that lie in the same place of their bands, ten bits each:
//!
//! ```text
//! word 9r + c:   | band 2: row 6 + r | band 1: row 3 + r | band 0: row r |   all in column c
//! one field:       S 9 8 7 6 5 4 3 2 1      a bit per candidate; S if there is just one
//! ```
//!
//! So the cells of a row or a box lie in the same field of different words, and one operation on
//! a word serves all nine digits in three houses.

pub const WORDS: usize = 27;
pub const FIELD: u32 = 10;

/// The lowest bit of each field.
pub const ONES: u32 = 1 | 1 << FIELD | 1 << (2 * FIELD);
/// All candidates of each field.
pub const DIGITS: u32 = 0x1ff * ONES;
/// The bit that marks a settled cell. Where it is clear, it stops borrows between fields.
pub const SETTLED: u32 = 0x200 * ONES;

/// Cells in reading order: 0 for an empty one, else the digit.
pub type Cells = [u8; 81];

/// A cell's field, by its value. Values above 9 do not occur, but 256 entries save a bounds check.
static FIELDS: [u32; 256] = {
    let (mut fields, mut digit) = ([0x1ff; 256], 1);
    while digit <= 9 {
        fields[digit] = 0x200 | 1 << (digit - 1);
        digit += 1;
    }
    fields
};

/// A bit for each word. Unlike a shift by the word's number, a table suits every vector unit.
const WORD_BITS: [u32; WORDS] = {
    let (mut bits, mut word) = ([0; WORDS], 0);
    while word < WORDS {
        bits[word] = 1 << word;
        word += 1;
    }
    bits
};

/// A position. Every field has a candidate, and is marked as settled if it has just one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct PackedPosition(pub(super) [u32; WORDS]);

impl PackedPosition {
    #[inline]
    pub fn new(cells: &Cells) -> Self {
        let field = |cell: usize| FIELDS[usize::from(cells[cell])];
        Self(std::array::from_fn(|word| {
            field(word) | field(WORDS + word) << FIELD | field(2 * WORDS + word) << (2 * FIELD)
        }))
    }

    /// The cells of a solution.
    #[inline]
    pub fn cells(&self) -> Cells {
        // One more word makes whole vectors.
        let mut words = [0; WORDS + 1];
        words[..WORDS].copy_from_slice(&self.0);
        for word in &mut words {
            // Each bit of a digit is set for some of the candidates. Adding `DIGITS` carries into
            // the top bit of the fields that have one of those.
            let has = |candidates: u32| ((*word & (candidates * ONES)) + DIGITS) & SETTLED;
            *word = has(0b1_0101_0101) >> 9
                | has(0b0_0110_0110) >> 8
                | has(0b0_0111_1000) >> 7
                | has(0b1_1000_0000) >> 6;
        }
        let mut cells = [0; 81];
        for band in 0..3 {
            for word in 0..WORDS {
                cells[band * WORDS + word] = (words[word] >> shift(band * WORDS)) as u8;
            }
        }
        cells
    }

    /// A copy in which only the cells in the bit set `cells` are kept, and all others are emptied.
    #[inline]
    pub fn keeping(&self, cells: u128) -> Self {
        let bands = [0, 1, 2].map(|band| (cells >> (band * WORDS)) as u32);
        Self(std::array::from_fn(|word| {
            let field = |band: usize| {
                if bands[band] & WORD_BITS[word] == 0 { 0 } else { 0x3ff << shift(band * WORDS) }
            };
            let kept = field(0) | field(1) | field(2);
            self.0[word] & kept | DIGITS & !kept
        }))
    }

    /// A bit for each cell in which `other` has other candidates.
    #[inline]
    pub fn differences(&self, other: &Self) -> u128 {
        (0..3).fold(0, |cells, band| {
            let field = 0x1ff << shift(band * WORDS);
            let in_band = (0..WORDS).fold(0, |bits, word| {
                bits | if (self.0[word] ^ other.0[word]) & field == 0 { 0 } else { WORD_BITS[word] }
            });
            cells | u128::from(in_band) << (band * WORDS)
        })
    }

    /// The cell's candidates, with one bit per digit.
    #[inline]
    pub fn candidates(&self, cell: usize) -> u32 {
        self.0[cell % WORDS] >> shift(cell) & 0x1ff
    }

    /// Replaces the cell's candidates. `candidates` has one bit per digit, and must not be 0.
    #[inline]
    pub fn set(&mut self, cell: usize, candidates: u32) {
        let word = &mut self.0[cell % WORDS];
        *word = with_field(*word, cell, candidates);
    }
}

#[inline(always)]
fn shift(cell: usize) -> u32 {
    (cell / WORDS) as u32 * FIELD
}

/// The word of `cell`, with other candidates in that cell.
#[inline(always)]
pub(super) fn with_field(word: u32, cell: usize, candidates: u32) -> u32 {
    let settled = u32::from(candidates & (candidates - 1) == 0) << 9;
    word & !(0x3ff << shift(cell)) | (candidates | settled) << shift(cell)
}
