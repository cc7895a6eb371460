//! Reading a classic 9×9 from a photo or a screenshot.
//!
//! `grid` finds the board, `straight` cuts it out, and the network in `cells` says what each cell
//! may hold. `settle` decides doubtful cells by the rules, `entries` tells a player's digits from the
//! givens, and `other_boards` notices a puzzle that is no classic.
//!
//! Of several grids, the largest near the middle is taken, unless that is a printed solution.
//! Digits of less than a quarter of the cell's height are taken for notes. In a screenshot, bold
//! type alone does not tell givens from entries. A photo whose digits allow several solutions is in
//! doubt, since something may cover a given.

pub mod cells;
mod colours;
mod covered;
pub mod decode;
mod digits;
mod entries;
mod error;
pub mod grid;
mod other_boards;
mod pixels;
mod settle;
mod shadows;
pub mod straight;
#[cfg(all(test, feature = "app"))]
mod tests;

use image::RgbImage;

use crate::board::{Candidate, Cell, Grid};
use crate::stop::Stop;
use cells::Network;
use digits::BoardReading;
pub use error::{OtherBoard, ScanError};
use settle::Settled;
use straight::StraightBoard;

/// How many boards of one picture are read at most.
const MOST_BOARDS: usize = 3;

/// A reading in which more digits clash is not worth correcting.
const MOST_CONFLICTS: usize = 12;

/// What a picture shows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Scan {
    /// The likeliest reading. It need not have a solution.
    pub givens: Grid,
    /// The digits that a player has entered, if a screenshot tells them from the givens.
    pub entries: Vec<Candidate>,
    /// The cells that may be misread. The reading is sure if there are none.
    pub doubtful: Vec<Cell>,
    pub board: StraightBoard,
}

pub fn scan(picture: &RgbImage, stop: &Stop) -> Result<Scan, ScanError> {
    scan_with(picture, Network::trained(), stop)
}

/// Reads the most prominent board. If that is full, as a printed solution is, a puzzle beside it
/// is taken instead.
pub fn scan_with(picture: &RgbImage, network: &Network, stop: &Stop) -> Result<Scan, ScanError> {
    let boards = grid::find(picture, stop)?;
    let mut scans = boards
        .iter()
        .take(MOST_BOARDS)
        .map(|it| scan_board(StraightBoard::cut(picture, it), network, stop));
    let first = scans.next().unwrap_or(Err(ScanError::NoGrid))?;
    let is_solution = |scan: &Scan| scan.givens.clues() > 72;
    let puzzle =
        if is_solution(&first) { scans.flatten().find(|it| !is_solution(it)) } else { None };
    stop.check()?;
    Ok(puzzle.unwrap_or(first))
}

fn scan_board(board: StraightBoard, network: &Network, stop: &Stop) -> Result<Scan, ScanError> {
    let reading = BoardReading::upright(board, network);
    let (settled, entries) = entries::settle_givens(&reading, stop)?;
    if let Some(other) = other_boards::find(&reading, &settled) {
        return Err(ScanError::NotClassic(other));
    }
    let Settled { givens, mut doubtful, solution, .. } = settled;
    let is_mostly_doubtful = solution.is_none() && 4 * doubtful.len() > 3 * givens.clues();
    if is_mostly_doubtful || givens.conflicts().len() > MOST_CONFLICTS {
        return Err(ScanError::Unreadable);
    }
    if solution.is_none() && doubtful.is_empty() {
        doubtful = covered::covered_cells(&givens, &reading.colours, stop)?;
    }
    Ok(Scan { givens, entries, doubtful, board: reading.board })
}
