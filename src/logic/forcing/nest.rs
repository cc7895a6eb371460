//! Suppositions within suppositions, for where singles alone meet no dead end.
//!
//! Whenever the singles run out, both options of every two-way choice are tried one level deep,
//! and the choice that settles most is taken. That keeps proofs short and shallow.

use std::cmp::Reverse;

use super::graph::{CandidateId, RequirementGraph, RequirementId};
use super::proof::Refutation;
use super::trail::{Lemma, Trail};
use super::trim::Trimmer;
use crate::Stop;

/// How many requirements have their options refuted in the search for a short proof.
const REQUIREMENTS_TRIED: usize = 30;

/// Why a supposition was not refuted.
pub enum Unrefuted {
    /// It leads to a full grid without a clash.
    Holds,
    /// The search was stopped, or ran over its budget.
    GaveUp,
}

/// Where the singles after a supposition lead.
#[derive(Clone, Copy)]
enum ProbeOutcome {
    Fails { length: usize },
    Stalls { eliminations: usize },
}

/// How good a two-way choice is to go on with, the worst first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum ChoiceQuality {
    /// Neither option fails at once. The number is the product of how many candidates each of them
    /// eliminates.
    Splits(usize),
    /// One option fails. The number grows with the other option's eliminations, and shrinks with
    /// the length of the failure.
    Advances(usize),
    /// Both options fail. The number is the total length of the two failures.
    Ends(Reverse<usize>),
}

pub struct NestedSearch<'a> {
    pub trail: Trail<'a>,
    pub trimmer: Trimmer,
    stop: &'a Stop,
    /// The cached probe of each candidate. It is cleared before each choice.
    probes: Vec<Option<ProbeOutcome>>,
    /// How many more choices the refutation at hand may make.
    budget: usize,
}

impl<'a> NestedSearch<'a> {
    pub fn new(graph: &'a RequirementGraph, stop: &'a Stop) -> Self {
        let (trail, probes) = (Trail::new(graph), vec![None; graph.candidates.len()]);
        Self { trail, trimmer: Trimmer::default(), stop, probes, budget: usize::MAX }
    }

    /// The shortest refutation among the options of the most promising requirements. `None` if
    /// there is nothing to refute, or if two options of one requirement hold, as with several
    /// solutions.
    pub fn shortest(&mut self) -> Option<Refutation> {
        let graph = self.trail.graph;
        let narrowest = self.trail.left(self.narrowest()?);
        let mut requirements: Vec<_> = graph
            .requirement_ids()
            .filter(|&requirement| (2..=narrowest).contains(&self.trail.left(requirement)))
            .collect();
        if narrowest == 2 {
            requirements.sort_by_cached_key(|&requirement| {
                Reverse(self.weigh(requirement).map(|choice| choice.0))
            });
        }
        let (mut best, mut budget, mut tried) = (None::<Refutation>, usize::MAX, Vec::new());
        for requirement in requirements.into_iter().take(REQUIREMENTS_TRIED) {
            let mut holding = 0;
            for &option in &graph.options[requirement] {
                if tried.contains(&option) {
                    continue;
                }
                tried.push(option);
                self.budget = budget;
                match self.refute(option) {
                    Ok(Lemma { refutation, .. }) => {
                        // Trimming drops some choices, so a longer search may yet prove shorter.
                        budget = budget.min(2 * (budget - self.budget));
                        best = best.into_iter().chain([refutation]).min_by_key(Refutation::length);
                    }
                    Err(Unrefuted::Holds) if holding == 1 => return None,
                    Err(Unrefuted::Holds) => holding += 1,
                    Err(Unrefuted::GaveUp) => {}
                }
            }
        }
        best
    }

    /// Refutes `supposed`, nesting as deep as it takes, and leaves the trail as it was.
    pub fn refute(&mut self, supposed: CandidateId) -> Result<Lemma, Unrefuted> {
        let start = self.trail.now();
        self.trail.suppose(supposed);
        let outcome =
            self.reach_dead_end().map(|dead_end| self.trimmer.lemma(&self.trail, start, dead_end));
        self.trail.rewind(start);
        outcome
    }

    /// Refutes and eliminates one candidate after another, until the trail reaches a dead end.
    fn reach_dead_end(&mut self) -> Result<RequirementId, Unrefuted> {
        loop {
            if let Some(dead_end) = self.trail.dead_end {
                return Ok(dead_end);
            }
            self.stop.check().map_err(|_| Unrefuted::GaveUp)?;
            self.budget = self.budget.checked_sub(1).ok_or(Unrefuted::GaveUp)?;
            let next = *self.choices().first().ok_or(Unrefuted::Holds)?;
            let lemma = self.refute(next)?;
            self.trail.rule_out(next, lemma);
        }
    }

    /// The candidates that are worth supposing next, the most promising first.
    pub fn choices(&mut self) -> Vec<CandidateId> {
        self.probes.fill(None);
        let requirements = self.trail.graph.requirement_ids();
        let mut weighed: Vec<_> =
            requirements.filter_map(|requirement| self.weigh(requirement)).collect();
        weighed.sort_unstable_by(|a, b| b.cmp(a));
        let mut choices: Vec<_> = weighed.into_iter().map(|choice| choice.1).collect();
        choices.dedup();
        if let (Some(requirement), true) = (self.narrowest(), choices.is_empty()) {
            choices.extend(self.trail.open(requirement));
        }
        choices
    }

    /// The candidates of the narrowest requirements, those that force the most first.
    pub fn targets(&mut self) -> Vec<CandidateId> {
        let graph = self.trail.graph;
        let narrowest = self.narrowest().map(|requirement| self.trail.left(requirement));
        let is_target = |&id: &CandidateId| Some(graph.narrowness(id)) == narrowest;
        let mut targets: Vec<_> = graph.candidate_ids().filter(is_target).collect();
        self.probes.fill(None);
        targets.sort_by_cached_key(|&target| match self.probe(target) {
            ProbeOutcome::Fails { length } => (false, length),
            ProbeOutcome::Stalls { eliminations } => (true, usize::MAX - eliminations),
        });
        targets
    }

    /// The requirement with the fewest options, among those that leave a choice.
    fn narrowest(&self) -> Option<RequirementId> {
        let open = self
            .trail
            .graph
            .requirement_ids()
            .filter(|&requirement| self.trail.left(requirement) > 1);
        open.min_by_key(|&requirement| self.trail.left(requirement))
    }

    /// For a requirement with two options, its quality and the option that is nearer to failing.
    fn weigh(&mut self, requirement: RequirementId) -> Option<(ChoiceQuality, CandidateId)> {
        use ProbeOutcome::*;
        if self.trail.left(requirement) != 2 {
            return None;
        }
        let (a, b) = (self.trail.open(requirement).next()?, self.trail.open(requirement).last()?);
        let advance = |eliminations: usize, length: usize| {
            ChoiceQuality::Advances(64 * eliminations / (length + 8))
        };
        Some(match (self.probe(a), self.probe(b)) {
            (Fails { length: x }, Fails { length: y }) => {
                (ChoiceQuality::Ends(Reverse(x + y)), if x <= y { a } else { b })
            }
            (Fails { length }, Stalls { eliminations }) => (advance(eliminations, length), a),
            (Stalls { eliminations }, Fails { length }) => (advance(eliminations, length), b),
            (Stalls { eliminations: x }, Stalls { eliminations: y }) => {
                (ChoiceQuality::Splits(x * y), if x >= y { a } else { b })
            }
        })
    }

    fn probe(&mut self, candidate: CandidateId) -> ProbeOutcome {
        *self.probes[candidate].get_or_insert_with(|| {
            let trail = &mut self.trail;
            let (start, before) = (trail.now(), trail.elimination_count());
            trail.suppose(candidate);
            let probe = match trail.dead_end {
                Some(requirement) => {
                    ProbeOutcome::Fails { length: self.trimmer.trace(trail, start, requirement) }
                }
                None => ProbeOutcome::Stalls { eliminations: trail.elimination_count() - before },
            };
            trail.rewind(start);
            probe
        })
    }
}
