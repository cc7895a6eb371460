//! Hints and explanations: the steps to the next placed digit, and all the steps to the solution.
//!
//! Where no single exists, a hint takes the easiest eliminations until one does, and keeps only
//! those on which that single relies. `shortcut` then looks for fewer. Under constraints, a digit
//! that the rule of 45 gives at once comes before all eliminations, and the techniques from
//! `master` on give all their shortest steps together.

use super::base::{Findings, Level, Position, Step, Technique, Want};
use super::forcing::{by_search, short_net};
use super::rounds::Work;
use super::search::{eliminations, find_all};
use super::shortcut::shortened;
use super::singles::{each_single, easiest_single};
use crate::board::{Candidate, Cell};
use crate::{Stop, Stopped};

/// The steps up to and including the next placement: as few as can be found, with no harder
/// technique than it takes, and with none that could be left out.
///
/// Empty if the grid is full, or if logic finds no way on, which happens only if the position does
/// not have exactly one solution. On a board with constraints the work is bounded, and where it
/// finds no short argument, the one step is [`Technique::Search`]. Among equally easy singles, the
/// one nearest to `near` is chosen.
///
/// ```
/// use ninefold::{Position, Stop, Technique, hint};
///
/// let position = Position::new("123.3..2.14.4.21".parse()?);
/// let corner = position.grid().rules().cell(0, 0).unwrap();
/// let steps = hint(&position, corner, &Stop::NEVER)?;
/// assert_eq!(steps[0].technique(), Technique::FullHouse);
/// println!("{}", steps[0].text());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn hint(position: &Position, near: Cell, stop: &Stop) -> Result<Vec<Step>, Stopped> {
    if let Some(single) = easiest_single(position, near) {
        return Ok(vec![single]);
    }
    if let Some(sum) = by_rule_of_45(position, near, stop)? {
        return Ok(vec![sum]);
    }
    let run = easiest_run(position, stop)?;
    if run.is_empty() && position.rules().has_constraints() && position.are_rules_known() {
        return Ok(Vec::from_iter(by_search(position, stop)?));
    }
    let run = shortened(position, run, near, stop)?;
    Ok(ending_directly(position, &run, near).unwrap_or(run))
}

/// The nearest digit that the rule of 45 gives at once. A killer's solver looks for that before
/// striking any candidate.
fn by_rule_of_45(position: &Position, near: Cell, stop: &Stop) -> Result<Option<Step>, Stopped> {
    let steps = find_all(position, Technique::RuleOf45, stop)?;
    let placing = steps.iter().filter_map(|step| step.settling(position));
    Ok(placing.min_by_key(|step| position.rules().distance(step.placements()[0].cell, near)))
}

/// The run without its single, if the step before that can place a digit itself: "so r1c9 is 7", in
/// place of eight strikes and a naked single.
fn ending_directly(start: &Position, run: &[Step], near: Cell) -> Option<Vec<Step>> {
    let [earlier @ .., last, _] = run else { return None };
    let mut position = start.clone();
    earlier.iter().chain([last]).for_each(|step| position.apply(step));
    let runs = last.eliminations().chunk_by(|a, b| a.cell == b.cell).filter_map(|lost| {
        let placement = Candidate::new(lost[0].cell, position.candidates(lost[0].cell).single()?);
        let run = leading_to(earlier.chunks(1), last.as_placement(placement)?);
        Some(((run.len(), start.rules().distance(placement.cell, near)), run))
    });
    runs.min_by_key(|run| run.0).map(|run| run.1)
}

/// Joins each single to the step before it, where that step can place the digit itself and nothing
/// later relies on its other eliminations.
pub fn placing_directly(steps: Vec<Step>) -> Vec<Step> {
    let mut joined: Vec<Step> = Vec::new();
    for (index, step) in steps.iter().enumerate() {
        let direct = joined.last().zip(step.placements().first()).and_then(|(last, &placement)| {
            let is_needed = |&lost: &Candidate| {
                lost.cell != placement.cell
                    && steps[index + 1..].iter().any(|it| it.relies_on(lost))
            };
            let is_spare =
                last.placements().is_empty() && !last.eliminations().iter().any(is_needed);
            last.as_placement(placement).filter(|_| is_spare)
        });
        if direct.is_some() {
            joined.pop();
        }
        joined.push(direct.unwrap_or_else(|| step.clone()));
    }
    joined
}

/// Takes the easiest eliminations until there is a single, and keeps those that it needs.
fn easiest_run(position: &Position, stop: &Stop) -> Result<Vec<Step>, Stopped> {
    let (mut position, mut rounds, mut singles) = (position.clone(), Vec::new(), Vec::new());
    let mut work = Work::default();
    while singles.is_empty() {
        let round = easiest_round(&position, &mut work, stop)?;
        if round.is_empty() {
            return Ok(round);
        }
        round.iter().for_each(|step| position.apply(step));
        rounds.push(round);
        each_single(&position, |single| singles.push((single.sight, single.explained(&position))));
    }
    let rounds = || rounds.iter().map(Vec::as_slice);
    let runs = singles.into_iter().map(|(sight, single)| (leading_to(rounds(), single), sight));
    Ok(runs.min_by_key(|(run, sight)| (run.len(), *sight)).map(|best| best.0).unwrap_or_default())
}

/// What the easiest technique that applies finds. Nothing, once the work is spent.
fn easiest_round(position: &Position, work: &mut Work, stop: &Stop) -> Result<Vec<Step>, Stopped> {
    // Where a rule is unknown, the setter's next step is likely a short one by that rule.
    let is_tried = |it: &Technique| position.are_rules_known() || it.level() <= Level::Expert;
    for technique in eliminations().filter(is_tried) {
        let steps = match technique {
            _ if work.is_spent() => break,
            Technique::ForcingNet if !position.rules().has_constraints() => {
                Vec::from_iter(short_net(position, stop)?)
            }
            _ => work.round(position, technique, Findings::new(Want::First, stop))?,
        };
        if !steps.is_empty() {
            return Ok(steps);
        }
    }
    Ok(Vec::new())
}

/// `last`, after those steps of `rounds` on which it relies.
fn leading_to<'a>(rounds: impl DoubleEndedIterator<Item = &'a [Step]>, last: Step) -> Vec<Step> {
    let mut steps = contributing(rounds, &|eliminated| last.relies_on(eliminated));
    steps.push(last);
    steps
}

/// The steps that it takes to make the eliminations that are wanted, directly or through others.
/// The steps of one round were found in the same position, so they rely only on earlier rounds.
pub fn contributing<'a>(
    rounds: impl DoubleEndedIterator<Item = &'a [Step]>,
    is_wanted: &dyn Fn(Candidate) -> bool,
) -> Vec<Step> {
    let mut kept: Vec<Step> = Vec::new();
    for round in rounds.rev() {
        let later = kept.len();
        for (place, step) in round.iter().enumerate().rev() {
            let is_needed = |&lost: &Candidate| {
                (is_wanted(lost) || kept[..later].iter().any(|it| it.relies_on(lost)))
                    && !round[..place].iter().any(|it| it.eliminations().contains(&lost))
            };
            if step.eliminations().iter().any(is_needed) {
                kept.push(step.clone());
            }
        }
    }
    kept.reverse();
    kept
}

/// Every step from `position` to the solution: one hint after another.
pub fn explain(position: &Position, stop: &Stop) -> Result<Vec<Step>, Stopped> {
    let (mut position, mut steps) = (position.clone(), Vec::<Step>::new());
    loop {
        stop.check()?;
        let last = steps.last().and_then(|step| step.placements().first());
        let run = hint(&position, last.map_or(Cell::new(0), |placed| placed.cell), stop)?;
        if run.is_empty() {
            return Ok(steps);
        }
        run.iter().for_each(|step| position.apply(step));
        steps.extend(run);
    }
}

/// The techniques that [`explain`] uses on a puzzle, easiest first. The grader's own route will not
/// do, because it also makes eliminations that lead nowhere.
#[cfg(feature = "app")]
pub fn needed_techniques(givens: &crate::Grid, stop: &Stop) -> Result<Vec<Technique>, Stopped> {
    let steps = explain(&Position::new(givens.clone()), stop)?;
    Ok(crate::sort::distinct(steps.iter().map(Step::technique).collect()))
}
