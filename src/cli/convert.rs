mod collection;
mod pictures;

use std::ops::Range;
use std::path::PathBuf;

use super::CommandResult;
use super::answer::CommandAnswer;
use super::batch::BatchOptions;
use super::chunk::{Counted, counted, numbers, small};
use super::destination::Destination;
use super::input::{InputChunk, InputError, InputLocation, InputPuzzle, Inputs};
use super::options::one_of;
use super::output::{CommandError, Exit, WriteError, exit_now, warn};
use super::progress::ProgressKind;
use super::understanding::{FOG_REFUSAL, NotUnderstood, has_fog, understand};
use crate::draw::font;
use crate::format::ParsedPuzzle;
use crate::format::write::pdf::{self, BookletEntry, BookletOptions, MOST_PUZZLES, Paper, PerPage};
use crate::format::write::{OutputPuzzle, TextFormat, TextWriter, Title};
use crate::logic::{self, Level};
use crate::solve::Puzzle;
use crate::stop::Stop;
use collection::{CollectionOptions, Identity, Seen};
use pictures::PictureFormat;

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
    /// One link to f-puzzles per line, which SudokuPad opens too
    Fpuzzles,
    /// A booklet to print
    Pdf,
    /// A picture with the title and the rules, which scales to any size
    Svg,
    /// The same picture in pixels
    Png,
}

#[derive(clap::Args)]
// The batch's own --json has no meaning beside --to.
#[command(mut_arg("json", |json| json.hide(true).conflicts_with("to")))]
pub struct ConvertCommand {
    #[command(flatten)]
    inputs: Inputs,
    /// The format to write
    #[arg(long, value_name = "FORMAT")]
    to: Format,
    /// Write to this file, which is no input and stays as it was if anything fails; several pictures need a folder [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    batch: BatchOptions,
    #[command(flatten)]
    collection: CollectionOptions,
    #[command(flatten)]
    print: PrintOptions,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Options for --to pdf")]
struct PrintOptions {
    /// The booklet's title. With more than two pages of puzzles, it gets a cover
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,
    /// Puzzles on a page [default: by their size; for 9×9, 4, or 2 on a5]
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
            .or(self.title.as_ref().map(|_| "--title"))
            .or(self.paper.map(|_| "--paper"))
            .or(self.solutions.then_some("--solutions"))
    }
}

impl ConvertCommand {
    pub fn run(mut self) -> CommandResult {
        if let Some(option) = self.print.first_given().filter(|_| !matches!(self.to, Format::Pdf)) {
            return Err(CommandError::error(format!("{option} applies only to --to pdf")));
        }
        let text_format = match self.to {
            Format::Line => Some(&TextFormat::LINE),
            Format::Grid => Some(&TextFormat::GRID),
            Format::Sdk => Some(&TextFormat::SDK),
            Format::Json => Some(&TextFormat::JSON),
            Format::Csv => Some(&TextFormat::CSV),
            Format::Fpuzzles => Some(&TextFormat::FPUZZLES),
            Format::Pdf => None,
            Format::Svg => return self.write_pictures(PictureFormat::Svg),
            Format::Png => return self.write_pictures(PictureFormat::Png),
        };
        let mut destination = Destination::open(self.output.take(), &self.inputs)?;
        let result = match text_format {
            Some(format) => self.write_text(format, &mut destination),
            None => self.write_pdf(&mut destination),
        };
        destination.close(result)
    }

    fn write_text(
        self,
        format: &'static TextFormat,
        destination: &mut Destination,
    ) -> Result<Exit, WriteError> {
        let (progress, name) = (self.inputs.progress(), destination.name().to_owned());
        let mut writer = TextWriter::open(format, destination)?;
        let (mut exit, mut seen) = (Exit::Success, Seen::default());
        let job = |Counted(first, chunk): Counted<InputChunk>| {
            let render = |(index, entry)| render(format, self.collection, entry, index);
            (first..).zip(chunk.entries()).map(render).collect::<Vec<_>>()
        };
        let mut chunks = counted(self.inputs.chunks());
        let chunks =
            |most| if format.shows_level { small(&mut chunks)(most) } else { chunks(most) };
        self.batch.run(chunks, progress, job, |results| {
            let pushed = results.into_iter().try_for_each(|rendered| {
                let Rendered { text, identity, answer } = rendered?;
                answer.print(&mut exit)?;
                text.filter(|_| seen.admits(identity)).map_or(Ok(()), |it| Ok(writer.push(&it)?))
            });
            let flushed = writer.flush().map_err(WriteError::from);
            if let Err(error) = pushed.and(flushed) {
                exit_now(error.unless_pipe_closed(&name).and(Ok(exit)));
            }
        })?;
        writer.close()?;
        Ok(exit)
    }

    fn write_pdf(self, destination: &mut Destination) -> Result<Exit, WriteError> {
        if destination.is_terminal() {
            return Err(CommandError::error("a PDF is not for the terminal; add -o FILE").into());
        }
        let Some(found) = read_all(self.inputs, self.collection, "a PDF holds", |entry| entry)?
        else {
            return Ok(Exit::Error);
        };
        let PrintOptions { title, per_page, paper, solutions } = self.print;
        let title = title.as_deref().and_then(Title::new);
        if let Some(lacking) = title.as_ref().and_then(|it| font::first_lacking(it.as_str())) {
            warn(format!(
                "the font lacks characters of the title, such as {lacking}; they print as boxes"
            ));
        }
        let (mut items, total) = (Vec::new(), found.len() as u64);
        let job = |chunk: Range<u64>| {
            chunk.map(|index| item(&found[index as usize], index + 1, solutions)).unzip()
        };
        self.batch.run(
            small(numbers(total)),
            ProgressKind::OutOf(total),
            job,
            |(chunk, warnings): (Vec<_>, Vec<Vec<_>>)| {
                items.extend(chunk);
                warnings.into_iter().flatten().for_each(warn);
            },
        )?;
        let options = BookletOptions { title, paper: paper.unwrap_or_default(), per_page };
        destination.write_now(&pdf::booklet(&items, &options))?;
        Ok(Exit::Success)
    }
}

/// Reads before any other work, so that what cannot be made is refused at once. Returns `None` after
/// warning of damaged entries. `limit_subject` begins the message for too many puzzles.
fn read_all<T>(
    inputs: Inputs,
    collection: CollectionOptions,
    limit_subject: &str,
    accept: fn(Result<InputPuzzle, InputError>) -> Result<T, InputError>,
) -> Result<Option<Vec<T>>, CommandError> {
    let (mut entries, mut seen) = (Vec::new(), Seen::default());
    for (index, mut entry) in (0..).zip(inputs.read()) {
        let identity = entry.as_mut().map_or(Ok(None), |found| collection.apply(found, index))?;
        entries.extend(seen.admits(identity).then(|| accept(entry)));
        if entries.len() > MOST_PUZZLES {
            let message =
                format!("{limit_subject} at most {MOST_PUZZLES} puzzles; split the input");
            return Err(CommandError::error(message));
        }
    }
    let total = entries.len();
    let found: Vec<_> = entries.into_iter().filter_map(|entry| entry.map_err(warn).ok()).collect();
    Ok((found.len() == total).then_some(found))
}

/// One entry in a text format.
struct Rendered {
    text: Option<String>,
    identity: Identity,
    /// What standard error has to say about it.
    answer: CommandAnswer,
}

fn render(
    format: &TextFormat,
    collection: CollectionOptions,
    entry: Result<InputPuzzle, InputError>,
    index: u64,
) -> Result<Rendered, CommandError> {
    let mut found = match entry {
        Ok(found) => found,
        Err(error) => {
            let text = format.placeholder.filter(|_| error.is_entry());
            let answer = CommandAnswer::silent(Exit::Error).warning(Some(error));
            return Ok(Rendered { text: text.map(str::to_owned), identity: None, answer });
        }
    };
    let unmet =
        |note: &str| CommandAnswer::silent(Exit::Unmet).warning(Some(note)).at(&found.location);
    if has_fog(&found.parsed) {
        let text = format.placeholder.map(str::to_owned);
        return Ok(Rendered { text, identity: None, answer: unmet(FOG_REFUSAL) });
    }
    let answer = match understand(&mut found.parsed, &Stop::NEVER) {
        Err(NotUnderstood::LeftOut(note)) => unmet(&note),
        _ => CommandAnswer::silent(Exit::Success).warning(left_out(&found.parsed, &found.location)),
    };
    let identity = collection.apply(&mut found, index)?;
    let InputPuzzle { parsed, location } = found;
    let puzzle = format.shows_level.then(|| Puzzle::new(parsed.givens.clone()));
    let level = puzzle.and_then(|puzzle| level(&puzzle.ok()?));
    let text = (format.render)(&OutputPuzzle::of(parsed, level))
        .map_err(|refusal| CommandError::error(format!("{location}: {refusal}")))?;
    Ok(Rendered { text: Some(text), identity, answer })
}

/// One puzzle of a booklet, and what standard error has to say about it.
fn item(
    InputPuzzle { parsed, location }: &InputPuzzle,
    number: u64,
    with_solution: bool,
) -> (BookletEntry, Vec<String>) {
    let mut understood = parsed.clone();
    understood.givens = parsed.givens.detached();
    let puzzle = match understand(&mut understood, &Stop::NEVER) {
        Ok(_) => Puzzle::new(understood.givens.clone())
            .map_err(|error| error.explained(&understood.givens)),
        Err(_) => Err("a rule of it is not understood".into()),
    };
    let of_setter = parsed.published.as_ref().and_then(|it| it.solution_on(parsed.givens.rules()));
    let solution = puzzle
        .as_ref()
        .ok()
        .map(|it| it.solution().detached())
        .or(of_setter)
        .filter(|_| with_solution);
    let unsolved = puzzle.as_ref().err().filter(|_| with_solution && solution.is_none());
    let unsolved = unsolved
        .map(|cause| format!("{location}: the solutions leave out number {number}, as {cause}"));
    let (record, published) = (
        OutputPuzzle::of(parsed.clone(), puzzle.as_ref().ok().and_then(level)),
        parsed.published.clone(),
    );
    (BookletEntry { record, published, solution }, Vec::from_iter(unsolved))
}

/// The warning for a link with parts that were not read, and so are missing from the output.
fn left_out(parsed: &ParsedPuzzle, location: &InputLocation) -> Option<String> {
    let note = parsed.left_out_note().or_else(|| parsed.words_left_out_note())?;
    Some(format!("{location}: {note}"))
}

fn level(puzzle: &Puzzle) -> Option<Level> {
    logic::level(puzzle.givens(), &Stop::NEVER).ok()?
}
