//! Bounded reads, durable writes and locks.

use std::fs::{self, File, TryLockError};
use std::io::{self, Read, Write};
use std::path::Path;
use std::thread;
use std::time::Duration;

use super::{Replacement, StoreError};

/// The largest file that is read or written. It has room for about 800,000 moves.
const MAX_BYTES: u64 = 32 << 20;

fn check_size(bytes: u64) -> io::Result<()> {
    if bytes > MAX_BYTES {
        return Err(io::Error::other(format!("it is larger than {} MiB", MAX_BYTES >> 20)));
    }
    Ok(())
}

pub fn read(path: &Path) -> Result<Vec<u8>, StoreError> {
    let failed = |error| StoreError::reading(path, &error);
    // The type of the file is checked first, because opening a named pipe would block.
    let metadata = fs::metadata(path).map_err(failed)?;
    if !metadata.is_file() {
        return Err(StoreError::damaged(path, "it is not a plain file"));
    }
    check_size(metadata.len()).map_err(|error| StoreError::damaged(path, error))?;
    read_from(File::open(path).map_err(failed)?, path)
}

/// Reads a source to its end. `path` is used only in errors.
pub fn read_from(source: impl Read, path: &Path) -> Result<Vec<u8>, StoreError> {
    let mut bytes = Vec::with_capacity(1 << 13);
    let read = source.take(MAX_BYTES + 1).read_to_end(&mut bytes);
    let count = read.map_err(|error| StoreError::reading(path, &error))?;
    check_size(count as u64).map_err(|error| StoreError::damaged(path, error))?;
    Ok(bytes)
}

/// Replaces the file completely or not at all, and durably. A caller that may write at the same time
/// as another process must hold a lock.
pub fn write(path: &Path, bytes: &[u8]) -> Result<(), StoreError> {
    let replace = || {
        check_size(bytes.len() as u64)?;
        create_folder(folder_of(path))?;
        let mut new = Replacement::named(path.into(), path.with_extension("tmp"))?;
        new.file.write_all(bytes)?;
        new.put_in_place()?;
        sync_folder(folder_of(path))
    };
    replace().map_err(|error| StoreError::writing(path, &error))
}

/// Moves a file, durably. The caller holds its lock.
pub fn rename(from: &Path, to: &Path) -> Result<(), StoreError> {
    let rename = || {
        create_folder(folder_of(to))?;
        fs::rename(from, to)?;
        sync_folder(folder_of(to))
    };
    rename().map_err(|error| StoreError::writing(from, &error))
}

/// A lock on a file. It is held until it is dropped or the process ends, even by a crash.
#[derive(Debug)]
pub struct Lock(File);

impl Lock {
    /// Takes the lock, or returns `None` if someone else holds it.
    pub fn try_take(path: &Path) -> io::Result<Option<Self>> {
        create_folder(folder_of(path))?;
        let file = File::options().write(true).create(true).truncate(false).open(path)?;
        match file.try_lock() {
            Err(TryLockError::WouldBlock) => Ok(None),
            // File systems without locks report that with many different errors. Saving without a
            // lock is better than never saving.
            Ok(()) | Err(TryLockError::Error(_)) => Ok(Some(Self(file))),
        }
    }

    /// Takes the lock, or returns `None` if someone else still holds it after `timeout`.
    pub fn take_within(path: &Path, timeout: Duration) -> io::Result<Option<Self>> {
        const PAUSE: Duration = Duration::from_millis(5);
        for _ in 0..timeout.as_millis() / PAUSE.as_millis() {
            match Self::try_take(path)? {
                None => thread::sleep(PAUSE),
                taken => return Ok(taken),
            }
        }
        Ok(None)
    }
}

impl Drop for Lock {
    fn drop(&mut self) {
        // Closing alone may release it late: on Windows, or while a child shares the handle.
        let _ = self.0.unlock();
    }
}

/// Whether something has exactly this name. Windows ignores dots at the end, so it would take the
/// puzzle `1...` for the file `1`, and an empty grid for the current folder.
pub fn exists_as_written(path: &Path) -> bool {
    !(cfg!(windows) && path.as_os_str().as_encoded_bytes().ends_with(b".")) && path.exists()
}

pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

fn create_folder(folder: &Path) -> io::Result<()> {
    if folder.is_dir() {
        return Ok(());
    }
    let mut builder = fs::DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, PRIVATE);
    builder.recursive(true).create(folder)?;
    sync_folder(folder_of(folder))
}

/// The mode that the XDG Base Directory Specification asks for.
#[cfg(unix)]
const PRIVATE: u32 = 0o700;

/// Other systems keep a user's data private by themselves, and some disks have no permissions.
#[cfg_attr(not(unix), allow(unused_variables))]
pub fn make_private(folder: &Path) {
    #[cfg(unix)]
    let _ = fs::set_permissions(folder, std::os::unix::fs::PermissionsExt::from_mode(PRIVATE));
}

/// Makes a new name in the folder survive a power cut. Only Unix offers this.
fn sync_folder(folder: &Path) -> io::Result<()> {
    if cfg!(unix) { sync(&File::open(folder)?) } else { Ok(()) }
}

/// Waits until the file is on the disk, as far as its file system can tell.
pub fn sync(file: &File) -> io::Result<()> {
    let synced = file.sync_all();
    // On macOS that asks for a full flush, which network disks refuse where a plain one works.
    #[cfg(target_vendor = "apple")]
    let synced = synced.or_else(|_| Ok(rustix::fs::fsync(file)?));
    synced.or_else(|error| if is_unsupported(&error) { Ok(()) } else { Err(error) })
}

fn is_unsupported(error: &io::Error) -> bool {
    #[cfg(unix)]
    {
        use rustix::io::Errno;
        if matches!(Errno::from_io_error(error), Some(Errno::NOTSUP | Errno::NOTTY)) {
            return true;
        }
    }
    matches!(error.kind(), io::ErrorKind::InvalidInput | io::ErrorKind::Unsupported)
}
