//! Where a cell's notes go: each in its fixed place, or else one after another. Corner marks take
//! the corners around fixed places, and otherwise come first.
//!
//! A cell of one row has no fixed places. Notes that do not fit it go on in the edge below, unless
//! the board has marks on its edges. Where there is still no room, runs of notes are shortened.
//!
//! ```text
//! │ ²⁴⁷ │¹²⁴⁵⁹│¹²³⁵ │      │ ²⁴⁷ │ ¹⁻⁸ │  …  │
//! ┼─────┼─────┼⁶⁸⁹──┼      ┼15───┼─────┼7────┼
//! ```

use ratatui::layout::{Position, Rect};

use super::cells::{Content, Glyph};
use super::geometry::GridLines;
use super::{Painter, colour_sign};
use crate::board::{Cell, Digit};
use crate::draw::{CandidateMark, DigitStyle, Highlight};
use crate::sort;

const SMALL_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const LOW_DIGITS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];

impl Painter<'_> {
    /// In narrow cells, fixed places leave no room for the signs of colours.
    pub(super) fn has_fixed_notes(&self, cell: Cell) -> bool {
        let place = |index| self.geometry.note_place(Digit::from_index(index));
        place(0).zip(place(1)).is_some_and(|(first, second)| {
            let scene_cell = &self.scene[cell];
            let has_signs =
                !scene_cell.note_colours.is_empty() || scene_cell.colour.is_some() && first.x == 0;
            let is_covered =
                |digit| self.geometry.note_place(digit).is_some_and(|at| self.has_sign(cell, at));
            let corners = scene_cell.shown_corners().len();
            let fit_around = self.has_small_digits()
                && first.x > 0
                && corners <= self.corner_places(cell).count();
            (first.x + 1 < second.x || !has_signs)
                && (corners == 0 || fit_around)
                && !scene_cell.shown_notes().iter().any(is_covered)
        })
    }

    /// The notes of a cell, and whether all of them found room.
    pub(super) fn notes(&self, cell: Cell) -> (Content, bool) {
        if !self.has_fixed_notes(cell) {
            return self.listed_notes(cell);
        }
        let mut content: Content = self.corner_places(cell).zip(self.corner_marks(cell)).collect();
        for digit in self.scene[cell].shown_notes().iter() {
            if let Some(at) = self.geometry.note_place(digit) {
                content.push((at, self.note(cell, digit)));
                let beside = Position { x: at.x + 1, ..at };
                content.extend(self.note_sign(cell, digit).map(|sign| (beside, sign)));
            }
        }
        (content, true)
    }

    fn corner_places(&self, cell: Cell) -> impl Iterator<Item = Position> {
        let (right, bottom) = (self.geometry.cell.width - 1, self.geometry.cell.height - 1);
        let places = [(0, 0), (right, 0), (0, bottom), (right, bottom)].map(Position::from);
        places.into_iter().filter(move |&at| !self.has_sign(cell, at))
    }

    fn has_small_digits(&self) -> bool {
        self.is_unicode() && self.scene.rules.digit_count() <= 9 && !self.has_large_notes
    }

    /// The digit in one of the small `figures`, or else as a plain character.
    fn small(&self, digit: Digit, figures: Option<&[char; 10]>) -> char {
        let numeral = self.scene.numeral(digit);
        let small = figures.zip(numeral.figure()).map(|(figures, figure)| figures[figure]);
        small.unwrap_or(numeral.symbol().to_ascii_lowercase())
    }

    /// Corner marks stand low. Where no digits do, an apostrophe follows the last of them.
    fn corner_marks(&self, cell: Cell) -> Vec<Glyph> {
        let (corners, tint) = (self.scene[cell].shown_corners(), self.tint(cell));
        let usual = self.theme.digit_style(DigitStyle::Entry, tint);
        let mark = |digit: Digit| Glyph {
            symbol: self.small(digit, self.has_small_digits().then_some(&LOW_DIGITS)),
            style: if self.scene.lit_digit() == Some(digit) { self.theme.lit(tint) } else { usual },
            note: Some(digit),
        };
        let needs_end = !corners.is_empty() && !self.has_small_digits();
        corners.iter().map(mark).chain(needs_end.then(|| Glyph::new('\'', usual))).collect()
    }

    fn listed_notes(&self, cell: Cell) -> (Content, bool) {
        let (scene_cell, size) = (&self.scene[cell], self.geometry.cell);
        // Without a line between two cells, a blank must separate their notes.
        let corners = self.corner_marks(cell);
        let count = scene_cell.shown_notes().len() + corners.len();
        // The shade of the next cell has to do instead, if only that lets all notes fit.
        let fills_cell = self.theme.has_tints() && count == usize::from(size.width * size.height);
        let needs_gap =
            !self.is_lined() && scene_cell.marks.is_empty() && size.width > 2 && !fills_cell;
        let width = usize::from(size.width - u16::from(needs_gap));
        let has_spare_edge =
            self.geometry.lines == GridLines::All && size.height == 1 && !self.marks.need_edges();
        let rows = size.height + u16::from(has_spare_edge);
        let places = Rect::new(0, 0, width as u16, rows).positions();
        let free: Vec<_> = places.filter(|&at| !self.has_sign(cell, at)).collect();
        let room = free.len();

        let [colour, badge] = self.labels(cell);
        let list = |digits: &[Digit], has_signs: bool| -> Vec<Glyph> {
            let note = |&digit| {
                [Some(self.note(cell, digit)), self.note_sign(cell, digit).filter(|_| has_signs)]
            };
            let notes = digits.iter().flat_map(note).flatten();
            colour.into_iter().chain(corners.iter().copied()).chain(notes).collect()
        };
        let mut digits: Vec<_> = scene_cell.shown_notes().iter().collect();
        let mut glyphs = list(&digits, true);
        if glyphs.len() > room && self.theme.has_tints() {
            glyphs = list(&digits, false);
        }
        if glyphs.len() > room && !digits.iter().any(|&digit| self.is_picked_out(cell, digit)) {
            glyphs.truncate(glyphs.len() - digits.len());
            glyphs.extend(self.runs(cell, &digits));
        }
        let is_whole = glyphs.len() <= room;
        if !is_whole {
            // Only the notes that are picked out remain, as a few arbitrary ones would mislead.
            let picked = self.scene.lit_digit().or(self.scene.spotlight);
            digits.retain(|&digit| self.is_picked_out(cell, digit) || picked == Some(digit));
            sort::by_key(&mut digits, |&digit| {
                (scene_cell.mark(digit) != Some(CandidateMark::Strike), picked != Some(digit))
            });
            glyphs = list(&digits, !self.theme.has_tints());
            // The narrowest cells have no place to spare for the ellipsis.
            glyphs.truncate(room - usize::from(glyphs.len() > room && room > 2));
            // In ASCII an ellipsis is a dot, like that of an empty cell in a cage.
            let is_caged = self.cell_marks[cell.index()].cage.is_some();
            let more = if is_caged && !self.is_unicode() { '_' } else { '…' };
            glyphs.extend((glyphs.len() < room).then(|| self.faint(cell, more)));
        }
        glyphs.extend(badge.filter(|_| glyphs.len() < room));
        let mut content = self.arrange(glyphs, width);
        if !corners.is_empty() {
            let indent = content.iter().map(|item| item.0.x).min().unwrap_or(0);
            content.iter_mut().for_each(|item| item.0.x -= indent);
        }
        if room < width * usize::from(rows) && content.iter().any(|item| !free.contains(&item.0)) {
            // They go around the signs.
            content.iter_mut().zip(&free).for_each(|(item, &at)| item.0 = at);
        }
        (content, is_whole)
    }

    fn is_picked_out(&self, cell: Cell, digit: Digit) -> bool {
        let scene_cell = &self.scene[cell];
        scene_cell.mark(digit).is_some()
            || scene_cell.note_colour(digit).is_some()
            || self.scene.lit_digit() == Some(digit)
    }

    /// The notes, with a dash in place of the middle of each run of four or more.
    fn runs(&self, cell: Cell, digits: &[Digit]) -> Vec<Glyph> {
        let symbol = if self.has_small_notes() { '⁻' } else { '-' };
        let shortened = |run: &[Digit]| match *run {
            [first, _, _, .., last] => {
                vec![self.note(cell, first), self.faint(cell, symbol), self.note(cell, last)]
            }
            _ => run.iter().map(|&digit| self.note(cell, digit)).collect(),
        };
        digits.chunk_by(|one, next| one.index() + 1 == next.index()).flat_map(shortened).collect()
    }

    /// Lays glyphs out in rows of equal length, with spaces between them if there is room.
    fn arrange(&self, glyphs: Vec<Glyph>, width: usize) -> Content {
        let (count, height) = (glyphs.len(), usize::from(self.geometry.cell.height));
        let spaced = (width - 1) / 2;
        let is_spaced =
            !self.has_small_notes() && height > 1 && (1..=spaced * height).contains(&count);
        let (stride, most) = if is_spaced { (2, spaced) } else { (1, width) };
        let across = count.div_ceil(count.div_ceil(most).max(1)).max(1);
        // A lone note of full size in the middle of a cell would pass for its digit.
        let is_lone =
            count == 1 && height == 1 && glyphs[0].note.is_some() && !self.has_small_notes();
        let spare = usize::from(self.geometry.cell.width) - (across - 1) * stride - 1;
        let left = if is_lone { 0 } else { (spare / 2).min(width - across) };
        let place =
            |i: usize| Position::new((left + i % across * stride) as u16, (i / across) as u16);
        glyphs.into_iter().enumerate().map(|(i, glyph)| (place(i), glyph)).collect()
    }

    /// Superscript digits keep a note from being taken for an entry of the same size.
    fn has_small_notes(&self) -> bool {
        self.has_small_digits() && self.digit_side() == 1
    }

    fn note(&self, cell: Cell, digit: Digit) -> Glyph {
        let (scene_cell, tint, theme) = (&self.scene[cell], self.tint(cell), self.theme);
        let usual = self.small(digit, self.has_small_notes().then_some(&SMALL_DIGITS));
        let is_of_two = scene_cell.notes.len() == 2;
        let (symbol, style) =
            match (scene_cell.mark(digit), scene_cell.note_colour(digit), self.scene.highlight) {
                (Some(mark), ..) => (usual, theme.mark(mark)),
                (_, Some(colour), _) => (usual, theme.coloured(colour)),
                (.., Some(Highlight::Digit(lit))) if lit == digit => (usual, theme.lit(tint)),
                (.., Some(Highlight::TwoNotes)) if is_of_two && theme.has_tints() => {
                    (usual, theme.digit_style(DigitStyle::Accent, tint).bold())
                }
                (.., Some(Highlight::TwoNotes)) if is_of_two => (usual, theme.lit(tint)),
                (.., None) if self.scene.spotlight == Some(digit) => {
                    (usual, theme.digit_style(DigitStyle::Accent, tint))
                }
                // Superscript digits are faint enough without dimming, unless marked ones have to
                // stand out from them without a tint.
                _ if self.has_small_notes()
                    && (theme.has_tints() || !self.scene.has_marked_candidates()) =>
                {
                    (usual, theme.digit_style(DigitStyle::Note, tint).not_dim())
                }
                _ => (usual, theme.digit_style(DigitStyle::Note, tint)),
            };
        let is_given = scene_cell.given_candidates.contains(digit);
        Glyph {
            symbol,
            style: if is_given { style.underlined() } else { style },
            note: Some(digit),
        }
    }

    /// The sign that follows a coloured note.
    fn note_sign(&self, cell: Cell, digit: Digit) -> Option<Glyph> {
        let colour = self.scene[cell].note_colour(digit)?;
        let sign = Glyph::new(colour_sign(colour, self.glyphs), self.theme.coloured(colour));
        Some(Glyph { note: Some(digit), ..sign })
    }
}
