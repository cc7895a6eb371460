//! Forcing chains and nets: suppose a candidate, and eliminate it if that leads to a dead end.
//!
//! In a chain each placement follows from one before it. In a net it may follow from several,
//! and where that is not enough, from further suppositions that fail in their turn. So a net
//! can eliminate any false candidate. Under constraints, a net narrows every clue and the small sums
//! of houses instead of nesting, and its length is limited.
//!
//! If r1c1 is 1, then r1c5 is 2 and r5c1 is 3, which leaves no digit for r5c5.
//!
//! ```text
//! forcing-chain: * loses 1
//! r1  *  . . | . 12 . | . . .
//! r5  13 . . | . 23 . | . . .
//! ```
//!
//! Here it takes both of those to make r5c5 a 4. As r1c8 is 5, no digit is left for r5c8.
//!
//! ```text
//! forcing-net: * loses 1
//! r1  *  . . | . 12  . | . 15  .
//! r5  13 . . | . 234 . | . 345 .
//! ```

mod cache;
mod case_wording;
pub mod cases;
mod chain;
#[cfg(test)]
mod checker;
mod follower;
mod from_solution;
mod graph;
mod locks;
mod nest;
mod notation;
mod proof;
mod shorten;
mod start;
#[cfg(test)]
mod tests;
mod trail;
mod trim;
mod wording;

use std::sync::Arc;

use self::chain::DirectImplications;
use self::follower::Follower;
pub use self::from_solution::{SEARCH, by_search};
use self::graph::{CandidateId, RequirementGraph};
use self::nest::{NestedSearch, Unrefuted};
use self::proof::{Refutation, size};
use self::shorten::Shortener;
use self::start::ProofStart;
use self::trail::Trail;
use self::trim::Trimmer;
use self::wording::Forcing;
use crate::logic::base::Property::{AnySize, LastResort, Slow};
use crate::logic::base::{
    Definition, Findings, Flow, Level, MOST_SENTENCES, Position, Step, Technique, Want, in_conflict,
};
use crate::sort;
use crate::{Stop, Stopped};

pub const FORCING_CHAIN: Definition =
    Definition::new("forcing-chain", "Forcing chain", Level::Extreme, find)
        .with(&[AnySize, Slow, LastResort]);
pub const FORCING_NET: Definition =
    Definition::new("forcing-net", "Forcing net", Level::Extreme, find)
        .with(&[AnySize, Slow, LastResort]);

/// Under constraints, the [`size`] of a proof that is read at a glance, and of one that still fits
/// about a page.
const GLANCE_SIZE: usize = 30;
const PAGE_SIZE: usize = 60;

/// The bound on one search under constraints.
const MOST_WORK: usize = 3_000_000;

/// How many inferences a case is followed for, and a net at first. A short proof seldom takes more.
const USUAL_MOVES: usize = 30;

fn find(position: &Position, technique: Technique, found: &mut Findings) -> Flow {
    let Some(graph) = RequirementGraph::new(position) else { return Flow::Continue(()) };
    let start = ProofStart::new(position, &graph);
    if !position.rules().has_constraints() {
        let all = refutations(&graph, technique, found.want, found.stop);
        return all.into_iter().try_for_each(|it| found.add(step(&start, technique, it)));
    }
    let size = |it: &Refutation| size(&it.inferences, &it.dead_end);
    let all = match technique {
        Technique::ForcingNet => bounded_nets(&graph, found.stop),
        _ => {
            let chains = refutations(&graph, technique, Want::All, found.stop);
            chains.into_iter().filter(|chain| size(chain) <= PAGE_SIZE).collect()
        }
    };
    found.work += graph.work();
    offer(all.into_iter().map(|it| (size(&it), step(&start, technique, it))).collect(), found)
}

/// Hands over steps, each of which comes after its size, the smallest first.
fn offer(mut steps: Vec<(usize, Step)>, found: &mut Findings) -> Flow {
    sort::by_key(&mut steps, |step| step.0);
    if let Some(&(least, _)) = steps.first().filter(|_| found.want == Want::Shortest) {
        let limit = [GLANCE_SIZE, PAGE_SIZE]
            .into_iter()
            .find(|&it| it >= least)
            .unwrap_or(least + GLANCE_SIZE);
        steps.retain(|step| step.0 <= limit);
    }
    steps.into_iter().try_for_each(|step| found.add(step.1))
}

/// The nets under constraints that are not too long to read, as far as the work allows.
fn bounded_nets(graph: &RequirementGraph, stop: &Stop) -> Vec<Refutation> {
    let mut open: Vec<_> = graph.candidate_ids().collect();
    sort::by_key(&mut open, |&id| graph.narrowness(id));
    let (mut follower, mut trimmer) = (Follower::new(graph), Trimmer::default());
    let (mut found, mut is_safe) = (Vec::<Refutation>::new(), vec![false; open.len()]);
    for moves in [USUAL_MOVES, usize::MAX] {
        open.retain(|&supposed| {
            if is_safe[supposed] || graph.work() > MOST_WORK || stop.check().is_err() {
                return false;
            }
            let (is_unfinished, trail) = (follower.suppose(&[supposed], moves), &follower.trail);
            match trail.dead_end {
                Some(dead_end) => found.push(trimmer.lemma(trail, 0, dead_end).refutation),
                None if !is_unfinished => mark_placed(trail, &mut is_safe),
                None => {}
            }
            is_unfinished
        });
        if found.iter().any(|net| size(&net.inferences, &net.dead_end) <= PAGE_SIZE) {
            break;
        }
    }
    found.retain(|net| net.sentences() <= MOST_SENTENCES);
    found
}

/// A supposition that leads to no dead end forces candidates that lead to a part of the same
/// placements, so those need not be tried.
fn mark_placed(trail: &Trail, is_safe: &mut [bool]) {
    let placed = trail.events.iter().filter(|event| !event.cause.eliminates());
    placed.for_each(|event| is_safe[event.candidate] = true);
}

/// A net for a person to read. Without constraints it takes more search than the first that
/// [`find`] gives, which is enough for grading.
pub fn short_net(position: &Position, stop: &Stop) -> Result<Option<Step>, Stopped> {
    let (technique, mut found) = (Technique::ForcingNet, Findings::new(Want::First, stop));
    let graph = RequirementGraph::new(position).filter(|it| !it.rules.has_constraints());
    let short = graph.and_then(|graph| {
        let net = Shortener::new(&graph, stop).shortest()?;
        Some(step(&ProofStart::new(position, &graph), technique, net))
    });
    let net = short.or_else(|| {
        let _ = find(position, technique, &mut found);
        found.steps.pop()
    });
    stop.check().map(|()| net)
}

fn step(start: &Arc<ProofStart>, technique: Technique, refutation: Refutation) -> Step {
    let eliminated = vec![refutation.supposed];
    let reason = Forcing { refutation, start: start.clone(), relied_on: Default::default() };
    Step::eliminating(start.position.rules(), technique, eliminated, reason)
}

fn refutations(
    graph: &RequirementGraph,
    technique: Technique,
    want: Want,
    stop: &Stop,
) -> Vec<Refutation> {
    let mut trail = Trail::new(graph);
    if technique == Technique::ForcingChain {
        let Ok(links) = DirectImplications::new(&mut trail, stop) else { return Vec::new() };
        return unnested(trail, want, stop, |trail, supposed| links.follow(trail, supposed));
    }
    if want == Want::All {
        return every_net(graph, stop);
    }
    let mut found = unnested(trail, want, stop, Trail::suppose);
    if found.is_empty() {
        found.extend(NestedSearch::new(graph, stop).shortest());
    }
    found
}

/// Refutations in which `follow` alone leads to a dead end. If only one is wanted, it is the
/// shortest among the candidates whose elimination comes nearest to revealing a single.
fn unnested<'a>(
    mut trail: Trail<'a>,
    want: Want,
    stop: &Stop,
    follow: impl Fn(&mut Trail<'a>, CandidateId),
) -> Vec<Refutation> {
    let graph = trail.graph;
    let mut order: Vec<_> = graph.candidate_ids().map(|id| (graph.narrowness(id), id)).collect();
    sort::ascending(&mut order);
    let mut is_safe = vec![false; order.len()];
    let (mut trimmer, mut found, mut shortest) = (Trimmer::default(), Vec::new(), usize::MAX);
    for tier in order.chunk_by(|a, b| a.0 == b.0) {
        for &(_, supposed) in tier {
            if is_safe[supposed] || stop.check().is_err() {
                continue;
            }
            follow(&mut trail, supposed);
            match trail.dead_end {
                None => mark_placed(&trail, &mut is_safe),
                Some(requirement) if want != Want::First => {
                    found.push(trimmer.lemma(&trail, 0, requirement).refutation);
                }
                Some(requirement) => {
                    let length = trimmer.trace(&trail, 0, requirement);
                    if length < shortest {
                        shortest = length;
                        found = vec![trimmer.lemma(&trail, 0, requirement).refutation];
                    }
                }
            }
            trail.rewind(0);
        }
        if want == Want::First && !found.is_empty() {
            break;
        }
    }
    found
}

/// A refutation of every false candidate, or none at all if there are several solutions.
fn every_net(graph: &RequirementGraph, stop: &Stop) -> Vec<Refutation> {
    let (mut search, mut found, mut holding) =
        (NestedSearch::new(graph, stop), Vec::new(), Vec::new());
    for (id, &candidate) in graph.candidates.iter().enumerate() {
        let is_contested = |&other| in_conflict(&graph.rules, other, candidate);
        match search.refute(id) {
            Ok(lemma) => found.push(lemma.refutation),
            Err(Unrefuted::Holds) if !holding.iter().any(is_contested) => holding.push(candidate),
            Err(_) => return Vec::new(),
        }
    }
    found
}
