//! Methods that work with probabilities, by chance, or by what they have learned.

mod all_different;
mod annealing;
mod belief;
mod boltzmann;
mod cooling;
mod genetic;
mod neural;
mod permutations;
mod requirements;
#[cfg(test)]
mod tests;

use super::Algorithm;

pub const ALL: &[Algorithm] =
    &[belief::BELIEF, genetic::GENETIC, annealing::ANNEALING, boltzmann::BOLTZMANN, neural::NEURAL];
