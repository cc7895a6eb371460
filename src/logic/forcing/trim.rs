//! Cuts a trail that has met a dead end down to the inferences that lead there.

use super::graph::RequirementId;
use super::proof::{Fact, Inference, Narrowing, Refutation};
use super::trail::{EventCause, Lemma, Time, Trail};
use crate::logic::argument::in_conflict;

/// Traces dead ends back to their causes. It reuses its buffers, because most dead ends are only
/// measured and never written down.
#[derive(Default)]
pub struct Trimmer {
    /// The events that the dead end rests on.
    needed: Vec<Time>,
    /// Pairs of an event and one of its grounds, which are the earlier events that it follows from.
    /// The dead end counts as the event after the last.
    grounds: Vec<(Time, Time)>,
}

impl Trimmer {
    /// Traces `dead_end` back to the supposition at `start`, and counts the events on the way.
    pub fn trace(&mut self, trail: &Trail, start: Time, dead_end: RequirementId) -> usize {
        self.needed.clear();
        self.grounds.clear();
        self.needed.push(start);
        self.account_for(trail, dead_end, trail.now());
        for time in (start..trail.now()).rev() {
            if !self.needed.contains(&time) {
                continue;
            }
            match &trail.events[time].cause {
                EventCause::Supposed => {}
                EventCause::Last(requirement) => self.account_for(trail, *requirement, time),
                EventCause::Locked(requirement) => self.account_for(trail, *requirement, time),
                EventCause::Paired(requirements) => {
                    requirements
                        .iter()
                        .for_each(|&requirement| self.account_for(trail, requirement, time));
                }
                EventCause::Link(_, parent) => self.ground(time, *parent),
                EventCause::Refuted(lemma) => lemma.premises.iter().for_each(|&p| self.keep(p)),
            }
        }
        self.needed.len()
    }

    /// The refutation of the supposition at `start`.
    pub fn lemma(&mut self, trail: &Trail, start: Time, dead_end: RequirementId) -> Lemma {
        self.trace(trail, start, dead_end);
        self.needed.sort_unstable();
        self.grounds.sort_unstable();
        let candidate = |time: Time| trail.graph.candidates[trail.events[time].candidate];
        let fact = |time: Time| match trail.events[time].cause.eliminates() {
            true => Fact::RuledOut(candidate(time)),
            false => Fact::Placed(candidate(time)),
        };
        let narrowing = |requirement: RequirementId, time: Time| Narrowing {
            requirement: trail.graph.requirements[requirement],
            facts: self.grounds_of(time).map(fact).collect(),
        };
        let excluded = |requirements: &[RequirementId], time: Time| {
            let narrowings =
                requirements.iter().map(|&requirement| narrowing(requirement, time)).collect();
            Some(Inference::Excluded(vec![candidate(time)], narrowings))
        };
        let inference = |&time: &Time| match &trail.events[time].cause {
            EventCause::Supposed => None,
            EventCause::Last(requirement) | EventCause::Link(requirement, _) => {
                Some(Inference::Forced(candidate(time), narrowing(*requirement, time)))
            }
            EventCause::Locked(requirement) => excluded(&[*requirement], time),
            EventCause::Paired(requirements) => excluded(requirements, time),
            EventCause::Refuted(lemma) => Some(Inference::Refuted(lemma.refutation.clone())),
        };
        let (premises, own) = self.needed.split_at(self.needed.partition_point(|&t| t < start));
        let mut inferences: Vec<_> = own.iter().filter_map(inference).collect();
        // Eliminations with the same reason share a sentence.
        inferences.dedup_by(|next, last| match (next, last) {
            (Inference::Excluded(more, same), Inference::Excluded(eliminated, why))
                if same == why =>
            {
                eliminated.append(more);
                eliminated.sort_unstable();
                true
            }
            _ => false,
        });
        let refutation = Refutation {
            supposed: candidate(start),
            inferences,
            dead_end: narrowing(dead_end, trail.now()),
        };
        Lemma { refutation, premises: premises.to_vec() }
    }

    /// Finds a ground for each option that `requirement` had lost by `time`. A placement that is
    /// already in the proof adds no line, so it is preferred to the event that eliminated the
    /// option first.
    fn account_for(&mut self, trail: &Trail, requirement: RequirementId, time: Time) {
        let graph = trail.graph;
        for &option in &graph.options[requirement] {
            let Some(first) = trail.eliminated_at(option).filter(|&first| first < time) else {
                continue;
            };
            let eliminates = |&earlier: &Time| {
                (first..time).contains(&earlier) && {
                    let event = trail.events[earlier].candidate;
                    trail.is_placed(event)
                        && in_conflict(
                            &graph.rules,
                            graph.candidates[event],
                            graph.candidates[option],
                        )
                }
            };
            if !self.grounds_of(time).any(|ground| eliminates(&ground)) {
                self.ground(time, self.needed.iter().copied().find(eliminates).unwrap_or(first));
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
