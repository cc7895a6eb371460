//! Whether the terminal's background is dark or light.

use std::env;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shade {
    Dark,
    Light,
}

/// The shade to draw for until the terminal has answered, if it ever does.
pub fn guessed_shade() -> Shade {
    Shade::from_colorfgbg(&env::var("COLORFGBG").unwrap_or_default())
}

impl Shade {
    /// The last field is the background's number among the 16 colours.
    fn from_colorfgbg(value: &str) -> Self {
        match value.rsplit(';').next().map(str::parse::<u8>) {
            Some(Ok(7 | 9..=15)) => Self::Light,
            _ => Self::Dark,
        }
    }

    /// Reads `R/G/B`, each of one to four hex digits. What follows, an alpha, is ignored.
    #[cfg_attr(not(unix), allow(dead_code, reason = "only Unix terminals are asked"))]
    pub(super) fn from_channels(channels: &str) -> Option<Self> {
        let mut channels = channels.split('/');
        let mut luma = 0.0;
        for weight in [0.299, 0.587, 0.114] {
            let hex = channels.next().filter(|hex| hex.len() <= 4)?;
            let full = (1u32 << (4 * hex.len())) - 1;
            luma += weight * f64::from(u16::from_str_radix(hex, 16).ok()?) / f64::from(full);
        }
        Some(if luma > 0.5 { Self::Light } else { Self::Dark })
    }
}

#[cfg(test)]
mod tests {
    use super::Shade::{self, Dark, Light};

    #[test]
    fn colorfgbg_is_judged_by_its_last_field() {
        let values = ["0;15", "0;default;7", "15;0", "7;8", "0;default", ""];
        assert_eq!(values.map(Shade::from_colorfgbg), [Light, Light, Dark, Dark, Dark, Dark]);
    }

    #[test]
    fn channels_are_scaled_by_their_length() {
        let colours = ["f/f/f", "fd/f6/e3", "00ff/00ff/00ff", "ff/ff", "fffff/0/0", "//"];
        let shades = [Some(Light), Some(Light), Some(Dark), None, None, None];
        assert_eq!(colours.map(Shade::from_channels), shades);
    }
}
