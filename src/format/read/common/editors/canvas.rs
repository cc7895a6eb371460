//! Collects a setter's drawing, and keeps it within the limits.

use super::fault::{LARGEST_GRID, LinkFault, MOST_PARTS, MOST_POINTS};
use super::members::{CLEAR, is_visible};
use crate::figure::{Anchor, Point, Rgba, Stroke};
use crate::format::title::Title;
use crate::published::{Area, Cage, Layer, Line, Outline, Part, Place, Published, Shape, Text};

/// How many cells a part may reach beyond the grid. It also bounds a stroke's width and a text's size.
pub const REACH: f32 = 16.0;
/// The size of a given's digit.
pub const DIGIT_SIZE: f32 = 0.75;
const LONGEST_TEXT: usize = 200;
/// How many of the things that Ninefold cannot follow are named.
const MOST_UNKNOWN: usize = 8;

/// Its places and points count from the first cell of the setter's grid.
pub struct Canvas {
    pub grid: Area,
    parts: Vec<(Layer, Part)>,
    points: usize,
    pub unknown: Vec<String>,
}

/// A black text around its middle.
pub fn text(text: &str, at: Point, size: f32) -> Text {
    let (anchor, colour) = (Anchor::Middle, Rgba::BLACK);
    Text { text: text.into(), at, anchor, size, angle: 0.0, colour, halo: None }
}

/// The text in the corner of a cage's first square.
pub fn label(label: &str, place: Place, colour: Rgba) -> Text {
    let at = place.centre() + Point::new(-0.465, -0.35);
    Text { anchor: Anchor::Start, colour, ..text(label, at, 0.2) }
}

/// What the drawing counts towards `MOST_POINTS`.
pub fn points_in(published: &Published) -> usize {
    published.drawing.parts.iter().map(|(_, part)| points_of(part)).sum()
}

fn points_of(part: &Part) -> usize {
    let dashes = |stroke: Option<Stroke<Rgba>>, length: f32| {
        stroke.and_then(|it| it.dashes).map_or(0, |[dash, gap]| (length / (dash + gap)) as usize)
    };
    match part {
        Part::Line(line) => line.points.len() + dashes(Some(line.stroke), line.length()),
        Part::Shape(Shape { size, rim, .. }) => 4 + dashes(*rim, 2.0 * (size.x + size.y)),
        Part::Text(text) => text.text.chars().count(),
        Part::Cage(cage) => cage.places.len() + cage.label.chars().count(),
    }
}

impl Canvas {
    pub fn new(rows: usize, columns: usize) -> Result<Self, LinkFault> {
        if ![rows, columns].iter().all(|count| (1..=LARGEST_GRID).contains(count)) {
            return Err(LinkFault::GridSize);
        }
        let grid = Area { first: Place(0, 0), last: Place(rows as i8 - 1, columns as i8 - 1) };
        Ok(Self { grid, parts: Vec::new(), points: 0, unknown: Vec::new() })
    }

    pub fn rows(&self) -> usize {
        self.grid.last.0 as usize + 1
    }

    pub fn columns(&self) -> usize {
        self.grid.last.1 as usize + 1
    }

    pub fn has(&self, place: Place) -> bool {
        self.grid.contains(place)
    }

    pub fn is_blank(&self) -> bool {
        self.parts.is_empty() && self.unknown.is_empty()
    }

    /// Names something that Ninefold cannot follow.
    pub fn note_unknown(&mut self, what: &str) {
        let what = plain_line(what);
        match self.unknown.len() {
            _ if self.unknown.contains(&what) => {}
            ..MOST_UNKNOWN => self.unknown.push(what),
            MOST_UNKNOWN => self.unknown.push("more".into()),
            _ => {}
        }
    }

    /// Counts points towards the limit, and tells whether there is room for them.
    pub fn spend(&mut self, points: usize) -> bool {
        self.points = self.points.saturating_add(points);
        self.has_room()
    }

    /// Whether it is still within the limits.
    pub fn has_room(&self) -> bool {
        self.points <= MOST_POINTS && self.parts.len() <= MOST_PARTS
    }

    pub fn line(&mut self, layer: Layer, mut line: Line) {
        let stroke = visible(line.stroke);
        line.stroke = stroke.unwrap_or(Stroke::round(CLEAR, 0.0));
        line.fill = line.fill.filter(|&fill| is_visible(fill));
        line.head = line.head.filter(|&head| head > 0.0).map(|head| head.min(REACH));
        if line.points.len() > 1 && (stroke.is_some() || line.fill.is_some()) {
            let is_near = line.points.iter().all(|&point| self.is_near(point));
            self.add(layer, Part::Line(line), is_near);
        }
    }

    pub fn shape(&mut self, layer: Layer, mut shape: Shape) {
        shape.fill = shape.fill.filter(|&fill| is_visible(fill));
        shape.rim = shape.rim.and_then(visible);
        shape.angle %= 360.0;
        let Shape { centre, size, fill, rim, .. } = shape;
        if size.x > 0.0 && size.y > 0.0 && (fill.is_some() || rim.is_some()) {
            let is_near = self.is_near(centre - size * 0.5) && self.is_near(centre + size * 0.5);
            self.add(layer, Part::Shape(shape), is_near);
        }
    }

    pub fn text(&mut self, layer: Layer, mut text: Text) {
        text.text = plain_line(&text.text);
        text.halo = text.halo.filter(|&halo| is_visible(halo));
        text.angle %= 360.0;
        if !text.text.is_empty() && text.size > 0.0 && is_visible(text.colour) {
            let is_near = self.is_near(text.at) && text.size <= REACH;
            self.add(layer, Part::Text(text), is_near);
        }
    }

    pub fn cage(&mut self, mut cage: Cage) {
        cage.places.sort_unstable();
        cage.places.dedup();
        cage.label = plain_line(if is_visible(cage.label_colour) { &cage.label } else { "" });
        let Some(&first) = cage.places.first() else { return };
        if is_visible(cage.colour) {
            let is_near = cage.places.iter().all(|place| self.is_near(place.centre()));
            self.add(Layer::Cages, Part::Cage(cage), is_near);
        } else {
            self.text(Layer::Cages, label(&cage.label, first, cage.label_colour));
        }
    }

    /// Fills whole squares.
    pub fn shade(&mut self, places: &[Place], colour: Rgba) {
        for place in places {
            let (centre, size, outline) =
                (place.centre(), Point::new(1.0, 1.0), Outline::Rectangle);
            let square = Shape { centre, size, outline, angle: 0.0, fill: Some(colour), rim: None };
            self.shape(Layer::Underlay, square);
        }
    }

    /// The parts as seen from the place `origin`.
    pub fn take_parts(&mut self, origin: Place) -> Result<Vec<(Layer, Part)>, LinkFault> {
        if !self.has_room() {
            return Err(LinkFault::TooManyParts);
        }
        let offset = Point::new(origin.1.into(), origin.0.into());
        let shift = |point: &mut Point| *point = *point - offset;
        for (_, part) in &mut self.parts {
            match part {
                Part::Line(line) => line.points.iter_mut().for_each(shift),
                Part::Shape(Shape { centre: at, .. }) | Part::Text(Text { at, .. }) => shift(at),
                Part::Cage(cage) => cage.places = seen_from(origin, &cage.places),
            }
        }
        Ok(std::mem::take(&mut self.parts))
    }

    fn add(&mut self, layer: Layer, part: Part, is_near: bool) {
        if !is_near || !part.bounds().into_iter().all(|corner| self.is_near(corner)) {
            self.note_unknown("a drawing far from the board");
        } else if self.spend(points_of(&part)) {
            self.parts.push((layer, part));
        }
    }

    fn is_near(&self, point: Point) -> bool {
        let end = self.grid.corners()[1];
        (-REACH..=end.x + REACH).contains(&point.x) && (-REACH..=end.y + REACH).contains(&point.y)
    }
}

pub fn seen_from(origin: Place, places: &[Place]) -> Vec<Place> {
    places.iter().map(|place| place.moved(-origin.0, -origin.1)).collect()
}

fn plain_line(text: &str) -> String {
    let start: String = text.chars().take(LONGEST_TEXT).collect();
    Title::new(&start).map(|line| line.to_string()).unwrap_or_default()
}

fn visible(mut stroke: Stroke<Rgba>) -> Option<Stroke<Rgba>> {
    // Finer dashes look like a whole line.
    let are_distinct = |&[dash, gap]: &[f32; 2]| dash >= 0.0 && gap >= 0.01;
    stroke.dashes = stroke.dashes.filter(are_distinct).map(|it| it.map(|it| it.min(REACH)));
    let is_drawn = stroke.width > 0.0 && is_visible(stroke.colour);
    is_drawn.then_some(Stroke { width: stroke.width.min(REACH), ..stroke })
}
