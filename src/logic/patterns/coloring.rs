//! Simple colouring: along a digit's strong links, every second cell holds the digit.

use super::links::{Link, links};
use super::{digit_in, marked, was_place};
use crate::board::{Candidate, Cell, CellSet, Digit, HouseId, Rules};
use crate::logic::search::{Findings, Flow};
use crate::logic::step::Reason;
use crate::logic::words::{cells, conclusion};
use crate::logic::{Picture, Position, Role, Step, Technique};

pub fn find(position: &Position, technique: Technique, found: &mut Findings) -> Flow {
    let rules = position.rules();
    let (mut unused, mut houses) = (Vec::new(), Vec::new());
    for digit in rules.digits() {
        unused.extend(links(position, digit));
        while let Some(seed) = unused.pop() {
            let sides = spread(seed, &mut unused, &mut houses);
            let seen = sides.map(|side| seen_from(rules, side));
            let mut offer = |victims: CellSet, clash| {
                let reason = Coloring { digit, sides, houses: houses.clone(), clash };
                found.add(Step::striking(rules, technique, digit_in(digit, victims), reason))
            };
            for (side, seen) in sides.into_iter().zip(seen) {
                let Some(cell) = (side & seen).first() else { continue };
                let twin = (side & rules.peer_set(cell)).first();
                offer(side, twin.map(|twin| [cell, twin]))?;
            }
            let trapped = (position.places(digit) - sides[0] - sides[1]) & seen[0] & seen[1];
            if !trapped.is_empty() {
                offer(trapped, None)?;
            }
        }
    }
    Flow::Continue(())
}

/// Colours all that is linked to `seed`, and takes those links out of `unused`. Leaves in
/// `houses` the ones that passed the colour on.
fn spread(seed: Link, unused: &mut Vec<Link>, houses: &mut Vec<HouseId>) -> [CellSet; 2] {
    let mut sides = seed.ends.map(CellSet::only);
    houses.clear();
    houses.push(seed.house.id);
    loop {
        let before = houses.len();
        unused.retain(|link| {
            let side_of = |end| sides.iter().position(|side| side.contains(end));
            let (side, fresh) = match link.ends.map(side_of) {
                [None, None] => return true,
                [Some(_), Some(_)] => return false,
                [Some(side), None] => (side, link.ends[1]),
                [None, Some(side)] => (side, link.ends[0]),
            };
            sides[1 - side].insert(fresh);
            houses.push(link.house.id);
            false
        });
        if houses.len() == before {
            return sides;
        }
    }
}

fn seen_from(rules: &Rules, cells: CellSet) -> CellSet {
    cells.iter().fold(CellSet::EMPTY, |seen, cell| seen | rules.peer_set(cell))
}

#[derive(Debug)]
struct Coloring {
    digit: Digit,
    sides: [CellSet; 2],
    houses: Vec<HouseId>,
    /// Two cells of one side that see each other (a wrap). Without them it is a trap: the struck
    /// cells see both sides.
    clash: Option<[Cell; 2]>,
}

impl Reason for Coloring {
    fn nudge(&self, _: &Step) -> String {
        format!("Follow {} through the houses where it has just two places.", self.digit)
    }

    fn text(&self, step: &Step) -> String {
        let (rules, digit) = (step.rules(), self.digit);
        let [one, other] = self.sides.map(|side| cells(rules, side, "and"));
        let why = match self.clash {
            Some(clash) => format!("But {} see each other", cells(rules, clash, "and")),
            None => format!("A cell that sees both groups sees {}", digit.with_article()),
        };
        format!(
            "Where a house has two places for {digit}, just one is right. Following such pairs, \
             {digit} fills either {one}, or else {other}. {why}, so {}.",
            conclusion(step)
        )
    }

    fn picture(&self, _: &Step) -> Picture {
        let mut marks = marked(Role::Main, digit_in(self.digit, self.sides[0]));
        marks.extend(marked(Role::Other, digit_in(self.digit, self.sides[1])));
        Picture { cells: self.sides[0] | self.sides[1], marks, ..Picture::default() }
    }

    fn relies_on(&self, step: &Step, struck: Candidate) -> bool {
        was_place(step, struck, self.digit, &self.houses)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::logic::patterns::tests::assert_finds;
    use crate::logic::testing::position;

    #[test]
    fn a_cell_that_sees_both_colours_is_trapped() {
        let position = position(
            "8...2.....26.47.9..9.168...2..673985935284617768..1..3.794.6.3.48273.1..6.38.2...",
            "r1c8=5 r7c7=5 r9c5=5",
        );
        assert_finds(&position, Technique::SimpleColoring, "r1c4=5 r1c7=5", "sees both groups");
    }

    #[test]
    fn a_colour_that_sees_itself_is_false() {
        let position = position(
            "49532.6.12.1.56934.364192..61927.5.35.3..1.27..25.3169.64..27..958...312.27..5..6",
            "r3c8=8 r5c4=8 r5c5=4 r5c5=8 r7c8=8 r9c8=8",
        );
        assert_finds(
            &position,
            Technique::SimpleColoring,
            "r1c6=8 r2c2=8 r3c9=8 r4c8=8 r5c2=8 r6c1=8 r6c5=8 r9c7=8",
            "r2c2 and r5c2 see each other",
        );
    }
}
