//! Runs one job per puzzle on every core, and prints the answers in order as they come.

use std::fmt::Display;
use std::sync::mpsc;
use std::time::{Duration, Instant};
use std::{iter, mem, thread};

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};
use rayon::prelude::*;
use serde_json::json;

use super::Ending;
use super::input::{InputError, Inputs};
use super::output::{Exit, Failure, Pipe, Style, StyleOption, print, warn};
use crate::board::Grid;
use crate::format::Sheet;

/// Jobs run in rounds that grow or shrink to take about this long: short enough for answers to
/// flow, long enough that cores seldom wait for a round's last job.
const ROUND_TIME: Duration = Duration::from_millis(200);
/// This also bounds how far reading runs ahead, and so the memory that any input takes.
const LARGEST_ROUND: usize = 4096;
/// Work that ends sooner shows no progress bar.
const PROGRESS_DELAY: Duration = Duration::from_millis(500);
const PROGRESS_TICK: Duration = Duration::from_millis(100);

/// What one job has to say.
pub struct Answer {
    text: Option<String>,
    warning: Option<String>,
    exit: Exit,
}

impl Answer {
    /// `text` goes to standard output, followed by a line break.
    pub fn new(text: String, exit: Exit) -> Self {
        Self { text: Some(text), warning: None, exit }
    }

    /// Nothing for standard output.
    pub fn silent(exit: Exit) -> Self {
        Self { text: None, warning: None, exit }
    }

    /// Adds a line for standard error, if there is one.
    pub fn warning(self, warning: Option<impl Display>) -> Self {
        Self { warning: warning.map(|warning| warning.to_string()), ..self }
    }

    fn unreadable(error: &InputError, style: Style) -> Self {
        let text = matches!(error, InputError::Damaged(..)).then(|| match style {
            Style::Json => json!({ "result": "invalid", "error": error.to_string() }).to_string(),
            Style::People | Style::Lines => "invalid".into(),
        });
        Self { text, warning: Some(error.to_string()), exit: Exit::Error }
    }
}

/// What a progress bar can show.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Progress {
    /// Nothing: it would draw over what is being typed.
    Hidden,
    /// How many are done, with no end in sight.
    Open,
    OutOf(u64),
}

#[derive(clap::Args)]
pub struct Batch {
    /// How many puzzles to work on at once [default: one per core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=256))]
    threads: Option<u16>,
    #[command(flatten)]
    style: StyleOption,
}

impl Batch {
    /// Answers every puzzle of `inputs`. Warnings gain the puzzle's file and line.
    pub fn each_puzzle(
        &self,
        inputs: Inputs,
        job: impl Fn(&Grid, Style) -> Answer + Sync,
    ) -> Ending {
        self.each_sheet(inputs, |sheet, style| job(&sheet.givens, style))
    }

    /// The same, for commands that go on from a saved position.
    pub fn each_sheet(
        &self,
        inputs: Inputs,
        job: impl Fn(&Sheet, Style) -> Answer + Sync,
    ) -> Ending {
        let progress = if inputs.are_typed() { Progress::Hidden } else { Progress::Open };
        self.run(inputs.read(), progress, |found, style| {
            Ok(match found {
                Ok(found) => {
                    let mut answer = job(&found.sheet, style);
                    let warning = answer.warning.take();
                    answer.warning(warning.map(|warning| format!("{}: {warning}", found.place)))
                }
                Err(error) => Answer::unreadable(&error, style),
            })
        })
    }

    /// Answers every item, up to the first failure.
    pub fn run<T: Send + 'static>(
        &self,
        mut items: impl Iterator<Item = T> + Send + 'static,
        progress: Progress,
        job: impl Fn(T, Style) -> Result<Answer, Failure> + Sync,
    ) -> Ending {
        let style = self.style.get();
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(self.threads.map_or(0, usize::from))
            .build()
            .map_err(|error| Failure::error(format!("cannot start threads: {error}")))?;
        // Reading has its own thread, so that an input that pauses still gets its answers so far.
        let (sender, queue) = mpsc::sync_channel(LARGEST_ROUND);
        thread::spawn(move || items.try_for_each(|item| sender.send(item).ok()));

        let progress = progress_bar(style, progress);
        let mut exit = Exit::Success;
        let mut round_size = pool.current_num_threads();
        while let Ok(first) = queue.recv() {
            let round: Vec<T> =
                iter::once(first).chain(queue.try_iter()).take(round_size).collect();
            let (started, jobs) = (Instant::now(), round.len());
            let answers =
                pool.install(|| round.into_par_iter().map(|item| job(item, style)).collect());
            round_size = if started.elapsed() < ROUND_TIME { jobs * 2 } else { jobs / 2 }
                .min(LARGEST_ROUND)
                .max(pool.current_num_threads());
            progress.inc(jobs as u64);
            if progress.suspend(|| print_round(answers, &mut exit))? == Pipe::Closed {
                break;
            }
        }
        Ok(exit)
    }
}

/// Prints in as few writes as keep each warning beside its answer.
fn print_round(answers: Vec<Result<Answer, Failure>>, exit: &mut Exit) -> Result<Pipe, Failure> {
    let mut pending = String::new();
    for answer in answers {
        let answer = match answer {
            Ok(answer) => answer,
            Err(failure) => return print(&pending).and(Err(failure)),
        };
        *exit = answer.exit.max(*exit);
        if let Some(text) = answer.text {
            pending.extend([&text, "\n"]);
        }
        if let Some(warning) = answer.warning {
            if print(&mem::take(&mut pending))? == Pipe::Closed {
                return Ok(Pipe::Closed);
            }
            warn(warning);
        }
    }
    print(&pending)
}

/// A bar on standard error that appears once the work proves long, and clears itself when dropped.
fn progress_bar(style: Style, progress: Progress) -> ProgressBar {
    let total = if let Progress::OutOf(total) = progress { Some(total) } else { None };
    let bar = ProgressBar::with_draw_target(total, ProgressDrawTarget::hidden())
        .with_finish(ProgressFinish::AndClear);
    if style == Style::People && progress != Progress::Hidden {
        let template = match total {
            Some(_) => "{wide_bar} {human_pos}/{human_len}, {eta} left",
            None => "{spinner} {human_pos} done in {elapsed}",
        };
        bar.set_style(ProgressStyle::with_template(template).expect("the templates are valid"));
        let waiting = bar.downgrade();
        thread::spawn(move || {
            thread::sleep(PROGRESS_DELAY);
            if let Some(bar) = waiting.upgrade() {
                bar.set_draw_target(ProgressDrawTarget::stderr());
                bar.enable_steady_tick(PROGRESS_TICK);
            }
        });
    }
    bar
}
