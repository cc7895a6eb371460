//! Reads puzzles and their mean solving times from CSV.

use std::fs::File;
use std::io::Read;

use ninefold::{Grid, Puzzle, ScoreModel};
use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;
use rand::seq::SliceRandom;

use crate::FOLDS;

/// A correlation within a fold means nothing on fewer than a handful of puzzles.
const FEWEST_PUZZLES: usize = 5 * FOLDS;

/// One timed puzzle.
pub struct Sample {
    pub model: ScoreModel,
    pub seconds: f64,
    /// The round of cross-validation in which the puzzle is held out.
    pub fold: usize,
}

/// The puzzles of one file.
pub struct DataSet {
    pub path: String,
    /// How much the file's correlation counts in the fit.
    pub weight: f64,
    pub samples: Vec<Sample>,
}

impl DataSet {
    pub fn read(path: String, weight: f64, seed: u64) -> Result<Self, String> {
        let file = File::open(&path).map_err(|error| error.to_string());
        let mut samples = file.and_then(samples).map_err(|error| format!("{path}: {error}"))?;
        samples.shuffle(&mut Xoshiro256PlusPlus::seed_from_u64(seed));
        samples.iter_mut().enumerate().for_each(|(index, sample)| sample.fold = index % FOLDS);
        Ok(Self { path, weight, samples })
    }
}

pub fn positive_number(text: &str) -> Option<f64> {
    text.parse().ok().filter(|number: &f64| number.is_normal() && *number > 0.0)
}

fn samples(source: impl Read) -> Result<Vec<Sample>, String> {
    let mut reader = csv::ReaderBuilder::new().trim(csv::Trim::All).from_reader(source);
    let header = reader.headers().map_err(|error| error.to_string())?;
    let column = |name: &str| {
        let index = header.iter().position(|title| title == name);
        index.ok_or_else(|| format!("the header has no column {name}"))
    };
    let (puzzle, seconds) = (column("puzzle")?, column("mean_seconds")?);
    let mut samples = Vec::new();
    for record in reader.records() {
        let record = record.map_err(|error| error.to_string())?;
        let line = record.position().map_or(0, csv::Position::line);
        let sample = sample(&record[puzzle], &record[seconds]);
        samples.push(sample.map_err(|error| format!("line {line}: {error}"))?);
    }
    if samples.len() < FEWEST_PUZZLES {
        return Err(format!("a fit needs {FEWEST_PUZZLES} puzzles, but found {}", samples.len()));
    }
    if samples.iter().all(|sample| sample.seconds == samples[0].seconds) {
        return Err("all puzzles have the same time, so there is nothing to fit".into());
    }
    Ok(samples)
}

fn sample(puzzle: &str, seconds: &str) -> Result<Sample, String> {
    let seconds = positive_number(seconds)
        .ok_or_else(|| format!("the time {seconds:?} is not a positive number"))?;
    let givens = puzzle.parse::<Grid>().map_err(|error| error.to_string())?;
    let puzzle = Puzzle::new(givens).map_err(|error| error.to_string())?;
    if puzzle.givens() == puzzle.solution() {
        return Err("the puzzle has no empty cell".into());
    }
    let model = ScoreModel::new(&puzzle).ok_or("the grader cannot finish the puzzle")?;
    Ok(Sample { model, seconds, fold: 0 })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_bad_file_gets_an_error_that_names_the_cause() {
        let good = "123.3..2.14.4.21,9\n";
        for (rows, cause) in [
            (format!("{good}123.3..2.14.4.21,NaN"), "line 3: the time \"NaN\""),
            ("123,9".into(), "line 2: "),
            ("................,9".into(), "line 2: "),
            ("1234341221434321,9".into(), "no empty cell"),
            ("123.3..2.14.4.21".into(), "line: 2"),
            (good.into(), "needs 20 puzzles"),
            (good.repeat(20), "the same time"),
        ] {
            let error = samples(format!("puzzle,mean_seconds\n{rows}").as_bytes()).err().unwrap();
            assert!(error.contains(cause), "{error}");
        }
        assert!(samples(&b"puzzle,time"[..]).err().unwrap().contains("no column mean_seconds"));
    }
}
