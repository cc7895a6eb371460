//! Telling a player's entries from the givens in a screenshot.

use super::colours::{CellColours, Colour, distance};
use super::digits::BoardReading;
use super::grid::grey;
use crate::board::{Cell, CellSet, Rules};
use crate::sort;

/// Two papers are the same up to this [`distance`]. On a screen, so many cells have the same one,
/// which the light on real paper never allows.
const SAME_PAPER: u32 = 4;
const FEWEST_WITH_SAME_PAPER: usize = 27;

/// Two groups of digits have different inks if no two of them are closer than this.
const INK_GAP: u32 = 30;

/// The sets of cells that may hold entries, the likeliest first. The last one is empty. A choice is
/// right if the other digits have one solution.
pub fn choices(board: &BoardReading, colours: &[CellColours]) -> Vec<CellSet> {
    let (digits, blanks): (Vec<_>, Vec<_>) = Rules::classic().cells().partition(|&it| board.digit(it).is_some());
    let has_paper = |cell: &Cell, paper| distance(colours[cell.index()].paper, paper) <= SAME_PAPER;
    let sharing = |one: &CellColours| digits.iter().chain(&blanks).filter(|it| has_paper(it, one.paper)).count();
    if colours.iter().all(|it| sharing(it) < FEWEST_WITH_SAME_PAPER) {
        return vec![CellSet::EMPTY];
    }
    let mut groups = by_ink(&digits, colours);
    // Givens have the plainest colour, and of two greys the stronger.
    sort::by_key(&mut groups, |group| {
        let plainness = group.iter().map(|cell| {
            let CellColours { paper, ink } = colours[cell.index()];
            2 * hue(ink).map(i32::abs).iter().sum::<i32>() - i32::from(grey(ink).abs_diff(grey(paper)))
        });
        plainness.sum::<i32>() / group.len() as i32
    });
    if groups.len() == 1 {
        // Some apps shade the cells of the givens instead.
        let is_shaded = |cell: &Cell| blanks.iter().all(|it| !has_paper(it, colours[cell.index()].paper));
        let shaded: CellSet = digits.iter().copied().filter(is_shaded).collect();
        groups = vec![shaded, groups[0] - shaded];
    }
    // A highlight may give some of the givens a colour of their own.
    let later = |first| groups.iter().skip(first).fold(CellSet::EMPTY, |all, &group| all | group);
    (1..=groups.len().max(1)).map(later).collect()
}

/// How much more red and blue than green a colour has.
fn hue([red, green, blue]: Colour) -> [i32; 2] {
    [red, blue].map(|it| i32::from(it) - i32::from(green))
}

fn by_ink(cells: &[Cell], colours: &[CellColours]) -> Vec<CellSet> {
    let is_alike = |one: Cell, other: Cell| {
        let [one, other] = [one, other].map(|it| colours[it.index()].ink);
        let of_hue: u32 = hue(one).into_iter().zip(hue(other)).map(|(a, b)| a.abs_diff(b)).sum();
        // Thin strokes come out paler, so lightness counts less.
        of_hue + u32::from(grey(one).abs_diff(grey(other))) / 2 < INK_GAP
    };
    let mut groups: Vec<CellSet> = Vec::new();
    for &cell in cells {
        let alike = groups.extract_if(.., |group| group.iter().any(|it| is_alike(cell, it)));
        let joined = alike.fold(CellSet::only(cell), |all, group| all | group);
        groups.push(joined);
    }
    groups
}
