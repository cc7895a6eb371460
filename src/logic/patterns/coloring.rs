//! Simple colouring: along a digit's strong links, every second cell holds the digit.
//!
//! Row 1, column 5 and row 5 each have two places for 5. So either every `a` is 5 or every `b` is,
//! and a cell that sees both colours is not.
//!
//! ```text
//! simple-coloring: - lacks 5, * loses 5
//! r1  a - - | - b - | - - -
//! r2  . * . | . - . | . . .
//! r3  . * . | . - . | . . .
//! r4  * . . | . - . | . . .
//! r5  - b - | - a - | - - -
//! r6  * . . | . - . | . . .
//! r7  . . . | . - . | . . .
//! r8  . . . | . - . | . . .
//! r9  . . . | . - . | . . .
//! ```

use std::iter;

use super::links::{ConjugatePair, links};
use super::{digit_in, has_room, marked, seeing_all, was_place};
use crate::board::{Candidate, Cell, CellSet, Digit, HouseId, Rules};
use crate::logic::argument::Argument;
use crate::logic::base::Property::OneDigit;
use crate::logic::base::words::cells;
use crate::logic::base::{
    Definition, Eureka, Findings, Flow, Level, Link, Node, Picture, Position, ProofFrame, Role,
    Step, StepReason, Strength, Technique, Term,
};

pub const SIMPLE_COLORING: Definition =
    Definition::new("simple-coloring", "Simple colouring", Level::Expert, find).with(&[OneDigit]);

fn find(position: &Position, technique: Technique, found: &mut Findings) -> Flow {
    let rules = position.rules();
    let (mut unused, mut pairs) = (Vec::new(), Vec::new());
    for digit in found.changed_digits(position) {
        unused.extend(links(position, digit));
        // A player may stop colouring as soon as something follows.
        if let Some(focus) = found.focus {
            unused.retain(|link| link.ends.iter().all(|&end| focus.contains(end)));
        }
        while let Some(seed) = unused.pop() {
            let sides = spread(seed, &mut unused, &mut pairs);
            let seen = sides.map(|side| seen_from(rules, side));
            let mut offer = |targets: CellSet, clash| {
                let reason = Coloring { digit, sides, pairs: pairs.clone(), clash };
                found.add(Step::eliminating(rules, technique, digit_in(digit, targets), reason))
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
/// `pairs` the ones that passed the colour on.
fn spread(
    seed: ConjugatePair,
    unused: &mut Vec<ConjugatePair>,
    pairs: &mut Vec<Pair>,
) -> [CellSet; 2] {
    let mut sides = seed.ends.map(CellSet::only);
    pairs.clear();
    pairs.push(Pair { house: seed.house.id, ends: seed.ends });
    loop {
        let before = pairs.len();
        unused.retain(|link| {
            let side_of = |end| sides.iter().position(|side| side.contains(end));
            let (side, ends) = match link.ends.map(side_of) {
                [None, None] => return true,
                [Some(_), Some(_)] => return false,
                [Some(side), None] => (side, link.ends),
                [None, Some(side)] => (side, link.both_ways()[1]),
            };
            sides[1 - side].insert(ends[1]);
            pairs.push(Pair { house: link.house.id, ends });
            false
        });
        if pairs.len() == before {
            return sides;
        }
    }
}

fn seen_from(rules: &Rules, cells: CellSet) -> CellSet {
    cells.iter().fold(CellSet::EMPTY, |seen, cell| seen | rules.peer_set(cell))
}

/// The two places of a house. The second has its colour from the first.
#[derive(Clone, Copy, Debug)]
struct Pair {
    house: HouseId,
    ends: [Cell; 2],
}

const COLORS: [(Role, &str); 2] = [(Role::Main, "first colour"), (Role::Other, "second colour")];

#[derive(Debug)]
struct Coloring {
    digit: Digit,
    sides: [CellSet; 2],
    pairs: Vec<Pair>,
    /// Two cells of one side that see each other (a wrap). Without them it is a trap: the
    /// eliminated cells see both sides.
    clash: Option<[Cell; 2]>,
}

impl Coloring {
    fn at(&self, cell: Cell) -> [Candidate; 1] {
        [Candidate::new(cell, self.digit)]
    }

    fn color(&self, cell: Cell) -> (Role, &'static str) {
        COLORS[usize::from(self.sides[1].contains(cell))]
    }

    /// The cells in the order in which they get their colours.
    fn nodes(&self) -> Vec<Node> {
        let later = self.pairs.iter().map(|pair| pair.ends[1]);
        let order = Vec::from_iter(iter::once(self.pairs[0].ends[0]).chain(later));
        let node = |(index, &cell): (usize, &Cell)| {
            let source = order.iter().position(|&it| Some(it) == self.source(cell));
            let source = source.map(|index| (index + 1, Strength::Strong));
            Node { number: index + 1, candidates: self.at(cell).into(), source }
        };
        order.iter().enumerate().map(node).collect()
    }

    /// The cell from which `cell` has its colour.
    fn source(&self, cell: Cell) -> Option<Cell> {
        self.pairs.iter().find(|pair| pair.ends[1] == cell).map(|pair| pair.ends[0])
    }

    /// The cells from `one` to `other` along the pairs.
    fn path(&self, one: Cell, other: Cell) -> Vec<Cell> {
        let [mut up, mut down] = [one, other]
            .map(|end| Vec::from_iter(iter::successors(Some(end), |&it| self.source(it))));
        let mut fork = None;
        while !up.is_empty() && up.last() == down.last() {
            fork = up.pop();
            down.pop();
        }
        up.into_iter().chain(fork).chain(down.into_iter().rev()).collect()
    }

    fn describe_pairs(&self, step: &Step, argument: &mut Argument) {
        let nodes = self.nodes();
        for (index, &Pair { house, ends: [from, to] }) in self.pairs.iter().enumerate() {
            let outcome = if index == 0 {
                argument.reach(&nodes[0]).mark(&self.at(from), self.color(from).0);
                "Just one is right, so give them different colours".into()
            } else {
                format!("So {} gets the {}", step.rules().cell_name(to), self.color(to).1)
            };
            argument.reach(&nodes[index + 1]).mark(&self.at(to), self.color(to).0).look_at([house]);
            argument.link(&self.at(from), &self.at(to), Strength::Strong).say(format!(
                "{} {}. {outcome}.",
                has_room(step, house, self.digit.with_article()),
                cells(step.rules(), [from, to], "or")
            ));
        }
    }
}

impl StepReason for Coloring {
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
            step.conclusion()
        )
    }

    fn frames(&self, step: &Step) -> Vec<ProofFrame> {
        let (mut argument, rules, digit) = (Argument::new(step), step.rules(), self.digit);
        argument.picture().legend = COLORS.into();
        self.describe_pairs(step, &mut argument);
        argument.picture().links.clear();
        argument.about(self.sides[0] | self.sides[1]);
        argument.say(format!("Every cell of one colour is {digit}, and no cell of the other."));
        if let Some([one, other]) = self.clash {
            let (names, color) = (cells(rules, [one, other], "and"), self.color(one).1);
            argument.link(&self.at(one), &self.at(other), Strength::Weak);
            argument.about([one, other].into_iter().collect()).contradiction(format!(
                "{names} have the {color}, but they see each other. They cannot both be {digit}."
            ));
            argument.eliminate_all(&format!("So the {color} is the wrong one:"));
        } else {
            for target in step.eliminations() {
                let seen = self.sides.map(|side| (side & rules.peer_set(target.cell)).first());
                if let [Some(one), Some(other)] = seen {
                    argument.eliminate_either_way(&self.at(one), &self.at(other));
                }
            }
        }
        argument.finish()
    }

    fn picture(&self, _: &Step) -> Picture {
        let mut marks = marked(Role::Main, digit_in(self.digit, self.sides[0]));
        marks.extend(marked(Role::Other, digit_in(self.digit, self.sides[1])));
        let link = |pair: &Pair| {
            let [[from], [to]] = pair.ends.map(|end| self.at(end));
            Link { from, to, strength: Strength::Strong }
        };
        let (cells, links) = (self.sides[0] | self.sides[1], self.pairs.iter().map(link).collect());
        let (nodes, legend) = (self.nodes(), COLORS.into());
        Picture { cells, marks, links, nodes, legend, ..Picture::default() }
    }

    /// A trap is one chain if all its cells see the same two coloured ones.
    fn eureka(&self, step: &Step) -> Option<Eureka> {
        let targets = step.eliminations().iter().map(|target| target.cell).collect();
        let [ones, others] = self.sides.map(|side| seeing_all(step.rules(), side, targets));
        let paths = ones.iter().flat_map(|one| others.iter().map(move |it| self.path(one, it)));
        let path = paths.min_by_key(Vec::len)?;
        Some(Eureka::Chain(path.into_iter().map(|cell| Term::of(&self.at(cell))).collect()))
    }

    fn takes_sight_for_granted(&self, _: &Step) -> bool {
        true
    }

    fn relies_on(&self, step: &Step, eliminated: Candidate) -> bool {
        self.pairs.iter().any(|pair| was_place(step, eliminated, self.digit, &[pair.house]))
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
