use std::fmt;

use serde::{Deserialize, Serialize};

use super::layout::{self, GridPlace};
use super::{ConstraintError, MAX_CONSTRAINED_SIZE, MAX_CONSTRAINTS, Rule, RuleSet};

/// Which houses a board has besides its rows and columns.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Variant {
    /// Boxes.
    #[default]
    Classic,
    /// Boxes and both main diagonals: Sudoku X.
    Diagonal,
    /// Boxes and four more 3×3 windows.
    Windoku,
    /// Irregular regions in place of boxes.
    Jigsaw,
    /// Five classic grids, of which four share a corner box with the fifth. The size is that of one
    /// grid; rows and columns count over the whole 21×21, which has gaps.
    Samurai,
}

impl Variant {
    /// Every variant.
    pub const ALL: &[Self] =
        &[Self::Classic, Self::Diagonal, Self::Windoku, Self::Jigsaw, Self::Samurai];

    /// The name that commands and the line format use.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Classic => "classic",
            Self::Diagonal => "diagonal",
            Self::Windoku => "windoku",
            Self::Jigsaw => "jigsaw",
            Self::Samurai => "samurai",
        }
    }

    /// The name that players know.
    pub(crate) const fn title(self) -> &'static str {
        match self {
            Self::Diagonal => "Sudoku X",
            Self::Windoku => "Windoku",
            Self::Classic | Self::Jigsaw | Self::Samurai => self.name(),
        }
    }

    pub(crate) fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|variant| variant.name().eq_ignore_ascii_case(name))
    }

    /// Where the board's grids lie.
    pub(crate) const fn grids(self) -> &'static [GridPlace] {
        if matches!(self, Self::Samurai) { layout::SAMURAI } else { layout::SINGLE }
    }

    /// The sizes that the variant comes in.
    pub const fn sizes(self) -> &'static [usize] {
        match self {
            Self::Classic => &[4, 6, 8, 9, 12, 16, 25],
            Self::Diagonal => &[4, 6, 8, 9, 12, 16],
            Self::Windoku | Self::Samurai => &[9],
            Self::Jigsaw => &[4, 5, 6, 7, 8, 9],
        }
    }
}

impl fmt::Display for Variant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// The sizes of boards whose regions are given. Only those of [`Variant::sizes`] can be generated.
pub const IRREGULAR_SIZES: &[usize] = &[4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16];

/// A kind of board: a size, a variant and any further rules. The default is the classic 9×9.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Shape {
    variant: Variant,
    size: u8,
    rules: RuleSet,
}

impl Shape {
    /// The classic 9×9.
    pub const CLASSIC: Self = Self { variant: Variant::Classic, size: 9, rules: RuleSet::EMPTY };

    /// Checks that `variant` comes in `size`.
    pub fn new(size: usize, variant: Variant) -> Result<Self, RulesError> {
        if variant.sizes().contains(&size) {
            Ok(Self { variant, size: size as u8, rules: RuleSet::EMPTY })
        } else {
            Err(RulesError::Size { size, variant })
        }
    }

    /// The shape of a jigsaw whose regions are given.
    pub(crate) fn irregular(size: usize) -> Result<Self, RulesError> {
        let shape = Self { variant: Variant::Jigsaw, size: size as u8, ..Self::CLASSIC };
        IRREGULAR_SIZES.contains(&size).then_some(shape).ok_or(RulesError::IrregularSize(size))
    }

    /// The number of digits, and of the rows and columns of one grid.
    pub const fn size(self) -> usize {
        self.size as usize
    }

    /// The variant.
    pub const fn variant(self) -> Variant {
        self.variant
    }

    /// The same shape with a further rule.
    pub const fn with(self, rule: Rule) -> Self {
        Self { rules: self.rules.with(rule), ..self }
    }

    /// The rules beyond houses.
    pub fn rules(self) -> impl Iterator<Item = Rule> + Clone {
        self.rules.iter()
    }

    pub(crate) const fn has(self, rule: Rule) -> bool {
        self.rules.contains(rule)
    }

    pub(crate) const fn has_constraints(self) -> bool {
        !self.rules.is_empty()
    }

    /// Whether the board is several grids that overlap.
    pub(crate) const fn has_overlaps(self) -> bool {
        self.variant.grids().len() > 1
    }

    /// Without further rules, no puzzle with fewer givens has a single solution.
    pub(crate) fn fewest_givens(self) -> usize {
        match (self.size(), self.variant) {
            // This board is small enough to try every puzzle.
            (4, Variant::Classic) => 4,
            // McGuire, Tugemann and Civario proved it in 2012.
            (9, Variant::Classic) => 17,
            // Two digits that are never given could trade places.
            (size, _) => size - 1,
        }
    }

    pub(crate) const fn without_rules(self) -> Self {
        Self { rules: RuleSet::EMPTY, ..self }
    }

    /// Whether a board of this shape is the classic 9×9 with no further rule.
    pub(crate) fn has_fast_path(self) -> bool {
        self == Self::CLASSIC
    }

    /// Its size, its variant and its rules, each of which has the name that `rule_name` gives.
    pub(crate) fn in_words(self, rule_name: fn(Rule) -> String) -> String {
        if self.has_overlaps() && !self.has_constraints() {
            return self.variant.title().into();
        }
        let variant = (self.variant != Variant::Classic).then(|| self.variant.title().into());
        let names = variant.into_iter().chain(self.rules().map(rule_name));
        names.fold(format!("{0}×{0}", self.size), |all, name| format!("{all} {name}"))
    }

    /// The rules in one sentence.
    #[cfg(feature = "app")]
    pub(crate) fn rules_in_words(self) -> String {
        format!("Fill every {} with {}, once each.", self.houses_in_words(), self.digits_in_words())
    }

    /// The kinds of houses that the board has.
    #[cfg(feature = "app")]
    pub(crate) const fn houses_in_words(self) -> &'static str {
        match self.variant {
            Variant::Classic => "row, column and box",
            Variant::Diagonal => "row, column, box and diagonal",
            Variant::Windoku => "row, column, box and shaded window",
            Variant::Jigsaw => "row, column and outlined region",
            Variant::Samurai => "row, column and box of each of the five grids",
        }
    }

    /// The board's digits, such as "1 to 9" or "1 to 9 and A to G".
    #[cfg(feature = "app")]
    pub(crate) fn digits_in_words(self) -> String {
        match self.size() {
            size @ ..=9 => format!("1 to {size}"),
            10 => "1 to 9 and A".into(),
            size => format!("1 to 9 and A to {}", super::Digit::from_index(size - 1)),
        }
    }

    /// The height and the width of one box, or `None` for a jigsaw, which has no boxes.
    pub(crate) const fn box_shape(self) -> Option<(usize, usize)> {
        if matches!(self.variant, Variant::Jigsaw) {
            return None;
        }
        let height = self.size().isqrt();
        Some((height, self.size() / height))
    }
}

impl Default for Shape {
    fn default() -> Self {
        Self::CLASSIC
    }
}

/// "9×9", "9×9 Sudoku X", "9×9 jigsaw killer", "samurai".
impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.in_words(|rule| rule.name().into()))
    }
}

/// Why a board cannot exist.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RulesError {
    /// The variant does not come in this size.
    #[error("there is no {size}×{size} {variant} board; its sizes are {}", sizes(*.variant))]
    #[non_exhaustive]
    Size {
        /// The size asked for.
        size: usize,
        /// The variant asked for.
        variant: Variant,
    },
    /// No board with regions of its own has this size.
    #[error("there is no {0}×{0} board with regions of its own; their sizes are 4 to 16")]
    IrregularSize(usize),
    /// A jigsaw was asked for without its regions.
    #[error("a jigsaw needs its regions, as in jigsaw:REGIONS:CELLS")]
    NoRegions,
    /// The regions do not cover a square board.
    #[error("the regions name {0} cells, which is no square board")]
    NotSquare(usize),
    /// A region has too many cells or too few.
    #[error("region {label} has {cells} cells, not {size}")]
    #[non_exhaustive]
    RegionSize {
        /// The region's letter.
        label: char,
        /// How many cells it has.
        cells: usize,
        /// How many it needs.
        size: usize,
    },
    /// A shape with a further rule was asked for without its constraints.
    #[error("a board with a further rule needs its marks, such as its cages")]
    NoConstraints,
    /// The board is too large for constraints, or has too many.
    #[error(
        "only boards up to {MAX_CONSTRAINED_SIZE}×{MAX_CONSTRAINED_SIZE} can have further rules, \
         with at most {MAX_CONSTRAINTS} marks"
    )]
    ConstraintLimit,
    /// A constraint cannot stand on the board.
    #[error(transparent)]
    Constraint(#[from] ConstraintError),
}

fn sizes(variant: Variant) -> String {
    variant.sizes().iter().map(usize::to_string).collect::<Vec<_>>().join(", ")
}
