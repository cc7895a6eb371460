//! Wings: whichever way one choice falls, one of a few cells takes a certain digit.
//!
//! The pivot r1c1 is 1 or 2, so one of the pincers r1c5 and r2c2 is 3.
//!
//! ```text
//! xy-wing: * loses 3
//! r1  12 *  * | . 13 . | . . .
//! r2  .  23 . | * *  * | . . .
//! ```
//!
//! If the pivot can be 3 itself, a cell has to see all three.
//!
//! ```text
//! xyz-wing: * loses 3
//! r1  123 *  * | . 13 . | . . .
//! r2  .   23 . | . .  . | . . .
//! ```
//!
//! If r1c1 and r2c5 were both 1, row 5 would have no place for 1. So one of them is 2.
//!
//! ```text
//! w-wing: - lacks 1, * loses 2
//! r1  12 . . | * *  * | . . .
//! r2  *  * * | . 12 . | . . .
//! r5  x  - - | - x  - | - - -
//! ```

use super::masks::{count, is_pair};
use super::{digit_in, house_name, seeing_all, two_digit_cells, was_place};
use crate::board::{Candidate, Cell, CellSet, Digit, DigitSet, HouseId};
use crate::logic::argument::Argument;
use crate::logic::base::words::{cells, held, list};
use crate::logic::base::{
    Definition, Eureka, Findings, Flow, Level, Link, Node, Picture, Position, ProofFrame, Role,
    Step, StepReason, Strength, Technique, Term,
};
use crate::logic::chains::{LinkKind, StrongInference, chain_frames, chain_picture, chain_terms};

pub const XY_WING: Definition = Definition::new("xy-wing", "XY-wing", Level::Expert, find_pivoted);
pub const XYZ_WING: Definition =
    Definition::new("xyz-wing", "XYZ-wing", Level::Expert, find_pivoted);
pub const W_WING: Definition = Definition::new("w-wing", "W-wing", Level::Expert, find_w);

/// XY-wing and XYZ-wing, which differ in whether the pivot may hold the eliminated digit itself.
fn find_pivoted(position: &Position, technique: Technique, found: &mut Findings) -> Flow {
    let (rules, pairs) = (position.rules(), two_digit_cells(position));
    let (changed, mut fitting) = (found.changed_cells(position), Vec::new());
    let pivot_size = if technique == Technique::XyWing { 2 } else { 3 };
    for pivot in rules.cells().filter(|&cell| position.candidates(cell).len() == pivot_size) {
        let choices = position.candidates(pivot);
        let pincers = pairs & rules.peer_set(pivot);
        if !changed.contains(pivot) && (pincers & changed).is_empty() {
            continue;
        }
        fitting.clear();
        fitting.extend(
            pincers
                .iter()
                .filter(|&it| (position.candidates(it) & choices).len() == pivot_size - 1),
        );
        let mut pincers = fitting.iter().copied();
        while let Some(first) = pincers.next() {
            let one = position.candidates(first);
            for second in pincers.clone() {
                let other = position.candidates(second);
                let Some(digit) = (one & other).single() else { continue };
                if one | other != choices | DigitSet::only(digit) {
                    continue;
                }
                let cells: CellSet = [pivot, first, second].into_iter().collect();
                let places = position.places(digit);
                let targets = seeing_all(rules, places, places & cells);
                if targets.is_empty() {
                    continue;
                }
                let triggers = [one, other].map(|digits| digits - DigitSet::only(digit));
                let pincers = [first, second];
                let reason = PivotedWing { digit, pivot, choices, pincers, triggers };
                found.add(Step::eliminating(rules, technique, digit_in(digit, targets), reason))?;
            }
        }
    }
    Flow::Continue(())
}

#[derive(Debug)]
struct PivotedWing {
    digit: Digit,
    pivot: Cell,
    choices: DigitSet,
    pincers: [Cell; 2],
    /// For each pincer, the digit of the pivot that forces it.
    triggers: [DigitSet; 2],
}

impl PivotedWing {
    /// For each pincer, the pivot's digit that forces it, the same digit in the pincer, and the
    /// digit that the pincer then takes.
    fn cases(&self) -> impl Iterator<Item = [Candidate; 3]> {
        self.pincers.into_iter().zip(self.triggers).filter_map(|(pincer, trigger)| {
            let path =
                [(self.pivot, trigger.first()?), (pincer, trigger.first()?), (pincer, self.digit)];
            Some(path.map(|(cell, digit)| Candidate::new(cell, digit)))
        })
    }

    /// The candidates of both cases, one after the other.
    fn nodes(&self) -> Vec<Node> {
        let links = [None, Some(Strength::Weak), Some(Strength::Strong)];
        let node = |(before, (candidate, link)): (usize, (Candidate, Option<Strength>))| {
            let source = link.map(|strength| (before, strength));
            Node { number: before + 1, candidates: vec![candidate], source }
        };
        self.cases().flat_map(|case| case.into_iter().zip(links)).enumerate().map(node).collect()
    }

    /// The cells of which one takes the digit.
    fn holders(&self) -> CellSet {
        let pivot = self.choices.contains(self.digit).then_some(self.pivot);
        self.pincers.into_iter().chain(pivot).collect()
    }
}

impl StepReason for PivotedWing {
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
            step.conclusion()
        )
    }

    fn frames(&self, step: &Step) -> Vec<ProofFrame> {
        let (mut argument, rules, digit) = (Argument::new(step), step.rules(), self.digit);
        let choices: Vec<_> = self.choices.in_cell(self.pivot).collect();
        let (pivot, digits) = (rules.cell_name(self.pivot), list(self.choices, "or"));
        argument.temporarily(|argument| {
            argument.mark(&choices, Role::OneOf).say(format!("{pivot} is {digits}. Try each."));
        });
        for (case, lead) in self.nodes().chunks(3).zip(["Suppose", "Suppose instead"]) {
            let [choice, lost, taken] = [0, 1, 2].map(|place| &case[place].candidates);
            argument.reach(&case[0]).suppose(lead, choice, true);
            argument.reach(&case[1]).excludes(choice, lost);
            argument.reach(&case[2]).forces_in_cell(lost, taken);
            argument.close();
        }
        let holders = digit_in(digit, self.holders());
        argument.mark(&holders, Role::OneOf);
        if let [one, other] = holders[..] {
            argument.say(format!("So whichever {pivot} is, {}.", held(rules, &holders)));
            argument.eliminate_either_way(&[one], &[other]);
        } else {
            let names = cells(rules, self.holders(), "or");
            argument.say(format!("Or else {pivot} is {digit} itself. So {names} is {digit}."));
            let why = format!("A cell that sees all three sees that {digit}, so");
            argument.eliminate_conflicts(&holders.chunks(1).collect::<Vec<_>>(), |_| why.clone());
        }
        argument.finish()
    }

    fn picture(&self, _: &Step) -> Picture {
        let mut picture = Picture {
            cells: self.holders() | CellSet::only(self.pivot),
            legend: vec![(Role::Main, "one is true"), (Role::Linking, "linking digits")],
            nodes: self.nodes(),
            ..Picture::default()
        };
        picture.mark(&digit_in(self.digit, self.holders()), Role::Main);
        for [choice, lost, taken] in self.cases() {
            picture.mark(&[choice, lost], Role::Linking);
            picture.links.push(Link { from: choice, to: lost, strength: Strength::Weak });
            picture.links.push(Link { from: lost, to: taken, strength: Strength::Strong });
        }
        picture
    }

    fn eureka(&self, _: &Step) -> Option<Eureka> {
        let (one, other) = (self.cases().next()?, self.cases().last()?);
        let term = |candidate| Term::of(&[candidate]);
        let mut terms = vec![term(one[2]), term(one[1])];
        if self.choices.contains(self.digit) {
            // The pivot and the second pincer are an almost locked set.
            let cells = [self.pivot, self.pincers[1]].into_iter().collect();
            terms.extend(Term::of_set(
                cells,
                self.choices,
                one[0].digit,
                DigitSet::only(self.digit),
            ));
        } else {
            terms.extend([one[0]].into_iter().chain(other).map(term));
        }
        Some(Eureka::Chain(terms))
    }

    fn takes_sight_for_granted(&self, _: &Step) -> bool {
        true
    }

    fn relies_on(&self, _: &Step, eliminated: Candidate) -> bool {
        eliminated.cell == self.pivot || self.pincers.contains(&eliminated.cell)
    }
}

/// W-wing: two cells with the same two candidates, which a house keeps from both taking one.
fn find_w(position: &Position, technique: Technique, found: &mut Findings) -> Flow {
    let (rules, pairs) = (position.rules(), two_digit_cells(position));
    for linked in rules.digits() {
        let wings = pairs & position.places(linked);
        if wings.len() < 2 {
            continue;
        }
        for (house, &ends) in rules.houses().iter().zip(position.places_by_house(linked)) {
            // The wings may see several places each. Levels go by the plain form, so the grouped
            // one is found only where a player points it out.
            let is_grouped = found.focus.is_some() && count(ends) > 2;
            if !is_grouped && !is_pair(ends) {
                continue;
            }
            let end = house.cells[ends.trailing_zeros() as usize];
            let ends = position.places(linked) & house.set;
            let wings = wings - house.set;
            for first in wings & rules.peer_set(end) {
                let rest = position.candidates(first) - DigitSet::only(linked);
                let Some(digit) = rest.single() else { continue };
                let left =
                    if is_grouped { ends & rules.peer_set(first) } else { CellSet::only(end) };
                let (ends, places) = ([left, ends - left], position.places(digit));
                for second in seeing_all(rules, wings & places, ends[1]) {
                    let targets = places & rules.peer_set(first) & rules.peer_set(second);
                    if second == first || ends[1].is_empty() || targets.is_empty() {
                        continue;
                    }
                    let (house, wings) = (house.id, [first, second]);
                    let (lost, reason) =
                        (digit_in(digit, targets), WWing { digit, linked, house, ends, wings });
                    found.add(Step::eliminating(rules, technique, lost, reason))?;
                }
            }
        }
    }
    Flow::Continue(())
}

#[derive(Debug)]
struct WWing {
    digit: Digit,
    /// The wings' other candidate, whose places in `house` are `ends`. Each wing sees one end.
    linked: Digit,
    house: HouseId,
    ends: [CellSet; 2],
    wings: [Cell; 2],
}

impl WWing {
    fn chain(&self) -> [StrongInference; 3] {
        let ([first, second], [left, right]) = (self.wings.map(CellSet::only), self.ends);
        let [digit, linked] =
            [self.digit, self.linked].map(|digit| move |cells| digit_in(digit, cells));
        [
            StrongInference { off: digit(first), on: linked(first), kind: LinkKind::Cell },
            StrongInference {
                off: linked(left),
                on: linked(right),
                kind: LinkKind::House(self.house),
            },
            StrongInference { off: linked(second), on: digit(second), kind: LinkKind::Cell },
        ]
    }

    fn pair(&self) -> String {
        list(DigitSet::only(self.digit) | DigitSet::only(self.linked), "or")
    }
}

impl StepReason for WWing {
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
            step.conclusion(),
            linked = self.linked,
        )
    }

    fn frames(&self, step: &Step) -> Vec<ProofFrame> {
        chain_frames(Argument::new(step), &self.chain())
    }

    fn picture(&self, step: &Step) -> Picture {
        let (houses, key_cells) = (vec![self.house], self.wings.map(CellSet::only).into());
        Picture { houses, key_cells, ..chain_picture(step.rules(), &self.chain()) }
    }

    fn eureka(&self, step: &Step) -> Option<Eureka> {
        Some(Eureka::Chain(chain_terms(step.rules(), &self.chain())))
    }

    fn takes_sight_for_granted(&self, _: &Step) -> bool {
        true
    }

    fn relies_on(&self, step: &Step, eliminated: Candidate) -> bool {
        self.wings.contains(&eliminated.cell)
            || was_place(step, eliminated, self.linked, &[self.house])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::logic::patterns::tests::assert_finds;
    use crate::logic::testing::position;

    #[test]
    fn an_xy_wing_eliminates_what_sees_both_pincers() {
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
    fn a_w_wing_eliminates_what_sees_both_cells() {
        let position = position(
            ".741..9.8...9..4..98.34.5...2579.1844..2..759.974..362239874615.4..312977...29843",
            "",
        );
        assert_finds(&position, Technique::WWing, "r2c3=6", "row 3 would have no place for 1");
    }
}
