//! Follows only those placements that one earlier placement forces by itself.

use super::trail::{Cause, Trail};
use super::web::{CandidateId, Lists, NeedId};
use crate::{Stop, Stopped};

/// By candidate, what it forces directly.
pub struct Links(Lists<(CandidateId, NeedId)>);

impl Links {
    pub fn new(trail: &mut Trail, stop: &Stop) -> Result<Self, Stopped> {
        let mut links = Lists::new();
        for candidate in trail.web.candidate_ids() {
            stop.check()?;
            trail.place(candidate, Cause::Supposed);
            links.push(trail.due());
            trail.rewind(0);
        }
        Ok(Self(links))
    }

    /// Places `supposed` on an empty trail and follows its chains, breadth first.
    pub fn follow(&self, trail: &mut Trail, supposed: CandidateId) {
        trail.place(supposed, Cause::Supposed);
        let mut parent = 0;
        while let Some(event) = trail.events.get(parent) {
            for &(forced, need) in &self.0[event.candidate] {
                // Had `forced` been struck, its need would be the dead end.
                if trail.dead_end.is_some() {
                    return;
                }
                if !trail.is_placed(forced) {
                    trail.place(forced, Cause::Link(need, parent));
                }
            }
            parent += 1;
        }
    }
}
