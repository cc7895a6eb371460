//! Locked candidates and pairs, as inferences within a net. Each saves a whole supposition.

use super::proof::Need;
use super::trail::{Cause, Trail};
use super::web::{CandidateId, NeedId};

/// The most places of a digit that are looked at for being locked.
pub const MOST_PLACES: usize = 3;

/// Visits the candidates that `need` strikes, alone or as half of a pair, each with its cause.
pub fn each_lock(trail: &Trail, need: NeedId, mut visit: impl FnMut(CandidateId, Cause)) {
    let (web, left) = (trail.web, trail.left(need));
    if !(2..=MOST_PLACES).contains(&left) {
        return;
    }
    let mut open = trail.open(need);
    let (Some(a), Some(b)) = (open.next(), open.next()) else { return };
    let third = open.next();
    let serves = |option: CandidateId, other: NeedId| web.serves[option].contains(&other);
    for &cover in web.serves[a].iter().filter(|&&cover| cover != need) {
        if serves(b, cover) {
            if trail.left(cover) > left && third.is_none_or(|c| serves(c, cover)) {
                let victims = trail.open(cover).filter(|&victim| !serves(victim, need));
                victims.for_each(|victim| visit(victim, Cause::Locked(need)));
            }
        } else if left == 2 {
            // `a` clashes with `c` and `b` with `d`, so the two needs use up both covers.
            for c in trail.open(cover).filter(|&c| c != a) {
                let Some(partner) = partner(trail, need, c) else { continue };
                let Some(d) = trail.open(partner).find(|&d| d != c) else { continue };
                let Some(&second) = web.serves[b].iter().find(|&&other| serves(d, other)) else {
                    continue;
                };
                let victims = trail.open(cover).chain(trail.open(second));
                for victim in victims.filter(|victim| ![a, b, c, d].contains(victim)) {
                    visit(victim, Cause::Paired([need.min(partner), need.max(partner)]));
                }
            }
        }
    }
}

/// The need of `option` that could make a pair with `need`: another cell, or another digit of
/// the same house, that has two options too.
fn partner(trail: &Trail, need: NeedId, option: CandidateId) -> Option<NeedId> {
    let web = trail.web;
    web.serves[option].iter().copied().find(|&other| {
        trail.left(other) == 2
            && other != need
            && match (web.needs[need], web.needs[other]) {
                (Need::Cell(_), Need::Cell(_)) => true,
                (Need::House(ours, _), Need::House(theirs, _)) => ours == theirs,
                _ => false,
            }
    })
}

/// Whether a lock that was found earlier still strikes `victim`, and is not a single by now.
pub fn still_holds(trail: &Trail, victim: CandidateId, cause: &Cause) -> bool {
    trail.is_open(victim) && cause.needs().iter().all(|&need| trail.left(need) > 1)
}
