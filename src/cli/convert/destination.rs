//! Where the output goes. A file is replaced whole or not at all.

use std::fs::{self, File};
use std::io::{self, ErrorKind, IsTerminal, Stdout, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::cli::Ending;
use crate::cli::output::{Exit, Failure, Halt, warn};
use crate::store::{folder_of, sync};

/// As many as Linux follows.
const MOST_LINKS: usize = 40;

pub struct Destination {
    /// For messages.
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
    pub fn open(path: Option<PathBuf>) -> Result<Self, Failure> {
        let Some(path) = path.filter(|path| path != Path::new("-")) else {
            return Ok(Self { name: "the output".into(), sink: Sink::Standard(io::stdout()) });
        };
        let name = path.display().to_string();
        let sink = Sink::open(&path).map_err(|error| Failure::unwritable(&name, &error))?;
        Ok(Self { name, sink })
    }

    pub fn is_terminal(&self) -> bool {
        match &self.sink {
            Sink::Standard(out) => out.is_terminal(),
            Sink::Stream(file) => file.is_terminal(),
            Sink::Draft { .. } => false,
        }
    }

    /// What cleans up after a halt, for a process that will end without dropping this.
    pub fn abandoning(&self) -> impl Fn(Halt) -> Ending + Sync + use<> {
        let name = self.name.clone();
        let draft = match &self.sink {
            Sink::Draft { file, .. } => Some(file.path().to_owned()),
            Sink::Standard(_) | Sink::Stream(_) => None,
        };
        move |halt| {
            draft.iter().for_each(|draft| _ = fs::remove_file(draft));
            halt.unless_pipe_closed(&name).and(Ok(Exit::Success))
        }
    }

    /// Puts a file in place if all went well.
    pub fn close(self, ending: Result<Exit, Halt>) -> Ending {
        let exit = ending.or_else(self.abandoning())?;
        match self.sink {
            Sink::Draft { file, target } if exit == Exit::Success => {
                replace(&target, file).map_err(|error| Failure::unwritable(&self.name, &error))?;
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
        // Made like any other file, where tempfile's own would be private to its owner.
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

/// Follows links, even to a file that is yet to be. `None` if they lead to an open descriptor, as
/// `/dev/stdout` does.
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
    // Some file systems tell of a full disk only now.
    sync(draft.as_file())?;
    draft.persist(target)?;
    Ok(())
}
