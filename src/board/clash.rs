//! Digits that break a rule.

use std::fmt;

#[cfg(feature = "vision")]
use super::{Candidate, CellSet};
use super::{Cell, Condition, Digit, DigitSet, Grid, Meaning};

/// Digits that break a rule. It prints as "two 5s in row 1", or as "digits that break the 15 cage
/// at r1c1".
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub struct Clash {
    /// The digit that repeats and the number of its copies, if the fault is a repeat.
    repeat: Option<(Digit, usize)>,
    /// The name of the house or the constraint.
    place: String,
}

#[cfg(feature = "app")]
impl Clash {
    pub(crate) fn written_in(self, numerals: super::Numerals) -> Self {
        Self { repeat: self.repeat.map(|(digit, copies)| (numerals.of(digit), copies)), ..self }
    }
}

impl fmt::Display for Clash {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some((digit, copies)) = self.repeat else {
            return write!(f, "digits that break {}", self.place);
        };
        let words = ["two", "three", "four", "five", "six", "seven", "eight", "nine"];
        write!(f, "{} {digit}s in {}", words.get(copies - 2).unwrap_or(&"many"), self.place)
    }
}

impl Grid {
    /// Every cell whose digit stands again in a peer, or helps to break a constraint.
    #[cfg(feature = "vision")]
    pub(crate) fn conflicts(&self) -> CellSet {
        let repeats = |placed: &Candidate| !self.allowed(placed.cell).contains(placed.digit);
        let broken = self.rules().conditions().iter().filter(|condition| {
            !matches!(condition.meaning, Meaning::Differ) && self.breaks(condition)
        });
        let breaking = broken.flat_map(|condition| &condition.cells).copied();
        let breaking = breaking.filter(|&cell| self.get(cell).is_some());
        self.filled().filter(repeats).map(|placed| placed.cell).chain(breaking).collect()
    }

    /// The first digit that repeats in a house, or else the first broken constraint.
    pub(crate) fn clash(&self) -> Option<Clash> {
        let rules = self.rules();
        let in_house = rules.houses().iter().find_map(|house| {
            Some(Clash { repeat: Some(self.repeat_in(&house.cells)?), place: house.name.clone() })
        });
        in_house.or_else(|| {
            let broken = rules.conditions().iter().find(|condition| self.breaks(condition))?;
            let repeat = self.repeat_in(&broken.cells);
            let is_area = !rules.constraint_of(broken).cells().is_empty();
            Some(Clash {
                repeat: repeat.filter(|_| is_area && matches!(broken.meaning, Meaning::Differ)),
                place: rules.name_of(broken),
            })
        })
    }

    /// Whether the digits in the condition's own cells show that it cannot hold.
    pub(crate) fn breaks(&self, condition: &Condition) -> bool {
        let possible = |&cell: &Cell| self.get(cell).map_or(self.rules().digits(), DigitSet::only);
        condition.cells.iter().any(|&cell| self.get(cell).is_some())
            && !condition
                .narrow(self.rules(), &mut condition.cells.iter().map(possible).collect::<Vec<_>>())
    }

    fn repeat_in(&self, cells: &[Cell]) -> Option<(Digit, usize)> {
        let digits = cells.iter().filter_map(|&cell| self.get(cell));
        let mut seen = DigitSet::EMPTY;
        for digit in digits.clone() {
            if seen.contains(digit) {
                return Some((digit, digits.filter(|&other| other == digit).count()));
            }
            seen.insert(digit);
        }
        None
    }
}
