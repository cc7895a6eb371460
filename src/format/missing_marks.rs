//! The sentence that says which marks a setter may have left out.

use crate::board::{ConstraintKind, Rule, Shape};
use crate::logic::list;

/// Some setters give every dot that fits, so a player must be told where a missing one means
/// nothing. `has` tells which kinds of constraint are on the board.
pub fn missing_marks(shape: Shape, has: impl Fn(ConstraintKind) -> bool) -> Option<String> {
    use ConstraintKind::{AllBlackDots, AllXv, NonConsecutive};
    let dots = match (has(NonConsecutive), has(AllBlackDots)) {
        _ if !shape.has(Rule::Kropki) => None,
        (false, false) => Some("dots"),
        (false, true) => Some("white dots"),
        (true, false) => Some("black dots"),
        (true, true) => None,
    };
    let letters = ["Xs", "Vs"].into_iter().filter(|_| shape.has(Rule::Xv) && !has(AllXv));
    let marks: Vec<_> = dots.into_iter().chain(letters).collect();
    (!marks.is_empty()).then(|| format!("Not all {} are given.", list(marks, "and")))
}
