//! What the benchmarks share.

use std::error::Error;
use std::time::Duration;

use ninefold::Grid;

/// Reads a puzzle, or a JSON object that has one as its `input`.
#[allow(dead_code, reason = "not every benchmark reads puzzles")]
pub fn read_line(line: &str) -> Result<Grid, Box<dyn Error>> {
    let object = serde_json::from_str::<serde_json::Value>(line).unwrap_or_default();
    Ok(object["input"].as_str().unwrap_or(line).parse()?)
}

/// Prints the mean, the percentiles and the worst of some times.
pub fn print_times(label: &str, times: impl IntoIterator<Item = Duration>) {
    let mut times: Vec<Duration> = times.into_iter().collect();
    times.sort();
    let Some(worst) = times.last() else { return println!("{label}: nothing to time") };
    let at = |percent: usize| times[(times.len() * percent).div_ceil(100) - 1];
    let mean = times.iter().sum::<Duration>() / times.len() as u32;
    println!(
        "{label} ({}): mean {mean:.2?}, median {:.2?}, p95 {:.2?}, p99 {:.2?}, worst {worst:.2?}",
        times.len(),
        at(50),
        at(95),
        at(99)
    );
}
