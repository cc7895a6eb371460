//! Maps meanings to terminal styles. Where a theme cannot tint a cell, the board adds signs
//! instead.

use ratatui::style::{Color, Modifier, Style};

use super::appearance::{Appearance, Depth, Scheme};
use crate::draw::palette::{CONTRAST, DARK, LIGHT, Palette, PaletteColour};
use crate::draw::{CandidateMark, Colour, DigitStyle, Hue, Inks, Medium, Tint};
use crate::logic::Role;
use crate::store::BoardStyle;
use crate::tui::view::text::Tone;

/// The player's colours where the terminal has only sixteen.
const ANSI_COLOURS: [Color; Colour::COUNT] =
    [Color::Red, Color::Yellow, Color::Green, Color::Cyan, Color::Magenta, Color::Reset];

/// A setter's colours on a dark terminal, on a light one, and among sixteen.
const NAMED_COLOURS: [(&str, PaletteColour, PaletteColour, Color); 9] = [
    ("red", PaletteColour(0xff7070, 203), PaletteColour(0xc81820, 160), Color::Red),
    ("orange", PaletteColour(0xffa850, 215), PaletteColour(0xc85a00, 166), Color::Yellow),
    ("yellow", PaletteColour(0xf4e460, 227), PaletteColour(0x8c7800, 136), Color::Yellow),
    ("green", PaletteColour(0x78e080, 114), PaletteColour(0x187a28, 28), Color::Green),
    ("turquoise", PaletteColour(0x58e0d8, 80), PaletteColour(0x007c80, 30), Color::Cyan),
    ("blue", PaletteColour(0x78b0ff, 75), PaletteColour(0x1850d0, 26), Color::Blue),
    ("purple", PaletteColour(0xc898ff, 141), PaletteColour(0x7a24b0, 91), Color::Magenta),
    ("pink", PaletteColour(0xff98d8, 212), PaletteColour(0xc42884, 162), Color::Magenta),
    ("brown", PaletteColour(0xc89868, 137), PaletteColour(0x7a4818, 94), Color::Yellow),
];

#[derive(Clone, Copy)]
pub struct Theme {
    depth: Depth,
    palette: &'static Palette,
    scheme: Scheme,
    board: BoardStyle,
}

impl Theme {
    pub fn new(appearance: &Appearance) -> Self {
        let palette = match appearance.scheme {
            Scheme::Dark => &DARK,
            Scheme::Light => &LIGHT,
            Scheme::Contrast => &CONTRAST,
        };
        Self {
            depth: appearance.depth,
            palette,
            scheme: appearance.scheme,
            board: appearance.board,
        }
    }

    /// Whether cells can have backgrounds. With sixteen colours they cannot, because the user may
    /// have set those to anything.
    pub fn has_tints(self) -> bool {
        matches!(self.depth, Depth::Indexed | Depth::Rgb)
    }

    /// The style of the board. Without tints it is always lined, to separate the notes of
    /// neighbouring cells.
    pub fn board(self) -> BoardStyle {
        if self.has_tints() { self.board } else { BoardStyle::Lined }
    }

    fn colour(self, PaletteColour(rgb, index): PaletteColour, ansi: Color) -> Color {
        match self.depth {
            Depth::NoColour | Depth::Declined(_) => Color::Reset,
            Depth::Sixteen => ansi,
            Depth::Indexed => Color::Indexed(index),
            Depth::Rgb => Color::from_u32(rgb),
        }
    }

    fn fg(self, colour: PaletteColour, ansi: Color) -> Style {
        Style::new().fg(self.colour(colour, ansi))
    }

    fn faint(self, colour: PaletteColour) -> Style {
        if self.has_tints() { self.fg(colour, Color::Reset) } else { Style::new().dim() }
    }

    /// The first of two colours on a dark terminal, the second on a light one.
    fn either(self, on_dark: Color, on_light: Color) -> Color {
        if self.scheme == Scheme::Light { on_light } else { on_dark }
    }

    /// The colours of a picture.
    pub fn inks(self) -> Inks {
        Inks { palette: self.palette, medium: Medium::Screen }
    }

    pub fn page(self) -> Style {
        self.tone(Tone::Plain).bg(self.colour(self.palette.page, Color::Reset))
    }

    pub fn line(self) -> Style {
        self.fg(self.palette.line, Color::Reset)
    }

    pub fn thin_line(self) -> Style {
        self.faint(self.palette.thin_line)
    }

    pub fn diagonal(self) -> Style {
        self.fg(self.palette.diagonal, Color::Magenta).not_dim()
    }

    /// The strokes of a line within a cell that has the tint `on`. On its own tint they are faint.
    pub fn stroke(self, hue: Hue, on: Tint) -> Style {
        let style = self.digit_style(hue.ink(), on).not_bold().not_underlined();
        // On the tint of a cage, only the strokes can show the line's hue.
        if self.has_tints() && on == Tint::Mark(hue) { self.line() } else { style.not_dim() }
    }

    /// The strokes and signs of a setter's drawing, by the name of their colour.
    pub fn named_colour(self, name: &str, on: Tint) -> Style {
        let named = NAMED_COLOURS.iter().find(|it| it.0 == name);
        let style = match named {
            _ if on.is_strong() && (self.has_tints() || on.is_cursor()) => {
                self.digit_style(DigitStyle::Given, on)
            }
            Some(&(_, _, on_light, ansi)) if self.scheme == Scheme::Light => {
                self.fg(on_light, ansi)
            }
            Some(&(_, on_dark, _, ansi)) => self.fg(on_dark, ansi),
            None if name == "grey" => self.fg(self.palette.note, Color::Reset),
            None => self.fg(self.palette.given, Color::Reset),
        };
        style.not_bold().not_dim()
    }

    /// A white or a black dot. It is dark on light in every theme, so that the filled one is black.
    pub fn dot(self) -> Style {
        let ink = self.fg(self.palette.given, Color::Reset).not_dim().not_bold().not_underlined();
        match self.scheme {
            Scheme::Light => ink.not_reversed(),
            _ if self.has_tints() => {
                let paper = self.colour(self.palette.note, Color::Reset);
                ink.fg(self.colour(self.palette.page, Color::Reset)).bg(paper)
            }
            _ => ink.reversed(),
        }
    }

    /// The line around the selected cells.
    pub fn outline(self) -> Style {
        self.fg(self.palette.entry, self.either(Color::Cyan, Color::Blue))
    }

    /// The walls around a cursor that has the tint `cursor`.
    pub fn cursor_frame(self, cursor: Tint) -> Style {
        if cursor == Tint::NoteCursor { self.tone(Tone::Guess) } else { self.outline() }
    }

    pub fn tone(self, tone: Tone) -> Style {
        let palette = self.palette;
        match tone {
            Tone::Plain => self.fg(palette.text, Color::Reset),
            Tone::Muted => self.faint(palette.muted),
            Tone::Accent => self.fg(palette.accent, self.either(Color::Yellow, Color::Blue)),
            Tone::Good => self.fg(palette.good, Color::Green),
            Tone::Bad => self.fg(palette.bad, Color::Red),
            Tone::Guess => self.fg(palette.guess, Color::Magenta),
        }
    }

    /// A cell's background. Where a tint has two shades, `shade` picks one by 0 or 1.
    pub fn tint(self, tint: Tint, shade: usize) -> Style {
        let palette = self.palette;
        if !self.has_tints() {
            return if tint.is_cursor() { Style::new().reversed() } else { Style::new() };
        }
        let colour = palette.tint(tint, shade);
        Style::new().bg(self.colour(colour, Color::Reset))
    }

    /// The selected row of a list.
    pub fn selection(self) -> Style {
        self.tint(Tint::Cursor, 0).patch(self.digit_style(DigitStyle::Given, Tint::Cursor))
    }

    pub fn digit_style(self, digit_style: DigitStyle, on: Tint) -> Style {
        let palette = self.palette;
        let style = match digit_style {
            _ if on == Tint::Lit && self.has_tints() => self.fg(palette.on_lit, Color::Reset),
            // Coloured text is illegible on a strong background, so there only the signs carry the
            // meaning.
            _ if on.is_strong() && self.has_tints() => self.fg(palette.on_strong, Color::Reset),
            _ if on.is_cursor() => Style::new(),
            // Red is too dark for these among the 256 colours.
            DigitStyle::Wrong
                if self.depth == Depth::Indexed
                    && matches!(on, Tint::SameDigit | Tint::Area | Tint::Pattern) =>
            {
                self.fg(palette.given, Color::Reset)
            }
            DigitStyle::Given => self.fg(palette.given, Color::Reset),
            DigitStyle::Entry => self.fg(palette.entry, self.either(Color::Cyan, Color::Blue)),
            DigitStyle::Note => self.faint(palette.note),
            DigitStyle::Wrong => self.tone(Tone::Bad),
            DigitStyle::Deduced => self.tone(Tone::Good),
            DigitStyle::Guess => self.tone(Tone::Guess),
            DigitStyle::Accent => self.tone(Tone::Accent).bold(),
        };
        match (digit_style, on) {
            (_, Tint::SameDigit) if !self.has_tints() => style.underlined(),
            _ => style,
        }
        .add_modifier(if digit_style == DigitStyle::Given {
            Modifier::BOLD
        } else {
            Modifier::empty()
        })
    }

    /// A lit digit or note, in a cell that has the tint `on`.
    pub fn lit(self, on: Tint) -> Style {
        let style =
            self.tint(Tint::Lit, 0).patch(self.digit_style(DigitStyle::Accent, Tint::Lit)).bold();
        match (self.has_tints(), on.is_cursor()) {
            (true, _) => style,
            (false, true) => style.not_reversed(),
            (false, false) => style.reversed(),
        }
    }

    /// A note or a sign in one of the player's colours.
    pub fn coloured(self, colour: Colour) -> Style {
        let tint = Tint::Colour(colour);
        if self.has_tints() {
            self.tint(tint, 0).patch(self.digit_style(DigitStyle::Given, tint))
        } else {
            self.fg(self.palette.text, ANSI_COLOURS[colour.index()]).bold()
        }
    }

    /// A candidate that a hint talks about: a small chip of colour.
    pub fn mark(self, mark: CandidateMark) -> Style {
        let palette = self.palette;
        let (crossed, underlined) = (Modifier::CROSSED_OUT, Modifier::UNDERLINED);
        let (colour, ansi, shape) = match mark {
            CandidateMark::Role(Role::Main | Role::True) => {
                (palette.good, Color::Green, Modifier::BOLD)
            }
            CandidateMark::Role(Role::OneOf) => {
                (palette.good, Color::Green, underlined | Modifier::BOLD)
            }
            CandidateMark::Role(Role::Other) => (palette.entry, Color::Cyan, underlined),
            CandidateMark::Role(Role::Linking) => (palette.accent, Color::Yellow, Modifier::BOLD),
            CandidateMark::Role(Role::SupposedTrue) => (palette.guess, Color::Magenta, underlined),
            CandidateMark::Role(Role::SupposedFalse) => {
                (palette.guess, Color::Magenta, underlined | crossed)
            }
            CandidateMark::Role(Role::False) => (palette.entry, Color::Cyan, crossed),
            CandidateMark::Strike => (palette.bad, Color::Red, crossed),
        };
        if self.has_tints() {
            let chip = self.fg(palette.page, Color::Reset).bg(self.colour(colour, ansi)).bold();
            chip.add_modifier(shape)
        } else {
            let chip = self.fg(colour, ansi).not_dim().add_modifier(shape);
            let is_reversed = matches!(
                mark,
                CandidateMark::Strike | CandidateMark::Role(Role::Linking | Role::SupposedTrue)
            );
            if is_reversed { chip.reversed() } else { chip }
        }
    }
}

impl Hue {
    /// The style of text whose colour is nearest.
    pub fn ink(self) -> DigitStyle {
        match self {
            Self::Blue => DigitStyle::Entry,
            Self::Green => DigitStyle::Deduced,
            Self::Brown | Self::Olive => DigitStyle::Accent,
            Self::Purple => DigitStyle::Guess,
            Self::Grey => DigitStyle::Note,
        }
    }
}

impl Tint {
    /// Whether it leaves no contrast for coloured text.
    pub fn is_strong(self) -> bool {
        use Tint::*;
        self.is_cursor()
            || matches!(self, Target | Alarm | Lit | Selected | Colour(_) | Group(_) | Heat(_))
    }
}
