//! Reads a command's INPUT, which is a file of text or a picture, `-` for standard input, or
//! the puzzle itself.

use std::fs::File;
use std::io::{self, Cursor, IsTerminal, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fmt, iter, mem};

use super::board_kind::BoardKindParser;
use super::chunk::Chunk;
use super::output::warn;
use super::plain_file::PlainFile;
use super::progress::ProgressKind;
use crate::format::{
    self, BatchEntry, Cause, Content, ParsedPuzzle, ReadError, Reader, StatedRules, Titles,
};
use crate::solve::grid_of;
use crate::solve::lanes::Cells;
use crate::store::exists_as_written;
use crate::{Stop, fetch};

const STANDARD_INPUT: &str = "-";
const STANDARD_INPUT_NAME: &str = "standard input";

/// A puzzle and where it stood.
pub struct InputPuzzle {
    pub parsed: ParsedPuzzle,
    pub location: InputLocation,
}

pub struct InputLocation {
    source: Arc<str>,
    /// A picture has no lines.
    line: Option<usize>,
}

impl InputLocation {
    pub fn after(&self, lines: usize) -> Self {
        Self { source: Arc::clone(&self.source), line: self.line.map(|line| line + lines) }
    }
}

impl fmt::Display for InputLocation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.source)?;
        self.line.map_or(Ok(()), |line| write!(f, ", line {line}"))
    }
}

#[derive(Debug, thiserror::Error)]
pub enum InputError {
    #[error("cannot read {0}: {1}")]
    Unreadable(Arc<str>, io::Error),
    #[error("{0} holds no puzzle")]
    Empty(Arc<str>),
    #[error("{0}, {1}")]
    Damaged(Arc<str>, ReadError),
    #[error("{0}: {1}")]
    Picture(Arc<str>, Cause),
    /// A picture that may be misread. Only the game can ask the player about it.
    #[error("{0}: {note}", note = .1.doubt_note().unwrap_or_default())]
    Unsure(Arc<str>, Box<ParsedPuzzle>),
}

impl InputError {
    /// Whether it stands for one puzzle, and so keeps a place in the output.
    pub fn is_entry(&self) -> bool {
        !matches!(self, Self::Unreadable(..) | Self::Empty(_))
    }
}

/// The puzzles that an input has ready without waiting.
pub enum InputChunk {
    One(Result<InputPuzzle, InputError>),
    /// Classic 9×9 puzzles on consecutive lines of their own, and the location of the first.
    Bare(InputLocation, Vec<Cells>),
}

impl InputChunk {
    pub fn entries(self) -> impl Iterator<Item = Result<InputPuzzle, InputError>> {
        let (one, bare) = match self {
            Self::One(entry) => (Some(entry), None),
            Self::Bare(first, puzzles) => (None, Some((first, puzzles))),
        };
        one.into_iter().chain(bare.into_iter().flat_map(|(first, puzzles)| {
            let found = move |(index, cells)| InputPuzzle {
                parsed: grid_of(&cells).into(),
                location: first.after(index),
            };
            puzzles.into_iter().enumerate().map(found).map(Ok)
        }))
    }
}

impl Chunk for InputChunk {
    fn puzzle_count(&self) -> u64 {
        if let Self::Bare(_, puzzles) = self { puzzles.len() as u64 } else { 1 }
    }
}

#[derive(clap::Args)]
pub struct Inputs {
    /// A file, a photo or screenshot, - for standard input, or the puzzle itself: its cells row by row, as in 53..7....6..195…
    #[arg(value_name = "INPUT", default_value = STANDARD_INPUT)]
    inputs: Vec<PathBuf>,
    #[command(flatten)]
    variant: VariantOption,
    #[command(flatten)]
    fetch: FetchOption,
    #[arg(skip)]
    titles: Titles,
}

impl Inputs {
    /// For commands that show no titles. Lines with labels then read as fast as bare ones.
    pub fn without_titles(self) -> Self {
        Self { titles: Titles::Ignored, ..self }
    }

    pub fn are_typed(&self) -> bool {
        io::stdin().is_terminal()
            && self.inputs.iter().any(|input| input == Path::new(STANDARD_INPUT))
    }

    pub fn progress(&self) -> ProgressKind {
        if self.are_typed() { ProgressKind::Hidden } else { ProgressKind::Count }
    }

    pub fn include(&self, file: &PlainFile) -> bool {
        self.inputs.iter().cloned().flat_map(expand).any(|input| is_file(&input, file))
    }

    /// Every puzzle in order, up to the number asked for at a time. Each file is opened only when
    /// its turn comes.
    pub fn chunks(self) -> impl FnMut(usize) -> Option<InputChunk> + Send {
        let (mut inputs, mut current) =
            (self.inputs.into_iter().flat_map(expand), None::<OpenInput>);
        move |most| loop {
            if let Some(chunk) = current.as_mut().and_then(|opened| opened.next(most, self.titles))
            {
                return Some(chunk);
            }
            let ((source, bytes), assumed) = (open(&inputs.next()?), &self.variant.variant);
            let entry = match bytes.and_then(|bytes| format::open(bytes, assumed, &Stop::NEVER)) {
                Ok(Content::Text(reader)) => {
                    let fetching = self.fetch.fetch.then(|| assumed.clone());
                    current = Some(OpenInput { source, reader, fetching, is_begun: false });
                    continue;
                }
                Ok(Content::Picture(Ok(parsed))) if parsed.doubt_note().is_some() => {
                    Err(InputError::Unsure(source, parsed.into()))
                }
                Ok(Content::Picture(Ok(parsed))) => {
                    Ok(InputPuzzle { parsed, location: InputLocation { source, line: None } })
                }
                Ok(Content::Picture(Err(cause))) => Err(InputError::Picture(source, cause)),
                Err(error) => Err(InputError::Unreadable(source, error)),
            };
            current = None;
            return Some(InputChunk::One(entry));
        }
    }

    /// Like `chunks`, but one puzzle at a time. There is always a first item, if only an error.
    pub fn read(self) -> impl Iterator<Item = Result<InputPuzzle, InputError>> {
        let mut chunks = self.chunks();
        iter::from_fn(move || chunks(1)).flat_map(InputChunk::entries)
    }
}

#[derive(Clone, clap::Args)]
pub struct VariantOption {
    /// The kind of board, unless the puzzle names its own, and rules to add. Names combine with +
    #[arg(long, value_name = "V", default_value = "classic", value_parser = BoardKindParser::assumed())]
    pub variant: StatedRules,
}

impl VariantOption {
    pub fn on(self, input: &Path, fetch: FetchOption) -> Inputs {
        Inputs { inputs: vec![input.into()], variant: self, fetch, titles: Titles::Needed }
    }
}

#[derive(Clone, Copy, clap::Args)]
pub struct FetchOption {
    /// Ask SudokuPad's server for the puzzle of each short link
    #[arg(long)]
    fetch: bool,
}

struct OpenInput {
    source: Arc<str>,
    reader: Box<Reader<'static>>,
    /// What is assumed about the puzzles of short links, if those are to be fetched.
    fetching: Option<StatedRules>,
    is_begun: bool,
}

impl OpenInput {
    fn next(&mut self, most: usize, titles: Titles) -> Option<InputChunk> {
        let (source, was_begun) =
            (Arc::clone(&self.source), mem::replace(&mut self.is_begun, true));
        if let Some((line, puzzles)) = self.reader.bare_puzzles(most, titles) {
            return Some(InputChunk::Bare(InputLocation { source, line: Some(line) }, puzzles));
        }
        let entry = self.reader.next().map(|entry| match (entry, &self.fetching) {
            (Err(ReadError { line, cause: Cause::ShortLink { id } }), Some(assumed)) => {
                let parsed = fetch::puzzle(&id, assumed).map_err(|cause| cause.at(line))?;
                Ok(BatchEntry { line, parsed })
            }
            (entry, _) => entry,
        });
        Some(InputChunk::One(match entry {
            None if was_begun => return None,
            None => Err(InputError::Empty(source)),
            Some(Ok(BatchEntry { parsed, line })) => {
                Ok(InputPuzzle { parsed, location: InputLocation { source, line: Some(line) } })
            }
            Some(Err(ReadError { cause: Cause::Io(error), .. })) => {
                Err(InputError::Unreadable(source, error))
            }
            Some(Err(error)) => Err(InputError::Damaged(source, error)),
        }))
    }
}

/// The files that an input such as `*.txt` names, or else the input itself. Only the shells of
/// Windows leave this to each program. There, no file has `*` or `?` in its name, but many have `[`.
fn expand(input: PathBuf) -> Vec<PathBuf> {
    #[cfg(windows)]
    if let Some(pattern) = input.to_str().filter(|text| text.contains(['*', '?'])) {
        let options = glob::MatchOptions { case_sensitive: false, ..Default::default() };
        let found = glob::glob_with(&pattern.replace('[', "[[]"), options);
        let files = Vec::from_iter(found.into_iter().flatten().flatten());
        if !files.is_empty() {
            return files;
        }
    }
    vec![input]
}

/// The input's name in messages, and its bytes.
fn open(input: &Path) -> (Arc<str>, io::Result<Box<dyn Read + Send>>) {
    let text = input.to_string_lossy();
    // Answers that are appended to their input would be read again, until the disk is full.
    if PlainFile::standard_output().is_some_and(|output| is_file(input, &output)) {
        let name = if text == STANDARD_INPUT { STANDARD_INPUT_NAME } else { &text };
        return (name.into(), Err(io::Error::other("it is also the output")));
    }
    if text == STANDARD_INPUT {
        if io::stdin().is_terminal() {
            let end = if cfg!(windows) { "Ctrl+Z and Enter" } else { "Ctrl+D" };
            warn(format!("type or paste puzzles; {end} ends"));
        }
        return (STANDARD_INPUT_NAME.into(), Ok(Box::new(io::stdin())));
    }
    if format::resembles_puzzle(&text) && !exists_as_written(input) {
        return ("the argument".into(), Ok(Box::new(Cursor::new(text.into_owned()))));
    }
    (text.into(), File::open(input).map(|file| Box::new(file) as _))
}

/// Whether reading `input` reads `file`.
fn is_file(input: &Path, file: &PlainFile) -> bool {
    let is_standard = input == Path::new(STANDARD_INPUT);
    let read = if is_standard { PlainFile::standard_input() } else { PlainFile::at(input) };
    read.as_ref() == Some(file)
}
