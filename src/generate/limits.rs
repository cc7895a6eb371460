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
    // Harder puzzles are too rare on the small boards, and too slow to find on the largest.
    let hardest = match (shape.size(), shape.variant()) {
        (4, _) => Level::Easy,
        (5 | 25, _) => Level::Expert,
        (6, _) | (8, Variant::Classic) => Level::Master,
        _ => Level::Extreme,
    };
    &Level::ALL[..=hardest as usize]
}

/// No puzzle with fewer clues has a single solution.
pub fn fewest_clues(shape: Shape) -> usize {
    match (shape.size(), shape.variant()) {
        // This board is small enough to try every puzzle.
        (4, Variant::Classic) => 4,
        // McGuire, Tugemann and Civario proved it in 2012.
        (9, Variant::Classic) => 17,
        // Two digits that are never given could trade places.
        (size, _) => size - 1,
    }
}

/// Whether the generator's settings were tuned for this very board, as they are for the classic 9×9.
/// Unlike the fast path, this changes which puzzle a seed gives.
pub fn has_own_tuning(shape: Shape) -> bool {
    shape == Shape::CLASSIC
}

/// Whether the board is dug by logic, with search as the last resort.
pub fn is_large(shape: Shape) -> bool {
    shape.size() > 9
}

/// Whether search can settle every given of a puzzle in good time.
pub fn is_searchable(shape: Shape) -> bool {
    shape.size() <= 16
}
