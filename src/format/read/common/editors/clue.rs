//! A rule that a link states as data, and its drawing where no board of Ninefold's can hold it.

use super::canvas::{self, Canvas};
use super::members::parse_colour;
use crate::board::{Arrangement, Constraint, ConstraintKind, Rules};
use crate::figure::{Point, Rgba, Stroke};
use crate::published::{Cage, Layer, Line, Outline, Place, Shape, Text};

pub const GREY: Rgba = Rgba::opaque(0xb4b4b4);
const THIN: f32 = 0.03;

/// A constraint whose places may lie outside the board.
pub struct Clue {
    pub kind: ConstraintKind,
    pub places: Vec<Place>,
    pub numbers: Vec<u16>,
    pub drawn_by: DrawnBy,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum DrawnBy {
    /// The link has a drawing of its own for the clue, or hides it.
    Link,
    /// The link leaves the drawing to the program, and suggests this colour.
    Program(Rgba),
}

impl Clue {
    pub fn new(
        kind: ConstraintKind,
        places: impl Into<Vec<Place>>,
        numbers: impl IntoIterator<Item = u16>,
        drawn_by: DrawnBy,
    ) -> Self {
        Self { kind, places: places.into(), numbers: numbers.into_iter().collect(), drawn_by }
    }

    /// Draws it as editors usually do, unless the link sees to that.
    pub fn draw(&self, canvas: &mut Canvas) {
        use ConstraintKind::*;
        let DrawnBy::Program(colour) = self.drawn_by else { return };
        let places = &self.places[..];
        let label = self.numbers.iter().map(u16::to_string).collect::<Vec<_>>().join(" ");
        let (first, last) = (&places[..places.len().min(1)], &places[places.len().max(1) - 1..]);
        let end = canvas.grid.corners()[1];
        let mut pen = Pen { canvas, colour };
        match self.kind {
            FallingDiagonal => pen.stroke(vec![Point::default(), end], THIN, None),
            RisingDiagonal => {
                pen.stroke(vec![[0.0, end.y].into(), [end.x, 0.0].into()], THIN, None)
            }
            Cage | SumCage => pen.cage(places, &label),
            Thermometer | SlowThermometer => {
                pen.line(places, 0.3);
                pen.fill(first, Outline::Rounded);
            }
            Arrow => {
                let circle = usize::from(self.numbers.first().copied().unwrap_or(1));
                let (circle, shaft) = places.split_at(circle.min(places.len()));
                let nearest = |cell: &&Place| {
                    shaft.first().map(|it| cell.0.abs_diff(it.0).max(cell.1.abs_diff(it.1)))
                };
                let path = circle.iter().min_by_key(nearest).into_iter().chain(shaft);
                pen.stroke(path.map(|place| place.centre()).collect(), 0.05, Some(0.3));
                pen.ring(circle);
            }
            Between | DoubleArrow | SplitPea | Lockout => {
                pen.line(places, 0.08);
                [first, last].iter().for_each(|end| pen.ring(end));
            }
            WhiteDot => pen.dot(places, Rgba::WHITE, if label == "1" { "" } else { &label }),
            BlackDot => pen.dot(places, Rgba::BLACK, if label == "2" { "" } else { &label }),
            X => pen.text(places, "X", 0.35),
            V => pen.text(places, "V", 0.35),
            CountingCircles => places.chunks(1).for_each(|place| pen.ring(place)),
            GreaterThan => {
                let sign = match *places {
                    [high, low] if high.0 == low.0 => ["<", ">"][usize::from(high < low)],
                    _ => ["^", "v"][usize::from(first < last)],
                };
                pen.text(places, sign, 0.35);
            }
            Odd => pen.fill(places, Outline::Rounded),
            Even => pen.fill(places, Outline::Rectangle),
            Candidates => pen.text(places, &label.replace(' ', ""), 0.25),
            kind => match kind.arrangement() {
                Arrangement::Everywhere => {}
                Arrangement::Single | Arrangement::Area | Arrangement::Halves => pen.shade(places),
                Arrangement::Path | Arrangement::Line => pen.line(places, 0.15),
                Arrangement::Corner => pen.corner(places, &label),
                Arrangement::Pair | Arrangement::OrderedPair => {
                    pen.dot(places, Rgba::WHITE, &label)
                }
                Arrangement::WholeLine | Arrangement::FromEdge | Arrangement::Slant => {
                    let step = match *places {
                        [one, next, ..] => (next.0 - one.0, next.1 - one.1),
                        // A diagonal of one cell cuts a corner.
                        _ => (
                            1,
                            if first.iter().all(|it| (it.0 == 0) == (it.1 == 0)) { -1 } else { 1 },
                        ),
                    };
                    first
                        .iter()
                        .for_each(|it| pen.outside(it.moved(-step.0, -step.1), step, &label));
                }
            },
        }
    }
}

/// The colour in which Ninefold draws a line.
pub fn usual_colour(constraint: &Constraint, rules: &Rules) -> Rgba {
    let line = (constraint.kind().presentation().drawn_line)(constraint, rules);
    line.and_then(|line| parse_colour(line.colour)).unwrap_or(GREY)
}

fn centre(places: &[Place]) -> Option<Point> {
    Point::mean(&Vec::from_iter(places.iter().map(|place| place.centre())))
}

/// Draws the usual marks of rules in one colour.
pub struct Pen<'a> {
    pub canvas: &'a mut Canvas,
    pub colour: Rgba,
}

impl Pen<'_> {
    pub fn line(&mut self, places: &[Place], width: f32) {
        self.stroke(places.iter().map(|place| place.centre()).collect(), width, None);
    }

    pub fn stroke(&mut self, points: Vec<Point>, width: f32, head: Option<f32>) {
        let stroke = Stroke::round(self.colour, width);
        self.canvas.line(Layer::Lines, Line { points, stroke, head, fill: None });
    }

    pub fn cage(&mut self, places: &[Place], label: &str) {
        let (places, label) = (places.into(), label.into());
        self.canvas.cage(Cage { places, label, colour: Rgba::BLACK, label_colour: Rgba::BLACK });
    }

    pub fn shade(&mut self, places: &[Place]) {
        self.canvas.shade(places, self.colour.with_opacity(0.3));
    }

    /// A large disc or square in each place.
    pub fn fill(&mut self, places: &[Place], outline: Outline) {
        for place in places {
            let (centre, size, fill) = (place.centre(), Point::new(0.8, 0.8), Some(self.colour));
            self.canvas.shape(
                Layer::Underlay,
                Shape { centre, size, outline, angle: 0.0, fill, rim: None },
            );
        }
    }

    pub fn dot(&mut self, places: &[Place], fill: Rgba, label: &str) {
        Pen { canvas: self.canvas, colour: Rgba::BLACK }.disc(places, [0.3; 2].into(), fill, label);
    }

    pub fn corner(&mut self, places: &[Place], label: &str) {
        Pen { canvas: self.canvas, colour: Rgba::BLACK }.disc(
            places,
            [0.7; 2].into(),
            Rgba::WHITE,
            label,
        );
    }

    /// A circle or a pill from the first place to the last.
    fn ring(&mut self, places: &[Place]) {
        let Some((first, last)) = places.first().zip(places.last()) else { return };
        let span = last.centre() - first.centre();
        self.disc(places, Point::new(span.x.abs() + 0.8, span.y.abs() + 0.8), Rgba::WHITE, "");
    }

    pub fn text(&mut self, places: &[Place], text: &str, size: f32) {
        if let Some(centre) = centre(places) {
            let text = Text { halo: Some(Rgba::WHITE), ..canvas::text(text, centre, size) };
            self.canvas.text(Layer::Overlay, text);
        }
    }

    /// A clue in the margin, with an arrow if it looks along a diagonal.
    pub fn outside(&mut self, place: Place, (down, across): (i8, i8), label: &str) {
        self.text(&[place], label, 0.5);
        if down != 0 && across != 0 {
            let along = |share| place.centre() + Point::new(across.into(), down.into()) * share;
            let points = vec![along(0.28), along(0.46)];
            Pen { canvas: self.canvas, colour: Rgba::BLACK }.stroke(points, THIN, Some(0.15));
        }
    }

    fn disc(&mut self, places: &[Place], size: Point, fill: Rgba, label: &str) {
        let Some(centre) = centre(places) else { return };
        let colour = if fill == Rgba::BLACK { Rgba::WHITE } else { Rgba::BLACK };
        let (outline, rim) = (Outline::Rounded, Some(Stroke::round(self.colour, THIN)));
        let disc = Shape { centre, size, outline, angle: 0.0, fill: Some(fill), rim };
        self.canvas.shape(Layer::Overlay, disc);
        self.canvas.text(Layer::Overlay, Text { colour, ..canvas::text(label, centre, 0.2) });
    }
}
