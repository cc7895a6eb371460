//! The solution that a draft starts with. It decides the board, and leads the choice of later ones.

use super::effort::Effort;
use crate::board::{Constraint, Grid, Placement, Rules, Shape, Variant};
use crate::generate::fill::fill;
use crate::generate::regions::regions_of;
use crate::random::Random;
use crate::stop::{Stop, Stopped};

/// A search for a full grid that takes longer than this is better begun anew.
const MOST_NODES: u64 = 20_000;

/// A full grid. Its rules are the houses, and the constraints that hold over the whole board.
/// Returns `None` if none was found, or if a jigsaw's regions came out too plain.
pub fn random(
    shape: Shape,
    random: &mut Random,
    effort: &mut Effort,
) -> Result<Option<Grid>, Stopped> {
    effort.spend(100)?;
    let Some(rules) = rules_to_fill(shape) else { return Ok(None) };
    if !rules.has_constraints() {
        return fill(shape.without_rules(), random, &Stop::NEVER);
    }
    let Some(near) = fill(rules.shape().without_rules(), random, &Stop::NEVER)? else {
        return Ok(None);
    };
    let Some(full) = effort.solution_near(&Grid::empty(rules), &near, MOST_NODES)? else {
        return Ok(None);
    };
    if shape.variant() != Variant::Jigsaw {
        return Ok(Some(full));
    }
    // Few random regions have a solution under such constraints, so they are fitted to one.
    let constraints = full.rules().constraints().iter().cloned();
    let rules = regions_of(&full, random).and_then(|it| it.with_constraints(constraints).ok());
    Ok(rules.map(|rules| full.with_rules(&rules)))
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
