//! Where to guess: in the cell with two candidates that has the most open peers.
//!
//! Each cell gets a key in its own field, and the greatest key wins:
//!
//! ```text
//! | two candidates: 1 bit | open cells in its houses: 5 bits | column: 4 bits |
//! ```

use fearless_simd::prelude::*;

use super::packed::{FIELD, ONES, PackedPosition, SETTLED, WORDS};
use super::{Vector, each3};

const COLUMN_BITS: u32 = 4;

/// The shift that moves a key to the top of its word.
const KEY_SHIFT: u32 = u32::BITS - FIELD;

/// For each lane, a word with the best key at its top, and the index of the first cell of that
/// key's row at its bottom.
#[inline(always)]
pub fn choose<S: Simd, V: Vector<S>>(simd: S, words: &[V; WORDS]) -> V {
    let cells = each3!(r => each3!(k => each3!(j => words[9 * r + 3 * k + j])));
    let open = each3!(r => each3!(k => each3!(j => !cells[r][k][j] & SETTLED)));
    let counted = each3!(r => each3!(k => each3!(j => open[r][k][j] >> (FIELD - 1 - COLUMN_BITS))));
    let triads = each3!(r => each3!(k => sum(counted[r][k])));
    let boxes = each3!(k => sum(each3!(r => triads[r][k])));
    let columns = each3!(k => each3!(j => {
        let own = sum(each3!(r => counted[r][k][j]));
        let other_bands = (own >> FIELD | own << (2 * FIELD)) + (own >> (2 * FIELD) | own << FIELD);
        other_bands + boxes[k] + (3 * k + j) as u32 * ONES
    }));
    let mut best = V::splat(simd, 0);
    each3!(r => {
        let mut in_band = [V::splat(simd, 0); 3];
        each3!(k => {
            let rest_of_row = sum(triads[r]) - triads[r][k];
            each3!(j => {
                let rest = cells[r][k][j] & (cells[r][k][j] - ONES);
                let is_pair = (V::splat(simd, SETTLED) - (rest & (rest - ONES))) & open[r][k][j];
                let keys = is_pair | (rest_of_row + columns[k][j]);
                each3!(b => in_band[b] = in_band[b].max(keys << (KEY_SHIFT - b as u32 * FIELD)));
            });
        });
        each3!(b => best = best.max(in_band[b] & (u32::MAX << KEY_SHIFT) | (WORDS * b + 9 * r) as u32));
    });
    best
}

/// Decodes one lane's result of [`choose`]. If no cell has two candidates, it takes one with the
/// fewest. Returns `None` if every cell is settled.
#[inline(always)]
pub fn chosen_cell(choice: u32, position: &PackedPosition) -> Option<usize> {
    if choice.leading_zeros() == 0 {
        return Some(((choice & 0xff) + (choice >> KEY_SHIFT) % (1 << COLUMN_BITS)) as usize);
    }
    let options = |cell: &usize| position.candidates(*cell).count_ones();
    (0..81).filter(|cell| options(cell) > 1).min_by_key(options)
}

#[inline(always)]
fn sum<S: Simd, V: Vector<S>>([a, b, c]: [V; 3]) -> V {
    a + b + c
}
