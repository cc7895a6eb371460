//! The colour or the grey at any point of a picture. Beyond the picture, its edge goes on.

use image::{GrayImage, Luma, RgbImage, imageops};

use crate::figure::Point;

pub fn grey([red, green, blue]: [u8; 3]) -> u8 {
    ((77 * u32::from(red) + 150 * u32::from(green) + 29 * u32::from(blue)) >> 8) as u8
}

pub fn nearest_colour(picture: &RgbImage, point: Point) -> [u8; 3] {
    let Point { x, y } = among_centres(point, picture.dimensions());
    picture[((x + 0.5) as u32, (y + 0.5) as u32)].0
}

/// A blend of the four pixels around the point.
pub fn blended_colour(picture: &RgbImage, point: Point) -> [u8; 3] {
    let Point { x, y } = among_centres(point, picture.dimensions());
    let blend = imageops::interpolate_bilinear(picture, x, y);
    blend.map_or_else(|| nearest_colour(picture, point), |it| it.0)
}

/// Unlike [`blended_colour`], it is not rounded, since a faint line is only a few greys deep.
pub fn blended_grey(picture: &GrayImage, point: Point) -> f32 {
    let Point { x, y } = among_centres(point, picture.dimensions());
    let around = |place: f32, side: u32| {
        (place as u32, (place as u32 + 1).min(side - 1), place - place as u32 as f32)
    };
    let (left, right, across) = around(x, picture.width());
    let (top, bottom, down) = around(y, picture.height());
    let [upper, lower] = [top, bottom].map(|y| {
        let [Luma([one]), Luma([other])] = [left, right].map(|x| picture[(x, y)]);
        f32::from(one) * (1.0 - across) + f32::from(other) * across
    });
    upper * (1.0 - down) + lower * down
}

/// The point as measured from the centre of the first pixel, and no further out than any centre.
fn among_centres(point: Point, (width, height): (u32, u32)) -> Point {
    let within = |place: f32, side: u32| (place - 0.5).max(0.0).min((side - 1) as f32);
    Point::new(within(point.x, width), within(point.y, height))
}
