//! The colours of a picture, from those of a theme.

use super::palette::{GROUP_COLOURS, LIGHT, Palette, PaletteColour};
use super::{CandidateMark, DigitStyle, Tint};
use crate::figure::{Ink, Rgba, Stroke};
use crate::logic::Role;

pub(super) const BOX_LINE: f32 = 0.056;

#[derive(Clone, Copy)]
pub struct Inks {
    pub palette: &'static Palette,
    pub medium: Medium,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Medium {
    Screen,
    Paper,
}

impl From<PaletteColour> for Rgba {
    fn from(colour: PaletteColour) -> Self {
        Self::opaque(colour.0)
    }
}

impl Inks {
    pub const PRINT: Self = Self { palette: &LIGHT, medium: Medium::Paper };

    /// What lies around the board.
    pub(super) fn page(self) -> Rgba {
        if self.medium == Medium::Paper { self.paper() } else { self.palette.page.into() }
    }

    /// The colour of the givens. On paper it is pure black, so that a printer needs no other ink.
    fn print(self) -> Rgba {
        if self.medium == Medium::Paper { Rgba::opaque(0) } else { self.palette.given.into() }
    }

    /// The lines between cells, and those around boxes.
    pub(super) fn grid_strokes(self) -> [Stroke<Rgba>; 2] {
        let (thin, bold) = (Rgba::from(self.palette.thin_line), Rgba::from(self.palette.line));
        let [thin, bold] = match self.medium {
            Medium::Paper => [self.of(Ink::Print(0.55)), self.print()],
            Medium::Screen => [thin.mixed(bold, 0.2), bold.mixed(self.print(), 0.45)],
        };
        [Stroke::sharp(thin, 0.016), Stroke::sharp(bold, BOX_LINE)]
    }

    /// The background of a plain cell.
    pub(super) fn paper(self) -> Rgba {
        self.palette.plain[0].into()
    }

    pub(super) fn of(self, ink: Ink) -> Rgba {
        ink.on(self.paper(), self.print())
    }

    pub(super) fn of_tint(self, tint: Tint) -> Rgba {
        let palette = self.palette;
        let pale = |colour: PaletteColour, strength| self.paper().mixed(colour.into(), strength);
        match tint {
            // An outline shows these, so their tints leave the digits their colours.
            Tint::Cursor | Tint::Selected => pale(palette.cursor, 0.3),
            Tint::NoteCursor => pale(palette.note_cursor, 0.3),
            Tint::Peer => pale(palette.peer[0], 0.75),
            Tint::Group(index) => pale(palette.colours[GROUP_COLOURS[index]], 0.6),
            _ => palette.tint(tint, 0).into(),
        }
    }

    /// The outline of the cursor or of a selection.
    pub(super) fn of_outline(self, tint: Tint) -> Rgba {
        let Palette { cursor, note_cursor, entry, guess, .. } = *self.palette;
        let (fill, text) =
            if tint == Tint::NoteCursor { (note_cursor, guess) } else { (cursor, entry) };
        Rgba::from(fill).mixed(text.into(), 0.5)
    }

    /// A digit's colour, unless that cannot be read on `background`.
    pub(super) fn of_digit(self, style: DigitStyle, background: Rgba) -> Rgba {
        let palette = self.palette;
        let wanted = Rgba::from(match style {
            DigitStyle::Given if self.medium == Medium::Paper => return self.print(),
            DigitStyle::Given => palette.given,
            DigitStyle::Entry => palette.entry,
            DigitStyle::Note => palette.note,
            DigitStyle::Wrong => palette.bad,
            DigitStyle::Deduced => palette.good,
            DigitStyle::Guess => palette.guess,
            DigitStyle::Accent => palette.accent,
        });
        let choices = [wanted, palette.given.into(), palette.page.into()];
        choices.into_iter().find(|it| it.contrast(background) >= 4.0).unwrap_or(choices[1])
    }

    pub(super) fn of_mark(self, mark: CandidateMark) -> Rgba {
        let palette = self.palette;
        Rgba::from(match mark {
            CandidateMark::Role(Role::Main | Role::True | Role::OneOf) => palette.good,
            CandidateMark::Role(Role::Other | Role::False) => palette.entry,
            CandidateMark::Role(Role::Linking) => palette.accent,
            CandidateMark::Role(Role::SupposedTrue | Role::SupposedFalse) => palette.guess,
            CandidateMark::Strike => palette.bad,
        })
    }
}
