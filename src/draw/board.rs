//! Turns a scene into a drawing: tints, the marks of the rules, the grid, and what the cells hold.

use super::inks::BOX_LINE;
use super::notes::NotePlace;
use super::{DigitStyle, Drawing, DrawingItem, Inks, Medium, Scene, Tint, font};
use crate::board::{Candidate, Cell, CellSet, Depth, Sheet, SheetFigure};
use crate::figure::{
    Anchor, Figure, Ink, Point, Rgba, Segment, Stroke, Weight, polygon, rectangle,
};

use crate::published::Layer;

const OUTLINE: f32 = 0.075;
const DIGIT_SIZE: f32 = 0.7;
const RULER_SIZE: f32 = 0.27;

/// How a scene is to be drawn.
#[derive(Clone, Copy)]
pub struct BoardLook {
    pub inks: Inks,
    /// One grid of the board, or else all.
    pub grid: Option<usize>,
    /// Whether to keep room for the numbers of the rows and columns, so that the board stays in
    /// place when they appear.
    pub has_ruler_room: bool,
}

pub struct BoardDrawing {
    pub drawing: Drawing,
    pub cells: CellSet,
    /// Where each note stands or, in a fixed place, would stand.
    pub notes: Vec<(Candidate, NotePlace)>,
}

pub(super) struct DrawingBuilder<'a> {
    pub scene: &'a Scene,
    pub sheet: &'a Sheet<'a>,
    pub inks: Inks,
    region_tints: Vec<usize>,
    pub cells: CellSet,
    pub items: Vec<DrawingItem>,
}

impl Drawing {
    /// A whole board in the colours of print.
    pub fn of_scene(scene: &Scene) -> Self {
        BoardDrawing::of(scene, BoardLook { inks: Inks::PRINT, grid: None, has_ruler_room: false })
            .drawing
    }
}

impl BoardDrawing {
    pub fn of(scene: &Scene, BoardLook { inks, grid, has_ruler_room }: BoardLook) -> Self {
        let (rules, published, theme_inks) = (&scene.rules, scene.published.as_deref(), inks);
        let mut sheet = match published.map(|it| &it.drawing.stated) {
            None => Sheet::of(rules),
            Some(Some(stated)) => Sheet::of(stated.rules()),
            Some(None) => Sheet::blank(rules),
        };
        sheet.add_unchecked(scene.unchecked_marks());
        published.inspect(|it| it.take_room(&mut sheet));
        let is_on_white = published.is_some_and(|it| it.needs_white_paper);
        let (inks, sheet) = (if is_on_white { Inks::PRINT } else { theme_inks }, &sheet);
        let cells = grid.map_or_else(|| rules.cells().collect(), |grid| rules.grid_set(grid));
        let region_tints =
            if inks.medium == Medium::Screen { scene.region_tints() } else { Vec::new() };
        let mut builder =
            DrawingBuilder { scene, sheet, inks, region_tints, cells, items: Vec::new() };
        let (notes, mut bounds) = (builder.note_places(), builder.bounds());
        let (below, above) =
            sheet.figures.split_at(sheet.figures.partition_point(|it| it.depth < Depth::Borders));
        match published.filter(|_| is_on_white) {
            None => {
                builder.backgrounds(|colour| colour);
                below.iter().for_each(|figure| builder.rule_figure(figure));
                builder.note_backings(&notes);
                builder.grid_lines();
                builder.outlines();
                above.iter().for_each(|figure| builder.rule_figure(figure));
            }
            Some(published) => {
                builder.fill(
                    rectangle((bounds[0] + bounds[1]) * 0.5, bounds[1] - bounds[0]),
                    inks.paper(),
                );
                builder.items.extend(published.parts(..Layer::Lines));
                below.iter().for_each(|figure| builder.rule_figure(figure));
                builder.items.extend(published.parts(Layer::Lines..Layer::Overlay));
                builder.grid_lines();
                above.iter().for_each(|figure| builder.rule_figure(figure));
                builder.items.extend([published.parts(Layer::Overlay..), published.fog()].concat());
                // A setter's parts may cover whole cells, so the tints lie over them.
                builder.backgrounds(Rgba::most_transparent);
                builder.note_backings(&notes);
                builder.outlines();
            }
        }
        builder.links(&notes);
        cells.iter().for_each(|cell| builder.digit(cell));
        builder.small_digits(&notes);
        builder.node_numbers(&notes);

        if has_ruler_room {
            builder.rulers(bounds[0] - Point::new(0.17, 0.13), theme_inks.palette.muted.into());
            bounds[0] = bounds[0] - Point::new(0.36, 0.25);
        }
        let drawing = Drawing { bounds, background: theme_inks.page(), items: builder.items };
        Self { drawing, cells, notes }
    }
}

impl DrawingBuilder<'_> {
    pub fn fill(&mut self, segments: Vec<Segment>, colour: Rgba) {
        self.items.push(DrawingItem::Path { segments, fill: Some(colour), stroke: None });
    }

    pub fn stroke(&mut self, segments: Vec<Segment>, stroke: Stroke<Rgba>) {
        self.items.push(DrawingItem::Path { segments, fill: None, stroke: Some(stroke) });
    }

    pub fn text(
        &mut self,
        text: impl ToString,
        at: Point,
        size: f32,
        weight: Weight,
        colour: Rgba,
    ) {
        let (text, anchor) = (text.to_string(), Anchor::Middle);
        self.items.push(DrawingItem::Text { text, at, anchor, size, weight, colour });
    }

    fn backgrounds(&mut self, colour_of: fn(Rgba) -> Rgba) {
        for cell in self.cells {
            let colour @ Rgba([.., opacity]) = colour_of(self.background(cell));
            if opacity > 0 {
                self.fill(rectangle(self.scene.rules.centre(cell), Point::new(1.0, 1.0)), colour);
            }
        }
    }

    /// Whether a cage's number stands in the corner of the cell.
    pub fn has_label(&self, cell: Cell) -> bool {
        self.sheet.label_widths[cell.index()] > 0.0
    }

    pub fn background(&self, cell: Cell) -> Rgba {
        let (scene, rules) = (self.scene, &self.scene.rules);
        let cursor = scene.cursor_on(cell);
        let is_shared = rules.grids_of(cell).count() > 1;
        let is_peer = scene[cell].tint == Tint::Peer;
        let base = match scene.block(cell).and_then(|block| self.region_tints.get(block)) {
            Some(&index) => self.inks.palette.tint(Tint::Region(index), is_peer.into()).into(),
            None if is_peer => self.inks.of_tint(Tint::Peer),
            None => self.inks.paper(),
        };
        match (scene.main_tint(cell), scene[cell].colour) {
            // An outline shows the selection, so the player's colour need not give way.
            (Some(Tint::Selected), Some(colour)) => self.inks.of_tint(Tint::Colour(colour)),
            (None | Some(Tint::SameDigit), _) if cursor.is_some() => {
                self.inks.of_tint(cursor.unwrap_or_default())
            }
            (Some(tint), _) => self.inks.of_tint(tint),
            (None, _) if is_shared => base.mixed(self.inks.of(Ink::PRINT), 0.1),
            (None, _) => base,
        }
    }

    fn rule_figure(&mut self, SheetFigure { figure, constraint, depth }: &SheetFigure) {
        // Beside the constraints that a hint is about, the others fade.
        let emphasised = &self.scene.emphasised;
        let fades =
            !emphasised.is_empty() && !emphasised.contains(constraint) && *depth < Depth::Clues;
        let inks = self.inks;
        let colour = |ink| inks.of(ink).mixed(inks.paper(), if fades { 0.5 } else { 0.0 });
        match figure {
            Figure::Path { segments, fill, stroke } => self.items.push(DrawingItem::Path {
                segments: segments.clone(),
                fill: fill.map(|ink| match (ink, depth) {
                    // Shading lets the tints of the cells through.
                    (Ink::Print(strength), Depth::Areas) => {
                        inks.of(Ink::PRINT).with_opacity(strength)
                    }
                    _ => colour(ink),
                }),
                stroke: stroke.map(|it| it.recoloured(colour)),
            }),
            &Figure::Text { ref text, at, anchor, size, ink, is_backed } => {
                if is_backed {
                    let width = font::width(text, Weight::Regular) * size;
                    let centre = at
                        + Point::new(if anchor == Anchor::Start { width / 2.0 } else { 0.0 }, 0.0);
                    let cell = self.scene.rules.cell(centre.y as usize, centre.x as usize);
                    let background = cell.map_or(inks.paper(), |cell| self.background(cell));
                    self.fill(rectangle(centre, Point::new(width + 0.03, size * 0.95)), background);
                }
                let (text, weight) = (text.clone(), Weight::Regular);
                self.items.push(DrawingItem::Text {
                    text,
                    at,
                    anchor,
                    size,
                    weight,
                    colour: colour(ink),
                });
            }
        }
    }

    fn grid_lines(&mut self) {
        let (scene, rules) = (self.scene, &self.scene.rules);
        if let Some(published) = &scene.published {
            return self.items.extend(published.grid(self.inks));
        }
        let shown: Vec<_> = (0..rules.grids().len())
            .filter(|&it| (rules.grid_set(it) - self.cells).is_empty())
            .collect();
        let mut lines = Vec::new();
        for grid in shown.into_iter().map(|it| rules.grids()[it]) {
            let (corner, size) =
                (Point::new(grid.left as f32, grid.top as f32), rules.size() as f32);
            for at in (0..=rules.size()).map(|it| it as f32) {
                let ends = [(at, 0.0), (at, size), (0.0, at), (size, at)]
                    .map(|(x, y)| corner + Point::new(x, y));
                lines.extend(
                    ends.chunks(2).flat_map(|it| [Segment::Move(it[0]), Segment::Line(it[1])]),
                );
            }
        }
        let [thin, bold] = self.inks.grid_strokes();
        self.stroke(lines, thin);
        let blocks = || rules.blocks().iter().map(|block| block.set & self.cells).collect();
        let blocks: Vec<CellSet> = scene.drawn_regions.clone().unwrap_or_else(blocks);
        let borders = blocks.into_iter().chain([self.cells]).flat_map(|it| rules.borders(it, 0.0));
        // Irregular walls take more to follow.
        let width = bold.width * if rules.shape().box_shape().is_some() { 1.0 } else { 1.4 };
        self.stroke(
            borders.flat_map(|it| polygon(&it.corners)).collect(),
            Stroke { width, ..bold },
        );
    }

    fn outlines(&mut self) {
        let scene = self.scene;
        let selected: CellSet = self.cells.iter().filter(|&cell| scene[cell].is_selected).collect();
        let cursor = scene.cursor.map(|(cell, tint)| (CellSet::only(cell) & self.cells, tint));
        for (cells, tint) in [(selected, Tint::Selected)].into_iter().chain(cursor) {
            // Within a selection, the cursor is the thinner outline.
            let width =
                if tint.is_cursor() && !selected.is_empty() { OUTLINE / 2.0 } else { OUTLINE };
            for border in scene.rules.borders(cells, width / 2.0 - 0.02) {
                self.stroke(
                    polygon(&border.corners),
                    Stroke::sharp(self.inks.of_outline(tint), width),
                );
            }
        }
    }

    fn digit(&mut self, cell: Cell) {
        let (shown, centre, background) =
            (&self.scene[cell], self.scene.rules.centre(cell), self.background(cell));
        let is_given = shown.digit_style == DigitStyle::Given;
        let style = if shown.clashes && !is_given { DigitStyle::Wrong } else { shown.digit_style };
        let colour = self.inks.of_digit(style, background);
        // A digit makes way for a label.
        let has_label = self.has_label(cell);
        let at = centre + Point::new(0.0, if has_label { 0.05 } else { 0.0 });
        let size = if self.sheet.narrowed.contains(cell) || has_label {
            0.88 * DIGIT_SIZE
        } else {
            DIGIT_SIZE
        };
        match shown.digit {
            Some(digit) => self.text(
                self.scene.numeral(digit),
                at,
                size,
                if is_given { Weight::Bold } else { Weight::Regular },
                colour,
            ),
            None if shown.tint == Tint::Blocked && shown.shown_notes().is_empty() => {
                self.text(
                    '×',
                    centre,
                    0.5,
                    Weight::Regular,
                    self.inks.of_digit(DigitStyle::Note, background),
                );
            }
            None => {}
        }
        let (sign, style) = match shown.digit_style {
            _ if shown.clashes || style == DigitStyle::Wrong => (Some('!'), DigitStyle::Wrong),
            DigitStyle::Guess => (Some('?'), style),
            _ => (shown.badge.filter(|_| shown.digit.is_some()), DigitStyle::Accent),
        };
        if let Some(sign) = sign {
            self.text(
                sign,
                centre + Point::new(0.35, -0.28),
                0.3,
                Weight::Bold,
                self.inks.of_digit(style, background),
            );
        }
    }

    fn bounds(&self) -> [Point; 2] {
        let cells = Point::bounds(
            self.cells.iter().map(|cell| self.scene.rules.centre(cell)),
            0.5 + BOX_LINE,
        );
        let clues = self.sheet.outside.iter().flat_map(|&at| Point::bounds([at], 0.27));
        Point::bounds(
            clues.chain(cells).chain(self.scene.published.iter().flat_map(|it| it.bounds())),
            0.0,
        )
    }

    /// The numbers of the rows and the columns, in line with the point `corner`.
    fn rulers(&mut self, corner: Point, colour: Rgba) {
        let rules = &self.scene.rules;
        let is_part = self.cells.len() < rules.cell_count();
        let Some((first, last)) = self.cells.first().zip(self.cells.iter().last()) else { return };
        if self.scene.has_rulers || is_part {
            for row in rules.row(first)..=rules.row(last) {
                self.text(
                    row + 1,
                    Point { y: row as f32 + 0.5, ..corner },
                    RULER_SIZE,
                    Weight::Regular,
                    colour,
                );
            }
            for column in rules.column(first)..=rules.column(last) {
                self.text(
                    column + 1,
                    Point { x: column as f32 + 0.5, ..corner },
                    RULER_SIZE,
                    Weight::Regular,
                    colour,
                );
            }
        }
    }
}
