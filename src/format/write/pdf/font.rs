//! Text in Helvetica, which every PDF reader has, so that nothing is embedded.

use deunicode::deunicode_char;
use encoding_rs::WINDOWS_1252;
use pdf_writer::{Content, Name, Str};

use super::widths;

/// The character "…" in the font's encoding, which all bytes in this file use.
const ELLIPSIS: u8 = 0x85;
/// Text shrinks to this share of its size before it is cut.
const SMALLEST_SHARE: f32 = 0.75;
/// Longer text is cut at once, as not even the narrowest characters would fit on a line.
const MOST_CHARACTERS: usize = 500;

#[derive(Clone, Copy)]
pub enum Font {
    Regular,
    Bold,
}

impl Font {
    pub const ALL: [Self; 2] = [Self::Regular, Self::Bold];

    pub const fn name(self) -> Name<'static> {
        match self {
            Self::Regular => Name(b"Helvetica"),
            Self::Bold => Name(b"Helvetica-Bold"),
        }
    }

    /// The width of a character at a font size of 1.
    fn advance(self, byte: u8) -> f32 {
        let widths = match self {
            Self::Regular => &widths::REGULAR,
            Self::Bold => &widths::BOLD,
        };
        f32::from(widths[usize::from(byte - widths::FIRST)]) / 1000.0
    }
}

/// One line, ready to measure and to show.
pub struct Text {
    /// The encoded text. No byte is below `widths::FIRST`.
    bytes: Vec<u8>,
    font: Font,
    size: f32,
}

impl Text {
    /// Characters that the font lacks are spelled in Latin letters, or failing that as `?`.
    pub fn new(text: &str, font: Font, size: f32) -> Self {
        let mut bytes = Vec::new();
        for character in text.chars().take(MOST_CHARACTERS) {
            let mut buffer = [0; 4];
            match WINDOWS_1252.encode(character.encode_utf8(&mut buffer)) {
                (encoded, _, false) => bytes.extend_from_slice(&encoded),
                _ => bytes.extend(deunicode_char(character).unwrap_or("?").bytes()),
            }
        }
        bytes.retain(|&byte| byte >= widths::FIRST);
        Self { bytes, font, size }
    }

    pub fn width(&self) -> f32 {
        self.bytes.iter().map(|&byte| self.font.advance(byte)).sum::<f32>() * self.size
    }

    /// Makes the text no wider than `room`, first by shrinking it a little and then by cutting it.
    pub fn within(mut self, room: f32) -> Self {
        if self.width() <= room {
            return self;
        }
        let share = room / self.width();
        self.size *= share.max(SMALLEST_SHARE);
        if share < SMALLEST_SHARE {
            let mut left = room / self.size - self.font.advance(ELLIPSIS);
            let fitting = self.bytes.iter().take_while(|&&byte| {
                left -= self.font.advance(byte);
                left >= 0.0
            });
            self.bytes.truncate(fitting.count());
            self.bytes.push(ELLIPSIS);
        }
        self
    }

    pub fn show(&self, content: &mut Content, left: f32, baseline: f32) {
        content.begin_text().set_font(self.font.name(), self.size);
        content.next_line(left, baseline).show(Str(&self.bytes)).end_text();
    }

    /// Centres figures or capitals on a point.
    pub fn show_centred(&self, content: &mut Content, x: f32, y: f32) {
        let is_number = self.bytes.iter().all(u8::is_ascii_digit);
        let height = if is_number { widths::FIGURE_HEIGHT } else { widths::CAPITAL_HEIGHT };
        self.show(content, x - self.width() / 2.0, y - height * self.size / 2.0);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_the_font_lacks_is_spelled_in_latin_letters() {
        let text = Text::new("é€ Łódź Судоку \u{10fffd}", Font::Regular, 10.0);
        assert_eq!(text.bytes, b"\xe9\x80 L\xf3dz Sudoku ?");
    }

    #[test]
    fn text_of_any_length_keeps_to_its_room() {
        for length in [0, 1, 10, 11, 14, 15, 10_000] {
            let text = Text::new(&"W".repeat(length), Font::Bold, 10.0).within(100.0);
            assert!(text.width() < 100.01, "{length}");
            assert_eq!(text.bytes.last() == Some(&ELLIPSIS), length > 14, "{length}");
        }
    }
}
