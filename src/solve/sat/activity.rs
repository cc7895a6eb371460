//! Where to guess: at a candidate that took part in many recent dead ends, and has few rivals.

use super::formula::Literal;
use super::trail::{Trail, Value};
use crate::sort;

/// A dead end counts this much more than the one before.
const GROWTH: f32 = 1.001;

/// Activity changes slowly, so the variables are ranked only after this many dead ends.
const DEAD_ENDS_PER_RANKING: u64 = 512;

/// How many of the most active open variables are weighed for a guess.
const SHORTLIST: usize = 64;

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
        let open = self.ranking.iter().filter(|&&it| trail.value(it) == Value::Open);
        let mut best = (None, 0.0);
        for &placement in open.take(SHORTLIST) {
            let requirements = trail.formula.requirements[placement.variable()].iter();
            let chance: f32 = requirements.map(|it| 1.0 / trail.options_left(it) as f32).sum();
            let score = chance * self.scores[placement.variable()];
            if score > best.1 {
                best = (Some(placement), score);
            }
        }
        best.0
    }
}
