//! A puzzle in the making, whose marks need not be possible.

use super::{Constraint, Grid, RulesError};

/// Givens and marks as a setter left them. Only their cells are known to be on the board.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UncheckedGrid {
    /// The givens, on a board with its houses alone.
    pub plain: Grid,
    /// Oldest first.
    pub marks: Vec<Constraint>,
}

/// What is sound of an [`UncheckedGrid`], and what is not.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CheckedGrid {
    /// The givens, and every mark without a fault.
    pub grid: Grid,
    pub faults: Vec<(Constraint, RulesError)>,
}

impl From<&Grid> for UncheckedGrid {
    fn from(grid: &Grid) -> Self {
        let plain = grid.with_rules(&grid.rules().without_constraints());
        Self { plain, marks: grid.rules().constraints().into() }
    }
}

impl UncheckedGrid {
    pub fn check(&self) -> CheckedGrid {
        let plain = self.plain.rules();
        let with = |marks: &[Constraint]| plain.with_constraints(marks.iter().cloned());
        let (mut sound, mut faults) = (self.marks.clone(), Vec::new());
        let mut rules = with(&sound);
        if rules.is_err() {
            sound.retain(|mark| {
                let error = with(std::slice::from_ref(mark)).err();
                error.map(|error| faults.push((mark.clone(), error))).is_none()
            });
            rules = with(&sound);
        }
        // Where marks fail only together, as when there are too many, the latest are at fault.
        while let Err(error) = rules {
            faults.extend(sound.pop().map(|mark| (mark, error)));
            rules = with(&sound);
        }
        CheckedGrid { grid: self.plain.with_rules(rules.as_ref().unwrap_or(plain)), faults }
    }
}
