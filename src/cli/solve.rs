use std::time::{Duration, Instant};

use serde_json::json;

use super::batch::{Answer, Batch};
use super::input::Inputs;
use super::output::{Exit, Style};
use super::{Ending, options};
use crate::board::Grid;
use crate::format::drawn;
use crate::solve::{Solutions, solve};
use crate::stop::{Stop, Stopped};

const ALGORITHM: &str = "propagation";

#[derive(clap::Args)]
pub struct Solve {
    #[command(flatten)]
    inputs: Inputs,
    /// Give up on a puzzle after this long, and print `unsolved`
    #[arg(long, value_name = "SECONDS", value_parser = options::seconds)]
    timeout: Option<Duration>,
    #[command(flatten)]
    batch: Batch,
}

impl Solve {
    pub fn run(self) -> Ending {
        self.batch.each_puzzle(self.inputs, |grid, style| answer(grid, self.timeout, style))
    }
}

fn answer(grid: &Grid, timeout: Option<Duration>, style: Style) -> Answer {
    let started = Instant::now();
    let stop = timeout.map_or(Stop::NEVER, |limit| Stop::when(move || started.elapsed() > limit));
    let solutions = solve(grid, &stop);
    let seconds = started.elapsed().as_secs_f64();
    let result = |word: &str, sentence: &str| {
        if style == Style::People { sentence } else { word }.to_owned()
    };
    let text = match &solutions {
        Ok(Solutions::Unique(solution)) if style == Style::People => drawn(solution),
        Ok(Solutions::Unique(solution)) => solution.symbols(),
        Ok(Solutions::None) => result("none", "No solution."),
        Ok(Solutions::Multiple) => result("multiple", "More than one solution."),
        Err(Stopped) => result("unsolved", "Unsolved: time ran out."),
    };
    let text = if style == Style::Json {
        json!({ "algorithm": ALGORITHM, "result": text, "seconds": seconds, "stats": {} })
            .to_string()
    } else {
        text
    };
    match solutions {
        Ok(Solutions::Unique(_)) => Answer::new(text, Exit::Success),
        _ => Answer::new(text, Exit::Unmet).warning(grid.clash()),
    }
}
