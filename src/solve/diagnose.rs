//! What is wrong with a grid that should be a puzzle, and where.

use super::{Clue, Puzzle, PuzzleError, suspect_clues, true_candidates};
use crate::board::{CellSet, Clash, Grid};
use crate::stop::{Stop, Stopped};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Diagnosis {
    Unique(Puzzle),
    Clash(Clash),
    /// There is no solution, though nothing clashes. Removing any one of these givens allows one.
    NoSolution(CellSet),
    /// There are several solutions, and they differ in these cells.
    Multiple(CellSet),
}

pub fn diagnose(grid: &Grid, stop: &Stop) -> Result<Diagnosis, Stopped> {
    Ok(match Puzzle::new_until(grid.clone(), stop) {
        Ok(puzzle) => Diagnosis::Unique(puzzle),
        Err(PuzzleError::Clash(clash)) => Diagnosis::Clash(clash),
        Err(PuzzleError::NoSolution) => Diagnosis::NoSolution(suspect_givens(grid, stop)?),
        Err(PuzzleError::Multiple) => Diagnosis::Multiple(ambiguous_cells(grid, stop)?),
        Err(PuzzleError::Stopped) => return Err(Stopped),
    })
}

fn suspect_givens(grid: &Grid, stop: &Stop) -> Result<CellSet, Stopped> {
    let suspects = suspect_clues(grid, grid.filled().map(|it| Clue::Given(it.cell)), stop)?;
    Ok(grid.rules().cells().filter(|&cell| suspects.contains(&Clue::Given(cell))).collect())
}

fn ambiguous_cells(grid: &Grid, stop: &Stop) -> Result<CellSet, Stopped> {
    let candidates = true_candidates(grid, stop)?;
    Ok(grid.empty_cells().filter(|cell| candidates[cell.index()].len() > 1).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::board::Cell;

    fn of(line: &str) -> Diagnosis {
        diagnose(&line.parse().unwrap(), &Stop::NEVER).unwrap()
    }

    fn cells(indices: &[usize]) -> CellSet {
        indices.iter().copied().map(Cell::new).collect()
    }

    #[test]
    fn only_the_cells_that_differ_are_ambiguous() {
        assert_eq!(of("..3.3412..434321"), Diagnosis::Multiple(cells(&[0, 1, 8, 9])));
    }

    #[test]
    fn only_givens_whose_removal_mends_the_grid_are_suspects() {
        // The first row must end in a 4, but that column already has one. Removing the 2 mends that
        // too, because the row can then end in the 2.
        assert_eq!(of("123....4.......1"), Diagnosis::NoSolution(cells(&[1, 7])));
    }
}
