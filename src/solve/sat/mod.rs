//! A SAT solver made for Sudoku, which takes over when backtracking takes too long. It learns a
//! clause from each dead end.
//!
//! Unlike a general one, it needs no clauses for the rules: it counts the options of each
//! requirement. It has no variables for locked candidates, does not look ahead, and does not shorten
//! old clauses, since each of those costs as much time as its fewer dead ends save.

mod activity;
mod clauses;
mod formula;
mod learner;
#[cfg(test)]
mod tests;
mod trail;

use activity::Activity;
use clauses::{Clauses, Lifetime};
use formula::Formula;
use learner::Learner;
use trail::{Reason, Trail, Value};

use super::requirements::RequirementLayout;
use crate::board::Candidate;
use crate::stop::{Stop, Stopped};

/// The number of guesses between two checks of the [`Stop`].
const GUESSES_PER_CHECK: u64 = 64;

/// The dead ends before the first restart. Later runs are longer, so the search ends.
const FIRST_RUN: u64 = 2000;

/// How much longer each run is than the one before.
const RUN_GROWTH: u64 = 300;

/// Answers questions about one position, and keeps what it learns from one to the next.
pub struct Sat {
    trail: Trail,
    clauses: Clauses,
    learner: Learner,
    activity: Activity,
    /// How many literals of the trail the clauses have been told of.
    propagated: usize,
    restarts: u64,
    dead_ends_since_restart: u64,
    has_no_solution: bool,
}

impl Sat {
    /// Takes the open requirements among `masks`, in which no single may be left to place.
    pub fn new(layout: &RequirementLayout, masks: &[u32]) -> Self {
        let formula = Formula::new(layout, masks);
        let variables = formula.candidates.len();
        Self {
            trail: Trail::new(formula),
            clauses: Clauses::new(variables),
            learner: Learner::new(variables),
            activity: Activity::new(variables),
            propagated: 0,
            restarts: 0,
            dead_ends_since_restart: 0,
            has_no_solution: false,
        }
    }

    /// Adds the clause that the candidates in `together`, which all differ, are not all true.
    pub fn forbid(&mut self, together: impl IntoIterator<Item = Candidate>) {
        self.backtrack(0);
        let mut clause = Vec::new();
        for candidate in together {
            // A candidate without a variable was eliminated before, so it is false anyway.
            let Some(placement) = self.trail.formula.placement(candidate) else { return };
            match self.trail.value(placement) {
                Value::False => return,
                Value::True => {}
                Value::Open => clause.push(!placement),
            }
        }
        match clause[..] {
            [] => self.has_no_solution = true,
            [fact] => self.trail.set(fact, Reason::None),
            _ => _ = self.clauses.add(&clause, Lifetime::Always),
        }
    }

    /// Looks for a solution that has all of `required`, which were open in the position.
    pub fn solve(&mut self, required: &[Candidate], stop: &Stop) -> Result<bool, Stopped> {
        let placement = |&candidate| self.trail.formula.placement(candidate);
        let required: Option<Vec<_>> = required.iter().map(placement).collect();
        let Some(required) = required else { return Ok(false) };
        self.backtrack(0);
        let mut guesses = 0_u64;
        while !self.has_no_solution {
            if let Err(contradiction) = self.propagate() {
                self.learn(contradiction);
            } else if self.dead_ends_since_restart > FIRST_RUN + RUN_GROWTH * self.restarts {
                self.restart();
            } else {
                let missing = required.iter().find(|&&it| self.trail.value(it) != Value::True);
                let guess = missing.copied().or_else(|| self.activity.choose(&self.trail));
                let Some(guess) = guess else { return Ok(true) };
                if self.trail.value(guess) == Value::False {
                    break;
                }
                if guesses.is_multiple_of(GUESSES_PER_CHECK) {
                    stop.check()?;
                }
                guesses += 1;
                self.trail.guess(guess);
            }
        }
        Ok(false)
    }

    /// The candidates of the solution just found that were open in the position. Those that were
    /// guessed come first, in their order.
    pub fn solution(&self) -> Vec<Candidate> {
        let placed = self.trail.literals().iter().copied().filter(|it| it.is_placement());
        let implied = placed.filter(|&it| !self.trail.guesses().any(|guess| guess == it));
        let placements = self.trail.guesses().chain(implied);
        placements.map(|it| self.trail.formula.candidates[it.variable()]).collect()
    }

    /// Singles cost least, so a clause is read only when none is left.
    fn propagate(&mut self) -> Result<(), Reason> {
        loop {
            self.trail.place_singles()?;
            while !self.trail.may_have_singles() {
                let Some(&literal) = self.trail.literals().get(self.propagated) else {
                    return Ok(());
                };
                self.propagated += 1;
                self.clauses.propagate(!literal, &mut self.trail)?;
            }
        }
    }

    /// Learns a clause, goes back to where that first implies a literal, and sets the literal.
    fn learn(&mut self, contradiction: Reason) {
        if self.trail.depth() == 0 {
            self.has_no_solution = true;
            return;
        }
        let clause =
            self.learner.learn(contradiction, &self.trail, &mut self.clauses, &mut self.activity);
        let implied = clause[0];
        let (depth, reason) = match clause.get(1) {
            Some(&second) => {
                let place = self.clauses.add(clause, Lifetime::WhileUseful);
                (self.trail.origin(second).depth, Reason::Clause(place))
            }
            None => (0, Reason::None),
        };
        self.backtrack(depth);
        self.trail.set(implied, reason);
        self.activity.count_dead_end();
        self.dead_ends_since_restart += 1;
    }

    fn restart(&mut self) {
        self.backtrack(0);
        self.clauses.forget_half(&self.trail);
        self.restarts += 1;
        self.dead_ends_since_restart = 0;
    }

    fn backtrack(&mut self, depth: u32) {
        self.trail.backtrack(depth);
        self.propagated = self.propagated.min(self.trail.literals().len());
    }
}
