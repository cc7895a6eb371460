//! The picture of a board, seen from straight above.

use image::{Rgb, RgbImage, imageops};

use super::grid::Crossings;
use super::pixels::{blended_colour, nearest_colour};
use crate::figure::Point;

/// The side of a cell in pixels, from the middle of one line to the middle of the next.
pub const CELL: u32 = 48;

/// The pixels around the board.
pub const MARGIN: u32 = 12;

pub const SIDE: u32 = 9 * CELL + 2 * MARGIN;

/// The most samples along one pixel.
const MOST_SAMPLES: f32 = 3.0;

/// A square picture of [`SIDE`] pixels.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StraightBoard(pub RgbImage);

impl StraightBoard {
    pub fn cut(picture: &RgbImage, crossings: &Crossings) -> Self {
        let longest = (crossings[0][0] - crossings[9][9])
            .length()
            .max((crossings[0][9] - crossings[9][0]).length());
        // A thin line of a large picture would fall between single samples.
        let count =
            (longest / 2_f32.sqrt() / (9 * CELL) as f32).ceil().clamp(1.0, MOST_SAMPLES) as u32;
        let colour_at = if count == 1 { blended_colour } else { nearest_colour };
        Self(RgbImage::from_fn(SIDE, SIDE, |x, y| {
            let mut sum = [0.0; 3];
            for sample in 0..count * count {
                let [x, y] = [(x, sample % count), (y, sample / count)].map(|(pixel, part)| {
                    (pixel as f32 + (part as f32 + 0.5) / count as f32 - MARGIN as f32)
                        / CELL as f32
                });
                let colour = colour_at(picture, point_at(crossings, x, y));
                sum.iter_mut().zip(colour).for_each(|(sum, it)| *sum += f32::from(it));
            }
            Rgb(sum.map(|it| (it / (count * count) as f32 + 0.5) as u8))
        }))
    }

    /// The board after so many quarter turns clockwise.
    pub fn turned(self, quarters: usize) -> Self {
        Self((0..quarters).fold(self.0, |board, _| imageops::rotate90(&board)))
    }
}

/// The point of the picture that lies so many cells across and down the board.
fn point_at(crossings: &Crossings, across: f32, down: f32) -> Point {
    let [column, row] = [across, down].map(|it| (it as usize).min(8));
    let (across, down) = (across - column as f32, down - row as f32);
    let [upper, lower] = [row, row + 1]
        .map(|row| crossings[row][column] * (1.0 - across) + crossings[row][column + 1] * across);
    upper * (1.0 - down) + lower * down
}
