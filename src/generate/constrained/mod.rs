//! Puzzles with rules beyond houses.
//!
//! Constraints are laid on a random solution, so that they are true of it. The *draft* that they
//! make is then changed until the techniques of its level solve it, and those of the level below do
//! not. A killer from medium on does that by cutting its cages anew. Every other puzzle does it
//! with givens.

mod cages;
mod draft;
mod killer;
mod marks;
mod paths;
mod solution;
#[cfg(test)]
mod tests;
mod with_givens;

use super::progress::ProgressReporter;
use super::{Goal, Order};
use crate::board::Rule;
use crate::logic::{Level, grade};
use crate::random::Random;
use crate::solve::Puzzle;
use crate::stop::Stopped;
use solution::Solution;

/// One attempt to meet `order`, on a new solution. It is `Ok(None)` if another attempt is needed.
pub fn attempt(
    order: &Order,
    random: &mut Random,
    reporter: ProgressReporter,
) -> Result<Option<Puzzle>, Stopped> {
    let (shape, stop) = (order.shape, reporter.stop);
    let level = match order.goal {
        Goal::Level(level) => level,
        _ => order.technique.map_or(Level::Easy, |technique| technique.level()),
    };
    let Some(solution) = Solution::random(shape, random, stop)? else { return Ok(None) };
    let draft = if shape.rules().eq([Rule::Killer]) && level > Level::Easy {
        killer::without_givens(&solution, level, random, reporter)?
    } else {
        with_givens::deal(&solution, order, level, random, reporter)?
    };
    let Some(puzzle) = draft.and_then(|draft| draft.puzzle()) else { return Ok(None) };
    let has_technique = match order.technique {
        Some(wanted) => grade(puzzle.givens(), stop)?.is_some_and(|it| it.hardest() == wanted),
        None => true,
    };
    Ok(has_technique.then_some(puzzle))
}
