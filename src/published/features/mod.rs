//! A setter's drawing in terms of cells, edges and corners, for a board of text and for words. It
//! says what is drawn where, and never what that means. That is for `understand`, whose marks are
//! only those that can be a clue, found in the whole drawing whatever the fog hides.

mod lines;
mod signs;
mod words;

use std::collections::{BTreeMap, BTreeSet};
use std::mem::discriminant;

pub use signs::{ShapeKind, Sign, SignShape};

use super::colour_name::{colour_name, shows};
use super::{Area, Part, Place, Spot, VisibleDrawing};
use crate::board::Rules;
use crate::figure::{Point, Rgba};

/// A drawing with more features, or with lines that are longer in all, is left to the picture.
const MOST_FEATURES: usize = 1500;
const MOST_LENGTH: f32 = 5000.0;

/// Two colours of one name are told apart if they have this contrast.
const DISTINCT_CONTRAST: f32 = 1.4;

#[derive(Clone, Debug, PartialEq)]
pub struct Feature {
    pub form: Form,
    pub colour: NamedColour,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Form {
    /// It may reach one square into the fog.
    Cage {
        places: BTreeSet<Place>,
        label: String,
    },
    /// It runs through the centres of cells that touch, and may end in the fog.
    Line {
        path: Vec<Place>,
        style: LineStyle,
    },
    /// A line along edges.
    Wall(Vec<Spot>),
    /// Coloured cells.
    Fill(Vec<Place>),
    Pill(Vec<Place>),
    Sign(Sign),
    /// Words beside the board that belong to no row or column.
    Caption(String),
    /// What only a picture can show, and the places that it touches.
    Other(Vec<Place>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LineStyle {
    Thick,
    Thin,
    Dashed,
    Arrow,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NamedColour {
    on_paper: Rgba,
    pub name: &'static str,
    /// It is set where a feature of the same form has another colour of this name.
    pub lightness: Option<Lightness>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lightness {
    Light,
    Dark,
}

impl NamedColour {
    fn of(colour: Rgba) -> Self {
        let on_paper = Rgba::WHITE.mixed(colour.with_opacity(1.0), f32::from(colour.0[3]) / 255.0);
        Self { on_paper, name: colour_name(colour), lightness: None }
    }

    /// Whether it is black, grey or white.
    pub fn is_neutral(self) -> bool {
        matches!(self.name, "black" | "grey" | "white")
    }
}

impl VisibleDrawing {
    /// What its parts show on the board of `rules`. Masks and decoration are left out.
    pub fn features(&self, rules: &Rules) -> Vec<Feature> {
        let mut finder = FeatureFinder {
            visible: self,
            board: Area::of(rules),
            features: Vec::new(),
            signs: BTreeMap::new(),
            length: 0.0,
            dashes: 0,
        };
        let parts = || self.drawing.parts.iter().map(|it| &it.1);
        for part in parts() {
            match part {
                Part::Line(line) => finder.line(line),
                Part::Shape(shape) => finder.shape(shape),
                Part::Cage(cage) => {
                    let (places, label) = (cage.places.iter().copied().collect(), &cage.label);
                    let colour = if shows(cage.colour) { cage.colour } else { cage.label_colour };
                    finder.cage(places, label.clone(), colour);
                }
                Part::Text(_) => {}
            }
        }
        // A text joins the shape or the cage that it stands in.
        for part in parts() {
            if let Part::Text(text) = part {
                finder.text(text);
            }
        }
        let mut features = finder.features;
        tell_colours_apart(&mut features);
        features
    }
}

struct FeatureFinder<'a> {
    visible: &'a VisibleDrawing,
    board: Area,
    features: Vec<Feature>,
    /// For each spot, the indexes of the signs on it.
    signs: BTreeMap<Spot, Vec<usize>>,
    /// Of all lines so far.
    length: f32,
    dashes: usize,
}

impl FeatureFinder<'_> {
    fn is_on_board(&self, place: Place) -> bool {
        self.board.contains(place)
    }

    fn is_clear(&self, place: Place) -> bool {
        !self.visible.fog.contains(&place)
    }

    fn is_clear_cell(&self, place: Place) -> bool {
        self.is_on_board(place) && self.is_clear(place)
    }

    fn add(&mut self, form: Form, colour: Rgba) {
        let feature = match self.features.len() {
            ..MOST_FEATURES => Feature { form, colour: NamedColour::of(colour) },
            MOST_FEATURES => {
                Feature { form: Form::Other(Vec::new()), colour: NamedColour::of(colour) }
            }
            _ => return,
        };
        if !self.features.contains(&feature) {
            if let Form::Sign(sign) = &feature.form {
                self.signs.entry(sign.spot).or_default().push(self.features.len());
            }
            self.features.push(feature);
        }
    }

    /// What lies beyond the first ring of squares around the board is decoration.
    fn other(&mut self, places: impl IntoIterator<Item = Place>, colour: Rgba) {
        let places: BTreeSet<_> = places.into_iter().collect();
        let Area { first, last } = self.board;
        let ring = Area { first: first.moved(-1, -1), last: last.moved(1, 1) };
        let near: Vec<_> =
            ring.places().filter(|it| places.contains(it) && self.is_clear(*it)).collect();
        if !near.is_empty() {
            self.add(Form::Other(near), colour);
        }
    }

    fn other_within(&mut self, [low, high]: [Point; 2], colour: Rgba) {
        let end = f32::from(self.board.last.0) + 2.5;
        let near = |point: Point| {
            Place::at(Point::new(point.x.clamp(-2.0, end), point.y.clamp(-2.0, end)))
        };
        let slack = Point::new(0.05, 0.05);
        self.other(Area { first: near(low + slack), last: near(high - slack) }.places(), colour);
    }

    fn cage(&mut self, places: BTreeSet<Place>, label: String, colour: Rgba) {
        if !places.iter().all(|&it| self.is_on_board(it)) {
            self.other(places, colour);
        } else if places.iter().any(|&it| self.is_clear(it)) {
            self.add(Form::Cage { places, label }, colour);
        }
    }

    /// A colour under the whole board is its paper.
    fn fill(&mut self, covers: impl Fn(Point) -> bool, colour: Rgba) {
        let covered: Vec<_> = self.board.places().filter(|it| covers(it.centre())).collect();
        if covered.len() < self.board.places().count() {
            let clear: Vec<_> = covered.into_iter().filter(|&it| self.is_clear(it)).collect();
            if !clear.is_empty() {
                self.add(Form::Fill(clear), colour);
            }
        }
    }
}

fn tell_colours_apart(features: &mut [Feature]) {
    let group = |feature: &Feature| {
        let (style, shape) = match &feature.form {
            Form::Line { style, .. } => (Some(*style), None),
            Form::Sign(sign) => (None, sign.shape.map(|it| (it.kind, it.is_filled, it.is_small))),
            _ => (None, None),
        };
        (discriminant(&feature.form), style, shape, feature.colour.name)
    };
    let darkness = |feature: &Feature| feature.colour.on_paper.contrast(Rgba::WHITE);
    let mut ranges = Vec::new();
    for feature in features.iter() {
        let (key, value) = (group(feature), darkness(feature));
        match ranges.iter_mut().find(|(other, _, _)| *other == key) {
            Some((_, low, high)) => (*low, *high) = (value.min(*low), value.max(*high)),
            None => ranges.push((key, value, value)),
        }
    }
    ranges.retain(|&(key, low, high)| key.3 != "black" && high / low >= DISTINCT_CONTRAST);
    for feature in features {
        if let Some((_, low, high)) = ranges.iter().find(|it| it.0 == group(feature)) {
            let is_light = darkness(feature).powi(2) < low * high;
            feature.colour.lightness =
                Some(if is_light { Lightness::Light } else { Lightness::Dark });
        }
    }
}
