//! Copies text and tells whether that is known to have worked, and reads what others have copied.

use std::path::PathBuf;
use std::{env, io};

use crossterm::clipboard::CopyToClipboard;
use crossterm::queue;
use image::RgbaImage;

use super::modes;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Copied {
    ToClipboard,
    /// The terminal was asked (OSC 52). Many ignore that, and none answers.
    Unconfirmed,
}

/// The system's clipboard, once it has been used. On X11, text lasts only as long as its owner.
#[derive(Default)]
pub struct Clipboard(Option<arboard::Clipboard>);

impl Clipboard {
    pub fn copy(&mut self, text: &str) -> io::Result<Copied> {
        self.0 = self.0.take().or_else(|| system_clipboard().ok());
        if self.0.as_mut().is_some_and(|clipboard| clipboard.set_text(text).is_ok()) {
            return Ok(Copied::ToClipboard);
        }
        let mut bytes = Vec::new();
        queue!(bytes, CopyToClipboard::to_clipboard_from(text))?;
        modes::write(&bytes).map(|()| Copied::Unconfirmed)
    }
}

/// The forms in which the clipboard offers what it holds.
#[derive(Default)]
pub struct ClipboardContent {
    pub files: Vec<PathBuf>,
    pub text: String,
    pub picture: Option<RgbaImage>,
}

#[derive(Debug, thiserror::Error)]
pub enum ClipboardError {
    #[error("it is out of reach from here; paste text with the terminal's own key, or drop a file")]
    Unreachable,
    #[error("it holds neither text nor a picture that can be read")]
    Empty,
}

/// It may wait seconds for the program that owns the clipboard.
pub fn read_clipboard() -> Result<ClipboardContent, ClipboardError> {
    let mut clipboard = system_clipboard()?;
    let picture = clipboard.get_image().ok().and_then(|it| {
        RgbaImage::from_raw(it.width.try_into().ok()?, it.height.try_into().ok()?, it.bytes.into())
    });
    let files = clipboard.get().file_list().unwrap_or_default();
    Ok(ClipboardContent { files, text: clipboard.get_text().unwrap_or_default(), picture })
}

fn system_clipboard() -> Result<arboard::Clipboard, ClipboardError> {
    // Over ssh, the system's clipboard is not the player's.
    let is_local = env::var_os("SSH_CONNECTION").is_none();
    is_local.then(arboard::Clipboard::new).and_then(Result::ok).ok_or(ClipboardError::Unreachable)
}
