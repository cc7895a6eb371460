//! A proof that a candidate is false, as plain data.

use crate::board::{Candidate, Cell, CellSet, Digit, HouseId, Rules};
use crate::logic::base::{Position, in_conflict};
use crate::logic::grounds::Ground;

/// Something that the rules require. Exactly one of its candidates, called its options, is true.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ForcingRequirement {
    /// A cell needs a digit.
    Cell(Cell),
    /// A house needs a place for a digit.
    House(HouseId, Digit),
    /// The ground at this place among those of the position must hold. Unlike the others, it has
    /// no one true option: its options are all the candidates of its cells.
    Ground(usize),
}

/// Something that an earlier line of the proof supposed or showed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fact {
    Placed(Candidate),
    RuledOut(Candidate),
}

/// A requirement, and the facts that take candidates away from it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Narrowing {
    pub requirement: ForcingRequirement,
    pub facts: Vec<Fact>,
}

#[derive(Clone, Debug)]
pub enum Inference {
    /// This candidate is the last option of a requirement, so it is placed.
    Forced(Candidate, Narrowing),
    /// These candidates are eliminated by locked candidates or a ground (one narrowing), or by a
    /// pair (two narrowings).
    Excluded(Vec<Candidate>, Vec<Narrowing>),
    /// A further supposition fails. What it placed on the way is forgotten.
    Refuted(Refutation),
}

#[derive(Clone, Debug)]
pub struct Refutation {
    pub supposed: Candidate,
    pub inferences: Vec<Inference>,
    /// The requirement that is left without any option.
    pub dead_end: Narrowing,
}

/// What follows under constraints if one of some candidates of a cell is true.
#[derive(Clone, Debug)]
pub struct Case {
    pub supposed: Vec<Candidate>,
    pub inferences: Vec<Inference>,
    pub end: CaseEnd,
}

#[derive(Clone, Debug)]
pub enum CaseEnd {
    /// This requirement is left without any option.
    DeadEnd(Narrowing),
    /// This cell loses the candidates that the step eliminates.
    Eliminates(Narrowing),
}

impl Fact {
    pub fn candidate(self) -> Candidate {
        let (Self::Placed(candidate) | Self::RuledOut(candidate)) = self;
        candidate
    }

    pub fn rules_out(self, rules: &Rules, other: Candidate) -> bool {
        match self {
            Self::Placed(placed) => in_conflict(rules, placed, other),
            Self::RuledOut(eliminated) => eliminated == other,
        }
    }
}

impl Case {
    /// All that it argues from.
    fn narrowings(&self) -> impl Iterator<Item = &Narrowing> {
        self.inferences.iter().flat_map(Inference::narrowings).chain(self.dead_end())
    }

    pub fn dead_end(&self) -> Option<&Narrowing> {
        if let CaseEnd::DeadEnd(end) = &self.end { Some(end) } else { None }
    }

    /// The places of the grounds that it passes through, some more than once.
    pub fn grounds(&self) -> impl Iterator<Item = usize> {
        self.narrowings().filter_map(|narrowing| match narrowing.requirement {
            ForcingRequirement::Ground(index) => Some(index),
            _ => None,
        })
    }

    pub fn size(&self) -> usize {
        let (CaseEnd::DeadEnd(end) | CaseEnd::Eliminates(end)) = &self.end;
        size(&self.inferences, end)
    }
}

impl Inference {
    /// What it argues from, unless it is a further supposition.
    pub fn narrowings(&self) -> &[Narrowing] {
        match self {
            Self::Forced(_, narrowing) => std::slice::from_ref(narrowing),
            Self::Excluded(_, narrowings) => narrowings,
            Self::Refuted(_) => &[],
        }
    }
}

/// How much there is to read in a branch: three for each sentence, and one for each cell that its
/// facts or its conclusion name.
pub fn size(inferences: &[Inference], end: &Narrowing) -> usize {
    let named = |narrowing: &Narrowing| {
        3 + narrowing.facts.iter().map(|fact| fact.candidate().cell).collect::<CellSet>().len()
    };
    let of = |inference: &Inference| match inference {
        Inference::Forced(_, narrowing) => named(narrowing),
        Inference::Excluded(lost, why) => {
            named(&why[0]) + why.len() + lost.chunk_by(|a, b| a.cell == b.cell).count()
        }
        Inference::Refuted(inner) => size(&inner.inferences, &inner.dead_end),
    };
    3 + named(end) + inferences.iter().map(of).sum::<usize>()
}

impl ForcingRequirement {
    /// The candidates that could meet it in `position`.
    pub fn options(self, position: &Position, grounds: &[Ground]) -> Vec<Candidate> {
        let all = position.rules().digits();
        match self {
            Self::Ground(index) => {
                position.candidates_in(all, grounds[index].cells().iter().copied())
            }
            Self::Cell(cell) => position.candidates_in(all, [cell]),
            Self::House(house, digit) => {
                let places = position.places(digit) & position.rules().house(house).set;
                places.iter().map(|cell| Candidate::new(cell, digit)).collect()
            }
        }
    }

    /// Whether `eliminated` would be one of its options, were it still there.
    pub fn would_take(self, rules: &Rules, grounds: &[Ground], eliminated: Candidate) -> bool {
        match self {
            Self::Ground(index) => grounds[index].involves(eliminated.cell),
            Self::Cell(cell) => eliminated.cell == cell,
            Self::House(house, digit) => {
                eliminated.digit == digit && rules.house(house).set.contains(eliminated.cell)
            }
        }
    }
}

impl Narrowing {
    /// Whether `eliminated`, were it still there, would be an option that its facts do not rule out.
    pub fn relies_on(&self, rules: &Rules, grounds: &[Ground], eliminated: Candidate) -> bool {
        self.requirement.would_take(rules, grounds, eliminated)
            && !self.rules_out(rules, eliminated)
    }

    /// Whether one of its placements conflicts with `candidate`.
    fn rules_out(&self, rules: &Rules, candidate: Candidate) -> bool {
        self.facts
            .iter()
            .any(|it| matches!(*it, Fact::Placed(p) if in_conflict(rules, p, candidate)))
    }
}

impl Refutation {
    /// Whether `eliminated`, were it still there, would give some requirement of the proof another
    /// option.
    pub fn touches(&self, rules: &Rules, grounds: &[Ground], eliminated: Candidate) -> bool {
        self.any_narrowing(&|it| it.requirement.would_take(rules, grounds, eliminated))
    }

    /// Whether it would give one an option that the proof does not rule out.
    pub fn relies_on(&self, rules: &Rules, grounds: &[Ground], eliminated: Candidate) -> bool {
        self.any_narrowing(&|it| it.relies_on(rules, grounds, eliminated))
    }

    /// Whether `test` holds for some narrowing, at any level.
    fn any_narrowing(&self, test: &dyn Fn(&Narrowing) -> bool) -> bool {
        test(&self.dead_end)
            || self.inferences.iter().any(|inference| match inference {
                Inference::Refuted(inner) => inner.any_narrowing(test),
                plain => plain.narrowings().iter().any(test),
            })
    }

    /// The number of suppositions, forced digits and dead ends, at every level.
    pub fn length(&self) -> usize {
        2 + self.forced().count() + self.nested().map(Self::length).sum::<usize>()
    }

    /// The number of sentences in the written proof. Besides its inferences, each branch takes
    /// three: the supposition, the dead end and the conclusion.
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
