//! A position as clauses, for the SAT solver that takes over where backtracking is lost.
//!
//! Each open candidate is a variable, and each open demand wants exactly one of its options.
//! Where a line crosses a block, one more variable says that the digit lies in that segment, and
//! both houses choose among segments. So unit propagation sees locked candidates, and one learnt
//! clause can speak of a whole segment.

use std::cell::Cell;
use std::collections::HashMap;

use batsat::{Callbacks, Lit, SolverInterface, lbool};

use super::demands::{Layout, MET};
use crate::board::{Candidate, Rules, ones};
use crate::stop::{Stop, Stopped};

/// Every cell's first houses are its row, its column and its block.
const PARTITIONS: usize = 3;

/// Passes a [`Stop`] on to batsat, which asks before every decision.
#[derive(Default)]
struct Interrupt {
    stop: Stop,
    /// batsat takes a single yes for a restart, and ends only if it hears it again.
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
    /// The segments, by their candidates.
    segments: HashMap<Vec<Lit>, Lit>,
    clause: Vec<Lit>,
}

impl Sat {
    /// Encodes the open demands among `masks`, in which no single may be left to place.
    pub fn new(rules: &Rules, layout: &Layout, masks: &[u32]) -> Self {
        let mut sat = Self {
            solver: batsat::Solver::default(),
            literals: HashMap::new(),
            segments: HashMap::new(),
            clause: Vec::new(),
        };
        for (demand, &mask) in masks.iter().enumerate().filter(|&(_, &mask)| mask < MET) {
            let options: Vec<_> =
                ones(mask).map(|bit| layout.candidate(demand, 1 << bit)).collect();
            sat.demand(rules, layout.house(demand), &options);
        }
        sat
    }

    /// Rules out for good that all of `together` hold.
    pub fn forbid(&mut self, together: impl IntoIterator<Item = Candidate>) {
        // A candidate without a variable was struck before the encoding, and holds nowhere.
        let clause: Option<Vec<_>> =
            together.into_iter().map(|one| self.literals.get(&one).map(|&lit| !lit)).collect();
        clause.into_iter().for_each(|clause| self.add(clause));
    }

    /// Looks for a solution that has all of `guesses`, which were open in the position.
    pub fn solve(&mut self, guesses: &[Candidate], stop: &Stop) -> Result<bool, Stopped> {
        *self.solver.cb_mut() = Interrupt { stop: stop.clone(), is_raised: Cell::new(false) };
        let assumptions = self.literals_of(guesses);
        let answer = self.solver.solve_limited(&assumptions);
        if answer == lbool::UNDEF { Err(Stopped) } else { Ok(answer == lbool::TRUE) }
    }

    /// Whether the solution just found has `candidate`, which was open in the position.
    pub fn holds(&self, candidate: Candidate) -> bool {
        self.literals.get(&candidate).is_some_and(|&lit| self.solver.value_lit(lit) == lbool::TRUE)
    }

    /// Wants exactly one of `options`, by way of segments where `house` has some.
    fn demand(&mut self, rules: &Rules, house: Option<usize>, options: &[Candidate]) {
        let mut is_encoded = false;
        for partition in 0..PARTITIONS {
            let crossing = |option: &Candidate| rules.houses_of(option.cell)[partition].index();
            let mut sorted = options.to_vec();
            sorted.sort_by_key(crossing);
            let groups: Vec<_> = sorted.chunk_by(|a, b| crossing(a) == crossing(b)).collect();
            if groups.len() < sorted.len() && house.is_some_and(|own| own != crossing(&sorted[0])) {
                let segments: Vec<_> = groups.iter().map(|group| self.segment(group)).collect();
                self.exactly_one(&segments);
                is_encoded = true;
            }
        }
        if !is_encoded {
            let literals = self.literals_of(options);
            self.exactly_one(&literals);
        }
    }

    fn literals_of(&mut self, candidates: &[Candidate]) -> Vec<Lit> {
        let literal =
            |&candidate| *self.literals.entry(candidate).or_insert_with(|| fresh(&mut self.solver));
        candidates.iter().map(literal).collect()
    }

    /// A literal that holds when one of `candidates` does. They are rivals in a house.
    fn segment(&mut self, candidates: &[Candidate]) -> Lit {
        let members = self.literals_of(candidates);
        if let [only] = members[..] {
            return only;
        }
        if let Some(&known) = self.segments.get(&members) {
            return known;
        }
        let segment = fresh(&mut self.solver);
        self.exactly_one(&[&members[..], &[!segment]].concat());
        self.segments.insert(members, segment);
        segment
    }

    fn exactly_one(&mut self, literals: &[Lit]) {
        self.add(literals.iter().copied());
        for (index, &one) in literals.iter().enumerate() {
            literals[..index].iter().for_each(|&other| self.add([!one, !other]));
        }
    }

    /// A clause that cannot hold needs no answer here: batsat then refutes every question.
    fn add(&mut self, clause: impl IntoIterator<Item = Lit>) {
        self.clause.clear();
        self.clause.extend(clause);
        self.solver.add_clause_reuse(&mut self.clause);
    }
}

fn fresh(solver: &mut batsat::Solver<Interrupt>) -> Lit {
    Lit::new(solver.new_var_default(), true)
}
