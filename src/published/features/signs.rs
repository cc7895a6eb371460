//! Shapes, texts and small arrows, and the spots that they stand on.

use super::{FeatureFinder, Form, NamedColour, Spot, shows};
use crate::figure::{Anchor, Point, Rgba, Stroke};
use crate::published::{Line, Outline, Part, Place, Shape, Step, Text};

/// What is this near to an edge or a corner stands on it.
const NEAR_SPOT: f32 = 0.13;
/// What is this far from the centre of its cell stands at a side or in a corner.
const OFF_CENTRE: f32 = 0.17;
/// A longer text, or one that is more squares away from the board, is no clue of a row or column.
const LONGEST_CLUE: usize = 6;
const DEEPEST_MARGIN: i8 = 5;

/// Clockwise, so that a turned sign can be found.
const CHEVRONS: [char; 4] = ['>', '∨', '<', '∧'];
const ARROWS: [char; 8] = ['→', '↘', '↓', '↙', '←', '↖', '↑', '↗'];

/// What stands together on one spot. It has a shape, a text or an arrow at least.
#[derive(Clone, Debug, PartialEq)]
pub struct Sign {
    pub spot: Spot,
    /// The side or the corner of its cell that it stands in.
    pub offset: Step,
    pub shape: Option<SignShape>,
    pub text: String,
    pub arrows: Vec<Step>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SignShape {
    pub kind: ShapeKind,
    /// Otherwise it is white, and the feature's colour is that of its rim.
    pub is_filled: bool,
    /// Whether it is too small to hold a digit.
    pub is_small: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ShapeKind {
    Circle,
    Square,
    Diamond,
    Bar,
    Other,
}

impl Sign {
    fn blank(spot: Spot, offset: Step) -> Self {
        Self { spot, offset, shape: None, text: String::new(), arrows: Vec::new() }
    }
}

impl FeatureFinder<'_> {
    pub(super) fn shape(&mut self, shape: &Shape) {
        let &Shape { centre, size, outline, angle, .. } = shape;
        let fill = shape.fill.filter(|&fill| shows(fill));
        let rim = shape.rim.filter(|rim| shows(rim.colour));
        let Some(colour) = fill.or(rim.map(|rim| rim.colour)) else { return };
        let (short, long) = (size.x.min(size.y), size.x.max(size.y));
        let is_square = outline == Outline::Rectangle;
        let corners = [(-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5), (-0.5, -0.5)]
            .map(|(x, y)| centre + Point::new(x * size.x, y * size.y).rotated(angle));
        let along = if size.x > size.y { Point::new(1.0, 0.0) } else { Point::new(0.0, 1.0) };
        let ends =
            |length: f32| [-0.5, 0.5].map(|it| centre + along.rotated(angle) * (it * length));
        let is_near =
            |it: &Point, by: f32| (it.x - it.x.round()).abs().max((it.y - it.y.round()).abs()) < by;
        let covers_squares = is_square
            && short > 0.6
            && corners.iter().all(|it| is_near(it, if long > 1.5 { 0.2 } else { 0.06 }));
        let pill = ends(long - short);
        let is_pill = !is_square
            && (0.45..1.05).contains(&short)
            && long > 1.3
            && pill.iter().all(|&end| (end - Place::at(end).centre()).length() < 0.25);
        let as_line = |points: &[Point], stroke, fill| Line {
            points: points.into(),
            stroke,
            head: None,
            fill,
        };
        if covers_squares && (fill.is_some() || long > 1.5) {
            self.line(&as_line(&corners, rim.unwrap_or(Stroke::sharp(colour, 0.0)), fill));
        } else if is_pill {
            let count = (long - short).ceil() * 2.0;
            let at =
                |index: i16| Place::at(pill[0] + (pill[1] - pill[0]) * (f32::from(index) / count));
            let mut places: Vec<_> = (0..=count as i16).map(at).collect();
            places.dedup();
            let is_straight = places.iter().all(|it| it.0 == places[0].0)
                || places.iter().all(|it| it.1 == places[0].1);
            if is_straight && places.iter().all(|&it| self.is_on_board(it)) {
                // The next cell is kept, since the pill is seen to go on into it.
                let is_seen = |&it: &Place| {
                    places.iter().any(|&near| {
                        self.is_clear(near) && near.0.abs_diff(it.0) + near.1.abs_diff(it.1) < 2
                    })
                };
                let seen = places.iter().copied().filter(is_seen).collect();
                self.add(Form::Pill(seen), colour);
            } else {
                self.other(places, colour);
            }
        } else if long > 0.9 && short < 0.3 && self.visible.fog.is_empty() {
            self.line(&as_line(&ends(long), Stroke::sharp(colour, short), None));
        } else if long < 1.2 {
            let kind = match outline {
                _ if long > 2.2 * short => ShapeKind::Bar,
                Outline::Rectangle if (angle.rem_euclid(90.0) - 45.0).abs() < 15.0 => {
                    ShapeKind::Diamond
                }
                Outline::Rectangle => ShapeKind::Square,
                Outline::Rounded | Outline::Ellipse => ShapeKind::Circle,
            };
            // Setters dot the borders of boxes in grey.
            let least = if NamedColour::of(colour).name == "grey" { 0.125 } else { 0.095 };
            if long + rim.map_or(0.0, |rim| rim.width) >= least {
                self.small_shape(centre, size, kind, fill, rim.map(|rim| rim.colour));
            }
        } else if short < f32::from(self.board.last.0) + 0.9 {
            // A larger shape is a frame or a background.
            self.other_within(Part::Shape(shape.clone()).bounds(), colour);
        }
    }

    pub(super) fn small_shape(
        &mut self,
        centre: Point,
        size: Point,
        kind: ShapeKind,
        fill: Option<Rgba>,
        rim: Option<Rgba>,
    ) {
        let (Some(colour), (spot, offset)) = (fill.or(rim), self.position(centre)) else { return };
        if kind == ShapeKind::Other {
            return self.other_within([centre - size * 0.5, centre + size * 0.5], colour);
        }
        let is_small = size.x.max(size.y) < 0.45 || offset != (0, 0) || kind == ShapeKind::Bar;
        let shape = Some(SignShape { kind, is_filled: fill.is_some(), is_small });
        if self.has_place_for(spot) {
            self.add(Form::Sign(Sign { shape, ..Sign::blank(spot, offset) }), colour);
        }
    }

    pub(super) fn pointer(&mut self, place: Place, step: Step, colour: Rgba) {
        if let Some(sign) = self.sign_at(Spot::of(place), (0, 0), colour)
            && !sign.arrows.contains(&step)
        {
            sign.arrows.push(step);
        }
    }

    pub(super) fn text(&mut self, text: &Text) {
        let (words, [low, high]) = (upright(text), Part::Text(text.clone()).bounds());
        let centre = (low + high) * 0.5;
        let nearest = Spot::nearest(centre);
        // The digits in a circle on a corner stand around its middle.
        let corner = Spot::nearest(Point::new(centre.x.round(), centre.y.round()));
        let (spot, offset) = match text.anchor {
            _ if (centre - corner.point()).length() < 0.3
                && self.shape_at(corner).is_some_and(|it| !it.is_small) =>
            {
                (corner, (0, 0))
            }
            _ if self.shape_at(nearest).is_some()
                && !nearest.is_centre()
                && (centre - nearest.point()).length() < 0.17 =>
            {
                (nearest, (0, 0))
            }
            Anchor::Start => self.within_square(text.at + Point::new(0.05, 0.0)),
            _ => self.position(centre),
        };
        let is_on_colour = || {
            let fills =
                |form: &Form| matches!(form, Form::Fill(places) if places.contains(&spot.place()));
            self.shape_at(spot).is_some_and(|it| it.is_filled)
                || self.features.iter().any(|it| fills(&it.form))
        };
        if words.is_empty() || text.size < 0.08 || !shows(text.colour) && !is_on_colour() {
            return;
        }
        let is_outside = !spot.places().any(|it| self.is_on_board(it));
        if is_outside && (words.chars().count() > LONGEST_CLUE || !self.has_place_for(spot)) {
            if self.is_clear(spot.place()) {
                self.add(Form::Caption(words), text.colour);
            }
            return;
        }
        let cage_label = self.features.iter_mut().find_map(|it| match &mut it.form {
            Form::Cage { places, label } if places.first() == Some(&spot.place()) => {
                Some(label).filter(|it| it.is_empty())
            }
            _ => None,
        });
        match cage_label {
            Some(label) if offset == (-1, -1) && !self.visible.fog.contains(&spot.place()) => {
                *label = words
            }
            _ => self.write(spot, offset, &words, text.colour),
        }
    }

    pub(super) fn write(&mut self, spot: Spot, offset: Step, words: &str, colour: Rgba) {
        // Setters write a text twice to give it a rim.
        if let Some(Sign { text, .. }) = self.sign_at(spot, offset, colour)
            && (text != words || spot.is_corner())
        {
            text.extend((!text.is_empty()).then_some(' '));
            text.push_str(words);
        }
    }

    /// The sign that a text or an arrow joins. A shape around a cell's digit stays on its own.
    fn sign_at(&mut self, spot: Spot, offset: Step, colour: Rgba) -> Option<&mut Sign> {
        let is_cell = spot.is_centre() && self.is_on_board(spot.place());
        let find = |finder: &Self| {
            finder.signs.get(&spot)?.iter().rev().copied().find(|&index| {
                let feature = &finder.features[index];
                matches!(&feature.form, Form::Sign(sign) if sign.offset == offset
                    && !(is_cell && sign.shape.is_some_and(|it| !it.is_small))
                    && !(is_cell && sign.shape.is_none() && feature.colour != NamedColour::of(colour)))
            })
        };
        if find(self).is_none() && self.has_place_for(spot) {
            self.add(Form::Sign(Sign::blank(spot, offset)), colour);
        }
        let index = find(self)?;
        match &mut self.features[index].form {
            Form::Sign(sign) => Some(sign),
            _ => None,
        }
    }

    fn shape_at(&self, spot: Spot) -> Option<SignShape> {
        self.signs.get(&spot)?.iter().rev().find_map(|&index| match &self.features[index].form {
            Form::Sign(sign) => sign.shape,
            _ => None,
        })
    }

    /// Whether a spot is in view, and on the board or in line with its rows, columns or diagonals.
    fn has_place_for(&self, spot: Spot) -> bool {
        let beyond =
            |line: i8| line.saturating_neg().max(line.saturating_sub(self.board.last.0)).max(0);
        let (rows, columns) = (beyond(spot.place().0), beyond(spot.place().1));
        let is_near = rows.min(columns) == 0 && rows.max(columns) <= DEEPEST_MARGIN
            || (rows, columns) == (1, 1);
        match spot.is_centre() {
            true => is_near && self.is_clear(spot.place()),
            false => spot.places().any(|it| self.is_clear_cell(it)),
        }
    }

    fn position(&self, point: Point) -> (Spot, Step) {
        let spot = Spot::nearest(point);
        let Point { x, y } = point - spot.point();
        // Two dots on one edge stand side by side.
        let is_near = |line: i16, by: f32| line % 2 != 0 || by.abs() < NEAR_SPOT;
        let is_on_grid = !spot.is_centre() && is_near(spot.0, y) && is_near(spot.1, x);
        match is_on_grid && spot.places().any(|it| self.is_on_board(it)) {
            true => (spot, (0, 0)),
            false => self.within_square(point),
        }
    }

    fn within_square(&self, point: Point) -> (Spot, Step) {
        let place = Place::at(point);
        let Point { x, y } = point - place.centre();
        let side = |by: f32| i8::from(by > OFF_CENTRE) - i8::from(by < -OFF_CENTRE);
        (Spot::of(place), if self.is_on_board(place) { (side(y), side(x)) } else { (0, 0) })
    }
}

/// A turned sign that points somewhere becomes the sign that points there.
fn upright(Text { text, angle, .. }: &Text) -> String {
    let text = match text.trim() {
        "^" => "∧",
        "V" | "v" if angle.abs() > 1.0 => "∨",
        text => text,
    };
    let turned = |signs: &[char]| {
        let index = signs.iter().position(|&sign| text.chars().eq([sign]))?;
        let turns = (angle.rem_euclid(360.0) / 360.0 * signs.len() as f32).round() as usize;
        Some(signs[(index + turns) % signs.len()].to_string())
    };
    let spaced = || Vec::from_iter(text.split_whitespace()).join(" ");
    turned(&CHEVRONS).or_else(|| turned(&ARROWS)).unwrap_or_else(spaced)
}
