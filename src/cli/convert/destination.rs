//! Where the output goes. A file is replaced whole or not at all.

use std::fs::{self, File};
use std::io::{self, ErrorKind, IsTerminal, Stdout, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::cli::CommandResult;
use crate::cli::output::{CommandError, Exit, WriteError, warn};
use crate::store::{folder_of, sync};

/// The most symbolic links to follow, which is Linux's own limit.
const MOST_LINKS: usize = 40;

pub struct Destination {
    /// The destination's name in messages.
    name: String,
    sink: Sink,
}

enum Sink {
    Standard(Stdout),
    /// A pipe, a device or an open descriptor, which a rename would miss or destroy.
    Stream(File),
    /// A file beside `target`, which takes its place at the end or is deleted when dropped.
    Draft {
        file: NamedTempFile,
        target: PathBuf,
    },
}

impl Destination {
    pub fn open(path: Option<PathBuf>) -> Result<Self, CommandError> {
        let Some(path) = path.filter(|path| path != Path::new("-")) else {
            return Ok(Self { name: "the output".into(), sink: Sink::Standard(io::stdout()) });
        };
        let name = path.display().to_string();
        let sink = Sink::open(&path).map_err(|error| CommandError::unwritable(&name, &error))?;
        Ok(Self { name, sink })
    }

    pub fn is_terminal(&self) -> bool {
        match &self.sink {
            Sink::Standard(out) => out.is_terminal(),
            Sink::Stream(file) => file.is_terminal(),
            Sink::Draft { .. } => false,
        }
    }

    /// Returns a function that deletes the temporary file after an error. It is needed where the
    /// process exits without dropping this value.
    pub fn cleanup(&self) -> impl Fn(WriteError) -> CommandResult + Sync + use<> {
        let name = self.name.clone();
        let draft = match &self.sink {
            Sink::Draft { file, .. } => Some(file.path().to_owned()),
            Sink::Standard(_) | Sink::Stream(_) => None,
        };
        move |error| {
            draft.iter().for_each(|draft| _ = fs::remove_file(draft));
            error.unless_pipe_closed(&name).and(Ok(Exit::Success))
        }
    }

    /// Puts a file in place if all went well.
    pub fn close(self, result: Result<Exit, WriteError>) -> CommandResult {
        let exit = result.or_else(self.cleanup())?;
        match self.sink {
            Sink::Draft { file, target } if exit == Exit::Success => {
                replace(&target, file)
                    .map_err(|error| CommandError::unwritable(&self.name, &error))?;
            }
            Sink::Draft { .. } => warn(format!("nothing was written to {}", self.name)),
            Sink::Standard(_) | Sink::Stream(_) => {}
        }
        Ok(exit)
    }

    fn writer(&mut self) -> &mut dyn Write {
        match &mut self.sink {
            Sink::Standard(out) => out,
            Sink::Stream(file) => file,
            Sink::Draft { file, .. } => file.as_file_mut(),
        }
    }
}

impl Write for Destination {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.writer().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer().flush()
    }
}

impl Sink {
    fn open(path: &Path) -> io::Result<Self> {
        // Opening changes nothing yet, and refuses a read-only file as a rename would not.
        let existing = match File::options().append(true).open(path) {
            Ok(file) => Some((file.metadata()?, file)),
            Err(error) if error.kind() == ErrorKind::NotFound => None,
            Err(error) => return Err(error),
        };
        match (file_behind(path)?, existing) {
            (Some(target), None) => Self::draft(target, None),
            (Some(target), Some((old, _))) if old.is_file() => Self::draft(target, Some(old)),
            (_, Some((_, file))) => Ok(Self::Stream(file)),
            (None, None) => Err(ErrorKind::NotFound.into()),
        }
    }

    fn draft(target: PathBuf, old: Option<fs::Metadata>) -> io::Result<Self> {
        // It gets the usual permissions, whereas `tempfile` would make it private to its owner.
        let file = tempfile::Builder::new()
            .prefix(".ninefold-")
            .make_in(folder_of(&target), |path| File::create_new(path))?;
        if let Some(old) = old {
            #[cfg(unix)]
            {
                use std::os::unix::fs::{MetadataExt, fchown};
                // Only root may give a file away, and only members may pick a group.
                let _ = fchown(&file, Some(old.uid()), Some(old.gid()))
                    .or_else(|_| fchown(&file, None, Some(old.gid())));
            }
            // Some network disks have no permissions to set.
            let _ = file.as_file().set_permissions(old.permissions());
        }
        Ok(Self::Draft { file, target })
    }
}

/// Follows symbolic links, even to a file that does not exist yet. Returns `None` if they lead to
/// an open descriptor, as `/dev/stdout` does.
fn file_behind(path: &Path) -> io::Result<Option<PathBuf>> {
    let mut path = path.to_owned();
    for _ in 0..=MOST_LINKS {
        let folder = folder_of(&path).canonicalize()?;
        if folder.starts_with("/proc") || folder == Path::new("/dev/fd") {
            return Ok(None);
        }
        if !path.is_symlink() {
            return Ok(Some(path));
        }
        path = folder.join(fs::read_link(&path)?);
    }
    Err(io::Error::other("too many symbolic links"))
}

fn replace(target: &Path, draft: NamedTempFile) -> io::Result<()> {
    // Some file systems report a full disk only when the file is synced.
    sync(draft.as_file())?;
    draft.persist(target)?;
    Ok(())
}
