//! Helpers that describe a method's steps in English.

use crate::algorithms::{Frame, FrameKind};
use crate::board::{Candidate, Cell, DigitSet, Rules};
use crate::logic::list;

/// "1 cell", "3 cells".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// "4 in r1c3".
pub fn placement(rules: &Rules, Candidate { cell, digit }: Candidate) -> String {
    format!("{digit} in {}", rules.cell_name(cell))
}

/// Returns `frame` with a description of the last step.
pub fn described(
    frame: Frame,
    kind: FrameKind,
    touched: impl IntoIterator<Item = Cell>,
    title: &str,
    text: String,
) -> Frame {
    Frame { kind, touched: touched.into_iter().collect(), title: title.into(), text, ..frame }
}

/// "1 and 2 failed in r1c3. Try 4 next." `so_far` includes the digit of `tried`.
pub fn retry(rules: &Rules, Candidate { cell, digit }: Candidate, so_far: DigitSet) -> String {
    let failed = list(so_far - DigitSet::only(digit), "and");
    format!("{failed} failed in {}. Try {digit} next.", rules.cell_name(cell))
}
