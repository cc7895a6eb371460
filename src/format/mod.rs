//! Reads and writes puzzles. Nothing here knows where the bytes come from.

mod constraint_text;
#[cfg(feature = "app")]
mod drawn;
mod line;
#[cfg(feature = "app")]
mod missing_marks;
#[cfg(feature = "app")]
mod read;
#[cfg(feature = "app")]
mod rules_text;
#[cfg(feature = "app")]
mod setter_text;
#[cfg(feature = "app")]
mod title;
#[cfg(feature = "app")]
mod unchecked;

#[cfg(feature = "app")]
pub mod write;

#[cfg(feature = "app")]
pub use constraint_text::row_and_column;
#[cfg(feature = "app")]
pub use drawn::drawn;
pub use line::ParseError;
#[cfg(feature = "app")]
pub use missing_marks::missing_marks;
#[cfg(feature = "app")]
pub use read::{
    BatchEntry, Cause, Content, ParsedPuzzle, ReadError, Reader, SavedPosition, StatedRules,
    Titles, UnplayablePuzzle, open, read, read_pixels, read_reply, resembles_puzzle,
};
#[cfg(feature = "app")]
pub use {rules_text::of as default_rules_text, setter_text::SetterText};
