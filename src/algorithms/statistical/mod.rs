//! Methods that work with probabilities or by chance.

mod all_different;
mod annealing;
mod belief;
mod boltzmann;
mod cooling;
mod genetic;
mod permutations;
#[cfg(test)]
mod tests;

use super::Algorithm;

pub const ALL: &[Algorithm] =
    &[belief::BELIEF, genetic::GENETIC, annealing::ANNEALING, boltzmann::BOLTZMANN];
