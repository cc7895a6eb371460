//! The generator, which makes a puzzle for an [`Order`].
//!
//! It fills a random grid and then *digs* it: it empties cells for as long as the solution stays
//! unique. Where that does not meet the order, a local search changes the givens.
//!
//! Up to 9×9 the exact solver decides whether a given can go. On larger boards and on a samurai,
//! and for `easy` and `medium` on all but the classic 9×9, it goes only if techniques up to `hard`
//! find it again. That bounds the work and is also a proof, since techniques that assume one
//! solution take no part. For the harder levels of a large board, the exact solver then proves
//! further removals, or on a 25×25 the `expert` techniques do.
//!
//! On the classic 9×9, an easy puzzle keeps 36 to 40 givens, and a medium one 27 to 31.
//!
//! A puzzle depends only on the seed and on facts about grids, such as how many solutions one has,
//! never on the order in which the solver searches. Effort is counted in the same terms and never
//! in time. So a faster solver or a slower machine changes nothing that a seed gives.
//!
//! Puzzles with further rules are made in another way, by `constrained`. They are the same on every
//! machine too, but change when the solver or the logic does.

mod attempt;
mod classic;
mod constrained;
mod dig;
mod error;
mod fill;
mod given_search;
mod large;
mod limits;
mod order;
mod overlaps;
mod progress;
mod regions;
mod symmetry;
mod technique_search;
#[cfg(test)]
mod tests;

pub use error::GenerateError;
#[cfg(feature = "app")]
pub use limits::check_shape;
pub use limits::{dealt_rules, levels};
pub use order::{Goal, Order};
pub use progress::GenerationProgress;
pub use symmetry::Symmetry;

use crate::random::Random;
use crate::solve::Puzzle;
use crate::stop::Stop;
use attempt::{GridAttempt, reduction_effort};
use limits::is_large;
use progress::ProgressReporter;
use technique_search::tries_per_grid;

/// How many sets of givens are tried for one puzzle that must need certain techniques.
const MOST_PUZZLES_TRIED: u64 = 50_000;

/// Makes the `index`-th puzzle of `seed`. It has exactly one solution.
///
/// The same arguments give the same puzzle on every platform. Indices do not depend on each other,
/// so a batch can be made in any order, or in parallel.
///
/// ```
/// use ninefold::{Goal, Order, Stop, Symmetry, generate};
///
/// let order = Order::new(Goal::Clues(30)).symmetry(Symmetry::Mirror);
/// let puzzle = generate(&order, 7, 0, &Stop::NEVER)?;
/// assert_eq!(puzzle.givens().clues(), 30);
/// assert!(puzzle.solution().is_solved());
/// # Ok::<(), ninefold::GenerateError>(())
/// ```
pub fn generate(
    order: &Order,
    seed: u64,
    index: u64,
    stop: &Stop,
) -> Result<Puzzle, GenerateError> {
    generate_watched(order, seed, index, stop, &|_| {})
}

/// Like [`generate`], and tells `report` how far it has got, many times a second.
pub(crate) fn generate_watched(
    order: &Order,
    seed: u64,
    index: u64,
    stop: &Stop,
    report: &dyn Fn(GenerationProgress),
) -> Result<Puzzle, GenerateError> {
    order.check()?;
    let random = &mut Random::stream(seed, index);
    let grids = most_grids(order);
    let (mut fewest, mut other_levels) = (usize::MAX, Vec::new());
    let reduction_effort = &mut reduction_effort(order.shape);
    for attempt in 1..=grids {
        let reporter = ProgressReporter::new(stop, report, attempt);
        reporter.report(0, 1)?;
        let result = if order.shape.has_constraints() {
            Ok(constrained::attempt(order, random, reporter)?)
        } else {
            let Some(full) = fill::fill(order.shape, random, stop)? else { continue };
            GridAttempt { order, full, random, reduction_effort, reporter }.run()
        };
        match result {
            Ok(Some(puzzle)) => return Ok(puzzle),
            Ok(None) => {}
            Err(GenerateError::DugOut { reached, .. }) => fewest = fewest.min(reached),
            Err(GenerateError::LevelOutOfReach { nearest, .. }) => other_levels.push(nearest),
            Err(GenerateError::CluesOutOfReach { .. }) if !other_levels.is_empty() => break,
            Err(error) => return Err(error),
        }
    }
    if let (Goal::Clues(clues), Some(level)) = (order.goal, order.level)
        && let Some(nearest) =
            other_levels.into_iter().min_by_key(|&other| (other as u8).abs_diff(level as u8))
    {
        return Err(match order.technique {
            None => GenerateError::LevelOutOfReach { level, clues, nearest },
            Some(_) => GenerateError::GaveUp { grids },
        });
    }
    Err(match (order.goal, order.technique, order.wanted()) {
        (Goal::Clues(asked), ..) if fewest < usize::MAX => {
            GenerateError::DugOut { asked, reached: fewest }
        }
        (_, Some(technique), Some(_))
            if !is_large(order.shape) && !order.shape.has_constraints() =>
        {
            GenerateError::TechniqueOutOfReach {
                technique,
                puzzles: grids * tries_per_grid(technique),
            }
        }
        _ => GenerateError::GaveUp { grids },
    })
}

/// How many full grids are tried for one puzzle. The more an attempt costs, the fewer there are.
fn most_grids(order: &Order) -> u64 {
    let grids_for =
        |puzzles| order.wanted().map_or(2000, |wanted| puzzles / tries_per_grid(*wanted.end()));
    match order.shape.size() {
        _ if order.shape.has_overlaps() && order.wanted().is_some() => 200,
        ..=6 if order.shape.has_constraints() => 5000,
        _ if order.shape.has_constraints() => 1000,
        ..=6 => grids_for(4 * MOST_PUZZLES_TRIED),
        7..=9 => grids_for(MOST_PUZZLES_TRIED),
        10..=12 => 400,
        13..=16 => 60,
        _ => 30,
    }
}
