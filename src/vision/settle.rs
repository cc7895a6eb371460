//! Deciding doubtful cells by the rules of Sudoku.
//!
//! A printed puzzle nearly always has exactly one solution. So the likely readings of the board are
//! solved, and those with one solution count far more than the others. A cell that the network is
//! certain of has no other reading, and so is never overruled.

use super::digits::BoardReading;
use crate::board::{Cell, CellSet, Digit, Grid, Rules};
use crate::solve::{Solutions, solve_all};
use crate::stop::{Stop, Stopped};

/// A reading of a cell, or of the board, with a lower chance than this beside the likeliest is left out.
const LEAST_FOR_CELL: f32 = 0.003;
const LEAST_FOR_BOARD: f32 = 0.0001;
const MOST_READINGS: usize = 2000;

/// What a reading counts if it has no solution, and if it has several. Many a wrong digit would make
/// one of several solutions the only one, so that is weaker proof.
const UNSOLVABLE: f32 = 0.0002;
const AMBIGUOUS: f32 = 0.004;

/// A speck that looks like a digit seldom looks like the one that the solution has there. So where a
/// digit fits the solution, the chance that its cell is blank counts only so much.
const BLANK_BESIDE_FITTING_DIGIT: f32 = 0.25;

/// The share of all that counts which one solution needs to be sure.
const SURE: f32 = 0.9;

/// A reading with another solution casts doubt if it counts this share of the best.
pub const RIVAL: f32 = 0.15;

/// A cell is clear if its likeliest reading has this chance.
const CLEAR: f32 = 0.98;

pub struct Settled {
    pub givens: Grid,
    pub doubtful: Vec<Cell>,
    /// The solution, if there is exactly one.
    pub solution: Option<Grid>,
    /// What this reading counts, where the likeliest with one solution would count 1.
    pub weight: f32,
}

/// Reads the givens among all cells but `entries`.
pub fn settle(reading: &BoardReading, entries: CellSet, stop: &Stop) -> Result<Settled, Stopped> {
    let cells: Vec<_> = Rules::classic().cells().filter(|&it| !entries.contains(it)).collect();
    let mut likeliest = Grid::empty(Rules::classic());
    cells.iter().for_each(|&cell| likeliest.set(cell, reading.digit(cell)));
    let (grids, chances): (Vec<_>, Vec<_>) =
        readings(reading, &cells, &likeliest).into_iter().unzip();
    let solutions = solve_all(&grids, stop)?;
    let weight = |at: usize| match solutions[at] {
        Solutions::Unique(_) => chances[at] * blank_factor(reading, &grids[at], &likeliest),
        Solutions::Multiple => chances[at] * AMBIGUOUS,
        Solutions::None => chances[at] * UNSOLVABLE,
    };
    let best =
        (0..grids.len()).max_by(|&one, &other| weight(one).total_cmp(&weight(other))).unwrap_or(0);
    let solution =
        if let Solutions::Unique(it) = &solutions[best] { Some(it.clone()) } else { None };
    let is_unique = solution.is_some();
    let agrees = |&at: &usize| at == best || (is_unique && solutions[at] == solutions[best]);
    let [agreeing, all] = [
        (0..grids.len()).filter(agrees).map(weight).sum::<f32>(),
        (0..grids.len()).map(weight).sum(),
    ];
    let mut doubtful = CellSet::EMPTY;
    if !is_unique || agreeing < SURE * all {
        doubtful = cells.into_iter().filter(|&cell| reading.likeliest(cell).1 < CLEAR).collect();
        let rivals =
            (0..grids.len()).filter(|at| !agrees(at) && weight(*at) > RIVAL * weight(best));
        rivals.for_each(|at| doubtful |= grids[at].differences(&grids[best]));
    }
    if !doubtful.is_empty() {
        // A picture that is poor in one place may be confidently misread in another.
        doubtful |= grids[best].conflicts();
    }
    Ok(Settled {
        givens: grids[best].clone(),
        doubtful: doubtful.iter().collect(),
        solution,
        weight: weight(best),
    })
}

/// The likely readings of the board, each with its chance beside that of `likeliest`.
fn readings(reading: &BoardReading, cells: &[Cell], likeliest: &Grid) -> Vec<(Grid, f32)> {
    let mut all = vec![(likeliest.clone(), 1.0)];
    for &cell in cells {
        let (best, best_chance) = reading.likeliest(cell);
        let is_rival = |&(digit, chance): &(Option<Digit>, f32)| {
            digit != best && chance >= LEAST_FOR_CELL * best_chance
        };
        let before = all.len();
        for (digit, chance) in reading.options(cell).filter(is_rival) {
            for at in 0..before {
                let chance = all[at].1 * chance / best_chance;
                if chance >= LEAST_FOR_BOARD {
                    let mut grid = all[at].0.clone();
                    grid.set(cell, digit);
                    all.push((grid, chance));
                }
            }
        }
        all.sort_by(|one, other| other.1.total_cmp(&one.1));
        all.truncate(MOST_READINGS);
    }
    all
}

/// The factor for the cells that have a digit in only one of `grid` and `likeliest`. Handwriting fits
/// the solution as well as print does.
fn blank_factor(reading: &BoardReading, grid: &Grid, likeliest: &Grid) -> f32 {
    let factors = grid.differences(likeliest).iter().map(|cell| {
        let own = &reading.cells[cell.index()];
        let none = own.blank * BLANK_BESIDE_FITTING_DIGIT + own.handwritten;
        let factor = none / (own.blank + own.handwritten).max(f32::EPSILON);
        match (grid.get(cell), likeliest.get(cell)) {
            (None, _) => factor,
            (_, None) => factor.recip(),
            _ => 1.0,
        }
    });
    factors.product()
}
