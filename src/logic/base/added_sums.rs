//! The ways in which a player adds up the sums of several clues, alone or with those of houses.

use std::collections::{BTreeMap, HashSet};
use std::sync::Arc;

use super::areas::groups_of_houses;
use super::{Clue, Equation};
use crate::board::{Cell, CellSet, HouseId, Rules, sum_of};
use crate::sort;

/// The most cells that the result may have.
const MOST_CELLS: usize = 14;

/// The most sums of clues that are added.
const MOST_SUMS: usize = 6;

/// Of the sums that reach into one house, this many are tried in every combination.
const MOST_COMBINED: usize = 5;

/// Without houses, the sums are added. With them, they are taken from the total of the houses.
#[derive(Debug)]
pub struct AddedSums {
    pub houses: Vec<HouseId>,
    /// The clue of each of `sums`.
    pub clues: Vec<Arc<Clue>>,
    pub sums: Vec<Equation>,
    pub result: Equation,
}

/// A sum of a clue, and 1 or -1 for the side on which its cells count.
#[derive(Clone, Copy)]
struct Signed<'a>(&'a Arc<Clue>, &'a Equation, i32);

impl Signed<'_> {
    fn terms(self) -> impl Iterator<Item = (Cell, i32)> {
        let Self(_, sum, sign) = self;
        sum.cells.iter().zip(&sum.weights).map(move |(&cell, weight)| (cell, sign * weight))
    }

    /// The same, with its cells in `area` on the left.
    fn facing(self, area: CellSet) -> Option<Self> {
        let inside: i32 = self.terms().filter(|it| area.contains(it.0)).map(|it| it.1).sum();
        (inside != 0).then_some(Self(self.0, self.1, self.2 * inside.signum()))
    }

    /// How many cells fewer the sum of `area` has once this is taken from it.
    fn gain(self, area: CellSet) -> i32 {
        let gain = |(cell, weight)| if area.contains(cell) { i32::from(weight == 1) } else { -1 };
        self.terms().map(gain).sum()
    }
}

impl AddedSums {
    /// Those with the fewest sums and cells come first.
    pub fn all(rules: &Rules, clues: &[Arc<Clue>]) -> Vec<Arc<Self>> {
        let sums = clues.iter().flat_map(|clue| clue.sums().map(move |sum| Signed(clue, sum, 1)));
        let sums: Vec<_> = sums.collect();
        let (mut all, mut known) = (Vec::new(), HashSet::new());
        let mut add = |houses: &[HouseId], chosen: &[Signed]| {
            if let Some((terms, total)) = added(rules, houses, chosen)
                && known.insert((terms.clone(), total))
            {
                all.push(Arc::new(Self::new(rules, houses, chosen, terms, total)));
            }
        };
        for (place, &one) in sums.iter().enumerate() {
            for &other in &sums[..place] {
                if let Some((cell, weight)) = one.terms().find(|it| other.1.cells.contains(&it.0)) {
                    let one = Signed(one.0, one.1, -weight.signum());
                    other.facing(CellSet::only(cell)).inspect(|&other| add(&[], &[one, other]));
                }
            }
        }
        for houses in if sums.is_empty() { Vec::new() } else { groups_of_houses(rules) } {
            let area = rules.cells_of_houses(&houses);
            let mut near: Vec<_> = sums.iter().filter_map(|sum| sum.facing(area)).collect();
            sort::by_key(&mut near, |sum| {
                rules.cell_count().saturating_add_signed(-sum.gain(area) as isize)
            });
            for count in 1..=near.len().min(MOST_SUMS) {
                add(&houses, &near[..count]);
            }
            let combined = if houses.len() == 1 { near.len().min(MOST_COMBINED) } else { 0 };
            for choice in 1..1_usize << combined {
                let chosen = (0..combined).filter(|place| choice >> place & 1 == 1);
                let chosen: Vec<_> = chosen.map(|place| near[place]).collect();
                add(&houses, &chosen);
                if chosen.len() > 1 {
                    add(&[], &chosen);
                }
            }
        }
        sort::by_key(&mut all, |it| 2 * (it.sums.len() + it.houses.len()) + it.result.cells.len());
        all
    }

    fn new(
        rules: &Rules,
        houses: &[HouseId],
        chosen: &[Signed],
        terms: Vec<(Cell, i32)>,
        total: i32,
    ) -> Self {
        let equation = |terms: &mut dyn Iterator<Item = (Cell, i32)>, total| {
            let (cells, weights) = terms.unzip();
            Equation::new(rules, cells, weights, total)
        };
        Self {
            houses: houses.to_vec(),
            clues: chosen.iter().map(|sum| sum.0.clone()).collect(),
            sums: chosen.iter().map(|it| equation(&mut it.terms(), it.2 * it.1.total)).collect(),
            result: equation(&mut terms.into_iter(), total),
        }
    }
}

/// The terms and the total of the result, unless it is empty or too long.
fn added(rules: &Rules, houses: &[HouseId], chosen: &[Signed]) -> Option<(Vec<(Cell, i32)>, i32)> {
    let cells = houses.iter().flat_map(|&id| &rules.house(id).cells);
    let mut weights: BTreeMap<Cell, i32> = cells.map(|&cell| (cell, 1)).collect();
    let mut total = houses.len() as i32 * sum_of(rules.digits());
    let sign = if houses.is_empty() { 1 } else { -1 };
    for sum in chosen {
        sum.terms().for_each(|(cell, weight)| *weights.entry(cell).or_default() += sign * weight);
        total += sign * sum.2 * sum.1.total;
    }
    weights.retain(|_, weight| *weight != 0);
    // Cells that are all taken away read better as a plain sum.
    let sign = if weights.values().all(|&weight| weight < 0) { -1 } else { 1 };
    let terms = weights.iter().map(|(&cell, weight)| (cell, sign * weight));
    (1..=MOST_CELLS).contains(&weights.len()).then(|| (terms.collect(), sign * total))
}
