use std::fmt;

use crate::board::{Cell, Rules};

/// The pattern that the givens' places follow.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Symmetry {
    /// The same after a half turn, as in newspapers.
    #[default]
    Rotational,
    /// The right half mirrors the left.
    Mirror,
    /// Mirrored in the diagonal from top left to bottom right.
    Diagonal,
    /// No pattern.
    None,
}

impl Symmetry {
    /// Every symmetry.
    pub const ALL: &[Self] = &[Self::Rotational, Self::Mirror, Self::Diagonal, Self::None];

    /// The name that commands use.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Rotational => "rotational",
            Self::Mirror => "mirror",
            Self::Diagonal => "diagonal",
            Self::None => "none",
        }
    }

    /// The board's cells, in the groups that are given or empty together.
    pub(super) fn groups(self, rules: &Rules) -> Vec<CellGroup> {
        let mut groups = Vec::with_capacity(rules.cell_count());
        let all = rules.cells().map(|cell| CellGroup(cell, self.image(rules, cell)));
        groups.extend(all.filter(|group| group.0 <= group.1));
        groups
    }

    /// Whether no cell of a board of `side` is its own image.
    pub(super) fn pairs_all(self, side: usize) -> bool {
        matches!(self, Self::Rotational | Self::Mirror) && side.is_multiple_of(2)
    }

    /// The symmetry is that of the whole board. A cell whose image falls in a gap stands alone.
    pub(super) fn image(self, rules: &Rules, cell: Cell) -> Cell {
        let (last, row, column) = (rules.side() - 1, rules.row(cell), rules.column(cell));
        let (row, column) = match self {
            Self::Rotational => (last - row, last - column),
            Self::Mirror => (row, last - column),
            Self::Diagonal => (column, row),
            Self::None => (row, column),
        };
        rules.cell(row, column).unwrap_or(cell)
    }
}

impl fmt::Display for Symmetry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// Two cells that are given or empty together. A group of one cell names that cell twice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CellGroup(pub Cell, pub Cell);

impl CellGroup {
    pub fn size(self) -> usize {
        if self.0 == self.1 { 1 } else { 2 }
    }

    pub fn cells(self) -> impl Iterator<Item = Cell> {
        [self.0, self.1].into_iter().take(self.size())
    }
}
