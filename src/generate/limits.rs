//! What can be ordered on each board.

use super::GenerateError;
use crate::board::{Placement, Rule, Shape, Variant};
use crate::logic::Level;

/// The levels that a board can be dealt at, easiest first. There are none if it is not dealt.
///
/// ```
/// use ninefold::{Level, Shape, levels};
///
/// assert_eq!(levels(Shape::CLASSIC), Level::ALL);
/// ```
pub fn levels(shape: Shape) -> &'static [Level] {
    if check_shape(shape).is_err() {
        return &[];
    }
    // Harder puzzles are too rare on the small boards, and too slow to find on the largest.
    let hardest = match (shape.size(), shape.variant()) {
        _ if shape.has_overlaps() => Level::Expert,
        (4, _) => Level::Easy,
        (6, _) if shape.has_constraints() => Level::Expert,
        (5 | 25, _) => Level::Expert,
        (6, _) | (8, Variant::Classic) => Level::Master,
        _ => Level::Extreme,
    };
    &Level::ALL[..=hardest as usize]
}

/// The rules beyond houses that can be dealt.
pub fn dealt_rules() -> impl Iterator<Item = Rule> + Clone {
    let is_dealt =
        |rule: &Rule| rule.kinds().any(|kind| !matches!(kind.placement(), Placement::Never));
    Rule::ALL.iter().copied().filter(is_dealt)
}

/// Refuses a board that is not dealt at any level.
pub fn check_shape(shape: Shape) -> Result<(), GenerateError> {
    if let Some(rule) = shape.rules().next().filter(|_| shape.has_overlaps()) {
        return Err(GenerateError::RuleNotOnVariant(rule, shape.variant()));
    }
    if let Some(rule) = shape.rules().find(|&rule| dealt_rules().all(|dealt| dealt != rule)) {
        return Err(GenerateError::RuleNotDealt(rule));
    }
    match (shape.size(), shape.variant()) {
        _ if !shape.has_constraints() => Ok(()),
        _ if shape.rules().filter(|&rule| rule != Rule::Killer).count() > 2 => {
            Err(GenerateError::TooManyRules)
        }
        // A test has the solver prove that this has no solution.
        (6, Variant::Diagonal) if shape.has(Rule::AntiKnight) => {
            Err(GenerateError::NoSuchGrid(shape))
        }
        (6 | 9, _) => Ok(()),
        _ => Err(GenerateError::SizeNotDealt(shape)),
    }
}

/// Whether the generator's settings were tuned for this very board, as they are for the classic 9×9.
/// Unlike the fast path, this changes which puzzle a seed gives.
pub fn has_own_tuning(shape: Shape) -> bool {
    shape == Shape::CLASSIC
}

/// Whether the board is dug by logic, with search as the last resort.
pub fn is_large(shape: Shape) -> bool {
    shape.size() > 9 || shape.has_overlaps()
}

/// Whether search can settle every given of a puzzle in good time.
pub fn is_searchable(shape: Shape) -> bool {
    shape.size() <= 16
}
