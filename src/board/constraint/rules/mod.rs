//! One file for each rule.

pub mod anti_king;
pub mod anti_knight;
pub mod arrow;
pub mod between;
pub mod candidates;
pub mod clone;
pub mod diagonal;
pub mod disjoint_groups;
pub mod extra_region;
pub mod killer;
pub mod kropki;
pub mod little_killer;
pub mod min_max;
pub mod non_consecutive;
pub mod palindrome;
pub mod parity;
pub mod quadruple;
pub mod region_sum;
pub mod renban;
pub mod sandwich;
pub mod thermo;
pub mod whispers;
pub mod xv;

use super::context::Context;
use super::definition::{Definition, Narrowed, RuleDefinition};
use super::{
    Arrangement, Constraint, ConstraintKind, Fault, Meaning, PathFit, Placement, Relation,
};

/// "2, 5, 7".
fn numbers_in_words(constraint: &Constraint) -> String {
    constraint.numbers.iter().map(u16::to_string).collect::<Vec<_>>().join(", ")
}

/// "a", "a or b", "a, b or c".
fn alternatives<T: ToString>(items: impl IntoIterator<Item = T>) -> String {
    let items: Vec<_> = items.into_iter().map(|item| item.to_string()).collect();
    match items.split_last() {
        Some((last, others @ [_, ..])) => format!("{} or {last}", others.join(", ")),
        _ => items.concat(),
    }
}
