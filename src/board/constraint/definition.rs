//! What the file of a rule has to say about it.

use std::ops::RangeInclusive;

use super::{Condition, Constraint, ConstraintKind, Fault, Meaning, Relation};
use crate::board::layout::cell_name;
use crate::board::{Axis, Cell, CellSet, Rules};

pub struct RuleDefinition {
    pub name: &'static str,
    /// The rule in one sentence.
    pub summary: &'static str,
}

/// The definition of one kind of constraint.
pub struct Definition {
    /// The name in the line format.
    pub name: &'static str,
    /// The name in a sentence.
    pub noun: &'static str,
    /// The name of each house that it makes, if it makes more than one.
    pub house_noun: Option<&'static str>,
    pub arrangement: Arrangement,
    /// How many numbers a constraint has.
    pub numbers: RangeInclusive<usize>,
    /// Whether its number is part of its name, as in "the 15 cage".
    pub shows_number: bool,
    /// The number that applies where none is given. It is left out of the canonical form.
    pub usual_number: fn(&Rules) -> Option<u16>,
    pub sentence: fn(&Constraint, &Rules) -> String,
    /// Adds the conditions that a constraint comes down to. Its arrangement is already checked.
    pub conditions: fn(&Constraint, &mut Context) -> Result<(), Fault>,
}

impl Definition {
    /// The values of a kind that has no numbers, and whose sentence is its rule's.
    pub const DEFAULT: Self = Self {
        name: "",
        noun: "",
        house_noun: None,
        arrangement: Arrangement::Everywhere,
        numbers: 0..=0,
        shows_number: false,
        usual_number: |_| None,
        sentence: |constraint, _| constraint.kind.rule().summary().into(),
        conditions: |_, _| Ok(()),
    };

    /// Checks a constraint's cells and numbers, and brings them into canonical form.
    pub(super) fn normalise(
        &self,
        constraint: &mut Constraint,
        rules: &Rules,
    ) -> Result<(), Fault> {
        if constraint.cells.iter().any(|cell| cell.index() >= rules.cell_count()) {
            return Err(Fault::Outside);
        }
        if !self.numbers.contains(&constraint.numbers.len()) {
            let is_missing = constraint.numbers.is_empty();
            return Err(Fault::Needs(if is_missing { "a number" } else { "fewer numbers" }));
        }
        constraint.numbers.sort_unstable();
        if constraint.number() == (self.usual_number)(rules) {
            constraint.numbers.clear();
        }
        self.arrangement.normalise(&mut constraint.cells, rules)
    }
}

/// How the cells of a constraint lie on the board.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arrangement {
    /// The rule holds over the whole board, and names no cells.
    Everywhere,
    /// Any cells, in reading order.
    Area,
}

impl Arrangement {
    fn normalise(self, cells: &mut Vec<Cell>, rules: &Rules) -> Result<(), Fault> {
        let (fits, needs) = match self {
            Self::Everywhere => (cells.is_empty(), "no cells"),
            Self::Area => {
                cells.sort_unstable();
                cells.dedup();
                (!cells.is_empty(), "a cell")
            }
        };
        if fits { Ok(()) } else { Err(Fault::Needs(needs)) }
    }

    /// The words after the noun that tell one constraint from others of its kind.
    pub(super) fn place(self, cells: &[Cell], side: usize) -> String {
        match (self, cells) {
            (Self::Everywhere, _) | (_, []) => String::new(),
            (_, [first, ..]) => format!(" at {}", cell_name(side, *first)),
        }
    }
}

/// The board that constraints are put on, and the conditions that they have come down to so far.
pub struct Context<'a> {
    /// The board without its constraints.
    pub rules: &'a Rules,
    /// All the board's constraints, since some rules depend on the marks of others.
    constraints: &'a [Constraint],
    current: usize,
    conditions: Vec<Condition>,
}

impl<'a> Context<'a> {
    pub(super) fn new(rules: &'a Rules, constraints: &'a [Constraint]) -> Self {
        Self { rules, constraints, current: 0, conditions: Vec::new() }
    }

    pub(super) fn add_conditions_of_next(&mut self, constraint: &Constraint) -> Result<(), Fault> {
        (constraint.kind.definition().conditions)(constraint, self)?;
        self.current += 1;
        Ok(())
    }

    pub(super) fn into_conditions(self) -> Vec<Condition> {
        self.conditions
    }

    /// Adds a condition on `cells`, none of which may stand twice. Fails if it can never hold.
    pub fn add(&mut self, cells: Vec<Cell>, meaning: Meaning) -> Result<(), Fault> {
        let condition = Condition { cells, meaning, constraint: self.current };
        let mut digits = vec![self.rules.digits(); condition.cells.len()];
        if !condition.narrow(self.rules, &mut digits) {
            return Err(Fault::Impossible);
        }
        self.conditions.push(condition);
        Ok(())
    }

    pub fn differ(&mut self, cells: impl IntoIterator<Item = Cell>) -> Result<(), Fault> {
        let cells: CellSet = cells.into_iter().collect();
        match cells.len() {
            0 | 1 => Ok(()),
            count if count > self.rules.digit_count() => Err(Fault::TooManyCells),
            _ => self.add(cells.iter().collect(), Meaning::Differ),
        }
    }

    /// Adds a weighted sum. A cell that stands more than once counts each time.
    pub fn sum(
        &mut self,
        terms: impl IntoIterator<Item = (Cell, i32)>,
        total: i32,
    ) -> Result<(), Fault> {
        let mut merged: Vec<(Cell, i32)> = Vec::new();
        for (cell, weight) in terms {
            match merged.iter_mut().find(|term| term.0 == cell) {
                Some(term) => term.1 += weight,
                None => merged.push((cell, weight)),
            }
        }
        let (cells, weights): (Vec<_>, _) = merged.into_iter().filter(|term| term.1 != 0).unzip();
        match (cells.is_empty(), total) {
            (true, 0) => Ok(()),
            (true, _) => Err(Fault::Impossible),
            _ => self.add(cells, Meaning::Sum { weights, total }),
        }
    }
}
