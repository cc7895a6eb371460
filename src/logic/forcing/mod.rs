//! Forcing chains and nets: suppose a candidate, and strike it if that leads to a dead end.
//!
//! In a chain each placement follows from one before it. In a net it may follow from several,
//! and where that is not enough, from further suppositions that fail in their turn. So a net
//! can strike any false candidate.

mod chain;
#[cfg(test)]
mod checker;
mod locks;
mod nest;
mod proof;
mod shorten;
#[cfg(test)]
mod tests;
mod trail;
mod trim;
mod web;
mod wording;

use std::sync::Arc;

use self::chain::Links;
use self::nest::{Nester, Unrefuted};
use self::proof::Refutation;
use self::shorten::Shortener;
use self::trail::Trail;
use self::trim::Trimmer;
use self::web::{CandidateId, Web};
use self::wording::Forcing;
use super::argument::are_rivals;
use super::search::{Findings, Flow, Want};
use super::{Position, Step, Technique};
use crate::{Stop, Stopped};

pub fn find(position: &Position, technique: Technique, found: &mut Findings) -> Flow {
    let shared = Arc::new(position.clone());
    for refutation in refutations(position, technique, found.want, found.stop) {
        found.add(step(&shared, technique, refutation))?;
    }
    Flow::Continue(())
}

/// A net for a person to read. It takes more search than the first that [`find`] gives, which
/// serves where any net will do.
pub fn short_net(position: &Position, stop: &Stop) -> Result<Option<Step>, Stopped> {
    let technique = Technique::ForcingNet;
    let short = Web::new(position).and_then(|web| Shortener::new(&web, stop).shortest());
    let net = short.or_else(|| refutations(position, technique, Want::First, stop).pop());
    stop.check().map(|()| net.map(|net| step(&Arc::new(position.clone()), technique, net)))
}

fn step(position: &Arc<Position>, technique: Technique, refutation: Refutation) -> Step {
    let struck = vec![refutation.supposed];
    let reason = Forcing { refutation, position: position.clone() };
    Step::striking(position.rules(), technique, struck, reason)
}

fn refutations(
    position: &Position,
    technique: Technique,
    want: Want,
    stop: &Stop,
) -> Vec<Refutation> {
    let Some(web) = Web::new(position) else { return Vec::new() };
    let mut trail = Trail::new(&web);
    if technique == Technique::ForcingChain {
        let Ok(links) = Links::new(&mut trail, stop) else { return Vec::new() };
        return unnested(trail, want, stop, |trail, supposed| links.follow(trail, supposed));
    }
    if want == Want::All {
        return every_net(&web, stop);
    }
    let mut found = unnested(trail, want, stop, Trail::suppose);
    if found.is_empty() {
        found.extend(Nester::new(&web, stop).shortest());
    }
    found
}

/// Refutations in which `follow` alone leads to a dead end. The first wanted is the shortest
/// among the candidates that stand nearest to unlocking a digit.
fn unnested<'a>(
    mut trail: Trail<'a>,
    want: Want,
    stop: &Stop,
    follow: impl Fn(&mut Trail<'a>, CandidateId),
) -> Vec<Refutation> {
    let web = trail.web;
    let mut order: Vec<_> = web.candidate_ids().map(|id| (web.narrowness(id), id)).collect();
    order.sort_unstable();
    let mut is_safe = vec![false; order.len()];
    let (mut trimmer, mut found, mut shortest) = (Trimmer::default(), Vec::new(), usize::MAX);
    for tier in order.chunk_by(|a, b| a.0 == b.0) {
        for &(_, supposed) in tier {
            if is_safe[supposed] || stop.check().is_err() {
                continue;
            }
            follow(&mut trail, supposed);
            match trail.dead_end {
                // What a harmless candidate forces can force no more than it does.
                None => trail.events.iter().for_each(|event| is_safe[event.candidate] = true),
                Some(need) if want != Want::First => {
                    found.push(trimmer.lemma(&trail, 0, need).refutation);
                }
                Some(need) => {
                    let length = trimmer.trace(&trail, 0, need);
                    if length < shortest {
                        shortest = length;
                        found = vec![trimmer.lemma(&trail, 0, need).refutation];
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
fn every_net(web: &Web, stop: &Stop) -> Vec<Refutation> {
    let (mut nester, mut found, mut holding) = (Nester::new(web, stop), Vec::new(), Vec::new());
    for (id, &candidate) in web.candidates.iter().enumerate() {
        let is_contested = |&other| are_rivals(&web.rules, other, candidate);
        match nester.refute(id) {
            Ok(lemma) => found.push(lemma.refutation),
            Err(Unrefuted::Holds) if !holding.iter().any(is_contested) => holding.push(candidate),
            Err(_) => return Vec::new(),
        }
    }
    found
}
