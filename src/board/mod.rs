//! Cells, digits, the rules that tie them together, and grids.

#[cfg(feature = "app")]
mod borders;
mod cage_balance;
mod cell;
mod cell_lists;
mod cell_set;
mod clash;
mod constraint;
mod digit;
mod grid;
mod house;
mod layout;
mod ones;
mod outlines;
mod overlaps;
mod rules;
mod shape;
#[cfg(feature = "app")]
mod unchecked;

pub use cage_balance::{CageBalance, separate_cages};
pub use cell::{Candidate, Cell};
pub use cell_set::CellSet;
pub use clash::Clash;
pub use constraint::{
    Arrangement, Condition, Constraint, ConstraintError, ConstraintKind, MAX_CONSTRAINED_SIZE,
    MAX_CONSTRAINTS, Meaning, Narrowed, Placement, Relation, Rule, RuleSet, combinations,
    for_each_combination, run, sum_of, whole_line,
};
#[cfg(feature = "app")]
pub use digit::Numerals;
pub use digit::{Digit, DigitSet};
pub use grid::{Grid, NotOnBoard};
pub use house::{Axis, House, HouseId, HouseKind};
pub use layout::GridPlace;
pub use ones::ones;
pub use outlines::Slope;
pub use overlaps::{HouseMask, Overlaps, is_several};
pub use rules::Rules;
pub use shape::{RulesError, Shape, Variant};
#[cfg(feature = "app")]
pub use {
    borders::borders,
    constraint::inward_step,
    constraint::presentation::{ClueForm, DrawnMark, Lesson, NumberForm, Presentation},
    constraint::sheet::{Depth, Sheet, SheetFigure},
    outlines::cell_name,
    shape::IRREGULAR_SIZES,
    unchecked::{CheckedGrid, UncheckedGrid},
};

/// The side of the largest board.
pub const MAX_SIZE: usize = 25;

/// Gives a set type `&`, `|` and `-` from its `intersection`, `union` and `difference`.
macro_rules! set_operators {
    ($set:ty) => {
        $crate::board::set_operators!($set, BitAnd bitand BitAndAssign bitand_assign intersection);
        $crate::board::set_operators!($set, BitOr bitor BitOrAssign bitor_assign union);
        $crate::board::set_operators!($set, Sub sub SubAssign sub_assign difference);
    };
    ($set:ty, $op:ident $call:ident $assign:ident $assign_call:ident $method:ident) => {
        impl std::ops::$op for $set {
            type Output = Self;
            #[inline]
            fn $call(self, other: Self) -> Self {
                self.$method(other)
            }
        }
        impl std::ops::$assign for $set {
            #[inline]
            fn $assign_call(&mut self, other: Self) {
                *self = self.$method(other);
            }
        }
    };
}
use set_operators;
