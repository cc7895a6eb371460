//! The straightened photo that stands beside the board, for the player to compare the two.

use std::sync::Arc;

use image::RgbImage;
use image::imageops::{FilterType, resize};

use crate::board::{Cell, CellSet};
use crate::figure::Point;
use crate::vision::Scan;
use crate::vision::straight::{CELL, MARGIN, SIDE};

/// The room that a photo takes to the right of a 9×9, in cell widths.
pub const WIDTH: f32 = 9.5;

/// The photo's first cell lies so many cell widths to the right of the board's.
pub const SHIFT: f32 = 9.45;

/// So much of the photo's margin is shown, in cell widths. It keeps the outer lines whole.
const SHOWN_MARGIN: f32 = 0.08;

/// They lie on the photo, whose colours are not the theme's.
const CURSOR_FRAME: [u8; 3] = [0, 120, 255];
const DOUBT_FRAME: [u8; 3] = [255, 140, 0];

#[derive(Clone, PartialEq)]
pub struct Photo {
    pub scan: Arc<Scan>,
    pub cursor: Cell,
    pub doubtful: CellSet,
}

/// The photo at the size that it last had, since each move of the cursor paints it again.
#[derive(Default)]
pub struct PhotoPainter(Option<(Arc<Scan>, RgbImage)>);

impl PhotoPainter {
    /// Paints over rows of `width` pixels, in which the board has its corner at `origin`, and cells
    /// of `scale` pixels.
    pub fn paint(&mut self, photo: &Photo, rgba: &mut [u8], width: u32, origin: Point, scale: f32) {
        let side = (scale * SIDE as f32 / CELL as f32).round() as u32;
        self.0.take_if(|(scan, pixels)| !Arc::ptr_eq(scan, &photo.scan) || pixels.width() != side);
        let (_, pixels) = self.0.get_or_insert_with(|| {
            let resized = resize(&photo.scan.board.0, side, side, FilterType::Triangle);
            (photo.scan.clone(), brightened(resized))
        });
        let margin = scale * MARGIN as f32 / CELL as f32;
        let corner = origin + Point::new(SHIFT * scale - margin, -margin);
        let rows = rgba.as_chunks_mut::<4>().0.chunks_mut(width as usize);
        for (row, y) in rows.zip(-corner.y.round() as i32..) {
            for (pixel, x) in row.iter_mut().zip(-corner.x.round() as i32..) {
                let [across, down] = [x, y].map(|at| (at as f32 + 0.5 - margin) / scale);
                let is_shown = |at: f32| (-SHOWN_MARGIN..9.0 + SHOWN_MARGIN).contains(&at);
                if is_shown(across)
                    && is_shown(down)
                    && let Some(own) = pixels.get_pixel_checked(x as u32, y as u32)
                {
                    pixel[..3].copy_from_slice(&photo.frame_at(across, down).unwrap_or(own.0));
                }
            }
        }
    }
}

impl Photo {
    /// The colour of the frame that covers a point, if one does.
    fn frame_at(&self, across: f32, down: f32) -> Option<[u8; 3]> {
        let [column, row] = [across, down].map(|at| at.clamp(0.0, 8.0) as usize);
        let from_middle = |at: f32, index: usize| (at - index as f32 - 0.5).abs();
        let distance = from_middle(across, column).max(from_middle(down, row));
        match Cell::new(9 * row + column) {
            _ if !(0.43..=0.5).contains(&distance) => None,
            cell if cell == self.cursor => Some(CURSOR_FRAME),
            cell => self.doubtful.contains(cell).then_some(DOUBT_FRAME),
        }
    }
}

/// Paper comes out grey in most photos, which is hard to read beside the board.
fn brightened(mut pixels: RgbImage) -> RgbImage {
    let brightest = u16::from(pixels.iter().copied().fold(1, u8::max));
    pixels.iter_mut().for_each(|value| *value = (u16::from(*value) * 255 / brightest) as u8);
    pixels
}
