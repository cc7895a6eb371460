//! The levels in words.

use crate::logic::base::Level;

impl Level {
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
            Self::Easy => "A few givens and the plainest marks always show a next digit.",
            Self::Medium => "Work out what each mark allows by itself. Notes will help.",
            Self::Hard => "Needs pairs, the sum of a house, or a digit that a mark must hold.",
            Self::Expert => "Needs sums over several houses, or a pattern such as an X-wing.",
            Self::Master | Self::Extreme => self.summary(),
        }
    }
}
