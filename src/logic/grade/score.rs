//! The model of solving time.
//!
//! It uses only the four basic operations and the square root, which every platform rounds alike.
//!
//! The score is `minutes × √(hunting + stalling) × cells / 81`.
//!
//! Hunting adds `√(share of cells empty) / (1 + sight)²` for each move of a playout. Sight is a
//! weighted count of the singles on offer, and of those that pointing would uncover. A single
//! counts more in a fuller house, for a digit that is mostly placed, and for the digit just played.
//! The sum is reduced where some digits are given far more often than others.
//!
//! Stalling counts each elimination as the share of cells then empty. These shares are summed over
//! all eliminations, and over those at least as hard as pairs, as expert techniques and as forcing.
//! Stalling is a weighted sum of the four square roots. Steps that argue from constraints add three
//! more such sums.

use super::measure::{Measure, SinglesInSight};
use super::route::{Route, Stall};
use crate::board::{Grid, Rules};
use crate::logic::base::{Level, Technique};

impl Measure {
    /// How often the simulated player solves a puzzle with this route.
    pub fn playout_count(&self, route: &Route) -> usize {
        if route.stalls.is_empty() { self.playouts } else { self.playouts_with_stalls }
    }

    /// The effort to find a move, with `empty` cells to search.
    #[inline]
    pub fn effort(&self, in_sight: &SinglesInSight, empty: usize, rules: &Rules) -> f64 {
        let sight = self.sight.full_houses * in_sight.full_houses
            + self.sight.in_blocks * in_sight.in_blocks
            + self.sight.digits * in_sight.digits
            + self.sight.same_digit * in_sight.same_digit
            + self.sight.pointed * in_sight.pointed
            + self.sight.in_lines * in_sight.in_lines
            + self.sight.naked * in_sight.naked;
        // A larger board spreads the same singles over more houses.
        let ease = 1.0 + sight * 9.0 / rules.blocks().len() as f64;
        (empty as f64 / rules.cell_count() as f64).sqrt() / (ease * ease)
    }

    /// The score of a puzzle, given the effort to find its singles and given its stalls.
    pub fn score(&self, givens: &Grid, search_effort: f64, stalls: &[Stall]) -> f64 {
        to_hundredths(self.exact_score(givens, search_effort, stalls))
    }

    /// The score before it is rounded.
    pub fn exact_score(&self, givens: &Grid, search_effort: f64, stalls: &[Stall]) -> f64 {
        let cells = givens.rules().cell_count() as f64;
        let area = cells / 81.0;
        let amount = |counts: &dyn Fn(Technique) -> bool| {
            let counted = stalls.iter().filter(|stall| counts(stall.technique));
            (counted.map(|stall| stall.empty).sum::<usize>() as f64 / cells).sqrt()
        };
        let stalling = self.stalls.iter().map(|&(from, weight)| weight * amount(&|it| it >= from));
        let arithmetic = self
            .arithmetic
            .iter()
            .map(|&(from, weight)| weight * amount(&|it| it >= from && it.needs_constraints()));
        let has_clues = stalls.iter().any(|stall| stall.technique.needs_constraints());
        let search_effort = search_effort * if has_clues { self.search_with_clues } else { 1.0 };
        let search_effort = search_effort / area / (1.0 + self.unevenness * unevenness(givens));
        let effort = search_effort + stalling.sum::<f64>() + arithmetic.sum::<f64>();
        self.minutes * area * effort.sqrt()
    }

    /// The highest score of an easy puzzle on this board.
    pub fn easy_limit(&self, rules: &Rules) -> f64 {
        to_hundredths(self.easy_minutes * rules.cell_count() as f64 / 81.0)
    }

    /// Keeps every easy puzzle's score below that of every other, whatever the model says. Under
    /// constraints, the techniques alone decide what is easy.
    pub fn within_level(&self, score: f64, level: Level, rules: &Rules) -> f64 {
        if rules.has_constraints() {
            return score;
        }
        let limit = self.easy_limit(rules);
        if level == Level::Easy { score.min(limit) } else { score.max(to_hundredths(limit + 0.01)) }
    }
}

/// The variance of how often each digit is given, divided by how often it stands in a solution.
fn unevenness(givens: &Grid) -> f64 {
    let digit_count = givens.rules().digit_count();
    let mut copies = vec![0; digit_count];
    givens.filled().for_each(|given| copies[given.digit.index()] += 1);
    let squares: usize = copies.iter().map(|copies| copies * copies).sum();
    let divisor = digit_count.pow(2) * givens.rules().blocks().len();
    (digit_count * squares - givens.clues().pow(2)) as f64 / divisor as f64
}

fn to_hundredths(number: f64) -> f64 {
    (number * 100.0).round() / 100.0
}
