//! Paints a scene at full size. The caller scrolls and places it.
//!
//! Every size and every rule goes through the same layers: the tints of the cells, the edges and
//! corners between them, the lines that rules lay across the board, and what each cell holds.

mod arrows;
mod cells;
mod diagonals;
mod edges;
mod notes;
#[cfg(test)]
mod tests;
mod tints;

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};

use super::appearance::Glyphs;
use super::canvas::Canvas;
use super::geometry::{Geometry, GridLines};
use super::scene::Scene;
use super::theme::Theme;
use crate::board::{Cell, CellSet, Digit};
use crate::game::Colour;
use crate::tui::action::Action;
use tints::Tints;

pub struct Painter<'a> {
    scene: &'a Scene,
    geometry: &'a Geometry,
    theme: Theme,
    glyphs: Glyphs,
    tints: Vec<Tints>,
}

pub struct Painting {
    buffer: Buffer,
    /// Where each cell lies, and after it each of its notes.
    parts: Vec<(Rect, Cell, Option<Digit>)>,
    /// The cells that are too small to show all their notes.
    pub crowded: CellSet,
    pub is_lined: bool,
}

impl Painting {
    /// Copies the part that starts at `offset` into `area`. There a click picks a cell, and a right
    /// click on a note, or on its fixed place, also toggles that.
    pub fn show(&self, canvas: &mut Canvas, offset: Position, area: Rect) {
        canvas.blit(&self.buffer, offset, area);
        let shown = Rect { x: offset.x, y: offset.y, ..area };
        for &(part, cell, note) in self.parts.iter().filter(|part| part.0.intersects(shown)) {
            let part = part.intersection(shown);
            let target =
                Rect { x: part.x - offset.x + area.x, y: part.y - offset.y + area.y, ..part };
            if note.is_none() {
                canvas.on_click(target, Action::Goto(cell));
            }
            canvas.on_right_click(target, Action::NoteAt(cell, note));
        }
    }
}

impl<'a> Painter<'a> {
    pub fn new(scene: &'a Scene, geometry: &'a Geometry, canvas: &Canvas) -> Self {
        let (theme, glyphs) = (canvas.theme, canvas.glyphs);
        Self { scene, geometry, theme, glyphs, tints: tints::of(scene, theme.has_tints()) }
    }

    pub fn paint(&self) -> Painting {
        let mut buffer = Buffer::empty(self.geometry.size().into());
        buffer.set_style(buffer.area, self.theme.page());
        self.scene.rules.cells().for_each(|cell| self.paint_tint(&mut buffer, cell));
        self.paint_edges(&mut buffer);
        self.paint_diagonals(&mut buffer);
        let mut painting = Painting {
            buffer,
            parts: Vec::new(),
            crowded: CellSet::default(),
            is_lined: self.is_lined(),
        };
        self.scene.rules.cells().for_each(|cell| self.paint_cell(&mut painting, cell));
        self.paint_arrows(&mut painting);
        painting
    }

    fn is_lined(&self) -> bool {
        self.geometry.lines != GridLines::Boxes
    }

    fn is_unicode(&self) -> bool {
        self.glyphs == Glyphs::Unicode
    }
}

/// The sign that tells a colour from the others where colour cannot.
pub fn colour_sign(colour: Colour, glyphs: Glyphs) -> char {
    let signs = match glyphs {
        Glyphs::Unicode => ['●', '▲', '■', '◆', '▼', '○'],
        Glyphs::Ascii => ['@', '^', '$', '%', '&', '*'],
    };
    signs[usize::from(colour.number() - 1)]
}

/// Draws a scene at the top of `area`, as large as it fits.
pub fn draw_preview(canvas: &mut Canvas, area: Rect, scene: &Scene) {
    let all = Geometry::all(&scene.rules, canvas.theme.board());
    if let Some(geometry) = all.iter().find(|geometry| geometry.fits(area.as_size())) {
        let painting = Painter::new(scene, geometry, canvas).paint();
        canvas.blit(&painting.buffer, Position::ORIGIN, area);
    }
}
