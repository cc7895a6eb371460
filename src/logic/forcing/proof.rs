//! A proof that a candidate is false, as plain data.

use crate::board::{Candidate, Cell, Digit, HouseId, Rules};
use crate::logic::Position;
use crate::logic::argument::are_rivals;

/// Candidates of which exactly one is true.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Need {
    /// A cell needs a digit.
    Cell(Cell),
    /// A house needs a place for a digit.
    House(HouseId, Digit),
}

/// Something that an earlier line of the proof supposed or showed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fact {
    Placed(Candidate),
    RuledOut(Candidate),
}

/// A need, and the facts that take candidates away from it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Squeeze {
    pub need: Need,
    pub facts: Vec<Fact>,
}

#[derive(Clone, Debug)]
pub enum Inference {
    /// The squeeze leaves only this candidate.
    Forced(Candidate, Squeeze),
    /// What one squeeze leaves of a digit in a house, or two leave as a pair, strikes these.
    Excluded(Vec<Candidate>, Vec<Squeeze>),
    /// A further supposition fails. What it placed on the way is forgotten.
    Refuted(Refutation),
}

#[derive(Clone, Debug)]
pub struct Refutation {
    pub supposed: Candidate,
    pub inferences: Vec<Inference>,
    /// Leaves no candidate at all.
    pub dead_end: Squeeze,
}

impl Need {
    /// The candidates that could meet it in `position`.
    pub fn options(self, position: &Position) -> Vec<Candidate> {
        match self {
            Self::Cell(cell) => {
                position.candidates(cell).iter().map(|digit| Candidate::new(cell, digit)).collect()
            }
            Self::House(house, digit) => {
                let places = position.places(digit) & position.rules().house(house).set;
                places.iter().map(|cell| Candidate::new(cell, digit)).collect()
            }
        }
    }
}

impl Squeeze {
    fn relies_on(&self, rules: &Rules, struck: Candidate) -> bool {
        let would_serve = match self.need {
            Need::Cell(cell) => struck.cell == cell,
            Need::House(house, digit) => {
                struck.digit == digit && rules.house(house).set.contains(struck.cell)
            }
        };
        let strikes =
            |fact: &Fact| matches!(*fact, Fact::Placed(p) if are_rivals(rules, p, struck));
        would_serve && !self.facts.iter().any(strikes)
    }
}

impl Refutation {
    /// Whether `struck`, were it still there, would be a way out of some squeeze.
    pub fn relies_on(&self, rules: &Rules, struck: Candidate) -> bool {
        self.dead_end.relies_on(rules, struck)
            || self.inferences.iter().any(|inference| match inference {
                Inference::Forced(_, squeeze) => squeeze.relies_on(rules, struck),
                Inference::Excluded(_, squeezes) => {
                    squeezes.iter().any(|s| s.relies_on(rules, struck))
                }
                Inference::Refuted(inner) => inner.relies_on(rules, struck),
            })
    }

    /// The number of suppositions, forced digits and dead ends, at every level.
    pub fn length(&self) -> usize {
        2 + self.forced().count() + self.nested().map(Self::length).sum::<usize>()
    }

    /// The sentences that it takes to tell. A branch opens, meets its dead end, and closes.
    pub fn sentences(&self) -> usize {
        let of = |inference: &Inference| match inference {
            Inference::Refuted(inner) => inner.sentences(),
            _ => 1,
        };
        3 + self.inferences.iter().map(of).sum::<usize>()
    }

    /// The digits that follow at this level, in order.
    pub fn forced(&self) -> impl Iterator<Item = Candidate> {
        self.inferences.iter().filter_map(|inference| match inference {
            Inference::Forced(placed, _) => Some(*placed),
            _ => None,
        })
    }

    /// The suppositions that fail at this level, in order.
    pub fn nested(&self) -> impl Iterator<Item = &Self> {
        self.inferences.iter().filter_map(|inference| match inference {
            Inference::Refuted(inner) => Some(inner),
            _ => None,
        })
    }
}
