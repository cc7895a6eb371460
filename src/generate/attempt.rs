//! One try to meet an order, from one full grid.

use std::ops::RangeInclusive;

use super::descend::{Descent, descend};
use super::dig::{Proof, even_groups};
use super::range::{is_large, is_searchable};
use super::steer::{Clues, steer};
use super::symmetry::Group;
use super::watch::Watch;
use super::{GenerateError, Goal, Order, large};
use crate::board::{Grid, Shape};
use crate::logic::{Ease, Level, Technique, easy_limit, has_ease};
use crate::random::Random;
use crate::solve::{Puzzle, PuzzleError};

/// A medium puzzle is dealt only if its score is this many times the highest easy one.
const MEDIUM_MARGIN: f64 = 1.6;

/// The solutions that the search for few clues may list for one classic puzzle.
const EFFORT: u64 = 4_000_000;

/// The same on other boards, where solutions are harder to find, or fewer clues are soon reached.
const VARIANT_EFFORT: u64 = 400_000;

/// `None` if another full grid may do better.
type Outcome = Result<Option<Puzzle>, GenerateError>;

pub struct Attempt<'a> {
    pub order: &'a Order,
    pub full: Grid,
    pub random: &'a mut Random,
    pub watch: Watch<'a>,
}

impl Attempt<'_> {
    pub fn run(mut self) -> Outcome {
        match (self.order.goal, self.order.wanted()) {
            (_, Some(wanted)) => self.needing(&wanted),
            (Goal::Level(level), _) => self.of_singles(level),
            (Goal::Clues(clues), _) if is_large(self.order.shape) => self.dug_to(clues),
            (Goal::Clues(clues), _) => self.with_clues(clues),
            (Goal::Minimal | Goal::Technique(_), _) => {
                let (mut givens, groups) = (self.full.clone(), self.shuffled_groups());
                Proof::search(&self.full).dig(&mut givens, &groups, 0, self.watch)?;
                Ok(Puzzle::from_parts(givens, self.full))
            }
        }
    }

    fn shuffled_groups(&mut self) -> Vec<Group> {
        let mut groups = self.order.symmetry.groups(self.full.rules());
        self.random.shuffle(&mut groups);
        groups
    }

    /// An easy or a medium puzzle.
    fn of_singles(mut self, level: Level) -> Outcome {
        let (order, rules) = (self.order, &self.full.rules().clone());
        // Givens per hundred cells, as newspapers print them: 36 to 40 of 81, and 27 to 31.
        // A larger board needs a larger share to feel the same.
        let shares = match (level, order.technique) {
            (_, Some(Technique::FullHouse)) => [70, 80],
            (Level::Easy, _) => [45, 50],
            _ if order.shape == Shape::CLASSIC => [34, 39],
            // More houses, or smaller ones, put more singles in sight.
            _ => [0, 39],
        };
        let [fewest, most] =
            shares.map(|share| (share + rules.size().saturating_sub(9)) * rules.cell_count() / 100);
        let floor = fewest + self.random.below(most - fewest + 1);
        let mut givens = self.full.clone();
        let mut proof = match order.shape {
            Shape::CLASSIC => Proof::search(&self.full),
            _ => Proof::logic(rules, order.technique.unwrap_or(*level.techniques().end())),
        };
        proof.dig(&mut givens, &self.shuffled_groups(), floor, self.watch)?;
        let ease = match level {
            Level::Easy => Ease::Easy,
            _ => Ease::Above(MEDIUM_MARGIN * easy_limit(rules)),
        };
        let fits =
            givens.clues() <= most && has_ease(&givens, ease, order.technique, self.watch.stop)?;
        Ok(fits.then(|| Puzzle::from_parts(givens, self.full)).flatten())
    }

    /// A puzzle whose hardest technique is in `wanted`.
    fn needing(mut self, wanted: &RangeInclusive<Technique>) -> Outcome {
        let givens = if is_large(self.order.shape) {
            let groups = self.shuffled_groups();
            large::needing(&self.full, &groups, wanted, self.watch)?
        } else {
            let (mut givens, symmetry) = (self.full.clone(), self.order.symmetry);
            let (clues, mut groups) = match self.order.goal {
                Goal::Clues(clues) => {
                    (Clues::Exactly(clues), even_groups(&mut givens, symmetry, clues, self.random))
                }
                Goal::Minimal => (Clues::Minimal, symmetry.groups(givens.rules())),
                _ => (Clues::Any, symmetry.groups(givens.rules())),
            };
            steer(givens, &self.full, &mut groups, (wanted, clues), self.random, self.watch)?
        };
        Ok(givens.and_then(|givens| Puzzle::from_parts(givens, self.full)))
    }

    /// Exactly `clues` on a large board, where moving clues would cost too much.
    fn dug_to(self, clues: usize) -> Outcome {
        let mut givens = self.full.clone();
        let groups = even_groups(&mut givens, self.order.symmetry, clues, self.random);
        let mut logic = Proof::logic(self.full.rules(), large::CHEAP);
        logic.dig(&mut givens, &groups, clues, self.watch.part(0, 2))?;
        if is_searchable(self.order.shape) {
            Proof::search(&self.full).dig(&mut givens, &groups, clues, self.watch.part(1, 2))?;
        }
        if givens.clues() != clues {
            return Err(GenerateError::DugOut { asked: clues, reached: givens.clues() });
        }
        Ok(Puzzle::from_parts(givens, self.full))
    }

    fn with_clues(self, clues: usize) -> Outcome {
        let mut givens = self.full.clone();
        let groups = even_groups(&mut givens, self.order.symmetry, clues, self.random);
        Proof::search(&self.full).dig(&mut givens, &groups, clues, self.watch.part(0, 100))?;
        if givens.clues() == clues {
            return Ok(Puzzle::from_parts(givens, self.full));
        }
        let effort = if self.order.shape == Shape::CLASSIC { EFFORT } else { VARIANT_EFFORT };
        let Descent { best, moves } =
            descend(givens, &groups, clues, effort, self.random, self.watch)?;
        let reached = best.clues();
        if reached != clues {
            return Err(GenerateError::CluesOutOfReach { asked: clues, reached, moves });
        }
        // Moving clues changes the solution.
        match Puzzle::new_until(best, self.watch.stop) {
            Err(PuzzleError::Stopped) => Err(GenerateError::Stopped),
            checked => Ok(checked.ok()),
        }
    }
}
