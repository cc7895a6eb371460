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
    pub(super) fn groups(self, rules: &Rules) -> Vec<Group> {
        let size = rules.size();
        let mut groups = Vec::with_capacity(rules.cell_count());
        for row in 0..size {
            let group =
                |column| Group(Cell::new(row * size + column), self.image(size, row, column));
            groups.extend((0..size).map(group).filter(|group| group.0 <= group.1));
        }
        groups
    }

    /// Whether no cell of a board of `size` is its own image.
    pub(super) fn pairs_all(self, size: usize) -> bool {
        matches!(self, Self::Rotational | Self::Mirror) && size.is_multiple_of(2)
    }

    fn image(self, size: usize, row: usize, column: usize) -> Cell {
        let last = size - 1;
        let (row, column) = match self {
            Self::Rotational => (last - row, last - column),
            Self::Mirror => (row, last - column),
            Self::Diagonal => (column, row),
            Self::None => (row, column),
        };
        Cell::new(row * size + column)
    }
}

impl fmt::Display for Symmetry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// Two cells that come and go together, or one cell named twice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Group(pub Cell, pub Cell);

impl Group {
    pub fn size(self) -> usize {
        if self.0 == self.1 { 1 } else { 2 }
    }

    pub fn cells(self) -> impl Iterator<Item = Cell> {
        [self.0, self.1].into_iter().take(self.size())
    }
}
