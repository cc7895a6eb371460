//! A position as clauses, for the SAT solver that takes over when backtracking takes too long.
//!
//! Each open candidate is a variable, and each open requirement needs exactly one of its options.
//! Extra variables for locked candidates save conflicts, but lose as much time in propagation.

use std::cell::Cell;
use std::collections::HashMap;

use batsat::{Callbacks, Lit, SolverInterface, SolverOpts, lbool};

use super::requirements::{MET, RequirementLayout};
use crate::board::Candidate;
use crate::stop::{Stop, Stopped};

/// Passes a [`Stop`] on to batsat, which asks before every decision.
#[derive(Default)]
struct Interrupt {
    stop: Stop,
    /// Stays true once set: batsat only restarts at the first `true`, and ends at the second.
    is_raised: Cell<bool>,
}

impl Callbacks for Interrupt {
    fn stop(&self) -> bool {
        self.is_raised.set(self.is_raised.get() || self.stop.check().is_err());
        self.is_raised.get()
    }
}

/// Answers questions about one position, and keeps what it learns from one to the next.
pub struct Sat {
    solver: batsat::Solver<Interrupt>,
    /// The candidates that were open in the position.
    literals: HashMap<Candidate, Lit>,
    clause: Vec<Lit>,
}

impl Sat {
    /// Encodes the open requirements among `masks`, in which no single may be left to place.
    pub fn new(layout: &RequirementLayout, masks: &[u32]) -> Self {
        // Slowly decaying variable activity and few learnt clauses do best on 25×25 boards.
        let options = SolverOpts {
            var_decay: 0.997,
            restart_first: 300,
            learntsize_factor: 0.1,
            ..SolverOpts::default()
        };
        let solver = batsat::Solver::new(options, Interrupt::default());
        let mut sat = Self { solver, literals: HashMap::new(), clause: Vec::new() };
        for (requirement, &mask) in masks.iter().enumerate().filter(|&(_, &mask)| mask < MET) {
            let options: Vec<_> =
                layout.candidates(requirement, mask).map(|option| sat.literal(option)).collect();
            sat.exactly_one(&options);
        }
        sat
    }

    /// Adds the clause that the candidates in `together` are not all true.
    pub fn forbid(&mut self, together: impl IntoIterator<Item = Candidate>) {
        // A candidate without a variable was eliminated before the encoding, so it is false anyway.
        let clause: Option<Vec<_>> =
            together.into_iter().map(|one| self.literals.get(&one).map(|&lit| !lit)).collect();
        if let Some(clause) = clause {
            self.add(clause);
        }
    }

    /// Looks for a solution that has all of `guesses`, which were open in the position.
    pub fn solve(&mut self, guesses: &[Candidate], stop: &Stop) -> Result<bool, Stopped> {
        *self.solver.cb_mut() = Interrupt { stop: stop.clone(), is_raised: Cell::new(false) };
        let assumptions: Vec<_> = guesses.iter().map(|&guess| self.literal(guess)).collect();
        let answer = self.solver.solve_limited(&assumptions);
        if answer == lbool::UNDEF { Err(Stopped) } else { Ok(answer == lbool::TRUE) }
    }

    /// Whether the solution just found has `candidate`, which was open in the position.
    pub fn holds(&self, candidate: Candidate) -> bool {
        self.literals.get(&candidate).is_some_and(|&lit| self.solver.value_lit(lit) == lbool::TRUE)
    }

    fn literal(&mut self, candidate: Candidate) -> Lit {
        let fresh = || Lit::new(self.solver.new_var_default(), true);
        *self.literals.entry(candidate).or_insert_with(fresh)
    }

    fn exactly_one(&mut self, literals: &[Lit]) {
        self.add(literals.iter().copied());
        for (index, &one) in literals.iter().enumerate() {
            literals[..index].iter().for_each(|&other| self.add([!one, !other]));
        }
    }

    /// Adds a clause. If it makes the formula unsatisfiable, batsat reports that at the next
    /// `solve`.
    fn add(&mut self, clause: impl IntoIterator<Item = Lit>) {
        self.clause.clear();
        self.clause.extend(clause);
        self.solver.add_clause_reuse(&mut self.clause);
    }
}
