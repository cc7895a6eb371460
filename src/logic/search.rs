//! Runs techniques on a position.

use super::base::{Findings, Position, Property, Step, Technique, Want};
use crate::{Stop, Stopped};

pub(super) fn search(
    position: &Position,
    technique: Technique,
    found: Findings,
) -> Result<Vec<Step>, Stopped> {
    Ok(run_search(position, technique, found)?.steps)
}

/// `found`, after the search of `technique` has filled it.
pub(super) fn run_search<'a>(
    position: &Position,
    technique: Technique,
    mut found: Findings<'a>,
) -> Result<Findings<'a>, Stopped> {
    if technique.applies_to(position.rules().shape())
        && (position.are_rules_known() || !technique.is(Property::AssumesOneSolution))
    {
        let _ = (technique.definition().search)(position, technique, &mut found);
    }
    // What a stopped search has found is only a part, so it is not handed out.
    found.stop.check().map(|()| found)
}

/// One step of `technique`, if it applies.
pub fn find(
    position: &Position,
    technique: Technique,
    stop: &Stop,
) -> Result<Option<Step>, Stopped> {
    Ok(search(position, technique, Findings::new(Want::First, stop))?.pop())
}

/// Steps of `technique` that cover everything it can do in the position.
pub fn find_all(
    position: &Position,
    technique: Technique,
    stop: &Stop,
) -> Result<Vec<Step>, Stopped> {
    search(position, technique, Findings::new(Want::All, stop))
}

/// The eliminations of `technique` from which a search for a short argument can choose.
pub(super) fn choices(
    position: &Position,
    technique: Technique,
    stop: &Stop,
) -> Result<Vec<Step>, Stopped> {
    search(position, technique, Findings::new(Want::Choices, stop))
}

/// A step of the first of `techniques` that applies.
pub(super) fn first_step(
    position: &Position,
    techniques: impl Iterator<Item = Technique>,
    stop: &Stop,
) -> Result<Option<Step>, Stopped> {
    let mut steps = techniques.map(|technique| find(position, technique, stop));
    steps.find_map(Result::transpose).transpose()
}

/// The techniques that eliminate candidates, easiest first.
pub(super) fn eliminations() -> impl Iterator<Item = Technique> {
    Technique::ALL.iter().copied().filter(|technique| !technique.is_single())
}
