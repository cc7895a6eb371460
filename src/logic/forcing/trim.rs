//! Cuts a trail that has met a dead end down to the inferences that lead there.

use super::proof::{Fact, Inference, Refutation, Squeeze};
use super::trail::{Cause, Lemma, Time, Trail};
use super::web::NeedId;
use crate::logic::argument::are_rivals;

/// Keeps its buffers, because most dead ends are only measured and never written down.
#[derive(Default)]
pub struct Trimmer {
    /// The events that the dead end rests on.
    needed: Vec<Time>,
    /// An event and one of its grounds. The dead end counts as the event after the last.
    grounds: Vec<(Time, Time)>,
}

impl Trimmer {
    /// Traces `dead_end` back to the supposition at `start`, and counts the events on the way.
    pub fn trace(&mut self, trail: &Trail, start: Time, dead_end: NeedId) -> usize {
        self.needed.clear();
        self.grounds.clear();
        self.needed.push(start);
        self.account_for(trail, dead_end, trail.now());
        for time in (start..trail.now()).rev() {
            if !self.needed.contains(&time) {
                continue;
            }
            match &trail.events[time].cause {
                Cause::Supposed => {}
                Cause::Last(need) => self.account_for(trail, *need, time),
                Cause::Locked(need) => self.account_for(trail, *need, time),
                Cause::Paired(needs) => {
                    needs.iter().for_each(|&need| self.account_for(trail, need, time));
                }
                Cause::Link(_, parent) => self.ground(time, *parent),
                Cause::Refuted(lemma) => lemma.premises.iter().for_each(|&p| self.keep(p)),
            }
        }
        self.needed.len()
    }

    /// The refutation of the supposition at `start`.
    pub fn lemma(&mut self, trail: &Trail, start: Time, dead_end: NeedId) -> Lemma {
        self.trace(trail, start, dead_end);
        self.needed.sort_unstable();
        self.grounds.sort_unstable();
        let candidate = |time: Time| trail.web.candidates[trail.events[time].candidate];
        let fact = |time: Time| match trail.events[time].cause.strikes() {
            true => Fact::RuledOut(candidate(time)),
            false => Fact::Placed(candidate(time)),
        };
        let squeeze = |need: NeedId, time: Time| Squeeze {
            need: trail.web.needs[need],
            facts: self.grounds_of(time).map(fact).collect(),
        };
        let excluded = |needs: &[NeedId], time: Time| {
            let squeezes = needs.iter().map(|&need| squeeze(need, time)).collect();
            Some(Inference::Excluded(vec![candidate(time)], squeezes))
        };
        let inference = |&time: &Time| match &trail.events[time].cause {
            Cause::Supposed => None,
            Cause::Last(need) | Cause::Link(need, _) => {
                Some(Inference::Forced(candidate(time), squeeze(*need, time)))
            }
            Cause::Locked(need) => excluded(&[*need], time),
            Cause::Paired(needs) => excluded(needs, time),
            Cause::Refuted(lemma) => Some(Inference::Refuted(lemma.refutation.clone())),
        };
        let (premises, own) = self.needed.split_at(self.needed.partition_point(|&t| t < start));
        let mut inferences: Vec<_> = own.iter().filter_map(inference).collect();
        // Strikes with the same reason share a sentence.
        inferences.dedup_by(|next, last| match (next, last) {
            (Inference::Excluded(more, same), Inference::Excluded(struck, why)) if same == why => {
                struck.append(more);
                struck.sort_unstable();
                true
            }
            _ => false,
        });
        let refutation = Refutation {
            supposed: candidate(start),
            inferences,
            dead_end: squeeze(dead_end, trail.now()),
        };
        Lemma { refutation, premises: premises.to_vec() }
    }

    /// Finds a ground for each option that `need` had lost by `time`. A placement that the
    /// proof has anyway costs nothing, so it goes before the one that struck the option first.
    fn account_for(&mut self, trail: &Trail, need: NeedId, time: Time) {
        let web = trail.web;
        for &option in &web.options[need] {
            let Some(first) = trail.struck_at(option).filter(|&first| first < time) else {
                continue;
            };
            let strikes = |&earlier: &Time| {
                (first..time).contains(&earlier) && {
                    let event = trail.events[earlier].candidate;
                    trail.is_placed(event)
                        && are_rivals(&web.rules, web.candidates[event], web.candidates[option])
                }
            };
            if !self.grounds_of(time).any(|ground| strikes(&ground)) {
                self.ground(time, self.needed.iter().copied().find(strikes).unwrap_or(first));
            }
        }
    }

    fn grounds_of(&self, time: Time) -> impl Iterator<Item = Time> {
        self.grounds.iter().filter(move |pair| pair.0 == time).map(|pair| pair.1)
    }

    fn ground(&mut self, time: Time, ground: Time) {
        self.grounds.push((time, ground));
        self.keep(ground);
    }

    fn keep(&mut self, time: Time) {
        if !self.needed.contains(&time) {
            self.needed.push(time);
        }
    }
}
