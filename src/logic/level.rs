use std::fmt;
use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::Technique;

/// A promise: the puzzle needs a technique of this level, and none of a later one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Level {
    /// Singles, with several in sight at every move.
    Easy,
    /// Singles, but scarce.
    Medium,
    /// Locked candidates, pairs and triples.
    Hard,
    /// Quads, fish, wings, short single-digit patterns and uniqueness.
    Expert,
    /// Finned fish, chains and almost locked sets.
    Master,
    /// Forcing chains and nets.
    Extreme,
}

impl Level {
    /// Every level, easiest first.
    pub const ALL: &[Self] =
        &[Self::Easy, Self::Medium, Self::Hard, Self::Expert, Self::Master, Self::Extreme];

    /// The name that commands use.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Easy => "easy",
            Self::Medium => "medium",
            Self::Hard => "hard",
            Self::Expert => "expert",
            Self::Master => "master",
            Self::Extreme => "extreme",
        }
    }

    /// The techniques of which a puzzle of this level has one as its hardest, on a board without
    /// constraints.
    pub(crate) const fn techniques(self) -> RangeInclusive<Technique> {
        use Technique::*;
        match self {
            Self::Easy => FullHouse..=HiddenSingle,
            Self::Medium => HiddenSingle..=NakedSingle,
            Self::Hard => Pointing..=HiddenTriple,
            Self::Expert => XWing..=SimpleColoring,
            Self::Master => FinnedXWing..=AlsXyWing,
            Self::Extreme => ForcingChain..=ForcingNet,
        }
    }

    /// What a player can expect.
    pub(crate) const fn summary(self) -> &'static str {
        match self {
            Self::Easy => "There are always several digits that you can place at a glance.",
            Self::Medium => "Singles are enough, but you will have to hunt for them.",
            Self::Hard => "Needs pairs, triples or pointing. Notes will help.",
            Self::Expert => "Needs a pattern such as an X-wing, an XY-wing or a unique rectangle.",
            Self::Master => "Needs chains, finned fish or almost locked sets.",
            Self::Extreme => {
                "Needs forcing chains or nets. The hints can still explain every move."
            }
        }
    }

    /// What a player can expect under rules beyond houses.
    pub(crate) const fn summary_with_constraints(self) -> &'static str {
        match self {
            Self::Easy => "A few givens and the plainest clues always show a next digit.",
            Self::Medium => "Work out what each clue allows by itself. Notes will help.",
            Self::Hard => "Needs pairs, the sum of a house, or a digit that a clue must hold.",
            Self::Expert => "Needs sums over several houses, or a pattern such as an X-wing.",
            Self::Master | Self::Extreme => self.summary(),
        }
    }
}

impl fmt::Display for Level {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
