//! What a cell holds: its digit or its notes, and the signs that stand in for colour.

use ratatui::layout::{Position, Rect, Size};
use ratatui::style::Style;

use super::geometry::GridLines;
use super::large_digits::{self, Weight};
use super::{Painter, Painting, colour_sign};
use crate::board::{Cell, Digit};
use crate::draw::{DigitStyle, Tint};

#[derive(Clone, Copy)]
pub struct Glyph {
    pub symbol: char,
    pub style: Style,
    /// The note that it shows.
    pub note: Option<Digit>,
}

impl Glyph {
    pub fn new(symbol: char, style: Style) -> Self {
        Self { symbol, style, note: None }
    }
}

/// Glyphs by their places within a cell. A place may be on the edge to the right or below.
pub type Content = Vec<(Position, Glyph)>;

impl Painter<'_> {
    pub(super) fn paint_cell(&self, painting: &mut Painting, cell: Cell) {
        let (scene_cell, rect) = (&self.scene[cell], self.geometry.rect(cell));
        let has_fixed_notes = self.has_fixed_notes(cell);
        let lacks_notes = !scene_cell.shows_small_digits();
        let mut content = match scene_cell.digit {
            Some(digit) => self.digit(cell, digit),
            None if lacks_notes => self.blank(cell),
            None => {
                let (content, is_whole) = self.notes(cell);
                if !is_whole {
                    painting.crowded.insert(cell);
                }
                content
            }
        };
        if lacks_notes {
            self.add_side_signs(cell, &mut content);
        }
        if lacks_notes || has_fixed_notes {
            let [colour, badge] = self.labels(cell);
            self.add_in_corner(cell, &mut content, colour, Side::Left);
            self.add_in_corner(cell, &mut content, badge, Side::Right);
        }
        self.add_house_signs(cell, &mut content);

        let reach = self.geometry.rect_with_edges(cell);
        painting.parts.push((reach, cell, None));
        let spot = |at: Position| Rect::new(rect.x + at.x, rect.y + at.y, 1, 1);
        if scene_cell.digit.is_none() && has_fixed_notes {
            let place = |digit| Some((spot(self.geometry.note_place(digit)?), cell, Some(digit)));
            painting.parts.extend(self.scene.rules.digits().iter().map_while(place));
        }
        let mut base = self.theme.page().not_dim().patch(self.background(cell));
        if self.is_lined() {
            // A low line may be an underline, which on a note has a meaning of its own.
            base = base.not_underlined();
        }
        for (at, glyph) in content.into_iter().filter(|item| reach.intersects(spot(item.0))) {
            let place = spot(at);
            painting.buffer[place.as_position()]
                .set_char(glyph.symbol)
                .set_style(base.patch(glyph.style));
            if glyph.note.is_some() {
                painting.parts.push((place, cell, glyph.note));
            }
        }
    }

    /// The side of the square that a digit fills: 1 for a plain character.
    pub(super) fn digit_side(&self) -> u16 {
        let height = self.geometry.cell.height;
        // A large digit must not touch a low line or, in a cell without lines, the next large
        // digit.
        let rows = match self.geometry.lines {
            GridLines::All => height,
            GridLines::Boxes if height == 3 => height,
            _ => height.saturating_sub(2),
        };
        match rows {
            _ if self.scene.rules.digit_count() > 9 || !self.is_unicode() => 1,
            5.. => 5,
            3.. => 3,
            _ => 1,
        }
    }

    fn digit(&self, cell: Cell, digit: Digit) -> Content {
        let (scene_cell, tint, centre) =
            (&self.scene[cell], self.tint(cell), self.geometry.centre());
        let is_given = scene_cell.digit_style == DigitStyle::Given;
        let digit_style = if scene_cell.clashes && !is_given {
            DigitStyle::Wrong
        } else {
            scene_cell.digit_style
        };
        let has_lit_tint = tint == Tint::Lit && self.theme.has_tints();
        let style = match self.scene.lit_digit() {
            Some(lit) if lit == digit && !has_lit_tint => self.theme.lit(tint),
            _ => self.theme.digit_style(digit_style, tint),
        };
        let (side, digit) = (self.digit_side(), self.scene.numeral(digit));
        if side == 1 {
            return vec![(centre, Glyph::new(digit.symbol(), style))];
        }
        let corner = Position::new(centre.x - side / 2, centre.y - side / 2);
        let style = style.not_bold().not_underlined();
        // The blanks keep lines from running through the figure.
        let blanks = Rect::new(0, 0, side, side).positions().map(|at| (at.x, at.y, ' '));
        let weight = if is_given { Weight::Heavy } else { Weight::Light };
        let place =
            |(x, y, stroke)| (Position::new(corner.x + x, corner.y + y), Glyph::new(stroke, style));
        blanks.chain(large_digits::strokes(digit, weight, side)).map(place).collect()
    }

    fn blank(&self, cell: Cell) -> Content {
        let symbol = match self.scene[cell].tint {
            Tint::Blocked => Some('×'),
            Tint::Area if !self.theme.has_tints() => Some('•'),
            _ if self.scene[cell].can_take_lit && !self.theme.has_tints() => Some('•'),
            // Without its tint, a cage has no lines within it to tell its cells apart.
            _ if self.is_bare_in_cage(cell) => Some('·'),
            _ if self.theme.has_tints() => None,
            _ if self.is_lined() || self.tints[cell.index()].ground.0 == Tint::Extra => None,
            _ => Some('·'),
        };
        let glyph = symbol.map(|symbol| self.faint(cell, symbol));
        Vec::from_iter(glyph.map(|glyph| (self.geometry.centre(), glyph)))
    }

    fn is_bare_in_cage(&self, cell: Cell) -> bool {
        let marks = self.cell_marks[cell.index()];
        marks.cage.is_some_and(|cage| !self.is_tinted(cage))
            && marks.figure.is_none()
            && self.diagonals_of(cell).next().is_none()
    }

    /// Whether a mark has a sign at a place within a cell, or on its right or lower edge. Fog keeps
    /// one place in a low cell, where notes could cover all of it.
    pub(super) fn has_sign(&self, cell: Cell, at: Position) -> bool {
        let rect = self.geometry.rect(cell);
        self.overlay.signs.contains_key(&Position::new(rect.x + at.x, rect.y + at.y))
            || at == Position::ORIGIN && rect.height == 1 && self.marks.fog.contains(cell)
    }

    pub(super) fn faint(&self, cell: Cell, symbol: char) -> Glyph {
        Glyph::new(symbol, self.theme.digit_style(DigitStyle::Note, self.tint(cell)))
    }

    /// The sign of the cell's colour, and the letter of its group.
    pub(super) fn labels(&self, cell: Cell) -> [Option<Glyph>; 2] {
        let scene_cell = &self.scene[cell];
        let sign =
            |colour| Glyph::new(colour_sign(colour, self.glyphs), self.theme.coloured(colour));
        let badge = |letter| {
            Glyph::new(letter, self.theme.digit_style(DigitStyle::Accent, self.tint(cell)))
        };
        [scene_cell.colour.map(sign), scene_cell.badge.map(badge)]
    }

    /// Adds signs on either side of a digit. They replace the tint on a terminal without colour.
    fn add_side_signs(&self, cell: Cell, content: &mut Content) {
        let scene_cell = &self.scene[cell];
        let is_cursor = self.scene.cursor.is_some_and(|cursor| cursor.0 == cell);
        let [before, after] = match scene_cell.tint {
            Tint::Target if self.theme.has_tints() && is_cursor => [Some('['), Some(']')],
            _ if self.theme.has_tints() => [None, None],
            Tint::Heat(level) => [None, Some(['▁', '▂', '▄', '▆', '█'][level])],
            Tint::Pattern => [Some('('), Some(')')],
            Tint::Target | Tint::Alarm => [Some('>'), Some('<')],
            _ => [None, None],
        };
        let (digit_style, signs) = match scene_cell.digit_style {
            digit_style if scene_cell.clashes || digit_style == DigitStyle::Wrong => {
                (DigitStyle::Wrong, [None, Some('!')])
            }
            DigitStyle::Guess => (DigitStyle::Guess, [before, Some('?')]),
            _ => (DigitStyle::Entry, [before, after]),
        };
        let style = self.theme.digit_style(digit_style, self.tint(cell)).not_underlined();
        let (centre, reach) = (self.geometry.centre(), self.digit_side() / 2 + 1);
        // The narrowest cells have room on one side only.
        let signs =
            if self.geometry.cell.width == 2 { [signs[1].or(signs[0]), None] } else { signs };
        for (x, sign) in [centre.x - reach, centre.x + reach].into_iter().zip(signs) {
            content.extend(sign.map(|sign| (Position { x, ..centre }, Glyph::new(sign, style))));
        }
    }

    /// Shows the houses that a cell is in, where neither a tint nor a line does.
    fn add_house_signs(&self, cell: Cell, content: &mut Content) {
        let scene_cell = &self.scene[cell];
        if scene_cell.tint == Tint::Area
            && !self.theme.has_tints()
            && !scene_cell.shown_notes().is_empty()
        {
            self.add_in_corner(cell, content, Some(self.faint(cell, '•')), Side::Right);
        }
        let centre = self.geometry.centre();
        if !self.is_lined() && content.iter().any(|item| item.0 == centre) {
            let stroke = self.diagonals_of(cell).next();
            let glyph = stroke.map(|stroke| Glyph::new(stroke, self.theme.diagonal()));
            self.add_in_corner(cell, content, glyph.filter(|_| centre.y == 0), Side::Right);
        }
    }

    /// Puts a glyph in a free corner on one side, or else in a free place of the top row.
    fn add_in_corner(&self, cell: Cell, content: &mut Content, glyph: Option<Glyph>, side: Side) {
        let Some(glyph) = glyph else { return };
        let Size { width, height } = self.geometry.cell;
        let inset = |by: u16, y| match side {
            Side::Left => Position::new(by, y),
            Side::Right => Position::new(width - 1 - by, y),
        };
        let corners = [inset(0, 0), inset(0, height - 1)];
        let mut places = corners.into_iter().chain((1..width).map(|by| inset(by, 0)));
        let place =
            places.find(|&at| !self.has_sign(cell, at) && content.iter().all(|item| item.0 != at));
        content.extend(place.map(|at| (at, glyph)));
    }
}

#[derive(Clone, Copy)]
enum Side {
    Left,
    Right,
}
