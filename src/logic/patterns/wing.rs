//! Wings: whichever way one choice falls, one of a few cells takes a certain digit.

use super::links::links;
use super::{candidates_in, digit_in, house_name, seeing_all, two_digit_cells, was_place};
use crate::board::{Candidate, Cell, CellSet, Digit, DigitSet, HouseId};
use crate::logic::chains::{Bond, Inference, chain_frames, chain_picture};
use crate::logic::search::{Findings, Flow};
use crate::logic::step::Reason;
use crate::logic::words::{conclusion, list};
use crate::logic::{Picture, Position, ProofFrame, Role, Step, Technique};

/// XY-wing and XYZ-wing, which differ in whether the pivot may hold the struck digit itself.
pub fn find_pivoted(position: &Position, technique: Technique, found: &mut Findings) -> Flow {
    let (rules, pairs) = (position.rules(), two_digit_cells(position));
    let pivot_size = if technique == Technique::XyWing { 2 } else { 3 };
    for pivot in rules.cells().filter(|&cell| position.candidates(cell).len() == pivot_size) {
        let choices = position.candidates(pivot);
        let mut pincers = (pairs & rules.peer_set(pivot)).iter();
        while let Some(first) = pincers.next() {
            let one = position.candidates(first);
            if (one & choices).len() != pivot_size - 1 {
                continue;
            }
            for second in pincers.clone() {
                let other = position.candidates(second);
                let Some(digit) = (one & other).single() else { continue };
                if one | other != choices | DigitSet::only(digit) {
                    continue;
                }
                let cells: CellSet = [pivot, first, second].into_iter().collect();
                let places = position.places(digit);
                let victims = seeing_all(rules, places, places & cells);
                if victims.is_empty() {
                    continue;
                }
                let triggers = [one, other].map(|digits| digits - DigitSet::only(digit));
                let members = candidates_in(position, rules.digits(), cells);
                let pincers = [first, second];
                let reason = Pivoted { digit, pivot, choices, pincers, triggers, members };
                found.add(Step::striking(rules, technique, digit_in(digit, victims), reason))?;
            }
        }
    }
    Flow::Continue(())
}

#[derive(Debug)]
struct Pivoted {
    digit: Digit,
    pivot: Cell,
    choices: DigitSet,
    pincers: [Cell; 2],
    /// For each pincer, the digit of the pivot that forces it.
    triggers: [DigitSet; 2],
    members: Vec<Candidate>,
}

impl Reason for Pivoted {
    fn nudge(&self, step: &Step) -> String {
        let pivot = step.rules().cell_name(self.pivot);
        format!("Try each digit of {pivot}, and watch the cells with two candidates that it sees.")
    }

    fn text(&self, step: &Step) -> String {
        let (rules, digit) = (step.rules(), self.digit);
        let [first, second] = self.pincers.map(|cell| rules.cell_name(cell));
        let [one, other] = self.triggers.map(|digits| list(digits, "or"));
        let holders = if self.choices.contains(digit) { "the three" } else { "those two" };
        format!(
            "{} is {}. If it is {one}, {first} must be {digit}; if it is {other}, {second} must \
             be {digit}. One of {holders} is {digit}, so {}.",
            rules.cell_name(self.pivot),
            list(self.choices, "or"),
            conclusion(step)
        )
    }

    fn picture(&self, _: &Step) -> Picture {
        let role = |digit| if digit == self.digit { Role::Main } else { Role::Other };
        Picture {
            cells: self.members.iter().map(|member| member.cell).collect(),
            marks: self.members.iter().map(|&member| (member, role(member.digit))).collect(),
            ..Picture::default()
        }
    }

    fn relies_on(&self, _: &Step, struck: Candidate) -> bool {
        struck.cell == self.pivot || self.pincers.contains(&struck.cell)
    }
}

/// W-wing: two cells with the same two candidates, which a house keeps from both taking one.
pub fn find_w(position: &Position, technique: Technique, found: &mut Findings) -> Flow {
    let (rules, pairs) = (position.rules(), two_digit_cells(position));
    for linked in rules.digits() {
        let wings = pairs & position.places(linked);
        if wings.len() < 2 {
            continue;
        }
        for link in links(position, linked) {
            let wings = wings - link.house.set;
            let [left, right] = link.ends.map(|end| wings & rules.peer_set(end));
            for first in left {
                let rest = position.candidates(first) - DigitSet::only(linked);
                let Some(digit) = rest.single() else { continue };
                let places = position.places(digit);
                for second in (right & places).iter().filter(|&second| second != first) {
                    let victims = places & rules.peer_set(first) & rules.peer_set(second);
                    if victims.is_empty() {
                        continue;
                    }
                    let (house, ends, wings) = (link.house.id, link.ends, [first, second]);
                    let reason = WWing { digit, linked, house, ends, wings };
                    found.add(Step::striking(
                        rules,
                        technique,
                        digit_in(digit, victims),
                        reason,
                    ))?;
                }
            }
        }
    }
    Flow::Continue(())
}

#[derive(Debug)]
struct WWing {
    digit: Digit,
    /// The wings' other candidate, which has only the two `ends` in `house`.
    linked: Digit,
    house: HouseId,
    ends: [Cell; 2],
    wings: [Cell; 2],
}

impl WWing {
    fn chain(&self) -> [Inference; 3] {
        let ([first, second], [left, right]) = (self.wings, self.ends);
        let [digit, linked] =
            [self.digit, self.linked].map(|digit| move |cell| vec![Candidate::new(cell, digit)]);
        [
            Inference { off: digit(first), on: linked(first), bond: Bond::Cell },
            Inference { off: linked(left), on: linked(right), bond: Bond::House(self.house) },
            Inference { off: linked(second), on: digit(second), bond: Bond::Cell },
        ]
    }

    fn pair(&self) -> String {
        list(DigitSet::only(self.digit) | DigitSet::only(self.linked), "or")
    }
}

impl Reason for WWing {
    fn nudge(&self, step: &Step) -> String {
        let (pair, house) = (self.pair(), house_name(step, self.house));
        format!("Two cells can only be {pair}. Look at what they do to {house}.")
    }

    fn text(&self, step: &Step) -> String {
        let [first, second] = self.wings.map(|cell| step.rules().cell_name(cell));
        format!(
            "{first} and {second} are each {}. If both were {linked}, {} would have no place for \
             {linked}. One of them is {}, so {}.",
            self.pair(),
            house_name(step, self.house),
            self.digit,
            conclusion(step),
            linked = self.linked,
        )
    }

    fn frames(&self, step: &Step) -> Vec<ProofFrame> {
        chain_frames(step, &self.chain())
    }

    fn picture(&self, step: &Step) -> Picture {
        Picture { houses: vec![self.house], ..chain_picture(step.rules(), &self.chain()) }
    }

    fn relies_on(&self, step: &Step, struck: Candidate) -> bool {
        self.wings.contains(&struck.cell) || was_place(step, struck, self.linked, &[self.house])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::logic::patterns::tests::assert_finds;
    use crate::logic::testing::position;

    #[test]
    fn an_xy_wing_strikes_what_sees_both_pincers() {
        let position = position(
            "26..91..491...5.2753...2..16832147..742589163159673842421..6.78376..821.895127436",
            "",
        );
        assert_finds(&position, Technique::XyWing, "r1c4=3", "If it is 5, r1c7 must be 3");
    }

    #[test]
    fn an_xyz_wing_needs_sight_of_the_pivot_too() {
        let position = position(
            "972483.1.145629873638157..2457862139816394257329571...59174.32.76423...128391.7..",
            "",
        );
        assert_finds(&position, Technique::XyzWing, "r7c9=6", "One of the three is 6");
    }

    #[test]
    fn a_w_wing_strikes_what_sees_both_cells() {
        let position = position(
            ".741..9.8...9..4..98.34.5...2579.1844..2..759.974..362239874615.4..312977...29843",
            "",
        );
        assert_finds(&position, Technique::WWing, "r2c3=6", "row 3 would have no place for 1");
    }
}
