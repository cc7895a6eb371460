//! The network of src/algorithms/statistical/neural/network.rs, written in tensors. That file
//! explains it. The two must compute the same, and list the weights in the same order.

use candle_core::{DType, Device, Result, Tensor, Var};
use rand::RngExt;

use crate::Random;
use crate::graph::RowSums;

pub const STATE: usize = 16;
const HIDDEN: usize = 32;
const CPU: &Device = &Device::Cpu;

/// The rows, columns and scale of each matrix. A matrix is its variable times its scale, so that
/// one learning rate suits all: those that read sums need small steps, and the score large ones.
const MATRICES: [(usize, usize, f64); 7] = [
    (STATE, HIDDEN, 0.3),
    (2, HIDDEN, 1.0),
    (HIDDEN, HIDDEN, 0.5),
    (STATE, HIDDEN, 1.0),
    (2, HIDDEN, 2.0),
    (HIDDEN, STATE, 0.5),
    (STATE, 1, 2.0),
];

/// What the network is told about a puzzle.
pub struct Input {
    to_requirements: RowSums,
    /// For each requirement, whether it is a cell's or a house's, as a row with one 1.
    kinds: Tensor,
    /// For each candidate, whether it is given, in the same form.
    given: Tensor,
}

impl Input {
    pub fn new(givens: &ninefold::Grid) -> Result<Self> {
        let (rules, digits) = (givens.rules(), givens.rules().size());
        let to_requirements = RowSums::of_requirements(rules);
        let is_given = |candidate: usize| {
            givens.digits()[candidate / digits]
                .is_some_and(|it| usize::from(it.value()) == candidate % digits + 1)
        };
        Ok(Self {
            kinds: one_hot(to_requirements.rows(), |index| index >= rules.cells().len())?,
            given: one_hot(rules.cells().len() * digits, is_given)?,
            to_requirements,
        })
    }

    pub fn first_state(&self) -> Result<Tensor> {
        Tensor::zeros((self.given.dim(0)?, STATE), DType::F32, CPU)
    }
}

fn one_hot(rows: usize, is_second: impl Fn(usize) -> bool) -> Result<Tensor> {
    let row = |index| if is_second(index) { [0_f32, 1.0] } else { [1.0, 0.0] };
    Tensor::from_iter((0..rows).flat_map(row), CPU)?.reshape((rows, 2))
}

pub struct Network {
    pub variables: Vec<Var>,
}

impl Network {
    pub fn untrained(random: &mut Random) -> Result<Self> {
        let variable = |&(rows, columns, _): &(usize, usize, f64)| {
            let bound = (2.0 / rows.max(STATE) as f32).sqrt();
            let values = (0..rows * columns).map(|_| random.random_range(-bound..bound));
            Var::from_vec(values.collect(), (rows, columns), CPU)
        };
        Ok(Self { variables: MATRICES.iter().map(variable).collect::<Result<_>>()? })
    }

    fn matrices(&self) -> Result<Vec<Tensor>> {
        self.variables.iter().zip(MATRICES).map(|(it, (.., scale))| it.affine(scale, 0.0)).collect()
    }

    /// The weights file: every matrix, row by row, as little-endian 32-bit floats.
    pub fn to_bytes(&self) -> Result<Vec<u8>> {
        let flat: Result<Vec<_>> = self.matrices()?.iter().map(Tensor::flatten_all).collect();
        let weights = Tensor::cat(&flat?, 0)?.to_vec1::<f32>()?;
        Ok(weights.into_iter().flat_map(f32::to_le_bytes).collect())
    }

    /// Runs a round for each of the `noises`. Returns the last state, and the scores of each round.
    pub fn run(
        &self,
        input: &Input,
        mut state: Tensor,
        noises: &[Tensor],
    ) -> Result<(Tensor, Vec<Tensor>)> {
        let Ok([from_sum, by_kind, to_message, from_state, by_given, to_change, to_score]) =
            <[Tensor; 7]>::try_from(self.matrices()?)
        else {
            unreachable!("there are seven matrices")
        };
        let (kinds, given) = (input.kinds.matmul(&by_kind)?, input.given.matmul(&by_given)?);
        let to_candidates = input.to_requirements.transposed();
        let mut scores = Vec::new();
        for noise in noises {
            let sums = input.to_requirements.apply(&state)?;
            let messages = (sums.matmul(&from_sum)? + &kinds)?.relu()?.matmul(&to_message)?;
            let hidden =
                ((to_candidates.apply(&messages)? + state.matmul(&from_state)?)? + &given)?;
            state = normalised(&((hidden.relu()?.matmul(&to_change)? + state)? + noise)?)?;
            scores.push(state.matmul(&to_score)?);
        }
        Ok((state.detach(), scores))
    }
}

/// Scales each row to a mean square of 1. Products with ones are faster than candle's broadcasts.
fn normalised(state: &Tensor) -> Result<Tensor> {
    let ones = |shape| Tensor::ones(shape, DType::F32, CPU);
    let mean_square = state.sqr()?.matmul(&ones((STATE, 1))?)?.affine(1.0 / STATE as f64, 1e-6)?;
    state * mean_square.sqrt()?.recip()?.matmul(&ones((1, STATE))?)?
}
