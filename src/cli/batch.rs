//! Runs one job per puzzle on every core, and prints the answers in order as they come.

use std::thread;

use super::answer::CommandAnswer;
use super::chunk::{Chunk, small};
use super::input::{InputChunk, InputError, InputPuzzle, Inputs};
use super::output::{CommandError, Exit, Style, StyleOption, exit_now};
use super::progress::{self, ProgressKind};
use super::understanding::{self, FOG_REFUSAL, has_fog};
use super::{CommandResult, pipeline};
use crate::Stop;
use crate::format::ParsedPuzzle;

/// The answers to the entries of a chunk, one by one. Warnings gain their file and line.
pub fn answer_each(
    chunk: InputChunk,
    style: Style,
    job: &dyn Fn(ParsedPuzzle) -> CommandAnswer,
) -> CommandAnswer {
    let answer = |entry: Result<InputPuzzle, InputError>| match entry {
        Ok(InputPuzzle { parsed, location }) => job(parsed).at(&location),
        Err(error) => CommandAnswer::unreadable(&error, style),
    };
    chunk.entries().map(answer).collect()
}

/// Like [`answer_each`], for a command whose answer tells of a puzzle's givens and marks.
pub fn answer_each_without_fog(
    chunk: InputChunk,
    style: Style,
    job: &dyn Fn(&ParsedPuzzle) -> CommandAnswer,
) -> CommandAnswer {
    answer_each(chunk, style, &|parsed| match has_fog(&parsed) {
        true => CommandAnswer::unsolved(FOG_REFUSAL, style),
        false => understanding::answer(parsed, style, &Stop::NEVER, &|parsed, _| job(parsed)),
    })
}

#[derive(clap::Args)]
pub struct BatchOptions {
    /// How many puzzles to work on at once [default: one per core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=256))]
    threads: Option<u16>,
    #[command(flatten)]
    style: StyleOption,
}

impl BatchOptions {
    pub fn style(&self) -> Style {
        self.style.get()
    }

    /// Answers every puzzle of `inputs`.
    pub fn each_parsed(
        &self,
        inputs: Inputs,
        job: impl Fn(&ParsedPuzzle, Style) -> CommandAnswer + Sync,
    ) -> CommandResult {
        self.each_parsed_by(inputs, &job)
    }

    /// It is not generic, so that the commands share one copy.
    fn each_parsed_by(
        &self,
        inputs: Inputs,
        job: &(dyn Fn(&ParsedPuzzle, Style) -> CommandAnswer + Sync),
    ) -> CommandResult {
        let progress = inputs.progress();
        self.print_each(small(inputs.chunks()), progress, |chunk, style| {
            (answer_each_without_fog(chunk, style, &|parsed| job(parsed, style)), Ok(()))
        })
    }

    pub fn each_chunk(
        &self,
        inputs: Inputs,
        job: impl Fn(InputChunk, Style) -> CommandAnswer + Sync,
    ) -> CommandResult {
        let progress = inputs.progress();
        self.print_each(inputs.chunks(), progress, |chunk, style| (job(chunk, style), Ok(())))
    }

    /// Prints the answer to every chunk, up to the first that ends in an error.
    pub fn print_each<T: Chunk>(
        &self,
        chunks: impl FnMut(usize) -> Option<T> + Send,
        progress: ProgressKind,
        job: impl Fn(T, Style) -> (CommandAnswer, Result<(), CommandError>) + Sync,
    ) -> CommandResult {
        self.print_finished(chunks, progress, job, |outcome, _| outcome)
    }

    /// Like `print_each`, where an answer depends on those before it. `finish` gets the results of
    /// `job` in order.
    pub fn print_finished<T: Chunk, R: Send>(
        &self,
        chunks: impl FnMut(usize) -> Option<T> + Send,
        progress: ProgressKind,
        job: impl Fn(T, Style) -> R + Sync,
        mut finish: impl FnMut(R, Style) -> (CommandAnswer, Result<(), CommandError>) + Send,
    ) -> CommandResult {
        let (style, mut exit) = (self.style(), Exit::Success);
        let print = |unfinished| {
            let (answer, result) = finish(unfinished, style);
            if let Err(error) = answer.print(&mut exit).and_then(|()| Ok(result?)) {
                exit_now(error.unless_pipe_closed("the output").and(Ok(exit)));
            }
        };
        self.run(chunks, progress, |chunk| job(chunk, style), print)?;
        Ok(exit)
    }

    /// Passes the result of every chunk to `take`, in order. If `take` cannot go on, it must end
    /// the process, because other threads may be waiting for input or be busy with a long puzzle.
    pub fn run<T: Chunk, R: Send>(
        &self,
        mut chunks: impl FnMut(usize) -> Option<T> + Send,
        progress: ProgressKind,
        job: impl Fn(T) -> R + Sync,
        mut take: impl FnMut(R) + Send,
    ) -> Result<(), CommandError> {
        let cores = || thread::available_parallelism().map_or(1, usize::from);
        let bar = progress::start(progress);
        pipeline::in_order(
            self.threads.map_or_else(cores, usize::from),
            &mut chunks,
            &|chunk| (chunk.puzzle_count(), job(chunk)),
            &mut |(puzzles, result)| {
                bar.inc(puzzles);
                take(result);
            },
        )
        .map_err(|error| CommandError::error(format!("cannot start threads: {error}")))
    }
}
