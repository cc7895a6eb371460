//! The strings in which JSudoku and SudokuWiki write a killer.

use std::collections::BTreeMap;

use super::partition::Partition;
use super::rules::StatedRules;
use super::{Cause, ParsedPuzzle, codes};
use crate::board::{Cell, Constraint, ConstraintKind, Grid, Variant, cell_name};

/// The cages of a board on which each cell is in at most one.
#[derive(Default)]
pub struct Cages(BTreeMap<usize, (Vec<Cell>, Option<u16>)>);

impl Cages {
    /// Adds the cell with this index to a cage, with the sum that is written in it, or 0.
    pub fn add(&mut self, index: usize, cage: usize, sum: u16, side: usize) -> Result<(), Cause> {
        let (cells, known) = self.0.entry(cage).or_default();
        cells.push(Cell::new(index));
        if sum != 0 && *known.get_or_insert(sum) != sum {
            let sums = [known.unwrap_or_default(), sum];
            return Err(Cause::TwoSums { cell: cell_name(side, cells[0]), sums });
        }
        Ok(())
    }

    /// The constraints. In these formats a cage without a sum is a sign of damage.
    pub fn with_sums(self, side: usize) -> Result<Vec<Constraint>, Cause> {
        let cage = |(cells, sum): (Vec<Cell>, Option<u16>)| match sum {
            Some(_) => Ok(Constraint::new(ConstraintKind::Cage, cells, sum)),
            None => Err(Cause::NoSum(cell_name(side, cells[0]))),
        };
        self.0.into_values().map(cage).collect()
    }
}

/// The length of the JSudoku header that `text` starts with, such as `3x3::k:` or `3x3:d:k:`.
pub fn jsudoku_header(text: &str) -> Option<usize> {
    match text.as_bytes() {
        [b'2'..=b'5', b'x', b'2'..=b'5', b':', b':', b'k', b':', ..] => Some(7),
        [b'2'..=b'5', b'x', b'2'..=b'5', b':', b'a'..=b'z', b':', b'k', b':', ..] => Some(8),
        _ => None,
    }
}

/// Reads a header and a number for each cell: 256 times the sum of its cage, plus the cage's own
/// number. A sum of 0 means that the cell is in no cage.
pub fn jsudoku(header: &str, numbers: &str, stated: &StatedRules) -> Result<ParsedPuzzle, Cause> {
    let [height, width] = [0, 2].map(|at| usize::from(header.as_bytes()[at] - b'0'));
    let side = height * width;
    let variant = match &header[3..] {
        "::k:" => stated.variant,
        ":d:k:" => Variant::Diagonal,
        _ => return Err(Cause::Rule(header.into())),
    };
    if height > width {
        return Err(Cause::Unsupported("boxes that are taller than they are wide"));
    }
    let numbers = numbers.split_terminator(':');
    let count = numbers.clone().count();
    if count != side * side {
        return Err(Cause::KillerLength { count, cells: side * side });
    }
    let mut cages = Cages::default();
    for (index, number) in numbers.enumerate() {
        let number: u16 =
            number.parse().map_err(|_| Cause::KillerCell(cell_name(side, Cell::new(index))))?;
        if number >> 8 != 0 {
            cages.add(index, usize::from(number & 0xff), number >> 8, side)?;
        }
    }
    Ok(Grid::empty(stated.on(variant).with(side, cages.with_sums(side)?)?).into())
}

/// Reads the value of `bd=` in a link to SudokuWiki's killer solver. Each cell has a colour, and
/// touching cells of one colour are a cage, with its sum in one of them.
pub fn sudoku_wiki(code: &str, stated: &StatedRules) -> Result<ParsedPuzzle, Cause> {
    const SIDE: usize = 9;
    let numbers = |text: &str, width: usize, base: u32| {
        let number =
            |at: usize| u32::from_str_radix(text.get(at * width..)?.get(..width)?, base).ok();
        let all = (0..SIDE * SIDE).map(number).collect::<Option<Vec<_>>>();
        all.filter(|_| text.len() == SIDE * SIDE * width).ok_or(Cause::Link)
    };
    let code = code.replace("%2C", ",").replace("%2c", ",");
    // Each cell as its colour, its sum and its content.
    let cells: Vec<_> = match (code.strip_prefix("L9B"), code.split_once(',')) {
        (Some(packed), _) => {
            let split = |cell: u32| (cell >> 16, cell >> 10 & 0x3f, cell & 0x3ff);
            numbers(packed, 4, 36)?.into_iter().map(split).collect()
        }
        (None, Some((colours, _))) if colours.len() == 2 * SIDE * SIDE => {
            return Err(Cause::Unsupported("SudokuWiki's killer links of 2024"));
        }
        (None, Some((colours, sums))) => {
            let pairs = numbers(colours, 1, 10)?.into_iter().zip(numbers(sums, 2, 10)?);
            pairs.map(|(colour, sum)| (colour, sum, 0)).collect()
        }
        (None, None) => return Err(Cause::Link),
    };
    let mut areas = Partition::new(cells.len());
    for (index, cell) in cells.iter().enumerate() {
        let before = [index.checked_sub(SIDE), (index % SIDE > 0).then(|| index - 1)];
        let alike = before.into_iter().flatten().filter(|&other| cells[other].0 == cell.0);
        alike.for_each(|other| areas.join(index, other));
    }
    let mut cages = Cages::default();
    for (index, &(_, sum, _)) in cells.iter().enumerate() {
        cages.add(index, areas.first(index), sum as u16, SIDE)?;
    }
    // Cells with neither a colour nor a sum are in no cage.
    cages.0.retain(|&first, (_, sum)| sum.is_some() || cells[first].0 != 0);
    let rules = stated.with(SIDE, cages.with_sums(SIDE)?)?;
    ParsedPuzzle::from_contents(&rules, cells.iter().map(|cell| codes::sudoku_wiki_cell(cell.2)))
}
