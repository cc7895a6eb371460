use std::ops::RangeInclusive;

use super::limits::{check_shape, is_large, is_searchable, levels};
use super::{GenerateError, Symmetry};
use crate::board::Shape;
use crate::logic::{Level, Technique};

/// What a generated puzzle must be, besides having exactly one solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Goal {
    /// Of this level.
    Level(Level),
    /// With this as the hardest technique that it needs.
    Technique(Technique),
    /// With exactly this many givens.
    Clues(usize),
    /// No given can go without a second solution appearing.
    ///
    /// With a symmetry this holds for each given together with its image: no symmetric group can
    /// go, but a single given may be spare. Use [`Symmetry::None`] for strictly minimal puzzles.
    Minimal,
}

/// The kind of puzzle to [`generate`](crate::generate()).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Order {
    pub(super) goal: Goal,
    pub(super) symmetry: Symmetry,
    pub(super) shape: Shape,
    /// The hardest technique needed, whatever the goal.
    pub(super) technique: Option<Technique>,
    /// The level, whether it is the goal or goes with a number of givens.
    pub(super) level: Option<Level>,
}

impl Order {
    /// An order for a classic 9×9 with rotational symmetry.
    pub fn new(goal: Goal) -> Self {
        let technique = if let Goal::Technique(technique) = goal { Some(technique) } else { None };
        let level = if let Goal::Level(level) = goal { Some(level) } else { None };
        Self { goal, symmetry: Symmetry::default(), shape: Shape::CLASSIC, technique, level }
    }

    /// Like [`Self::new`], for a puzzle of `level` with exactly so many givens.
    #[cfg(any(feature = "app", test))]
    pub(crate) fn of_level_and_givens(level: Level, count: usize) -> Self {
        Self { level: Some(level), ..Self::new(Goal::Clues(count)) }
    }

    /// The same order with another symmetry.
    #[must_use]
    pub fn symmetry(self, symmetry: Symmetry) -> Self {
        Self { symmetry, ..self }
    }

    /// The same order on another board. Each jigsaw gets regions of its own.
    #[must_use]
    pub fn shape(self, shape: Shape) -> Self {
        Self { shape, ..self }
    }

    /// The same order, for a puzzle that also has `technique` as its hardest.
    #[must_use]
    pub fn needing(self, technique: Technique) -> Self {
        let goal =
            if let Goal::Technique(_) = self.goal { Goal::Technique(technique) } else { self.goal };
        Self { goal, technique: Some(technique), ..self }
    }

    #[cfg(feature = "app")]
    pub(crate) fn level(&self) -> Option<Level> {
        self.level
    }

    /// The range that the hardest technique must lie in. It is `None` if any will do, and for easy
    /// and medium puzzles, which are told apart by their score.
    pub(super) fn wanted(&self) -> Option<RangeInclusive<Technique>> {
        match (self.level, self.technique) {
            (Some(Level::Easy | Level::Medium), _) => None,
            (Some(level), None) => Some(level.techniques()),
            (_, technique) => technique.map(|technique| technique..=technique),
        }
    }

    /// Whether a puzzle of `level` can have `technique` as its hardest.
    fn may_need(&self, level: Level, technique: Technique) -> bool {
        if self.shape.has_constraints() {
            technique.level() == level
        } else {
            technique.can_decide(level)
        }
    }

    /// Refuses, at once, an order that no puzzle can meet or that is beyond the board's limits.
    pub fn check(&self) -> Result<(), GenerateError> {
        let shape = self.shape;
        check_shape(shape)?;
        let (cells, fewest) = (shape.size().pow(2), shape.fewest_givens());
        if let Some(technique) = self.technique {
            if !technique.applies_to(shape) {
                return Err(GenerateError::UnusedTechnique { shape, technique });
            }
            if !levels(shape).iter().any(|&level| self.may_need(level, technique)) {
                return Err(GenerateError::NoSuchTechnique { shape, technique });
            }
        }
        if let Some(level) = self.level {
            if !levels(shape).contains(&level) {
                return Err(GenerateError::NoSuchLevel { shape, level });
            }
            if let Some(technique) = self.technique.filter(|&it| !self.may_need(level, it)) {
                return Err(GenerateError::WrongLevel { level, technique });
            }
        }
        match self.goal {
            Goal::Clues(_) | Goal::Minimal if shape.has_constraints() || shape.has_overlaps() => {
                Err(GenerateError::OnlyByLevel(shape))
            }
            Goal::Clues(asked) if asked < fewest => {
                Err(GenerateError::TooFewClues { asked, fewest })
            }
            Goal::Clues(asked) if asked > cells => {
                Err(GenerateError::TooManyClues { asked, cells })
            }
            Goal::Clues(asked) if asked % 2 == 1 && self.symmetry.pairs_all(shape.size()) => {
                Err(GenerateError::OddClues { asked, symmetry: self.symmetry })
            }
            Goal::Minimal if !is_searchable(shape) => Err(GenerateError::TooLargeForMinimal(shape)),
            Goal::Clues(_) | Goal::Minimal if is_large(shape) && self.technique.is_some() => {
                Err(GenerateError::TooLargeToCombine(shape))
            }
            _ => Ok(()),
        }
    }
}
