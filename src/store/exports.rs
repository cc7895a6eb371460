//! Files that the player asks for, to use elsewhere.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use super::{Store, StoreError};

impl Store {
    /// Writes a new file, and returns its path. A name that is taken gets a number.
    pub fn export(&self, stem: &str, extension: &str, bytes: &[u8]) -> Result<PathBuf, StoreError> {
        let folder = &self.export_folder;
        fs::create_dir_all(folder).map_err(|error| StoreError::writing(folder, &error))?;
        let mut path = folder.join(format!("ninefold-{stem}.{extension}"));
        let mut number = 1;
        loop {
            match write_new(&path, bytes) {
                Ok(()) => return Ok(path),
                Err(error) if error.kind() == ErrorKind::AlreadyExists => number += 1,
                Err(error) => return Err(StoreError::writing(&path, &error)),
            }
            path = folder.join(format!("ninefold-{stem}-{number}.{extension}"));
        }
    }
}

/// Leaves no part of a file behind, since that would look like a whole one.
fn write_new(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let written = File::create_new(path)?.write_all(bytes);
    written.inspect_err(|_| _ = fs::remove_file(path))
}
