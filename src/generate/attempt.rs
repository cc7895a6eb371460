//! One attempt to meet an order, starting from one full grid.

use std::ops::RangeInclusive;

use super::dig::{UniquenessCheck, equal_sized_groups};
use super::given_search::{Reduction, reduce_givens};
use super::limits::{has_own_tuning, is_large, is_searchable};
use super::overlaps::grids_need_each_other;
use super::progress::ProgressReporter;
use super::symmetry::CellGroup;
use super::technique_search::{GivenGoal, search_for_techniques};
use super::{GenerateError, Goal, Order, large};
use crate::board::{Grid, Shape};
use crate::logic::{self, Ease, Level, Technique, easy_limit, has_ease};
use crate::random::Random;
use crate::solve::{Puzzle, PuzzleError};
use crate::stop::Stopped;

/// A medium puzzle is dealt only if its score is this many times the highest easy one.
const MEDIUM_MARGIN: f64 = 1.6;

/// How many solutions the search for few givens may list for one classic 9×9 puzzle.
const CLASSIC_EFFORT: u64 = 4_000_000;

/// The limit on other boards, where solutions are slower to find, or the fewest givens are reached
/// sooner.
const OTHER_EFFORT: u64 = 400_000;

pub fn reduction_effort(shape: Shape) -> u64 {
    if has_own_tuning(shape) { CLASSIC_EFFORT } else { OTHER_EFFORT }
}

/// It is `Ok(None)` if this full grid gave no such puzzle, but another may.
type AttemptResult = Result<Option<Puzzle>, GenerateError>;

pub struct GridAttempt<'a> {
    pub order: &'a Order,
    pub full: Grid,
    pub random: &'a mut Random,
    /// What is left of the [`reduction_effort`], which all attempts at one puzzle share.
    pub reduction_effort: &'a mut u64,
    pub reporter: ProgressReporter<'a>,
}

impl GridAttempt<'_> {
    pub fn run(mut self) -> AttemptResult {
        if let (Goal::Clues(count), Some(level)) = (self.order.goal, self.order.level) {
            return self.with_level_and_count(level, count);
        }
        match (self.order.goal, self.order.wanted()) {
            (_, Some(wanted)) => self.with_hardest_in(&wanted),
            (Goal::Level(level), _) => self.with_singles_only(level),
            (Goal::Clues(count), _) if is_large(self.order.shape) => {
                self.with_count_on_large_board(count)
            }
            (Goal::Clues(count), _) => self.with_count(count),
            (Goal::Minimal | Goal::Technique(_), _) => {
                let (mut givens, groups) = (self.full.clone(), self.shuffled_groups());
                UniquenessCheck::search(&self.full).dig(&mut givens, &groups, 0, self.reporter)?;
                Ok(Puzzle::from_parts(givens, self.full))
            }
        }
    }

    fn shuffled_groups(&mut self) -> Vec<CellGroup> {
        let mut groups = self.order.symmetry.groups(self.full.rules());
        self.random.shuffle(&mut groups);
        groups
    }

    /// Full houses need so many givens that every grid can be solved alone, so they are exempt.
    fn has_dependent_grids(&self, givens: &Grid) -> Result<bool, Stopped> {
        Ok(self.order.technique == Some(Technique::FullHouse)
            || grids_need_each_other(givens, self.reporter.stop)?)
    }

    /// An easy or a medium puzzle.
    fn with_singles_only(mut self, level: Level) -> AttemptResult {
        let (order, rules) = (self.order, &self.full.rules().clone());
        // Givens per hundred cells, as newspapers print them: 36 to 40 of 81, and 27 to 31.
        // A larger board needs a larger share to feel the same.
        let shares = match (level, order.technique) {
            (_, Some(Technique::FullHouse)) => [70, 80],
            (Level::Easy, _) => [45, 50],
            _ if has_own_tuning(order.shape) => [34, 39],
            // Other boards have no lower limit, because more or smaller houses make singles easier
            // to see.
            _ => [0, 39],
        };
        let [fewest, most] =
            shares.map(|share| (share + rules.size().saturating_sub(9)) * rules.cell_count() / 100);
        let fewest_givens = fewest + self.random.below(most - fewest + 1);
        let mut givens = self.full.clone();
        let mut check = if has_own_tuning(order.shape) {
            UniquenessCheck::search(&self.full)
        } else {
            UniquenessCheck::logic(rules, order.technique.unwrap_or(*level.techniques().end()))
        };
        check.dig(&mut givens, &self.shuffled_groups(), fewest_givens, self.reporter)?;
        let ease = match level {
            Level::Easy => Ease::Easy,
            _ => Ease::Above(MEDIUM_MARGIN * easy_limit(rules)),
        };
        let fits = givens.clues() <= most
            && self.has_dependent_grids(&givens)?
            && has_ease(&givens, ease, order.technique, self.reporter.stop)?;
        Ok(fits.then(|| Puzzle::from_parts(givens, self.full)).flatten())
    }

    /// A puzzle whose hardest technique is in `wanted`.
    fn with_hardest_in(&mut self, wanted: &RangeInclusive<Technique>) -> AttemptResult {
        let givens = if is_large(self.order.shape) {
            let groups = self.shuffled_groups();
            large::with_hardest_in(&self.full, &groups, wanted, self.reporter)?
        } else {
            let (mut givens, symmetry) = (self.full.clone(), self.order.symmetry);
            let (goal, mut groups) = match self.order.goal {
                Goal::Clues(count) => (
                    GivenGoal::Exactly(count),
                    equal_sized_groups(&mut givens, symmetry, count, self.random),
                ),
                Goal::Minimal => (GivenGoal::Minimal, symmetry.groups(givens.rules())),
                _ => (GivenGoal::Any, symmetry.groups(givens.rules())),
            };
            search_for_techniques(
                givens,
                &self.full,
                &mut groups,
                wanted,
                goal,
                self.random,
                self.reporter,
            )?
        };
        let Some(givens) = givens else { return Ok(None) };
        let fits = self.has_dependent_grids(&givens)?;
        Ok(fits.then(|| Puzzle::from_parts(givens, self.full.clone())).flatten())
    }

    /// First digs towards the level. Where that fails, as it does with very few givens, any puzzle
    /// with so many may still happen to have the level.
    fn with_level_and_count(mut self, level: Level, count: usize) -> AttemptResult {
        let (order, stop) = (self.order, self.reporter.stop);
        let aimed = match order.wanted() {
            Some(wanted) if !is_large(order.shape) => self.with_hardest_in(&wanted)?,
            _ if level > Level::Hard => None,
            _ => self.dug_by_logic(order.technique.unwrap_or(*level.techniques().end()), count)?,
        };
        let found = match aimed {
            Some(_) => aimed,
            None if is_large(order.shape) => self.with_count_on_large_board(count)?,
            None => self.with_count(count)?,
        };
        let Some(puzzle) = found else { return Ok(None) };
        let Some(nearest) = logic::level(puzzle.givens(), stop)? else { return Ok(None) };
        if nearest != level {
            return Err(GenerateError::LevelOutOfReach { level, clues: count, nearest });
        }
        let has_technique = order.technique.is_none()
            || logic::grade(puzzle.givens(), stop)?.map(|it| it.hardest()) == order.technique;
        Ok(has_technique.then_some(puzzle))
    }

    /// Exactly `count` givens, from which the techniques up to `hardest` lead to the solution.
    fn dug_by_logic(&mut self, hardest: Technique, count: usize) -> AttemptResult {
        let mut givens = self.full.clone();
        let groups = equal_sized_groups(&mut givens, self.order.symmetry, count, self.random);
        let mut check = UniquenessCheck::logic(self.full.rules(), hardest);
        check.dig(&mut givens, &groups, count, self.reporter)?;
        let fits = givens.clues() == count;
        Ok(fits.then(|| Puzzle::from_parts(givens, self.full.clone())).flatten())
    }

    /// Exactly `count` givens on a large board, where moving givens would cost too much.
    fn with_count_on_large_board(self, count: usize) -> AttemptResult {
        let mut givens = self.full.clone();
        let groups = equal_sized_groups(&mut givens, self.order.symmetry, count, self.random);
        let mut logic = UniquenessCheck::logic(self.full.rules(), large::CHEAP);
        logic.dig(&mut givens, &groups, count, self.reporter.part(0, 2))?;
        if is_searchable(self.order.shape) {
            UniquenessCheck::search(&self.full).dig(
                &mut givens,
                &groups,
                count,
                self.reporter.part(1, 2),
            )?;
        }
        if givens.clues() != count {
            return Err(GenerateError::DugOut { asked: count, reached: givens.clues() });
        }
        Ok(Puzzle::from_parts(givens, self.full))
    }

    fn with_count(self, count: usize) -> AttemptResult {
        let mut givens = self.full.clone();
        let groups = equal_sized_groups(&mut givens, self.order.symmetry, count, self.random);
        UniquenessCheck::search(&self.full).dig(
            &mut givens,
            &groups,
            count,
            self.reporter.part(0, 100),
        )?;
        if givens.clues() == count {
            return Ok(Puzzle::from_parts(givens, self.full));
        }
        let Reduction { best, moves } = reduce_givens(
            givens,
            &groups,
            count,
            self.reduction_effort,
            self.random,
            self.reporter,
        )?;
        let reached = best.clues();
        if reached != count {
            return Err(GenerateError::CluesOutOfReach { asked: count, reached, moves });
        }
        // Moving givens changes the solution.
        match Puzzle::new_until(best, self.reporter.stop) {
            Err(PuzzleError::Stopped) => Err(GenerateError::Stopped),
            checked => Ok(checked.ok()),
        }
    }
}
