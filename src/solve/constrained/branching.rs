//! Where to guess: in what has taken part in the most dead ends, for its number of options.
//!
//! The options are the candidates of a cell, or the places of a digit in a house.

use fearless_simd::prelude::*;
use fearless_simd::u16x16;

use super::masks::{LANES, Masks, is_settled};
use super::model::{Kind, Model};
use super::propagate::Culprit;
use crate::board::ones;

/// The weight that the cells of a constraint share at the start. Those of a dead end share 1.
const CONSTRAINT_WEIGHT: f32 = 16.0;

/// What a dead end adds to the cell of the last guess.
const GUESS_WEIGHT: f32 = 0.3;

/// What a digit gains in a house where it has no place left. Boards with few and weak clues, such
/// as short thermometers alone, take many times as long without guesses of this kind.
const MISSING_DIGIT_WEIGHT: f32 = 8.0;

/// The part of the learnt weights that a search passes on to the next, if that is much like it.
const KEPT_SHARE: f32 = 0.8;

/// A digit in a cell. The digit is a mask with one bit.
#[derive(Clone, Copy)]
pub struct Guess {
    pub cell: u8,
    pub digit: u16,
}

/// How much each cell, and each digit of each house, has taken part in dead ends.
pub struct Weights {
    cells: Vec<f32>,
    houses: Vec<[f32; LANES]>,
    /// The highest weight in each house, by which most houses can be skipped.
    house_maxima: Vec<f32>,
}

impl Weights {
    /// The weights before any dead end, which favour cells under tight constraints.
    pub fn new(model: &Model) -> Self {
        let mut cells: Vec<_> = model.supports.iter().map(|own| 1.0 + own.len() as f32).collect();
        for propagator in model.propagators.iter().filter(|one| !matches!(one.kind, Kind::House)) {
            let own = model.cells_of(propagator);
            own.iter()
                .for_each(|&cell| cells[usize::from(cell)] += CONSTRAINT_WEIGHT / own.len() as f32);
        }
        let house_count = model.houses().len();
        Self {
            cells,
            houses: vec![[1.0; LANES]; house_count],
            house_maxima: vec![1.0; house_count],
        }
    }

    /// Takes back a part of what dead ends have added, so that those of the next search count more.
    pub fn fade(&mut self, model: &Model) {
        let first = Self::new(model);
        let own = self
            .cells
            .iter_mut()
            .chain(self.houses.as_flattened_mut())
            .chain(&mut self.house_maxima);
        let first =
            first.cells.iter().chain(first.houses.as_flattened()).chain(&first.house_maxima);
        own.zip(first).for_each(|(own, first)| *own = first + (*own - first) * KEPT_SHARE);
    }

    /// Adds to the weights of the last guess, and of the culprit's cells that were open before it.
    #[inline(always)]
    pub fn blame(
        &mut self,
        model: &Model,
        culprit: &Culprit,
        guess: Guess,
        before: &[u16],
        after: &Masks,
    ) {
        let cells = culprit.cells(model);
        let was_open = |cell: u8| u8::from(!is_settled(before[usize::from(cell)]));
        let open: u32 = cells.iter().map(|&cell| u32::from(was_open(cell))).sum();
        let share = 1.0 / open.max(1) as f32;
        for &cell in cells {
            self.cells[usize::from(cell)] += share * f32::from(was_open(cell));
        }
        self.cells[usize::from(guess.cell)] += GUESS_WEIGHT;
        if let Some(house) = culprit.house(model) {
            for digit in
                ones(cells.iter().fold(model.all_digits, |missing, &cell| missing & !after[cell]))
            {
                let weight = &mut self.houses[house][digit];
                *weight += MISSING_DIGIT_WEIGHT;
                self.house_maxima[house] = self.house_maxima[house].max(*weight);
            }
        }
    }

    /// The next guess, or `None` when every cell is settled.
    #[inline(always)]
    pub fn choose<S: Simd>(
        &self,
        simd: S,
        model: &Model,
        masks: &Masks,
        preferred: &Masks,
    ) -> Option<Guess> {
        let counts = masks.first(model.cell_count).iter().map(|mask| mask.count_ones());
        let (mut best, cell) = heaviest(&self.cells, counts)?;
        let options = match masks[cell] & preferred[cell] {
            0 => masks[cell],
            options => options,
        };
        let mut guess = Guess { cell, digit: options & options.wrapping_neg() };
        let bits = u16x16::load_array(simd, std::array::from_fn(|digit| 1 << digit));
        for (house, propagator) in model.houses().iter().enumerate() {
            if self.house_maxima[house] <= best {
                continue;
            }
            let cells = model.cells_of(propagator);
            let (zero, mut counts) = (u16x16::splat(simd, 0), u16x16::splat(simd, 0));
            for &cell in cells {
                counts += (bits & masks[cell]).min(zero + 1);
            }
            let counts = counts.as_array().iter().map(|&count| count.into());
            if let Some((score, digit)) = heaviest(&self.houses[house], counts)
                && score > best
            {
                let places = cells.iter().filter(|&&cell| masks[cell] >> digit & 1 == 1);
                let cell = places.max_by_key(|&&cell| {
                    // Weights are positive, so their highest bit is free to put a preferred place first.
                    u32::from(preferred[cell] >> digit) << 31
                        | self.cells[usize::from(cell)].to_bits()
                });
                (best, guess) = (score, Guess { cell: *cell?, digit: 1 << digit });
            }
        }
        Some(guess)
    }
}

/// The highest ratio of weight to wrong options, and its place, among those with several options.
#[inline(always)]
fn heaviest(weights: &[f32], counts: impl Iterator<Item = u32>) -> Option<(f32, u8)> {
    // Positive floats order as their bits do, so the lowest byte can carry the place.
    let mut best = 0;
    for (place, (weight, count)) in weights.iter().zip(counts).enumerate() {
        let score = (weight / (count as i32 as f32 - 1.0)).to_bits() & !0xff | place as u32;
        best = best.max(if count > 1 { score } else { 0 });
    }
    (best != 0).then_some((f32::from_bits(best), best as u8))
}
