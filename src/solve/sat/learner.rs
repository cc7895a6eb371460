//! Turns a dead end into a clause that keeps the search out of it.
//!
//! The contradiction is traced back until one literal since the last guess is left. Most of the
//! older literals are eliminations. Where one placement caused several of those, it stands for them
//! all, which halves the clause.

use std::slice;

use super::activity::Activity;
use super::clauses::Clauses;
use super::formula::Literal;
use super::trail::{Reason, Trail};

/// How many reasons are followed back to show that a literal is needless.
const LONGEST_TRACE: u32 = 8;

/// What is known of a variable at the present dead end.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Unknown,
    /// It is in the clause, or follows from those that are.
    Covered,
    /// It does not follow from the clause.
    Uncovered,
    /// It is placed, and caused one elimination of the clause.
    CauseOfOne,
}

pub struct Learner {
    /// By variable.
    roles: Vec<Role>,
    /// The literals whose variables have a role.
    touched: Vec<Literal>,
    clause: Vec<Literal>,
}

impl Learner {
    pub fn new(variables: usize) -> Self {
        Self { roles: vec![Role::Unknown; variables], touched: Vec::new(), clause: Vec::new() }
    }

    /// A clause of false literals. Only the first was set since the last guess, and the second was
    /// set after the most guesses of the rest.
    pub fn learn(
        &mut self,
        contradiction: Reason,
        trail: &Trail,
        clauses: &mut Clauses,
        activity: &mut Activity,
    ) -> &[Literal] {
        let latest = self.trace(contradiction, trail, clauses, activity);
        self.add_shared_causes(trail, activity);
        self.drop_needless(trail, clauses);
        self.touched.drain(..).for_each(|it| self.roles[it.variable()] = Role::Unknown);

        // A watch is best on a literal that is seldom false, and few candidates are ever placed.
        let mut front = 0;
        for index in 0..self.clause.len() {
            self.clause.swap(front, index);
            front += usize::from(!self.clause[front].is_placement());
        }
        let depth = |&index: &usize| trail.origin(self.clause[index]).depth;
        if let Some(deepest) = (0..self.clause.len()).rev().max_by_key(depth) {
            self.clause.swap(0, deepest);
        }
        self.clause.insert(0, latest);
        &self.clause
    }

    /// Replaces the literals since the last guess by their reasons, until one is left, and returns
    /// that. The older ones go into the clause.
    fn trace(
        &mut self,
        contradiction: Reason,
        trail: &Trail,
        clauses: &mut Clauses,
        activity: &mut Activity,
    ) -> Literal {
        self.clause.clear();
        let (mut reason, mut recent) = (contradiction, 0);
        let mut earlier = trail.literals().iter().rev();
        loop {
            if let Reason::Clause(place) = reason {
                clauses.count_use(place);
            }
            for &literal in premises(&reason, trail, clauses) {
                let depth = trail.origin(literal).depth;
                if self.roles[literal.variable()] == Role::Unknown && depth > 0 {
                    self.assign(literal, Role::Covered);
                    activity.raise(literal);
                    if depth == trail.depth() {
                        recent += 1;
                    } else {
                        self.clause.push(literal);
                    }
                }
            }
            let latest = earlier.find(|it| self.roles[it.variable()] == Role::Covered);
            let &latest = latest.expect("a dead end follows from the last guess");
            recent -= 1;
            if recent == 0 {
                return !latest;
            }
            reason = trail.origin(latest).reason;
        }
    }

    fn add_shared_causes(&mut self, trail: &Trail, activity: &mut Activity) {
        for index in 0..self.clause.len() {
            let Reason::Rival(cause) = trail.origin(self.clause[index]).reason else { continue };
            match self.roles[cause.variable()] {
                Role::Unknown => self.assign(cause, Role::CauseOfOne),
                Role::CauseOfOne => {
                    self.assign(cause, Role::Covered);
                    activity.raise(cause);
                    self.clause.push(cause);
                }
                Role::Covered | Role::Uncovered => {}
            }
        }
    }

    fn drop_needless(&mut self, trail: &Trail, clauses: &Clauses) {
        let depths = self.clause.iter().fold(0, |bits, &it| bits | depth_bit(trail, it));
        let mut clause = std::mem::take(&mut self.clause);
        clause.retain(|&it| !self.follows(it, LONGEST_TRACE, depths, trail, clauses));
        self.clause = clause;
    }

    /// Whether the clause covers the reason of `literal`. It cannot if it has nothing of that depth.
    fn follows(
        &mut self,
        literal: Literal,
        steps: u32,
        depths: u64,
        trail: &Trail,
        clauses: &Clauses,
    ) -> bool {
        let reason = trail.origin(literal).reason;
        if reason == Reason::None || steps == 0 || depths & depth_bit(trail, literal) == 0 {
            return false;
        }
        premises(&reason, trail, clauses).iter().all(|&premise| {
            match self.roles[premise.variable()] {
                Role::Covered => true,
                _ if premise == !literal => true,
                Role::Uncovered => false,
                Role::Unknown | Role::CauseOfOne => {
                    let is_covered = trail.origin(premise).depth == 0
                        || self.follows(premise, steps - 1, depths, trail, clauses);
                    self.assign(premise, if is_covered { Role::Covered } else { Role::Uncovered });
                    is_covered
                }
            }
        })
    }

    #[inline]
    fn assign(&mut self, literal: Literal, role: Role) {
        self.roles[literal.variable()] = role;
        self.touched.push(literal);
    }
}

/// The false literals behind a reason. The literal that it implies may be among them.
#[inline]
fn premises<'a>(reason: &'a Reason, trail: &'a Trail, clauses: &'a Clauses) -> &'a [Literal] {
    match reason {
        Reason::None => &[],
        Reason::Rival(cause) => slice::from_ref(cause),
        Reason::Requirement(requirement) => &trail.formula.options[usize::from(*requirement)],
        Reason::Clause(place) => clauses.literals(*place),
    }
}

#[inline]
fn depth_bit(trail: &Trail, literal: Literal) -> u64 {
    1 << (trail.origin(literal).depth % u64::BITS)
}
