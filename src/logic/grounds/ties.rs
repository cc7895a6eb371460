//! Links through constraints. Two candidates are *tied* if a clue, or a small sum of houses, does
//! not allow both.

use std::collections::BTreeMap;

use super::{Ground, grounds};
use crate::board::{Candidate, Cell, Digit, DigitSet, Rules};
use crate::logic::base::{Position, in_conflict};

/// The most empty cells of a sum of houses that a chain passes through.
const MOST_SUMMED: usize = 3;

/// The most empty cells of a clue whose digits make strong links.
const MOST_GROUPED: usize = 5;

/// The grounds of a position, and the weak links that they make.
#[derive(Clone, Debug, Default)]
pub struct Ties {
    pub grounds: Vec<Ground>,
    /// For two candidates that do not clash anyway, the lower first, the place of a ground that
    /// ties them.
    pub pairs: BTreeMap<(Candidate, Candidate), usize>,
}

impl Ties {
    pub fn new(position: &Position) -> Self {
        let (rules, grounds) = (position.rules(), grounds(position, MOST_SUMMED));
        let mut pairs = BTreeMap::new();
        for (index, ground) in grounds.iter().enumerate() {
            let digits = position.digits_in(ground.cells());
            for (place, &cell) in ground.cells().iter().enumerate() {
                for one in position.candidates(cell).in_cell(cell) {
                    let mut kept = digits.clone();
                    kept[place] = DigitSet::only(one.digit);
                    if ground.narrow(rules, &mut kept) {
                        let others = position.lost(ground.cells(), &kept).into_iter();
                        for other in others.filter(|&other| !in_conflict(rules, one, other)) {
                            pairs.entry((one.min(other), one.max(other))).or_insert(index);
                        }
                    }
                }
            }
        }
        Self { grounds, pairs }
    }

    /// The place of the ground that ties the two, if one does.
    pub fn ground_of(&self, one: Candidate, other: Candidate) -> Option<usize> {
        self.pairs.get(&(one.min(other), one.max(other))).copied()
    }

    /// Whether the two cannot both be true.
    pub fn clash(&self, rules: &Rules, one: Candidate, other: Candidate) -> bool {
        in_conflict(rules, one, other) || self.ground_of(one, other).is_some()
    }

    /// Visits the strong links, each with the place of its ground: the places of two digits of
    /// which a clue needs one, and the two places of a digit that it needs.
    pub fn each_strong_link(
        &self,
        position: &Position,
        mut visit: impl FnMut(usize, &[Candidate], &[Candidate]),
    ) {
        let rules = position.rules();
        for (index, ground) in self.grounds.iter().enumerate() {
            let Ground::Clue(clue) = ground else { continue };
            let is_empty = |&cell: &Cell| position.grid().get(cell).is_none();
            let empty: Vec<Cell> = clue.set.iter().filter(is_empty).collect();
            if !(2..=MOST_GROUPED).contains(&empty.len()) {
                continue;
            }
            let places = |digit: Digit| -> Vec<_> {
                let cells = empty.iter().filter(|&&cell| position.candidates(cell).contains(digit));
                cells.map(|&cell| Candidate::new(cell, digit)).collect()
            };
            let digits = position.digits_in(&clue.cells);
            let placed = clue.cells.iter().filter_map(|&cell| position.grid().get(cell)).collect();
            let open =
                empty.iter().flat_map(|&cell| position.candidates(cell)).collect::<DigitSet>()
                    - placed;
            let required = clue.required(rules, &digits, open);
            for digit in required {
                if let [one, other] = places(digit)[..] {
                    visit(index, &[one], &[other]);
                }
            }
            for high in open - required {
                for low in (open - required) & DigitSet::up_to(high.index()) {
                    if !clue.can_do_without(rules, &digits, [low, high].into_iter().collect()) {
                        visit(index, &places(low), &places(high));
                    }
                }
            }
        }
    }
}
