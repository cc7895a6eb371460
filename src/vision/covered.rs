//! The cells in which a thumb, a glare or a message on the screen may hide a given.

use super::colours::{CellColours, distance, is_screenshot};
use crate::board::{Cell, Grid};
use crate::solve::GeneralSolver;
use crate::stop::{Stop, Stopped};

/// The [`distance`] from the usual paper at which a cell may be covered.
const ODD_PAPER: u32 = 60;

/// The doubtful cells of `givens`, if they have several solutions, which printed puzzles hardly ever
/// have. Only a clean screenshot is believed.
pub fn covered_cells(
    givens: &Grid,
    colours: &[CellColours],
    stop: &Stop,
) -> Result<Vec<Cell>, Stopped> {
    let mut solutions = Vec::new();
    GeneralSolver::new(givens).visit(2, stop, |solver| solutions.push(solver.solution()))?;
    let [one, other] = &solutions[..] else { return Ok(Vec::new()) };
    let is_odd = |cell: &Cell| {
        let far =
            colours.iter().filter(|it| distance(it.paper, colours[cell.index()].paper) > ODD_PAPER);
        4 * far.count() > 3 * colours.len()
    };
    let odd: Vec<_> = givens.empty_cells().filter(is_odd).collect();
    Ok(if odd.is_empty() && !is_screenshot(colours) {
        one.differences(other).iter().collect()
    } else {
        odd
    })
}
