use super::Symmetry;
use super::range::{fewest_clues, levels};
use crate::board::Shape;
use crate::logic::{Level, Technique};
use crate::stop::Stopped;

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
}

impl Order {
    /// An order for a classic 9×9 with rotational symmetry.
    pub fn new(goal: Goal) -> Self {
        let technique = if let Goal::Technique(technique) = goal { Some(technique) } else { None };
        Self { goal, symmetry: Symmetry::default(), shape: Shape::CLASSIC, technique }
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
    pub(crate) fn needing(self, technique: Option<Technique>) -> Self {
        Self { technique: technique.or(self.technique), ..self }
    }

    /// Refuses, at once, an order that no puzzle can meet.
    pub fn check(&self) -> Result<(), GenerateError> {
        let shape = self.shape;
        let (cells, fewest) = (shape.size().pow(2), fewest_clues(shape));
        if let Some(technique) = self.technique
            && !levels(shape).iter().any(|level| level.techniques().contains(&technique))
        {
            return Err(GenerateError::NoSuchTechnique { shape, technique });
        }
        match self.goal {
            Goal::Level(level) if !levels(shape).contains(&level) => {
                Err(GenerateError::NoSuchLevel { shape, level })
            }
            Goal::Clues(asked) if asked < fewest => {
                Err(GenerateError::TooFewClues { asked, fewest })
            }
            Goal::Clues(asked) if asked > cells => {
                Err(GenerateError::TooManyClues { asked, cells })
            }
            Goal::Level(level) => match self.technique {
                Some(technique) if !level.techniques().contains(&technique) => {
                    Err(GenerateError::WrongLevel { level, technique })
                }
                _ => Ok(()),
            },
            _ => Ok(()),
        }
    }
}

/// Why an order was not met.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum GenerateError {
    /// No puzzle with so few clues has a single solution.
    #[error("no puzzle with {asked} clues has a single solution; it takes at least {fewest}")]
    TooFewClues {
        /// The clues ordered.
        asked: usize,
        /// The fewest possible.
        fewest: usize,
    },
    /// The board has fewer cells.
    #[error("{asked} clues do not fit on a board of {cells} cells")]
    TooManyClues {
        /// The clues ordered.
        asked: usize,
        /// The board's cells.
        cells: usize,
    },
    /// Such puzzles may exist, but the search did not get to one.
    #[error(
        "gave up on {asked} clues after {moves} moves of clues; the fewest reached was {reached}"
    )]
    CluesOutOfReach {
        /// The clues ordered.
        asked: usize,
        /// The fewest clues of any puzzle on the way.
        reached: usize,
        /// How often the search tried to move a clue, or a symmetric pair.
        moves: u64,
    },
    /// The board is not dealt at this level: see [`levels`].
    #[error("a {shape} board is not dealt at {level}; its levels are: {}", level_names(*.shape))]
    NoSuchLevel {
        /// The board ordered.
        shape: Shape,
        /// The level ordered.
        level: Level,
    },
    /// The technique belongs to none of the board's [`levels`].
    #[error(
        "a {shape} board is not dealt at a level that needs {technique}; its levels are: {}",
        level_names(*.shape)
    )]
    NoSuchTechnique {
        /// The board ordered.
        shape: Shape,
        /// The technique ordered.
        technique: Technique,
    },
    /// The level's promise rules out the technique as the hardest.
    #[error(
        "no {level} puzzle has {technique} as its hardest technique; that level runs from {} to {}",
        .level.techniques().start(),
        .level.techniques().end()
    )]
    WrongLevel {
        /// The level ordered.
        level: Level,
        /// The technique ordered.
        technique: Technique,
    },
    /// Such puzzles may exist, but are too rare for the search.
    #[error("gave up on {technique} after trying {puzzles} puzzles; another seed may find one")]
    TechniqueOutOfReach {
        /// The technique ordered.
        technique: Technique,
        /// How many sets of givens were tried.
        puzzles: u64,
    },
    /// None of the grids tried gave the puzzle ordered.
    #[error("gave up after trying {grids} grids; none gave such a puzzle")]
    GaveUp {
        /// How many full grids were tried.
        grids: u64,
    },
    /// The work was ended by its [`Stop`](crate::Stop).
    #[error("stopped before the puzzle was ready")]
    Stopped,
}

fn level_names(shape: Shape) -> String {
    levels(shape).iter().map(|level| level.name()).collect::<Vec<_>>().join(", ")
}

impl From<Stopped> for GenerateError {
    fn from(_: Stopped) -> Self {
        Self::Stopped
    }
}
