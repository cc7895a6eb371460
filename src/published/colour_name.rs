//! The plain words by which setters name the colours of their drawings.

use crate::figure::Rgba;

/// The name of a colour as it looks on white paper.
pub fn colour_name(colour: Rgba) -> &'static str {
    let [red, green, blue] = on_white_paper(colour);
    let (high, low) = (red.max(green).max(blue), red.min(green).min(blue));
    let chroma = high - low;
    // A pale colour has little chroma, but that is much of what parts it from the paper.
    if chroma < 0.04 || chroma < 0.2 * (1.0 - low) {
        return match high {
            ..0.27 => "black",
            ..0.97 => "grey",
            _ => "white",
        };
    }
    let sixths = match high {
        _ if high == red => (green - blue) / chroma,
        _ if high == green => 2.0 + (blue - red) / chroma,
        _ => 4.0 + (red - green) / chroma,
    };
    match (60.0 * sixths).rem_euclid(360.0) {
        12.0..48.0 if high < 0.72 => "brown",
        14.0..44.0 => "orange",
        44.0..68.0 => "yellow",
        68.0..160.0 => "green",
        160.0..188.0 => "turquoise",
        188.0..255.0 => "blue",
        255.0..296.0 => "purple",
        296.0..325.0 if high < 0.8 => "purple",
        296.0..342.0 => "pink",
        _ => "red",
    }
}

/// Whether it differs from the paper. Setters draw in white to hide things.
pub fn shows(colour: Rgba) -> bool {
    colour_name(colour) != "white"
}

/// Its red, green and blue there, from 0 to 1.
pub fn on_white_paper(colour: Rgba) -> [f32; 3] {
    let [red, green, blue, opacity] = colour.0.map(|it| f32::from(it) / 255.0);
    [red, green, blue].map(|it| 1.0 - opacity * (1.0 - it))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn colours_have_the_names_that_they_have_on_white_paper() {
        let names = [
            (0xe6261f, "red"),
            (0xffa0a0, "red"),
            (0xeb7532, "orange"),
            (0xf7d038, "yellow"),
            (0xa3e048, "green"),
            (0x40e0d0, "turquoise"),
            (0x34bbe6, "blue"),
            (0xd23be7, "purple"),
            (0xff69b4, "pink"),
            (0x8b4513, "brown"),
            (0xcfcfcf, "grey"),
            (0x101010, "black"),
            (0xffffff, "white"),
        ];
        for (rgb, name) in names {
            assert_eq!(colour_name(Rgba::opaque(rgb)), name, "{rgb:06x}");
        }
        assert_eq!(colour_name(Rgba::BLACK.with_opacity(0.2)), "grey");
        assert_eq!(colour_name(Rgba::opaque(0x0000ff).with_opacity(0.2)), "blue");
        assert_eq!(colour_name(Rgba::opaque(0xff0000).with_opacity(0.0)), "white");
    }
}
