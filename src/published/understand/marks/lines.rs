//! Lines and arrows through cells, diagonals, and signs that are drawn as lines.

use super::{Mark, MarkFinder, MarkForm, shows};
use crate::board::{Cell, Slope};
use crate::figure::{Point, Rgba};
use crate::published::understand::paths::LONGEST;
use crate::published::{Line, Place};

impl MarkFinder<'_> {
    pub(super) fn line(&mut self, line: &Line) {
        let (colour, points) = (line.stroke.colour, &line.points[..]);
        let [first, .., last] = *points else { return };
        if !shows(colour) || line.stroke.width <= 0.0 {
            return line.fill.into_iter().filter(|&it| shows(it)).for_each(|_| self.add_other());
        }
        let [low, high] = Point::bounds(points.iter().copied(), 0.0);
        let (middle, extent) = ((low + high) * 0.5, (high - low).length());
        if let Some(slope) = self.diagonal(points) {
            self.add(
                MarkForm::Diagonal,
                colour,
                slope.cells(self.board.side()).collect(),
                Vec::new(),
            );
        } else if extent < 1.5 && self.cell_at(middle).is_none() {
            // The strokes of a head that is drawn by itself have more points.
            if line.head.is_some() || points.len() == 2 {
                self.margin_arrow(first, last);
            }
        } else if let Some(cells) = self.sign(line, middle)
            && extent < 0.7
            && Place::at(low) != Place::at(high)
        {
            self.add(MarkForm::Sign, Rgba::BLACK, cells, Vec::new());
        } else if let [corner, next, _, _, _] = *points
            && (first - last).length() < 0.05
            && (0.5..1.3).contains(&extent)
            && let Some(cells) = self.cells_around(middle).filter(|cells| cells.len() == 1)
        {
            let is_upright = (corner.x - next.x).abs().min((corner.y - next.y).abs()) < 0.05;
            let form = if is_upright { MarkForm::Square } else { MarkForm::Diamond };
            self.add(form, line.fill.unwrap_or(colour), cells, Vec::new());
        } else {
            match self.cells_through(points) {
                Some(cells) if cells.len() > 1 => {
                    let form = if line.head.is_some() { MarkForm::Arrow } else { MarkForm::Line };
                    let is_thin = form == MarkForm::Line && line.stroke.width < 0.1;
                    self.add_to_group(form, colour, is_thin, Mark { cells, numbers: Vec::new() });
                }
                // A small stroke within a cell is mostly a part of another mark, such as a head.
                Some(cells) if cells.len() == 1 && extent < 0.7 && line.head.is_none() => {}
                // Walls are the board's business.
                _ if points.windows(2).all(|step| is_on_grid(step[0], step[1])) => {}
                _ => self.add_other(),
            }
        }
    }

    /// The cells of a chevron or of a small arrow on an edge.
    fn sign(&self, line: &Line, middle: Point) -> Option<Vec<Cell>> {
        match (&line.points[..], line.head) {
            (&[one, tip, other], None) => self.pointed_at(middle, tip - (one + other) * 0.5),
            (&[tail, tip], Some(_)) => self.pointed_at(middle, tip - tail),
            _ => None,
        }
    }

    fn diagonal(&self, points: &[Point]) -> Option<Slope> {
        let side = self.board.side() as f32;
        let [low, high] = Point::bounds(points.iter().copied(), 0.0);
        let is_long = low.x.abs() < 0.2 && (high.x - side).abs() < 0.2;
        let lies_on = |y: &dyn Fn(f32) -> f32| points.iter().all(|it| (it.y - y(it.x)).abs() < 0.1);
        let falling = lies_on(&|x| x).then_some(Slope::Falling);
        falling.or(lies_on(&|x| side - x).then_some(Slope::Rising)).filter(|_| is_long)
    }

    /// A straight run lists only its ends. Points on a border belong to neither cell.
    fn cells_through(&self, points: &[Point]) -> Option<Vec<Cell>> {
        let mut places: Vec<Place> = Vec::new();
        for point in points.iter().filter(|it| !is_whole(it.x) && !is_whole(it.y)) {
            let next = Place::at(*point);
            next.cell(self.board).filter(|_| places.len() < LONGEST)?;
            let mut place = *places.last().unwrap_or(&next);
            let (down, across) = (next.0 - place.0, next.1 - place.1);
            let is_straight = down == 0 || across == 0 || down.abs() == across.abs();
            while is_straight && place != next {
                place = place.moved(down.signum(), across.signum());
                places.push(place);
            }
            if places.last() != Some(&next) {
                places.push(next);
            }
        }
        places.into_iter().map(|place| place.cell(self.board)).collect()
    }

    fn margin_arrow(&mut self, tail: Point, tip: Point) {
        let Point { x, y } = (tip - tail).unit();
        if x.abs().min(y.abs()) < 0.4 {
            return;
        }
        let (down, across) = (y.signum() as i8, x.signum() as i8);
        // This is where the arrow's way crosses the middle of the row that its tail is in.
        let row_middle = tail.y.floor() + 0.5;
        let start = Point::new(tail.x + (row_middle - tail.y) * (x * y).signum(), row_middle);
        let cells = self.cells_along(Place::at(start).moved(-down, -across), down, across);
        match self.texts.take_nearest_number(tail - Point::new(x, y) * 0.25, 0.8) {
            Some(sum) => self.add(MarkForm::MarginArrow, Rgba::BLACK, cells, vec![sum]),
            None => self.add_other(),
        }
    }
}

fn is_whole(coordinate: f32) -> bool {
    (coordinate - coordinate.round()).abs() < 0.03
}

fn is_on_grid(from: Point, to: Point) -> bool {
    let is_along = |from: f32, to: f32| is_whole(from) && (from - to).abs() < 0.06;
    is_along(from.x, to.x) || is_along(from.y, to.y)
}
