//! Puzzles with rules beyond houses, made as a setter makes them.
//!
//! The marks come first, and the solution follows from them. A *draft* starts as an empty board.
//! `search` adds marks and givens until logic solves it, and then changes the marks so that fewer
//! and fewer givens do. `thinning` takes from each solved draft all that its level can do without,
//! and the one with the fewest `flaws` is dealt.
//!
//! The search runs once with symmetric marks and once without. Lines never turn sharply, and no
//! given hides a bulb. Whispers and renban always need a given, since they cannot tell a digit from
//! its opposite. A `master` puzzle may keep a few spare marks, since each try takes long.

mod cages;
mod draft;
mod effort;
mod flaws;
mod grader;
mod marks;
mod outlines;
mod plan;
mod room;
mod search;
mod solution;
#[cfg(test)]
mod tests;
mod thinning;

use super::progress::ProgressReporter;
use super::{Order, Symmetry};
use crate::logic::grade;
use crate::random::Random;
use crate::solve::Puzzle;
use crate::stop::Stopped;
use draft::Draft;
use effort::Effort;
use flaws::{NO_SYMMETRY, flaws, needs_every_rule};
use grader::Grader;
use plan::Plan;
use search::Search;
use thinning::{First, thin};

/// The share of an attempt's work, in percent, that may go into marks without symmetry. They need
/// less, since each can be chosen by itself.
const ASYMMETRIC_SHARE: usize = 40;

/// How many solved drafts may miss the level before the search goes on to fewer givens anyway.
const MOST_MISSES: usize = 3;

/// How often one draft is thinned anew for `master` or `extreme`.
const HARDENING_ROUNDS: usize = 21;

/// One attempt to meet `order`. It is `Ok(None)` if another is needed.
pub fn attempt(
    order: &Order,
    random: &mut Random,
    reporter: ProgressReporter,
) -> Result<Option<Puzzle>, Stopped> {
    let plan = Plan::new(order);
    let effort = &mut Effort::new(&plan, reporter);
    let Some(solution) = solution::random(order.shape, random, effort)? else { return Ok(None) };
    let empty = Draft::new(solution, order.symmetry);
    let mut best = None;
    let searches: &[_] = match reporter.attempt {
        _ if !plan.can_be_symmetric() => &[(order.symmetry, 100)],
        attempt if attempt <= plan.settings().symmetric_attempts => &[(order.symmetry, 100)],
        1 => &[(Symmetry::None, ASYMMETRIC_SHARE), (order.symmetry, 100)],
        // Later attempts have little work to spend, and symmetric marks need more.
        _ => &[(Symmetry::None, ASYMMETRIC_SHARE)],
    };
    for &(symmetry, percent) in searches {
        improve(&mut best, Search::new(&plan, empty.clone(), symmetry), percent, random, effort)?;
    }
    let draft = match best {
        Some((_, draft)) if plan.level > plan.guide() => hardened(&draft, &plan, random, effort)?,
        best => best.map(|best| best.1),
    };
    let Some(puzzle) = draft.and_then(|draft| draft.puzzle()) else { return Ok(None) };
    let has_technique = match order.technique {
        Some(wanted) => {
            grade(puzzle.givens(), reporter.stop)?.is_some_and(|it| it.hardest() == wanted)
        }
        None => true,
    };
    Ok(has_technique.then_some(puzzle))
}

/// Keeps in `best` the draft with the fewest flaws, until `search` cannot better it or `percent` of
/// the work is done.
fn improve(
    best: &mut Option<(usize, Draft)>,
    mut search: Search,
    percent: usize,
    random: &mut Random,
    effort: &mut Effort,
) -> Result<(), Stopped> {
    let plan = search.plan;
    let fewest = if search.symmetry == plan.symmetry { 0 } else { NO_SYMMETRY };
    let mut misses = 0;
    while best.as_ref().is_none_or(|best| best.0 > fewest)
        && let Some(solved) = search.next_solved(percent, random, effort)?
    {
        let grader = &mut Grader::new(plan.guide());
        let Some(mut thinned) = thin(solved, First::Givens, plan, grader, random, effort)? else {
            continue;
        };
        let has_level = plan.level > plan.guide()
            || (grader.is_hard_enough(&mut thinned, effort)?
                && plan.technique.is_none_or(|it| Some(it) == thinned.hardest()));
        let count = flaws(&thinned.draft, plan, effort)?;
        let is_fit = has_level && needs_every_rule(&thinned.draft, plan, effort)?;
        if is_fit && best.as_ref().is_none_or(|best| count < best.0) {
            *best = Some((count, thinned.draft));
        }
        misses += 1;
        if is_fit || misses > MOST_MISSES {
            misses = 0;
            search.lower_givens(random, effort)?;
        }
    }
    Ok(())
}

/// Thins `draft` further, until it needs a level that is too slow to guide the search. Where that
/// fails, more givens open other ways to thin it.
fn hardened(
    draft: &Draft,
    plan: &Plan,
    random: &mut Random,
    effort: &mut Effort,
) -> Result<Option<Draft>, Stopped> {
    let grader = &mut Grader::new(plan.level);
    for round in 0..HARDENING_ROUNDS {
        let mut start = draft.clone();
        let added = if plan.allows_givens() { round / 4 } else { 0 };
        let first = if round < HARDENING_ROUNDS / 3 || round % 2 == 0 {
            First::Givens
        } else {
            First::Marks
        };
        (0..added).for_each(|_| _ = start.add_givens(random));
        if let Some(mut thinned) = thin(start, first, plan, grader, random, effort)?
            && grader.is_hard_enough(&mut thinned, effort)?
        {
            return Ok(Some(thinned.draft));
        }
    }
    Ok(None)
}
