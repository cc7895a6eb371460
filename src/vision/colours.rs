//! The colours of each cell's paper and ink.

use super::straight::{CELL, MARGIN, StraightBoard};
use crate::sort;

/// So many pixels along each side of a cell may belong to its lines.
const BORDER: u32 = 8;

/// The ink is the mean of so many pixels that differ most from the paper. The others of a thin
/// stroke are mixed with paper.
const INK_PIXELS: usize = 16;

/// Two papers are the same up to this [`distance`]. On a screen, so many cells have the same one,
/// which the light on real paper hardly allows.
const SAME_PAPER: u32 = 4;
const FEWEST_WITH_SAME_PAPER: usize = 27;

pub type Colour = [u8; 3];

#[derive(Clone, Copy)]
pub struct CellColours {
    pub paper: Colour,
    pub ink: Colour,
}

impl CellColours {
    /// One for each cell.
    pub fn of_board(board: &StraightBoard) -> Vec<Self> {
        (0..81).map(|cell| Self::of(board, cell % 9, cell / 9)).collect()
    }

    pub fn has_paper_of(&self, other: &Self) -> bool {
        distance(self.paper, other.paper) <= SAME_PAPER
    }

    fn of(board: &StraightBoard, column: u32, row: u32) -> Self {
        let span =
            |place: u32| MARGIN + place * CELL + BORDER..MARGIN + (place + 1) * CELL - BORDER;
        let mut pixels: Vec<Colour> =
            span(row).flat_map(|y| span(column).map(move |x| board.0[(x, y)].0)).collect();
        let paper = [0, 1, 2].map(|channel| {
            let mut values: Vec<_> = pixels.iter().map(|it| it[channel]).collect();
            *values.select_nth_unstable(pixels.len() / 2).1
        });
        sort::by_key(&mut pixels, |&it| std::cmp::Reverse(distance(it, paper)));
        let ink = [0, 1, 2].map(|channel| {
            (pixels[..INK_PIXELS].iter().map(|it| usize::from(it[channel])).sum::<usize>()
                / INK_PIXELS) as u8
        });
        Self { paper, ink }
    }
}

pub fn is_screenshot(cells: &[CellColours]) -> bool {
    cells
        .iter()
        .any(|one| cells.iter().filter(|it| it.has_paper_of(one)).count() >= FEWEST_WITH_SAME_PAPER)
}

/// The sum of the differences in red, green and blue.
pub fn distance(one: Colour, other: Colour) -> u32 {
    one.into_iter().zip(other).map(|(one, other)| u32::from(one.abs_diff(other))).sum()
}
