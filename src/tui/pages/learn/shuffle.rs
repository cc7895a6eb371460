//! Shuffles a classic puzzle so that it looks new, while the same techniques still solve it.

use crate::board::{Digit, Grid};
use crate::random::Random;

/// The puzzle with its digits renamed, its lines reordered within and with their bands, and perhaps
/// its rows and columns swapped.
pub fn shuffled(grid: &Grid, random: &mut Random) -> Grid {
    let (rows, columns, is_turned) = (line_order(random), line_order(random), random.chance(0.5));
    let rules = grid.rules();
    let mut digits: Vec<Digit> = rules.digits().iter().collect();
    random.shuffle(&mut digits);
    let mut result = Grid::empty(rules.clone());
    for placed in grid.filled() {
        let (row, column) = (rows[rules.row(placed.cell)], columns[rules.column(placed.cell)]);
        let cell = if is_turned { rules.cell(column, row) } else { rules.cell(row, column) };
        cell.inspect(|&cell| result.set(cell, Some(digits[placed.digit.index()])));
    }
    result
}

fn line_order(random: &mut Random) -> Vec<usize> {
    let mut bands = [[0, 1, 2], [3, 4, 5], [6, 7, 8]];
    random.shuffle(&mut bands);
    bands.iter_mut().for_each(|band| random.shuffle(band));
    bands.concat()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Puzzle;
    use crate::logic::Technique;
    use crate::tui::pages::learn::positions::built_in;

    #[test]
    fn a_shuffled_puzzle_is_another_with_one_solution() {
        let givens = built_in(Technique::XWing).next().unwrap();
        for seed in 0..10 {
            let other = shuffled(&givens, &mut Random::new(seed));
            assert!(other != givens && other.clues() == givens.clues());
            assert!(Puzzle::new(other).is_ok());
        }
    }
}
