//! Tells whether an input and an output are one file.

use std::fs::File;
use std::io;
use std::path::Path;

use same_file::Handle;

/// A file on a disk, which equals itself under any other name. Terminals, pipes and devices are
/// left out, since they may well be both input and output.
#[derive(PartialEq)]
pub struct PlainFile(Handle);

impl PlainFile {
    pub fn at(path: &Path) -> Option<Self> {
        // The type is checked first, because opening a named pipe would block.
        path.is_file().then(|| Self::of(Handle::from_path(path)))?
    }

    pub fn standard_input() -> Option<Self> {
        Self::of(Handle::stdin())
    }

    pub fn standard_output() -> Option<Self> {
        Self::of(Handle::stdout())
    }

    fn of(handle: io::Result<Handle>) -> Option<Self> {
        handle.ok().filter(|handle| is_plain(handle.as_file())).map(Self)
    }
}

/// Whether it is a file on a disk, and no terminal, pipe or device.
pub fn is_plain(file: &File) -> bool {
    // On Windows, Rust calls everything a file that is neither a folder nor a link.
    #[cfg(windows)]
    if !winapi_util::file::typ(file).is_ok_and(|kind| kind.is_disk()) {
        return false;
    }
    file.metadata().is_ok_and(|it| it.is_file())
}
