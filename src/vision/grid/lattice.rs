//! The crossings of lines that can be reached from one cell.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::areas::{Area, Polarity};
use super::lines::{Line, Profile, REACH};
use super::pyramid::Pyramid;
use crate::figure::Point;
use crate::sort;

/// A row and a column, counted from the first cell.
pub type Place = (i32, i32);

/// Enough for a 25×25. Squared paper ends here.
const MOST_CROSSINGS: usize = 700;
const FURTHEST: i32 = 25;

/// The clarity of both lines at a crossing.
const CLEAR_LINE: f32 = 0.5;

/// A crossing that lies further than this many cells from where all others put it is not believed.
const MOST_STRAY: f32 = 0.13;

pub struct Lattice<'a> {
    pyramid: &'a Pyramid,
    polarity: Polarity,
    pub crossings: BTreeMap<Place, Point>,
}

/// A crossing, and the steps to the next ones.
#[derive(Clone, Copy)]
pub struct Frame {
    pub at: Point,
    pub across: Point,
    pub down: Point,
}

impl<'a> Lattice<'a> {
    /// Returns `None` if the corners of `area` are no crossings.
    pub fn grow(pyramid: &'a Pyramid, area: Area) -> Option<Self> {
        let Area { centre, across, down, polarity } = area;
        let mut lattice = Self { pyramid, polarity, crossings: BTreeMap::new() };
        for (row, column) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
            let at = centre + down * (row as f32 - 0.5) + across * (column as f32 - 0.5);
            lattice
                .crossings
                .insert((row, column), lattice.crossing_near(Frame { at, across, down })?);
        }
        // For each place that failed, how many crossings it had around it then.
        let mut failed = BTreeMap::new();
        while lattice.crossings.len() < MOST_CROSSINGS {
            let mut next = BTreeMap::<Place, usize>::new();
            for place in lattice.crossings.keys().flat_map(|&it| around(it, 1)) {
                *next.entry(place).or_default() += 1;
            }
            let is_new = |(place, known): &(Place, usize)| {
                place.0.abs().max(place.1.abs()) <= FURTHEST
                    && !lattice.crossings.contains_key(place)
                    && *known > failed.get(place).copied().unwrap_or(1)
            };
            let mut next: Vec<_> = next.into_iter().filter(is_new).collect();
            if next.is_empty() {
                break;
            }
            sort::by_key(&mut next, |it| Reverse(it.1));
            for (place, known) in next {
                match lattice.crossing_at(place) {
                    Some(point) => _ = lattice.crossings.insert(place, point),
                    None => _ = failed.insert(place, known),
                }
            }
        }
        lattice.drop_strays();
        Some(lattice)
    }

    /// The crossing at `place`, if a line leads there from one that is known.
    fn crossing_at(&self, place @ (row, column): Place) -> Option<Point> {
        let frame = self.expected(place)?;
        let point = self.crossing_near(frame)?;
        let leads_there = |(down, across): Place| {
            let beside = if down == 0 { frame.down } else { frame.across };
            let known = self.crossings.get(&(row + down, column + across));
            known.is_some_and(|&it| self.line_between(it, point, beside).clarity >= CLEAR_LINE)
        };
        [(0, 1), (1, 0), (0, -1), (-1, 0)].into_iter().any(leads_there).then_some(point)
    }

    /// Forgets all but `places`, and looks for each of those again, now that nothing around the
    /// board misleads the search.
    pub fn keep(&mut self, places: &[Place]) {
        self.crossings.retain(|place, _| places.contains(place));
        self.drop_strays();
        for &place in places {
            if let Some(point) = self.crossing_at(place) {
                self.crossings.insert(place, point);
            }
        }
        self.drop_strays();
    }

    /// Drops the worst stray, again and again, since each makes its neighbours seem to stray too.
    fn drop_strays(&mut self) {
        let stray = |lattice: &Self, place: Place| {
            let (frame, point) = (lattice.expected(place)?, lattice.crossings.get(&place)?);
            Some((*point - frame.at).length() / frame.across.cross(frame.down).abs().sqrt())
        };
        let mut strays: Vec<_> =
            self.crossings.keys().filter_map(|&it| Some((it, stray(self, it)?))).collect();
        strays.sort_by(|one, other| other.1.total_cmp(&one.1));
        for (place, _) in strays.into_iter().take_while(|it| it.1 > MOST_STRAY) {
            if stray(self, place).is_some_and(|it| it > MOST_STRAY) {
                self.crossings.remove(&place);
            }
        }
    }

    /// The crossing at `place`, or else where the others put it.
    pub fn frame(&self, place: Place) -> Option<Frame> {
        let expected = self.expected(place)?;
        Some(Frame { at: self.crossings.get(&place).copied().unwrap_or(expected.at), ..expected })
    }

    /// Halfway between the crossing at `place` and where the others put it, since both are a little off.
    pub fn smoothed(&self, place: Place) -> Option<Point> {
        Some((self.frame(place)?.at + self.expected(place)?.at) * 0.5)
    }

    /// Where the other crossings put the one at `place`: the least-squares plane through them, in
    /// which the nearest count most.
    fn expected(&self, place: Place) -> Option<Frame> {
        let known = around(place, 3).filter_map(|other| {
            let way = Point::new((other.1 - place.1) as f32, (other.0 - place.0) as f32);
            Some((way, *self.crossings.get(&other)?, way.dot(way).powi(-2)))
        });
        let known: Vec<_> = known.collect();
        let total: f32 = known.iter().map(|it| it.2).sum();
        let mean = |of: &dyn Fn(Point, Point) -> Point| {
            known.iter().fold(Point::default(), |sum, it| sum + of(it.0, it.1) * (it.2 / total))
        };
        let (way, point) = (mean(&|way, _| way), mean(&|_, point| point));
        let [by_x, by_y] = [
            mean(&|it, _| (it - way) * (it.x - way.x)),
            mean(&|it, _| (it - way) * (it.y - way.y)),
        ];
        let [with_x, with_y] = [
            mean(&|it, at| (at - point) * (it.x - way.x)),
            mean(&|it, at| (at - point) * (it.y - way.y)),
        ];
        let determinant = Some(by_x.cross(by_y)).filter(|&it| it > 1e-3)?;
        let across = (with_x * by_y.y - with_y * by_x.y) * (1.0 / determinant);
        let down = (with_y * by_x.x - with_x * by_y.x) * (1.0 / determinant);
        Some(Frame { at: point - across * way.x - down * way.y, across, down })
    }

    fn crossing_near(&self, Frame { at, across, down }: Frame) -> Option<Point> {
        let offset = |along: Point, beside: Point| {
            let arm = |way: Point| {
                Profile::of(self.pyramid, self.polarity, at + way * 0.1, way * 0.7, beside)
            };
            let line = arm(along).joined(arm(along * -1.0)).line(REACH);
            (line.clarity >= CLEAR_LINE).then(|| beside * line.offset)
        };
        Some(at + offset(across, down)? + offset(down, across)?)
    }

    /// The line between two neighbouring crossings. `beside` is one cell across it.
    pub fn line_between(&self, from: Point, to: Point, beside: Point) -> Line {
        Profile::of(
            self.pyramid,
            self.polarity,
            from + (to - from) * 0.1,
            (to - from) * 0.8,
            beside,
        )
        .line(3)
    }
}

/// The other places within `steps` rows and columns.
fn around((row, column): Place, steps: i32) -> impl Iterator<Item = Place> {
    let square = (-steps..=steps)
        .flat_map(move |down| (-steps..=steps).map(move |it| (row + down, column + it)));
    square.filter(move |&it| it != (row, column))
}
