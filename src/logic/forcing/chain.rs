//! Follows only those placements that one earlier placement forces by itself.

use super::graph::{CandidateId, Lists, RequirementId};
use super::trail::{EventCause, Trail};
use crate::{Stop, Stopped};

/// For each candidate, the placements that it forces by itself, each with the requirement that
/// forces it.
pub struct DirectImplications(Lists<(CandidateId, RequirementId)>);

impl DirectImplications {
    pub fn new(trail: &mut Trail, stop: &Stop) -> Result<Self, Stopped> {
        let mut links = Lists::new();
        for candidate in trail.graph.candidate_ids() {
            stop.check()?;
            trail.place(candidate, EventCause::Supposed);
            links.push(trail.due());
            trail.rewind(0);
        }
        Ok(Self(links))
    }

    /// Places `supposed` on an empty trail and follows its chains, breadth first.
    pub fn follow(&self, trail: &mut Trail, supposed: CandidateId) {
        trail.place(supposed, EventCause::Supposed);
        let mut parent = 0;
        while let Some(event) = trail.events.get(parent) {
            for &(forced, requirement) in &self.0[event.candidate] {
                // This also covers the case that `forced` is eliminated by now, because its
                // requirement is then a dead end.
                if trail.dead_end.is_some() {
                    return;
                }
                if !trail.is_placed(forced) {
                    trail.place(forced, EventCause::Link(requirement, parent));
                }
            }
            parent += 1;
        }
    }
}
