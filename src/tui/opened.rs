//! Reads a dropped file or the clipboard. It runs on a worker.

use std::fs::File;
use std::io::{self, BufRead, BufReader};
use std::path::{Path, PathBuf};

use super::collection::Collection;
use super::dropped::{holds_puzzle, name_of};
use crate::Stop;
use crate::board::Variant;
use crate::format::{self, Cause, Content, ParsedPuzzle};
use crate::game::Game;
use crate::store::{self, SaveDates, StoreError};
use crate::terminal::{ClipboardContent, ClipboardError};
use crate::vision::decode::flatten;

pub enum Opened {
    Puzzles(Collection),
    Save(Box<Game>, SaveDates),
    /// The clipboard's text, which may also be meant for a field.
    Text(String),
}

#[derive(Debug, thiserror::Error)]
pub enum OpenError {
    #[error("there is no such file on the computer that the game runs on")]
    Missing,
    #[error("it is not a file")]
    NoFile,
    #[error("it came with other files; open one at a time")]
    Several,
    #[error("it holds no puzzle")]
    Empty,
    #[error("{0}")]
    Damaged(String),
    #[error(transparent)]
    Unreadable(#[from] io::Error),
    #[error(transparent)]
    Picture(#[from] Cause),
    #[error(transparent)]
    Save(#[from] StoreError),
    #[error(transparent)]
    Clipboard(#[from] ClipboardError),
}

impl From<ParsedPuzzle> for Opened {
    fn from(parsed: ParsedPuzzle) -> Self {
        Self::Puzzles(Collection::gather("", [Ok(parsed)].into_iter()))
    }
}

impl Opened {
    pub fn file(paths: &[PathBuf], variant: Variant, stop: &Stop) -> Result<Self, OpenError> {
        let [path] = paths else { return Err(OpenError::Several) };
        let mut file = BufReader::new(open_plain_file(path)?);
        if store::is_save(file.fill_buf()?) {
            let (game, dates) = store::read_save(file, path)?;
            return Ok(Self::Save(game.into(), dates));
        }
        let puzzles = match format::open(file, &variant.into(), stop)? {
            Content::Picture(parsed) => return Ok(parsed?.into()),
            Content::Text(reader) => {
                Collection::of_reader(&name_of(path), reader.take_while(|_| stop.check().is_ok()))
            }
        };
        match puzzles.error_if_no_puzzle() {
            Some(error) => Err(OpenError::Damaged(error.into())),
            None if puzzles.entries.is_empty() => Err(OpenError::Empty),
            None => Ok(Self::Puzzles(puzzles)),
        }
    }

    /// A copied file may come with its icon, and a spreadsheet's cells with a picture of them. So
    /// the picture comes last.
    pub fn clipboard(
        ClipboardContent { files, text, picture }: ClipboardContent,
        variant: Variant,
        stop: &Stop,
    ) -> Result<Self, OpenError> {
        match picture {
            _ if !files.is_empty() => Self::file(&files, variant, stop),
            Some(picture) if !holds_puzzle(&text, variant) => {
                let pixels = flatten(picture).map_err(Cause::in_format)?;
                Ok(format::read_pixels(&pixels, &variant.into(), stop)?.into())
            }
            _ if text.is_empty() => Err(ClipboardError::Empty.into()),
            _ => Ok(Self::Text(text)),
        }
    }
}

/// A pipe or a device might never answer, or take the player's keys.
fn open_plain_file(path: &Path) -> Result<File, OpenError> {
    match path.try_exists()? {
        false => Err(OpenError::Missing),
        true if !path.is_file() => Err(OpenError::NoFile),
        true => Ok(File::open(path)?),
    }
}
