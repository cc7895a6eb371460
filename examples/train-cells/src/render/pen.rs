//! The strokes of a pen: digits in many hands, scribbles and rings. All are about 1 high.

use tiny_skia::{Path, PathBuilder, PathSegment};

use super::canvas::Point;
use crate::random::Random;

/// Ways to write each digit from 1 to 9. A point is two figures, across and down, from 0 to 9. A
/// comma makes a corner, and a slash lifts the pen.
const DIGITS: [&[&str]; 9] = [
    &["50 45 49", "60 55 39", "23 42 60,55 59", "14 42 60,65 59", "22 41 50,55 59/29 59 89"],
    &[
        "12 30 60 72 55 19,48 89",
        "22 40 71 64 38 19 17 37 69 89",
        "11 40 70,45 19,58 88",
        "23 21 50 72 56 29,59 98",
    ],
    &[
        "21 40 71 63 34,65 77 59 18",
        "10 40 70,34,64 77 59 18",
        "11 50 62 44,75 87 59 29",
        "20 60 72 44 34,54 76 68 39 17",
    ],
    &[
        "30 23 15,45 85/62 56 59",
        "60 33 06,46 96/60 65 69",
        "20 23 25 55 74/70 74 69",
        "59 54 60,33 16,46 86",
        "50 24 17 47 87/54 57 59",
    ],
    &[
        "80 50 30,22 24,53 76 68 39 18",
        "30 32 24,54 76 59 28/30 60 90",
        "80 40 22 34 66 68 39 18",
        "21 23 15,44 75 78 49 29/31 51 80",
    ],
    &["60 32 16 39 68 76 54 26", "70 41 24 27 49 77 65 45 38", "50 23 17 49 87 75 46 49"],
    &["10 40 80,54 39", "10 41 80,64 49/25 55 85", "12 10,40 70,65 59", "11 40 70 73 59/35 55 84"],
    &[
        "71 40 21 34 66 68 39 17 44 71",
        "44 22 40 61 63 44/44 26 28 59 77 65 44",
        "60 30 22 55 68 49 28 45 80",
    ],
    &[
        "71 40 12 24 54 71,75 69",
        "71 50 21 23 44 72,76 59 28",
        "70 30 13 34 71,55 39",
        "61 40 11 14 44 61 64 67 79",
    ],
];

pub fn digit(digit: usize, random: &mut Random) -> Path {
    let (mut path, wobble) = (PathBuilder::new(), random.between(0.03, 0.11));
    for stroke in random.pick(DIGITS[digit - 1]).split('/') {
        let mut points = Vec::new();
        for part in stroke.split(',') {
            points.extend(part.split(' ').map(|point| {
                let at = |axis: usize| f32::from(point.as_bytes()[axis] - b'0') / 9.0 - 0.5;
                [at(0) * 0.8 + random.near_zero(wobble), at(1) + random.near_zero(wobble)]
            }));
            add_curve(&mut path, &points);
            points.drain(..points.len() - 1);
        }
    }
    bent(&path.finish().expect("a digit has strokes"), random)
}

pub fn scribble(random: &mut Random) -> Path {
    let count = 5 + random.below(12);
    let point = |index: usize| {
        let side = if index.is_multiple_of(2) { 0.3 } else { -0.3 };
        [side + random.within(0.25), index as f32 / count as f32 - 0.5 + random.within(0.25)]
    };
    curve(&(0..count).map(point).collect::<Vec<_>>())
}

pub fn ring(random: &mut Random) -> Path {
    let start = random.within(3.0);
    let point = |index: usize| {
        let (angle, radius) = (start + index as f32 * 0.9, random.between(0.42, 0.58));
        [angle.cos() * radius, angle.sin() * radius]
    };
    curve(&(0..9).map(point).collect::<Vec<_>>())
}

pub fn curve(points: &[Point]) -> Path {
    let mut path = PathBuilder::new();
    add_curve(&mut path, points);
    path.finish().expect("a curve has two points")
}

/// Adds a Catmull-Rom spline through the points.
fn add_curve(path: &mut PathBuilder, points: &[Point]) {
    path.move_to(points[0][0], points[0][1]);
    for index in 1..points.len() {
        let [before, from, to, after] =
            [index.saturating_sub(2), index - 1, index, (index + 1).min(points.len() - 1)]
                .map(|it| points[it]);
        let [x1, y1] = [0, 1].map(|it| from[it] + (to[it] - before[it]) / 5.5);
        let [x2, y2] = [0, 1].map(|it| to[it] - (after[it] - from[it]) / 5.5);
        path.cubic_to(x1, y1, x2, y2, to[0], to[1]);
    }
}

/// The outline slanted, stretched and bent, as no hand writes a digit twice the same.
pub fn bent(outline: &Path, random: &mut Random) -> Path {
    let (width, slant, tilt) =
        (random.between(0.7, 1.25), random.near_zero(0.4) - 0.08, random.near_zero(0.25));
    let waves = [(); 2].map(|()| [random.within(0.07), random.within(5.0), random.within(3.0)]);
    let wave = |axis: usize, at: f32| waves[axis][0] * (waves[axis][1] * at + waves[axis][2]).sin();
    let bend = |tiny_skia::Point { x, y }| {
        (x * width + y * slant + wave(0, y), y + x * tilt + wave(1, x + y))
    };
    let mut path = PathBuilder::new();
    for segment in outline.segments() {
        match segment {
            PathSegment::MoveTo(to) => path.move_to(bend(to).0, bend(to).1),
            PathSegment::LineTo(to) => path.line_to(bend(to).0, bend(to).1),
            PathSegment::QuadTo(a, to) => {
                let [a, to] = [a, to].map(bend);
                path.quad_to(a.0, a.1, to.0, to.1);
            }
            PathSegment::CubicTo(a, b, to) => {
                let [a, b, to] = [a, b, to].map(bend);
                path.cubic_to(a.0, a.1, b.0, b.1, to.0, to.1);
            }
            PathSegment::Close => path.close(),
        }
    }
    path.finish().expect("it has the outline's segments")
}
