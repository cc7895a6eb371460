//! What printing, light, a lens and JPEG do to a picture.

use image::RgbImage;
use image::codecs::jpeg::JpegEncoder;

use crate::random::Random;

pub fn photograph(picture: &mut RgbImage, random: &mut Random) {
    let side = picture.width() as usize;
    let mut values: Vec<f32> = picture.iter().map(|&it| f32::from(it)).collect();
    if random.chance(0.15) {
        add_halftone(&mut values, side, random);
    }
    add_shadows(&mut values, side, random);

    let cell = side as f32 / 9.5;
    let blur = cell
        * if random.chance(0.35) {
            random.between(0.025, 0.062)
        } else {
            random.between(0.0, 0.025)
        };
    let radii = [(); 2].map(|()| blur * random.between(0.75, 1.25));
    values = blurred(&values, side, radii);
    let (noise, grain) = (random.between(0.0, 2.2).powi(3), random.chance(0.5));
    let mut speckles: Vec<f32> =
        (0..side * side).map(|_| random.within(noise)).flat_map(|it| [it; 3]).collect();
    if grain {
        speckles = blurred(&speckles, side, [0.7; 2]);
    }
    values.iter_mut().zip(speckles).for_each(|(value, speckle)| *value += speckle);
    if random.chance(0.3) {
        // Phones sharpen their photos, which leaves a halo around the ink.
        let (soft, amount) = (blurred(&values, side, [1.3; 2]), random.between(0.3, 1.3));
        values.iter_mut().zip(soft).for_each(|(value, soft)| *value += (*value - soft) * amount);
    }
    picture.iter_mut().zip(values).for_each(|(byte, value)| *byte = value as u8);
}

/// Middle tones become a screen of dots.
fn add_halftone(values: &mut [f32], side: usize, random: &mut Random) {
    let (frequency, strength) = (random.between(1.2, 2.8), random.between(0.2, 0.9));
    let wave: Vec<_> = (0..2 * side).map(|it| (it as f32 * frequency).sin()).collect();
    for (y, row) in values.chunks_mut(3 * side).enumerate() {
        for (x, pixel) in row.chunks_mut(3).enumerate() {
            let dot = wave[x + y] * wave[side + x - y] * strength;
            pixel.iter_mut().for_each(|it| *it += dot * *it * (1.0 - *it / 255.0));
        }
    }
}

fn add_shadows(values: &mut [f32], side: usize, random: &mut Random) {
    let (exposure, haze) = (random.between(0.45, 1.1), random.between(0.0, 0.45));
    let tint = [(); 3].map(|()| exposure * random.between(0.85, 1.0));
    let shadows = [(); 3].map(|()| {
        let (angle, sharpness) = (random.within(3.2), random.between(1.0, 4.3).powi(3));
        let depth = random.between(-0.5, 0.5).max(0.0);
        ([angle.cos(), angle.sin(), random.within(0.4)].map(|it| it * sharpness), depth)
    });
    for (y, row) in values.chunks_mut(3 * side).enumerate() {
        for (x, pixel) in row.chunks_mut(3).enumerate() {
            let [x, y] = [x, y].map(|it| it as f32 / side as f32 - 0.5);
            let light: f32 = shadows
                .iter()
                .map(|([a, b, c], depth)| 1.0 - depth * (a * x + b * y + c).clamp(0.0, 1.0))
                .product();
            for (value, tint) in pixel.iter_mut().zip(tint) {
                *value = (*value + (200.0 - *value) * haze) * light * tint;
            }
        }
    }
}

/// A Gaussian blur with these deviations across and down. Rows run on into each other, which
/// shows only in the margin.
fn blurred(values: &[f32], side: usize, [across, down]: [f32; 2]) -> Vec<f32> {
    let pass = |values: &[f32], step: usize, deviation: f32| {
        let reach = (deviation * 2.5).round() as usize;
        let weight =
            |tap: usize| (-0.5 * (tap.abs_diff(reach) as f32 / deviation.max(0.01)).powi(2)).exp();
        let total: f32 = (0..=2 * reach).map(weight).sum();
        let mut result = values.to_vec();
        let inner = &mut result[reach * step..values.len() - reach * step];
        inner.fill(0.0);
        for tap in 0..=2 * reach {
            let weight = weight(tap) / total;
            inner.iter_mut().zip(&values[tap * step..]).for_each(|(sum, it)| *sum += it * weight);
        }
        result
    };
    pass(&pass(values, 3, across), 3 * side, down)
}

pub fn compressed(picture: &RgbImage, random: &mut Random) -> RgbImage {
    let mut bytes = Vec::new();
    let mut encoder = JpegEncoder::new_with_quality(&mut bytes, 25 + random.below(65) as u8);
    encoder.encode_image(picture).expect("memory takes any picture");
    image::load_from_memory(&bytes).expect("it was just encoded").into_rgb8()
}
