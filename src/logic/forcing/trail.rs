//! Suppositions and what follows from them, with the reason for each, and a way back.

use std::slice;

use super::proof::Refutation;
use super::web::{CandidateId, NeedId, Web};

/// An index into [`Trail::events`].
pub type Time = usize;

/// A refutation, and the events before its supposition on which it rests.
pub struct Lemma {
    pub refutation: Refutation,
    pub premises: Vec<Time>,
}

pub enum Cause {
    Supposed,
    /// Placed as the last option of a need.
    Last(NeedId),
    /// The same, where one earlier placement took all the other options.
    Link(NeedId, Time),
    /// Struck, because it clashes with every option that a need has left.
    Locked(NeedId),
    /// Struck by the naked or hidden pair that two needs make.
    Paired([NeedId; 2]),
    /// Struck, because supposing it fails.
    Refuted(Box<Lemma>),
}

impl Cause {
    /// The needs whose lost options it rests on.
    pub fn needs(&self) -> &[NeedId] {
        match self {
            Self::Last(need) | Self::Link(need, _) | Self::Locked(need) => slice::from_ref(need),
            Self::Paired(needs) => needs,
            Self::Supposed | Self::Refuted(_) => &[],
        }
    }

    pub fn strikes(&self) -> bool {
        matches!(self, Self::Locked(_) | Self::Paired(_) | Self::Refuted(_))
    }
}

pub struct Event {
    pub candidate: CandidateId,
    pub cause: Cause,
    /// How many strikes came before.
    strikes: usize,
}

pub struct Trail<'a> {
    pub web: &'a Web,
    pub events: Vec<Event>,
    /// The first need to lose all its options.
    pub dead_end: Option<NeedId>,
    /// How many strikes were made and taken back, as a measure of effort.
    pub work: usize,
    strikes: Vec<CandidateId>,
    struck_at: Vec<Option<u32>>,
    is_placed: Vec<bool>,
    /// By need, its options that are not struck.
    left: Vec<u8>,
    /// Needs that are down to one option, and that `propagate` has yet to meet.
    narrowed: Vec<NeedId>,
    /// The position's own singles.
    singles: Vec<NeedId>,
}

impl<'a> Trail<'a> {
    pub fn new(web: &'a Web) -> Self {
        Self {
            web,
            events: Vec::new(),
            dead_end: None,
            work: 0,
            strikes: Vec::new(),
            struck_at: vec![None; web.candidates.len()],
            is_placed: vec![false; web.candidates.len()],
            left: web.need_ids().map(|need| web.options[need].len() as u8).collect(),
            narrowed: Vec::new(),
            singles: web.need_ids().filter(|&need| web.options[need].len() == 1).collect(),
        }
    }

    pub fn now(&self) -> Time {
        self.events.len()
    }

    pub fn strike_count(&self) -> usize {
        self.strikes.len()
    }

    /// The needs that have lost an option since the `count`th strike, some more than once.
    pub fn needs_struck_since(&self, count: usize) -> impl Iterator<Item = NeedId> {
        self.strikes[count..].iter().flat_map(|&struck| &self.web.serves[struck]).copied()
    }

    pub fn is_open(&self, candidate: CandidateId) -> bool {
        self.struck_at[candidate].is_none() && !self.is_placed[candidate]
    }

    pub fn left(&self, need: NeedId) -> usize {
        self.left[need].into()
    }

    pub fn is_placed(&self, candidate: CandidateId) -> bool {
        self.is_placed[candidate]
    }

    pub fn struck_at(&self, candidate: CandidateId) -> Option<Time> {
        self.struck_at[candidate].map(|time| time as Time)
    }

    /// The options of `need` that are neither struck nor placed.
    pub fn open(&self, need: NeedId) -> impl Iterator<Item = CandidateId> {
        let options = self.web.options[need].iter().copied();
        options.filter(|&option| self.is_open(option))
    }

    /// The placements that are due, each with the need that forces it.
    pub fn due(&self) -> impl Iterator<Item = (CandidateId, NeedId)> {
        self.narrowed.iter().filter_map(|&need| Some((self.open(need).next()?, need)))
    }

    pub fn place(&mut self, candidate: CandidateId, cause: Cause) {
        let (web, time) = (self.web, self.record(candidate, cause));
        self.is_placed[candidate] = true;
        for &need in &web.serves[candidate] {
            for &rival in &web.options[need] {
                if self.struck_at[rival].is_none() && rival != candidate {
                    self.strike(rival, time);
                }
            }
        }
    }

    /// Places `candidate`, and then singles until none is left or a need has no option.
    pub fn suppose(&mut self, candidate: CandidateId) {
        if self.events.is_empty() {
            self.narrowed.extend(&self.singles);
        }
        self.place(candidate, Cause::Supposed);
        self.propagate();
    }

    /// Strikes a refuted candidate, and places the singles that follow.
    pub fn rule_out(&mut self, candidate: CandidateId, lemma: Lemma) {
        self.exclude(candidate, Cause::Refuted(Box::new(lemma)));
        self.propagate();
    }

    pub fn exclude(&mut self, candidate: CandidateId, cause: Cause) {
        let time = self.record(candidate, cause);
        self.strike(candidate, time);
    }

    /// Takes back every event from `time` on.
    pub fn rewind(&mut self, time: Time) {
        let Some(first) = self.events.get(time) else { return };
        self.work += self.strikes.len() - first.strikes;
        for candidate in self.strikes.drain(first.strikes..) {
            self.struck_at[candidate] = None;
            self.web.serves[candidate].iter().for_each(|&need| self.left[need] += 1);
        }
        self.events.drain(time..).for_each(|event| self.is_placed[event.candidate] = false);
        self.narrowed.clear();
        self.dead_end = None;
    }

    fn record(&mut self, candidate: CandidateId, cause: Cause) -> Time {
        self.events.push(Event { candidate, cause, strikes: self.strikes.len() });
        self.events.len() - 1
    }

    #[inline]
    fn strike(&mut self, candidate: CandidateId, time: Time) {
        self.struck_at[candidate] = Some(time as u32);
        self.strikes.push(candidate);
        for &need in &self.web.serves[candidate] {
            self.left[need] -= 1;
            match self.left[need] {
                0 => self.dead_end = self.dead_end.or(Some(need)),
                1 => self.narrowed.push(need),
                _ => {}
            }
        }
    }

    /// Breadth first, so that the dead end that it meets is a near one.
    fn propagate(&mut self) {
        let mut next = 0;
        while let (Some(&need), None) = (self.narrowed.get(next), self.dead_end) {
            next += 1;
            let last = self.open(need).next();
            if let Some(last) = last {
                self.place(last, Cause::Last(need));
            }
        }
        self.narrowed.clear();
    }
}
