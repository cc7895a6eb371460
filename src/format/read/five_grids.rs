//! A samurai that is written as its five grids, one after the other.
//!
//! They are joined only if a heading, a key or `--variant` says so, and their shared boxes agree.

use super::common::parsed::ParsedPuzzle;
use super::common::rule_names::{NamedRule, RuleNames};
use super::common::stated::{Sign, StatedRules, Statement};
use crate::board::{Grid, Rules, Shape, Variant};

/// The usual orders of the grids, by their places in reading order: as they lie, with the centre
/// last, with the centre first, and clockwise. They win over any other that fits as well.
const ORDERS: [[usize; 5]; 5] =
    [[0, 1, 2, 3, 4], [0, 1, 3, 4, 2], [2, 0, 1, 3, 4], [0, 1, 4, 3, 2], [2, 0, 1, 4, 3]];

pub fn are_named(stated: &StatedRules) -> bool {
    stated.all().iter().any(|statement| match statement {
        Statement::Variant(text)
        | Statement::Names(text)
        | Statement::Sign(Sign::Mention(text)) => {
            RuleNames::of(text).rules.iter().any(|it| it.1 == NamedRule::Variant(Variant::Samurai))
        }
        _ => false,
    })
}

pub fn is_part(parsed: &ParsedPuzzle) -> bool {
    parsed.givens.rules().shape() == Shape::CLASSIC
}

/// The samurai of five grids, in the first order in which their shared boxes agree. Each box may
/// be written in both of its grids, or in one.
pub fn join(grids: &[&Grid]) -> Option<Grid> {
    let rules = Rules::new(Shape::new(9, Variant::Samurai).ok()?).ok()?;
    let in_order = |order: &[usize; 5]| {
        let (mut whole, mut repeated) = (Grid::empty(rules.clone()), 0);
        for (&place, grid) in order.iter().zip(grids) {
            for (cell, &digit) in rules.grid_set(place).iter().zip(grid.digits()) {
                match (whole.get(cell), digit) {
                    (Some(known), Some(digit)) if known != digit => return None,
                    (Some(_), Some(_)) => repeated += 1,
                    (known, _) => whole.set(cell, known.or(digit)),
                }
            }
        }
        // Unrelated grids have no digits in common, and may agree in some order by chance.
        (repeated >= 4 || ORDERS.contains(order))
            .then(|| (whole.clash().is_none(), repeated, whole))
    };
    let any_order =
        (0..5_usize.pow(5)).map(|code| [1, 5, 25, 125, 625].map(|unit| code / unit % 5));
    let any_order = any_order.filter(|order| (0..5).all(|place| order.contains(&place)));
    let orders =
        any_order.chain(ORDERS.into_iter().rev()).filter(|order| order.len() == grids.len());
    let joined = orders.filter_map(|order| in_order(&order));
    joined.max_by_key(|&(is_sound, repeated, _)| (is_sound, repeated)).map(|(.., whole)| whole)
}
