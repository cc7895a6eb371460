//! The picture of a board, seen from straight above.

use image::RgbImage;

/// The side of a cell in pixels, from the middle of one line to the middle of the next.
pub const CELL: u32 = 48;

/// The pixels around the board.
pub const MARGIN: u32 = 12;

pub const SIDE: u32 = 9 * CELL + 2 * MARGIN;

/// A square picture of [`SIDE`] pixels.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StraightBoard(pub RgbImage);
