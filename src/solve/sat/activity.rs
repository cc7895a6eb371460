//! Where to guess: at a candidate that took part in many recent dead ends, and from which much
//! follows both if it is placed and if it is eliminated.

use super::formula::Literal;
use super::trail::{Trail, Value};
use crate::sort;

/// A dead end counts this much more than the one before.
const GROWTH: f32 = 1.001;

/// Activity changes slowly, so the variables are ranked only after this many dead ends.
const DEAD_ENDS_PER_RANKING: u64 = 256;

/// How many of the most active open variables are weighed for a guess.
const SHORTLIST: usize = 20;

pub struct Activity {
    /// By variable.
    scores: Vec<f32>,
    weight: f32,
    dead_ends: u64,
    /// The placements of all variables, the most active first.
    ranking: Vec<Literal>,
}

impl Activity {
    pub fn new(variables: usize) -> Self {
        let ranking = (0..variables).map(Literal::placed).collect();
        Self { scores: vec![1.0; variables], weight: 1.0, dead_ends: 0, ranking }
    }

    #[inline]
    pub fn raise(&mut self, literal: Literal) {
        self.scores[literal.variable()] += self.weight;
    }

    pub fn count_dead_end(&mut self) {
        self.weight *= GROWTH;
        self.dead_ends += 1;
        if self.dead_ends.is_multiple_of(DEAD_ENDS_PER_RANKING) || self.dead_ends.is_power_of_two()
        {
            // Scores stay between bounds, since numbers close to 0 are slow to compute with.
            self.scores.iter_mut().for_each(|score| *score = (*score / self.weight).max(1e-20));
            self.weight = 1.0;
            sort::by_key(&mut self.ranking, |it| !self.scores[it.variable()].to_bits());
        }
    }

    /// The placement to guess next, or `None` if no variable is open.
    pub fn choose(&self, trail: &Trail) -> Option<Literal> {
        let is_open = |literal: &&Literal| trail.value(**literal) == Value::Open;
        let mut best = (None, -1.0);
        for &placement in self.ranking.iter().filter(is_open).take(SHORTLIST) {
            let rivals = trail.formula.rivals[placement.variable()].iter().filter(is_open);
            let if_placed: f32 = rivals.map(|&rival| effect_of_eliminating(rival, trail)).sum();
            let if_eliminated = effect_of_eliminating(placement, trail);
            let score = if_placed * if_eliminated * self.scores[placement.variable()];
            if score > best.1 {
                best = (Some(placement), score);
            }
        }
        best.0
    }
}

/// An elimination does most where few options are left.
#[inline]
fn effect_of_eliminating(literal: Literal, trail: &Trail) -> f32 {
    let requirements = trail.formula.requirements[literal.variable()].iter();
    requirements.map(|requirement| 1.0 / trail.options_left(requirement).pow(2) as f32).sum()
}
