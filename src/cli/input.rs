//! INPUT: a file, `-`, or the puzzle itself.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, IsTerminal};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fmt, iter};

use super::options::one_of;
use super::output::warn;
use crate::board::Variant;
use crate::format::{self, Cause, Entry, ReadError, Sheet};

const STANDARD_INPUT: &str = "-";

/// A puzzle and where it stood.
pub struct Found {
    pub sheet: Sheet,
    pub place: Place,
}

pub struct Place {
    source: Arc<str>,
    line: usize,
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}, line {}", self.source, self.line)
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
}

#[derive(clap::Args)]
pub struct Inputs {
    /// A file, - for standard input, or the puzzle itself
    #[arg(value_name = "INPUT", default_value = STANDARD_INPUT)]
    inputs: Vec<PathBuf>,
    #[command(flatten)]
    variant: VariantOption,
}

impl Inputs {
    pub fn are_typed(&self) -> bool {
        io::stdin().is_terminal()
            && self.inputs.iter().any(|input| input == Path::new(STANDARD_INPUT))
    }

    /// Every puzzle in order. Each file is opened only when its turn comes.
    pub fn read(self) -> impl Iterator<Item = Result<Found, InputError>> + Send {
        self.inputs.into_iter().flat_map(move |input| self.variant.read(&input))
    }
}

#[derive(Clone, Copy, clap::Args)]
pub struct VariantOption {
    /// The rules, unless the puzzle names its own
    #[arg(long, value_name = "V", default_value_t, value_parser = one_of(Variant::ALL, Variant::name))]
    pub variant: Variant,
}

impl VariantOption {
    /// The puzzles of one input. There is always a first item, if only an error.
    pub fn read(self, input: &Path) -> Box<dyn Iterator<Item = Result<Found, InputError>> + Send> {
        let (source, text) = open(input);
        let mut entries = match text {
            Ok(text) => format::read(text, self.variant).peekable(),
            Err(error) => return Box::new(iter::once(Err(InputError::Unreadable(source, error)))),
        };
        if entries.peek().is_none() {
            return Box::new(iter::once(Err(InputError::Empty(source))));
        }
        Box::new(entries.map(move |entry| {
            let source = Arc::clone(&source);
            match entry {
                Ok(Entry { sheet, line }) => Ok(Found { sheet, place: Place { source, line } }),
                Err(ReadError { cause: Cause::Io(error), .. }) => {
                    Err(InputError::Unreadable(source, error))
                }
                Err(error) => Err(InputError::Damaged(source, error)),
            }
        }))
    }
}

/// The input's name in messages, and its text.
fn open(input: &Path) -> (Arc<str>, io::Result<Box<dyn BufRead + Send>>) {
    let text = input.to_string_lossy();
    if text == STANDARD_INPUT {
        if io::stdin().is_terminal() {
            warn("type or paste puzzles; Ctrl+D ends");
        }
        return ("standard input".into(), Ok(Box::new(BufReader::new(io::stdin()))));
    }
    match File::open(input) {
        Ok(file) => (text.into(), Ok(Box::new(BufReader::new(file)))),
        Err(_) if !input.exists() && format::resembles_puzzle(&text) => {
            ("the argument".into(), Ok(Box::new(Cursor::new(text.into_owned()))))
        }
        Err(error) => (text.into(), Err(error)),
    }
}
