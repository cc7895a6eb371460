//! The links of an argument as curved arrows, and the labels of its nodes and groups.

use super::board::DrawingBuilder;
use super::notes::Places;
use super::{Arrow, DigitStyle, font};
use crate::board::{Candidate, Cell};
use crate::figure::{Point, Rgba, Segment, Stroke, Weight, polygon, rectangle};
use crate::logic::Strength;

const WIDTH: f32 = 0.04;
const HEAD: f32 = 0.16;
const LABEL_SIZE: f32 = 0.21;

impl DrawingBuilder<'_> {
    fn place_of(&self, places: &Places, candidate: Candidate) -> Point {
        let place = places.iter().find(|it| it.0 == candidate);
        place.map_or(self.scene.rules.centre(candidate.cell), |it| it.1.at)
    }

    /// A strong link is solid, and a weak one is dashed.
    pub fn links(&mut self, places: &Places) {
        for &Arrow { link, is_current } in &self.scene.arrows {
            if !self.cells.contains(link.from.cell) || !self.cells.contains(link.to.cell) {
                continue;
            }
            let [from, to] = [link.from, link.to].map(|it| self.place_of(places, it));
            let (along, length) = ((to - from).unit(), (to - from).length());
            // The bend keeps an arrow off the notes that lie in line with its ends.
            let is_short = length < 0.5;
            let bend =
                along.turned() * if is_short { 0.4 } else { (0.2 + 0.07 * length).min(0.55) };
            let (middle, side) = ((from + to) * 0.5 + bend, self.scene.rules.side() as f32);
            let is_on_board = [middle.x, middle.y].iter().all(|it| (0.0..side).contains(it));
            let bend = if is_on_board { bend } else { bend * -1.0 };
            let inward = if is_short { 0.0 } else { length / 3.0 };
            let [first, second] = [from + along * inward + bend, to - along * inward + bend];
            let heading = (to - second).unit();
            let (start, tip) = (from + (first - from).unit() * 0.16, to - heading * 0.16);
            let head = if is_short { 0.7 * HEAD } else { HEAD };
            let base = tip - heading * head;
            let colour = Rgba::from(self.inks.palette.accent).with_opacity(if is_current {
                0.9
            } else {
                0.45
            });
            let dashes = (link.strength == Strength::Weak).then_some([0.06, 0.1]);
            let curve = vec![Segment::Move(start), Segment::Curve(first, second, base)];
            self.stroke(curve, Stroke { dashes, ..Stroke::round(colour, WIDTH) });
            let side = heading.turned() * (0.45 * head);
            self.fill(polygon(&[tip, base + side, base - side]), colour);
        }
    }

    pub fn node_numbers(&mut self, places: &Places) {
        let mut taken = Vec::new();
        for cell in self.cells.iter().filter(|&cell| self.scene[cell].digit.is_none()) {
            let near = self.scene.rules.centre(cell) + Point::new(0.3, -0.3);
            if let Some(letter) = self.scene[cell].badge {
                self.label(letter.into(), cell, near, places, &mut taken);
            }
        }
        for node in &self.scene.nodes {
            if let Some(&first) = node.candidates.iter().find(|it| self.cells.contains(it.cell)) {
                let near = self.place_of(places, first);
                self.label(format!("#{}", node.number), first.cell, near, places, &mut taken);
            }
        }
    }

    /// Writes into the free place of a cell that is nearest to `near`.
    fn label(
        &mut self,
        text: String,
        cell: Cell,
        near: Point,
        places: &Places,
        taken: &mut Vec<Point>,
    ) {
        let centre = self.scene.rules.centre(cell);
        let notes =
            places.iter().filter(|it| it.0.cell == cell && self.is_shown(it.0)).map(|it| it.1.at);
        let sum = self.has_label(cell).then_some(centre - Point::new(0.3, 0.3));
        let used: Vec<_> = notes.chain(sum).collect();
        let spots = (0..9)
            .map(|i| centre + Point::new((i % 3 - 1) as f32 * 0.28, (i / 3 - 1) as f32 * 0.3));
        let is_free = |&at: &Point| {
            let crowds =
                |other: &Point| (at.y - other.y).abs() < 0.2 && (at.x - other.x).abs() < 0.4;
            used.iter().all(|&other| (at - other).length() > 0.24) && !taken.iter().any(crowds)
        };
        let free = spots.filter(is_free);
        // A place that is as near to another marked candidate would seem to belong to that.
        let marked = places
            .iter()
            .filter(|it| it.0.cell == cell && self.scene[cell].mark(it.0.digit).is_some());
        let is_doubtful = |at: Point| {
            marked
                .clone()
                .any(|it| it.1.at != near && (it.1.at - at).length() < (near - at).length() + 0.05)
        };
        let nearest =
            free.min_by_key(|&at| (is_doubtful(at), ((at - near).length() * 100.0) as u32));
        let at = nearest.unwrap_or(centre - Point::new(0.0, 0.5));
        taken.push(at);
        let (size, style) = match text.len() {
            1 => (1.3 * LABEL_SIZE, DigitStyle::Accent),
            _ => (LABEL_SIZE, DigitStyle::Given),
        };
        // It stands on a patch of its own, since arrows pass here.
        let (background, width) = (self.background(cell), size * font::width(&text, Weight::Bold));
        self.fill(rectangle(at, Point::new(width, size)), background);
        let colour = self.inks.of_digit(style, background);
        self.text(text, at, size, Weight::Bold, colour);
    }
}
