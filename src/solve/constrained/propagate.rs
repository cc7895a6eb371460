//! Narrowing a position until nothing changes.
//!
//! Propagators write to the masks and tell nobody. Comparing all masks with their last state then
//! finds the changed cells, which takes a few vector instructions and saves a branch at each write.

use fearless_simd::prelude::*;
use fearless_simd::u16x16;

use super::cage;
use super::masks::{BLOCK_CELLS, LANES, Masks, VECTORS, is_settled};
use super::model::{Kind, Model, Propagator};
use super::sum::{self, Extremes};
use crate::board::{DigitSet, Meaning, ones};

/// Where a dead end showed.
pub enum Culprit {
    Cell(u8),
    Propagator(usize),
}

impl Culprit {
    pub fn cells<'a>(&'a self, model: &'a Model) -> &'a [u8] {
        match self {
            Self::Cell(cell) => std::slice::from_ref(cell),
            Self::Propagator(place) => model.cells_of(&model.propagators[*place]),
        }
    }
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

    #[inline(always)]
    pub fn run<S: Simd>(&mut self, simd: S, model: &Model) -> Result<(), Culprit> {
        loop {
            while self.follow_changes(simd, model)? {}
            let mut is_done = true;
            for word in 0..self.due.len() {
                for bit in ones(std::mem::take(&mut self.due[word])) {
                    let place = word * 64 + bit;
                    is_done = false;
                    if !self.narrow(simd, model, &model.propagators[place]) {
                        return Err(Culprit::Propagator(place));
                    }
                }
            }
            if is_done {
                return Ok(());
            }
        }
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
                let (others, lanes) = (!self.seen[cell], &non_peers[usize::from(cell)]);
                for vector in 0..VECTORS {
                    kept[vector] &= u16x16::load_array_ref(simd, &lanes[vector]) | others;
                }
            }
            self.keep(simd, block, kept);
        }
    }

    /// Removes each digit that `cells` must hold from the cells that see all its places there.
    #[inline(always)]
    fn remove_required<S: Simd>(&mut self, simd: S, model: &Model, cells: &[u8], required: u16) {
        for block in 0..model.block_count {
            let non_peers = &model.non_peers[block * model.cell_count..];
            let mut kept = [u16x16::splat(simd, !required); VECTORS];
            for &cell in cells {
                let (own, lanes) = (self.masks[cell], &non_peers[usize::from(cell)]);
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
        let required = match &propagator.kind {
            Kind::Cage(combinations) => cage::narrow(simd, &mut self.masks, cells, combinations),
            Kind::House => self.place_hidden_singles(cells, model.all_digits),
            Kind::Sum { groups, total } => {
                let groups = &model.groups[groups.clone()];
                return sum::narrow(&mut self.masks, cells, groups, *total, &mut self.extremes);
            }
            Kind::Table(place) => return self.narrow_table(model, cells, *place),
        };
        let Some(required) = required else { return false };
        if required != 0 {
            // A digit without a place would be removed everywhere, even from the spare lanes.
            if cells.iter().fold(required, |missing, &cell| missing & !self.masks[cell]) != 0 {
                return false;
            }
            self.remove_required(simd, model, cells, required);
        }
        true
    }

    /// Returns the digits that have several places in the house, or `None` if one has none.
    #[inline(always)]
    fn place_hidden_singles(&mut self, cells: &[u8], all_digits: u16) -> Option<u16> {
        let (mut once, mut twice, mut settled) = (0, 0, 0);
        for &cell in cells {
            let mask = self.masks[cell];
            twice |= once & mask;
            once |= mask;
            settled |= if is_settled(mask) { mask } else { 0 };
        }
        if once != all_digits {
            return None;
        }
        if once & !twice & !settled != 0 {
            for &cell in cells {
                let hidden = self.masks[cell] & !twice;
                if !is_settled(hidden) {
                    return None;
                }
                if hidden != 0 {
                    self.masks[cell] = hidden;
                }
            }
        }
        Some(twice)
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
