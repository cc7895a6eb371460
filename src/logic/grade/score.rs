//! The fitted model of solving time.
//!
//! It uses only the four basic operations and the square root, which every platform rounds alike.

use super::route::Stall;
use crate::board::{Grid, Rules};
use crate::logic::Technique;

/// What catches the eye before one move.
#[derive(Default)]
pub struct View {
    pub full_houses: f64,
    /// Hidden singles in blocks, each as the squared share of its digit that is on the board.
    pub in_blocks: f64,
    /// The digits that have a hidden single in a block.
    pub digits: f64,
    /// Hidden singles in blocks of the digit just played.
    pub same_digit: f64,
    /// Singles that pointing would uncover in blocks.
    pub pointed: f64,
    /// Hidden singles in lines, each as one over the square of its line's empty cells.
    pub in_lines: f64,
    /// Naked singles, each as one over the square of its fullest house's empty cells.
    pub naked: f64,
}

impl View {
    /// The effort to find a move, with `empty` cells to search.
    pub fn effort(&self, empty: usize, rules: &Rules) -> f64 {
        let sight = 0.95 * self.full_houses
            + 1.1 * self.in_blocks
            + 0.44 * self.digits
            + 0.5 * self.same_digit
            + 0.3 * self.pointed
            + 1.1 * self.in_lines
            + 1.65 * self.naked;
        // A larger board spreads the same singles over more houses.
        let ease = 1.0 + sight * 9.0 / rules.size() as f64;
        (empty as f64 / rules.cell_count() as f64).sqrt() / (ease * ease)
    }
}

/// What stalls add to the effort: each entry counts those that take its technique or a harder one.
const STALL_WEIGHTS: [(Technique, f64); 4] = [
    (Technique::Pointing, 0.8),
    (Technique::NakedPair, 1.4),
    (Technique::XWing, 1.7),
    // Chosen, not fitted: the timed puzzles do not go this far.
    (Technique::ForcingChain, 3.0),
];

/// Some digits given far more often than others make a way in: those are finished first.
const UNEVENNESS_WEIGHT: f64 = 1.0;

/// The minutes for a 9×9 of effort 1.
const MINUTES: f64 = 5.3;

/// The score of a puzzle whose singles take `hunting` to find.
pub fn minutes(givens: &Grid, hunting: f64, stalls: &[Stall]) -> f64 {
    let cells = givens.rules().cell_count() as f64;
    let area = cells / 81.0;
    let stalling = STALL_WEIGHTS.iter().map(|&(from, weight)| {
        let harder = stalls.iter().filter(|stall| stall.technique >= from);
        weight * (harder.map(|stall| stall.empty).sum::<usize>() as f64 / cells).sqrt()
    });
    let hunting = hunting / area / (1.0 + UNEVENNESS_WEIGHT * unevenness(givens));
    let effort = hunting + stalling.sum::<f64>();
    to_hundredths(MINUTES * area * effort.sqrt())
}

/// The highest score of an easy puzzle on this board.
pub fn easy_limit(rules: &Rules) -> f64 {
    to_hundredths(2.5 * rules.cell_count() as f64 / 81.0)
}

/// Lifts the score of a puzzle that is not easy above that of every puzzle that is.
pub fn beyond_easy(score: f64, rules: &Rules) -> f64 {
    score.max(to_hundredths(easy_limit(rules) + 0.01))
}

/// The variance of how often each digit is given, over the board's size.
fn unevenness(givens: &Grid) -> f64 {
    let size = givens.rules().size();
    let mut copies = vec![0; size];
    givens.filled().for_each(|given| copies[given.digit.index()] += 1);
    let squares: usize = copies.iter().map(|copies| copies * copies).sum();
    (size * squares - givens.clues().pow(2)) as f64 / size.pow(3) as f64
}

fn to_hundredths(number: f64) -> f64 {
    (number * 100.0).round() / 100.0
}
