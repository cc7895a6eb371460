//! The position that proofs start from, and how much of it each proof rests on.

use std::sync::Arc;

use super::graph::RequirementGraph;
use super::proof::{Fact, ForcingRequirement, Inference, Narrowing};
use crate::board::{Candidate, Cell, DigitSet};
use crate::logic::base::Position;
use crate::logic::grounds::{Ground, loosened};

/// A position and the grounds that its proofs may name. All steps of one search share it.
#[derive(Debug)]
pub struct ProofStart {
    pub position: Position,
    pub grounds: Vec<Ground>,
}

impl ProofStart {
    pub fn new(position: &Position, graph: &RequirementGraph) -> Arc<Self> {
        Arc::new(Self { position: position.clone(), grounds: graph.grounds.clone() })
    }

    /// For each cell of the narrowing's ground, the widest set of digits from which it still makes
    /// the eliminations `targets`, or fails if there are none. Empty if it has no ground.
    pub fn premises(&self, narrowing: &Narrowing, targets: &[Candidate]) -> Vec<(Cell, DigitSet)> {
        let ForcingRequirement::Ground(index) = narrowing.requirement else { return Vec::new() };
        let (rules, ground) = (self.position.rules(), &self.grounds[index]);
        let cells = ground.cells();
        let without = |digits: &[DigitSet], facts: &[Fact]| -> Vec<DigitSet> {
            let left = |(&cell, set): (&Cell, &DigitSet)| {
                let takes = |fact: &Fact, digit| fact.rules_out(rules, Candidate::new(cell, digit));
                set.iter().filter(|&digit| !facts.iter().any(|it| takes(it, digit))).collect()
            };
            cells.iter().zip(digits).map(left).collect()
        };
        let holds = |digits: &[DigitSet]| {
            let digits = without(digits, &narrowing.facts);
            let Some(kept) = ground.narrowed(rules, &digits) else { return true };
            let is_lost = |&target: &Candidate| match cells.iter().position(|&it| it == target.cell)
            {
                Some(place) => !kept[place].contains(target.digit),
                None => {
                    ground.narrowed(rules, &without(&digits, &[Fact::Placed(target)])).is_none()
                }
            };
            !targets.is_empty() && targets.iter().all(is_lost)
        };
        let loose = loosened(self.position.grid(), cells, &self.position.digits_in(cells), holds);
        cells.iter().copied().zip(loose).collect()
    }

    /// For each cell, the digits that would break a branch if they were still there. A filled cell
    /// that a ground depends on has them all.
    pub fn relied_on(
        &self,
        inferences: &[Inference],
        dead_end: Option<&Narrowing>,
    ) -> Vec<DigitSet> {
        let (rules, grid) = (self.position.rules(), self.position.grid());
        let mut relied = vec![DigitSet::EMPTY; rules.cell_count()];
        let mut add = |narrowing: &Narrowing, targets: &[Candidate]| {
            let premises = self.premises(narrowing, targets);
            for cell in rules.cells() {
                let own = premises.iter().find(|it| it.0 == cell && grid.get(cell).is_none());
                let gone = rules.digits() - own.map_or(self.position.candidates(cell), |it| it.1);
                let breaks = |&digit: &_| {
                    narrowing.relies_on(rules, &self.grounds, Candidate::new(cell, digit))
                };
                relied[cell.index()] |= gone.iter().filter(breaks).collect();
            }
        };
        for inference in inferences {
            let targets =
                if let Inference::Excluded(lost, _) = inference { &lost[..] } else { &[] };
            inference.narrowings().iter().for_each(|narrowing| add(narrowing, targets));
        }
        dead_end.into_iter().for_each(|narrowing| add(narrowing, &[]));
        relied
    }
}
