//! Fits the weights of the grader's score to the times that people took.
//!
//! ```text
//! cargo run --release --no-default-features --example refit -- first.csv --weight 1.5 second.csv
//! ```
//!
//! Each file is one set of players, with a header that names the columns `puzzle` and
//! `mean_seconds`. The fit compares times only within a file, so the sets may differ in pace.
//! To ship the result, write it into `SCORE` in `src/logic/grade/measure.rs`.
//!
//! The shipped weights are seven for sight, one for uneven digits and three for stalling. They were
//! fitted with Cloud Sudoku's players (about 13 a puzzle) as the first file, and those of
//! sudoku.org.uk (hundreds a puzzle) as the second. On all the data, the program's Spearman
//! correlations are 0.713 and 0.946.

mod data;
mod fit;
mod statistics;

use std::io::{self, Write};
use std::process::ExitCode;

use data::{DataSet, Sample};
use fit::{Selection, Weights, fit};
use ninefold::ScoreModel;
use statistics::{mean, spearman};

const USAGE: &str = "usage: refit [--seed N] [--weight W] FILE [[--weight W] FILE]...

FILE        a CSV file with the columns puzzle and mean_seconds
--weight W  how much the next file counts in the fit (default 1)
--seed N    decides how the puzzles are split into folds (default 0)";

const FOLDS: usize = 4;

fn main() -> ExitCode {
    let arguments = std::env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned());
    let outcome = read_sets(arguments)
        .and_then(|sets| report(&sets, &mut io::stdout()).map_err(|error| error.to_string()));
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("refit: {message}");
            ExitCode::FAILURE
        }
    }
}

fn read_sets(mut arguments: impl Iterator<Item = String>) -> Result<Vec<DataSet>, String> {
    let (mut files, mut weight, mut seed) = (Vec::new(), None, 0);
    while let Some(argument) = arguments.next() {
        match argument.as_str() {
            "--seed" => {
                let value = arguments.next().and_then(|value| value.parse().ok());
                seed = value.ok_or("--seed needs a whole number")?;
            }
            "--weight" => {
                let value = arguments.next().and_then(|value| data::positive_number(&value));
                weight = Some(value.ok_or("--weight needs a positive number")?);
            }
            option if option.starts_with('-') => return Err(USAGE.into()),
            _ => files.push((argument, weight.take().unwrap_or(1.0))),
        }
    }
    if files.is_empty() || weight.is_some() {
        return Err(USAGE.into());
    }
    files.into_iter().map(|(path, weight)| DataSet::read(path, weight, seed)).collect()
}

fn report(sets: &[DataSet], out: &mut impl Write) -> io::Result<()> {
    let (fitted, shipped) = (fit(&select(sets, |_| true)), ScoreModel::shipped_weights());
    writeln!(out, "{:18} {:>8} {:>8}", "weight", "fitted", "shipped")?;
    for ((name, fitted), shipped) in ScoreModel::WEIGHT_NAMES.iter().zip(fitted).zip(shipped) {
        writeln!(out, "{name:18} {fitted:8.2} {shipped:8.2}")?;
    }
    let minutes = minutes_factor(&sets[0], &fitted);
    writeln!(out, "{:18} {minutes:8.2} {:8.2}", "minutes", ScoreModel::SHIPPED_MINUTES)?;

    let without_fold = |fold| fit(&select(sets, |sample| sample.fold != fold));
    let by_fold: Vec<Weights> = (0..FOLDS).map(without_fold).collect();
    writeln!(out, "\nSpearman correlation with mean time")?;
    writeln!(out, "puzzles  cross-validated  fitted  shipped  file")?;
    for set in sets {
        let held_out = by_fold.iter().enumerate().map(|(fold, weights)| {
            correlation(set.samples.iter().filter(|sample| sample.fold == fold), weights)
        });
        let validated = mean(&held_out.collect::<Vec<_>>());
        let [fitted, shipped] = [fitted, shipped].map(|it| correlation(set.samples.iter(), &it));
        let (count, path) = (set.samples.len(), &set.path);
        writeln!(out, "{count:7}  {validated:15.3}  {fitted:6.3}  {shipped:7.3}  {path}")?;
    }
    Ok(())
}

fn select(sets: &[DataSet], keep: impl Fn(&Sample) -> bool) -> Vec<Selection<'_>> {
    let kept = |sample: &&Sample| keep(sample);
    sets.iter()
        .map(|set| Selection::new(set.samples.iter().filter(kept).collect(), set.weight))
        .collect()
}

fn correlation<'a>(samples: impl Iterator<Item = &'a Sample>, weights: &Weights) -> f64 {
    let (scores, times): (Vec<_>, Vec<_>) =
        samples.map(|sample| (sample.model.minutes(weights), sample.seconds)).unzip();
    spearman(&scores, &times)
}

/// The factor `minutes` at which the scores of `set` have the same geometric mean as its times.
/// A correlation is blind to scale, so the fit leaves this factor open.
fn minutes_factor(set: &DataSet, weights: &Weights) -> f64 {
    let log_ratio = |sample: &Sample| (sample.seconds / 60.0 / sample.model.minutes(weights)).ln();
    ScoreModel::SHIPPED_MINUTES * mean(&set.samples.iter().map(log_ratio).collect::<Vec<_>>()).exp()
}
