//! What a family of techniques says of each of its members.
//!
//! Above `hard`, a technique's `StepReason` needs `frames` too. Practice checks an answer by the
//! search, so one that skips instances must list those at `Findings::focus`.

use super::{Findings, Flow, Level, Position, Technique};

/// Hands the steps of a technique to the findings. One search may serve a whole family.
type Search = fn(&Position, Technique, &mut Findings) -> Flow;

pub struct Definition {
    pub name: &'static str,
    pub title: &'static str,
    pub level: Level,
    pub search: Search,
    pub properties: &'static [Property],
    /// What a step costs its reader besides its proof, where a single costs 10.
    pub effort: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Property {
    /// It places a digit. All others eliminate candidates, though a hint words one that needs
    /// constraints as a placement where it leaves a cell one digit.
    PlacesDigit,
    /// It looks at the places of one digit and at nothing else.
    OneDigit,
    /// It argues from cages, lines or other rules beyond houses.
    NeedsConstraints,
    /// It swaps digits between cells to get a second solution. Only houses are sure to allow that.
    AssumesOneSolution,
    /// It is a chain or a group of sets, of any size. Its steps name no candidate that they could
    /// do without, and two that eliminate the same can differ much in length.
    AnySize,
    /// Its search is too slow to repeat for the sake of a shorter hint.
    Slow,
    /// It finds a step almost anywhere, so it is offered only where nothing else applies.
    LastResort,
}

impl Definition {
    /// A technique without properties, and with the usual effort of its level.
    pub const fn new(
        name: &'static str,
        title: &'static str,
        level: Level,
        search: Search,
    ) -> Self {
        // These numbers are chosen, not measured. Most of a forcing step's effort is in its proof.
        let effort = match level {
            Level::Easy | Level::Medium => 12,
            Level::Hard => 19,
            Level::Expert => 22,
            Level::Master => 26,
            Level::Extreme => 20,
        };
        Self { name, title, level, search, properties: &[], effort }
    }

    pub const fn with(self, properties: &'static [Property]) -> Self {
        Self { properties, ..self }
    }

    pub const fn effort(self, effort: usize) -> Self {
        Self { effort, ..self }
    }
}
