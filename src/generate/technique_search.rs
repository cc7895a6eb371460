//! A local search over the givens of one solution, towards a puzzle that needs certain techniques.
//!
//! A move puts a few groups of givens back and digs again in a new order. It is kept unless the
//! result is further from what was ordered.

use std::ops::RangeInclusive;

use super::dig::UniquenessCheck;
use super::progress::ProgressReporter;
use super::symmetry::CellGroup;
use crate::board::Grid;
use crate::logic::{Miss, Technique, miss};
use crate::random::Random;
use crate::stop::Stopped;

/// How many puzzles to try on one full grid before starting on a fresh one.
pub fn tries_per_grid(hardest: Technique) -> u64 {
    use Technique::*;
    // The search approaches these gradually, so it pays to stay on one grid.
    if matches!(hardest, NakedQuad | HiddenQuad | Jellyfish) { 500 } else { 100 }
}

/// The most groups that one move puts back.
const MOST_RESTORED: usize = 3;

/// What is asked of the number of givens.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum GivenGoal {
    Any,
    Minimal,
    Exactly(usize),
}

/// Changes `givens`, a part of `full` with one solution, until their hardest technique is in
/// `wanted`. `None` if the tries run out.
pub fn search_for_techniques(
    mut givens: Grid,
    full: &Grid,
    groups: &mut [CellGroup],
    wanted: &RangeInclusive<Technique>,
    goal: GivenGoal,
    random: &mut Random,
    reporter: ProgressReporter,
) -> Result<Option<Grid>, Stopped> {
    let fewest_givens = if let GivenGoal::Exactly(count) = goal { count } else { 0 };
    let mut nearest = None;
    let mut check = UniquenessCheck::search(full);
    let tries = tries_per_grid(*wanted.end());
    for tried in 0..tries {
        let reporter = reporter.part(tried as usize, tries as usize);
        let mut next = givens.clone();
        random.shuffle(groups);
        let empty = groups.iter().filter(|group| givens.get(group.0).is_none());
        for group in empty.take(1 + random.below(MOST_RESTORED)) {
            group.cells().for_each(|cell| next.set(cell, full.get(cell)));
        }
        // A puzzle that is only too hard may need nothing but more givens.
        let is_too_hard = matches!(nearest, Some((_, Miss::Unfinished { .. })));
        if !(is_too_hard && goal == GivenGoal::Any && random.below(2) == 0) {
            random.shuffle(groups);
            check.dig(&mut next, groups, fewest_givens, reporter)?;
        }
        if nearest.is_some() && next == givens {
            continue;
        }
        let spare = if let GivenGoal::Exactly(count) = goal { next.clues() - count } else { 0 };
        if nearest.is_some_and(|(fewest_spare, _)| spare > fewest_spare) {
            continue;
        }
        let distance = (spare, miss(&next, wanted, reporter.stop)?);
        if distance == (0, Miss::None) {
            return Ok(Some(next));
        }
        if nearest.is_none_or(|nearest| distance <= nearest) {
            (givens, nearest) = (next, Some(distance));
        }
    }
    Ok(None)
}
