//! Cutting straight boards out of pictures.

use image::RgbImage;
use ninefold::vision::straight::{CELL, MARGIN, SIDE, StraightBoard};

use crate::random::Random;

/// Scales a picture of a straight board to its proper size, with lines that are up to `error`
/// pixels off, as the grid finder leaves them.
pub fn misaligned(picture: &RgbImage, error: f32, random: &mut Random) -> StraightBoard {
    let mut wave = || {
        let (frequency, phase) = (random.between(0.003, 0.022), random.within(3.2));
        let offset = |at: u32| error / 2.0 * (at as f32 * frequency + phase).sin();
        (0..SIDE).map(offset).collect::<Vec<_>>()
    };
    let waves = [wave(), wave(), wave(), wave()];
    let scale = picture.width() as f32 / SIDE as f32;
    resampled(picture, |x, y| {
        let across = x as f32 + waves[0][x] + waves[1][y];
        let down = y as f32 + waves[2][x] + waves[3][y];
        [across, down].map(|it| (it + 0.5) * scale)
    })
}

/// The board between these corners, which run clockwise from the top left.
pub fn between_corners(photo: &RgbImage, corners: [[f32; 2]; 4]) -> StraightBoard {
    // A large photo is shrunk first, or thin lines would fall between the samples.
    let side = (corners[1][0] - corners[0][0]).hypot(corners[1][1] - corners[0][1]);
    let factor = (side as u32 / (9 * CELL)).max(1);
    let photo = image::imageops::thumbnail(photo, photo.width() / factor, photo.height() / factor);
    let [a, b, c, d] = corners.map(|corner| corner.map(|it| it / factor as f32));

    // `g` and `h` are the perspective terms of the map from the unit square to the corners.
    let cross = |p: [f32; 2], q: [f32; 2]| p[0] * q[1] - p[1] * q[0];
    let [to_b, to_d] = [b, d].map(|it| [it[0] - c[0], it[1] - c[1]]);
    let skew = [0, 1].map(|it| a[it] - b[it] + c[it] - d[it]);
    let [g, h] = [cross(skew, to_d), cross(to_b, skew)].map(|it| it / cross(to_b, to_d));
    resampled(&photo, |x, y| {
        let [u, v] = [x, y].map(|it| (it as f32 + 0.5 - MARGIN as f32) / (9 * CELL) as f32);
        [0, 1].map(|it| {
            let (across, down) = (b[it] * (1.0 + g) - a[it], d[it] * (1.0 + h) - a[it]);
            (a[it] + across * u + down * v) / (1.0 + g * u + h * v)
        })
    })
}

/// `source` says where in the picture each pixel of the board lies.
fn resampled(picture: &RgbImage, source: impl Fn(usize, usize) -> [f32; 2]) -> StraightBoard {
    let (width, height) = (picture.width() as usize, picture.height() as usize);
    let pixels = picture.as_raw().as_chunks::<3>().0;
    StraightBoard(RgbImage::from_fn(SIDE, SIDE, |x, y| {
        let [x, y] = source(x as usize, y as usize);
        // Places are in 256ths of a pixel.
        let [x, y] = [(x, width), (y, height)].map(|(at, size)| {
            ((at * 256.0) as i32 - 128).clamp(0, (size as i32 - 1) * 256 - 1) as usize
        });
        let near = &pixels[y / 256 * width + x / 256..][..width + 2];
        let (right, lower) = (x % 256, y % 256);
        image::Rgb(std::array::from_fn(|channel| {
            let level = |at: usize| usize::from(near[at][channel]);
            let mix = |at: usize| level(at) * (256 - right) + level(at + 1) * right;
            ((mix(0) * (256 - lower) + mix(width) * lower) >> 16) as u8
        }))
    }))
}
