//! How far the techniques of a level get on a board with constraints. Nothing is put in words.

use super::measure::eliminations_up_to;
use crate::board::{DigitSet, Grid};
use crate::logic::constraints::one_clue;
use crate::logic::singles::{Sight, each_single};
use crate::logic::{Level, Position, Technique, find, find_all};
use crate::{Stop, Stopped};

/// Each cell's candidates, or its digit, once no technique up to `level` applies. Forcing is never
/// used. The grid may have any number of solutions; if logic shows that it has none, some cell is
/// left without a candidate.
///
/// On a board with constraints, a puzzle's level is the lowest whose reach solves it. The puzzle of
/// every seed on such a board depends on this function, so its results must never change.
pub fn reach(grid: &Grid, level: Level) -> Vec<DigitSet> {
    let mut reach = Reach::new(grid);
    let _ = reach.extend(level, &Stop::NEVER);
    grid.rules().cells().map(|cell| reach.position.digits_of(cell)).collect()
}

/// The lowest level whose [`reach`] solves the puzzle, or else extreme.
pub fn lowest_level(givens: &Grid, stop: &Stop) -> Result<Level, Stopped> {
    let mut reach = Reach::new(givens);
    for &level in Level::ALL.iter().filter(|&&level| level < Level::Extreme) {
        reach.extend(level, stop)?;
        if reach.position.grid().is_full() {
            return Ok(level);
        }
    }
    Ok(Level::Extreme)
}

struct Reach {
    position: Position,
    /// For each clue, how many candidates its cells had when it was last narrowed.
    narrowed_at: Vec<usize>,
}

impl Reach {
    fn new(grid: &Grid) -> Self {
        Self { position: Position::new(grid.clone()), narrowed_at: Vec::new() }
    }

    /// Always takes the easiest technique that applies, so going on from a lower level gives the
    /// same as starting afresh.
    fn extend(&mut self, level: Level, stop: &Stop) -> Result<(), Stopped> {
        self.narrowed_at = vec![usize::MAX; self.position.clues().map_or(0, |it| it.all.len())];
        // Combinations find all that limits do.
        let own = if level == Level::Easy { Technique::Limits } else { Technique::Combinations };
        // Where no clue tells easy from medium, as under the anti-knight rule, naked singles do.
        let has_naked_singles = level > Level::Easy || !self.narrowed_at.is_empty();
        loop {
            while self.narrow_clues(own) | self.place_singles(has_naked_singles) {}
            let is_over = self.position.is_dead_end() || self.position.grid().is_full();
            if is_over || !self.eliminate(level, stop)? {
                return Ok(());
            }
        }
    }

    fn place_singles(&mut self, has_naked_singles: bool) -> bool {
        let mut placements = Vec::new();
        each_single(&self.position, |single| {
            if has_naked_singles || single.sight != Sight::Naked {
                placements.push(single.placement);
            }
        });
        for &placement in &placements {
            if self.position.has(placement) {
                self.position.place(placement);
            }
        }
        !placements.is_empty()
    }

    /// Applies `technique` to the clues whose cells have changed. Returns whether it eliminated.
    fn narrow_clues(&mut self, technique: Technique) -> bool {
        let Some(clues) = self.position.clues().cloned() else { return false };
        let mut has_eliminated = false;
        for (clue, narrowed_at) in clues.all.iter().zip(&mut self.narrowed_at) {
            let count = self.position.candidate_count(&clue.cells);
            if count != *narrowed_at {
                let eliminated = one_clue::eliminations(&self.position, clue, technique);
                let eliminated = eliminated.unwrap_or_else(|| {
                    // A clue that cannot hold leaves its cells no candidate.
                    let all = self.position.rules().digits();
                    self.position.candidates_in(all, clue.cells.iter().copied())
                });
                eliminated.iter().for_each(|&candidate| self.position.eliminate(candidate));
                *narrowed_at = count - eliminated.len();
                has_eliminated |= !eliminated.is_empty();
            }
        }
        has_eliminated
    }

    /// Applies the easiest technique above medium that finds something, if `level` has one.
    fn eliminate(&mut self, level: Level, stop: &Stop) -> Result<bool, Stopped> {
        let techniques = eliminations_up_to(*Level::Master.techniques().end());
        for technique in techniques.filter(|it| (Level::Hard..=level).contains(&it.level())) {
            // A full list of chains has longer ones than a hint would ever take.
            let steps = match technique.level() {
                Level::Master => Vec::from_iter(find(&self.position, technique, stop)?),
                _ => find_all(&self.position, technique, stop)?,
            };
            if !steps.is_empty() {
                steps.iter().for_each(|step| self.position.apply(step));
                return Ok(true);
            }
        }
        Ok(false)
    }
}
