//! Which of the many things that can be true of a cell decides its background.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;

use super::marks::Look;
use super::{Painter, fog_sign};
use crate::board::{Cell, HouseKind};
use crate::draw::{Scene, Tint};

/// A tint, and whether it takes its second shade.
pub type ShadedTint = (Tint, bool);

#[derive(Clone, Copy)]
pub struct Tints {
    /// What the cell shows.
    pub top: ShadedTint,
    /// What it shares with its edges. That is `top`, but for the tint of a line, which crosses
    /// only the edges on its way.
    pub shared: ShadedTint,
    /// The tint of the cage, region or house that the cell lies in. It still shows on the edges
    /// when another tint covers the cell.
    pub ground: ShadedTint,
    /// Whether it is the cursor or shares a house with it.
    pub is_peer: bool,
}

/// The most important of the tints that cover a cell's `ground`.
fn covering_tint(scene: &Scene, cell: Cell, has_tints: bool, is_caged: bool) -> Option<Tint> {
    let scene_cell = &scene[cell];
    let cursor = scene.cursor_on(cell);
    match scene_cell.tint {
        Tint::Target if has_tints => Some(Tint::Target),
        _ if cursor.is_some() => cursor,
        Tint::Area if !scene.emphasised.is_empty() => None,
        _ => scene.main_tint(cell).filter(|tint| match tint {
            Tint::Colour(_) => !is_caged,
            // Without tints, the notes themselves show that they are lit.
            Tint::SameDigit => has_tints || scene_cell.digit.is_some(),
            _ => true,
        }),
    }
}

/// The tint of an edge or a corner: what the cells around it have in common.
pub fn between(around: [Tints; 4]) -> ShadedTint {
    let first = around[0];
    let is_peer = around.iter().all(|tints| tints.is_peer);
    if around.iter().all(|tints| tints.shared == first.shared) {
        first.shared
    } else if around.iter().all(|tints| tints.ground.0 == first.ground.0) {
        (first.ground.0, around.iter().all(|tints| tints.ground.1))
    } else if is_peer && !matches!(first.ground.0, Tint::Region(_)) {
        (Tint::Peer, false)
    } else {
        (Tint::Plain, false)
    }
}

impl Painter<'_> {
    pub(super) fn tints_by_cell(&self) -> Vec<Tints> {
        let (scene, rules) = (self.scene, &self.scene.rules);
        let regions = scene.region_tints();
        let has_cages = self.has_cages;
        let tints_figures = self.tints_figures();
        // Beside shaded areas, a diagonal has only its line.
        let has_shades = self.marks.has(|look| look == Look::Shade);
        let tints = |cell: Cell| {
            let (scene_cell, marks) = (&scene[cell], self.cell_marks[cell.index()]);
            let is_cursor = scene.cursor.is_some_and(|at| at.0 == cell);
            let is_peer = scene_cell.tint == Tint::Peer || is_cursor;
            let is_extra =
                self.is_in_window(cell) || !has_shades && self.diagonals_of(cell).next().is_some();
            let region = scene.block(cell).and_then(|it| regions.get(it));
            let ground = match (marks.cage, marks.fill, region) {
                (Some(cage), ..) if scene.emphasised.contains(&cage) => self.hue_of(cage),
                _ if scene_cell.tint == Tint::Area => (Tint::Area, false),
                (Some(mark), ..) | (_, Some(mark), _) => self.hue_of(mark),
                (.., Some(&index)) => (Tint::Region(index), is_peer),
                _ if is_extra => (Tint::Extra, is_peer),
                // Among cages, the tint of the peers would look like one more.
                _ if is_peer && !has_cages && tints_figures => (Tint::Peer, false),
                _ => (Tint::Plain, false),
            };
            let cover = covering_tint(scene, cell, self.theme.has_tints(), marks.cage.is_some());
            let cover = cover.map(|tint| (tint, false));
            let shows =
                |figure: &usize| ground.0 != Tint::Area || scene.emphasised.contains(figure);
            let figure =
                marks.figure.filter(|_| marks.cage.is_none() && tints_figures).filter(shows);
            Tints {
                top: cover.or(figure.map(|figure| self.hue_of(figure))).unwrap_or(ground),
                shared: cover.unwrap_or(ground),
                ground,
                is_peer: is_peer && !has_cages && tints_figures,
            }
        };
        rules.cells().map(tints).collect()
    }

    /// Whether the cell is in a window of Windoku, in a box that two grids share, or in another
    /// shaded area.
    fn is_in_window(&self, cell: Cell) -> bool {
        let rules = &self.scene.rules;
        self.cell_marks[cell.index()].shade.is_some()
            || rules.grids_of(cell).count() > 1
            || self.marks.houses_of(cell).any(|house| house.kind == HouseKind::Window)
    }

    /// Whether the cell lies in a window that has no tint to show it.
    pub(super) fn is_shaded(&self, cell: Cell) -> bool {
        let marks = self.cell_marks[cell.index()];
        let has_tint = self.theme.has_tints() && marks.cage.or(marks.figure).is_none();
        !has_tint && self.is_in_window(cell)
    }

    pub(super) fn window_shade(&self) -> char {
        if self.is_unicode() { '░' } else { '~' }
    }

    pub(super) fn tint(&self, cell: Cell) -> Tint {
        self.tints[cell.index()].top.0
    }

    pub(super) fn background(&self, cell: Cell) -> Style {
        let (rules, (tint, is_second)) = (&self.scene.rules, self.tints[cell.index()].top);
        let is_odd = !self.is_lined() && (rules.row(cell) + rules.column(cell)) % 2 == 1;
        self.theme.tint(tint, usize::from(is_second || is_odd))
    }

    /// The player's colour takes only the two sides of a cell, so that its cage's tint still shows.
    fn paint_colour_in_cage(&self, buffer: &mut Buffer, cell: Cell) {
        let is_caged = self.cell_marks[cell.index()].cage.is_some();
        if let Some(colour) = self.scene[cell].colour.filter(|_| is_caged) {
            let rect = self.geometry.rect(cell);
            let width = rect.width.div_ceil(7);
            for x in [rect.x, rect.right() - width] {
                let style = self.theme.tint(Tint::Colour(colour), 0);
                buffer.set_style(Rect { x, width, ..rect }, style);
            }
        }
    }

    pub(super) fn paint_tint(&self, buffer: &mut Buffer, cell: Cell) {
        // With neither a tint nor lines to outline it, a selection is underlined.
        let is_underlined =
            self.scene[cell].is_selected && !self.is_lined() && !self.theme.has_tints();
        let style = self.background(cell);
        buffer.set_style(
            self.geometry.rect(cell),
            if is_underlined { style.underlined() } else { style },
        );
        self.paint_colour_in_cage(buffer, cell);
        if self.is_shaded(cell) {
            let is_plain = self.tint(cell).is_cursor() && !self.theme.has_tints();
            let style = if is_plain { Style::new() } else { self.theme.thin_line() };
            for at in self.geometry.rect(cell).positions() {
                buffer[at].set_char(self.window_shade()).set_style(style);
            }
        }
        self.paint_fill(buffer, cell);
        if self.marks.fog.contains(cell) {
            // The cursor and what the player writes stay readable between the sides.
            let is_bare = self.tint(cell).is_strong() || self.has_content(cell);
            for at in self.area_to_shade(cell, is_bare) {
                buffer[at].set_char(fog_sign(self.glyphs)).set_style(self.theme.line());
            }
        }
    }

    /// There are few tints, so the sides of a coloured cell show its colour more exactly.
    fn paint_fill(&self, buffer: &mut Buffer, cell: Cell) {
        let fill = self.cell_marks[cell.index()].fill;
        if let Some(style) = fill.and_then(|fill| self.setter_ink(fill, self.tint(cell))) {
            for at in self.area_to_shade(cell, self.theme.has_tints() || self.has_content(cell)) {
                buffer[at].set_char(self.window_shade()).set_style(style);
            }
        }
    }

    fn has_content(&self, cell: Cell) -> bool {
        let shown = &self.scene[cell];
        shown.digit.is_some() || shown.shows_small_digits()
    }

    fn area_to_shade(&self, cell: Cell, only_sides: bool) -> impl Iterator<Item = Position> {
        let rect = self.geometry.rect(cell);
        rect.positions().filter(move |at| !only_sides || at.x == rect.x || at.x + 1 == rect.right())
    }
}
