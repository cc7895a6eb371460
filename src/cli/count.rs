use serde_json::json;

use super::Ending;
use super::answer::Answer;
use super::batch::Batch;
use super::input::Inputs;
use super::output::{Exit, Style};
use crate::board::Grid;
use crate::solve::count;
use crate::stop::Stop;

#[derive(clap::Args)]
pub struct Count {
    #[command(flatten)]
    inputs: Inputs,
    /// Stop counting at this many solutions
    #[arg(long, value_name = "N", default_value_t = 1_000_000)]
    #[arg(value_parser = clap::value_parser!(u64).range(1..))]
    limit: u64,
    #[command(flatten)]
    batch: Batch,
}

impl Count {
    pub fn run(self) -> Ending {
        self.batch.each_puzzle(self.inputs, |grid, style| answer(grid, self.limit, style))
    }
}

fn answer(grid: &Grid, limit: u64, style: Style) -> Answer {
    // Looking for one more tells "exactly the limit" from "more than that".
    let found =
        count(grid, limit.saturating_add(1), &Stop::NEVER).expect("nothing stops the count");
    let (shown, exact) = (found.min(limit), found <= limit);
    let text = match style {
        Style::Lines => shown.to_string(),
        Style::Json => json!({ "count": shown, "exact": exact }).to_string(),
        Style::People => {
            let more = if exact { "" } else { "More than " };
            format!("{more}{shown} solution{}", if shown == 1 { "" } else { "s" })
        }
    };
    Answer::new(text, if found == 1 { Exit::Success } else { Exit::Unmet }).warning(grid.clash())
}
