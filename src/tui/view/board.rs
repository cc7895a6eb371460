//! Paints a scene at full size. Scrolling and placing it are the caller's business.

use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Position, Rect};
use ratatui::style::Style;

use super::canvas::Canvas;
use super::figures::{self, Weight};
use super::geometry::{Geometry, Lines};
use super::look::Glyphs;
use super::scene::{Ink, Mark, Scene, Square, Tint};
use super::theme::Theme;
use crate::board::{Cell, Digit, DigitSet, HouseKind, Rules};

pub struct Painter<'a> {
    pub scene: &'a Scene,
    pub geometry: &'a Geometry,
    pub theme: Theme,
    pub glyphs: Glyphs,
}

impl Painter<'_> {
    pub fn paint(&self) -> Buffer {
        let mut buffer = Buffer::empty(self.geometry.size().into());
        buffer.set_style(buffer.area, self.theme.page());
        if self.geometry.lines == Lines::All {
            buffer.set_style(buffer.area.inner(Margin::new(1, 1)), self.theme.tint(Tint::Plain, 0));
        }
        self.paint_lines(&mut buffer);
        self.scene.rules.cells().for_each(|cell| self.paint_cell(&mut buffer, cell));
        buffer
    }

    fn paint_lines(&self, buffer: &mut Buffer) {
        let rules = &self.scene.rules;
        let block = |row, column| rules.cell(row, column).map(|cell| rules.block_of(cell));
        for at in buffer.area.positions() {
            let ([above, below], [left, right]) =
                (self.geometry.rows_at(at.y), self.geometry.columns_at(at.x));
            if above == below && left == right {
                continue;
            }
            // An arm of a bold line runs wherever two blocks meet.
            let up = block(above, left) != block(above, right);
            let down = block(below, left) != block(below, right);
            let back = block(above, left) != block(below, left);
            let on = block(above, right) != block(below, right);
            let arms = usize::from(up)
                | usize::from(down) << 1
                | usize::from(back) << 2
                | usize::from(on) << 3;
            let bold = if self.geometry.lines == Lines::Boxes { LIGHT_JOINS } else { HEAVY_JOINS };
            let (symbol, style) = match (arms, above == below, left == right) {
                (0, _, true) if self.glyphs == Glyphs::Ascii => ('.', self.theme.thin_line()),
                (0, ..) if self.glyphs == Glyphs::Ascii => (':', self.theme.thin_line()),
                (0, true, _) => ('│', self.theme.thin_line()),
                (0, _, true) => ('─', self.theme.thin_line()),
                (0, ..) => ('┼', self.theme.thin_line()),
                _ if self.glyphs == Glyphs::Ascii => (LIGHT_JOINS[arms], self.theme.line()),
                _ => (bold[arms], self.theme.line()),
            };
            buffer[at].set_char(symbol).set_style(style);
        }
    }

    fn paint_cell(&self, buffer: &mut Buffer, cell: Cell) {
        let (rules, square, theme) = (&self.scene.rules, &self.scene[cell], self.theme);
        let (rect, centre) = (self.geometry.rect(cell), self.geometry.centre());
        let extra = extra_sign(rules, cell);
        let tint = match (self.scene.cursor, square.tint) {
            (Some((cursor, tint)), under)
                if cursor == cell && !(under == Tint::Target && theme.has_tints()) =>
            {
                tint
            }
            (_, Tint::Plain | Tint::Peer | Tint::Twin) if square.clashes => Tint::Alarm,
            (_, Tint::Plain) if extra.is_some() => Tint::Extra,
            (_, tint) => tint,
        };
        let is_ruled = self.geometry.lines == Lines::All;
        let parity = if is_ruled { 0 } else { (rules.row(cell) + rules.column(cell)) % 2 };
        buffer.set_style(rect, theme.tint(tint, parity));
        let is_tall = rect.height >= 3 && rules.size() <= 9 && self.glyphs == Glyphs::Unicode;
        let below = rules.cell(rules.row(cell) + 1, rules.column(cell));
        let meets_notes = below.is_some_and(|below| {
            let is_noted = |cell: Cell| !self.scene[cell].notes.is_empty();
            self.geometry.rect(below).y == rect.bottom() && (is_noted(cell) || is_noted(below))
        });
        // With neither a tint nor a line between them, the notes of two cells would run together.
        if self.geometry.lines == Lines::Columns
            && meets_notes
            && square.marks.is_empty()
            && !is_tall
        {
            buffer.set_style(
                Rect { y: rect.bottom() - 1, height: 1, ..rect },
                theme.thin_line().underlined(),
            );
        }
        let mut put = |at: Position, symbol: char, style: Style| {
            if at.x < rect.width && at.y < rect.height {
                buffer[(rect.x + at.x, rect.y + at.y)].set_char(symbol).set_style(style);
            }
        };
        let faint = theme.ink(Ink::Note, tint);
        let corner = Position::new(rect.width - 1, rect.height - 1);
        let notes = square.marks.iter().map(|mark| mark.0).collect::<DigitSet>() | square.notes;
        let is_blank = square.digit.is_none() && notes.is_empty();

        if extra == Some(WINDOW_SIGN) && !theme.has_tints() && notes.is_empty() {
            // A small sign alone would not make the cells read as one window.
            let beside_digit = |at: &Position| at.x.abs_diff(centre.x) > u16::from(is_tall);
            let shaded = Rect::from(rect.as_size()).positions();
            shaded.filter(beside_digit).for_each(|at| put(at, '░', faint));
        } else if let Some(sign) = extra {
            let has_corner = corner != centre && (square.digit.is_some() || rect.height > 1);
            put(if has_corner { corner } else { centre }, sign, faint);
        }
        if is_blank && !theme.has_tints() && (extra.is_none() || rect.height > 1) {
            put(centre, if square.tint == Tint::Area { '•' } else { '·' }, faint);
        }
        if let Some(digit) = square.digit {
            let ink =
                if square.clashes && square.ink != Ink::Given { Ink::Wrong } else { square.ink };
            let style = theme.ink(ink, tint);
            if is_tall {
                let weight = if square.ink == Ink::Given { Weight::Heavy } else { Weight::Light };
                for (x, y, stroke) in figures::strokes(digit, weight) {
                    put(
                        Position::new(centre.x + x - 1, centre.y + y - 1),
                        stroke,
                        style.not_bold(),
                    );
                }
            } else {
                put(centre, digit.symbol(), style);
            }
        } else {
            for (at, symbol, style) in self.notes(square, notes, tint) {
                put(at, symbol, style);
            }
        }
        if square.digit.is_some() || is_blank {
            let [before, after] = self.signs(cell);
            let ink = match square.ink {
                _ if square.clashes => Ink::Wrong,
                Ink::Guess | Ink::Wrong => square.ink,
                _ => Ink::Entry,
            };
            let style = theme.ink(ink, tint).not_underlined();
            // The narrowest cells have room on one side only.
            let before = if rect.width == 2 { after.or(before) } else { before };
            let reach = if is_tall { 2 } else { 1 };
            before.inspect(|&sign| put(Position::new(centre.x - reach, centre.y), sign, style));
            after.inspect(|&sign| put(Position::new(centre.x + reach, centre.y), sign, style));
        }
        if let Some(badge) = square.badge.filter(|_| rect.height > 1) {
            put(corner, badge, theme.ink(Ink::Accent, tint));
        }
    }

    /// The signs on either side of a digit, which say without colour what the tint says with it.
    fn signs(&self, cell: Cell) -> [Option<char>; 2] {
        let square = &self.scene[cell];
        let is_cursor = self.scene.cursor.is_some_and(|cursor| cursor.0 == cell);
        let [before, after] = match square.tint {
            Tint::Target if self.theme.has_tints() && is_cursor => [Some('['), Some(']')],
            _ if self.theme.has_tints() => [None, None],
            Tint::Heat(level) => [None, Some(['▁', '▂', '▄', '▆', '█'][level])],
            Tint::Pattern => [Some('('), Some(')')],
            Tint::Target | Tint::Alarm => [Some('>'), Some('<')],
            _ => [None, None],
        };
        match square.ink {
            ink if square.clashes || ink == Ink::Wrong => [None, Some('!')],
            Ink::Guess => [before, Some('?')],
            _ => [before, after],
        }
    }

    fn notes(&self, square: &Square, notes: DigitSet, tint: Tint) -> Vec<(Position, char, Style)> {
        let mark_of = |digit| square.marks.iter().find(|mark| mark.0 == digit).map(|mark| mark.1);
        let look = |digit: Digit| match mark_of(digit) {
            Some(mark) => (digit.symbol(), self.theme.mark(mark)),
            None if self.scene.spotlight == Some(digit) && !tint.is_strong() => {
                (self.note_symbol(digit), self.theme.ink(Ink::Accent, tint))
            }
            None => (self.note_symbol(digit), self.theme.ink(Ink::Note, tint)),
        };
        let place = |digit, at| {
            let (symbol, style) = look(digit);
            (at, symbol, style)
        };
        let fixed: Option<Vec<_>> = notes
            .iter()
            .map(|digit| Some(place(digit, self.geometry.note_place(digit)?)))
            .collect();
        fixed.unwrap_or_else(|| {
            // Too small for fixed places: all of them if they fit. Else only those that a hint or
            // the cursor's digit picks out, as a few arbitrary ones would mislead.
            let runs_on = self.geometry.lines == Lines::Boxes && square.marks.is_empty();
            let width =
                self.geometry.cell.width - u16::from(runs_on && self.geometry.cell.width > 2);
            let room = usize::from(width * self.geometry.cell.height);
            let mut shown: Vec<Digit> = notes.iter().collect();
            let is_cut = shown.len() > room;
            if is_cut {
                shown.retain(|&digit| {
                    mark_of(digit).is_some() || self.scene.spotlight == Some(digit)
                });
                shown.sort_by_key(|&digit| mark_of(digit) != Some(Mark::Strike));
                shown.truncate(room - 1);
            }
            let at = |i: usize| Position::new(i as u16 % width, i as u16 / width);
            let more = is_cut.then(|| {
                (
                    at(shown.len().max(self.geometry.centre().x.into())),
                    '…',
                    self.theme.ink(Ink::Note, tint),
                )
            });
            shown
                .into_iter()
                .enumerate()
                .map(|(i, digit)| place(digit, at(i)))
                .chain(more)
                .collect()
        })
    }

    /// Small figures keep a note from being taken for an entry, and so does lower case.
    fn note_symbol(&self, digit: Digit) -> char {
        let is_roomy = self.geometry.cell.height >= 3
            && self.theme.has_tints()
            && self.scene.rules.size() <= 9;
        let small = ['¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'].get(digit.index());
        match small {
            Some(&small) if !is_roomy && self.glyphs == Glyphs::Unicode => small,
            _ => digit.symbol().to_ascii_lowercase(),
        }
    }
}

/// By arms: 1 up, 2 down, 4 left, 8 right.
const LIGHT_JOINS: [char; 16] =
    [' ', '│', '│', '│', '─', '╯', '╮', '┤', '─', '╰', '╭', '├', '─', '┴', '┬', '┼'];
const HEAVY_JOINS: [char; 16] =
    [' ', '┃', '┃', '┃', '━', '┛', '┓', '┫', '━', '┗', '┏', '┣', '━', '┻', '┳', '╋'];

const WINDOW_SIGN: char = '◦';

/// The sign of a cell that lies in a diagonal or a window.
fn extra_sign(rules: &Rules, cell: Cell) -> Option<char> {
    let extras = rules.houses_of(cell).get(3..)?;
    Some(match rules.house(*extras.first()?).kind {
        HouseKind::Diagonal if extras.len() > 1 => '╳',
        HouseKind::Diagonal if rules.row(cell) == rules.column(cell) => '╲',
        HouseKind::Diagonal => '╱',
        _ => WINDOW_SIGN,
    })
}

/// Draws a scene at the top of `area` in one-row cells, if it fits.
pub fn draw_preview(canvas: &mut Canvas, area: Rect, scene: &Scene) {
    let is_small = |geometry: &Geometry| geometry.cell.height == 1 && geometry.cell.width <= 3;
    let all = Geometry::all(&scene.rules, canvas.theme.has_tints());
    let fitting = all.iter().filter(|geometry| is_small(geometry) && geometry.fits(area.as_size()));
    if let Some(geometry) = fitting.min_by_key(|geometry| geometry.size().height) {
        let board = Painter { scene, geometry, theme: canvas.theme, glyphs: canvas.glyphs }.paint();
        canvas.blit(&board, Position::ORIGIN, area);
    }
}
