//! Finds the weights at which the score's logarithm correlates best with the times' normal scores.
//!
//! For two normalised lists with the correlation r, the squared differences add up to 2 - 2r. So
//! the best correlation is a least-squares problem, which the Levenberg-Marquardt method solves.
//! It works on the logarithms of the weights, which keeps the weights positive.

use std::array;

use ninefold::ScoreModel;

use crate::data::Sample;
use crate::statistics::{dot, normal_scores, normalised};

const COUNT: usize = ScoreModel::WEIGHT_NAMES.len();
const MOST_ITERATIONS: usize = 40;
/// The fit ends when an iteration lowers the sum of squares by less than this fraction.
const TOLERANCE: f64 = 1e-5;
/// The change in a weight's logarithm by which a derivative is estimated.
const DELTA: f64 = 1e-6;

pub type Weights = [f64; COUNT];

/// The puzzles of one file that take part in a fit.
pub struct Selection<'a> {
    samples: Vec<&'a Sample>,
    /// The normal scores of their times, normalised.
    targets: Vec<f64>,
    weight: f64,
}

impl<'a> Selection<'a> {
    pub fn new(samples: Vec<&'a Sample>, weight: f64) -> Self {
        let times: Vec<f64> = samples.iter().map(|sample| sample.seconds).collect();
        Self { samples, targets: normalised(&normal_scores(&times)), weight }
    }

    fn residuals(&self, weights: &Weights) -> Vec<f64> {
        let logs: Vec<f64> = self.samples.iter().map(|it| it.model.minutes(weights).ln()).collect();
        let pairs = normalised(&logs).into_iter().zip(&self.targets);
        pairs.map(|(score, target)| self.weight.sqrt() * (score - target)).collect()
    }
}

/// Every fit starts with all weights at 1. The shipped weights would be a closer start, but they
/// may have been fitted on the very puzzles that cross-validation holds out.
pub fn fit(selections: &[Selection]) -> Weights {
    let residuals = |logs: &Weights| {
        let weights = logs.map(f64::exp);
        selections.iter().flat_map(|selection| selection.residuals(&weights)).collect()
    };
    least_squares(residuals).map(f64::exp)
}

/// Searches from the origin for the point at which the squares of `residuals` have the least sum.
fn least_squares(residuals: impl Fn(&Weights) -> Vec<f64>) -> Weights {
    let (mut point, mut damping) = ([0.0; COUNT], 1e-3);
    let mut current = residuals(&point);
    for _ in 0..MOST_ITERATIONS {
        let derivatives: [Vec<f64>; COUNT] = array::from_fn(|i| {
            let mut moved = point;
            moved[i] += DELTA;
            residuals(&moved).iter().zip(&current).map(|(new, old)| (new - old) / DELTA).collect()
        });
        let gradient = array::from_fn(|i| dot(&derivatives[i], &current));
        let curvature: [Weights; COUNT] =
            array::from_fn(|i| array::from_fn(|j| dot(&derivatives[i], &derivatives[j])));
        let before = dot(&current, &current);
        // More damping gives a shorter move that is nearer to straight downhill.
        while damping < 1e6 {
            let mut damped = curvature;
            (0..COUNT).for_each(|i| damped[i][i] += damping);
            let change = solve(damped, gradient);
            let next = array::from_fn(|i| point[i] - change[i]);
            let tried = residuals(&next);
            if dot(&tried, &tried) < before {
                (point, current, damping) = (next, tried, damping / 5.0);
                break;
            }
            damping *= 5.0;
        }
        if before - dot(&current, &current) <= TOLERANCE * before {
            break;
        }
    }
    point
}

/// Solves `matrix × x = right` by Gauss-Jordan elimination. The matrix is positive definite, so
/// its rows need no swapping.
fn solve(mut matrix: [Weights; COUNT], mut right: Weights) -> Weights {
    for pivot in 0..COUNT {
        for row in (0..COUNT).filter(|&row| row != pivot) {
            let factor = matrix[row][pivot] / matrix[pivot][pivot];
            matrix[row] = array::from_fn(|i| matrix[row][i] - factor * matrix[pivot][i]);
            right[row] -= factor * right[pivot];
        }
    }
    array::from_fn(|i| right[i] / matrix[i][i])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn least_squares_finds_a_known_minimum() {
        let wanted: Weights = array::from_fn(|i| i as f64 / 5.0 - 1.0);
        let curve = |point: &Weights, i: usize| point[i].exp() + point[(i + 1) % COUNT] / 10.0;
        let found = least_squares(|point| {
            (0..COUNT).map(|i| curve(point, i) - curve(&wanted, i)).collect()
        });
        assert!(found.iter().zip(wanted).all(|(a, b)| (a - b).abs() < 1e-6), "{found:?}");
    }
}
