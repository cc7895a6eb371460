//! Numbers the requirements of a board: first one for each cell, then one for each digit of each
//! house. A solution has exactly one candidate of each.

use crate::board::{Candidate, Rules};

pub fn count(rules: &Rules) -> usize {
    rules.cell_count() + rules.houses().len() * rules.digit_count()
}

/// The requirements that a candidate would meet.
pub fn met_by(rules: &Rules, Candidate { cell, digit }: Candidate) -> Vec<usize> {
    let firsts = rules.houses_of(cell).iter().map(|id| id.index() * rules.digit_count());
    let in_houses = firsts.map(|first| rules.cell_count() + first + digit.index());
    in_houses.chain([cell.index()]).collect()
}
