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

/// The direction of a line, which is a row or a column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    Row,
    Column,
}

impl Axis {
    pub const BOTH: [Self; 2] = [Self::Row, Self::Column];

    pub const fn other(self) -> Self {
        match self {
            Self::Row => Self::Column,
            Self::Column => Self::Row,
        }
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
    /// Cells that a constraint makes differ, one for each digit, such as a cage of nine.
    Constraint,
}

impl HouseKind {
    /// Whether the house is a compact patch that a player sees at a glance, unlike a line. Here a
    /// window counts too, although it is not among [`Rules::blocks`](super::Rules::blocks).
    pub const fn is_block(self) -> bool {
        matches!(self, Self::Box | Self::Region | Self::Window)
    }

    pub const fn is_line(self) -> bool {
        matches!(self, Self::Row | Self::Column)
    }

    pub const fn noun(self) -> &'static str {
        match self {
            Self::Row => "row",
            Self::Column => "column",
            Self::Box => "box",
            Self::Region => "region",
            Self::Window => "window",
            Self::Diagonal => "diagonal",
            Self::Constraint => "house",
        }
    }
}

/// Cells that must hold every digit exactly once.
#[derive(Debug)]
pub struct House {
    pub id: HouseId,
    pub kind: HouseKind,
    /// The house's name within a sentence, such as "row 4" or "the top left box".
    pub name: String,
    /// The house's cells in reading order.
    pub cells: Vec<Cell>,
    pub set: CellSet,
}
