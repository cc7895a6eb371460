//! How a digit in a peer rules out a candidate, on the board and in words.

use crate::board::{Candidate, Cell, CellSet, Grid, House, Rules};
use crate::logic::{Step, capitalised, sights};
use crate::tui::navigation::grids_of;
use crate::tui::view::{Scene, TextItem, Tint};

/// A peer that holds the digit.
pub fn peer_with_digit(grid: &Grid, Candidate { cell, digit }: Candidate) -> Option<Cell> {
    grid.rules().peers(cell).iter().copied().find(|&peer| grid.get(peer) == Some(digit))
}

/// Shows the digit of `grid` that rules out `candidate`, if one does, and says so.
pub fn show_clash(scene: &mut Scene, candidate: Candidate, grid: &Grid) -> Option<TextItem> {
    let (rules, peer) = (grid.rules(), peer_with_digit(grid, candidate)?);
    let (name, digit) = (rules.cell_name(peer), candidate.digit.with_article());
    let text = match shared_house(rules, candidate.cell, peer) {
        Some(house) => {
            scene.tint(house.set - CellSet::only(candidate.cell), Tint::Area);
            scene.grid =
                grids_of(rules, peer).find(|&grid| (house.set - rules.grid_set(grid)).is_empty());
            format!("{} already has {digit}, at {name}.", capitalised(&house.name))
        }
        None => format!("{}, and {name} is {digit}.", sight(rules, candidate.cell, peer)?),
    };
    scene[peer].tint = Tint::Pattern;
    Some(TextItem::text(text))
}

/// A sentence on how the digit that `step` places rules out `asked`, if it does. An elimination
/// needs no such sentence.
pub fn conclusion(step: &Step, asked: Candidate) -> Option<String> {
    let (rules, placed) = (step.rules(), step.placements().first().filter(|&&it| it != asked)?);
    let ruled_out = format!("{} cannot be {}", rules.cell_name(asked.cell), asked.digit);
    if placed.cell == asked.cell {
        return Some(format!("So {ruled_out}."));
    }
    if placed.digit != asked.digit {
        return None;
    }
    let reason = match shared_house(rules, asked.cell, placed.cell) {
        Some(house) => format!("That {} is in {} too", placed.digit, house.name),
        None => sight(rules, asked.cell, placed.cell)?,
    };
    Some(format!("{reason}, so {ruled_out}."))
}

fn shared_house(rules: &Rules, one: Cell, other: Cell) -> Option<&House> {
    rules.houses_of(one).iter().map(|&id| rules.house(id)).find(|house| house.set.contains(other))
}

/// How a constraint makes two cells peers: "r1c1 sees r2c3 by a knight's move".
fn sight(rules: &Rules, cell: Cell, peer: Cell) -> Option<String> {
    sights(rules, cell, CellSet::only(peer)).pop()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::testing::mark;

    #[test]
    fn a_peer_outside_the_houses_is_shown_with_its_rule() {
        let grid: Grid = "......1.........+anti-knight".parse().unwrap();
        let mut scene = Scene::new(&grid, &grid);
        let item = show_clash(&mut scene, mark(0, 1), &grid);
        let Some(TextItem::Text(_, text)) = item else { panic!("no reason is given") };
        assert_eq!(text, "r1c1 sees r2c3 by a knight's move, and r2c3 is a 1.");
        assert_eq!(scene[Cell::new(6)].tint, Tint::Pattern);
    }
}
