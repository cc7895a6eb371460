//! Explains whether a digit that the player tried is a single. `logic` finds the singles of a
//! position, but only this module can say why some other digit is not one.

use super::positions::Exercise;
use crate::Stop;
use crate::board::{Axis, Candidate, CellSet, DigitSet, House};
use crate::logic::{Position, Step, Technique, capitalised, find_all, list, why_absent};

/// Why `tried` is no candidate.
pub fn why_no_candidate(position: &Position, tried: Candidate) -> Option<String> {
    let (grid, name) = (position.grid(), position.rules().cell_name(tried.cell));
    if grid.get(tried.cell).is_some() {
        return Some(format!("{name} is already filled."));
    }
    (!position.has(tried)).then(|| why_absent(position, tried))
}

/// The cell's house in which the digit has the fewest other places, and those places. Among equals
/// the block is preferred, because it is the easiest to look over.
fn tightest_house<'a>(position: &'a Position, tried: Candidate) -> (&'a House, CellSet) {
    let rules = position.rules();
    let with_rivals = |house: &'a House| {
        (house, (position.places(tried.digit) & house.set) - CellSet::only(tried.cell))
    };
    let fewer = |best: (_, CellSet), next: (_, CellSet)| {
        if next.1.len() < best.1.len() { next } else { best }
    };
    let lines = Axis::BOTH.map(|axis| with_rivals(rules.line_of(tried.cell, axis)));
    lines.into_iter().fold(with_rivals(rules.block_of(tried.cell)), fewer)
}

/// Why the candidate `tried` is a naked single, or why not.
fn as_naked(position: &Position, Candidate { cell, digit }: Candidate) -> Result<String, String> {
    let name = position.rules().cell_name(cell);
    match position.candidates(cell) - DigitSet::only(digit) {
        others if others.is_empty() => Ok(format!("{name} has only {digit} left.")),
        others => Err(format!("{name} could also be {}.", list(others, "or"))),
    }
}

/// Why the candidate `tried` is a hidden single, or why not.
fn as_hidden(position: &Position, tried: Candidate) -> Result<String, String> {
    let (rules, digit) = (position.rules(), tried.digit);
    let (house, rivals) = tightest_house(position, tried);
    if rivals.is_empty() {
        let name = rules.cell_name(tried.cell);
        return Ok(format!("{name} is the last place for {digit} in {}.", house.name));
    }
    let rivals = list(rivals.iter().map(|cell| rules.cell_name(cell)), "or");
    Err(format!("In {}, the {digit} could also go in {rivals}.", house.name))
}

/// Why `tried` is forced, or why not.
pub fn as_single(position: &Position, tried: Candidate) -> Result<String, String> {
    why_no_candidate(position, tried).map_or(Ok(()), Err)?;
    as_naked(position, tried)
        .or_else(|first| as_hidden(position, tried).map_err(|second| format!("{first} {second}")))
}

/// Why `tried`, which no step of `technique` places, is no such single.
pub fn why_not(technique: Technique, position: &Position, tried: Candidate) -> String {
    if let Some(text) = why_no_candidate(position, tried) {
        return text;
    }
    if technique.needs_constraints() {
        return why_not_by_sum(technique, position, tried);
    }
    let objection = match technique {
        Technique::NakedSingle => as_naked(position, tried).err(),
        Technique::HiddenSingle => as_hidden(position, tried).err(),
        _ => Some("Its row, its column and its box each have another empty cell.".into()),
    };
    let (objection, title) = (objection.unwrap_or_default(), technique.title().to_lowercase());
    match as_single(position, tried) {
        Ok(reason) => format!("True: {reason} But it is no {title}. {objection}"),
        Err(_) => objection,
    }
}

/// Why `tried` is no answer to an exercise on a rule.
pub fn why_not_by_rule(exercise: &Exercise, tried: Candidate) -> String {
    let position = &exercise.position;
    if let Some(text) = why_no_candidate(position, tried) {
        return text;
    }
    let name = position.rules().cell_name(tried.cell);
    let step = exercise.steps().find(|step| step.placements()[0].cell == tried.cell);
    match (step, as_single(position, tried)) {
        (Some(step), _) => {
            format!("{name} is a good cell, but has another digit. {}", step.nudge())
        }
        (None, Ok(reason)) => format!("True: {reason} But that follows without this rule."),
        (None, Err(_)) => format!("The rule does not yet decide {name} in one step."),
    }
}

/// Why `tried` does not follow from the sum of its cage, or of one of its houses.
fn why_not_by_sum(technique: Technique, position: &Position, tried: Candidate) -> String {
    let (rules, name) = (position.rules(), position.rules().cell_name(tried.cell));
    let steps = find_all(position, technique, &Stop::NEVER).unwrap_or_default();
    let is_about = |step: &&Step| step.effects().any(|it| it.cell == tried.cell);
    let cage = rules.constraints().iter().find(|it| it.cells().contains(&tried.cell));
    match (steps.iter().find(is_about), cage) {
        (Some(step), _) => {
            format!("{name} is the right cell, but the sum is off. {}", step.nudge())
        }
        (None, Some(cage)) if technique == Technique::LastCell => {
            format!("{} has another empty cell.", capitalised(&cage.name(rules)))
        }
        _ => format!("No house has {name} as the one empty cell that is left over or sticks out."),
    }
}
