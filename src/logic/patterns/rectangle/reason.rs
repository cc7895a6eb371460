//! The wording and the picture of a rectangle.

use crate::board::{Candidate, Cell, CellSet, Digit, DigitSet, HouseId};
use crate::logic::patterns::{house_name, marked, was_place};
use crate::logic::step::Reason;
use crate::logic::words::{cells, conclusion, list};
use crate::logic::{Picture, Role, Step, Technique};

/// How the corners avoid ending up with just the pair.
#[derive(Debug)]
pub enum Escape {
    /// Only one corner has other candidates.
    LoneCorner,
    /// There is only one other candidate, in several corners.
    SharedExtra,
    /// The other candidates make a naked subset with some cells nearby.
    Subset { partners: CellSet, digits: DigitSet, houses: Vec<HouseId> },
    /// Some houses can take a digit of the pair only in the corners.
    Locked { digit: Digit, houses: Vec<HouseId> },
}

#[derive(Debug)]
pub struct Deadly {
    pub corners: [Cell; 4],
    pub pair: DigitSet,
    pub roof: CellSet,
    pub extras: DigitSet,
    pub escape: Escape,
    pub cells: CellSet,
    /// The pair's candidates in the corners.
    pub body: Vec<Candidate>,
    /// The other candidates that the argument speaks of.
    pub ways_out: Vec<Candidate>,
}

impl Reason for Deadly {
    fn nudge(&self, _: &Step) -> String {
        format!("Look for a rectangle of cells that could all be {}.", list(self.pair, "or"))
    }

    fn text(&self, step: &Step) -> String {
        let rules = step.rules();
        let names =
            |houses: &[HouseId], last| list(houses.iter().map(|&id| house_name(step, id)), last);
        let (roof, extras) = (cells(rules, self.roof, "or"), list(self.extras, "or"));
        let why = match &self.escape {
            Escape::LoneCorner => format!("Only {roof} can be anything else"),
            Escape::SharedExtra => format!("The only way out is for {roof} to be {extras}"),
            Escape::Subset { partners, digits, houses } => format!(
                "The only way out is for {roof} to be {extras}, and with {} that uses up {} in {}",
                cells(rules, *partners, "and"),
                list(*digits, "and"),
                names(houses, "and")
            ),
            Escape::Locked { digit, houses } => format!(
                "In {}, {digit} fits only these cells, so {} in {} would force that pattern",
                names(houses, "and"),
                step.eliminations()[0].digit.with_article(),
                cells(rules, step.eliminations().iter().map(|struck| struck.cell), "or")
            ),
        };
        format!(
            "If {} were all {}, the two digits could swap, giving a second solution. {why}. \
             So {}.",
            cells(rules, self.corners.into_iter().collect::<CellSet>(), "and"),
            list(self.pair, "or"),
            conclusion(step)
        )
    }

    fn picture(&self, step: &Step) -> Picture {
        let houses = match &self.escape {
            Escape::Subset { houses, .. } | Escape::Locked { houses, .. } => houses.clone(),
            Escape::LoneCorner | Escape::SharedExtra => Vec::new(),
        };
        let kept = self.body.iter().copied().filter(|mark| !step.eliminations().contains(mark));
        let mut marks = marked(Role::Main, kept);
        marks.extend(marked(Role::Other, self.ways_out.iter().copied()));
        Picture { houses, cells: self.cells, marks, ..Picture::default() }
    }

    fn relies_on(&self, step: &Step, struck: Candidate) -> bool {
        let Candidate { cell, digit } = struck;
        let is_corner = self.corners.contains(&cell);
        let was_extra = is_corner && !self.pair.contains(digit);
        let in_floor = was_extra && !self.roof.contains(cell);
        match &self.escape {
            Escape::LoneCorner => in_floor,
            Escape::SharedExtra => was_extra,
            Escape::Subset { partners, digits, .. } => {
                was_extra || (partners.contains(cell) && !digits.contains(digit))
            }
            Escape::Locked { digit, houses } => {
                let needs_bare =
                    step.technique() != Technique::HiddenRectangle || cell == self.corners[0];
                (in_floor && needs_bare) || (!is_corner && was_place(step, struck, *digit, houses))
            }
        }
    }
}
