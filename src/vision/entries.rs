//! Telling a player's entries from the givens in a screenshot.

use super::colours::{CellColours, Colour, is_screenshot};
use super::digits::BoardReading;
use super::grid::grey;
use super::settle::{Settled, settle};
use crate::board::{Candidate, Cell, CellSet, Rules};
use crate::sort;
use crate::stop::{Stop, Stopped};

/// Two groups of digits have different inks if no two of them are closer than this.
const INK_GAP: u32 = 30;

/// What a division counts less for each that is likelier by its colours, and if an entry is wrong.
const LATER_CHOICE: f32 = 0.5;
const WRONG_ENTRY: f32 = 0.1;

/// Divides the digits into givens and entries so that the givens make the likeliest puzzle.
pub fn settle_givens(
    board: &BoardReading,
    colours: &[CellColours],
    stop: &Stop,
) -> Result<(Settled, Vec<Candidate>), Stopped> {
    let mut best = (settle(board, CellSet::EMPTY, stop)?, Vec::new());
    let (mut highest, mut factor) = (best.0.weight, 1.0);
    for cells in choices(board, colours).into_iter().rev() {
        let settled = settle(board, cells, stop)?;
        let Some(solution) = &settled.solution else { continue };
        let entries: Vec<_> =
            cells.iter().filter_map(|it| Some(Candidate::new(it, board.digit(it)?))).collect();
        let are_right = entries.iter().all(|it| solution.get(it.cell) == Some(it.digit));
        factor /= LATER_CHOICE;
        let weight = settled.weight * factor * if are_right { 1.0 } else { WRONG_ENTRY };
        if weight > highest {
            (highest, best) = (weight, (settled, entries));
        }
    }
    Ok(best)
}

/// The sets of cells that may hold entries, the likeliest first.
fn choices(board: &BoardReading, colours: &[CellColours]) -> Vec<CellSet> {
    let (digits, blanks): (Vec<_>, Vec<_>) =
        Rules::classic().cells().partition(|&it| board.digit(it).is_some());
    if !is_screenshot(colours) {
        return Vec::new();
    }
    let mut groups = by_ink(&digits, colours);
    // Givens have the plainest colour, and of two greys the stronger.
    sort::by_key(&mut groups, |group| {
        let plainness = group.iter().map(|cell| {
            let CellColours { paper, ink } = colours[cell.index()];
            2 * hue(ink).map(i32::abs).iter().sum::<i32>()
                - i32::from(grey(ink).abs_diff(grey(paper)))
        });
        plainness.sum::<i32>() / group.len() as i32
    });
    if groups.len() == 1 {
        // Some apps shade the cells of the givens instead.
        let is_shaded = |cell: &Cell| {
            blanks.iter().all(|it| !colours[it.index()].has_paper_of(&colours[cell.index()]))
        };
        let shaded: CellSet = digits.iter().copied().filter(is_shaded).collect();
        groups = vec![shaded, groups[0] - shaded];
    }
    // A highlight may give some of the givens a colour of their own.
    let later = |first| groups.iter().skip(first).fold(CellSet::EMPTY, |all, &group| all | group);
    (1..groups.len()).map(later).filter(|cells| !cells.is_empty()).collect()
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
