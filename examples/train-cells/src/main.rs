//! Trains the digit reader, and writes its weights. docs/photos.md gives its accuracy.
//!
//! ```text
//! cd examples/train-cells && cargo run --release -- --seed 1 --fonts FONTS \
//!     --newspapers pictures/newspapers --handwriting sudoku-scanner/datasets/end_to_end/train
//! ```
//!
//! `FONTS` holds the 192 open fonts of the Debian 12 packages that `fonts.txt` lists. `newspapers`
//! holds the training photos of sudoku_dataset and `corners.csv`, with a header and then each name
//! and its corners, clockwise from the top left. `pictures/labels.json` maps `newspapers/NAME` to
//! `{"digits": "53..7…"}`.
//!
//! The network is convolutional, with 107,000 weights. Training takes 15 minutes on one core of an
//! AMD EPYC. It also cross-validates on the newspapers, in five folds that share no puzzle. The
//! trainer is a package of its own, and no part of the game's build or tests.

mod example;
mod handwriting;
mod learner;
mod newspapers;
mod random;
mod render;
mod sheet;
mod validation;
mod warp;

use std::path::{Path, PathBuf};
use std::time::Instant;

use anyhow::{Context, Result};
use clap::Parser;

use crate::example::Example;
use crate::learner::Learner;
use crate::newspapers::FOLDS;
use crate::random::Random;
use crate::render::Fonts;
use crate::validation::Tally;

const BATCH: usize = 192;
const PEAK_RATE: f32 = 0.015;
/// The rate at which the newspapers join.
const LATE_RATE: f32 = 0.0015;
const WARM_UP_STEPS: f32 = 50.0;
const STEPS_PER_REPORT: usize = 1000;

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
    /// The photos of sudoku_dataset with corners.csv, in a folder beside labels.json
    #[arg(long)]
    newspapers: PathBuf,
    /// The number of boards to render
    #[arg(long, default_value_t = 12_000)]
    boards: usize,
    /// The number of training steps before the newspapers join
    #[arg(long, default_value_t = 18_000)]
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
    let boards = (0..options.boards).map(|_| render::board(&fonts, random));
    let rendered: Vec<_> =
        boards.flat_map(|(board, labels)| Example::all_of(&board, &labels)).collect();
    sheet::save(&rendered, &options.report.join("rendered.png"))?;
    let photos = newspapers::load(&options.newspapers)?;

    let mut common = Learner::untrained(random);
    let sources = [(&rendered[..], BATCH - 10), (&handwriting[..], 10)];
    train(&mut common, &sources, options.steps, [PEAK_RATE, LATE_RATE], random);

    // Each fold's network ends its training on the other folds, and the last network on all.
    let mut cells = vec![Vec::new(); FOLDS];
    for photo in &photos {
        if let Some(board) = photo.board(&common.network()) {
            cells[photo.fold].extend(photo.examples(&board, random));
        }
    }
    sheet::save(&cells.concat(), &options.report.join("newspapers.png"))?;
    let finish = |left_out: Option<usize>| {
        let folds = (0..FOLDS).filter(|&fold| Some(fold) != left_out);
        let cells: Vec<_> = folds.flat_map(|fold| cells[fold].clone()).collect();
        let sources = [(&rendered[..], BATCH - 40), (&handwriting[..], 10), (&cells[..], 30)];
        let mut learner = common.clone();
        train(&mut learner, &sources, options.steps / 20, [LATE_RATE, 0.0], &mut random.clone());
        learner
    };
    let last = finish(None);
    write(&options.output, last.to_bytes())?;

    let mut tally = Tally::default();
    for fold in 0..FOLDS {
        let (learner, mut files) = (finish(Some(fold)), String::new());
        for photo in photos.iter().filter(|photo| photo.fold == fold) {
            tally.add_photo(&learner.network(), photo);
            files += &format!("{}\n", photo.name);
        }
        write(&options.report.join(format!("fold{fold}.bin")), learner.to_bytes())?;
        write(&options.report.join(format!("fold{fold}.txt")), files)?;
    }
    tally.report("newspapers", &options.report)?;

    let mut tally = Tally::default();
    for _ in 0..options.boards / 40 {
        let (board, labels) = render::board(&fonts, random);
        tally.add_cells(&last.network(), &board, &labels);
    }
    tally.report("rendered", &options.report)?;
    println!("done in {:.0?}", start.elapsed());
    Ok(())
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
