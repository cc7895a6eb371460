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
use crate::board::{Cell, CellSet, Digit, DigitSet, Rules};

/// "2, 5, 7".
fn numbers_in_words(constraint: &Constraint) -> String {
    constraint.numbers.iter().map(u16::to_string).collect::<Vec<_>>().join(", ")
}

/// The digits that stand in `relation` to one of `digits`.
fn partners(rules: &Rules, relation: Relation, digits: DigitSet) -> DigitSet {
    let fits = |&other: &Digit| digits.iter().any(|digit| relation.holds(digit, other));
    rules.digits().iter().filter(fits).collect()
}

/// The remarks of a mark between two cells, whose `relation` is the same both ways.
fn partner_remarks(rules: &Rules, relation: Relation, narrowed: &Narrowed) -> Vec<String> {
    let (Some(&target), &[first, second]) = (narrowed.targets.first(), narrowed.cells) else {
        return Vec::new();
    };
    let other = if target == first { second } else { first };
    let of = |digit| partners(rules, relation, DigitSet::only(digit)) - DigitSet::only(digit);
    if let Some(digit) = narrowed.of(other).0.single() {
        let choice = format!("The {digit} pairs with {}.", alternatives(of(digit)));
        return Vec::from_iter((of(digit).len() > 1).then_some(choice));
    }
    let lost = narrowed.lost_by(target);
    let lonely: DigitSet = lost.iter().filter(|&digit| of(digit).is_empty()).collect();
    let none = lonely.first().map(|_| format!("No digit pairs with {}.", alternatives(lonely)));
    let example = (lost - lonely).first().map(|digit| {
        let [target, other] = [target, other].map(|cell| rules.cell_name(cell));
        format!("With {digit} at {target}, {other} would have to be {}.", alternatives(of(digit)))
    });
    none.into_iter().chain(example).collect()
}

/// The remarks of a rule that makes each of `pairs` equal: "r1c1 mirrors r3c3."
fn equal_remarks<'a>(
    mut pairs: impl Iterator<Item = (&'a Cell, &'a Cell)>,
    verb: &str,
    rules: &Rules,
    narrowed: &Narrowed,
) -> Vec<String> {
    let pair = pairs.find(|pair| narrowed.targets.contains(pair.0));
    let names = pair.map(|(&one, &other)| [one, other].map(|cell| rules.cell_name(cell)));
    Vec::from_iter(names.map(|[one, other]| format!("{one} {verb} {other}.")))
}

/// "a", "a or b", "a, b or c".
fn alternatives<T: ToString>(items: impl IntoIterator<Item = T>) -> String {
    let items: Vec<_> = items.into_iter().map(|item| item.to_string()).collect();
    match items.split_last() {
        Some((last, others @ [_, ..])) => format!("{} or {last}", others.join(", ")),
        _ => items.concat(),
    }
}
