//! A picture in grey, at every halving of its size.

use image::{GrayImage, RgbImage};

use crate::figure::Point;
use crate::vision::pixels::{blended_grey, grey};

/// No level is made whose longer side would have fewer pixels.
const SMALLEST: u32 = 250;

pub struct Pyramid(Vec<Level>);

pub struct Level {
    pub pixels: GrayImage,
    /// How many pixels of the picture lie along one of these.
    pub scale: f32,
}

impl Pyramid {
    pub fn new(picture: &RgbImage) -> Self {
        let mut pixels = GrayImage::new(picture.width(), picture.height());
        pixels.iter_mut().zip(picture.as_chunks().0).for_each(|(own, &it)| *own = grey(it));
        let mut levels = vec![Level { pixels, scale: 1.0 }];
        while let Some(half) = levels.last().and_then(Level::halved) {
            levels.push(half);
        }
        Self(levels)
    }

    /// Largest first.
    pub fn levels(&self) -> &[Level] {
        &self.0
    }

    /// The smallest level at which `length` is still at least `pixels` long.
    pub fn level_for(&self, length: f32, pixels: f32) -> &Level {
        self.0.iter().rfind(|level| length >= pixels * level.scale).unwrap_or(&self.0[0])
    }
}

impl Level {
    fn halved(&self) -> Option<Self> {
        let (width, height) = (self.pixels.width() / 2, self.pixels.height() / 2);
        if width.max(height) < SMALLEST || width.min(height) == 0 {
            return None;
        }
        let (mut pixels, row) = (GrayImage::new(width, height), self.pixels.width() as usize);
        for (half, two_rows) in pixels.chunks_mut(width as usize).zip(self.pixels.chunks(2 * row)) {
            let squares = two_rows[..row].as_chunks().0.iter().zip(two_rows[row..].as_chunks().0);
            for (pixel, (&[a, b], &[c, d])) in half.iter_mut().zip(squares) {
                *pixel = ((u16::from(a) + u16::from(b) + u16::from(c) + u16::from(d)) / 4) as u8;
            }
        }
        Some(Self { pixels, scale: 2.0 * self.scale })
    }

    pub fn contains(&self, point: Point) -> bool {
        let is_within = |place: f32, side: u32| (0.0..side as f32 * self.scale).contains(&place);
        is_within(point.x, self.pixels.width()) && is_within(point.y, self.pixels.height())
    }

    /// `point` is in the pixels of the picture, not of this level.
    pub fn grey_at(&self, point: Point) -> f32 {
        blended_grey(&self.pixels, point * self.scale.recip())
    }
}
