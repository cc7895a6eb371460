use serde_json::json;

use super::CommandResult;
use super::answer::CommandAnswer;
use super::batch::{BatchOptions, answer_each};
use super::input::{InputChunk, Inputs};
use super::output::{Exit, Style};
use crate::board::Clash;
use crate::format::ParsedPuzzle;
use crate::solve::{count, count_cells, grid_of};
use crate::stop::Stop;

const NEVER_STOPPED: &str = "nothing stops a count";

#[derive(clap::Args)]
pub struct CountCommand {
    #[command(flatten)]
    inputs: Inputs,
    /// Stop counting at this many solutions
    #[arg(long, value_name = "N", default_value_t = 1_000_000)]
    #[arg(value_parser = clap::value_parser!(u64).range(1..))]
    limit: u64,
    #[command(flatten)]
    batch: BatchOptions,
}

impl CountCommand {
    pub fn run(self) -> CommandResult {
        // Looking for one more tells "exactly the limit" from "more than that".
        let (limit, sought) = (self.limit, self.limit.saturating_add(1));
        self.batch.each_chunk(self.inputs.without_titles(), |chunk, style| {
            if let InputChunk::Bare(first, puzzles) = &chunk {
                let counts = count_cells(puzzles, sought, &Stop::NEVER).expect(NEVER_STOPPED);
                let each = |(index, found)| {
                    let clash = || grid_of(&puzzles[index]).clash();
                    answer(found, limit, style, clash).at(&first.after(index))
                };
                return counts.into_iter().enumerate().map(each).collect();
            }
            answer_each(chunk, style, |ParsedPuzzle { givens, .. }| {
                let found = count(givens, sought, &Stop::NEVER).expect(NEVER_STOPPED);
                answer(found, limit, style, || givens.clash())
            })
        })
    }
}

/// Only a puzzle without a solution is searched for a clash.
fn answer(
    found: u64,
    limit: u64,
    style: Style,
    clash: impl FnOnce() -> Option<Clash>,
) -> CommandAnswer {
    let (shown, exact) = (found.min(limit), found <= limit);
    let text = match style {
        Style::Lines => shown.to_string(),
        Style::Json => json!({ "count": shown, "exact": exact }).to_string(),
        Style::People => {
            let more = if exact { "" } else { "More than " };
            format!("{more}{shown} solution{}", if shown == 1 { "" } else { "s" })
        }
    };
    CommandAnswer::new(text, if found == 1 { Exit::Success } else { Exit::Unmet })
        .warning((found == 0).then(clash).flatten())
}
