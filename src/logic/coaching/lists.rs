//! The steps of a position, for lists and for practice.

use std::collections::HashMap;

use crate::board::{Candidate, Cell, CellSet};
use crate::logic::base::{Findings, Position, Property, Step, Technique, Want};
use crate::logic::constraints::one_clue::last_cell;
use crate::logic::forcing::short_net;
use crate::logic::grade::eliminations_up_to;
use crate::logic::search::{find_all, first_step, search};
use crate::logic::singles::easiest_single;
use crate::{Stop, Stopped, sort};

/// The most steps that [`possible_steps`] lists. Nobody reads further.
const MOST_LISTED: usize = 200;

/// The steps that can be made now, easiest first. A step is left out if others before it do all
/// that it does, and are no larger.
///
/// Alternating chains come after the other techniques of their level, since those are special
/// cases of them. Forcing chains are listed only where nothing easier exists. Where there is no
/// chain either, the list is the one net that a hint would give, since every false candidate has
/// some net.
pub fn possible_steps(position: &Position, stop: &Stop) -> Result<Vec<Step>, Stopped> {
    let mut techniques = Technique::ALL.to_vec();
    sort::by_key(&mut techniques, |&it| {
        2 * it.level() as usize + usize::from(it == Technique::Aic)
    });
    // For each placement and elimination, the size of the smallest listed step that makes it.
    let (mut listed, mut smallest) = (Vec::new(), HashMap::<Candidate, usize>::new());
    for technique in techniques {
        let is_last_resort = technique.is(Property::LastResort);
        if listed.len() >= MOST_LISTED || (is_last_resort && !listed.is_empty()) {
            break;
        }
        let mut steps = match technique {
            Technique::ForcingNet => Vec::from_iter(short_net(position, stop)?),
            _ => find_all(position, technique, stop)?,
        };
        sort::by_key(&mut steps, size);
        for step in steps {
            let size = size(&step);
            if step.effects().any(|it| smallest.get(it).is_none_or(|&known| size < known)) {
                for &effect in step.effects() {
                    smallest.entry(effect).and_modify(|it| *it = size.min(*it)).or_insert(size);
                }
                listed.push(step);
            }
        }
    }
    listed.truncate(MOST_LISTED);
    Ok(listed)
}

/// The cells of a chain or of a group of sets. A pattern of a fixed shape counts as simpler than any.
fn size(step: &Step) -> usize {
    if step.technique().is(Property::AnySize) { step.picture().cells.len() } else { 0 }
}

/// Every step of `technique`, even where another does the same.
pub fn every_step(
    position: &Position,
    technique: Technique,
    stop: &Stop,
) -> Result<Vec<Step>, Stopped> {
    search(position, technique, Findings::new(Want::Every, stop))
}

/// Every step of `technique` that a player could mean by selecting `cells`.
pub fn steps_at(position: &Position, technique: Technique, cells: CellSet) -> Vec<Step> {
    let mut found = Findings::new(Want::Every, &Stop::NEVER);
    found.focus = Some(cells);
    let mut steps = search(position, technique, found).unwrap_or_default();
    steps.retain(|step| step.is_pointed_out_by(cells, position));
    steps
}

/// Plays the easiest steps until one is of `technique`, and returns it with its position.
///
/// Of the others it takes only those that grade the board, as the puzzle was dealt by them.
pub fn first_need(
    mut position: Position,
    technique: Technique,
    stop: &Stop,
) -> Result<Option<(Step, Position)>, Stopped> {
    loop {
        let step = match easiest_single(&position, Cell::new(0)) {
            Some(single) => Some(single),
            None => {
                let easier = eliminations_up_to(position.rules(), technique);
                let own = (!technique.is_single()).then_some(technique);
                first_step(&position, easier.filter(|&it| it != technique).chain(own), stop)?
            }
        };
        match step {
            Some(step) if step.technique() != technique => position.apply(&step),
            step => return Ok(step.map(|step| (step, position))),
        }
    }
}

/// Whether the candidate is the only one that fits the last empty cell of a clue.
pub fn is_last_cell(position: &Position, candidate: Candidate) -> bool {
    position.clues().is_some_and(|clues| {
        let places = |&index: &usize| last_cell(position, &clues.all[index]) == Some(candidate);
        clues.of(candidate.cell).iter().any(places)
    })
}
