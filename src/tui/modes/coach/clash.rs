//! How a digit in a peer rules out a candidate, on the board and in words.

use crate::board::{Candidate, CellSet, Grid, Numerals};
use crate::draw::{Scene, Tint};
use crate::logic::Obstacle;
use crate::tui::view::TextItem;

/// Shows the digit of `grid` that rules out `candidate`, if one does, and says so.
pub fn show_clash(
    scene: &mut Scene,
    candidate: Candidate,
    grid: &Grid,
    numerals: Numerals,
) -> Option<TextItem> {
    let (rules, obstacle) = (grid.rules(), Obstacle::to(candidate, grid)?);
    if let Some(house) = obstacle.house {
        scene.tint(house.set - CellSet::only(candidate.cell), Tint::Area);
        scene.grid = rules
            .grids_of(obstacle.peer)
            .find(|&grid| (house.set - rules.grid_set(grid)).is_empty());
    }
    scene[obstacle.peer].tint = Tint::Pattern;
    let (name, digit) = (rules.cell_name(candidate.cell), candidate.digit);
    let reason = match numerals.of(digit) == digit {
        true => obstacle.sentence(),
        false => format!("It sees the one at {}.", rules.cell_name(obstacle.peer)),
    };
    Some(TextItem::text(format!("{name} cannot be {}. {reason}", numerals.of(digit))))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::board::Cell;
    use crate::game::testing::mark;

    #[test]
    fn a_peer_outside_the_houses_is_shown_with_its_rule() {
        let grid: Grid = "......1.........+anti-knight".parse().unwrap();
        let mut scene = Scene::new(&grid, &grid);
        let item = show_clash(&mut scene, mark(0, 1), &grid, Numerals::default());
        let Some(TextItem::Text(_, text)) = item else { panic!("no reason is given") };
        assert_eq!(text, "r1c1 cannot be 1. r1c1 sees r2c3 by a knight's move, and r2c3 is 1.");
        assert_eq!(scene[Cell::new(6)].tint, Tint::Pattern);
    }
}
