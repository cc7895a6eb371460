//! What a setter's line is: a path through cells, a wall, an outline, or a small sign.

use std::collections::BTreeSet;

use super::{FeatureFinder, Form, LineStyle, MOST_LENGTH, NamedColour, ShapeKind, Spot, shows};
use crate::figure::{Point, Rgba};
use crate::published::spot::step_of;
use crate::published::{Line, Place};

/// A line that comes this near to the centre of a cell passes through it.
const NEAR_CENTRE: f32 = 0.3;
/// How far a wall may lie from a grid line, and how far the outline of a cage.
const ON_GRID: f32 = 0.035;
const BESIDE_GRID: f32 = 0.2;
/// A few strokes this short are decoration. Many are the dashes of some figure.
const DASH: f32 = 0.22;
const MOST_DASHES: usize = 20;
const THIN: f32 = 0.07;
/// A grey or black line up to this width is a line of the grid.
const GRID_WIDTH: f32 = 0.035;

impl FeatureFinder<'_> {
    pub(super) fn line(&mut self, line: &Line) {
        let Line { points, stroke, .. } = line;
        let fill = line.fill.filter(|&fill| shows(fill));
        let rim = Some(stroke.colour).filter(|&colour| stroke.width > 0.0 && shows(colour));
        let (Some(colour), &[first, .., last]) = (fill.or(rim), &points[..]) else { return };
        let length = line.length();
        let [low, high] = Point::bounds(points.iter().copied(), 0.0);
        self.length += length;
        if self.length > MOST_LENGTH {
            return self.other_within([low, high], colour);
        }
        let (size, centre) = (high - low, (low + high) * 0.5);
        let is_closed = line.fill.is_some() || points.len() > 3 && (last - first).length() < 0.02;
        let is_small = size.x.max(size.y) < 0.97;
        let inset = inset_from_grid(points).filter(|_| line.head.is_none());
        match (fill, inset) {
            _ if self.is_frame(points, size) => {}
            _ if length < DASH && line.head.is_none() && !self.meets_fog(points) => {
                self.dashes += 1;
                if self.dashes > MOST_DASHES {
                    self.other([Place::at(centre)], colour);
                }
            }
            _ if length < 0.1 => {}
            _ if is_closed && is_small && (inset.is_none() || stroke.dashes.is_none()) => {
                self.small_shape(centre, size, polygon_kind(points, centre), fill, rim);
            }
            (Some(fill), Some(_)) => self.fill(|point| encloses(points, point), fill),
            (Some(fill), None) => self.other_within([low, high], fill),
            (None, _) if self.chevron(line, centre, size) => {}
            (None, Some(inset)) if inset > ON_GRID && (is_closed || self.meets_fog(points)) => {
                self.outline(points, is_closed, colour);
            }
            (None, Some(_)) => self.wall(line),
            (None, None) => self.path(line, length),
        }
    }

    /// Whether a line runs along a whole side of the board, and nowhere else.
    fn is_frame(&self, points: &[Point], size: Point) -> bool {
        let half = (f32::from(self.board.last.0) + 1.0) / 2.0;
        let beyond = |Point { x, y }| (x - half).abs().max((y - half).abs()) - half;
        size.x.max(size.y) > 2.0 * half - 0.1
            && samples(points).all(|it| (-0.05..0.45).contains(&beyond(it)))
    }

    fn meets_fog(&self, points: &[Point]) -> bool {
        [points[0], points[points.len() - 1]].iter().any(|&end| !self.is_clear(Place::at(end)))
    }

    /// A cage that is drawn as a line. Fog may cut that into pieces, which are joined again.
    fn outline(&mut self, points: &[Point], is_closed: bool, colour: Rgba) {
        if is_closed {
            let places = self.board.places().filter(|it| encloses(points, it.centre()));
            let places: BTreeSet<_> = places.collect();
            if places.len() < self.board.places().count() {
                self.cage(places, String::new(), colour);
            }
            return;
        }
        let passed: BTreeSet<_> = samples(points).map(Place::at).collect();
        let clear: Vec<_> = passed.iter().copied().filter(|&it| self.is_clear(it)).collect();
        for feature in self.features.iter_mut().filter(|it| it.colour == NamedColour::of(colour)) {
            if let Form::Cage { places, .. } = &mut feature.form
                && clear.iter().any(|it| places.contains(it))
            {
                return places.extend(passed);
            }
        }
        self.cage(passed, String::new(), colour);
    }

    /// Setters also draw the grid and its boxes again, above a mask. That is left out.
    fn wall(&mut self, line: &Line) {
        let is_neutral = NamedColour::of(line.stroke.colour).is_neutral();
        if is_neutral && line.stroke.width <= GRID_WIDTH && line.stroke.dashes.is_none() {
            return;
        }
        let regions = &self.visible.drawing.regions;
        let is_drawn_already = |edge: Spot| {
            let is_parted =
                |region: &Vec<Place>| edge.places().filter(|it| region.contains(it)).count() == 1;
            !edge.places().all(|it| self.is_on_board(it)) || regions.iter().any(is_parted)
        };
        let is_passed = |(point, spot): &(Point, Spot)| (*point - spot.point()).length() < 0.21;
        let edges = samples(&line.points).map(|it| (it, Spot::nearest(it))).filter(is_passed);
        let edges: BTreeSet<_> = edges.map(|it| it.1).filter(|it| it.is_edge()).collect();
        let is_new = |&edge: &Spot| {
            edge.places().any(|it| self.is_clear_cell(it))
                && !(is_neutral && is_drawn_already(edge))
        };
        let edges: Vec<_> = edges.into_iter().filter(is_new).collect();
        if !edges.is_empty() {
            self.add(Form::Wall(edges), line.stroke.colour);
        }
    }

    /// Two short strokes that meet are the sign for "less than" at an edge, and otherwise the head
    /// of an arrow. Returns whether the line is one.
    fn chevron(&mut self, line: &Line, centre: Point, size: Point) -> bool {
        let (&[one, tip, other], None) = (&line.points[..], line.head) else { return false };
        let is_even = ((tip - one).length() - (tip - other).length()).abs() < 0.03;
        if !is_even
            || size.x.max(size.y) > 0.6
            || self.meets_fog(&line.points) && line.stroke.dashes.is_some()
        {
            return false;
        }
        let (step, spot) = (step_of(tip - (one + other) * 0.5), Spot::nearest(centre));
        let sign = match step {
            (0, 1) if spot.is_edge() => ">",
            (0, -1) if spot.is_edge() => "<",
            (1, 0) if spot.is_edge() => "∨",
            (-1, 0) if spot.is_edge() => "∧",
            _ => {
                self.pointer(Place::at(centre), step, line.stroke.colour);
                return true;
            }
        };
        self.write(spot, (0, 0), sign, line.stroke.colour);
        true
    }

    fn path(&mut self, line: &Line, length: f32) {
        let Line { points, stroke, head, .. } = line;
        let count = points.len();
        // An end on a grid line belongs to the square that the line lies in.
        let inside = |end: Point, next: Point| Place::at(end + (next - end).unit() * 0.04);
        let (first, last) =
            (inside(points[0], points[1]), inside(points[count - 1], points[count - 2]));
        let is_central = |it: &Point| (*it - Place::at(*it).centre()).length() < NEAR_CENTRE;
        let passed = samples(points).filter(is_central).map(Place::at);
        let mut path: Vec<_> = [first].into_iter().chain(passed).chain([last]).collect();
        path.dedup();

        let is_short_arrow = head.is_some() && count == 2 && length < 1.5;
        if is_short_arrow && (path.len() == 1 || !self.is_on_board(first)) {
            let from = if self.is_on_board(last) { first } else { last };
            return self.pointer(from, step_of(points[1] - points[0]), stroke.colour);
        }
        let touches = |it: &[Place]| it[0].0.abs_diff(it[1].0).max(it[0].1.abs_diff(it[1].1)) == 1;
        let is_on_path = |&point: &Point| {
            path.windows(2).any(|it| distance(point, [it[0].centre(), it[1].centre()]) < 0.36)
        };
        let is_path = path.len() > 1
            && path.windows(2).all(touches)
            && points[1..count - 1].iter().all(is_on_path);
        if !is_path {
            if length > 0.7 || !self.meets_fog(points) {
                self.other(samples(points).map(Place::at), stroke.colour);
            }
            return;
        }
        let style = match head {
            Some(_) if self.is_clear(last) => LineStyle::Arrow,
            _ if stroke.dashes.is_some() => LineStyle::Dashed,
            _ if stroke.width < THIN => LineStyle::Thin,
            _ => LineStyle::Thick,
        };
        let runs = path.split(|&it| !self.is_on_board(it));
        let runs = runs.filter(|run| run.len() > 1 && run.iter().any(|&it| self.is_clear(it)));
        for run in Vec::from_iter(runs) {
            self.add(Form::Line { path: run.into(), style }, stroke.colour);
        }
        // Text has no strokes in the margin.
        let leaves = path.windows(2).filter(|it| it.iter().any(|&it| !self.is_on_board(it)));
        self.other(Vec::from_iter(leaves.flatten().copied()), stroke.colour);
    }
}

/// Points along a line, a tenth of a cell apart at most.
fn samples(points: &[Point]) -> impl Iterator<Item = Point> {
    points.windows(2).flat_map(|pair| {
        let (start, way) = (pair[0], pair[1] - pair[0]);
        let count = (10.0 * way.length()).ceil().max(1.0);
        (0..=count as usize).map(move |it| start + way * (it as f32 / count))
    })
}

/// How far from the grid lines a line runs, if it follows them. Its corners may be rounded.
fn inset_from_grid(points: &[Point]) -> Option<f32> {
    let off = |value: f32| (value - value.round()).abs();
    let mut inset = None;
    for pair in points.windows(2) {
        let way = pair[1] - pair[0];
        let from_grid = match (way.x.abs() < 0.02, way.y.abs() < 0.02) {
            _ if way.length() < 0.3 && off(pair[0].x).max(off(pair[0].y)) < 0.3 => continue,
            (true, true) => continue,
            (true, false) => off(pair[0].x),
            (false, true) => off(pair[0].y),
            (false, false) => return None,
        };
        inset = Some(from_grid.max(inset.unwrap_or(0.0)));
    }
    inset.filter(|&inset| inset <= BESIDE_GRID)
}

fn encloses(corners: &[Point], point: Point) -> bool {
    let sides = corners.iter().zip(corners.iter().cycle().skip(1));
    let crosses = |(a, b): &(&Point, &Point)| {
        (a.y > point.y) != (b.y > point.y)
            && point.x < a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x)
    };
    sides.filter(crosses).count() % 2 == 1
}

fn distance(point: Point, [start, end]: [Point; 2]) -> f32 {
    let (way, to) = (end - start, point - start);
    let share = way.dot(to) / way.length().powi(2);
    (to - way * share.clamp(0.0, 1.0)).length()
}

fn polygon_kind(points: &[Point], centre: Point) -> ShapeKind {
    let radius = (points[0] - centre).length();
    let is_regular =
        points.iter().all(|&it| ((it - centre).length() - radius).abs() < 0.08 * radius);
    let Point { x, y } = points[0] - centre;
    match points.len() {
        10.. if is_regular => ShapeKind::Circle,
        4 | 5 if is_regular && x.abs().min(y.abs()) < 0.02 => ShapeKind::Diamond,
        4 | 5 if is_regular => ShapeKind::Square,
        _ => ShapeKind::Other,
    }
}
