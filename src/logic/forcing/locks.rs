//! Locked candidates and pairs, as inferences within a net. Each of them replaces a nested
//! supposition, which shortens the proof.

use super::graph::{CandidateId, RequirementId};
use super::proof::ForcingRequirement;
use super::trail::{EventCause, Trail};

/// The most places of a digit that are looked at for being locked.
pub const MOST_PLACES: usize = 3;

/// Visits the candidates that `requirement` eliminates, alone or as half of a pair, each with its
/// cause.
pub fn each_lock(
    trail: &Trail,
    requirement: RequirementId,
    mut visit: impl FnMut(CandidateId, EventCause),
) {
    let (graph, left) = (trail.graph, trail.left(requirement));
    if !(2..=MOST_PLACES).contains(&left) {
        return;
    }
    let mut open = trail.open(requirement);
    let (Some(a), Some(b)) = (open.next(), open.next()) else { return };
    let third = open.next();
    let meets =
        |option: CandidateId, other: RequirementId| graph.requirements_of[option].contains(&other);
    for &cover in graph.requirements_of[a].iter().filter(|&&cover| cover != requirement) {
        if meets(b, cover) {
            if trail.left(cover) > left && third.is_none_or(|c| meets(c, cover)) {
                let targets = trail.open(cover).filter(|&target| !meets(target, requirement));
                targets.for_each(|target| visit(target, EventCause::Locked(requirement)));
            }
        } else if left == 2 {
            // `a` clashes with `c` and `b` with `d`, so the two requirements use up both covers.
            for c in trail.open(cover).filter(|&c| c != a) {
                let Some(partner) = partner(trail, requirement, c) else { continue };
                let Some(d) = trail.open(partner).find(|&d| d != c) else { continue };
                let Some(&second) = graph.requirements_of[b].iter().find(|&&other| meets(d, other))
                else {
                    continue;
                };
                let targets = trail.open(cover).chain(trail.open(second));
                for target in targets.filter(|target| ![a, b, c, d].contains(target)) {
                    visit(
                        target,
                        EventCause::Paired([requirement.min(partner), requirement.max(partner)]),
                    );
                }
            }
        }
    }
}

/// The requirement of `option` that could make a pair with `requirement`: another cell, or another
/// digit of the same house, that has two options too.
fn partner(
    trail: &Trail,
    requirement: RequirementId,
    option: CandidateId,
) -> Option<RequirementId> {
    let graph = trail.graph;
    graph.requirements_of[option].iter().copied().find(|&other| {
        trail.left(other) == 2
            && other != requirement
            && match (graph.requirements[requirement], graph.requirements[other]) {
                (ForcingRequirement::Cell(_), ForcingRequirement::Cell(_)) => true,
                (ForcingRequirement::House(ours, _), ForcingRequirement::House(theirs, _)) => {
                    ours == theirs
                }
                _ => false,
            }
    })
}

/// Whether a lock that was found earlier still eliminates `target`, and is not a single by now.
pub fn still_holds(trail: &Trail, target: CandidateId, cause: &EventCause) -> bool {
    trail.is_open(target)
        && cause.requirements().iter().all(|&requirement| trail.left(requirement) > 1)
}
