//! Telling a player's entries from the givens in a screenshot.

use super::colours::{CellColours, Colour, is_screenshot};
use super::digits::BoardReading;
use super::pixels::grey;
use super::settle::{RIVAL, Settled, settle};
use crate::board::{Candidate, Cell, CellSet, Rules};
use crate::sort;
use crate::stop::{Stop, Stopped};

/// Two groups of digits have different inks if no two of them are closer than this.
const INK_GAP: u32 = 30;

/// More inks than these are taken together, so that the divisions stay few.
const MOST_INKS: usize = 4;

/// The factors by which a division is less likely: if the plainest ink is not that of the givens,
/// for each further ink among them, and for each entry that is wrong.
const COLOURED_GIVENS: f32 = 0.2;
const FURTHER_INK: f32 = 0.3;
const WRONG_ENTRY: f32 = 0.1;

/// The digits, divided into givens and entries.
struct Division {
    settled: Settled,
    entries: Vec<Candidate>,
    weight: f32,
}

/// Divides the digits so that the givens make the likeliest puzzle. If another division leads to
/// another solution nearly as well, the cells in which they differ are doubtful.
pub fn settle_givens(
    reading: &BoardReading,
    stop: &Stop,
) -> Result<(Settled, Vec<Candidate>), Stopped> {
    let mut divisions = Vec::new();
    for (cells, chance) in choices(reading) {
        let settled = settle(reading, cells, stop)?;
        let Some(solution) = &settled.solution else { continue };
        let entries: Vec<_> =
            cells.iter().filter_map(|it| Some(Candidate::new(it, reading.digit(it)?))).collect();
        let wrong = entries.iter().filter(|it| solution.get(it.cell) != Some(it.digit)).count();
        let weight = settled.weight * chance * WRONG_ENTRY.powi(wrong.min(3) as i32);
        divisions.push(Division { settled, entries, weight });
    }
    divisions.sort_by(|one, other| one.weight.total_cmp(&other.weight));
    let Some(Division { mut settled, entries, weight }) = divisions.pop() else {
        return Ok((settle(reading, CellSet::EMPTY, stop)?, Vec::new()));
    };
    let is_rival =
        |it: &&Division| it.settled.solution != settled.solution && it.weight > RIVAL * weight;
    let differences =
        divisions.iter().filter(is_rival).map(|it| it.settled.givens.differences(&settled.givens));
    let doubtful: CellSet = differences.flatten().chain(settled.doubtful.iter().copied()).collect();
    settled.doubtful = doubtful.iter().collect();
    Ok((settled, entries))
}

/// The sets of cells that may hold entries, each with its chance. A photo has none.
fn choices(reading: &BoardReading) -> Vec<(CellSet, f32)> {
    let colours = &reading.colours;
    if !is_screenshot(colours) {
        return Vec::new();
    }
    let (digits, blanks): (Vec<_>, Vec<_>) =
        Rules::classic().cells().partition(|&it| reading.digit(it).is_some());
    // An ink that only one digit has lights that digit up, or shows a clash. It hides which of its
    // cells are givens, so they all count as such, but for one that may be a wrong entry.
    let is_highlight = |group: &CellSet| {
        let digit = group.first().and_then(|it| reading.digit(it));
        group.len() > 1 && group.iter().all(|it| reading.digit(it) == digit)
    };
    let (highlights, mut groups): (Vec<_>, Vec<_>) =
        by_ink(&digits, colours).into_iter().partition(is_highlight);
    // Givens have the plainest colour, and of two greys the stronger.
    sort::by_key(&mut groups, |group| {
        let colourfulness = group.iter().map(|cell| {
            let CellColours { paper, ink } = colours[cell.index()];
            2 * hue(ink).map(i32::abs).iter().sum::<i32>()
                - i32::from(grey(ink).abs_diff(grey(paper)))
        });
        colourfulness.sum::<i32>() / group.len() as i32
    });
    if let [all] = groups[..] {
        // Some apps shade the cells of the givens instead.
        let is_shaded = |cell: &Cell| {
            blanks.iter().all(|it| !colours[it.index()].has_paper_of(&colours[cell.index()]))
        };
        let shaded: CellSet = all.iter().filter(is_shaded).collect();
        groups = vec![shaded, all - shaded];
    }
    let rest: CellSet = groups.drain(groups.len().min(MOST_INKS - 1)..).flatten().collect();
    groups.push(rest);
    groups.retain(|group| !group.is_empty());
    let wrong: Vec<_> = highlights
        .into_iter()
        .flatten()
        .take(9)
        .map(CellSet::only)
        .chain([CellSet::EMPTY])
        .collect();
    // Each bit of `given` says that one group is among the givens.
    let with_givens = |given: u32| {
        let others = groups.iter().enumerate().filter(|it| given >> it.0 & 1 == 0);
        let entered: CellSet = others.flat_map(|it| *it.1).collect();
        let chance = FURTHER_INK.powi(given.count_ones() as i32)
            * if given & 1 == 1 { 1.0 } else { COLOURED_GIVENS };
        wrong
            .iter()
            .map(move |&cell| (entered | cell, if cell.is_empty() { chance } else { chance / 2.0 }))
    };
    (1..1 << groups.len()).flat_map(with_givens).collect()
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
