//! What a setter would hold against a draft.

use super::draft::Draft;
use super::effort::Effort;
use super::plan::{Plan, has_image, marks_of};
use crate::board::{Cell, Constraint, Grid, Placement};
use crate::logic::Level;
use crate::stop::Stopped;

/// What counts against each given that the level does not call for, and against having any.
const GIVEN: usize = 2;
const ANY_GIVEN: usize = 2;

/// Each mark without an image counts 1, up to this. So symmetry is worth one more given, but not the
/// first.
pub const NO_SYMMETRY: usize = 3;

/// What counts against a kind of mark that is missing, or that stands only once.
const RARE_KIND: usize = 2;

/// Each two lines beyond these count 1.
const MOST_LINES: usize = 11;

pub fn flaws(draft: &Draft, plan: &Plan, effort: &mut Effort) -> Result<usize, Stopped> {
    // Symmetric givens may have to be one more than the fewest.
    let allowed = plan.fewest_givens() + usize::from(plan.level == Level::Easy);
    let givens = match draft.givens.len().saturating_sub(allowed) {
        0 => 0,
        count => ANY_GIVEN + GIVEN * count,
    };
    let lacks_image = |group: &&Vec<Constraint>| match &group[..] {
        [mark] => {
            let is_own = |&cell: &Cell| mark.cells().contains(&draft.image(cell));
            has_image(mark.kind()) && !mark.cells().iter().all(is_own)
        }
        _ => false,
    };
    let count = |kind| draft.marks().filter(|mark| mark.kind() == kind).count();
    let rare =
        plan.shape.rules().flat_map(marks_of).map(|kind| 2_usize.saturating_sub(count(kind)));
    let lines = draft.marks().filter(|mark| matches!(mark.kind().placement(), Placement::Lines(_)));
    let crowding = lines.count().saturating_sub(MOST_LINES) / 2;
    let asymmetry = draft.groups.iter().filter(lacks_image).count().min(NO_SYMMETRY);
    Ok(givens
        + crowding
        + asymmetry
        + RARE_KIND * rare.sum::<usize>()
        + plain_start(draft, effort)?)
}

/// The digits that singles find without any of the rules, each of which counts 1.
fn plain_start(draft: &Draft, effort: &mut Effort) -> Result<usize, Stopped> {
    let mut plain = Grid::empty(draft.board().without_constraints());
    draft.givens.iter().for_each(|cell| plain.set(cell, Some(draft.digit(cell))));
    let digits = effort.reach(&plain, Level::Medium)?.digits;
    Ok(digits.iter().filter(|set| set.len() == 1).count() - draft.givens.len())
}

/// Whether logic of the plan's level gets stuck without any one of the rules.
pub fn needs_every_rule(draft: &Draft, plan: &Plan, effort: &mut Effort) -> Result<bool, Stopped> {
    let Some(grid) = draft.grid() else { return Ok(false) };
    for rule in plan.shape.rules() {
        let kept = grid.rules().constraints().iter().filter(|it| it.kind().rule() != rule);
        let Ok(fewer) = grid.rules().without_constraints().with_constraints(kept.cloned()) else {
            return Ok(false);
        };
        if effort.reach(&grid.with_rules(&fewer), plan.guide())?.is_solved() {
            return Ok(false);
        }
    }
    Ok(true)
}
