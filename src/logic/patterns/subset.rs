//! Pairs, triples and quads: within a house, some cells and as many digits belong to each other.
//!
//! The subset is naked when the cells have no other digits, and hidden when the digits have no
//! other cells. One is the other with cells and digits swapped.
//!
//! The cells of a naked subset use up its digits. No cell has to have them all.
//!
//! ```text
//! naked-pair: * loses 12
//! r1  12 * * | 12 * * | * * *
//! ```
//!
//! Three cells have three digits between them.
//!
//! ```text
//! naked-triple: * loses 123
//! r1  12 * * | 23 * * | 13 * *
//! ```
//!
//! Four cells have four digits between them.
//!
//! ```text
//! naked-quad: * loses 1234
//! r1  12 23 * | 34 * * | 14 * *
//! ```
//!
//! The digits of a hidden subset fill its cells.
//!
//! ```text
//! hidden-pair: - lacks 12, * loses 3456789
//! r1  * - - | * - - | - - -
//! ```
//!
//! Three digits have three cells between them.
//!
//! ```text
//! hidden-triple: - lacks 123, * loses 456789
//! r1  * - - | * - - | * - -
//! ```
//!
//! Four digits have four cells between them.
//!
//! ```text
//! hidden-quad: - lacks 1234, * loses 56789
//! r1  * * - | * - - | * - -
//! ```

use super::masks::{Combinations, IndexMask, cells_at, cells_by_digit, digits_by_cell};
use super::{has_room, house_name, houses_around, marked};
use crate::board::{Axis, Candidate, CellSet, DigitSet, House, HouseId, ones};
use crate::logic::argument::Argument;
use crate::logic::base::words::{cells, list, number};
use crate::logic::base::{
    Definition, Findings, Flow, Level, Picture, Position, ProofFrame, Role, Step, StepReason,
    Technique,
};

pub const NAKED_PAIR: Definition =
    Definition::new("naked-pair", "Naked pair", Level::Hard, find).effort(15);
pub const HIDDEN_PAIR: Definition =
    Definition::new("hidden-pair", "Hidden pair", Level::Hard, find).effort(15);
pub const NAKED_TRIPLE: Definition =
    Definition::new("naked-triple", "Naked triple", Level::Hard, find);
pub const HIDDEN_TRIPLE: Definition =
    Definition::new("hidden-triple", "Hidden triple", Level::Hard, find);
pub const NAKED_QUAD: Definition = Definition::new("naked-quad", "Naked quad", Level::Expert, find);
pub const HIDDEN_QUAD: Definition =
    Definition::new("hidden-quad", "Hidden quad", Level::Expert, find);

#[derive(Clone, Copy, Debug)]
enum SubsetKind {
    Naked,
    Hidden,
}

fn find(position: &Position, technique: Technique, found: &mut Findings) -> Flow {
    let (kind, size) = match technique {
        Technique::NakedPair => (SubsetKind::Naked, 2),
        Technique::NakedTriple => (SubsetKind::Naked, 3),
        Technique::NakedQuad => (SubsetKind::Naked, 4),
        Technique::HiddenPair => (SubsetKind::Hidden, 2),
        Technique::HiddenTriple => (SubsetKind::Hidden, 3),
        _ => (SubsetKind::Hidden, 4),
    };
    let (rules, changed) = (position.rules(), found.changed_cells(position));
    // Rows and columns are tried last, because a subset in a block is easier to see.
    let is_line = |house: &&House| house.kind.is_line();
    let others = rules.houses().iter().filter(|house| !is_line(house));
    for house in others.chain(rules.lines(Axis::Row)).chain(rules.lines(Axis::Column)) {
        let empty = house.cells.iter().filter(|&&cell| !position.candidates(cell).is_empty());
        if (house.set & changed).is_empty() || empty.count() <= size {
            continue;
        }
        let masks = match kind {
            SubsetKind::Naked => digits_by_cell(position, house),
            SubsetKind::Hidden => cells_by_digit(position, house),
        };
        let masks = &masks[..rules.digit_count()];
        Combinations { masks, pick: size, taken: 0, width: size }.each(|picked, union| {
            let mut others = ones(!picked).take_while(|&index| index < masks.len());
            if !others.any(|index| masks[index] & union != 0) {
                return Flow::Continue(());
            }
            found.add(match kind {
                SubsetKind::Naked => step(position, technique, kind, house, picked, union),
                SubsetKind::Hidden => step(position, technique, kind, house, union, picked),
            })
        })?;
    }
    Flow::Continue(())
}

fn step(
    position: &Position,
    technique: Technique,
    kind: SubsetKind,
    house: &House,
    positions: IndexMask,
    digits: IndexMask,
) -> Step {
    let rules = position.rules();
    let (cells, digits): (CellSet, _) =
        (cells_at(house, positions).collect(), DigitSet::from_bits(digits));
    let eliminates_in = |id| position.candidates_in(digits, rules.house(id).set - cells);
    let (houses, eliminated) = match kind {
        SubsetKind::Naked => {
            let useful = houses_around(rules, cells).filter(|&id| !eliminates_in(id).is_empty());
            let houses: Vec<_> = useful.collect();
            let eliminated = houses.iter().flat_map(|&id| eliminates_in(id)).collect();
            (houses, eliminated)
        }
        SubsetKind::Hidden => {
            (vec![house.id], position.candidates_in(rules.digits() - digits, cells))
        }
    };
    let members = position.candidates_in(digits, cells);
    Step::eliminating(rules, technique, eliminated, Subset { kind, houses, cells, digits, members })
}

#[derive(Debug)]
struct Subset {
    kind: SubsetKind,
    /// A naked subset eliminates in every house that holds it.
    houses: Vec<HouseId>,
    cells: CellSet,
    digits: DigitSet,
    members: Vec<Candidate>,
}

impl Subset {
    /// What there is to see, as a sentence without its full stop.
    fn observation(&self, step: &Step) -> String {
        let places = cells(step.rules(), self.cells, "and");
        match self.kind {
            SubsetKind::Naked => format!("{places} can only be {}", list(self.digits, "or")),
            SubsetKind::Hidden => {
                format!("{} {places}", has_room(step, self.houses[0], list(self.digits, "and")))
            }
        }
    }
}

impl StepReason for Subset {
    fn nudge(&self, step: &Step) -> String {
        let (number, house) = (number(self.cells.len()), house_name(step, self.houses[0]));
        match self.kind {
            SubsetKind::Naked => {
                format!("In {house}, {number} cells have only {number} digits between them.")
            }
            SubsetKind::Hidden => {
                format!("In {house}, {number} digits have only {number} cells between them.")
            }
        }
    }

    fn text(&self, step: &Step) -> String {
        let houses = list(self.houses.iter().map(|&id| house_name(step, id)), "or");
        let number = number(self.cells.len());
        let why = match self.kind {
            SubsetKind::Naked => {
                format!("cells use up those {number} digits, leaving none for the rest of {houses}")
            }
            SubsetKind::Hidden => {
                format!("digits fill those {number} cells, leaving no room for others")
            }
        };
        format!("{}. These {number} {why}. So {}.", self.observation(step), step.conclusion())
    }

    fn frames(&self, step: &Step) -> Vec<ProofFrame> {
        let (mut argument, number) = (Argument::new(step), number(self.cells.len()));
        let (home, digits) = (self.houses[0], list(self.digits, "and"));
        *argument.picture() = Picture { houses: vec![home], ..self.picture(step) };
        argument.about(self.cells).say(self.observation(step) + ".");
        argument.about(self.cells).look_at([home]);
        match self.kind {
            SubsetKind::Naked => {
                argument.say(format!(
                    "These {number} cells need {number} different digits, so they use up {digits}."
                ));
                for &house in &self.houses {
                    let name = house_name(step, house);
                    argument
                        .eliminate_in(house, &format!("That leaves none for the rest of {name}:"));
                }
            }
            SubsetKind::Hidden => {
                argument.say(format!(
                    "Each of these {number} digits needs a cell of its own, so they fill those \
                     {number} cells."
                ));
                argument.eliminate_in(home, "That leaves no room for other digits:");
            }
        }
        argument.finish()
    }

    fn picture(&self, _: &Step) -> Picture {
        Picture {
            houses: self.houses.clone(),
            cells: self.cells,
            marks: marked(Role::Main, self.members.iter().copied()),
            legend: vec![(
                Role::Main,
                ["the pair", "the triple", "the quad"][self.cells.len() - 2],
            )],
            ..Picture::default()
        }
    }

    fn relies_on(&self, step: &Step, Candidate { cell, digit }: Candidate) -> bool {
        match self.kind {
            SubsetKind::Naked => self.cells.contains(cell) && !self.digits.contains(digit),
            SubsetKind::Hidden => {
                let rest = step.rules().house(self.houses[0]).set - self.cells;
                self.digits.contains(digit) && rest.contains(cell)
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::logic::patterns::tests::assert_finds;
    use crate::logic::testing::position;

    #[test]
    fn a_naked_pair_clears_its_house() {
        let position = position(
            "38.9.....52....948149285673.5....7...7.....5.26375.8...12..7.8.798.614...3582.1.7",
            "",
        );
        assert_finds(
            &position,
            Technique::NakedPair,
            "r1c6=4 r4c6=4 r4c6=9 r5c6=4 r5c6=9",
            "r6c6 and r9c6 can only be 4 or 9",
        );
    }

    #[test]
    fn a_naked_triple_in_two_houses_clears_both() {
        let position = position(
            "6.85...3.9...86.5..25.........9....8.8....7..592874316.61.4...3437.......59.31...",
            "",
        );
        assert_finds(
            &position,
            Technique::NakedTriple,
            "r2c4=2 r2c4=7 r3c4=7 r5c4=2 r5c4=6 r7c6=2 r7c6=7 r8c5=2 r8c5=6 r8c6=2",
            "column 4 or the bottom middle box",
        );
    }

    #[test]
    fn a_naked_quad_clears_its_house() {
        let position = position(
            "641..3...597468123832..56..159847236.6.352.192.36..4...157.69.2......5...2.5..3.1",
            "",
        );
        assert_finds(
            &position,
            Technique::NakedQuad,
            "r8c1=4 r8c1=7 r8c5=8 r8c6=4",
            "can only be 4, 6, 7 or 8",
        );
    }

    #[test]
    fn a_hidden_pair_clears_its_cells() {
        let position = position(
            "3..7.54.1671...5.......17.....52...44...3..5......72.......634..8...261.5.6...9.8",
            "",
        );
        assert_finds(
            &position,
            Technique::HiddenPair,
            "r8c3=7 r8c3=9 r9c2=1 r9c2=2",
            "room for 3 and 4 only in r8c3 and r9c2",
        );
    }

    #[test]
    fn a_hidden_triple_clears_its_cells() {
        let position = position(
            ".4.36..9..3..9..8.2.97.8.3649127356838...6.7.7..8..3....3.278.....6319.7.7..8.6.3",
            "",
        );
        assert_finds(
            &position,
            Technique::HiddenTriple,
            "r7c1=5 r7c2=5 r9c1=5",
            "room for 1, 6 and 9 only in",
        );
    }
}
