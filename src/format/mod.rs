//! Text in, text out. Nothing here knows where the text comes from.

mod constraint_text;
#[cfg(feature = "app")]
mod drawn;
mod line;
#[cfg(feature = "app")]
mod read;

#[cfg(feature = "app")]
pub mod write;

#[cfg(feature = "app")]
pub use drawn::drawn;
pub use line::ParseError;
#[cfg(feature = "app")]
pub use read::{
    BatchEntry, Cause, ParsedPuzzle, ReadError, Reader, SavedPosition, Titles, read,
    resembles_puzzle,
};
