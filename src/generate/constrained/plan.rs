//! What an order asks of the dealer.

use crate::board::{ConstraintKind, Placement, Rule, Shape};
use crate::generate::{Order, Symmetry};
use crate::logic::{Level, Technique};

/// The share of the cells, in percent, that an easy puzzle with one rule has as givens at least.
/// They give a newcomer to the rule several places to start.
const EASY_GIVENS: usize = 20;

pub struct Plan {
    pub shape: Shape,
    pub level: Level,
    pub technique: Option<Technique>,
    pub symmetry: Symmetry,
    pub spread: Spread,
}

/// How the marks lie on the board.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Spread {
    /// Each is added where it helps.
    Scattered,
    /// A killer with no second rule has a cage on every cell, as in newspapers.
    Covering,
}

/// The settings of the search that depend on the [`Spread`].
pub struct SearchSettings {
    /// The hardest level at which a puzzle may have givens.
    pub hardest_with_givens: Level,
    /// How many attempts try nothing but symmetric marks.
    pub symmetric_attempts: u64,
    /// How many groups of marks one change takes out.
    pub groups_per_change: usize,
    /// Whether a change starts at a cell that logic leaves open.
    pub changes_where_stuck: bool,
}

const SCATTERED: SearchSettings = SearchSettings {
    hardest_with_givens: Level::Extreme,
    symmetric_attempts: 0,
    groups_per_change: 1,
    changes_where_stuck: false,
};

/// Cages on every cell need no givens, with or without symmetry. New ones help only where logic is
/// stuck, while other marks may lead there.
const COVERING: SearchSettings = SearchSettings {
    hardest_with_givens: Level::Easy,
    symmetric_attempts: 3,
    groups_per_change: 3,
    changes_where_stuck: true,
};

impl Plan {
    pub fn new(order: &Order) -> Self {
        let &Order { shape, level, technique, symmetry, .. } = order;
        let level = level.or(technique.map(Technique::level)).unwrap_or(Level::Easy);
        let spread =
            if shape.rules().eq([Rule::Killer]) { Spread::Covering } else { Spread::Scattered };
        Self { shape, level, technique, symmetry, spread }
    }

    /// The level whose techniques guide the search. Those above `expert` are too slow for that, so such
    /// a puzzle starts as a hard one.
    pub fn guide(&self) -> Level {
        if self.level > Level::Expert { Level::Hard } else { self.level }
    }

    pub fn settings(&self) -> SearchSettings {
        match self.spread {
            Spread::Scattered => SCATTERED,
            Spread::Covering => COVERING,
        }
    }

    pub fn allows_givens(&self) -> bool {
        self.level <= self.settings().hardest_with_givens
    }

    pub fn fewest_givens(&self) -> usize {
        let share = if self.level == Level::Easy { EASY_GIVENS } else { 0 };
        // Givens mostly come in symmetric pairs.
        (self.shape.size().pow(2) * share / 100 / self.shape.rules().count()).next_multiple_of(2)
    }

    /// The rules that have marks, unlike those that hold over the whole board.
    pub fn marked_rules(&self) -> impl Iterator<Item = Rule> + use<> {
        self.shape.rules().filter(|&rule| marks_of(rule).next().is_some())
    }

    /// Whether the symmetry makes a difference to the marks.
    pub fn can_be_symmetric(&self) -> bool {
        self.symmetry != Symmetry::None && self.shape.rules().flat_map(marks_of).any(has_image)
    }
}

/// The kinds of marks that `rule` is dealt with.
pub fn marks_of(rule: Rule) -> impl Iterator<Item = ConstraintKind> {
    rule.kinds()
        .filter(|kind| !matches!(kind.placement(), Placement::Never | Placement::Everywhere))
}

/// Signs say so little that half of them would be idle if they came in pairs.
pub fn has_image(kind: ConstraintKind) -> bool {
    !matches!(kind.placement(), Placement::Signs)
}
