//! How long each moment took, and which took unusually long.

use std::time::Duration;

use super::{Moment, Verdict};
use crate::game::TimedMove;

/// So much of the time before a note, a colour or an erasure counts as work rather than thought.
const WRITING: Duration = Duration::from_secs(5);

/// A stall lasts at least this long, and at least this many times the player's usual time.
const SHORTEST_STALL: Duration = Duration::from_secs(20);
const TIMES_USUAL: u32 = 4;

/// Where nearly every move is slow, only the slowest are worth a look.
const MOST_STALLS: usize = 12;

/// Gives the moments their times, marks the stalls, and returns the usual time of a move.
pub fn time(moments: &mut [Moment], history: &[TimedMove]) -> Option<Duration> {
    let gap = |place: usize| {
        let before = place.checked_sub(1).map_or(Some(Duration::ZERO), |it| history[it].at);
        Some(history[place].at?.saturating_sub(before?))
    };
    let mut from = 0;
    for moment in moments.iter_mut() {
        // Of several moments of one move, the first has all its time.
        let part = |place| match place == moment.place {
            true => gap(place),
            false => Some(gap(place)?.saturating_sub(WRITING)),
        };
        let mut parts = (from..=moment.place).map(part);
        moment.thought = parts.try_fold(Duration::ZERO, |sum, it| Some(sum.saturating_add(it?)));
        moment.thought = moment.thought.filter(|_| moment.at.is_some());
        from = moment.place + 1;
    }
    let own = moments.iter().filter(|it| it.claim.is_some() && it.verdict != Verdict::Hint);
    let mut times = Vec::from_iter(own.filter_map(|moment| moment.thought));
    times.sort();
    let usual = times.get(times.len().saturating_sub(1) / 2).copied();
    let limit = usual.unwrap_or_default().saturating_mul(TIMES_USUAL).max(SHORTEST_STALL);
    // Before the first move, the player also has to take in the board.
    let is_slow = |(index, moment): &(usize, &mut Moment)| {
        moment.thought >= Some(limit.saturating_mul(if *index == 0 { 2 } else { 1 }))
    };
    let mut slow = Vec::from_iter(moments.iter_mut().enumerate().filter(is_slow));
    slow.sort_by_key(|(_, moment)| moment.thought);
    slow.into_iter().rev().take(MOST_STALLS).for_each(|(_, moment)| moment.is_stall = true);
    usual
}
