//! What can be ordered on each board.

use crate::board::{Shape, Variant};
use crate::logic::Level;

/// The levels that a board can be dealt at, easiest first.
///
/// ```
/// use ninefold::{Level, Shape, levels};
///
/// assert_eq!(levels(Shape::CLASSIC), Level::ALL);
/// ```
pub fn levels(shape: Shape) -> &'static [Level] {
    let hardest = match (shape.size(), shape.variant()) {
        (4, _) => Level::Easy,
        (5, _) => Level::Medium,
        (6, Variant::Classic) | (25, _) => Level::Hard,
        _ => Level::Extreme,
    };
    &Level::ALL[..=hardest as usize]
}

/// No puzzle with fewer clues has a single solution.
pub fn fewest_clues(shape: Shape) -> usize {
    match (shape.size(), shape.variant()) {
        // Small enough to try every puzzle.
        (4, Variant::Classic) => 4,
        // McGuire, Tugemann and Civario proved it in 2012.
        (9, Variant::Classic) => 17,
        // Two digits that are never given could trade places.
        (size, _) => size - 1,
    }
}
