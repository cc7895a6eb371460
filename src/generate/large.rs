//! Digging by logic, for boards on which search costs too much to run at every step.

use std::ops::RangeInclusive;

use super::dig::Proof;
use super::range::is_searchable;
use super::symmetry::Group;
use super::watch::Watch;
use crate::board::Grid;
use crate::logic::{Level, Miss, Prover, Technique, miss};
use crate::stop::Stopped;

/// The techniques up to this one are cheap enough to try on every given.
pub const CHEAP: Technique = *Level::Hard.techniques().end();

/// Digs `full` until its hardest technique is in `wanted`. `None` if the groups run out.
pub fn needing(
    full: &Grid,
    groups: &[Group],
    wanted: &RangeInclusive<Technique>,
    watch: Watch,
) -> Result<Option<Grid>, Stopped> {
    let (rules, hardest, stop) = (full.rules(), *wanted.end(), watch.stop);
    let mut givens = full.clone();
    if hardest <= CHEAP {
        Proof::logic(rules, hardest).dig(&mut givens, groups, 0, watch)?;
        return Ok((miss(&givens, wanted, stop)? == Miss::None).then_some(givens));
    }
    Proof::logic(rules, CHEAP).dig(&mut givens, groups, 0, watch.part(0, 2))?;

    // From here on, each group that goes makes the puzzle need more than the cheap techniques.
    // So near to a puzzle that logic solves, search is quicker than the harder techniques.
    let mut proof = match hardest {
        _ if is_searchable(rules.shape()) => Proof::search(full),
        _ if Prover::trusts(hardest) => Proof::logic(rules, hardest),
        // Chains can stand in for most steps that assume a single solution.
        _ => Proof::logic(rules, Technique::XyChain),
    };
    for (done, &group) in groups.iter().enumerate() {
        watch.part(1, 2).reach(done, groups.len())?;
        let mut fewer = givens.clone();
        if proof.remove(&mut fewer, group, stop)? {
            match miss(&fewer, wanted, stop)? {
                Miss::None => return Ok(Some(fewer)),
                Miss::TooEasy(_) => givens = fewer,
                Miss::Stuck { .. } | Miss::Unfinished { .. } => {}
            }
        }
    }
    Ok(None)
}
