//! Turbot fish: a digit has two places in each of two houses, and one place of the first house sees
//! one of the second.
//!
//! One of the other two places then holds the digit, and a cell that sees both loses it.
//! That is a turbot fish; skyscrapers and two-string kites are its best-known shapes. In an empty
//! rectangle one of the houses is a block, in which a row and a column take the part of the two
//! places.
//!
//! The two `x` see each other, so an `e` is 5. In a skyscraper the houses are parallel lines.
//!
//! ```text
//! skyscraper: - lacks 5, * loses 5
//! r1  x - - | - e - | - - -
//! r2  . . . | . . * | . . .
//! r4  . . . | . * . | . . .
//! r5  x - - | - - e | - - -
//! ```
//!
//! In a kite they are a row and a column that meet in a block.
//!
//! ```text
//! two-string-kite: - lacks 5, * loses 5
//! r1  - x - | - - - | e - -
//! r2  - . . | . . . | . . .
//! r3  x . . | . . . | . . .
//! r4  - . . | . . . | . . .
//! r5  - . . | . . . | . . .
//! r6  - . . | . . . | . . .
//! r7  e . . | . . . | * . .
//! r8  - . . | . . . | . . .
//! r9  - . . | . . . | . . .
//! ```
//!
//! Any other two houses make a plain turbot fish, here row 1 and a box.
//!
//! ```text
//! turbot-fish: - lacks 5, * loses 5
//! r1  x - - | - - - | e - -
//! r4  x - - | . . . | . . .
//! r5  - - - | . . . | . . .
//! r6  - - e | . . . | * . .
//! ```
//!
//! If r1c2 is 5, the box has its 5 in row 5. Otherwise r1c7 is 5.
//!
//! ```text
//! empty-rectangle: - lacks 5, * loses 5
//! r1  - x - | - - - | e - -
//! r4  - x - | . . . | . . .
//! r5  e - e | . . . | * . .
//! r6  - x - | . . . | . . .
//! ```

use super::links::{ConjugatePair, links};
use super::masks::cells_at;
use super::{digit_in, has_room, house_name, seeing_all, was_place};
use crate::board::{Axis, Candidate, CellSet, Digit, House, HouseId, HouseKind};
use crate::logic::argument::Argument;
use crate::logic::base::Property::OneDigit;
use crate::logic::base::words::cells;
use crate::logic::base::{
    Definition, Eureka, Findings, Flow, Level, Picture, Position, ProofFrame, Step, StepReason,
    Technique,
};
use crate::logic::chains::{LinkKind, StrongInference, chain_frames, chain_picture, chain_terms};

pub const SKYSCRAPER: Definition =
    Definition::new("skyscraper", "Skyscraper", Level::Expert, find).with(&[OneDigit]);
pub const TWO_STRING_KITE: Definition =
    Definition::new("two-string-kite", "Two-string kite", Level::Expert, find).with(&[OneDigit]);
pub const TURBOT_FISH: Definition =
    Definition::new("turbot-fish", "Turbot fish", Level::Expert, find).with(&[OneDigit]);
pub const EMPTY_RECTANGLE: Definition =
    Definition::new("empty-rectangle", "Empty rectangle", Level::Expert, find).with(&[OneDigit]);

fn find(position: &Position, technique: Technique, found: &mut Findings) -> Flow {
    let mut strong = Vec::new();
    for digit in found.changed_digits(position) {
        strong.clear();
        strong.extend(links(position, digit));
        let search = TurbotSearch { position, technique, digit };
        for (index, &link) in strong.iter().enumerate() {
            if technique == Technique::EmptyRectangle {
                search.with_blocks(link, found)?;
            } else {
                strong[index + 1..]
                    .iter()
                    .try_for_each(|&other| search.join(link, other, found))?;
            }
        }
    }
    Flow::Continue(())
}

struct TurbotSearch<'a> {
    position: &'a Position,
    technique: Technique,
    digit: Digit,
}

impl TurbotSearch<'_> {
    fn join(&self, first: ConjugatePair, second: ConjugatePair, found: &mut Findings) -> Flow {
        use HouseKind::{Column, Row};
        let rules = self.position.rules();
        let kinds = (first.house.kind, second.house.kind);
        let can_join = match self.technique {
            Technique::Skyscraper => matches!(kinds, (Row, Row) | (Column, Column)),
            Technique::TwoStringKite => kinds == (Row, Column),
            _ => true,
        };
        let fits = |bridge: HouseKind| match self.technique {
            Technique::Skyscraper => bridge.is_line() && bridge != kinds.0,
            Technique::TwoStringKite => bridge.is_block(),
            _ => true,
        };
        if !can_join || first.ends.iter().any(|end| second.ends.contains(end)) {
            return Flow::Continue(());
        }
        let places = self.position.places(self.digit);
        for [start, near] in first.both_ways() {
            for [next, end] in second.both_ways() {
                if !rules.are_peers(near, next)
                    || (places & rules.peer_set(start) & rules.peer_set(end)).is_empty()
                {
                    continue;
                }
                let mut houses = rules.houses_of(near).iter().map(|&id| rules.house(id));
                if let Some(bridge) = houses.find(|it| it.set.contains(next) && fits(it.kind)) {
                    let nodes = [start, near, next, end].map(CellSet::only);
                    self.offer([first.house.id, bridge.id, second.house.id], nodes, found)?;
                }
            }
        }
        Flow::Continue(())
    }

    /// Follows the row and the column of each end of `link` into the blocks that they cross.
    fn with_blocks(&self, link: ConjugatePair, found: &mut Findings) -> Flow {
        let rules = self.position.rules();
        let (places, overlaps) = (self.position.places_by_house(self.digit), rules.overlaps());
        let is_apart = |block: &&House| {
            block.kind.is_block() && !link.ends.iter().any(|&end| block.set.contains(end))
        };
        for [start, near] in link.both_ways() {
            let lines = |axis| rules.lines_of(near, axis).map(move |line| (axis, line));
            for (axis, bridge) in Axis::BOTH.into_iter().flat_map(lines) {
                let crossed = cells_at(bridge, places[bridge.id.index()]).filter(|&it| it != near);
                let crossed = crossed.flat_map(|cell| rules.houses_of(cell));
                for block in crossed.map(|&id| rules.house(id)).filter(is_apart) {
                    let (inside, on_bridge) =
                        (places[block.id.index()], overlaps.shared(block.id, bridge.id));
                    let (arm, rest) = (inside & on_bridge, inside & !on_bridge);
                    let Some(first) = cells_at(block, rest).next() else { continue };
                    let exit = overlaps.shared(block.id, rules.line_of(first, axis.other()).id);
                    if rest & !exit == 0 && arm & !exit != 0 {
                        let [arm, rest] = [arm, rest].map(|it| cells_at(block, it).collect());
                        let nodes = [CellSet::only(start), CellSet::only(near), arm, rest];
                        self.offer([link.house.id, bridge.id, block.id], nodes, found)?;
                    }
                }
            }
        }
        Flow::Continue(())
    }

    fn offer(&self, houses: [HouseId; 3], nodes: [CellSet; 4], found: &mut Findings) -> Flow {
        let (rules, digit) = (self.position.rules(), self.digit);
        let outside = self.position.places(digit) - nodes[1] - nodes[2];
        let targets = seeing_all(rules, outside, nodes[0] | nodes[3]);
        if targets.is_empty() {
            return Flow::Continue(());
        }
        let reason = Turbot { digit, houses, nodes };
        found.add(Step::eliminating(rules, self.technique, digit_in(digit, targets), reason))
    }
}

#[derive(Debug)]
struct Turbot {
    digit: Digit,
    /// The house that each node shares with the next.
    houses: [HouseId; 3],
    nodes: [CellSet; 4],
}

impl Turbot {
    fn chain(&self) -> [StrongInference; 2] {
        [0, 2].map(|i| StrongInference {
            off: digit_in(self.digit, self.nodes[i]),
            on: digit_in(self.digit, self.nodes[i + 1]),
            kind: LinkKind::House(self.houses[i]),
        })
    }
}

impl StepReason for Turbot {
    fn nudge(&self, step: &Step) -> String {
        let [first, _, second] = self.houses.map(|id| house_name(step, id));
        format!("Compare where {} can go in {first} and in {second}.", self.digit)
    }

    fn text(&self, step: &Step) -> String {
        let (rules, digit) = (step.rules(), self.digit);
        let [_, bridge, second] = self.houses.map(|id| house_name(step, id));
        let [start, near, _, end] = self.nodes.map(|node| cells(rules, node, "or"));
        format!(
            "{} {start} or {near}. If it is at {near}, {bridge} has its {digit}, which leaves \
             {second} only {end}. Either way {} holds {}, so any cell that sees each of them \
             loses it: {}.",
            has_room(step, self.houses[0], digit.with_article()),
            cells(rules, self.nodes[0] | self.nodes[3], "or"),
            digit.with_article(),
            step.conclusion()
        )
    }

    fn frames(&self, step: &Step) -> Vec<ProofFrame> {
        chain_frames(Argument::new(step), &self.chain())
    }

    fn picture(&self, step: &Step) -> Picture {
        let houses = vec![self.houses[0], self.houses[2]];
        Picture { houses, ..chain_picture(step.rules(), &self.chain()) }
    }

    fn eureka(&self, step: &Step) -> Option<Eureka> {
        Some(Eureka::Chain(chain_terms(step.rules(), &self.chain())))
    }

    fn takes_sight_for_granted(&self, step: &Step) -> bool {
        step.technique() != Technique::EmptyRectangle
    }

    fn relies_on(&self, step: &Step, eliminated: Candidate) -> bool {
        was_place(step, eliminated, self.digit, &[self.houses[0], self.houses[2]])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::logic::patterns::tests::assert_finds;
    use crate::logic::testing::position;

    #[test]
    fn a_skyscraper_joins_two_rows() {
        let position = position(
            "..8971.2.2715...8....2..167...3..812.2.1...5418.45237...281479..1.6..24884.72..31",
            "",
        );
        assert_finds(&position, Technique::Skyscraper, "r5c7=6 r7c9=6", "column 3 has its 6");
    }

    #[test]
    fn a_kite_joins_a_row_and_a_column() {
        let position = position(
            "972.8..545634928178147.5...291548.7.635..7.48487...5..748.53..91268794353592.478.",
            "",
        );
        assert_finds(
            &position,
            Technique::TwoStringKite,
            "r5c5=1",
            "the bottom right box has its 1",
        );
    }

    #[test]
    fn a_turbot_fish_may_use_a_box() {
        let position = position(
            "..41...3...5....17138.......63....51.192...6.5.7.169...51698.....2.41....465.218.",
            "",
        );
        assert_finds(&position, Technique::TurbotFish, "r9c9=3", "the bottom middle box only r9c5");
    }

    #[test]
    fn an_empty_rectangle_turns_a_corner_in_a_box() {
        let position = position(
            "368.9715..1.865...7.513.86.9...1.2.5.7..5.9.115..4..866.7.815.35.16234.....57.61.",
            "",
        );
        assert_finds(&position, Technique::EmptyRectangle, "r2c8=2", "only r2c1 or r2c3");
    }
}
