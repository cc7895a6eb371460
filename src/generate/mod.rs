//! Puzzles to order.
//!
//! A puzzle depends only on the seed and on facts about grids, such as how many solutions one has,
//! never on the order in which the solver searches. Effort is counted in the same terms and never
//! in time. So a faster solver or a slower machine changes nothing that a seed gives.

mod descend;
mod dig;
mod fill;
mod order;
mod symmetry;
#[cfg(test)]
mod tests;

pub use order::{GenerateError, Goal, Order};
pub use symmetry::Symmetry;

use crate::board::Grid;
use crate::logic::{self, Level};
use crate::random::Random;
use crate::solve::{Puzzle, PuzzleError};
use crate::stop::Stop;
use descend::{Descent, descend};
use dig::{dig, even_groups};

/// The full grids tried for one puzzle.
const MOST_GRIDS: u64 = 2000;

/// The solutions that the search for few clues may list for one puzzle.
const EFFORT: u64 = 4_000_000;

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
    order.check()?;
    let random = &mut Random::stream(seed, index);
    for _ in 0..MOST_GRIDS {
        stop.check()?;
        let Some(full) = fill::fill(&order.rules, random) else { continue };
        let puzzle = match order.goal {
            Goal::Level(level) => of_level(full, order.symmetry, level, random, stop)?,
            Goal::Technique(technique) => {
                let givens = dug(&full, order.symmetry, 0, random, stop)?;
                let fits = logic::grade(&givens, stop)?.is_some_and(|g| g.hardest() == technique);
                fits.then(|| Puzzle::from_parts(givens, full)).flatten()
            }
            Goal::Clues(clues) => with_clues(full, order.symmetry, clues, random, stop)?,
            Goal::Minimal => {
                let givens = dug(&full, order.symmetry, 0, random, stop)?;
                Puzzle::from_parts(givens, full)
            }
        };
        if let Some(puzzle) = puzzle {
            return Ok(puzzle);
        }
    }
    Err(GenerateError::GaveUp { grids: MOST_GRIDS })
}

fn dug(
    full: &Grid,
    symmetry: Symmetry,
    floor: usize,
    random: &mut Random,
    stop: &Stop,
) -> Result<Grid, GenerateError> {
    let mut groups = symmetry.groups(full.rules());
    random.shuffle(&mut groups);
    let mut givens = full.clone();
    dig(&mut givens, &groups, floor, stop)?;
    Ok(givens)
}

fn of_level(
    full: Grid,
    symmetry: Symmetry,
    level: Level,
    random: &mut Random,
    stop: &Stop,
) -> Result<Option<Puzzle>, GenerateError> {
    // Givens per hundred cells, as newspapers print them: 36 to 40 of 81, and 27 to 31.
    let shares = match level {
        Level::Easy => [45, 50],
        Level::Medium => [34, 39],
        _ => [0, 39],
    };
    let [fewest, most] = shares.map(|share| share * full.rules().cell_count() / 100);
    let floor = fewest + random.below(most - fewest + 1);
    let givens = dug(&full, symmetry, floor, random, stop)?;
    let fits = givens.clues() <= most && logic::level(&givens, stop)? == Some(level);
    Ok(fits.then(|| Puzzle::from_parts(givens, full)).flatten())
}

fn with_clues(
    full: Grid,
    symmetry: Symmetry,
    clues: usize,
    random: &mut Random,
    stop: &Stop,
) -> Result<Option<Puzzle>, GenerateError> {
    let mut givens = full.clone();
    let groups = even_groups(&mut givens, symmetry, clues, random);
    dig(&mut givens, &groups, clues, stop)?;
    if givens.clues() == clues {
        return Ok(Puzzle::from_parts(givens, full));
    }
    let Descent { best, moves } = descend(givens, &groups, clues, EFFORT, random, stop)?;
    if best.clues() != clues {
        return Err(GenerateError::CluesOutOfReach { asked: clues, reached: best.clues(), moves });
    }
    // Moving clues changes the solution.
    match Puzzle::new_until(best, stop) {
        Err(PuzzleError::Stopped) => Err(GenerateError::Stopped),
        checked => Ok(checked.ok()),
    }
}
