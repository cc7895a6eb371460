//! The small digits of a drawing: notes, corner marks, and the candidates that a hint picks out.
//!
//! On a plain board each note has its fixed place. Beside sums, lines or corner marks the notes of a
//! cell stand together in its middle, as large as fits.

use super::board::DrawingBuilder;
use super::{CandidateMark, DigitStyle, Highlight, Tint};
use crate::board::{Candidate, Cell, Digit};
use crate::figure::{Point, Stroke, Weight, capsule, polyline, rectangle};
use crate::logic::Role;
use crate::sort;

const LARGEST_NOTE: f32 = 0.31;
const CORNER_SIZE: f32 = 0.27;

/// From one note to the next, and from one row of them to the next, in ems.
const ADVANCE: f32 = 0.64;
const LEADING: f32 = 0.92;

/// The places of corner marks, from the centre of the cell, in the order in which they are used.
const CORNERS: [(f32, f32); 8] = [
    (-1.0, -1.0),
    (1.0, -1.0),
    (-1.0, 1.0),
    (1.0, 1.0),
    (0.0, -1.0),
    (0.0, 1.0),
    (-0.5, 1.0),
    (0.5, 1.0),
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct NotePlace {
    pub at: Point,
    pub size: f32,
    /// How far the next note is.
    pub pitch: f32,
}

pub type Places = [(Candidate, NotePlace)];

impl DrawingBuilder<'_> {
    pub fn note_places(&self) -> Vec<(Candidate, NotePlace)> {
        let has_marks = !self.sheet.figures.is_empty() && self.sheet.rules.has_constraints()
            || self.scene.published.as_ref().is_some_and(|it| it.needs_white_paper);
        let places = |cell| match has_marks || !self.scene[cell].corners.is_empty() {
            true => self.listed_places(cell),
            false => self.fixed_places(cell),
        };
        self.cells
            .iter()
            .filter(|&cell| self.scene[cell].digit.is_none())
            .flat_map(places)
            .collect()
    }

    fn fixed_places(&self, cell: Cell) -> Vec<(Candidate, NotePlace)> {
        let rules = &self.scene.rules;
        let across = (rules.digit_count() - 1).isqrt() + 1;
        let (rows, pitch) = (rules.digit_count().div_ceil(across), 0.88 / across as f32);
        let place = |digit: Digit| {
            let offset = Point::new(
                centred(digit.index() % across, across),
                centred(digit.index() / across, rows),
            );
            let (at, size) =
                (rules.centre(cell) + offset * pitch, (1.03 * pitch).min(LARGEST_NOTE));
            (Candidate::new(cell, digit), NotePlace { at, size, pitch })
        };
        rules.digits().iter().map(place).collect()
    }

    fn listed_places(&self, cell: Cell) -> Vec<(Candidate, NotePlace)> {
        let (shown, sheet) = (&self.scene[cell], self.sheet);
        let digits: Vec<_> = shown.shown_notes().iter().collect();
        let (corners, has_label) = (shown.corners.len(), self.has_label(cell));
        let (width, reach) =
            if sheet.narrowed.contains(cell) { (0.62, 0.31) } else { (0.78, 0.38) };
        let top = if has_label || corners > 0 { -0.2 } else { -reach };
        let bottom = if corners + usize::from(has_label) > 2 { 0.2 } else { reach };
        // A marked candidate needs room for its ring.
        let advance = if shown.marks.is_empty() { ADVANCE } else { 0.9 };
        let size_in = |rows: usize| {
            let by_width = width / (digits.len().div_ceil(rows) as f32 * advance);
            by_width.min((bottom - top) / (rows as f32 * LEADING)).min(0.28)
        };
        let rows = (2..=4)
            .fold(1, |best, rows| if size_in(rows) > size_in(best) + 0.01 { rows } else { best });
        let (size, across) = (size_in(rows), digits.len().div_ceil(rows).max(1));
        let half = rows as f32 * size * LEADING / 2.0;
        let middle = 0.0_f32.max(top + half).min(bottom - half);
        let mut places = Vec::new();
        for (row, digits) in digits.chunks(across).enumerate() {
            for (index, &digit) in digits.iter().enumerate() {
                let offset = Point::new(
                    centred(index, digits.len()) * advance,
                    centred(row, rows) * LEADING,
                );
                let at = self.scene.rules.centre(cell) + Point::new(0.0, middle) + offset * size;
                places.push((
                    Candidate::new(cell, digit),
                    NotePlace { at, size, pitch: size * advance },
                ));
            }
        }
        places
    }

    pub fn is_shown(&self, note: Candidate) -> bool {
        self.scene[note.cell].shown_notes().contains(note.digit)
    }

    /// A line fades where it would run through a note.
    pub fn note_backings(&mut self, places: &Places) {
        for &(note, NotePlace { at, size, pitch }) in places {
            if self.sheet.crossed.contains(note.cell) && self.is_shown(note) {
                let patch = rectangle(at, Point::new(pitch.min(size), size * LEADING));
                self.fill(patch, self.background(note.cell).with_opacity(0.75));
            }
        }
    }

    pub fn small_digits(&mut self, places: &Places) {
        self.cells.iter().for_each(|cell| self.corner_marks(cell));
        for &(note, place) in places {
            if self.is_shown(note) {
                self.note(note, place);
            }
        }
    }

    fn corner_marks(&mut self, cell: Cell) {
        let (marks, background) = (self.scene[cell].shown_corners(), self.background(cell));
        let has_label = self.has_label(cell);
        let free = &CORNERS[usize::from(has_label)..];
        let mut used: Vec<_> =
            free.iter().take(marks.len()).map(|&(x, y)| Point::new(x, y)).collect();
        // More marks than there are places run along the foot of the cell, and end its top.
        let is_crowded = marks.len() > free.len();
        if is_crowded {
            let (above, across) = (marks.len() / 3, marks.len() - marks.len() / 3);
            let place = |i: usize| match i.checked_sub(above) {
                Some(i) => Point::new(centred(i, across) * 2.2 / (across - 1) as f32, 1.0),
                None => Point::new(1.1 - (above - 1 - i) as f32 * 2.2 / (across - 1) as f32, -1.0),
            };
            used = (0..marks.len()).map(place).collect();
        }
        let size = if is_crowded { 1.7 / marks.len() as f32 } else { CORNER_SIZE };
        sort::by_key(&mut used, |it| (it.y > 0.0, (it.x * 100.0) as i32));
        let reach = if self.sheet.figures.is_empty() { 0.32 } else { 0.28 };
        for (digit, place) in marks.iter().zip(used) {
            let is_lit = self.scene.lit_digit().or(self.scene.spotlight) == Some(digit);
            let colour = self
                .inks
                .of_digit(if is_lit { DigitStyle::Accent } else { DigitStyle::Entry }, background);
            self.text(
                self.scene.numeral(digit),
                self.scene.rules.centre(cell) + place * reach,
                size,
                Weight::Bold,
                colour,
            );
        }
    }

    fn note(
        &mut self,
        Candidate { cell, digit }: Candidate,
        NotePlace { at, size, pitch }: NotePlace,
    ) {
        let (scene, shown, inks) = (self.scene, &self.scene[cell], self.inks);
        let diameter = (1.08 * pitch).min(1.1 * size);
        let reach = Point::new(0.0, (size * LEADING - diameter).max(0.0) / 2.0);
        let chip = || capsule(at - reach, at + reach, diameter);
        let (mut background, mut style, mut weight) =
            (self.background(cell), DigitStyle::Note, Weight::Regular);
        let fill = match (shown.mark(digit), shown.note_colour(digit)) {
            // What is false is hollow, so that it differs from what is true without colour too.
            (Some(mark @ CandidateMark::Role(Role::False | Role::SupposedFalse)), _) => {
                self.fill(chip(), background);
                self.stroke(chip(), Stroke::round(inks.of_mark(mark), 0.03));
                return self.text(
                    scene.numeral(digit),
                    at,
                    0.92 * size,
                    Weight::Bold,
                    inks.of_mark(mark),
                );
            }
            (Some(mark), _) => Some(inks.of_mark(mark)),
            (_, Some(colour)) => Some(inks.of_tint(Tint::Colour(colour))),
            _ if scene.lit_digit() == Some(digit) => Some(inks.of_tint(Tint::Lit)),
            _ => None,
        };
        let is_picked = match scene.highlight {
            Some(Highlight::TwoNotes) => shown.notes.len() == 2,
            Some(Highlight::Digit(_)) => false,
            None => scene.spotlight == Some(digit),
        };
        if let Some(fill) = fill {
            self.fill(chip(), fill);
            (background, style, weight) = (fill, DigitStyle::Given, Weight::Bold);
        } else if is_picked {
            (style, weight) = (DigitStyle::Accent, Weight::Bold);
        } else if shown.given_candidates.contains(digit) {
            (style, weight) = (DigitStyle::Given, Weight::Bold);
        }
        if shown.mark(digit) == Some(CandidateMark::Strike) {
            let slant = Point::new(0.6, -0.6) * size;
            self.stroke(polyline(&[at - slant, at + slant]), Stroke::round(background, 0.05));
        }
        self.text(scene.numeral(digit), at, size, weight, inks.of_digit(style, background));
    }
}

/// The offset of one of `count` things in a row from their middle.
fn centred(index: usize, count: usize) -> f32 {
    index as f32 - (count - 1) as f32 / 2.0
}

#[cfg(test)]
mod tests {
    use crate::board::{Grid, Sheet};
    use crate::draw::{BoardDrawing, BoardLook, Inks, Scene};

    #[test]
    fn notes_stay_in_their_cell_and_clear_of_a_sum_and_of_each_other() {
        let rules = "+cage=45:r1c1-r1c2-r1c3-r2c1-r2c2-r2c3-r3c1-r3c2-r3c3+arrow:r1c1-r2c2";
        let grid: Grid = format!("{}{rules}", ".".repeat(81)).parse().unwrap();
        let look = BoardLook { inks: Inks::PRINT, grid: None, has_ruler_room: false };
        assert!(Sheet::of(grid.rules()).label_widths[0] > 0.0);
        for count in 1..=9 {
            let mut scene = Scene::new(&grid, &grid);
            scene.show_notes(|_| grid.rules().digits().iter().take(count).collect());
            let notes = BoardDrawing::of(&scene, look).notes;
            assert_eq!(notes.len(), 81 * count);
            for (index, (note, place)) in notes.iter().enumerate() {
                let offset = place.at - grid.rules().centre(note.cell);
                assert!(offset.x.abs().max(offset.y.abs()) + 0.37 * place.size < 0.42);
                assert!(note.cell.index() > 0 || offset.y - 0.37 * place.size > -0.21);
                assert!(
                    notes[..index]
                        .iter()
                        .all(|it| (it.1.at - place.at).length() > 0.6 * place.size)
                );
                assert!(place.size > 0.19, "{count} notes");
            }
        }
    }
}
