//! One place in the training batch: a generated puzzle, and how far the network has come with it.

use anyhow::Result;
use candle_core::backprop::GradStore;
use candle_core::{Device, Tensor};
use ninefold::{Goal, Order, Shape, Stop, Symmetry, Variant, generate};
use rand::{Rng, RngExt};

use crate::Random;
use crate::network::{Input, Network, STATE};

/// The rounds that one gradient flows back through.
const ROUNDS: usize = 12;
/// An unsolved puzzle stays for this many training steps, so that hard ones get most of the time.
const MOST_STEPS: usize = 8;
/// Each puzzle gets its own strength of noise, up to this.
const MOST_NOISE: f32 = 0.3;
/// The boards that the puzzles are dealt on, each with its weight in the draw.
const BOARDS: [(usize, Variant, usize); 6] = [
    (9, Variant::Classic, 88),
    (9, Variant::Diagonal, 2),
    (9, Variant::Windoku, 2),
    (9, Variant::Jigsaw, 2),
    (6, Variant::Classic, 4),
    (4, Variant::Classic, 2),
];

pub struct Example {
    input: Input,
    solution: Vec<u32>,
    state: Tensor,
    noise: f32,
    steps: usize,
    random: Random,
}

/// What one training step made of an example.
pub struct Outcome {
    pub gradients: GradStore,
    pub loss: f32,
    /// If the example made way for another, whether it was solved.
    pub was_solved: Option<bool>,
}

impl Example {
    pub fn deal(mut random: Random) -> Result<Self> {
        let boards: Vec<_> = BOARDS.iter().flat_map(|board| vec![board; board.2]).collect();
        let &(size, variant, _) = boards[random.random_range(0..boards.len())];
        let shape = Shape::new(size, variant)?;
        let order = Order::new(Goal::Minimal).shape(shape).symmetry(Symmetry::None);
        let puzzle = generate(&order, random.next_u64(), 0, &Stop::NEVER)?;
        let input = Input::new(puzzle.givens())?;
        let digits = puzzle.solution().digits().iter().flatten();
        Ok(Self {
            solution: digits.map(|digit| u32::from(digit.value() - 1)).collect(),
            state: input.first_state()?,
            input,
            noise: random.random_range(0.0..MOST_NOISE),
            steps: 0,
            random,
        })
    }

    /// Runs the next rounds, with a loss at each. A finished example is replaced by a new one.
    pub fn train(&mut self, network: &Network) -> Result<Outcome> {
        let noises = (0..ROUNDS).map(|_| self.draw_noise()).collect::<Result<Vec<_>>>()?;
        let (state, scores) = network.run(&self.input, self.state.clone(), &noises)?;
        let cells = self.solution.len();
        let scores = Tensor::cat(&scores, 0)?.reshape((ROUNDS * cells, ()))?;
        let targets = Tensor::new(self.solution.repeat(ROUNDS), &Device::Cpu)?;
        let loss = candle_nn::loss::cross_entropy(&scores, &targets)?;
        let is_solved = scores.argmax(1)?.to_vec1::<u32>()?.ends_with(&self.solution);

        (self.state, self.steps) = (state, self.steps + 1);
        let is_finished = is_solved || self.steps == MOST_STEPS;
        if is_finished {
            *self = Self::deal(self.random.clone())?;
        }
        Ok(Outcome {
            gradients: loss.backward()?,
            loss: loss.to_scalar()?,
            was_solved: is_finished.then_some(is_solved),
        })
    }

    /// Plus or minus the strength, for each number of the state.
    fn draw_noise(&mut self) -> Result<Tensor> {
        let (strength, mut values) = (self.noise, vec![0.0; self.state.elem_count()]);
        for row in values.chunks_exact_mut(STATE) {
            let bits = self.random.next_u32();
            for (bit, value) in row.iter_mut().enumerate() {
                *value = if bits >> bit & 1 == 0 { strength } else { -strength };
            }
        }
        Ok(Tensor::from_vec(values, self.state.shape(), &Device::Cpu)?)
    }
}
