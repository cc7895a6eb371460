//! Reading a classic 9×9 from a photo or a screenshot.

pub mod cells;
mod error;
pub mod straight;

use image::RgbImage;

pub use error::{OtherBoard, ScanError};
use straight::StraightBoard;

use crate::board::{Candidate, Cell, Grid};
use crate::stop::Stop;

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

pub fn scan(_: &RgbImage, _: &Stop) -> Result<Scan, ScanError> {
    Err(ScanError::NoGrid)
}
