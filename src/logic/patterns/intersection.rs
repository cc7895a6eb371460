//! Pointing and claiming: a digit's places in one house all lie in a second house.
//!
//! It is pointing when the first house is a box, a region or a window, and claiming when it is
//! a line.
//!
//! The 5 of the first box is in row 1.
//!
//! ```text
//! pointing: - lacks 5, * loses 5
//! r1  x x - | * * * | * * *
//! r2  - - - | . . . | . . .
//! r3  - - - | . . . | . . .
//! ```
//!
//! The 5 of row 1 is in the first box.
//!
//! ```text
//! claiming: - lacks 5, * loses 5
//! r1  x x - | - - - | - - -
//! r2  * * * | . . . | . . .
//! r3  * * * | . . . | . . .
//! ```

use super::masks::cells_at;
use super::{digit_in, has_room, house_name, marked, was_place};
use crate::board::{Candidate, CellSet, Digit, HouseId, is_several};
use crate::logic::base::Property::OneDigit;
use crate::logic::base::words::cells;
use crate::logic::base::{
    Definition, Findings, Flow, Level, Picture, Position, Role, Step, StepReason, Technique,
};

pub const POINTING: Definition =
    Definition::new("pointing", "Pointing", Level::Hard, find).with(&[OneDigit]).effort(12);
pub const CLAIMING: Definition =
    Definition::new("claiming", "Claiming", Level::Hard, find).with(&[OneDigit]).effort(12);

fn find(position: &Position, technique: Technique, found: &mut Findings) -> Flow {
    let (rules, digits) = (position.rules(), found.changed_digits(position));
    let (overlaps, from_block) = (rules.overlaps(), technique == Technique::Pointing);
    for source in rules.houses().iter().filter(|house| house.kind.is_block() == from_block) {
        for digit in digits {
            let places = position.places_by_house(digit);
            let inside = places[source.id.index()];
            if !is_several(inside) {
                continue;
            }
            for &target in rules.houses_of(source.cells[inside.trailing_zeros() as usize]) {
                let is_confined = inside & !overlaps.shared(source.id, target) == 0;
                let outside = places[target.index()] & !overlaps.shared(target, source.id);
                // Lines of two grids overlap only within a box. Claiming that box and then pointing
                // from it does the same, and is easier to follow.
                let is_same_line =
                    || source.kind.is_line() && rules.house(target).kind == source.kind;
                if is_confined & (outside != 0) && !is_same_line() {
                    let lost = digit_in(digit, cells_at(rules.house(target), outside).collect());
                    let places = cells_at(source, inside).collect();
                    let reason = Intersection { digit, source: source.id, target, places };
                    found.add(Step::eliminating(rules, technique, lost, reason))?;
                }
            }
        }
    }
    Flow::Continue(())
}

#[derive(Debug)]
struct Intersection {
    digit: Digit,
    source: HouseId,
    target: HouseId,
    places: CellSet,
}

impl StepReason for Intersection {
    fn nudge(&self, step: &Step) -> String {
        format!("Look at where {} can go in {}.", self.digit, house_name(step, self.source))
    }

    fn text(&self, step: &Step) -> String {
        format!(
            "{} {}. Whichever it is, that is the {digit} of {} too. So {}.",
            has_room(step, self.source, self.digit.with_article()),
            cells(step.rules(), self.places, "or"),
            house_name(step, self.target),
            step.conclusion(),
            digit = self.digit,
        )
    }

    fn picture(&self, _: &Step) -> Picture {
        Picture {
            houses: vec![self.source, self.target],
            cells: self.places,
            marks: marked(Role::Main, digit_in(self.digit, self.places)),
            legend: vec![(Role::Main, "its only places")],
            ..Picture::default()
        }
    }

    fn relies_on(&self, step: &Step, eliminated: Candidate) -> bool {
        was_place(step, eliminated, self.digit, &[self.source])
            && !step.rules().house(self.target).set.contains(eliminated.cell)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::logic::patterns::tests::assert_finds;
    use crate::logic::testing::position;

    #[test]
    fn a_box_points_along_a_row() {
        let position = position(
            ".7.5..24..4.17........247.53....26747..4.5.....47....9.31.584.74....783.867.4....",
            "",
        );
        assert_finds(&position, Technique::Pointing, "r6c1=5 r6c2=5", "that is the 5 of row 6 too");
    }

    #[test]
    fn a_column_claims_a_digit_of_a_box() {
        let position = position(
            "32.5..1.8...2..4..6.....3.2.6...8...83795264115.4...8..96..4.2...1.2..3.2.3.9..1.",
            "",
        );
        assert_finds(
            &position,
            Technique::Claiming,
            "r8c6=6 r9c6=6",
            "Column 4 has room for a 6 only in r8c4 or r9c4",
        );
    }
}
