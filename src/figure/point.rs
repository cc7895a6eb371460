//! A place or a direction. `y` grows downwards.

use std::ops::{Add, Mul, Sub};

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(from = "[f32; 2]", into = "[f32; 2]")]
pub struct Point {
    pub x: f32,
    pub y: f32,
}

impl Point {
    pub const fn new(x: f32, y: f32) -> Self {
        Self { x, y }
    }

    /// The top left and the bottom right corner of a box with this much room around the points.
    pub fn bounds(points: impl IntoIterator<Item = Self>, room: f32) -> [Self; 2] {
        let far = Self::new(f32::MAX, f32::MAX);
        points.into_iter().fold([far, far * -1.0], |[low, high], Self { x, y }| {
            [
                Self::new(low.x.min(x - room), low.y.min(y - room)),
                Self::new(high.x.max(x + room), high.y.max(y + room)),
            ]
        })
    }

    /// `None` if there are no points.
    pub fn mean(points: &[Self]) -> Option<Self> {
        let sum = points.iter().copied().reduce(Add::add)?;
        Some(sum * (points.len() as f32).recip())
    }

    pub fn dot(self, other: Self) -> f32 {
        self.x * other.x + self.y * other.y
    }

    /// The area that the two span. It is positive if `other` lies clockwise from this direction.
    pub fn cross(self, other: Self) -> f32 {
        self.x * other.y - self.y * other.x
    }

    pub fn length(self) -> f32 {
        self.x.hypot(self.y)
    }

    /// The same direction with a length of 1, if it has one.
    pub fn unit(self) -> Self {
        self * self.length().max(f32::EPSILON).recip()
    }

    /// Turned clockwise around the origin.
    pub fn rotated(self, degrees: f32) -> Self {
        let (sin, cos) = degrees.to_radians().sin_cos();
        self * cos - self.turned() * sin
    }

    /// Turned left by a right angle.
    pub fn turned(self) -> Self {
        Self::new(self.y, -self.x)
    }
}

impl From<[f32; 2]> for Point {
    fn from([x, y]: [f32; 2]) -> Self {
        Self { x, y }
    }
}

impl From<Point> for [f32; 2] {
    fn from(Point { x, y }: Point) -> Self {
        [x, y]
    }
}

impl Add for Point {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f32> for Point {
    type Output = Self;

    fn mul(self, factor: f32) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}
