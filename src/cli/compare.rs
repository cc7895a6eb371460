use std::sync::Mutex;
use std::time::Duration;

use super::answer::Answer;
use super::attempt::{Attempt, Method, Outcome};
use super::batch::Batch;
use super::input::Inputs;
use super::options::SeedOption;
use super::output::{Exit, Style, print};
use super::{Ending, options};
use crate::algorithms::{Algorithm, COMPARE_LIMIT, Figure, Stat, brief_time, time_share};

const BAR: usize = 14;

#[derive(clap::Args)]
pub struct Compare {
    #[command(flatten)]
    inputs: Inputs,
    #[command(flatten)]
    seed: SeedOption,
    /// How long each algorithm may work on each puzzle [default: 2]
    #[arg(long, value_name = "SECONDS", value_parser = options::seconds)]
    timeout: Option<Duration>,
    #[command(flatten)]
    batch: Batch,
}

impl Compare {
    pub fn run(self) -> Ending {
        let (seed, limit) = (self.seed.or_random(), self.timeout.unwrap_or(COMPARE_LIMIT));
        let tallies = Mutex::new(Algorithm::all().map(Tally::new).collect::<Vec<_>>());
        let exit = self.batch.each_puzzle(self.inputs, |grid, style| {
            let attempt = |method| Attempt::make(grid, method, Some(limit));
            let named = |algorithm| attempt(Method::Named { algorithm, seed });
            let attempts: Vec<_> = Algorithm::all().map(named).collect();
            // A method that stops short is a finding, not a failure. A faulty puzzle is one.
            let (exit, warning) = match attempt(Method::Unique).outcome {
                Outcome::None => (Exit::Unmet, Some("the puzzle has no solution")),
                Outcome::Multiple => (Exit::Unmet, Some("the puzzle has more than one solution")),
                _ => (Exit::Success, None),
            };
            let warning = grid.clash().map(|clash| clash.to_string()).or(warning.map(String::from));
            if style == Style::Json {
                let lines: Vec<_> = attempts.iter().map(|one| one.json().to_string()).collect();
                return Answer::new(lines.join("\n"), exit).warning(warning);
            }
            if let (Ok(mut tallies), None) = (tallies.lock(), grid.clash()) {
                tallies.iter_mut().zip(attempts).for_each(|(tally, attempt)| tally.add(attempt));
            }
            Answer::silent(exit).warning(warning)
        })?;
        print(&table(&tallies.into_inner().unwrap_or_default(), limit))?;
        Ok(exit)
    }
}

/// One method's results on all puzzles.
struct Tally {
    name: &'static str,
    tried: u32,
    solved: u32,
    time: Duration,
    work: u64,
    unit: &'static str,
    /// How the last try ended.
    verdict: &'static str,
}

impl Tally {
    fn new(algorithm: &Algorithm) -> Self {
        let (name, time) = (algorithm.name, Duration::ZERO);
        Self { name, tried: 0, solved: 0, time, work: 0, unit: "", verdict: "" }
    }

    fn add(&mut self, attempt: Attempt) {
        self.tried += 1;
        self.solved += u32::from(matches!(attempt.outcome, Outcome::Solution(_)));
        self.verdict = match attempt.outcome {
            Outcome::Solution(_) => "yes",
            Outcome::OutOfTime => "too slow",
            Outcome::Stuck(_) => "stuck",
            Outcome::None | Outcome::Multiple => "none",
        };
        self.time += attempt.time;
        if let Some(stat @ Stat { figure: Figure::Count(work), .. }) = attempt.stats.first() {
            (self.work, self.unit) = (self.work + work, stat.name);
        }
    }

    fn row(&self, limit: Duration) -> String {
        let solved = match (self.solved, self.tried) {
            (_, 1) => self.verdict.into(),
            (solved, tried) => format!("{solved}/{tried}"),
        };
        let time = self.time / self.tried;
        let bar = "━".repeat((time_share(time, limit) * BAR as f64).ceil() as usize);
        let work = Stat::count(self.unit, self.work / u64::from(self.tried));
        let (name, time, unit, work) = (self.name, brief_time(time), work.unit(), work.figure);
        format!("{name:14}{solved:>9}{time:>9} {bar:BAR$}{work:>14} {unit}\n")
    }
}

fn table(tallies: &[Tally], limit: Duration) -> String {
    let (time, work) = match tallies.first().map_or(0, |tally| tally.tried) {
        0 => return String::new(),
        1 => ("time", "work"),
        _ => ("mean", "mean work"),
    };
    let head =
        format!("{:14}{:>9}{time:>9} {:BAR$}{work:>14}\n", "algorithm", "solved", "(log scale)");
    head + &tallies.iter().map(|tally| tally.row(limit)).collect::<String>()
}
