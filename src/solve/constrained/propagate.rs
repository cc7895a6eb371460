//! Narrowing a position until nothing changes.
//!
//! Propagators write to the masks and tell nobody. Comparing all masks with their last state then
//! finds the changed cells, which takes a few vector instructions and saves a branch at each write.

use fearless_simd::prelude::*;
use fearless_simd::u16x16;

use super::cage::{self, Combinations};
use super::masks::{BLOCK_CELLS, LANES, Masks, VECTORS, is_settled};
use super::model::{Kind, Model, Propagator, STAGES};
use super::path::{Turn, avoid_closed};
use super::sum::{self, Extremes};
use crate::board::{DigitSet, Meaning, ones};

/// Where a dead end showed.
pub enum Culprit {
    Cell(u8),
    Propagator(usize),
}

impl Culprit {
    /// Its place among the houses, if it is one.
    pub fn house(&self, model: &Model) -> Option<usize> {
        match self {
            Self::Cell(_) => None,
            Self::Propagator(place) => place.checked_sub(model.first_house),
        }
    }

    pub fn cells<'a>(&'a self, model: &'a Model) -> &'a [u8] {
        match self {
            Self::Cell(cell) => std::slice::from_ref(cell),
            Self::Propagator(place) => model.cells_of(&model.propagators[*place]),
        }
    }
}

/// The digits that some cells have at least once, at least twice, and as an only candidate.
struct Tally {
    once: u16,
    twice: u16,
    settled: u16,
}

pub struct Propagation {
    pub masks: Masks,
    /// The masks as they were when changes were last looked for.
    seen: Masks,
    /// A bit for each propagator that has a changed cell.
    due: Vec<u64>,
    extremes: Vec<Extremes>,
    digits: Vec<DigitSet>,
}

impl Propagation {
    pub fn new(model: &Model) -> Self {
        Self {
            masks: model.start.clone(),
            seen: model.start.clone(),
            due: vec![0; model.watchers.len()],
            extremes: vec![Extremes::default(); model.cell_count],
            digits: Vec::new(),
        }
    }

    /// Starts on an empty grid, with every cell taken as changed.
    pub fn start(&mut self, model: &Model) {
        self.masks = model.start.clone();
        self.seen = model.start.clone();
        self.seen.first_mut(model.cell_count).fill(0);
    }

    /// Returns to `masks`, in which nothing was left to narrow.
    pub fn restore(&mut self, masks: &[u16]) {
        self.masks.first_mut(masks.len()).copy_from_slice(masks);
        self.seen.first_mut(masks.len()).copy_from_slice(masks);
        self.due.fill(0);
    }

    /// Narrows until nothing changes, keeping out of what the `abandoned` paths have closed.
    #[inline(always)]
    pub fn run<S: Simd>(
        &mut self,
        simd: S,
        model: &Model,
        abandoned: &[Vec<Turn>],
    ) -> Result<(), Culprit> {
        loop {
            while self.follow_changes(simd, model)? {}
            let is_due = |&stage: &usize| {
                self.due.iter().zip(&model.stages).any(|(due, stages)| due & stages[stage] != 0)
            };
            if let Some(stage) = (0..STAGES).find(is_due) {
                self.run_stage(simd, model, stage)?;
            } else if !abandoned.iter().any(|path| avoid_closed(path, &mut self.masks)) {
                return Ok(());
            }
        }
    }

    #[inline(always)]
    fn run_stage<S: Simd>(&mut self, simd: S, model: &Model, stage: usize) -> Result<(), Culprit> {
        for (word, stages) in model.stages.iter().enumerate() {
            let due = self.due[word] & stages[stage];
            self.due[word] ^= due;
            for bit in ones(due) {
                let place = word * 64 + bit;
                if !self.narrow(simd, model, &model.propagators[place]) {
                    return Err(Culprit::Propagator(place));
                }
            }
        }
        Ok(())
    }

    /// Marks the propagators of changed cells as due, narrows the cells that they are paired with,
    /// and removes newly settled digits from their peers. Returns whether it narrowed anything.
    #[inline(always)]
    fn follow_changes<S: Simd>(&mut self, simd: S, model: &Model) -> Result<bool, Culprit> {
        let zero = u16x16::splat(simd, 0);
        let mut has_narrowed = false;
        for block in 0..model.block_count {
            let (mut changed, mut settled, mut empty) = (0_u128, 0_u128, zero.simd_ne(zero));
            for vector in 0..VECTORS {
                let now = u16x16::load_array_ref(simd, &self.masks.0[block][vector]);
                let seen = &mut self.seen.0[block][vector];
                let differs = now.simd_ne(u16x16::load_array_ref(simd, seen));
                now.store_array(seen);
                empty |= now.simd_eq(zero);
                changed |= u128::from(differs.to_bitmask()) << (vector * LANES);
                settled |=
                    u128::from((now & (now - 1)).simd_eq(zero).to_bitmask()) << (vector * LANES);
            }
            if empty.any_true() {
                let cell = self.masks.first(model.cell_count).iter().position(|&mask| mask == 0);
                return Err(Culprit::Cell(cell.unwrap_or(0) as u8));
            }
            let first = block * BLOCK_CELLS;
            for (due, watchers) in self.due.iter_mut().zip(&model.watchers) {
                for cell in cells_in(changed, first) {
                    *due |= watchers[usize::from(cell)];
                }
            }
            if changed & settled != 0 {
                has_narrowed = true;
                self.remove_from_peers(simd, model, changed & settled, first);
            }
            for cell in cells_in(changed & model.paired[block], first) {
                has_narrowed = true;
                let own = self.masks[cell];
                for support in &model.supports[usize::from(cell)] {
                    let partners = u16x16::load_array_ref(simd, &support.partners) & own;
                    self.masks[support.other] &= partners.simd_ne(zero).to_bitmask() as u16;
                }
            }
        }
        Ok(has_narrowed)
    }

    /// Removes the digits of the `settled` cells, which are counted from `first`, from their peers.
    #[inline(always)]
    fn remove_from_peers<S: Simd>(&mut self, simd: S, model: &Model, settled: u128, first: usize) {
        for block in 0..model.block_count {
            let non_peers = &model.non_peers[block * model.cell_count..];
            let mut kept = [u16x16::splat(simd, u16::MAX); VECTORS];
            for cell in cells_in(settled, first) {
                let (others, lanes) = (!self.seen[cell], &non_peers[usize::from(cell)].0);
                for vector in 0..VECTORS {
                    kept[vector] &= u16x16::load_array_ref(simd, &lanes[vector]) | others;
                }
            }
            self.keep(simd, block, kept);
        }
    }

    /// Removes each digit that `cells` must hold from the cells that see all its places there.
    /// Each of them must have a place.
    #[inline(always)]
    fn remove_required<S: Simd>(&mut self, simd: S, model: &Model, cells: &[u8], required: u16) {
        for block in 0..model.block_count {
            let non_peers = &model.non_peers[block * model.cell_count..];
            let mut kept = [u16x16::splat(simd, !required); VECTORS];
            for &cell in cells {
                let (own, lanes) = (self.masks[cell], &non_peers[usize::from(cell)].0);
                for vector in 0..VECTORS {
                    kept[vector] |= u16x16::load_array_ref(simd, &lanes[vector]) & own;
                }
            }
            self.keep(simd, block, kept);
        }
    }

    #[inline(always)]
    fn keep<S: Simd>(&mut self, simd: S, block: usize, kept: [u16x16<S>; VECTORS]) {
        for (lanes, kept) in self.masks.0[block].iter_mut().zip(kept) {
            (u16x16::load_array_ref(simd, lanes) & kept).store_array(lanes);
        }
    }

    /// Runs one propagator. Returns false if it finds that it cannot hold.
    #[inline(always)]
    fn narrow<S: Simd>(&mut self, simd: S, model: &Model, propagator: &Propagator) -> bool {
        let cells = model.cells_of(propagator);
        match &propagator.kind {
            // A known length unrolls the loops, whose ends the CPU could not predict.
            Kind::Cage(combinations) => match cells.len() {
                2 => self.narrow_cage(simd, model, &cells[..2], combinations),
                3 => self.narrow_cage(simd, model, &cells[..3], combinations),
                4 => self.narrow_cage(simd, model, &cells[..4], combinations),
                5 => self.narrow_cage(simd, model, &cells[..5], combinations),
                _ => self.narrow_cage(simd, model, cells, combinations),
            },
            Kind::House if cells.len() == 9 => self.narrow_house(simd, model, &cells[..9]),
            Kind::House => self.narrow_house(simd, model, cells),
            Kind::Sum { groups, total } => {
                let groups = &model.groups[groups.clone()];
                sum::narrow(&mut self.masks, cells, groups, *total, &mut self.extremes)
            }
            Kind::Table(place) => self.narrow_table(model, cells, *place),
        }
    }

    #[inline(always)]
    fn narrow_cage<S: Simd>(
        &mut self,
        simd: S,
        model: &Model,
        cells: &[u8],
        combinations: &Combinations,
    ) -> bool {
        let Some(required) = cage::narrow(simd, &mut self.masks, cells, combinations) else {
            return false;
        };
        let Tally { once, settled, .. } = self.tally(cells);
        if required & !once != 0 {
            return false;
        }
        if required & !settled != 0 {
            self.remove_required(simd, model, cells, required);
        }
        true
    }

    /// Places the hidden singles of a house, or else looks for locked candidates.
    #[inline(always)]
    fn narrow_house<S: Simd>(&mut self, simd: S, model: &Model, cells: &[u8]) -> bool {
        let Tally { once, twice, settled } = self.tally(cells);
        if once != model.all_digits {
            return false;
        }
        if once & !twice & !settled == 0 {
            self.remove_required(simd, model, cells, twice);
            return true;
        }
        let mut is_possible = true;
        for &cell in cells {
            let (mask, hidden) = (self.masks[cell], self.masks[cell] & !twice);
            is_possible &= is_settled(hidden);
            self.masks[cell] = if hidden == 0 { mask } else { hidden };
        }
        is_possible
    }

    #[inline(always)]
    fn tally(&self, cells: &[u8]) -> Tally {
        let mut tally = Tally { once: 0, twice: 0, settled: 0 };
        for &cell in cells {
            let mask = self.masks[cell];
            tally.twice |= tally.once & mask;
            tally.once |= mask;
            tally.settled |= if is_settled(mask) { mask } else { 0 };
        }
        tally
    }

    fn narrow_table(&mut self, model: &Model, cells: &[u8], place: usize) -> bool {
        let Meaning::Table { numbers, narrow } = &model.rules.conditions()[place].meaning else {
            return true;
        };
        self.digits.clear();
        self.digits.extend(cells.iter().map(|&cell| DigitSet::from_bits(self.masks[cell].into())));
        let is_possible = narrow(numbers, model.rules.digit_count(), &mut self.digits);
        for (&cell, digits) in cells.iter().zip(&self.digits) {
            self.masks[cell] = digits.bits() as u16;
        }
        is_possible
    }
}

/// The cells behind the bits of a block, which begins at the cell `first`.
#[inline(always)]
fn cells_in(mut bits: u128, first: usize) -> impl Iterator<Item = u8> {
    std::iter::from_fn(move || {
        let cell = (bits != 0).then(|| (first + bits.trailing_zeros() as usize) as u8);
        bits &= bits.wrapping_sub(1);
        cell
    })
}
