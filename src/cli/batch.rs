//! Runs one job per puzzle on every core, and prints the answers in order as they come.

use std::ops::Range;
use std::thread;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};

use super::answer::Answer;
use super::input::{Found, InputError, Inputs, Parcel};
use super::output::{Exit, Failure, Style, StyleOption, exit_now};
use super::{Ending, pipeline};
use crate::board::Grid;
use crate::format::Sheet;

/// Work that ends sooner shows no progress bar.
const PROGRESS_DELAY: Duration = Duration::from_millis(500);
const PROGRESS_TICK: Duration = Duration::from_millis(100);

/// Some puzzles that one worker takes on at once.
pub trait Lot {
    fn puzzles(&self) -> u64;
}

impl Lot for Range<u64> {
    fn puzzles(&self) -> u64 {
        self.end - self.start
    }
}

/// The numbers below `end`, in lots.
pub fn numbers(end: u64) -> impl FnMut(usize) -> Option<Range<u64>> {
    let mut lot = 0..0_u64;
    move |most| {
        lot = lot.end..end.min(lot.end.saturating_add(most as u64));
        (!lot.is_empty()).then(|| lot.clone())
    }
}

/// The answer to one entry. Warnings gain its file and line.
pub fn answer_entry(
    entry: Result<Found, InputError>,
    style: Style,
    job: impl FnOnce(&Sheet) -> Answer,
) -> Answer {
    match entry {
        Ok(found) => job(&found.sheet).at(&found.place),
        Err(error) => Answer::unreadable(&error, style),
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
    /// Answers every puzzle of `inputs`.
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
        self.each_parcel(inputs, |parcel, style| {
            let answer = |entry| answer_entry(entry, style, |sheet| job(sheet, style));
            parcel.entries().map(answer).collect()
        })
    }

    pub fn each_parcel(
        &self,
        inputs: Inputs,
        job: impl Fn(Parcel, Style) -> Answer + Sync,
    ) -> Ending {
        let progress = if inputs.are_typed() { Progress::Hidden } else { Progress::Open };
        self.print_each(inputs.parcels(), progress, |parcel, style| (job(parcel, style), Ok(())))
    }

    /// Prints the answer to every lot, up to the first that ends in a failure.
    pub fn print_each<T: Lot>(
        &self,
        lots: impl FnMut(usize) -> Option<T> + Send,
        progress: Progress,
        job: impl Fn(T, Style) -> (Answer, Result<(), Failure>) + Sync,
    ) -> Ending {
        let (style, mut exit) = (self.style.get(), Exit::Success);
        let print = |(answer, ending): (Answer, Result<(), Failure>)| {
            if let Err(halt) = answer.print(&mut exit).and_then(|()| Ok(ending?)) {
                exit_now(halt.unless_pipe_closed("the output").and(Ok(exit)));
            }
        };
        self.run(lots, progress, |lot| job(lot, style), print)?;
        Ok(exit)
    }

    /// Gives `take` the result for every lot, in order. Where it cannot go on, it must end the
    /// process: other threads may be waiting for input or be deep in a puzzle.
    pub fn run<T: Lot, R: Send>(
        &self,
        lots: impl FnMut(usize) -> Option<T> + Send,
        progress: Progress,
        job: impl Fn(T) -> R + Sync,
        mut take: impl FnMut(R) + Send,
    ) -> Result<(), Failure> {
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(self.threads.map_or(0, usize::from))
            .build()
            .map_err(|error| Failure::error(format!("cannot start threads: {error}")))?;
        let bar = progress_bar(self.style.get(), progress);
        pipeline::in_order(
            &pool,
            lots,
            |lot| (lot.puzzles(), job(lot)),
            |(puzzles, result)| {
                bar.inc(puzzles);
                bar.suspend(|| take(result));
            },
        );
        Ok(())
    }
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
