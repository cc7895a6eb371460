//! Squares of a setter's grid, which may reach beyond the board to hold clues.

use serde::{Deserialize, Serialize};

use crate::board::{Cell, Rules};
use crate::figure::Point;

/// A row and a column, where the board's first cell is 0, 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Place(pub i8, pub i8);

impl Place {
    pub fn of(cell: Cell, rules: &Rules) -> Self {
        Self(rules.row(cell) as i8, rules.column(cell) as i8)
    }

    pub fn at(point: Point) -> Self {
        Self(point.y.floor() as i8, point.x.floor() as i8)
    }

    pub fn cell(self, rules: &Rules) -> Option<Cell> {
        rules.cell(self.0.try_into().ok()?, self.1.try_into().ok()?)
    }

    pub fn centre(self) -> Point {
        Point::new(f32::from(self.1) + 0.5, f32::from(self.0) + 0.5)
    }

    pub fn moved(self, down: i8, across: i8) -> Self {
        Self(self.0.saturating_add(down), self.1.saturating_add(across))
    }
}

/// A rectangle of places.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Area {
    pub first: Place,
    pub last: Place,
}

impl Area {
    pub fn of(rules: &Rules) -> Self {
        let last = rules.side() as i8 - 1;
        Self { first: Place(0, 0), last: Place(last, last) }
    }

    /// The places up to `reach` rows and columns from `centre`.
    pub fn around(centre: Place, reach: i8) -> Self {
        Self { first: centre.moved(-reach, -reach), last: centre.moved(reach, reach) }
    }

    pub fn contains(self, Place(row, column): Place) -> bool {
        let Self { first, last } = self;
        (first.0..=last.0).contains(&row) && (first.1..=last.1).contains(&column)
    }

    pub fn places(self) -> impl Iterator<Item = Place> {
        let Self { first, last } = self;
        (first.0..=last.0)
            .flat_map(move |row| (first.1..=last.1).map(move |column| Place(row, column)))
    }

    /// Its top left and its bottom right corner.
    pub fn corners(self) -> [Point; 2] {
        [self.first.centre() - Point::new(0.5, 0.5), self.last.centre() + Point::new(0.5, 0.5)]
    }
}
