//! Paints the marks: the strokes of lines below what the cells hold, and the signs above it.

use std::collections::HashMap;

use ratatui::buffer::Buffer;
use ratatui::layout::Position;
use ratatui::style::Style;

use super::Painter;
use super::edges::{DOWN, LEFT, RIGHT, UP};
use super::marks::{Look, Signs, diagonal_stroke};
use super::overlay::{Sign, step};
use crate::board::{Cell, Slope};
use crate::draw::{DigitStyle, Tint};
use crate::sort;

/// The marks that lie on one cell. Of several of a kind, it is the one on top.
#[derive(Clone, Copy, Default)]
pub struct CellMarks {
    pub cage: Option<usize>,
    pub shade: Option<usize>,
    pub fill: Option<usize>,
    /// A line, or the mark of a single cell.
    pub figure: Option<usize>,
}

impl Painter<'_> {
    /// For each cell, the marks on top: the emphasised ones, and otherwise the smallest.
    pub(super) fn marks_by_cell(&self) -> Vec<CellMarks> {
        let mut by_cell = vec![CellMarks::default(); self.scene.rules.cell_count()];
        for index in self.bottom_to_top() {
            let mark = &self.marks.all[index];
            for cell in mark.cells - self.marks.fog {
                let on_cell = &mut by_cell[cell.index()];
                match mark.look {
                    Look::Cage => on_cell.cage = Some(index),
                    Look::Shade => on_cell.shade = Some(index),
                    Look::Fill => on_cell.fill = on_cell.fill.max(Some(index)),
                    Look::Line(..) | Look::Cell(..) if mark.is_tinted => {
                        on_cell.figure = Some(index)
                    }
                    _ => {}
                }
            }
        }
        by_cell
    }

    fn bottom_to_top(&self) -> Vec<usize> {
        let mut order: Vec<_> = (0..self.marks.all.len()).collect();
        sort::by_key(&mut order, |&index| {
            (self.is_emphasised(index), std::cmp::Reverse(self.marks.all[index].cells.len()))
        });
        order
    }

    pub(super) fn is_emphasised(&self, mark: usize) -> bool {
        self.emphasised.contains(&mark)
    }

    pub(super) fn hue_of(&self, mark: usize) -> (Tint, bool) {
        match self.is_emphasised(mark) {
            // Beside the constraints that a hint is about, the others lose their tints.
            false if !self.scene.emphasised.is_empty() => (Tint::Plain, false),
            is_emphasised => (Tint::Mark(self.marks.all[mark].hue), is_emphasised),
        }
    }

    pub(super) fn is_tinted(&self, mark: usize) -> bool {
        self.theme.has_tints() && self.hue_of(mark).0 != Tint::Plain
    }

    /// Among coloured cells and cages, the tint of a line would pass for one more.
    pub(super) fn tints_figures(&self) -> bool {
        !self.marks.all.iter().any(|mark| mark.look == Look::Fill || mark.is_coloured_cage())
    }

    /// The style of a mark in the setter's colour, on the tint `on`.
    pub(super) fn setter_ink(&self, mark: usize, on: Tint) -> Option<Style> {
        self.marks.all[mark].colour.map(|colour| self.theme.named_colour(colour.name, on))
    }

    /// Draws each line from the centres of its cells to their edges, unless notes need the room.
    pub(super) fn paint_lines(&self, buffer: &mut Buffer) {
        let rules = &self.scene.rules;
        let mut arms: HashMap<(Cell, bool), usize> = HashMap::new();
        for index in self.bottom_to_top() {
            let Look::Line(_, signs, _) = self.marks.all[index].look else { continue };
            let path = &self.marks.all[index].path;
            let steps = path.windows(2).flat_map(|pair| [(pair[0], pair[1]), (pair[1], pair[0])]);
            let is_drawn = |&(cell, other): &(Cell, Cell)| {
                signs != Signs::Falling
                    && !self.marks.fog.contains(cell)
                    && matches!(rules.distance(cell, other), 1 | 2)
            };
            for (cell, other) in steps.filter(is_drawn) {
                let step = step(rules, cell, other);
                let points = self.points_towards(cell, step);
                self.paint_band(buffer, index, [cell, other], points[points.len() - 1]);
                if self.scene[cell].shows_small_digits() {
                    continue;
                }
                let (arm, stroke) = match step {
                    (0, 1) => (RIGHT, signs.strokes()[RIGHT]),
                    (0, _) => (LEFT, signs.strokes()[LEFT]),
                    (1, 0) => (DOWN, signs.strokes()[DOWN]),
                    (_, 0) => (UP, signs.strokes()[UP]),
                    (down, across) if down == across => (0, diagonal_stroke(Slope::Falling)),
                    _ => (0, diagonal_stroke(Slope::Rising)),
                };
                // Lines that are drawn alike join where they meet.
                let joined = arms.entry((cell, signs == Signs::Arrows)).or_default();
                *joined |= arm;
                let centre = if *joined == 0 { '•' } else { signs.strokes()[*joined] };
                let style = self.setter_ink(index, self.tint(cell)).unwrap_or_else(|| {
                    self.theme.stroke(self.marks.all[index].hue, self.tint(cell))
                });
                for (place, &at) in points[..points.len() - 1].iter().enumerate() {
                    let symbol = if place == 0 { centre } else { stroke };
                    buffer[at].set_char(symbol).set_style(style);
                }
            }
        }
    }

    /// The points from a cell's centre up to and including its edge or its corner.
    fn points_towards(&self, cell: Cell, (down, across): (isize, isize)) -> Vec<Position> {
        let (rect, centre) = (self.geometry.rect(cell), self.geometry.centre());
        let reach = |direction: isize, before: u16, length: u16| match direction {
            0 => 0,
            1 => (length - before) as isize,
            _ => -(before as isize) - 1,
        };
        let (dx, dy) = (reach(across, centre.x, rect.width), reach(down, centre.y, rect.height));
        let count = if dy == 0 { dx.abs() } else { dy.abs() };
        let point = |place: isize| Position {
            x: (rect.x + centre.x).saturating_add_signed((dx * place / count) as i16),
            y: (rect.y + centre.y).saturating_add_signed((dy * place / count) as i16),
        };
        (0..=count).map(point).collect()
    }

    /// Carries a line's tint across the edge at `at`, unless a cage has the tint there.
    fn paint_band(&self, buffer: &mut Buffer, index: usize, cells: [Cell; 2], at: Position) {
        if !self.tints_figures()
            || cells.iter().any(|cell| self.cell_marks[cell.index()].cage.is_some())
        {
            return;
        }
        let (tint, is_second) = self.hue_of(index);
        let reach = u16::from(self.scene.rules.row(cells[0]) != self.scene.rules.row(cells[1]));
        for x in at.x - reach..=at.x + reach {
            buffer[(x, at.y)].set_style(self.theme.tint(tint, is_second.into()));
        }
    }

    pub(super) fn paint_signs(&self, buffer: &mut Buffer) {
        for (&at, &sign) in &self.overlay.signs {
            let style = self.sign_style(sign, self.geometry.cell_at(at));
            buffer[at].set_char(sign.symbol).set_style(style);
        }
    }

    fn sign_style(&self, Sign { symbol, mark: index }: Sign, within: Option<Cell>) -> Style {
        let (mark, theme) = (&self.marks.all[index], self.theme);
        let is_neutral = mark.colour.is_none_or(|colour| colour.is_neutral());
        if matches!(symbol, '○' | '●' | '□' | '■' | '◇' | '◆') && is_neutral && self.is_unicode()
        {
            return theme.dot();
        }
        let (tint, is_second) = match (within, mark.look) {
            (Some(cell), _) => self.tints[cell.index()].top,
            (_, Look::Cage | Look::Cell(..) | Look::Fill) => self.hue_of(index),
            (_, Look::Shade) => (Tint::Extra, false),
            _ => (Tint::Plain, false),
        };
        let ink = match mark.look {
            Look::Line(hue, ..) => hue.ink(),
            Look::Cell(..) | Look::Shade | Look::Dot('○' | '●') => DigitStyle::Given,
            _ => DigitStyle::Accent,
        };
        let background = match (within, mark.look) {
            _ if mark.cells.is_empty() => theme.page(),
            (_, Look::Outside(_)) => theme.page(),
            // The edge has the line's band already, or the tint of a cage that the line runs through.
            (None, Look::Line(..)) => Style::new(),
            _ => theme.tint(tint, is_second.into()),
        };
        let is_plain_text =
            is_neutral && matches!(mark.look, Look::Cage | Look::Label(..)) && symbol != '◉';
        let own = self.setter_ink(index, tint).filter(|_| !is_plain_text);
        let style = background
            .patch(own.unwrap_or_else(|| theme.digit_style(ink, tint)))
            .not_dim()
            .not_underlined();
        if self.is_emphasised(index) { style.bold() } else { style.not_bold() }
    }
}
