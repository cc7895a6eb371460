//! The colours of the themes that paint their own background.

use super::scene::HEAT_LEVELS;

/// A colour in 24 bits, and its stand-in among the 256 of xterm. The nearest of those would
/// turn most tints into the same grey, so each is chosen.
#[derive(Clone, Copy, Debug)]
pub struct Hue(pub u32, pub u8);

/// Backgrounds that come in pairs alternate like a chessboard, which parts the cells
/// without the rows that lines would cost.
pub struct Palette {
    pub page: Hue,
    pub plain: [Hue; 2],
    /// Diagonals and windows.
    pub extra: [Hue; 2],
    pub peer: [Hue; 2],
    pub area: [Hue; 2],
    pub twin: Hue,
    pub pattern: Hue,
    pub target: Hue,
    pub alarm: Hue,
    pub cursor: Hue,
    pub note_cursor: Hue,
    pub heat: [Hue; HEAT_LEVELS],
    /// Text on the backgrounds from `target` to `heat`.
    pub on_strong: Hue,
    pub line: Hue,
    pub thin_line: Hue,
    pub text: Hue,
    pub muted: Hue,
    pub given: Hue,
    pub entry: Hue,
    pub note: Hue,
    pub accent: Hue,
    pub good: Hue,
    pub bad: Hue,
    pub guess: Hue,
}

pub const DARK: Palette = Palette {
    page: Hue(0x12141a, 233),
    plain: [Hue(0x1d2028, 234), Hue(0x262a34, 235)],
    extra: [Hue(0x33263f, 53), Hue(0x392b47, 53)],
    peer: [Hue(0x273248, 237), Hue(0x2d3952, 238)],
    area: [Hue(0x173a36, 23), Hue(0x1c443f, 23)],
    twin: Hue(0x4d4016, 58),
    pattern: Hue(0x4d4016, 58),
    target: Hue(0x14562a, 22),
    alarm: Hue(0x6b1f28, 52),
    cursor: Hue(0x2456b8, 25),
    note_cursor: Hue(0x7038a8, 55),
    heat: [
        Hue(0x23252e, 235),
        Hue(0x3d3424, 237),
        Hue(0x5c4819, 58),
        Hue(0x7c5a0c, 94),
        Hue(0x986500, 130),
    ],
    on_strong: Hue(0xffffff, 231),
    line: Hue(0x8891a8, 246),
    thin_line: Hue(0x3a4050, 238),
    text: Hue(0xdde2ec, 253),
    muted: Hue(0x959db0, 247),
    given: Hue(0xf4f6fa, 231),
    entry: Hue(0x8ec8ff, 159),
    note: Hue(0xb4bccc, 253),
    accent: Hue(0xffd166, 221),
    good: Hue(0x8be0a4, 157),
    bad: Hue(0xff9a9a, 217),
    guess: Hue(0xe2b0ff, 225),
};

pub const LIGHT: Palette = Palette {
    page: Hue(0xf9f8f4, 231),
    plain: [Hue(0xffffff, 231), Hue(0xedece6, 255)],
    extra: [Hue(0xf1e4fa, 225), Hue(0xe9daf4, 225)],
    peer: [Hue(0xe2ecfa, 195), Hue(0xd6e2f4, 189)],
    area: [Hue(0xd2f0e6, 194), Hue(0xc2e7da, 158)],
    twin: Hue(0xffe9a0, 229),
    pattern: Hue(0xffe9a0, 229),
    target: Hue(0x9be5ac, 157),
    alarm: Hue(0xffc9c9, 224),
    cursor: Hue(0x9cc2ff, 111),
    note_cursor: Hue(0xd5b3ff, 183),
    heat: [
        Hue(0xffffff, 231),
        Hue(0xfff3cc, 230),
        Hue(0xffe49a, 229),
        Hue(0xffd05c, 221),
        Hue(0xffb820, 214),
    ],
    on_strong: Hue(0x11131a, 16),
    line: Hue(0x4a5162, 240),
    thin_line: Hue(0xc9cbd2, 251),
    text: Hue(0x22262f, 235),
    muted: Hue(0x5f6676, 241),
    given: Hue(0x11131a, 16),
    entry: Hue(0x1148b8, 20),
    note: Hue(0x4c5362, 239),
    accent: Hue(0x855000, 58),
    good: Hue(0x116630, 22),
    bad: Hue(0xb01220, 124),
    guess: Hue(0x7a24b0, 91),
};

/// 7:1 throughout. Meanings differ in lightness, or as blue against orange, which all common kinds
/// of colour blindness tell apart.
pub const CONTRAST: Palette = Palette {
    page: Hue(0x000000, 16),
    plain: [Hue(0x000000, 16), Hue(0x1c1c1c, 234)],
    extra: [Hue(0x383838, 237), Hue(0x383838, 237)],
    peer: [Hue(0x001a4d, 17), Hue(0x002260, 17)],
    area: [Hue(0x002a80, 18), Hue(0x00308c, 18)],
    twin: Hue(0x4a3000, 52),
    pattern: Hue(0x4a3000, 52),
    target: Hue(0x56b4e9, 75),
    alarm: Hue(0xff9500, 208),
    cursor: Hue(0xffffff, 231),
    note_cursor: Hue(0xf0e442, 226),
    heat: [
        Hue(0x909cb0, 247),
        Hue(0xb0b0a8, 249),
        Hue(0xccc690, 186),
        Hue(0xe8de68, 185),
        Hue(0xfff530, 226),
    ],
    on_strong: Hue(0x000000, 16),
    line: Hue(0xffffff, 231),
    thin_line: Hue(0x808080, 244),
    text: Hue(0xffffff, 231),
    muted: Hue(0xd0d0d0, 252),
    given: Hue(0xffffff, 231),
    entry: Hue(0x9adcff, 153),
    note: Hue(0xe0e0e0, 254),
    accent: Hue(0xffee58, 227),
    good: Hue(0x7ff5ff, 123),
    bad: Hue(0xffc478, 222),
    guess: Hue(0xffc8f0, 225),
};
