use super::{Cell, CellSet};

/// A house's place in [`Rules::houses`](super::Rules::houses).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct HouseId(pub(super) u8);

impl HouseId {
    #[inline]
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HouseKind {
    Row,
    Column,
    Box,
    /// A jigsaw piece, which takes the place of a box.
    Region,
    Window,
    Diagonal,
}

impl HouseKind {
    /// Whether the eye takes the house in as one patch, where a line must be scanned.
    pub const fn is_block(self) -> bool {
        matches!(self, Self::Box | Self::Region | Self::Window)
    }

    pub const fn noun(self) -> &'static str {
        match self {
            Self::Row => "row",
            Self::Column => "column",
            Self::Box => "box",
            Self::Region => "region",
            Self::Window => "window",
            Self::Diagonal => "diagonal",
        }
    }
}

/// Cells that must hold every digit exactly once.
#[derive(Debug)]
pub struct House {
    pub id: HouseId,
    pub kind: HouseKind,
    /// As it stands within a sentence: "row 4", "the top left box".
    pub name: String,
    /// In reading order.
    pub cells: Vec<Cell>,
    pub set: CellSet,
}
