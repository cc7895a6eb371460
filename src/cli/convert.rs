mod destination;

use std::io::{BufWriter, Write};
use std::ops::Range;
use std::path::PathBuf;

use super::Ending;
use super::answer::Answer;
use super::batch::{Batch, Progress, numbers};
use super::input::{Found, InputError, Inputs, Parcel};
use super::options::one_of;
use super::output::{Exit, Failure, Halt, exit_now, warn};
use crate::board::Grid;
use crate::format::Sheet;
use crate::format::write::pdf::{self, Item, MOST_PUZZLES, Paper, PerPage};
use crate::format::write::{Record, TextFormat, TextWriter, Title};
use crate::logic::{self, Level};
use crate::solve::Puzzle;
use crate::stop::Stop;
use destination::Destination;

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// One puzzle per line
    Line,
    /// Drawn grids
    Grid,
    /// SadMan Sudoku's nine rows; classic 9×9 only
    Sdk,
    /// An array of titles, puzzles and levels
    Json,
    /// A table of puzzles, levels and titles
    Csv,
    /// A booklet to print
    Pdf,
}

#[derive(clap::Args)]
// The batch's own --json has no meaning beside --to.
#[command(mut_arg("json", |json| json.hide(true).conflicts_with("to")))]
pub struct Convert {
    #[command(flatten)]
    inputs: Inputs,
    /// The format to write
    #[arg(long, value_name = "FORMAT")]
    to: Format,
    /// Write to this file, which stays as it was if anything fails [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    batch: Batch,
    #[command(flatten)]
    print: PrintOptions,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Options for --to pdf")]
struct PrintOptions {
    /// Puzzles on a page [default: by their size; 4 for 9×9]
    #[arg(long, value_name = "N", value_parser = one_of(PerPage::ALL, PerPage::name))]
    per_page: Option<PerPage>,
    /// The size of the pages [default: a4]
    #[arg(long, value_name = "P", value_parser = one_of(Paper::ALL, Paper::name))]
    paper: Option<Paper>,
    /// Add the solutions at the back
    #[arg(long)]
    solutions: bool,
}

impl PrintOptions {
    fn first_given(&self) -> Option<&'static str> {
        (self.per_page.map(|_| "--per-page"))
            .or(self.paper.map(|_| "--paper"))
            .or(self.solutions.then_some("--solutions"))
    }
}

impl Convert {
    pub fn run(mut self) -> Ending {
        let text_format = match self.to {
            Format::Line => Some(&TextFormat::LINE),
            Format::Grid => Some(&TextFormat::GRID),
            Format::Sdk => Some(&TextFormat::SDK),
            Format::Json => Some(&TextFormat::JSON),
            Format::Csv => Some(&TextFormat::CSV),
            Format::Pdf => None,
        };
        if let (Some(_), Some(option)) = (text_format, self.print.first_given()) {
            return Err(Failure::error(format!("{option} applies only to --to pdf")));
        }
        let mut destination = Destination::open(self.output.take())?;
        let ending = match text_format {
            Some(format) => self.write_text(format, &mut destination),
            None => self.write_pdf(&mut destination),
        };
        destination.close(ending)
    }

    fn write_text(
        self,
        format: &'static TextFormat,
        destination: &mut Destination,
    ) -> Result<Exit, Halt> {
        // A bar would draw over what is typed or printed.
        let shares_screen = self.inputs.are_typed() || destination.is_terminal();
        let progress = if shares_screen { Progress::Hidden } else { Progress::Open };
        let abandon = destination.abandoning();
        let mut writer = TextWriter::open(format, BufWriter::new(destination))?;
        let mut exit = Exit::Success;
        let job =
            |parcel: Parcel| parcel.entries().map(|entry| spell(format, entry)).collect::<Vec<_>>();
        self.batch.run(self.inputs.parcels(), progress, job, |results| {
            let pushed = results.into_iter().try_for_each(|(spelled, answer)| {
                answer.print(&mut exit)?;
                spelled?.map_or(Ok(()), |text| Ok(writer.push(&text)?))
            });
            let flushed = writer.flush().map_err(Halt::from);
            pushed.and(flushed).unwrap_or_else(|halt| exit_now(abandon(halt)));
        })?;
        writer.close()?;
        Ok(exit)
    }

    fn write_pdf(self, destination: &mut Destination) -> Result<Exit, Halt> {
        if destination.is_terminal() {
            return Err(Failure::error("a PDF is not for the terminal; add -o FILE").into());
        }
        // All is read before any grading, so that a booklet that cannot be made is refused at once.
        let entries: Vec<_> = self.inputs.read().take(MOST_PUZZLES + 1).collect();
        if entries.len() > MOST_PUZZLES {
            let message = format!("a PDF holds at most {MOST_PUZZLES} puzzles; split the input");
            return Err(Failure::error(message).into());
        }
        let total = entries.len();
        let found: Vec<_> =
            entries.into_iter().filter_map(|entry| entry.map_err(warn).ok()).collect();
        if found.len() < total {
            return Ok(Exit::Error);
        }

        let PrintOptions { per_page, paper, solutions } = self.print;
        let (mut items, mut exit, total) = (Vec::new(), Exit::Success, total as u64);
        let abandon = destination.abandoning();
        let job = |lot: Range<u64>| {
            lot.map(|index| item(&found[index as usize], index + 1, solutions)).unzip()
        };
        self.batch.run(
            numbers(total),
            Progress::OutOf(total),
            job,
            |(lot, answers): (Vec<_>, Vec<Answer>)| {
                items.extend(lot);
                let printed = Answer::from_iter(answers).print(&mut exit);
                printed.unwrap_or_else(|halt| exit_now(abandon(halt)));
            },
        )?;
        destination.write_all(&pdf::booklet(&items, paper.unwrap_or_default(), per_page))?;
        destination.flush()?;
        Ok(exit)
    }
}

/// The text for one entry, or a refusal, and what standard error has to say about it.
fn spell(
    format: &TextFormat,
    found: Result<Found, InputError>,
) -> (Result<Option<String>, Failure>, Answer) {
    match found {
        Ok(Found { sheet, place }) => {
            let puzzle = format.shows_level.then(|| Puzzle::new(sheet.givens.clone()));
            let level = puzzle.and_then(|puzzle| level(puzzle.ok()?.givens()));
            let text = (format.spell)(&record(sheet, level))
                .map_err(|refusal| Failure::error(format!("{place}: {refusal}")));
            (text.map(Some), Answer::silent(Exit::Success))
        }
        Err(error) => {
            let text = format.placeholder.filter(|_| matches!(error, InputError::Damaged(..)));
            (Ok(text.map(str::to_owned)), Answer::silent(Exit::Error).warning(Some(error)))
        }
    }
}

/// One puzzle of a booklet, and what standard error has to say about it.
fn item(Found { sheet, place }: &Found, number: u64, with_solution: bool) -> (Item, Answer) {
    let (level, solution, warning) = match Puzzle::new(sheet.givens.clone()) {
        Ok(puzzle) => {
            (level(puzzle.givens()), with_solution.then(|| puzzle.solution().clone()), None)
        }
        Err(error) => {
            let warning = format!("{place}: the solutions leave out number {number}, as {error}");
            (None, None, with_solution.then_some(warning))
        }
    };
    let item = Item { record: record(sheet.clone(), level), solution };
    (item, Answer::silent(Exit::Success).warning(warning))
}

fn record(sheet: Sheet, level: Option<Level>) -> Record {
    Record { title: sheet.title.as_deref().and_then(Title::new), givens: sheet.givens, level }
}

/// `givens` have one solution.
fn level(givens: &Grid) -> Option<Level> {
    logic::level(givens, &Stop::NEVER).ok()?
}
