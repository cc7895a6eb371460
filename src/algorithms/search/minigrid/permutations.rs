//! The ways to fill one box, kept as bits so that 64 of them are checked at a time.

use crate::algorithms::search::SearchBoard;
use crate::board::{Candidate, Cell, Digit, DigitSet, House};

const BATCH: usize = u64::BITS as usize;

/// A set of a box's permutations. For each batch of 64 that has a member, it holds the batch's
/// number and one bit per permutation.
#[derive(Clone, Default)]
pub struct PermutationSet(Vec<(usize, u64)>);

impl PermutationSet {
    pub fn len(&self) -> usize {
        self.0.iter().map(|batch| batch.1.count_ones() as usize).sum()
    }

    /// Takes one permutation out, and returns its number.
    pub fn pop(&mut self) -> Option<usize> {
        let (batch, bits) = self.0.last_mut()?;
        let number = *batch * BATCH + bits.trailing_zeros() as usize;
        *bits &= *bits - 1;
        self.0.pop_if(|batch| batch.1 == 0);
        Some(number)
    }
}

pub struct BoxPermutations {
    /// The box's empty cells, and the digits that the givens allow in each.
    blanks: Vec<(Cell, DigitSet)>,
    digit_count: usize,
    /// One word for each batch, empty cell and digit, with a bit for each permutation of the batch
    /// that has that digit in that cell.
    uses: Vec<u64>,
    count: usize,
    /// The permutation that is being built.
    prefix: Vec<Digit>,
    /// For each cell of the prefix and the one after it, the digits still to try.
    untried: Vec<DigitSet>,
}

impl BoxPermutations {
    /// Returns `None` if the box is full.
    pub fn new(board: &SearchBoard, house: &House) -> Option<Self> {
        let empty = house.cells.iter().filter(|&&cell| board.is_empty(cell));
        let blanks: Vec<_> = empty.map(|&cell| (cell, board.candidates(cell))).collect();
        let (untried, digit_count) = (vec![blanks.first()?.1], house.cells.len());
        Some(Self { blanks, digit_count, uses: Vec::new(), count: 0, prefix: Vec::new(), untried })
    }

    pub fn count(&self) -> usize {
        self.count
    }

    pub fn bytes(&self) -> usize {
        size_of_val(self.uses.as_slice())
    }

    pub fn cells(&self) -> impl Iterator<Item = Cell> {
        self.blanks.iter().map(|blank| blank.0)
    }

    pub fn is_listed(&self) -> bool {
        self.untried.is_empty()
    }

    /// Continues listing permutations, placing or taking back at most `moves` digits.
    pub fn list(&mut self, moves: usize) {
        let mut taken: DigitSet = self.prefix.iter().copied().collect();
        for _ in 0..moves {
            let Some(untried) = self.untried.last_mut() else { return };
            let Some(digit) = untried.first() else {
                self.untried.pop();
                taken -= self.prefix.pop().map_or(DigitSet::EMPTY, DigitSet::only);
                continue;
            };
            untried.remove(digit);
            self.prefix.push(digit);
            taken.insert(digit);
            let next = self.blanks.get(self.prefix.len()).map(|blank| blank.1 - taken);
            self.untried.push(next.unwrap_or_default());
            if next.is_none() {
                self.record();
            }
        }
    }

    /// The number of words in one batch.
    fn stride(&self) -> usize {
        self.blanks.len() * self.digit_count
    }

    fn record(&mut self) {
        let start = self.count / BATCH * self.stride();
        self.uses.resize(start + self.stride(), 0);
        for (blank, digit) in self.prefix.iter().enumerate() {
            self.uses[start + blank * self.digit_count + digit.index()] |=
                1 << (self.count % BATCH);
        }
        self.count += 1;
    }

    pub fn get(&self, number: usize) -> impl Iterator<Item = Candidate> {
        let words = self.uses[number / BATCH * self.stride()..].chunks(self.digit_count);
        self.blanks.iter().zip(words).filter_map(move |(&(cell, digits), words)| {
            let is_used = |digit: &Digit| words[digit.index()] >> (number % BATCH) & 1 == 1;
            Some(Candidate::new(cell, digits.iter().find(is_used)?))
        })
    }

    pub fn all(&self) -> PermutationSet {
        let bits = |batch: usize| u64::MAX >> ((batch + 1) * BATCH).saturating_sub(self.count);
        PermutationSet((0..self.count.div_ceil(BATCH)).map(|batch| (batch, bits(batch))).collect())
    }

    /// Those of `among` that clash with nothing on `board`.
    pub fn fitting(&self, among: &PermutationSet, board: &SearchBoard) -> PermutationSet {
        let mut barred = Vec::with_capacity(self.stride());
        for (blank, &(cell, digits)) in self.blanks.iter().enumerate() {
            let lost = digits - board.candidates(cell);
            barred.extend(lost.iter().map(|digit| blank * self.digit_count + digit.index()));
        }
        let sifted = among.0.iter().map(|&(batch, bits)| {
            let words = &self.uses[batch * self.stride()..];
            (batch, barred.iter().fold(bits, |bits, &word| bits & !words[word]))
        });
        PermutationSet(sifted.filter(|batch| batch.1 != 0).collect())
    }
}
