//! Turning each cell into a patch of ink that is the same in any light, colour or theme.

use std::array::from_fn;

use crate::vision::straight::{CELL, MARGIN, SIDE, StraightBoard};

type Colour = [f32; 3];

/// The board is first shrunk to two thirds, which is all the detail that the network needs.
const SHRUNK_SIDE: usize = SIDE as usize * 2 / 3;
const SHRUNK_CELL: usize = CELL as usize * 2 / 3;
const SHRUNK_MARGIN: usize = MARGIN as usize * 2 / 3;

/// How far a patch reaches into the cells around it, so that it shows what lies on its edges.
const OVERLAP: usize = 2;

/// The least contrast that a board's ink is taken to have, so that an empty board stays empty.
const LEAST_CONTRAST: f32 = 0.12;

/// The ink of a cell, row by row. Paper is 0 and the board's usual ink is [`Patch::INK`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Patch(pub [i8; Patch::SIDE * Patch::SIDE]);

impl Patch {
    pub const SIDE: usize = SHRUNK_CELL + 2 * OVERLAP;
    pub const INK: f32 = 80.0;

    /// The patch after so many clockwise quarter turns.
    pub fn turned(&self, quarter_turns: usize) -> Self {
        let last = Self::SIDE - 1;
        Self(from_fn(|index| {
            let (x, y) = (index % Self::SIDE, index / Self::SIDE);
            let (x, y) = match quarter_turns % 4 {
                0 => (x, y),
                1 => (y, last - x),
                2 => (last - x, last - y),
                _ => (last - y, x),
            };
            self.0[y * Self::SIDE + x]
        }))
    }

    /// The network's inputs.
    pub fn values(&self) -> impl Iterator<Item = f32> {
        self.0.iter().map(|&ink| f32::from(ink) / Self::INK)
    }
}

/// The 81 cells of a board, ready to be read.
#[derive(Clone, Debug)]
pub struct Cells(Vec<Patch>);

impl Cells {
    pub fn new(board: &StraightBoard) -> Self {
        let shrunk = shrink(board);
        let cells: Vec<_> = (0..81).map(|index| CellInk::new(&shrunk, index)).collect();

        // A puzzle has at least 17 givens, so the twelfth strongest cell shows a digit's ink.
        let mut contrasts: Vec<_> = cells.iter().map(CellInk::contrast).collect();
        let contrast = nth_highest(&mut contrasts, 12).max(LEAST_CONTRAST);
        let vote = |cell: &CellInk| cell.contrast().powi(2).copysign(dot(cell.ink, GREY));
        let lighter_ink: f32 = cells.iter().map(vote).sum();
        let usual_ink = GREY.map(|it| it * contrast.copysign(lighter_ink));
        Self(cells.iter().map(|cell| cell.patch(usual_ink)).collect())
    }

    /// The patches, row by row.
    pub fn patches(&self) -> &[Patch] {
        &self.0
    }
}

/// The direction from black to white. It leans to green, which cameras see best.
const GREY: Colour = [0.53, 0.74, 0.41];

struct CellInk {
    /// How each pixel differs from the paper, as a share of the light that falls on the cell.
    differences: Vec<Colour>,
    /// The mean of the cubed differences in the middle, in which the strongest ink prevails.
    ink: Colour,
}

impl CellInk {
    fn new(shrunk: &[Colour], index: usize) -> Self {
        let [left, top] =
            [index % 9, index / 9].map(|it| SHRUNK_MARGIN + it * SHRUNK_CELL - OVERLAP);
        let rows = shrunk.chunks(SHRUNK_SIDE).skip(top).take(Patch::SIDE);
        let mut pixels = Vec::with_capacity(Patch::SIDE * Patch::SIDE);
        rows.for_each(|row| pixels.extend_from_slice(&row[left..][..Patch::SIDE]));

        let paper: Colour = from_fn(|channel| {
            let mut levels: Vec<_> = inside(&pixels, 5).map(|pixel| pixel[channel]).collect();
            let middle = levels.len() / 2;
            nth_highest(&mut levels, middle)
        });
        // A shadow dims paper and ink alike. In a dark theme, the ink is the brighter of them.
        let mut levels: Vec<_> = inside(&pixels, 7).map(|&pixel| dot(pixel, GREY)).collect();
        let light = nth_highest(&mut levels, 6) + 60.0;
        for pixel in &mut pixels {
            *pixel = from_fn(|channel| (pixel[channel] - paper[channel]) / light);
        }

        let mut ink = [0.0; 3];
        for &difference in inside(&pixels, 8) {
            let weight = dot(difference, difference) / (Patch::SIDE - 16).pow(2) as f32;
            ink = from_fn(|channel| ink[channel] + difference[channel] * weight);
        }
        Self { differences: pixels, ink }
    }

    fn contrast(&self) -> f32 {
        self.contrast_along(unit(self.ink))
    }

    fn contrast_along(&self, direction: Colour) -> f32 {
        let mut inks: Vec<_> = inside(&self.differences, 8).map(|&it| dot(it, direction)).collect();
        nth_highest(&mut inks, 6)
    }

    fn patch(&self, usual_ink: Colour) -> Patch {
        let usual = dot(usual_ink, usual_ink).sqrt();
        let side = dot(self.ink, usual_ink).signum();
        // A cell without ink of its own takes the board's colour.
        let own = unit(from_fn(|it| side * self.ink[it] + 0.0005 * usual * usual * usual_ink[it]));
        // Photos blur colour more than brightness, so brightness counts for more.
        let mut direction = unit(from_fn(|channel| own[channel] + usual_ink[channel] / usual));

        // A highlight may swap light and dark. The edge of a shadow must not seem to do so.
        let opposite = direction.map(|it| -it);
        if self.contrast_along(opposite) > (3.0 * self.contrast_along(direction)).max(usual / 3.0) {
            direction = opposite;
        }

        // Faint ink is strengthened only in part, so that noise and show-through stay faint.
        let contrast = self.contrast_along(direction).max(usual / 4.0);
        let gain = Patch::INK / contrast.max((contrast * usual).sqrt());
        Patch(from_fn(|index| (dot(self.differences[index], direction) * gain) as i8))
    }
}

/// Makes two pixels of every three, across and down.
fn shrink(StraightBoard(picture): &StraightBoard) -> Vec<Colour> {
    let sources = |at: usize| [(at / 2 * 3 + at % 2 * 2, 2.0 / 3.0), (at / 2 * 3 + 1, 1.0 / 3.0)];
    let pixel = |index: usize| {
        let mut colour = [0.0; 3];
        for (y, down) in sources(index / SHRUNK_SIDE) {
            for (x, across) in sources(index % SHRUNK_SIDE) {
                let source =
                    picture.get_pixel_checked(x as u32, y as u32).map_or([0; 3], |it| it.0);
                colour = from_fn(|it| colour[it] + f32::from(source[it]) * down * across);
            }
        }
        colour
    };
    (0..SHRUNK_SIDE * SHRUNK_SIDE).map(pixel).collect()
}

/// The pixels of a patch without a border of this width.
fn inside(pixels: &[Colour], border: usize) -> impl Iterator<Item = &Colour> {
    let side = Patch::SIDE - 2 * border;
    pixels.chunks(Patch::SIDE).skip(border).take(side).flat_map(move |row| &row[border..][..side])
}

fn nth_highest(values: &mut [f32], rank: usize) -> f32 {
    *values.select_nth_unstable_by(rank - 1, |a, b| b.total_cmp(a)).1
}

fn dot(a: Colour, b: Colour) -> f32 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

fn unit(colour: Colour) -> Colour {
    let length = dot(colour, colour).sqrt().max(1e-12);
    colour.map(|it| it / length)
}
