//! Cages, dots, circles on corners, shapes in cells and shaded cells.

use super::{MarkFinder, MarkForm, shows};
use crate::figure::{Point, Rgba};
use crate::published::colour_name::colour_name;
use crate::published::{Area, Cage, Outline, Place, Shape};

impl MarkFinder<'_> {
    pub(super) fn cage(&mut self, cage: &Cage) {
        if !shows(cage.colour) && cage.label.is_empty() {
            return;
        }
        let cells = cage.places.iter().map(|place| place.cell(self.board));
        let Some(cells) = cells.collect::<Option<Vec<_>>>() else { return self.add_other() };
        let sum = match (cage.label.trim(), cage.places.iter().min()) {
            ("", Some(first)) => {
                self.texts.take_nearest_number(first.centre() - Point::new(0.3, 0.3), 0.3)
            }
            (label, _) => label.parse().ok(),
        };
        let form = if sum.is_some() { MarkForm::Cage } else { MarkForm::PlainCage };
        self.add(form, cage.colour, cells, Vec::from_iter(sum));
    }

    pub(super) fn shape(&mut self, shape: &Shape) {
        let Some(colour) = colour_of(shape) else { return };
        let Shape { centre, size, .. } = *shape;
        let (short, long) = (size.x.min(size.y), size.x.max(size.y));
        let is_round = shape.outline != Outline::Rectangle;
        let is_turned = (shape.angle.rem_euclid(90.0) - 45.0).abs() < 10.0;
        let covered = || {
            let is_upright = (shape.angle.rem_euclid(180.0) - 90.0).abs() > 45.0;
            let half = if is_upright { size } else { Point::new(size.y, size.x) } * 0.5;
            let is_covered = |place: &Place| {
                let offset = place.centre() - centre;
                offset.x.abs() < half.x && offset.y.abs() < half.y
            };
            let places = Area::of(self.board).places().filter(is_covered);
            places.filter_map(|place| place.cell(self.board)).collect::<Vec<_>>()
        };
        // Frames and backgrounds are no clues.
        if long < 0.08 || short > self.board.side() as f32 - 0.5 {
            return;
        }
        if !is_round && !is_turned && short > 0.92 && colour != Rgba::WHITE {
            let cells = covered().into_iter();
            return cells
                .for_each(|cell| self.add(MarkForm::Shade, colour, vec![cell], Vec::new()));
        }
        if long > 1.3 && (0.5..1.0).contains(&short) && !is_turned {
            return self.add(MarkForm::Pill, colour, covered(), Vec::new());
        }
        let Some(cells) = self.cells_around(centre).filter(|_| long < 1.1 && long < 1.4 * short)
        else {
            return self.cell_at(centre).into_iter().for_each(|_| self.add_other());
        };
        let (form, numbers) = match cells.len() {
            1 if is_round => (MarkForm::Circle, Vec::new()),
            1 => (if is_turned { MarkForm::Diamond } else { MarkForm::Square }, Vec::new()),
            // A ring around a letter leaves the letter as the clue.
            2 if self.texts.has_letter_at(centre) => return,
            2 => (MarkForm::Dot, Vec::from_iter(self.texts.take_nearest_number(centre, 0.2))),
            _ => (MarkForm::CornerCircle, self.texts.take_digits(centre, 0.42)),
        };
        self.add(form, colour, cells, numbers);
    }
}

/// `None` for a shape that cannot be seen.
fn colour_of(shape: &Shape) -> Option<Rgba> {
    let rim = shape.rim.filter(|rim| rim.width > 0.0 && shows(rim.colour));
    let hollow = rim.map(|rim| match colour_name(rim.colour) {
        "grey" | "black" => Rgba::WHITE,
        _ => rim.colour,
    });
    shape.fill.filter(|&fill| shows(fill)).or(hollow)
}
