//! A shorter way to the next digit than the easiest eliminations give.

use super::base::{Level, Position, Property, Step, Technique};
use super::planning::{Deductions, cheapest};
use super::search::{choices, eliminations};
use super::singles::{each_single, easiest_single};
use crate::board::Cell;
use crate::sort;
use crate::{Stop, Stopped};

/// The most rounds of collecting steps. A round applies every step that it finds, so the next one
/// finds the steps that depend on them.
const MOST_ROUNDS: usize = 3;

/// The bound on the search for a better run, in visits to a deduction.
const WORK: usize = 50_000;

/// What any step costs. It is far more than the difference between techniques, which breaks ties.
const STEP: usize = 200;

/// What a line of a forcing proof costs, so that two short proofs win over a very long one.
const LINE: usize = 25;

/// Returns fewer steps than `run` that also place a digit and use no harder technique, or `run`
/// itself if none are found.
pub fn shortened(
    start: &Position,
    run: Vec<Step>,
    near: Cell,
    stop: &Stop,
) -> Result<Vec<Step>, Stopped> {
    let [leading_steps @ .., _] = &run[..] else { return Ok(run) };
    let Some(hardest) = leading_steps.iter().map(Step::technique).max() else { return Ok(run) };
    // Under constraints the slow searches have listed their shortest steps already.
    if start.rules().has_constraints() && hardest.level() >= Level::Master {
        return Ok(run);
    }
    let (mut deductions, mut position) = (Deductions::new(start), start.clone());
    for round in 0..MOST_ROUNDS.min(leading_steps.len() - 1) {
        let mut found = Vec::new();
        // Later rounds seldom gain from the slow searches, and the largest board cannot afford
        // them. Nets are too slow to list on any.
        let has_time = round == 0 && start.rules().side() <= 16;
        let is_affordable =
            |it: Technique| it != Technique::ForcingNet && (has_time || !it.is(Property::Slow));
        for technique in eliminations().filter(|&it| it <= hardest && is_affordable(it)) {
            let steps = choices(&position, technique, stop)?;
            if round == 0
                && let Some(direct) = direct(start, &steps, near)
                && cost(&direct[0]) < leading_steps.iter().map(cost).sum()
            {
                return Ok(direct.into());
            }
            found.extend(steps);
        }
        deductions.add_eliminations(&found, &position);
        found.iter().for_each(|step| position.apply(step));
    }
    if leading_steps.len() <= 2 {
        return Ok(run);
    }
    let mut on_run = start.clone();
    for step in leading_steps {
        deductions.add_eliminations(std::slice::from_ref(step), &on_run);
        on_run.apply(step);
        position.apply(step);
    }
    deductions.price_eliminations(cost);
    let mut goals = Vec::new();
    each_single(&position, |single| goals.push(single.placement));
    let goals = sort::distinct(goals);
    goals.iter().for_each(|&goal| deductions.add_single(goal, &position, STEP));
    let is_shorter =
        |other: &Vec<Step>| other.len() < run.len() && other.last().is_some_and(is_placement);
    Ok(cheapest(&deductions, &goals, WORK, stop)?.filter(is_shorter).unwrap_or(run))
}

/// The cheapest of `steps` that unlocks a single all by itself, and that single.
fn direct(start: &Position, steps: &[Step], near: Cell) -> Option<[Step; 2]> {
    let unlocking = steps.iter().filter_map(|step| {
        let mut position = start.clone();
        position.apply(step);
        Some([step.clone(), easiest_single(&position, near)?])
    });
    unlocking.min_by_key(|[step, _]| cost(step))
}

fn cost(step: &Step) -> usize {
    let counts = |it: &Technique| step.rules().has_constraints() || !it.needs_constraints();
    let lines = if step.technique().is(Property::LastResort) { step.proof().len() } else { 0 };
    let is_easier = |it: &&Technique| **it < step.technique() && counts(it);
    STEP + Technique::ALL.iter().filter(is_easier).count() + LINE * lines
}

fn is_placement(step: &Step) -> bool {
    step.technique().is_single()
}
