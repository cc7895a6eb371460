use serde_json::json;

use super::CommandResult;
use super::answer::{CommandAnswer, why_no_solution};
use super::batch::{BatchOptions, answer_each_without_fog};
use super::input::{InputChunk, Inputs};
use super::output::{Exit, Style};
use crate::board::{Cell, Digit, Grid};
use crate::format::ParsedPuzzle;
use crate::format::write::candidate_table;
use crate::solve::{count, count_cells, grid_of, true_candidates};
use crate::stop::Stop;

const DEFAULT_LIMIT: u64 = 1_000_000;
const NEVER_STOPPED: &str = "nothing stops a count";

/// The columns of the narrowest usual terminal.
const TABLE_WIDTH: usize = 80;

#[derive(clap::Args)]
pub struct CountCommand {
    #[command(flatten)]
    inputs: Inputs,
    /// Stop counting at this many solutions [default: 1000000, printed as 1000000+ if there are more]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    limit: Option<u64>,
    /// Instead of the count, print the digits that each cell has in some solution
    #[arg(long, conflicts_with = "limit")]
    candidates: bool,
    #[command(flatten)]
    batch: BatchOptions,
}

impl CountCommand {
    pub fn run(self) -> CommandResult {
        if self.candidates {
            let job = |parsed: &ParsedPuzzle, style| candidates_answer(&parsed.givens, style);
            return self.batch.each_parsed(self.inputs, job);
        }
        // Looking for one more tells "exactly the limit" from "more than that".
        let (limit, sought) = (self.limit, self.limit.unwrap_or(DEFAULT_LIMIT).saturating_add(1));
        self.batch.each_chunk(self.inputs.without_titles(), |chunk, style| {
            if let InputChunk::Bare(first, puzzles) = &chunk {
                let counts = count_cells(puzzles, sought, &Stop::NEVER).expect(NEVER_STOPPED);
                let each = |(index, found)| {
                    let why = || why_no_solution(&grid_of(&puzzles[index]), style);
                    answer(found, limit, style, why).at(&first.after(index))
                };
                return counts.into_iter().enumerate().map(each).collect();
            }
            answer_each_without_fog(chunk, style, &|ParsedPuzzle { givens, .. }| {
                let found = count(givens, sought, &Stop::NEVER).expect(NEVER_STOPPED);
                answer(found, limit, style, || why_no_solution(givens, style))
            })
        })
    }
}

/// Only a puzzle without a solution is searched for the cause.
fn answer(
    found: u64,
    limit: Option<u64>,
    style: Style,
    why_none: impl FnOnce() -> Option<String>,
) -> CommandAnswer {
    let shown = found.min(limit.unwrap_or(DEFAULT_LIMIT));
    let exact = shown == found;
    let text = match style {
        // Whoever set no limit would take the bare number for the count.
        Style::Lines if !exact && limit.is_none() => format!("{shown}+"),
        Style::Lines => shown.to_string(),
        Style::Json => json!({ "count": shown, "exact": exact }).to_string(),
        Style::People => {
            let more = if exact { "" } else { "More than " };
            format!("{more}{shown} solution{}", if shown == 1 { "" } else { "s" })
        }
    };
    CommandAnswer::new(text, if found == 1 { Exit::Success } else { Exit::Unmet })
        .warning((found == 0).then(why_none).flatten())
}

fn candidates_answer(givens: &Grid, style: Style) -> CommandAnswer {
    let found = true_candidates(givens, &Stop::NEVER).expect(NEVER_STOPPED);
    let symbols = |digits: &Vec<Digit>| digits.iter().map(|digit| digit.symbol()).collect();
    let cells: Vec<String> = found.iter().map(symbols).collect();
    let has_none = found.iter().any(Vec::is_empty);
    let open = found.iter().filter(|digits| digits.len() > 1).count();
    let text = match style {
        Style::Json => json!({ "candidates": cells }).to_string(),
        Style::Lines if has_none => "none".into(),
        Style::Lines => cells.join(" "),
        Style::People if has_none => "No solution.".into(),
        Style::People => {
            let digits = |cell: Cell| found[cell.index()].iter().copied().collect();
            let verdict = match open {
                0 => "One solution.".into(),
                _ => format!("More than one solution. {open} cells are open."),
            };
            candidate_table(givens.rules(), &digits, TABLE_WIDTH) + &verdict
        }
    };
    CommandAnswer::new(text, if has_none || open > 0 { Exit::Unmet } else { Exit::Success })
        .warning(has_none.then(|| why_no_solution(givens, style)).flatten())
}
