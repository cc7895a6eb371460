//! The centres, edges and corners of squares.

use super::{Area, Place};
use crate::figure::Point;

/// At most one row down and one column across.
pub type Step = (i8, i8);

/// A row and a column in half cells, from the board's top left corner. Even ones are grid lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Spot(pub i16, pub i16);

impl Spot {
    pub fn of(Place(row, column): Place) -> Self {
        Self(2 * i16::from(row) + 1, 2 * i16::from(column) + 1)
    }

    pub(super) fn nearest(point: Point) -> Self {
        Self((2.0 * point.y).round() as i16, (2.0 * point.x).round() as i16)
    }

    pub(super) fn point(self) -> Point {
        Point::new(self.1.into(), self.0.into()) * 0.5
    }

    /// The square of a centre, the two beside an edge, or the four around a corner.
    pub fn places(self) -> impl Iterator<Item = Place> {
        let quarter = Point::new(0.25, 0.25);
        Area { first: Place::at(self.point() - quarter), last: Place::at(self.point() + quarter) }
            .places()
    }

    /// The square of a centre. For an edge or a corner it is the one below and to the right.
    pub fn place(self) -> Place {
        Place::at(self.point())
    }

    pub fn is_centre(self) -> bool {
        self.0 % 2 != 0 && self.1 % 2 != 0
    }

    pub fn is_corner(self) -> bool {
        self.0 % 2 == 0 && self.1 % 2 == 0
    }

    pub fn is_edge(self) -> bool {
        !self.is_centre() && !self.is_corner()
    }
}

/// The nearest of the eight directions.
pub(super) fn step_of(direction: Point) -> Step {
    let Point { x, y } = direction.unit();
    let along = |part: f32| i8::from(part > 0.38) - i8::from(part < -0.38);
    (along(y), along(x))
}
