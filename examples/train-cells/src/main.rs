//! Trains the digit reader, and writes its weights. docs/photos.md has the command.

mod example;
mod handwriting;
mod learner;
mod random;
mod render;
mod sheet;
mod warp;

use std::path::{Path, PathBuf};
use std::time::Instant;

use anyhow::{Context, Result};
use clap::Parser;

use crate::example::Example;
use crate::learner::Learner;
use crate::random::Random;
use crate::render::Fonts;

const BATCH: usize = 192;
const PEAK_RATE: f32 = 0.02;
const WARM_UP_STEPS: f32 = 50.0;
const STEPS_PER_REPORT: usize = 500;

/// Trains the digit reader, and writes its weights.
#[derive(Parser)]
struct Options {
    /// Decides the first weights, the rendered boards and their order
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// A folder that holds the fonts of fonts.txt, at any depth
    #[arg(long, default_value = "/usr/share/fonts")]
    fonts: PathBuf,
    /// The folder datasets/end_to_end/train of sudoku-scanner
    #[arg(long)]
    handwriting: PathBuf,
    /// The number of boards to render
    #[arg(long, default_value_t = 6000)]
    boards: usize,
    /// The number of training steps before the newspapers join
    #[arg(long, default_value_t = 7000)]
    steps: usize,
    /// Where the weights go
    #[arg(long, default_value = "../../src/vision/cells/weights.bin")]
    output: PathBuf,
    /// Where each fold's weights and files go, and sheets of examples and mistakes
    #[arg(long, default_value = "target/report")]
    report: PathBuf,
}

fn main() -> Result<()> {
    let options = Options::parse();
    std::fs::create_dir_all(&options.report)?;
    let (start, random) = (Instant::now(), &mut Random::new(options.seed));
    let fonts = Fonts::load(&options.fonts)?;
    let handwriting = handwriting::examples(&options.handwriting, random)?;
    sheet::save(&handwriting, &options.report.join("handwriting.png"))?;
    println!("{:?}", start.elapsed());
    let rendered: Vec<_> =
        (0..options.boards).flat_map(|_| render::examples(&fonts, random)).collect();
    sheet::save(&rendered, &options.report.join("rendered.png"))?;
    println!("{:?}", start.elapsed());

    let mut learner = Learner::untrained(random);
    let sources = [(&rendered[..], BATCH - 14), (&handwriting[..], 14)];
    train(&mut learner, &sources, options.steps, [PEAK_RATE, 0.0], random);
    println!("{:?}", start.elapsed());
    write(&options.output, learner.to_bytes())
}

/// Each source gives its number of examples to every batch. The rate falls in a straight line.
fn train(
    learner: &mut Learner,
    sources: &[(&[Example], usize)],
    steps: usize,
    [first_rate, last_rate]: [f32; 2],
    random: &mut Random,
) {
    let mut loss = 0.0;
    for step in 1..=steps {
        let mut batch = Vec::with_capacity(BATCH);
        for &(examples, count) in sources {
            batch.extend((0..count).map(|_| random.pick(examples).varied(random)));
        }
        let rate = first_rate + (last_rate - first_rate) * step as f32 / steps as f32;
        loss += learner.learn(&batch, rate * (step as f32 / WARM_UP_STEPS).min(1.0));
        if step % STEPS_PER_REPORT == 0 {
            println!(
                "step {step}: loss {:.4}",
                std::mem::take(&mut loss) / STEPS_PER_REPORT as f32
            );
        }
    }
}

fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    std::fs::write(path, contents).with_context(|| format!("cannot write {}", path.display()))
}
