//! Digging by logic, for boards on which a search for every given would cost too much.

use std::ops::RangeInclusive;

use super::dig::UniquenessCheck;
use super::limits::is_searchable;
use super::progress::ProgressReporter;
use super::symmetry::CellGroup;
use crate::board::Grid;
use crate::logic::{Level, Miss, Prover, Technique, miss};
use crate::stop::Stopped;

/// The techniques up to this one are cheap enough to try on every given.
pub const CHEAP: Technique = *Level::Hard.techniques().end();

/// Digs `full` until its hardest technique is in `wanted`. Returns `None` if the groups run out.
pub fn with_hardest_in(
    full: &Grid,
    groups: &[CellGroup],
    wanted: &RangeInclusive<Technique>,
    reporter: ProgressReporter,
) -> Result<Option<Grid>, Stopped> {
    let (rules, hardest, stop) = (full.rules(), *wanted.end(), reporter.stop);
    let mut givens = full.clone();
    if hardest <= CHEAP {
        UniquenessCheck::logic(rules, hardest).dig(&mut givens, groups, 0, reporter)?;
        return Ok((miss(&givens, wanted, stop)? == Miss::None).then_some(givens));
    }
    UniquenessCheck::logic(rules, CHEAP).dig(&mut givens, groups, 0, reporter.part(0, 2))?;

    // From here on, each group that is removed makes the puzzle need more than the cheap
    // techniques. This close to a puzzle that logic solves, search is quicker than the harder
    // techniques.
    let mut check = match hardest {
        _ if is_searchable(rules.shape()) => UniquenessCheck::search(full),
        _ if Prover::trusts(hardest) => UniquenessCheck::logic(rules, hardest),
        // Chains can stand in for most steps that assume a single solution.
        _ => UniquenessCheck::logic(rules, Technique::XyChain),
    };
    for (done, &group) in groups.iter().enumerate() {
        reporter.part(1, 2).report(done, groups.len())?;
        let mut fewer = givens.clone();
        if check.remove(&mut fewer, group, stop)? {
            match miss(&fewer, wanted, stop)? {
                Miss::None => return Ok(Some(fewer)),
                Miss::TooEasy(_) => givens = fewer,
                Miss::Stuck { .. } | Miss::Unfinished { .. } => {}
            }
        }
    }
    Ok(None)
}
