//! The errors of reading and writing stored files.

use std::io;
use std::path::{Path, PathBuf};

/// What went wrong, and with which file. It prints as one line, free of control characters.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum StoreError {
    #[error("there is no home folder to keep games in; set NINEFOLD_HOME")]
    NoHome,
    #[error("cannot read {}: {cause}", shown(path))]
    Read { path: PathBuf, cause: String },
    #[error("cannot write {}: {cause}", shown(path))]
    Write { path: PathBuf, cause: String },
    #[error("{} is damaged and was left as it is: {}", shown(path), printable(cause))]
    Damaged { path: PathBuf, cause: String },
    #[error("{} is from a newer Ninefold (format {version}) and was left as it is", shown(path))]
    Newer { path: PathBuf, version: u64 },
    #[error("{} is in use by a running Ninefold", shown(path))]
    InUse { path: PathBuf },
}

impl StoreError {
    pub(super) fn reading(path: &Path, error: &io::Error) -> Self {
        Self::Read { path: path.into(), cause: error.to_string() }
    }

    pub(super) fn writing(path: &Path, error: &io::Error) -> Self {
        Self::Write { path: path.into(), cause: error.to_string() }
    }

    pub(super) fn damaged(path: &Path, cause: impl ToString) -> Self {
        Self::Damaged { path: path.into(), cause: cause.to_string() }
    }
}

fn shown(path: &Path) -> String {
    printable(&path.to_string_lossy())
}

/// Shortens `text` and replaces its control characters. An error may quote a file, which can hold
/// anything at any length.
fn printable(text: &str) -> String {
    const MAX_CHARS: usize = 400;
    let safe = |c: char| if c.is_control() { char::REPLACEMENT_CHARACTER } else { c };
    text.chars().take(MAX_CHARS).map(safe).collect()
}
