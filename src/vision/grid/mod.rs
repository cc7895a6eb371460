//! Finding the grid in a picture.
//!
//! Any closed, nearly square area may be a cell. From its four corners a *lattice* is grown,
//! crossing by crossing, for as long as lines go on. Each step looks only at the crossings nearby,
//! so neither perspective nor bent paper matters. The board is the square of the lattice in which
//! the lines are clearest.

mod areas;
mod lattice;
mod lines;
mod pyramid;
mod square;

use std::array::from_fn;

use image::RgbImage;

use super::{OtherBoard, ScanError};
use crate::figure::Point;
use crate::stop::Stop;
use areas::Area;
use lattice::Lattice;
use pyramid::Pyramid;
use square::Square;

/// How many lattices are grown before the search gives up.
const MOST_LATTICES: usize = 40;

/// The crossings of a 9×9's lines in the picture, row by row. They may be turned by any quarter, but
/// are never mirrored.
pub type Crossings = [[Point; 10]; 10];

/// The crossings of each 9×9 in the picture, and at least one. Large and central boards come first.
pub fn find(picture: &RgbImage, stop: &Stop) -> Result<Vec<Crossings>, ScanError> {
    let pyramid = Pyramid::new(picture);
    let (mut tried, mut found) = (Vec::<Area>::new(), Vec::<Square>::new());
    for area in areas::find(&pyramid, stop)? {
        if tried.len() == MOST_LATTICES {
            break;
        }
        if tried.iter().any(|it| it.is_near(&area)) || found.iter().any(|it| it.accounts_for(&area))
        {
            continue;
        }
        stop.check()?;
        tried.push(area);
        let square_from = |area| Square::best_in(Lattice::grow(&pyramid, area)?);
        // Where the lines between cells are faint, only the boxes are closed.
        let square = square_from(area).filter(|it| it.size > 3);
        found.extend(square.or_else(|| square_from(area.middle_third()?).filter(|it| it.size > 3)));
    }
    let middle = Point::new(picture.width() as f32, picture.height() as f32) * 0.5;
    found.sort_by(|one, other| other.prominence(middle).total_cmp(&one.prominence(middle)));
    let crossings = |board: &Square| from_fn(|row| from_fn(|column| board.crossing(row, column)));
    let is_board = |&(at, square): &(usize, &Square)| {
        let is_better =
            |(other, it): (usize, &Square)| it.is_large_board() || it.size == 9 && other < at;
        let mut better = found.iter().enumerate().filter(|&it| is_better(it));
        square.size == 9 && !better.any(|it| it.1.contains(square.centre()))
    };
    let boards: Vec<_> =
        found.iter().enumerate().filter(is_board).map(|it| squared_up(crossings(it.1))).collect();
    if !boards.is_empty() {
        return Ok(boards);
    }
    // The boxes of a board make a smaller square of their own.
    Err(match found.iter().filter(|it| it.stands_alone).map(|it| it.size).max() {
        Some(21) => ScanError::NotClassic(OtherBoard::Samurai),
        Some(size) => ScanError::NotClassic(OtherBoard::Size(size)),
        None => ScanError::NoGrid,
    })
}

/// The lines of a screenshot are level and upright. Where most crossings show that, the others are
/// only measured badly, as happens beside faint lines.
fn squared_up(crossings: Crossings) -> Crossings {
    let median = |mut places: [f32; 10]| {
        places.sort_unstable_by(f32::total_cmp);
        (places[4] + places[5]) / 2.0
    };
    let columns: [f32; 10] = from_fn(|column| median(crossings.map(|it| it[column].x)));
    let rows = crossings.map(|row| median(row.map(|it| it.y)));
    let cell = (columns[8] - columns[1]) / 7.0;
    let [columns, rows] = [columns, rows].map(|mut lines| {
        // Where a theme has no border, the digits of the last row may have been taken for one.
        let pitch = lines[5] - lines[4];
        for (border, expected) in [(0, lines[1] - pitch), (9, lines[8] + pitch)] {
            if (lines[border] - expected).abs() > 0.08 * pitch {
                lines[border] = expected;
            }
        }
        lines
    });
    let square: Crossings = rows.map(|y| columns.map(|x| Point::new(x, y)));
    let pairs = crossings.as_flattened().iter().zip(square.as_flattened());
    let agreeing =
        pairs.filter(|&(&found, &square)| (found - square).length() < 0.025 * cell).count();
    if agreeing >= 50 { square } else { crossings }
}
