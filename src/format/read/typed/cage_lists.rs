//! Cages and regions as lists of cells, in the ways that programmers write them.
//!
//! A cell is `"r1c2"`, `[row, column]`, an object with a row and a column, or a number in reading
//! order. A cell at an edge must show whether they count from 0 or 1.

use crate::board::{Cell, Constraint, ConstraintKind, MAX_CONSTRAINTS};
use crate::format::read::common::cells;
use crate::format::read::common::error::{Cause, MOST_CELLS};
use crate::format::read::common::stated::is_one_of;
use crate::format::read::common::tree::ListNode;
use crate::format::row_and_column;

#[rustfmt::skip]
const CELLS_KEYS: &[&str] = &[
    "cells", "squares", "positions", "coords", "coordinates", "indices", "indexes", "cell_indices",
    "cellIndices", "members",
];
const SUM_KEYS: &[&str] = &["sum", "total", "value", "target", "clue", "target_sum", "targetSum"];
/// Any other member of a cage may change its meaning, as an operator does.
const HARMLESS_KEYS: &[&str] = &["id", "index", "name", "label", "color", "colour", "size"];

#[derive(Clone, Copy)]
enum Place {
    /// A number in reading order, from 0 or from 1.
    Index(usize),
    /// A row and a column, from 0 or from 1.
    At(usize, usize),
    /// A name such as `r1c2`.
    Named(usize, usize),
}

fn place(node: ListNode) -> Option<Place> {
    let number = |keys: &[&str]| cells::number(node.value(keys)?);
    let at = |row: &str, column: &str| {
        Some(Place::At(cells::number(row.trim())?, cells::number(column.trim())?))
    };
    match (node.atom(), &node.atoms().take(3).collect::<Vec<_>>()[..]) {
        (Some(text), _) => (cells::number(text).map(Place::Index))
            .or_else(|| row_and_column(text).map(|(row, column)| Place::Named(row, column)))
            .or_else(|| text.split_once([',', '-', ' ']).and_then(|(row, column)| at(row, column))),
        _ if node.is_object() => Some(Place::At(
            number(&["row", "r", "y", "i", "rowIndex"])?,
            number(&["column", "col", "c", "x", "j", "colIndex"])?,
        )),
        (None, [row, column]) => at(row, column),
        _ => None,
    }
}

fn places(list: ListNode) -> Option<Vec<Place>> {
    if let Some(names) = list.atom() {
        let named = |name| row_and_column(name).map(|(row, column)| Place::Named(row, column));
        return names
            .split([' ', ',', '-'])
            .filter(|it| !it.is_empty())
            .map(named)
            .collect::<Option<Vec<_>>>()
            .filter(|it| !it.is_empty());
    }
    let is_list = list.children().next().is_some() && !list.is_object();
    is_list.then(|| list.children().take(MOST_CELLS).map(place).collect())?
}

/// An object with cells and a sum, or the two side by side in a list.
fn cage(node: ListNode) -> Option<(Vec<Place>, Option<u16>)> {
    let (cells, sum) = match node.children().take(3).collect::<Vec<_>>()[..] {
        _ if node.is_object() => {
            let is_known =
                |key| [CELLS_KEYS, SUM_KEYS, HARMLESS_KEYS].iter().any(|keys| is_one_of(key, keys));
            let says_cage = |member: ListNode| {
                member.atom().is_some_and(|it| is_one_of(it, &["cage", "killer"]))
            };
            node.children().all(|it| it.key.is_some_and(is_known) || says_cage(it)).then_some(())?;
            (node.get(CELLS_KEYS)?, node.value(SUM_KEYS).unwrap_or_default())
        }
        [first, second] if first.atom().is_some() => (second, first.atom()?),
        [first, second] => (first, second.atom()?),
        _ => return None,
    };
    let sum = if matches!(sum, "" | "0" | "null" | "None") {
        None
    } else {
        Some(cells::number(sum)?.try_into().ok()?)
    };
    Some((places(cells)?, sum))
}

pub fn is_cage(node: ListNode) -> bool {
    cage(node).is_some_and(|(_, sum)| sum.is_some())
}

pub struct CageList {
    cells: Vec<Vec<Place>>,
    sums: Vec<Option<u16>>,
}

impl CageList {
    /// The cages, if every member of `list` is one and some have a sum.
    pub fn of(list: ListNode) -> Option<Self> {
        let all = list.children().take(MAX_CONSTRAINTS + 1).map(cage);
        let (cells, sums): (_, Vec<_>) = all.collect::<Option<_>>()?;
        sums.iter().any(Option::is_some).then_some(Self { cells, sums })
    }

    /// The size of the board, if the cages have as many cells as one.
    pub fn covered_side(&self) -> Option<usize> {
        let count: usize = self.cells.iter().map(Vec::len).sum();
        Some(count.isqrt()).filter(|side| side * side == count && count >= 16)
    }

    pub fn on(&self, side: usize) -> Result<Vec<Constraint>, Cause> {
        let cage = |(cells, &sum)| Constraint::new(ConstraintKind::Cage, cells, sum);
        let cells: Vec<Vec<Cell>> = cells_on(&self.cells, side).ok_or(Cause::Counting)?;
        Ok(cells.into_iter().zip(&self.sums).map(cage).collect())
    }
}

/// A letter for each cell, if `list` has a list of cells for each region.
pub fn regions(list: ListNode) -> Option<String> {
    let region = |node: ListNode| places(node.get(CELLS_KEYS).unwrap_or(node));
    let regions: Vec<_> = list.children().take(17).map(region).collect::<Option<_>>()?;
    let mut labels = vec![None; regions.len().pow(2)];
    for (cells, label) in cells_on(&regions, regions.len())?.into_iter().zip('a'..) {
        cells.into_iter().for_each(|cell| labels[cell.index()] = Some(label));
    }
    (regions.len() >= 4).then(|| labels.into_iter().collect())?
}

/// The cells of each group. Only a place at an edge tells whether they count from 0 or from 1.
fn cells_on(groups: &[Vec<Place>], side: usize) -> Option<Vec<Vec<Cell>>> {
    let counting_from = |first: usize| {
        let index = |place: &Place| match *place {
            Place::Index(index) => index.checked_sub(first).filter(|&index| index < side * side),
            Place::At(row, column) | Place::Named(row, column) => {
                let first = if matches!(place, Place::Named(..)) { 1 } else { first };
                let [row, column] =
                    [row, column].map(|n| n.checked_sub(first).filter(|&n| n < side));
                Some(row? * side + column?)
            }
        };
        let cells = |group: &Vec<Place>| group.iter().map(|it| index(it).map(Cell::new)).collect();
        groups.iter().map(cells).collect::<Option<Vec<Vec<Cell>>>>()
    };
    let with = |change: &dyn Fn(Place) -> Place| {
        groups.iter().map(|group| group.iter().map(|&it| change(it)).collect()).collect::<Vec<_>>()
    };
    let all = || groups.iter().flatten();
    if all().any(|place| matches!(place, Place::Named(0, _) | Place::Named(_, 0))) {
        return cells_on(
            &with(&|it| if let Place::Named(r, c) = it { Place::At(r, c) } else { it }),
            side,
        );
    }
    // Numbers past the last cell are a row and a column in two figures.
    if side <= 9
        && all().any(|place| matches!(place, Place::Index(index) if *index > side * side))
        && all().all(|place| matches!(place, Place::Index(index) if *index > 10))
    {
        return cells_on(
            &with(&|it| if let Place::Index(n) = it { Place::At(n / 10, n % 10) } else { it }),
            side,
        );
    }
    match (counting_from(0), counting_from(1)) {
        (Some(from_zero), Some(from_one)) => (from_zero == from_one).then_some(from_one),
        (from_zero, from_one) => from_zero.or(from_one),
    }
}
