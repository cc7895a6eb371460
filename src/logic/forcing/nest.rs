//! Suppositions within suppositions, for where singles alone meet no dead end.
//!
//! Whenever the singles run out, both options of every two-way choice are tried one level deep,
//! and the choice that settles most is taken. That keeps proofs short and shallow.

use std::cmp::Reverse;

use super::proof::Refutation;
use super::trail::{Lemma, Trail};
use super::trim::Trimmer;
use super::web::{CandidateId, NeedId, Web};
use crate::Stop;

/// How many needs have their options refuted in the search for a short proof.
const NEEDS_TRIED: usize = 30;

/// Why a supposition was not refuted.
pub enum Unrefuted {
    /// It fills the grid without a clash.
    Holds,
    /// The search was stopped, or ran over its budget.
    GaveUp,
}

/// Where the singles after a supposition lead.
#[derive(Clone, Copy)]
enum Probe {
    Fails { length: usize },
    Stalls { strikes: usize },
}

/// How good a two-way choice is to go on with, the worst first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Promise {
    /// Neither option fails at once. Holds the product of what they strike.
    Splits(usize),
    /// One fails. Holds what the other strikes, for the length of that failure.
    Advances(usize),
    /// Both fail. Holds their length together.
    Ends(Reverse<usize>),
}

pub struct Nester<'a> {
    pub trail: Trail<'a>,
    pub trimmer: Trimmer,
    stop: &'a Stop,
    /// By candidate, for the choice at hand.
    probes: Vec<Option<Probe>>,
    /// How many more choices the refutation at hand may make.
    budget: usize,
}

impl<'a> Nester<'a> {
    pub fn new(web: &'a Web, stop: &'a Stop) -> Self {
        let (trail, probes) = (Trail::new(web), vec![None; web.candidates.len()]);
        Self { trail, trimmer: Trimmer::default(), stop, probes, budget: usize::MAX }
    }

    /// The shortest refutation among the options of the most promising needs. `None` if there
    /// is nothing to refute, or if two options of one need hold, as with several solutions.
    pub fn shortest(&mut self) -> Option<Refutation> {
        let web = self.trail.web;
        let narrowest = self.trail.left(self.narrowest()?);
        let mut needs: Vec<_> = web
            .need_ids()
            .filter(|&need| (2..=narrowest).contains(&self.trail.left(need)))
            .collect();
        if narrowest == 2 {
            needs.sort_by_cached_key(|&need| Reverse(self.weigh(need).map(|choice| choice.0)));
        }
        let (mut best, mut budget, mut tried) = (None::<Refutation>, usize::MAX, Vec::new());
        for need in needs.into_iter().take(NEEDS_TRIED) {
            let mut holding = 0;
            for &option in &web.options[need] {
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
        let outcome = self.press().map(|dead_end| self.trimmer.lemma(&self.trail, start, dead_end));
        self.trail.rewind(start);
        outcome
    }

    /// Rules out one candidate after another, up to a dead end.
    fn press(&mut self) -> Result<NeedId, Unrefuted> {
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
        let needs = self.trail.web.need_ids();
        let mut weighed: Vec<_> = needs.filter_map(|need| self.weigh(need)).collect();
        weighed.sort_unstable_by(|a, b| b.cmp(a));
        let mut choices: Vec<_> = weighed.into_iter().map(|choice| choice.1).collect();
        choices.dedup();
        if let (Some(need), true) = (self.narrowest(), choices.is_empty()) {
            choices.extend(self.trail.open(need));
        }
        choices
    }

    /// The candidates of the narrowest needs, those that force the most first.
    pub fn targets(&mut self) -> Vec<CandidateId> {
        let web = self.trail.web;
        let narrowest = self.narrowest().map(|need| self.trail.left(need));
        let is_target = |&id: &CandidateId| Some(web.narrowness(id)) == narrowest;
        let mut targets: Vec<_> = web.candidate_ids().filter(is_target).collect();
        self.probes.fill(None);
        targets.sort_by_cached_key(|&target| match self.probe(target) {
            Probe::Fails { length } => (false, length),
            Probe::Stalls { strikes } => (true, usize::MAX - strikes),
        });
        targets
    }

    /// The need with the fewest options, among those that leave a choice.
    fn narrowest(&self) -> Option<NeedId> {
        let open = self.trail.web.need_ids().filter(|&need| self.trail.left(need) > 1);
        open.min_by_key(|&need| self.trail.left(need))
    }

    /// For a need with two options, its promise and the option that is nearer to failing.
    fn weigh(&mut self, need: NeedId) -> Option<(Promise, CandidateId)> {
        use Probe::*;
        if self.trail.left(need) != 2 {
            return None;
        }
        let (a, b) = (self.trail.open(need).next()?, self.trail.open(need).last()?);
        let advance =
            |strikes: usize, length: usize| Promise::Advances(64 * strikes / (length + 8));
        Some(match (self.probe(a), self.probe(b)) {
            (Fails { length: x }, Fails { length: y }) => {
                (Promise::Ends(Reverse(x + y)), if x <= y { a } else { b })
            }
            (Fails { length }, Stalls { strikes }) => (advance(strikes, length), a),
            (Stalls { strikes }, Fails { length }) => (advance(strikes, length), b),
            (Stalls { strikes: x }, Stalls { strikes: y }) => {
                (Promise::Splits(x * y), if x >= y { a } else { b })
            }
        })
    }

    fn probe(&mut self, candidate: CandidateId) -> Probe {
        *self.probes[candidate].get_or_insert_with(|| {
            let trail = &mut self.trail;
            let (start, before) = (trail.now(), trail.strike_count());
            trail.suppose(candidate);
            let probe = match trail.dead_end {
                Some(need) => Probe::Fails { length: self.trimmer.trace(trail, start, need) },
                None => Probe::Stalls { strikes: trail.strike_count() - before },
            };
            trail.rewind(start);
            probe
        })
    }
}
