//! How hard a puzzle is. `docs/grading.md` gives the model and how it was fitted.

mod route;

use super::singles::{Sight, each_single};
use super::{Level, Position, Technique};
use crate::board::{CellSet, Grid};
use crate::{Stop, Stopped};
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
    /// The level whose promise the puzzle keeps.
    pub fn level(&self) -> Level {
        self.level
    }

    /// The minutes that a practised player is expected to take, to two decimals.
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
    let route = Route::new(givens, Technique::ForcingNet, stop)?;
    if !route.is_finished() {
        return Ok(None);
    }
    let mut techniques: Vec<_> = route.stalls.iter().map(|stall| stall.technique).collect();
    techniques.push(route.hardest_single);
    techniques.sort_unstable();
    techniques.dedup();
    let struck: usize = route.stalls.iter().map(|stall| stall.struck.len()).sum();
    let score = (givens.empty_cells().count() + struck) as f64 / 8.0;
    Ok(Some(Grade { level: level_of(givens, &route), score, hardest: route.hardest(), techniques }))
}

/// The level that [`grade`] gives a puzzle with one solution, found without a forcing search.
pub fn level(givens: &Grid, stop: &Stop) -> Result<Option<Level>, Stopped> {
    let route = Route::new(givens, last_of(Level::Master), stop)?;
    Ok(if route.is_finished() {
        Some(level_of(givens, &route))
    } else {
        (!route.is_dead_end() && givens.clash().is_none()).then_some(Level::Extreme)
    })
}

/// The hardest technique that a puzzle of `level` may need.
fn last_of(level: Level) -> Technique {
    let allowed = Technique::ALL.iter().copied().filter(|technique| technique.level() <= level);
    allowed.fold(Technique::FullHouse, Ord::max)
}

fn level_of(givens: &Grid, route: &Route) -> Level {
    singles_level(givens).unwrap_or(route.hardest().level())
}

/// How many cells an easy puzzle offers at every move without a look at candidates.
const SEVERAL: usize = 3;

/// The level of a puzzle that singles solve; `None` if they run out.
fn singles_level(givens: &Grid) -> Option<Level> {
    let mut position = Position::new(givens.clone());
    let mut level = Level::Easy;
    for empty in (1..=givens.empty_cells().count()).rev() {
        let (mut in_sight, mut next) = (CellSet::EMPTY, None);
        each_single(&position, |single| {
            next.get_or_insert(single.placement);
            if single.sight <= Sight::HiddenInBlock {
                in_sight.insert(single.placement.cell);
            }
        });
        if in_sight.len() < SEVERAL.min(empty / 4) {
            level = Level::Medium;
        }
        position.place(next?);
    }
    Some(level)
}
