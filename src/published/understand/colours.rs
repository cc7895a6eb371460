//! How well a setter's word for a colour fits a colour of the drawing.

use crate::figure::Rgba;
use crate::published::colour_name::on_white_paper;

/// What setters mostly draw with when they write each word.
const COLOUR_WORDS: &[(&str, u32)] = &[
    ("white", 0xffffff),
    ("grey", 0xb8b8b8),
    ("black", 0x000000),
    ("red", 0xf04848),
    ("maroon", 0x902030),
    ("brown", 0x96602c),
    ("peach", 0xffc4a0),
    ("orange", 0xf8922c),
    ("beige", 0xe8d8b0),
    ("gold", 0xe8c440),
    ("yellow", 0xf8e848),
    ("lime", 0xa0f040),
    ("green", 0x70e058),
    ("mint", 0x90f0c0),
    ("teal", 0x40c8b0),
    ("turquoise", 0x50e8e0),
    ("aqua", 0x50f0f0),
    ("cyan", 0x50f0f8),
    ("blue", 0x48a8f8),
    ("indigo", 0x5840c0),
    ("lavender", 0xc8b0f8),
    ("lilac", 0xd0b0f0),
    ("violet", 0xb060f0),
    ("purple", 0xc850e8),
    ("magenta", 0xf050f0),
    ("pink", 0xf890e0),
];

/// No word is meant for a colour at a greater [`distance`].
pub const FURTHEST: f32 = 70.0;

pub fn colour_of(word: &str) -> Option<Rgba> {
    COLOUR_WORDS.iter().find(|it| it.0 == word).map(|it| Rgba::opaque(it.1))
}

/// About the degrees between two hues. Lightness counts for little, except among greys.
pub fn distance(one: Rgba, other: Rgba) -> f32 {
    let [(hue, lightness), (other_hue, other_lightness)] = [one, other].map(hue_and_lightness);
    let lighter = (lightness - other_lightness).abs();
    match (hue, other_hue) {
        (Some(hue), Some(other)) => 180.0 - ((hue - other).abs() - 180.0).abs() + 50.0 * lighter,
        (None, None) => 100.0 * lighter,
        // A light tint may pass for grey.
        _ if chroma(one).max(chroma(other)) < 0.15 && lighter < 0.2 => 0.8 * FURTHEST,
        _ => 2.0 * FURTHEST,
    }
}

fn chroma(colour: Rgba) -> f32 {
    let [red, green, blue] = on_white_paper(colour);
    red.max(green).max(blue) - red.min(green).min(blue)
}

/// A grey has no hue.
fn hue_and_lightness(colour: Rgba) -> (Option<f32>, f32) {
    let [red, green, blue] = on_white_paper(colour);
    let (high, low) = (red.max(green).max(blue), red.min(green).min(blue));
    let hue = (3.0_f32.sqrt() * (green - blue)).atan2(2.0 * red - green - blue).to_degrees();
    ((high - low > (0.2 * (1.0 - low)).max(0.04)).then_some(hue), (high + low) / 2.0)
}
