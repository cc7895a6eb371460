//! Puzzles to order.
//!
//! A puzzle depends only on the seed and on facts about grids, such as how many solutions one has,
//! never on the order in which the solver searches. Effort is counted in the same terms and never
//! in time. So a faster solver or a slower machine changes nothing that a seed gives.

mod descend;
mod dig;
mod fill;
mod order;
mod range;
mod regions;
mod steer;
mod symmetry;
#[cfg(test)]
mod tests;
mod watch;

pub use order::{GenerateError, Goal, Order};
pub use range::levels;
pub use symmetry::Symmetry;
pub use watch::Headway;

use std::ops::RangeInclusive;

use crate::board::{Grid, Rules};
use crate::logic::{Grade, Level, Technique, easy_limit, grade_up_to};
use crate::random::Random;
use crate::solve::{Puzzle, PuzzleError};
use crate::stop::Stop;
use descend::{Descent, descend};
use dig::{dig, even_groups};
use steer::{Clues, TRIES_PER_GRID, steer};
use watch::Watch;

/// The full grids tried for one puzzle.
const MOST_GRIDS: u64 = 2000;

/// The full grids searched for one puzzle that must need certain techniques.
const MOST_STEERED_GRIDS: u64 = 500;

/// A medium puzzle is dealt only if its score is this many times the highest easy one.
const MEDIUM_MARGIN: f64 = 1.6;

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
    generate_watched(order, seed, index, stop, &|_| {})
}

/// Like [`generate`], and tells `report` how far it has got, many times a second.
pub(crate) fn generate_watched(
    order: &Order,
    seed: u64,
    index: u64,
    stop: &Stop,
    report: &dyn Fn(Headway),
) -> Result<Puzzle, GenerateError> {
    order.check()?;
    let random = &mut Random::stream(seed, index);
    let wanted = match (order.goal, order.technique) {
        (Goal::Level(Level::Easy | Level::Medium), _) => None,
        (Goal::Level(level), None) => Some(level.techniques()),
        (_, technique) => technique.map(|technique| technique..=technique),
    };
    let grids = if wanted.is_some() { MOST_STEERED_GRIDS } else { MOST_GRIDS };
    for attempt in 1..=grids {
        let watch = Watch::new(stop, report, attempt);
        watch.part(0, 1).reach(0, 1)?;
        let stop = watch.stop;
        let rules = Rules::new(order.shape).ok();
        let rules = rules.or_else(|| regions::regions(order.shape.size(), random));
        let Some(full) = rules.and_then(|rules| fill::fill(&rules, random)) else { continue };
        let puzzle = match (order.goal, &wanted) {
            (_, Some(wanted)) => steered(full, order, wanted, random, stop)?,
            (Goal::Level(level), _) => of_singles(full, order, level, random, stop)?,
            (Goal::Clues(clues), _) => with_clues(full, order.symmetry, clues, random, stop)?,
            (Goal::Minimal | Goal::Technique(_), _) => {
                let givens = dug(&full, order.symmetry, 0, random, stop)?;
                Puzzle::from_parts(givens, full)
            }
        };
        if let Some(puzzle) = puzzle {
            return Ok(puzzle);
        }
    }
    Err(match (order.technique, wanted) {
        (Some(technique), Some(_)) => {
            GenerateError::TechniqueOutOfReach { technique, puzzles: grids * TRIES_PER_GRID }
        }
        _ => GenerateError::GaveUp { grids },
    })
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

/// An easy or a medium puzzle.
fn of_singles(
    full: Grid,
    order: &Order,
    level: Level,
    random: &mut Random,
    stop: &Stop,
) -> Result<Option<Puzzle>, GenerateError> {
    let rules = &full.rules().clone();
    // Givens per hundred cells, as newspapers print them: 36 to 40 of 81, and 27 to 31.
    // A larger board needs a larger share to feel the same.
    let shares = match (level, order.technique) {
        (_, Some(Technique::FullHouse)) => [70, 80],
        (Level::Easy, _) => [45, 50],
        _ if rules.size() < 9 => [0, 39],
        _ => [34, 39],
    };
    let [fewest, most] =
        shares.map(|share| (share + rules.size().saturating_sub(9)) * rules.cell_count() / 100);
    let floor = fewest + random.below(most - fewest + 1);
    let givens = dug(&full, order.symmetry, floor, random, stop)?;
    let keeps_promise = |grade: Grade| {
        grade.level() == level
            && (level == Level::Easy || grade.score() > MEDIUM_MARGIN * easy_limit(rules))
            && order.technique.is_none_or(|technique| technique == grade.hardest())
    };
    let fits =
        givens.clues() <= most && grade_up_to(&givens, level, stop)?.is_some_and(keeps_promise);
    Ok(fits.then(|| Puzzle::from_parts(givens, full)).flatten())
}

/// A puzzle whose hardest technique is in `wanted`.
fn steered(
    full: Grid,
    order: &Order,
    wanted: &RangeInclusive<Technique>,
    random: &mut Random,
    stop: &Stop,
) -> Result<Option<Puzzle>, GenerateError> {
    let mut givens = full.clone();
    let (clues, mut groups) = match order.goal {
        Goal::Clues(clues) => {
            (Clues::Exactly(clues), even_groups(&mut givens, order.symmetry, clues, random))
        }
        Goal::Minimal => (Clues::Minimal, order.symmetry.groups(full.rules())),
        _ => (Clues::Any, order.symmetry.groups(full.rules())),
    };
    let givens = steer(givens, &full, &mut groups, (wanted, clues), random, stop)?;
    Ok(givens.and_then(|givens| Puzzle::from_parts(givens, full)))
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
