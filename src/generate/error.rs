use super::{Symmetry, dealt_rules, levels};
use crate::board::{Rule, Shape, Variant};
use crate::logic::{Level, Technique};
use crate::stop::Stopped;

/// Why an order was not met.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum GenerateError {
    /// No puzzle with so few givens has a single solution.
    #[error("no puzzle with {asked} givens has a single solution; it takes at least {fewest}")]
    #[non_exhaustive]
    TooFewClues {
        /// The givens ordered.
        asked: usize,
        /// The fewest possible.
        fewest: usize,
    },
    /// The board has fewer cells.
    #[error("{asked} givens do not fit on a board of {cells} cells")]
    #[non_exhaustive]
    TooManyClues {
        /// The givens ordered.
        asked: usize,
        /// The board's cells.
        cells: usize,
    },
    /// Such puzzles may exist, but the search did not get to one.
    #[error("gave up on {asked} givens after {moves} moves; the fewest reached was {reached}")]
    #[non_exhaustive]
    CluesOutOfReach {
        /// The givens ordered.
        asked: usize,
        /// The fewest givens of any puzzle on the way.
        reached: usize,
        /// How often the search tried to move a given, or a symmetric pair.
        moves: u64,
    },
    /// Each grid of a large board was dug as far as it goes, and still had more givens.
    #[error(
        "gave up on {asked} givens; the fewest that digging reached on this board was {reached}"
    )]
    #[non_exhaustive]
    DugOut {
        /// The givens ordered.
        asked: usize,
        /// The fewest givens that were left.
        reached: usize,
    },
    /// The symmetry pairs off every cell of the board.
    #[error(
        "with {symmetry} symmetry the givens of this board come in pairs, so it cannot have \
         {asked}; choose an even number, or the symmetry diagonal or none"
    )]
    #[non_exhaustive]
    OddClues {
        /// The givens ordered.
        asked: usize,
        /// The symmetry ordered.
        symmetry: Symmetry,
    },
    /// Proving that no given can go is beyond the search.
    #[error(
        "the {0} board is too large to prove a puzzle minimal; order a level or a number of givens"
    )]
    TooLargeForMinimal(Shape),
    /// Beyond 9×9, a technique goes only with a level.
    #[error(
        "the {0} board is too large to order a technique with a number of givens, or as minimal"
    )]
    TooLargeToCombine(Shape),
    /// The generator cannot lay out this rule.
    #[error("{} puzzles can be opened but not dealt; the rules dealt are: {}", .0, rule_names())]
    RuleNotDealt(Rule),
    /// The board's rules are not dealt at its size.
    #[error("the {0} board is not dealt; rules beyond houses come at 6×6 and 9×9")]
    SizeNotDealt(Shape),
    /// The marks of so many rules would crowd the board.
    #[error("a dealt puzzle has at most two rules besides killer")]
    TooManyRules,
    /// The board's rules contradict each other.
    #[error("no grid obeys all the rules of a {0}")]
    NoSuchGrid(Shape),
    /// With rules beyond houses or with several grids, the number of givens cannot be ordered.
    #[error("the {0} board is dealt by level or by technique, not by its number of givens")]
    OnlyByLevel(Shape),
    /// The board is not dealt at this level: see [`levels`].
    #[error("the {shape} board is not dealt at {level}; its levels are: {}", level_names(*.shape))]
    #[non_exhaustive]
    NoSuchLevel {
        /// The board ordered.
        shape: Shape,
        /// The level ordered.
        level: Level,
    },
    /// The technique belongs to none of the board's [`levels`].
    #[error(
        "the {shape} board is not dealt at a level that needs {technique}; its levels are: {}",
        level_names(*.shape)
    )]
    #[non_exhaustive]
    NoSuchTechnique {
        /// The board ordered.
        shape: Shape,
        /// The technique ordered.
        technique: Technique,
    },
    /// The technique needs constraints that the board lacks, or is unsound under those that it has.
    #[error("{technique} is never used on the {shape} board; choose another variant")]
    #[non_exhaustive]
    UnusedTechnique {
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
    #[non_exhaustive]
    WrongLevel {
        /// The level ordered.
        level: Level,
        /// The technique ordered.
        technique: Technique,
    },
    /// Such puzzles may exist, but are too rare for the search.
    #[error("gave up on {technique} after trying {puzzles} puzzles; another seed may find one")]
    #[non_exhaustive]
    TechniqueOutOfReach {
        /// The technique ordered.
        technique: Technique,
        /// How many sets of givens were tried.
        puzzles: u64,
    },
    /// None of the grids tried gave the puzzle ordered.
    #[error("gave up after trying {grids} grids; none gave such a puzzle, but another seed may")]
    #[non_exhaustive]
    GaveUp {
        /// How many full grids were tried.
        grids: u64,
    },
    /// The work was ended by its [`Stop`](crate::Stop).
    #[error("stopped before the puzzle was ready")]
    Stopped,
    /// A board of several grids takes no rule beyond houses.
    #[error("a {} takes no further rule, so it cannot be joined with {}", .1, .0.name())]
    RuleNotOnVariant(Rule, Variant),
    /// The search found puzzles with so many givens, but none of the level.
    #[error(
        "gave up on {level} with {clues} givens; the nearest puzzle with so many was {nearest}, so \
         try {} givens",
        if nearest < level { "fewer" } else { "more" }
    )]
    #[non_exhaustive]
    LevelOutOfReach {
        /// The level ordered.
        level: Level,
        /// The givens ordered.
        clues: usize,
        /// The nearest level of a puzzle with these givens.
        nearest: Level,
    },
}

fn rule_names() -> String {
    dealt_rules().map(Rule::name).collect::<Vec<_>>().join(", ")
}

fn level_names(shape: Shape) -> String {
    levels(shape).iter().map(|level| level.name()).collect::<Vec<_>>().join(", ")
}

impl From<Stopped> for GenerateError {
    fn from(_: Stopped) -> Self {
        Self::Stopped
    }
}
