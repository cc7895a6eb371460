//! How hard a puzzle is. `docs/grading.md` gives the model and how it was fitted.

mod miss;
mod playout;
mod prover;
mod route;
mod score;
mod strays;
mod tally;
#[cfg(test)]
mod tests;

pub use miss::{Miss, miss};
pub use prover::Prover;
pub use score::easy_limit;

use super::{Level, Technique};
use crate::board::Grid;
use crate::{Stop, Stopped};
use playout::Hunt;
use route::Route;

/// How hard a puzzle is for a person.
#[derive(Clone, Debug, PartialEq)]
pub struct Grade {
    level: Level,
    score: f64,
    hardest: Technique,
    techniques: Vec<Technique>,
}

impl Grade {
    fn new(givens: &Grid, route: &Route, stop: &Stop) -> Result<Self, Stopped> {
        let mut techniques: Vec<_> = route.stalls.iter().map(|stall| stall.technique).collect();
        techniques.push(route.hardest_single);
        techniques.sort_unstable();
        techniques.dedup();
        let hunt = Hunt::new(givens, route, |_| false, stop)?;
        let score = score::minutes(givens, hunt.effort, &route.stalls);
        let hardest = route.hardest();
        let is_easy = Level::Easy.techniques().contains(&hardest)
            && !hunt.ran_short
            && score <= easy_limit(givens.rules());
        let level = if is_easy { Level::Easy } else { hardest.level().max(Level::Medium) };
        let score = if is_easy { score } else { score::beyond_easy(score, givens.rules()) };
        Ok(Self { level, score, hardest, techniques })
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

    /// The techniques used, easiest first. Of the singles, only the hardest kind is listed.
    pub(crate) fn techniques(&self) -> &[Technique] {
        &self.techniques
    }
}

/// Grades a puzzle, or returns `None` if logic cannot finish it.
///
/// Some techniques take it as given that there is one solution, so check that first, with
/// [`Puzzle::new`](crate::Puzzle::new). The grade of any other grid means nothing.
pub fn grade(givens: &Grid, stop: &Stop) -> Result<Option<Grade>, Stopped> {
    let route = Route::new(givens, *Level::Extreme.techniques().end(), stop)?;
    route.is_finished().then(|| Grade::new(givens, &route, stop)).transpose()
}

/// What is asked of a puzzle that singles finish.
#[derive(Clone, Copy)]
pub enum Ease {
    Easy,
    /// Medium, with a score above this, which is more than any easy puzzle's.
    Above(f64),
}

/// Whether [`grade`] would find that `ease`, and that `hardest` technique if one is named. It
/// plays out no more than it takes to tell.
pub fn has_ease(
    givens: &Grid,
    ease: Ease,
    hardest: Option<Technique>,
    stop: &Stop,
) -> Result<bool, Stopped> {
    let (level, limit) = match ease {
        Ease::Easy => (Level::Easy, easy_limit(givens.rules())),
        Ease::Above(score) => (Level::Medium, score),
    };
    let route = Route::new(givens, *level.techniques().end(), stop)?;
    if !route.is_finished() || hardest.is_some_and(|hardest| hardest != route.hardest()) {
        return Ok(false);
    }
    let is_beyond = |hunt: &Hunt| {
        level == Level::Easy && hunt.ran_short
            || score::minutes(givens, hunt.effort, &route.stalls) > limit
    };
    Ok(is_beyond(&Hunt::new(givens, &route, is_beyond, stop)?) == (level == Level::Medium))
}

/// The level that [`grade`] gives a puzzle with one solution, found without a forcing search.
pub fn level(givens: &Grid, stop: &Stop) -> Result<Option<Level>, Stopped> {
    let route = Route::new(givens, *Level::Master.techniques().end(), stop)?;
    Ok(if !route.is_finished() {
        (!route.is_dead_end() && givens.clash().is_none()).then_some(Level::Extreme)
    } else if route.stalls.is_empty() {
        Some(Grade::new(givens, &route, stop)?.level)
    } else {
        Some(route.hardest().level())
    })
}
