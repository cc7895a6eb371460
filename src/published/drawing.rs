//! A setter's drawing, in the few kinds of part that all editors have. Lengths are in cell widths,
//! from the top left corner of the board, and colours are as they look on white paper.

use serde::{Deserialize, Serialize};

use super::{Area, Place};
use crate::board::{Grid, Rules};
use crate::figure::{Anchor, Point, Rgba, Stroke};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SetterDrawing {
    /// The squares that have thin lines between them.
    pub grid: Area,
    /// The areas with thick walls. They need not be the houses of the board.
    pub regions: Vec<Vec<Place>>,
    /// An empty board with the rules that the link states and leaves to the program to draw.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub stated: Option<Grid>,
    /// Within a layer, the lowest comes first.
    pub parts: Vec<(Layer, Part)>,
}

/// Its numbers are all finite.
impl Eq for SetterDrawing {}

/// From the bottom.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Layer {
    Underlay,
    Lines,
    Cages,
    /// This lies above the lines of the grid, and below the digits.
    Overlay,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Part {
    Line(Line),
    Shape(Shape),
    Text(Text),
    Cage(Cage),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Line {
    /// A straight run may list only its ends. A loop repeats its first point.
    pub points: Vec<Point>,
    pub stroke: Stroke<Rgba>,
    /// The length of an arrow's head, which is at the last point.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub head: Option<f32>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub fill: Option<Rgba>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shape {
    pub centre: Point,
    pub size: Point,
    pub outline: Outline,
    /// Clockwise, in degrees.
    pub angle: f32,
    pub fill: Option<Rgba>,
    pub rim: Option<Stroke<Rgba>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Outline {
    Rectangle,
    /// A circle, or a pill if it is longer than wide.
    Rounded,
    Ellipse,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Text {
    /// One line, without control characters.
    pub text: String,
    /// It is half-way up the digits.
    pub at: Point,
    pub anchor: Anchor,
    /// The font's em.
    pub size: f32,
    /// Clockwise around `at`, in degrees.
    pub angle: f32,
    pub colour: Rgba,
    /// A rim around the letters, which keeps them readable on a line.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub halo: Option<Rgba>,
}

/// A dashed line within the border of some squares.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cage {
    /// There is at least one. The label stands in the first, in reading order.
    pub places: Vec<Place>,
    /// One line, without control characters. It may be empty.
    pub label: String,
    pub colour: Rgba,
    pub label_colour: Rgba,
}

/// No length or coordinate is greater, so that a drawing takes little time to cut and to paint.
const FURTHEST: f32 = 1000.0;

impl SetterDrawing {
    pub(super) fn fits(&self, rules: &Rules) -> bool {
        let is_near = |number: f32| number.abs() <= FURTHEST;
        let fits = |part: &Part| {
            let [low, high] = part.bounds();
            [low.x, low.y, high.x, high.y].into_iter().all(is_near)
        };
        self.stated
            .iter()
            .all(|it| (it.rules().side(), it.rules().size()) == (rules.side(), rules.size()))
            && self.parts.iter().all(|(_, part)| fits(part))
    }
}

impl Line {
    pub fn length(&self) -> f32 {
        self.points.windows(2).map(|step| (step[1] - step[0]).length()).sum()
    }
}

impl Part {
    /// The top left and the bottom right corner of what it covers. For a text they are an estimate.
    pub fn bounds(&self) -> [Point; 2] {
        let around = |centre: Point, Point { x, y }: Point, angle: f32| {
            [(x, y), (x, -y), (-x, y), (-x, -y)]
                .map(|(x, y)| centre + Point::new(x, y).rotated(angle) * 0.5)
        };
        let (points, reach): (Vec<Point>, f32) = match self {
            Self::Line(line) => (line.points.clone(), line.stroke.width / 2.0),
            Self::Shape(shape) => {
                let is_circle = shape.outline != Outline::Rectangle && shape.size.x == shape.size.y;
                let angle = if is_circle { 0.0 } else { shape.angle };
                (
                    around(shape.centre, shape.size, angle).into(),
                    shape.rim.map_or(0.0, |it| it.width / 2.0),
                )
            }
            Self::Text(Text { text, at, anchor, size, angle, .. }) => {
                let extent = Point::new(0.58 * text.trim().chars().count() as f32, 0.74) * *size;
                let ahead = if *anchor == Anchor::Start { extent.x / 2.0 } else { 0.0 };
                (around(*at + Point::new(ahead, 0.0).rotated(*angle), extent, *angle).into(), 0.0)
            }
            Self::Cage(cage) => (cage.places.iter().map(|place| place.centre()).collect(), 0.45),
        };
        Point::bounds(points, reach)
    }
}
