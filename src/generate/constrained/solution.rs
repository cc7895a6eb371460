//! The full grid that constraints are laid on.

use crate::board::{Cell, Constraint, Digit, Grid, Placement, Rules, Shape, Variant};
use crate::generate::fill;
use crate::generate::regions::regions_of;
use crate::random::Random;
use crate::solve::any_solution;
use crate::stop::{Stop, Stopped};

/// A solved grid. Its rules are the houses, and the constraints that hold over the whole board.
pub struct Solution(Grid);

impl Solution {
    /// Returns `None` if no grid obeys the rules, or if a jigsaw's regions came out too plain.
    pub fn random(shape: Shape, random: &mut Random, stop: &Stop) -> Result<Option<Self>, Stopped> {
        let Some(rules) = rules_to_fill(shape) else { return Ok(None) };
        if !rules.has_constraints() {
            return Ok(fill::fill(shape.without_rules(), random, stop)?.map(Self));
        }
        let Some(full) = fill_by_solver(rules, random, stop)? else { return Ok(None) };
        if shape.variant() != Variant::Jigsaw {
            return Ok(Some(Self(full)));
        }
        // Few random regions have a solution under such constraints, so they are fitted to one.
        let constraints = full.rules().constraints().iter().cloned();
        let rules = regions_of(&full, random).and_then(|it| it.with_constraints(constraints).ok());
        Ok(rules.and_then(|rules| Grid::from_digits(rules, full.digits().to_vec())).map(Self))
    }

    pub fn rules(&self) -> &Rules {
        self.0.rules()
    }

    pub fn digit(&self, cell: Cell) -> Digit {
        self.0.get(cell).expect("a solution is full")
    }

    pub fn value(&self, cell: Cell) -> u16 {
        self.digit(cell).value().into()
    }

    /// The cells that share an edge with `cell`.
    pub fn neighbours(&self, cell: Cell) -> impl Iterator<Item = Cell> {
        let steps = [(-1, 0), (0, -1), (0, 1), (1, 0)];
        steps.into_iter().filter_map(move |step| self.rules().offset(cell, step))
    }
}

/// The rules that a solution is made under. A jigsaw starts with boxes.
pub fn rules_to_fill(shape: Shape) -> Option<Rules> {
    let boxed = match shape.variant() {
        Variant::Jigsaw => Shape::new(shape.size(), Variant::Classic).ok()?,
        _ => shape.without_rules(),
    };
    let kinds = shape.rules().flat_map(|rule| rule.kinds());
    let global = kinds.filter(|kind| matches!(kind.placement(), Placement::Everywhere));
    Rules::new(boxed).ok()?.with_constraints(global.map(|kind| Constraint::new(kind, [], []))).ok()
}

/// Gives each cell, in random order, a random digit with which the grid can still be finished.
///
/// Whether it can is a fact, so the result does not depend on how the solver searches.
fn fill_by_solver(rules: Rules, random: &mut Random, stop: &Stop) -> Result<Option<Grid>, Stopped> {
    let mut cells: Vec<_> = rules.cells().collect();
    random.shuffle(&mut cells);
    let mut grid = Grid::empty(rules);
    let Some(mut finished) = any_solution(&grid, stop)? else { return Ok(None) };
    for cell in cells {
        let mut digits: Vec<_> = grid.allowed(cell).iter().collect();
        random.shuffle(&mut digits);
        for digit in digits {
            grid.set(cell, Some(digit));
            if finished.get(cell) == Some(digit) {
                break;
            }
            if let Some(other) = any_solution(&grid, stop)? {
                finished = other;
                break;
            }
        }
    }
    Ok(Some(grid))
}
