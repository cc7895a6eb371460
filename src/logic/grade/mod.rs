//! How hard a puzzle is. `docs/grading.md` gives the model and how it was fitted.

mod excess;
mod measure;
mod miss;
mod playout;
mod pointed;
mod prover;
mod refit;
mod route;
mod score;
#[cfg(test)]
mod tests;
mod tracker;

#[cfg(any(feature = "app", test))]
pub use measure::eliminations_up_to;
pub use miss::{Miss, miss};
pub use prover::Prover;
pub use refit::ScoreModel;

use crate::board::{DigitSet, Grid, Rules};
use crate::logic::base::{Level, Position, Technique};
use crate::{Stop, Stopped};
use measure::{FROZEN, Measure, SCORE};
use playout::PlayoutSummary;
use route::{Route, level_in};

/// How hard a puzzle is for a person.
#[derive(Clone, Debug, PartialEq)]
pub struct Grade {
    level: Level,
    score: f64,
    hardest: Technique,
}

impl Grade {
    fn new(givens: &Grid, route: &Route, measure: &Measure, stop: &Stop) -> Result<Self, Stopped> {
        let summary = PlayoutSummary::new(givens, route, measure, |_| false, stop)?;
        // The level goes by the frozen measure. If this measure is the same, its playouts can be
        // reused.
        let level = level_of(givens, route, (*measure == FROZEN).then_some(summary), stop)?;
        let score = measure.score(givens, summary.effort, &route.stalls);
        let (score, hardest) =
            (measure.within_level(score, level, givens.rules()), route.hardest());
        Ok(Self { level, score, hardest })
    }

    /// The level whose promise the puzzle keeps.
    pub fn level(&self) -> Level {
        self.level
    }

    /// The minutes that a player on a screen is expected to take, to two decimals.
    ///
    /// It is the same on every platform, but a later version may estimate better.
    pub fn score(&self) -> f64 {
        self.score
    }

    /// The hardest technique used when the easiest one that applies is always taken.
    pub fn hardest(&self) -> Technique {
        self.hardest
    }
}

/// Grades a puzzle, or returns `None` if logic cannot finish it.
///
/// Some techniques take it as given that there is one solution, so check that first, with
/// [`Puzzle::new`](crate::Puzzle::new). The grade of any other grid means nothing.
pub fn grade(givens: &Grid, stop: &Stop) -> Result<Option<Grade>, Stopped> {
    let route = Route::within(givens, Level::Extreme, stop)?;
    route.is_finished().then(|| Grade::new(givens, &route, &SCORE, stop)).transpose()
}

/// Where the easiest way through a grid with constraints ends.
#[derive(Clone)]
pub struct Reach {
    /// Each cell's candidates, or its digit.
    pub digits: Vec<DigitSet>,
    /// The hardest technique that was used, and the level that this makes.
    pub hardest: Technique,
    pub level: Level,
    /// About how long it took, in the units of the bound on a hint.
    pub work: usize,
}

impl Reach {
    pub fn is_solved(&self) -> bool {
        self.digits.iter().all(|digits| digits.len() == 1)
    }
}

/// Goes on from `start` with nothing above `level`. Its grid may have any number of solutions.
pub fn reach(start: Position, level: Level, stop: &Stop) -> Result<Reach, Stopped> {
    let route = Route::from_position_within(start, level, stop)?;
    let (end, hardest) = (&route.end, route.hardest());
    let digits = end.rules().cells().map(|cell| end.digits_of(cell)).collect();
    Ok(Reach { digits, hardest, level: level_in(end, hardest), work: route.work.total() })
}

/// The highest score, by the frozen measure, of an easy puzzle on this board.
pub fn easy_limit(rules: &Rules) -> f64 {
    FROZEN.easy_limit(rules)
}

/// The level of a puzzle with a finished `route`. `known` holds its playouts by the frozen measure,
/// if they have been played already.
fn level_of(
    givens: &Grid,
    route: &Route,
    known: Option<PlayoutSummary>,
    stop: &Stop,
) -> Result<Level, Stopped> {
    let level = level_in(&route.end, route.hardest());
    if level > Level::Easy || givens.rules().has_constraints() {
        return Ok(level);
    }
    let is_medium = |summary: &PlayoutSummary| {
        summary.ran_short
            || FROZEN.score(givens, summary.effort, &route.stalls) > easy_limit(givens.rules())
    };
    let summary =
        known.map_or_else(|| PlayoutSummary::new(givens, route, &FROZEN, is_medium, stop), Ok)?;
    Ok(if is_medium(&summary) { Level::Medium } else { Level::Easy })
}

/// How easy a puzzle that singles finish is required to be.
#[derive(Clone, Copy)]
pub enum Ease {
    Easy,
    /// Medium, with a higher score than this by the frozen measure. The number must exceed
    /// [`easy_limit`].
    Above(f64),
}

/// Whether [`grade`] would find that `ease`, and that `hardest` technique if one is named. It is
/// quicker, because it ends the playouts as soon as the answer is certain.
pub fn has_ease(
    givens: &Grid,
    ease: Ease,
    hardest: Option<Technique>,
    stop: &Stop,
) -> Result<bool, Stopped> {
    let level = if matches!(ease, Ease::Easy) { Level::Easy } else { Level::Medium };
    let route = Route::within(givens, level, stop)?;
    if !route.is_finished() || hardest.is_some_and(|hardest| hardest != route.hardest()) {
        return Ok(false);
    }
    let Ease::Above(limit) = ease else {
        return Ok(level_of(givens, &route, None, stop)? == Level::Easy);
    };
    let is_above =
        |summary: &PlayoutSummary| FROZEN.score(givens, summary.effort, &route.stalls) > limit;
    Ok(is_above(&PlayoutSummary::new(givens, &route, &FROZEN, is_above, stop)?))
}

/// The level that [`grade`] gives a puzzle with one solution, found without a forcing search.
pub fn level(givens: &Grid, stop: &Stop) -> Result<Option<Level>, Stopped> {
    let route = Route::within(givens, Level::Master, stop)?;
    Ok(if !route.is_finished() {
        (!route.end.is_dead_end() && givens.clash().is_none()).then_some(Level::Extreme)
    } else {
        Some(level_of(givens, &route, None, stop)?)
    })
}
