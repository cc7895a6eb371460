//! Trains the `neural` algorithm on puzzles that Ninefold generates, and writes its weights.
//!
//! ```text
//! cd examples/train && cargo run --release -- --seed 1
//! ```
//!
//! That takes 13 minutes of CPU time on an AMD EPYC, with the build, and gives the same weights
//! again. Another CPU may round differently, and so reach others. The trainer is a package of its own, and no part of the game's build or tests.
//!
//! Each step of AdamW takes 8 minimal puzzles, of which 88% are classic 9×9, and the rest Sudoku X,
//! Windoku, jigsaw, 6×6 and 4×4. It runs 12 noisy rounds, with a cross-entropy loss at each. An
//! unsolved puzzle keeps its state for up to 8 steps, so hard ones get most of the time. No
//! published puzzle is used.

mod example;
mod graph;
mod network;

use std::f64::consts::PI;
use std::path::PathBuf;
use std::time::Instant;

use anyhow::{Context, Result};
use candle_core::Tensor;
use candle_core::backprop::GradStore;
use candle_nn::{AdamW, Optimizer, ParamsAdamW};
use clap::Parser;
use rand::SeedableRng;
use rayon::prelude::*;

use crate::example::{Example, Outcome};
use crate::network::Network;

type Random = rand::rngs::Xoshiro256PlusPlus;

// Every tensor operation allocates its result, so the allocator's speed counts.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const BATCH: usize = 8;
const PEAK_LEARNING_RATE: f64 = 0.008;
const WARM_UP_STEPS: f64 = 100.0;
const STEPS_PER_REPORT: usize = 250;

/// Trains the `neural` algorithm, and writes its weights.
#[derive(Parser)]
struct Options {
    /// Decides the first weights, the puzzles and the noise
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// The number of training steps; 0 writes the untrained network
    #[arg(long, default_value_t = 12_000)]
    steps: usize,
    /// Where the weights go
    #[arg(long, default_value = "../../src/algorithms/statistical/neural/weights.bin")]
    output: PathBuf,
}

fn main() -> Result<()> {
    let options = Options::parse();
    let threads = std::thread::available_parallelism()?.get();
    rayon::ThreadPoolBuilder::new().num_threads(threads).build_global()?;

    let mut random = Random::seed_from_u64(options.seed);
    let network = Network::untrained(&mut random)?;
    let deal = |_| Example::deal(Random::from_rng(&mut random));
    let mut batch = (0..BATCH).map(deal).collect::<Result<Vec<_>>>()?;
    let settings = ParamsAdamW { beta2: 0.98, ..ParamsAdamW::default() };
    let mut optimiser = AdamW::new(network.variables.clone(), settings)?;
    let save = || {
        std::fs::write(&options.output, network.to_bytes()?)
            .with_context(|| format!("cannot write {}", options.output.display()))
    };
    save()?;

    let (start, mut loss, mut finished) = (Instant::now(), 0.0, Vec::new());
    for step in 1..=options.steps {
        let train = |example: &mut Example| example.train(&network);
        let outcomes = batch.par_iter_mut().map(train).collect::<Result<Vec<_>>>()?;
        loss += outcomes.iter().map(|outcome| outcome.loss).sum::<f32>();
        finished.extend(outcomes.iter().filter_map(|outcome| outcome.was_solved));
        optimiser.set_learning_rate(learning_rate(step, options.steps));
        optimiser.step(&mean_gradients(&network, outcomes)?)?;
        if step % STEPS_PER_REPORT == 0 {
            println!(
                "step {step}, {} s: loss {:.3}, solved {} of {} puzzles",
                start.elapsed().as_secs(),
                loss / (STEPS_PER_REPORT * BATCH) as f32,
                finished.iter().filter(|&&is_solved| is_solved).count(),
                finished.len(),
            );
            (loss, finished) = (0.0, Vec::new());
            save()?;
        }
    }
    save()
}

/// Rises briefly, and then falls to 0 along a cosine.
fn learning_rate(step: usize, steps: usize) -> f64 {
    let fall = 0.5 + 0.5 * (PI * step as f64 / steps as f64).cos();
    PEAK_LEARNING_RATE * fall * (step as f64 / WARM_UP_STEPS).min(1.0)
}

/// The mean gradient of the batch. Each example's is first cut to a length of 1, as a recurrent
/// network now and then has a huge one. The order is fixed, so the threads do not change the sum.
fn mean_gradients(network: &Network, outcomes: Vec<Outcome>) -> Result<GradStore> {
    let mut sums: Vec<_> =
        network.variables.iter().map(|it| it.zeros_like()).collect::<Result<_, _>>()?;
    for Outcome { gradients, .. } in &outcomes {
        let parts: Option<Vec<&Tensor>> =
            network.variables.iter().map(|variable| gradients.get(variable)).collect();
        let parts = parts.context("a variable has no gradient")?;
        let squares = parts.iter().map(|part| part.sqr()?.sum_all()?.to_scalar::<f32>());
        let length = f64::from(squares.sum::<Result<f32, _>>()?).sqrt();
        for (sum, part) in sums.iter_mut().zip(parts) {
            *sum = (&*sum + part.affine(1.0 / (length.max(1.0) * BATCH as f64), 0.0)?)?.detach();
        }
    }
    // Candle has no way to make an empty store, so the first example's takes the result.
    let mut store = outcomes.into_iter().next().context("the batch is empty")?.gradients;
    network.variables.iter().zip(sums).for_each(|(variable, sum)| _ = store.insert(variable, sum));
    Ok(store)
}
