//! Guesses a puzzle's rules from its drawing and its words.
//!
//! `marks` finds groups of marks that look alike. `guess` looks for the cues of `meanings` in the
//! words, and `layout` makes constraints of them. Only a solution can confirm such a guess: the
//! setter's in `kept`, or else the only one that the guess leaves.
//!
//! Without the setter's solution, a guess is refused if the words change what marks mean, as
//! doublers and liars do, or speak of marks that have no known rule.

mod colours;
mod guess;
mod kept;
mod layout;
mod left_out;
mod marks;
mod meanings;
mod paths;
#[cfg(test)]
mod tests;
mod words;

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::Published;
use crate::board::{Grid, Rules};
use crate::solve::{Puzzle, Solutions, solve};
use crate::{Stop, Stopped};
use guess::Guess;

/// How much all the searches for one puzzle may do. Each time that a search asks whether to stop,
/// it counts the cells of the board and of its conditions.
const MOST_WORK: usize = 6_000_000;

/// Each further try is another chance for a wrong guess to leave one solution.
const MOST_TRIES: usize = 6;

/// What came of the search for rules that leave one solution.
pub enum Understanding {
    /// The rules leave one solution, which is the setter's if the link carries that.
    Whole(Puzzle),
    /// The givens with the rules of the likeliest guess. They are not to be relied on.
    Partial(Grid),
}

impl Published {
    /// The givens with the rules that a game may rely on, found without a search. With the setter's
    /// solution, those are the stated and the guessed rules that it keeps. Without it, they are the
    /// stated ones. `stated` has the givens and the stated rules, and `words` are the setter's.
    pub fn known_rules(&self, stated: &Grid, words: &str) -> Grid {
        let solution = self.solution_on(&stated.rules().without_constraints());
        let Some(solution) = solution.filter(|_| self.numerals.are_usual()) else {
            return stated.clone();
        };
        let guess = self.guess(stated, words);
        stated.with_rules(&kept::rules_kept_by(&solution, stated.rules(), &guess))
    }

    /// Whether the drawing or the words suggest any rule that `stated` lacks.
    pub fn suggests_rules(&self, stated: &Grid, words: &str) -> bool {
        let guess = self.guess(stated, words);
        let guessed = stated.rules().with_constraints(guess.likeliest().cloned());
        !self.numerals.are_usual()
            || guess.has_twist
            || guess.has_unread_marks
            || guessed.as_ref() != Ok(stated.rules())
    }

    /// Its work is bounded by a count, so the answer is the same on every machine.
    pub fn understand(
        &self,
        stated: &Grid,
        words: &str,
        stop: &Stop,
    ) -> Result<Understanding, Stopped> {
        let (tries, is_trusted) = match self.solution {
            Some(_) => {
                (vec![self.known_rules(stated, words).rules().clone()], self.numerals.are_usual())
            }
            None => {
                let guess = self.guess(stated, words);
                (tries(&guess, stated.rules()), !guess.has_twist && !guess.has_unread_marks)
            }
        };
        let work = Arc::new(AtomicUsize::new(0));
        for rules in tries.iter().filter(|_| is_trusted) {
            let givens = stated.with_rules(rules);
            match solve(&givens, &within_work(rules, &work, stop)) {
                Ok(Solutions::None) => continue,
                Ok(Solutions::Unique(found))
                    if self.solution_on(rules).is_none_or(|carried| carried == found) =>
                {
                    if let Some(puzzle) = Puzzle::from_parts(givens, found) {
                        return Ok(Understanding::Whole(puzzle));
                    }
                }
                // Several solutions mean that a rule is missing, and no other reading has it.
                _ => stop.check()?,
            }
            break;
        }
        Ok(Understanding::Partial(stated.with_rules(tries.first().unwrap_or(stated.rules()))))
    }

    fn guess(&self, stated: &Grid, words: &str) -> Guess {
        Guess::new(&self.drawing, words, stated.rules())
    }
}

/// The likeliest rules, and then those that read one group of marks otherwise.
fn tries(guess: &Guess, stated: &Rules) -> Vec<Rules> {
    let choices = || guess.choices.iter().enumerate();
    let changes = choices().flat_map(|(at, it)| (1..it.readings.len()).map(move |to| (at, to)));
    let rules = |(changed, to)| {
        let readings = choices().map(|(at, it)| &it.readings[if at == changed { to } else { 0 }]);
        stated.with_constraints(readings.flatten().cloned()).ok()
    };
    [(0, 0)].into_iter().chain(changes).take(MOST_TRIES).filter_map(rules).collect()
}

/// Like `stop`, but it also ends a search on `rules` once `work` has reached its limit.
fn within_work(rules: &Rules, work: &Arc<AtomicUsize>, stop: &Stop) -> Stop {
    let cells: usize = rules.conditions().iter().map(|it| it.cells.len()).sum();
    let step = rules.cell_count().max(81).pow(2) / 81 + cells;
    let (work, stop) = (Arc::clone(work), stop.clone());
    Stop::when(move || work.fetch_add(step, Ordering::Relaxed) > MOST_WORK || stop.check().is_err())
}
