//! Evening out the light on a board.
//!
//! The edge of a shadow that runs through a cell would look like ink. The paper's own brightness is
//! found by a *closing*: the brightest pixel nearby, and then the darkest of those. That fills in
//! every stroke, and leaves edges where they are.

use super::colours::{CellColours, is_screenshot};
use super::pixels::grey;
use super::straight::{SIDE, StraightBoard};

/// A stroke or a blurred digit is narrower than twice this many pixels.
const REACH: usize = 10;

/// The brightness that paper is given.
const PAPER: u32 = 230;

/// A photo of dark digits as if it were evenly lit. Any other board stays as it is.
pub fn without_shadows(board: &StraightBoard, colours: &[CellColours]) -> StraightBoard {
    let lighter_ink: i32 =
        colours.iter().map(|it| i32::from(grey(it.ink)) - i32::from(grey(it.paper))).sum();
    if lighter_ink > 0 || is_screenshot(colours) {
        return board.clone();
    }
    let closed = spread(spread(board.0.to_vec(), u8::max), u8::min);
    let mut even = board.clone();
    for (value, &paper) in even.0.iter_mut().zip(&closed) {
        *value = (PAPER * (u32::from(*value) + 8) / (u32::from(paper) + 8)) as u8;
    }
    even
}

/// Gives each value the extreme that `pick` finds within [`REACH`], across and down.
fn spread(mut values: Vec<u8>, pick: impl Fn(u8, u8) -> u8 + Copy) -> Vec<u8> {
    let row = 3 * SIDE as usize;
    let along = |values: &mut [u8], step: usize| {
        let before = values.to_vec();
        for shift in (1..=REACH).map(|it| it * step) {
            values.iter_mut().zip(&before[shift..]).for_each(|(own, &it)| *own = pick(*own, it));
            values[shift..].iter_mut().zip(&before).for_each(|(own, &it)| *own = pick(*own, it));
        }
    };
    values.chunks_mut(row).for_each(|it| along(it, 3));
    along(&mut values, row);
    values
}
