//! Times the release binary on killers and on f-puzzles links, whole process, on one thread.
//!
//!     cargo bench --bench rules -- FOLDER --unit MICROSECONDS
//!
//! The folder holds `killers.jsonl` and `links.jsonl`. Each line has a puzzle's `input`, its
//! `answer` and its `peer_cost`, which is the time that another solver took for it. That cost is
//! counted in ordinary classic puzzles solved by the `sudoku` crate, so that it carries over to
//! other machines. `--unit` is the crate's time for one, as the `peers` benchmark measures it.

use std::collections::BTreeMap;
use std::error::Error;
use std::fs;
use std::io::Write;
use std::path::PathBuf;
use std::process::Command;
use std::time::{Duration, Instant};

use clap::Parser;
use serde::Deserialize;

type Fallible<T = ()> = Result<T, Box<dyn Error>>;

#[derive(Parser)]
struct Arguments {
    folder: PathBuf,
    /// The microseconds in one unit of `peer_cost` on this machine.
    #[arg(long, value_name = "MICROSECONDS")]
    unit: f64,
    /// Each set is solved this often, and its best time counts.
    #[arg(long, default_value_t = 3)]
    rounds: usize,
    /// Cargo passes it to every benchmark.
    #[arg(long, hide = true)]
    bench: bool,
}

#[derive(Deserialize)]
struct Case {
    input: String,
    answer: Option<String>,
    peer_cost: Option<f64>,
    /// The set that it is timed with. Without one, that is its file.
    set: Option<String>,
    /// It is false for a puzzle with a rule that Ninefold does not have.
    required: Option<bool>,
}

fn main() -> Fallible {
    let Arguments { folder, unit, rounds, .. } = Arguments::parse();
    let mut sets: BTreeMap<String, Vec<Case>> = BTreeMap::new();
    for name in ["killers", "links"] {
        let path = folder.join(name).with_extension("jsonl");
        let text =
            fs::read_to_string(&path).map_err(|error| format!("{}: {error}", path.display()))?;
        for line in text.lines() {
            let case: Case = serde_json::from_str(line)?;
            if case.required != Some(false) && case.peer_cost.is_some() {
                sets.entry(case.set.clone().unwrap_or(name.into())).or_default().push(case);
            }
        }
    }
    for (name, cases) in sets {
        let ours = best_time(&cases, rounds)?.as_secs_f64() * 1e3;
        let peer = cases.iter().filter_map(|case| case.peer_cost).sum::<f64>() * unit / 1e3;
        let count = cases.len() as f64;
        println!(
            "{name:10}{count:4} puzzles{:10.3} ms each, the peer{:10.3} ms{:7.1}×",
            ours / count,
            peer / count,
            peer / ours
        );
    }
    Ok(())
}

/// Solves all `cases` in one process, and fails on a wrong answer.
fn best_time(cases: &[Case], rounds: usize) -> Fallible<Duration> {
    let mut file = tempfile::NamedTempFile::new()?;
    cases.iter().try_for_each(|case| writeln!(file, "{}", case.input))?;
    let mut command = Command::new(env!("CARGO_BIN_EXE_ninefold"));
    command.args(["solve", "--threads", "1"]).arg(file.path());
    let mut best = Duration::MAX;
    for _ in 0..rounds.max(1) {
        let started = Instant::now();
        let output = command.output()?;
        best = best.min(started.elapsed());
        let text = String::from_utf8(output.stdout)?;
        let mut answers = text.lines();
        if let Some(case) = cases.iter().find(|case| answers.next() != case.answer.as_deref()) {
            return Err(format!("wrong answer for {}", case.input).into());
        }
    }
    Ok(best)
}
