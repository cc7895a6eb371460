use std::fmt;

#[cfg(any(feature = "vision", test))]
use super::CellSet;
use super::{Candidate, Cell, Digit, DigitSet, Rules};

/// A board with digits in some of its cells. Nothing is promised: they may even clash.
///
/// A grid reads from and prints as the line format, and serde encodes it as that line.
///
/// ```
/// let grid: ninefold::Grid = "1....2....3....4".parse()?;
/// assert_eq!(grid.rules().size(), 4);
/// assert_eq!(grid.clues(), 4);
/// assert_eq!(serde_json::to_string(&grid)?, r#""1....2....3....4""#);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Grid {
    rules: Rules,
    digits: Box<[Option<Digit>]>,
}

/// A cell or a digit belongs to a larger board.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NotOnBoard {
    /// The board lacks this cell.
    #[error("the board has no cell with the index {}", .0.index())]
    Cell(Cell),
    /// The board lacks this digit.
    #[error("{0} is no digit of this board")]
    Digit(Digit),
}

impl Grid {
    /// A grid without digits.
    pub fn empty(rules: Rules) -> Self {
        Self { digits: vec![None; rules.cell_count()].into(), rules }
    }

    /// A grid from its cells in reading order, if their number and their digits fit the rules.
    pub fn from_digits(rules: Rules, digits: Vec<Option<Digit>>) -> Option<Self> {
        let fits = digits.len() == rules.cell_count()
            && digits.iter().flatten().all(|digit| digit.index() < rules.digit_count());
        fits.then(|| Self { rules, digits: digits.into() })
    }

    /// The board's size, houses and constraints.
    #[inline]
    pub fn rules(&self) -> &Rules {
        &self.rules
    }

    /// The cells in reading order.
    #[inline]
    pub fn digits(&self) -> &[Option<Digit>] {
        &self.digits
    }

    /// The digit in a cell, if it has one.
    #[inline]
    pub fn get(&self, cell: Cell) -> Option<Digit> {
        self.digits.get(cell.index()).copied().flatten()
    }

    /// Writes a digit into a cell, even if it clashes, and returns the digit that was there.
    ///
    /// ```
    /// use ninefold::{Digit, Grid};
    ///
    /// let mut grid: Grid = "1....2....3....4".parse()?;
    /// let (cell, four) = (grid.rules().cell(0, 1).unwrap(), Digit::new(4).unwrap());
    /// grid.set_digit(cell, four)?;
    /// assert_eq!(grid.to_string(), "14...2....3....4");
    /// assert!(grid.set_digit(cell, Digit::new(9).unwrap()).is_err());
    /// assert_eq!(grid.clear_digit(cell), Some(four));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn set_digit(&mut self, cell: Cell, digit: Digit) -> Result<Option<Digit>, NotOnBoard> {
        if !self.rules.digits().contains(digit) {
            return Err(NotOnBoard::Digit(digit));
        }
        Ok(self.digits.get_mut(cell.index()).ok_or(NotOnBoard::Cell(cell))?.replace(digit))
    }

    /// Empties a cell, and returns the digit that was there. A cell that the board lacks has none.
    pub fn clear_digit(&mut self, cell: Cell) -> Option<Digit> {
        self.digits.get_mut(cell.index())?.take()
    }

    /// The number of filled cells.
    pub fn clues(&self) -> usize {
        self.digits.iter().flatten().count()
    }

    /// Whether every cell is filled and no rule is broken.
    pub fn is_solved(&self) -> bool {
        self.is_full() && self.clash().is_none()
    }

    /// The same digits on another board, which has as many cells and digits.
    pub(crate) fn with_rules(&self, rules: &Rules) -> Self {
        Self { rules: rules.clone(), digits: self.digits.clone() }
    }

    /// A copy on [detached](Rules::detached) rules, to work on while this grid is one of many held.
    #[cfg(feature = "app")]
    pub(crate) fn detached(&self) -> Self {
        Self { rules: self.rules.detached(), digits: self.digits.clone() }
    }

    /// For a cell and a digit that are known to be of this board.
    #[inline]
    pub(crate) fn set(&mut self, cell: Cell, digit: Option<Digit>) {
        self.digits[cell.index()] = digit;
    }

    pub(crate) fn is_full(&self) -> bool {
        self.digits.iter().all(Option::is_some)
    }

    pub(crate) fn filled(&self) -> impl Iterator<Item = Candidate> {
        self.rules.cells().filter_map(|cell| Some(Candidate::new(cell, self.get(cell)?)))
    }

    pub(crate) fn empty_cells(&self) -> impl Iterator<Item = Cell> {
        self.rules.cells().filter(|&cell| self.get(cell).is_none())
    }

    /// The digits that no peer of `cell` holds.
    pub(crate) fn allowed(&self, cell: Cell) -> DigitSet {
        self.rules.digits()
            - self.rules.peers(cell).iter().filter_map(|&peer| self.get(peer)).collect()
    }

    /// The cell's digit, or else those that no peer holds.
    pub(crate) fn possible(&self, cell: Cell) -> DigitSet {
        self.get(cell).map_or_else(|| self.allowed(cell), DigitSet::only)
    }

    /// Whether this grid has the rules and every digit of `givens`.
    pub(crate) fn extends(&self, givens: &Grid) -> bool {
        self.rules == givens.rules
            && givens.filled().all(|given| self.get(given.cell) == Some(given.digit))
    }

    /// The filled cells in which `other` holds something else.
    #[cfg(any(feature = "vision", test))]
    pub(crate) fn differences(&self, other: &Grid) -> CellSet {
        let differs = |placed: &Candidate| other.get(placed.cell) != Some(placed.digit);
        self.filled().filter(differs).map(|placed| placed.cell).collect()
    }

    /// The cells alone, without a variant's prefix: `.` for empty, then `1`-`9` and `A`-`P`.
    pub(crate) fn symbols(&self) -> String {
        self.digits.iter().map(|digit| digit.map_or('.', Digit::symbol)).collect()
    }
}

impl fmt::Debug for Grid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Grid({}, {})", self.rules.shape(), self.symbols())
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;
    use crate::board::Rule;

    #[test]
    fn a_cell_of_a_larger_board_changes_nothing() {
        let before: Grid = "1....2....3....4".parse().unwrap();
        let (mut grid, cell) = (before.clone(), Cell::new(16));
        assert_eq!(grid.set_digit(cell, Digit::from_index(0)), Err(NotOnBoard::Cell(cell)));
        assert_eq!((grid.clear_digit(cell), grid), (None, before));
    }

    #[test]
    fn equal_grids_are_one_member_of_a_set() {
        let lines = ["", "jigsaw:aabbaabbccddccdd:", "jigsaw:aaabcabbccdbcddd:", "diagonal:"];
        let grids = lines.map(|prefix| format!("{prefix}1....2....3....4").parse().unwrap());
        assert_eq!(HashSet::<Grid>::from(grids).len(), 3);
    }

    #[test]
    fn serde_reads_back_a_grid_and_a_rule_and_names_a_fault() {
        let json = r#"["diagonal:1....2....3....4+cage=7:r1c2-r1c3","anti-knight"]"#;
        let read = serde_json::from_str::<(Grid, Rule)>;
        assert_eq!(serde_json::to_string(&read(json).unwrap()).unwrap(), json);
        assert!(read(r#"["123","killer"]"#).unwrap_err().to_string().contains("3 cells"));
    }
}
