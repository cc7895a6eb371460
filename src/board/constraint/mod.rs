//! Rules beyond houses.
//!
//! A [`Rule`] is what a player calls a kind of puzzle, such as killer or kropki. A [`Constraint`]
//! is one use of a rule on a board: a cage, a dot. Each constraint comes down to [`Condition`]s,
//! which have one of five [`Meaning`]s. The solver and the logic know only those meanings.
//!
//! Every rule is defined in one file of `rules`.

mod arrangement;
mod catalogue;
mod condition;
mod context;
mod definition;
mod error;
mod groups;
#[cfg(test)]
mod meaning_tests;
mod path;
mod placement;
#[cfg(feature = "app")]
pub mod presentation;
mod rules;
#[cfg(feature = "app")]
pub mod sheet;
mod sums;
#[cfg(test)]
mod tests;

#[cfg(feature = "app")]
pub use arrangement::inward_step;
pub use arrangement::{Arrangement, run, whole_line};
pub use catalogue::RuleSet;
pub use condition::{Condition, Meaning, Relation};
pub use definition::Narrowed;
pub use error::{ConstraintError, Fault};
pub use placement::Placement;
pub use rules::{ConstraintKind, Rule};
pub use sums::{combinations, for_each_combination, sum_of};

use super::{Cell, CellSet, DigitSet, Rules};
use crate::sort;
use context::{Context, Purpose};

/// The side of the largest board that can have constraints.
pub const MAX_CONSTRAINED_SIZE: usize = 16;

/// The most constraints on one board, which is four for each cell of the largest.
pub const MAX_CONSTRAINTS: usize = 1024;

/// One cage, line, dot or other mark, or a rule that holds over the whole board.
///
/// It is checked when [`Rules::with_constraints`] puts it on a board.
///
/// ```
/// use ninefold::{Constraint, ConstraintKind, Grid, Rules};
///
/// let plain = Rules::classic();
/// let cage = Constraint::new(ConstraintKind::Cage, plain.cells().take(2), [3]);
/// let line = Grid::empty(plain.with_constraints([cage])?).to_string();
/// assert!(line.ends_with("+cage=3:r1c1-r1c2"));
/// # Ok::<(), ninefold::RulesError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Constraint {
    kind: ConstraintKind,
    cells: Vec<Cell>,
    numbers: Vec<u16>,
}

impl Constraint {
    /// A constraint on `cells`. Each [`ConstraintKind`] says what its cells and numbers stand for.
    pub fn new(
        kind: ConstraintKind,
        cells: impl IntoIterator<Item = Cell>,
        numbers: impl IntoIterator<Item = u16>,
    ) -> Self {
        Self { kind, cells: cells.into_iter().collect(), numbers: numbers.into_iter().collect() }
    }

    /// What kind of mark it is.
    pub fn kind(&self) -> ConstraintKind {
        self.kind
    }

    /// Its cells. A rule over the whole board has none.
    pub fn cells(&self) -> &[Cell] {
        &self.cells
    }

    /// The numbers written on it, such as a cage's sum.
    pub fn numbers(&self) -> &[u16] {
        &self.numbers
    }

    /// Its number, if it has exactly one.
    pub(crate) fn number(&self) -> Option<u16> {
        if let [only] = self.numbers[..] { Some(only) } else { None }
    }

    /// Whether it comes back to a cell, as a line does that closes into a loop.
    pub(crate) fn repeats_a_cell(&self) -> bool {
        self.cells.iter().copied().collect::<CellSet>().len() < self.cells.len()
    }

    /// The name within a sentence, such as "the 15 cage at r1c1".
    pub(crate) fn name(&self, rules: &Rules) -> String {
        self.name_on(rules.side())
    }

    fn name_on(&self, side: usize) -> String {
        let definition = self.kind.definition();
        let number = self.number().filter(|_| definition.shows_number);
        let number = number.map(|number| format!("{number} ")).unwrap_or_default();
        let place = definition.arrangement.place(&self.cells, side);
        format!("the {number}{}{place}", definition.noun)
    }

    /// The name of `cells`, which the constraint makes a house on a board with this side.
    pub(super) fn house_name(&self, cells: &[Cell], side: usize) -> String {
        let definition = self.kind.definition();
        match definition.house_noun {
            Some(noun) => format!("the {noun}{}", Arrangement::Area.place(cells, side)),
            None => self.name_on(side),
        }
    }

    /// What it asks of the player, in one sentence.
    pub(crate) fn sentence(&self, rules: &Rules) -> String {
        (self.kind.definition().sentence)(self, rules)
    }

    /// How two cells that it keeps apart see each other: "by a knight's move".
    pub(crate) fn sight(&self, rules: &Rules) -> String {
        let through = || format!("through {}", self.name(rules));
        self.kind.definition().sight.map_or_else(through, String::from)
    }

    /// Why it leaves what it does, in the terms of its rule.
    pub(crate) fn remarks(&self, rules: &Rules, narrowed: &Narrowed) -> Vec<String> {
        (self.kind.definition().remarks)(self, rules, narrowed)
    }

    /// Its canonical form on a board without constraints, even if its numbers are missing or it can
    /// never hold. `None` if its cells do not lie as its kind needs, so that it cannot be drawn.
    #[cfg(feature = "app")]
    pub(crate) fn arranged(&self, plain: &Rules) -> Option<Self> {
        let (definition, mut whole, mut bare) =
            (self.kind.definition(), self.clone(), self.clone());
        match definition.normalise(&mut whole, plain) {
            Ok(()) => Some(whole),
            Err(Fault::Outside) => None,
            Err(_) => definition.arrangement.normalise(&mut bare.cells, plain).ok().map(|()| bare),
        }
    }

    /// Removes the candidates that it rules out by itself. There is a set for each cell of `board`.
    /// Returns false if it cannot hold, or if it asks nothing.
    pub(crate) fn narrow(&self, board: &Rules, candidates: &mut [DigitSet]) -> bool {
        let conditions = Self::work_out(std::slice::from_ref(self), board, Purpose::Keep);
        let (conditions, mut digits) = (conditions.unwrap_or_default(), Vec::new());
        // There and back is enough to carry a bound along a line.
        let back = conditions.iter().rev().skip(1);
        !conditions.is_empty()
            && conditions.iter().chain(back).all(|condition| {
                digits.clear();
                digits.extend(condition.cells.iter().map(|cell| candidates[cell.index()]));
                let can_hold = condition.narrow(board, &mut digits);
                for (cell, &kept) in condition.cells.iter().zip(&digits) {
                    candidates[cell.index()] = kept;
                }
                can_hold
            })
    }

    /// Checks `constraints` against a board without any, and returns them in their one canonical
    /// form and order.
    pub(super) fn canonical(
        mut constraints: Vec<Self>,
        plain: &Rules,
    ) -> Result<Vec<Self>, ConstraintError> {
        for constraint in &mut constraints {
            let definition = constraint.kind.definition();
            let checked = definition.normalise(constraint, plain);
            checked.map_err(|fault| ConstraintError::new(constraint, plain, fault))?;
        }
        sort::ascending(&mut constraints);
        constraints.dedup();
        Ok(constraints)
    }

    /// Fails if one of the canonical `constraints` can never hold.
    pub(super) fn check(constraints: &[Self], plain: &Rules) -> Result<(), ConstraintError> {
        Self::work_out(constraints, plain, Purpose::Check).map(drop)
    }

    /// The conditions that checked `constraints` come down to.
    pub(super) fn conditions(constraints: &[Self], plain: &Rules) -> Vec<Condition> {
        Self::work_out(constraints, plain, Purpose::Keep).expect("the check finds every fault")
    }

    fn work_out(
        constraints: &[Self],
        plain: &Rules,
        purpose: Purpose,
    ) -> Result<Vec<Condition>, ConstraintError> {
        let mut context = Context::new(plain, constraints, purpose);
        for constraint in constraints {
            let added = context.add_conditions_of_next(constraint);
            added.map_err(|fault| ConstraintError::new(constraint, plain, fault))?;
        }
        Ok(context.into_conditions())
    }
}
