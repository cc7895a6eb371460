//! Regions or cages that stand apart from the givens of their puzzle.
//!
//! They may stand above, below or beside the givens. On a pipe, a puzzle on one line is answered at
//! once, so there they must come with it or before it.

use crate::board::{Grid, Rules};
use crate::format::read::common::parsed::ParsedPuzzle;
use crate::format::read::common::reading::Reading;
use crate::format::read::common::stated::Statement;
use crate::solve::{Solutions, solve_if_quick};

pub fn are_alone(parsed: &ParsedPuzzle) -> bool {
    parsed.stated.has(&Statement::OnlyMarks)
}

/// Whether `marks` are what `puzzle` lacks. The givens of any other puzzle would clash in the
/// regions, or leave the cages no solution.
pub fn fit(puzzle: &ParsedPuzzle, marks: &ParsedPuzzle) -> bool {
    let grid =
        || Grid::from_digits(marks.givens.rules().detached(), puzzle.givens.digits().to_vec());
    match marks.stated.regions() {
        _ if !are_alone(marks) || are_alone(puzzle) => false,
        Some(_) => {
            puzzle.stated.regions().is_none() && grid().is_some_and(|it| it.clash().is_none())
        }
        None => {
            !puzzle.givens.rules().has_constraints()
                && !puzzle.givens.is_full()
                && grid().is_some_and(|it| solve_if_quick(&it) != Some(Solutions::None))
        }
    }
}

pub fn add(puzzle: &mut ParsedPuzzle, marks: &ParsedPuzzle) {
    puzzle.stated.inherit(&marks.stated);
    puzzle.stated.retain(|statement| *statement != Statement::OnlyMarks);
    puzzle.title = puzzle.title.take().or(marks.title.clone());
    let cages = marks.givens.rules().constraints().to_vec();
    let with_cages = |rules: &Rules| rules.with_constraints(cages).ok();
    if with_cages(puzzle.givens.rules()).is_none_or(|rules| puzzle.set_rules(&rules).is_err()) {
        puzzle.stated.require("cages");
    }
}

/// Gives marks that are a member of their own to the readings beside them.
pub fn share(members: &mut [(&str, Vec<Reading>)]) {
    let is_marks =
        |found: &[Reading]| matches!(found, [Reading { parsed: Ok(it), .. }] if are_alone(it));
    let Some(at) = members.iter().position(|(_, found)| is_marks(found)) else { return };
    let Some(reading) = members[at].1.pop() else { return };
    let mut is_used = false;
    let others = members.iter_mut().flat_map(|(_, found)| found).flat_map(|it| &mut it.parsed);
    for (puzzle, marks) in others.zip(reading.parsed.iter().cycle()) {
        // Regions in the same object are the puzzle's even if a given is wrong.
        let is_same_size = puzzle.givens.digits().len() == marks.givens.digits().len();
        if fit(puzzle, marks)
            || (marks.stated.regions().is_some() && is_same_size && !are_alone(puzzle))
        {
            add(puzzle, marks);
            is_used = true;
        }
    }
    members[at].1.extend((!is_used).then_some(reading));
}
