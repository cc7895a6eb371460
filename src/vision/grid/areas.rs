//! The closed, nearly square areas of a picture, any of which may be a cell.

use std::cmp::Reverse;

use image::GrayImage;

use super::pyramid::{Level, Pyramid};
use crate::figure::Point;
use crate::sort;
use crate::stop::{Stop, Stopped};

/// Areas are looked for at the levels whose longer side has no more pixels than this.
const LARGEST_LEVEL: u32 = 1300;

/// A pixel belongs to a line if it differs by so much from the mean within [`RADIUS`] pixels. The
/// low value closes faint lines, and the high one passes over noise.
const CONTRASTS: [i32; 2] = [2, 8];
const RADIUS: usize = 5;

/// The shortest side of an area, in the pixels of its level.
const SHORTEST: f32 = 9.0;

/// The most areas of one level and contrast whose neighbours are looked for.
const MOST_AREAS: usize = 1000;

/// Whether lines are darker than the paper, or lighter.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Polarity {
    DarkLines,
    LightLines,
}

impl Polarity {
    /// The factor that makes a line a dip in the grey.
    pub fn sign(self) -> f32 {
        if self == Self::DarkLines { 1.0 } else { -1.0 }
    }
}

#[derive(Clone, Copy)]
pub struct Area {
    pub centre: Point,
    /// Its two sides. `down` is a quarter turn clockwise from `across`.
    pub across: Point,
    pub down: Point,
    pub polarity: Polarity,
}

impl Area {
    pub fn side(&self) -> f32 {
        self.across.cross(self.down).sqrt()
    }

    pub fn has_side_like(&self, side: f32) -> bool {
        (0.7..1.4).contains(&(self.side() / side))
    }

    /// Whether a lattice grown from `other` would be much the same.
    pub fn is_near(&self, other: &Self) -> bool {
        self.polarity == other.polarity
            && self.has_side_like(other.side())
            && (self.centre - other.centre).length() < 2.5 * self.side()
    }

    /// The middle cell, if the area is large enough to be a box.
    pub fn middle_third(self) -> Option<Self> {
        let third =
            Self { across: self.across * (1.0 / 3.0), down: self.down * (1.0 / 3.0), ..self };
        Some(third).filter(|it| it.side() > 1.5 * SHORTEST)
    }

    /// The area with the distances to its neighbours as its sides, since those include the lines,
    /// and the number of those neighbours.
    fn among(mut self, all: &[Self]) -> (Self, usize) {
        let (mut count, own) = (0, self);
        for side in [&mut self.across, &mut self.down] {
            let ways = [1.0, -1.0].into_iter().filter_map(|sign| {
                let is_next = |it: &&Self| {
                    let miss = it.centre - own.centre - *side * (1.2 * sign);
                    miss.dot(miss) < 0.08 * side.dot(*side) && it.has_side_like(own.side())
                };
                all.iter().find(is_next).map(|next| (next.centre - own.centre) * sign)
            });
            let ways: Vec<_> = ways.collect();
            count += ways.len();
            *side = Point::mean(&ways).unwrap_or(*side * 1.05);
        }
        (self, count)
    }
}

/// Areas with many neighbours come first, and then the largest.
pub fn find(pyramid: &Pyramid, stop: &Stop) -> Result<Vec<Area>, Stopped> {
    let mut all = Vec::new();
    let is_small = |it: &&Level| it.pixels.width().max(it.pixels.height()) <= LARGEST_LEVEL;
    for level in pyramid.levels().iter().filter(is_small) {
        let excess = excess_over_mean(&level.pixels);
        for (polarity, contrast) in CONTRASTS
            .into_iter()
            .flat_map(|it| [(Polarity::DarkLines, it), (Polarity::LightLines, it)])
        {
            stop.check()?;
            let is_paper =
                excess.iter().map(|&it| it * polarity.sign() as i32 > -contrast).collect();
            let mut areas = closed_areas(is_paper, level, polarity);
            areas.truncate(MOST_AREAS);
            all.extend(areas.iter().map(|area| area.among(&areas)));
        }
    }
    sort::by_key(&mut all, |&(area, neighbours)| Reverse((neighbours.min(3), area.side() as u32)));
    Ok(all.into_iter().map(|it| it.0).collect())
}

/// For each pixel, by how much it is lighter than the mean around it.
fn excess_over_mean(pixels: &GrayImage) -> Vec<i32> {
    let (width, height) = (pixels.width() as usize, pixels.height() as usize);
    // Each entry is the sum of all pixels above it and to its left.
    let mut sums = vec![0; (width + 1) * (height + 1)];
    for (y, row) in pixels.chunks(width).enumerate() {
        let mut sum = 0;
        for (x, &pixel) in row.iter().enumerate() {
            sum += i32::from(pixel);
            sums[(y + 1) * (width + 1) + x + 1] = sums[y * (width + 1) + x + 1] + sum;
        }
    }
    let span = |place: usize, side| (place.saturating_sub(RADIUS), (place + RADIUS + 1).min(side));
    let mut excess = Vec::with_capacity(width * height);
    for (y, row) in pixels.chunks(width).enumerate() {
        let (top, bottom) = span(y, height);
        let strip = |x| sums[bottom * (width + 1) + x] - sums[top * (width + 1) + x];
        excess.extend(row.iter().enumerate().map(|(x, &pixel)| {
            let (left, right) = span(x, width);
            i32::from(pixel)
                - (strip(right) - strip(left)) / ((right - left) * (bottom - top)) as i32
        }));
    }
    excess
}

/// Fills each connected area of paper, one run of a row at a time.
fn closed_areas(mut is_paper: Vec<bool>, level: &Level, polarity: Polarity) -> Vec<Area> {
    let width = level.pixels.width() as usize;
    let (mut areas, mut ends, mut waiting) = (Vec::new(), Vec::new(), Vec::new());
    for first in 0..is_paper.len() {
        if !is_paper[first] {
            continue;
        }
        let mut pixels = 0;
        ends.clear();
        waiting.push(first);
        while let Some(index) = waiting.pop() {
            if !is_paper[index] {
                continue;
            }
            let (row, y) = (index - index % width, (index / width) as f32);
            let start = (row..index).rfind(|&it| !is_paper[it]).map_or(row, |it| it + 1);
            let end = (index..row + width).find(|&it| !is_paper[it]).unwrap_or(row + width);
            is_paper[start..end].fill(false);
            pixels += end - start;
            ends.extend([start, end].map(|it| Point::new((it - row) as f32, y + 0.5)));
            let beside =
                [start.checked_sub(width), Some(start + width).filter(|&it| it < is_paper.len())];
            for from in beside.into_iter().flatten() {
                let begins_run = |&it: &usize| is_paper[it] && (it == from || !is_paper[it - 1]);
                waiting.extend((from..from + end - start).filter(begins_run));
            }
        }
        areas.extend(square_around(&ends, pixels as f32).map(|[centre, across, down]| {
            let [centre, across, down] = [centre, across, down].map(|it| it * level.scale);
            Area { centre, across, down, polarity }
        }));
    }
    areas
}

/// The centre and the sides of an outline, if it is about square and its `pixels` fill most of it.
fn square_around(outline: &[Point], pixels: f32) -> Option<[Point; 3]> {
    if pixels < SHORTEST * SHORTEST / 2.0 {
        return None;
    }
    let furthest = |measure: &dyn Fn(Point) -> f32| {
        outline.iter().copied().max_by(|&one, &other| measure(one).total_cmp(&measure(other)))
    };
    let middle = Point::mean(outline)?;
    let first = furthest(&|it| (it - middle).dot(it - middle))?;
    let third = furthest(&|it| (it - first).dot(it - first))?;
    let second = furthest(&|it| (it - first).cross(third - first))?;
    let fourth = furthest(&|it| (third - first).cross(it - first))?;
    let (across, down) =
        ((second - first + third - fourth) * 0.5, (fourth - first + third - second) * 0.5);
    let (width, height, span) = (across.length(), down.length(), across.cross(down));
    let is_square = width.min(height) >= SHORTEST.max(0.5 * width.max(height))
        && span > 0.75 * width * height
        && (first + third - second - fourth).length() < 0.25 * width.min(height)
        && (0.5..1.35).contains(&(pixels / span));
    // A board is most often upright, so the side that points most to the right goes across.
    let turns = [
        (across, down),
        (down, across * -1.0),
        (across * -1.0, down * -1.0),
        (down * -1.0, across),
    ];
    let (across, down) = turns.into_iter().max_by(|one, other| one.0.x.total_cmp(&other.0.x))?;
    is_square.then(|| [(first + second + third + fourth) * 0.25, across, down])
}
