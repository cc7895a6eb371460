//! Pairs, triples and quads: within a house, some cells and as many digits belong to each other.
//!
//! The subset is naked when the cells have no other digits, and hidden when the digits have no
//! other cells. One is the other with cells and digits swapped.

use super::masks::{Choice, Mask, bits, cells_at, cells_by_digit, digits_by_cell};
use super::{candidates_in, house_name, houses_around, marked};
use crate::board::{Candidate, CellSet, DigitSet, House, HouseId};
use crate::logic::search::{Findings, Flow};
use crate::logic::step::Reason;
use crate::logic::words::{cells, conclusion, list};
use crate::logic::{Picture, Position, Role, Step, Technique};

#[derive(Clone, Copy, Debug)]
enum Kind {
    Naked,
    Hidden,
}

pub fn find(position: &Position, technique: Technique, found: &mut Findings) -> Flow {
    let (kind, size) = match technique {
        Technique::NakedPair => (Kind::Naked, 2),
        Technique::NakedTriple => (Kind::Naked, 3),
        Technique::NakedQuad => (Kind::Naked, 4),
        Technique::HiddenPair => (Kind::Hidden, 2),
        Technique::HiddenTriple => (Kind::Hidden, 3),
        _ => (Kind::Hidden, 4),
    };
    let rules = position.rules();
    // Blocks come last among the houses, and are the easiest to take in.
    let (lines, blocks) = rules.houses().split_at(2 * rules.size());
    for house in blocks.iter().chain(lines) {
        let empty = house.cells.iter().filter(|&&cell| !position.candidates(cell).is_empty());
        if empty.count() <= size {
            continue;
        }
        let masks = match kind {
            Kind::Naked => digits_by_cell(position, house),
            Kind::Hidden => cells_by_digit(position, house),
        };
        let masks = &masks[..rules.size()];
        Choice { masks, pick: size, taken: 0, width: size }.each(|picked, union| {
            let mut others = bits(!picked).take_while(|&index| index < masks.len());
            if !others.any(|index| masks[index] & union != 0) {
                return Flow::Continue(());
            }
            found.add(match kind {
                Kind::Naked => step(position, technique, kind, house, picked, union),
                Kind::Hidden => step(position, technique, kind, house, union, picked),
            })
        })?;
    }
    Flow::Continue(())
}

fn step(
    position: &Position,
    technique: Technique,
    kind: Kind,
    house: &House,
    spots: Mask,
    digits: Mask,
) -> Step {
    let rules = position.rules();
    let (cells, digits): (CellSet, _) =
        (cells_at(house, spots).collect(), DigitSet::from_bits(digits));
    let strikes_in = |id| candidates_in(position, digits, rules.house(id).set - cells);
    let (houses, struck) = match kind {
        Kind::Naked => {
            let useful = houses_around(rules, cells).filter(|&id| !strikes_in(id).is_empty());
            let houses: Vec<_> = useful.collect();
            let struck = houses.iter().flat_map(|&id| strikes_in(id)).collect();
            (houses, struck)
        }
        Kind::Hidden => (vec![house.id], candidates_in(position, rules.digits() - digits, cells)),
    };
    let members = candidates_in(position, digits, cells);
    Step::striking(rules, technique, struck, Subset { kind, houses, cells, digits, members })
}

#[derive(Debug)]
struct Subset {
    kind: Kind,
    /// A naked subset strikes in every house that holds it.
    houses: Vec<HouseId>,
    cells: CellSet,
    digits: DigitSet,
    members: Vec<Candidate>,
}

impl Subset {
    fn number(&self) -> &'static str {
        match self.digits.len() {
            2 => "two",
            3 => "three",
            _ => "four",
        }
    }
}

impl Reason for Subset {
    fn nudge(&self, step: &Step) -> String {
        let (number, house) = (self.number(), house_name(step, self.houses[0]));
        match self.kind {
            Kind::Naked => {
                format!("In {house}, {number} cells have only {number} digits between them.")
            }
            Kind::Hidden => {
                format!("In {house}, {number} digits have only {number} cells between them.")
            }
        }
    }

    fn text(&self, step: &Step) -> String {
        let houses = list(self.houses.iter().map(|&id| house_name(step, id)), "or");
        let (places, number) = (cells(step.rules(), self.cells, "and"), self.number());
        let why = match self.kind {
            Kind::Naked => format!(
                "{places} can only be {}. These {number} cells use up those {number} digits, \
                 leaving none for the rest of {houses}",
                list(self.digits, "or")
            ),
            Kind::Hidden => format!(
                "In {houses}, {} can only go in {places}. These {number} digits fill those \
                 {number} cells, leaving no room for others",
                list(self.digits, "and")
            ),
        };
        format!("{why}. So {}.", conclusion(step))
    }

    fn picture(&self, _: &Step) -> Picture {
        Picture {
            houses: self.houses.clone(),
            cells: self.cells,
            marks: marked(Role::Main, self.members.iter().copied()),
            ..Picture::default()
        }
    }

    fn relies_on(&self, step: &Step, Candidate { cell, digit }: Candidate) -> bool {
        match self.kind {
            Kind::Naked => self.cells.contains(cell) && !self.digits.contains(digit),
            Kind::Hidden => {
                let rest = step.rules().house(self.houses[0]).set - self.cells;
                self.digits.contains(digit) && rest.contains(cell)
            }
        }
    }
}
