use std::fmt;

/// A named way to make progress.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Technique {
    /// The last empty cell of a house.
    FullHouse,
    /// The only place for a digit in a house.
    HiddenSingle,
    /// The only digit for a cell.
    NakedSingle,
}

impl Technique {
    /// The name that commands use.
    pub const fn name(self) -> &'static str {
        match self {
            Self::FullHouse => "full-house",
            Self::HiddenSingle => "hidden-single",
            Self::NakedSingle => "naked-single",
        }
    }

    /// The name as a heading.
    pub(crate) const fn title(self) -> &'static str {
        match self {
            Self::FullHouse => "Full house",
            Self::HiddenSingle => "Hidden single",
            Self::NakedSingle => "Naked single",
        }
    }
}

impl fmt::Display for Technique {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
