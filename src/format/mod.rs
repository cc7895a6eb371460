//! Text in, text out. Nothing here knows where the text comes from.

mod drawn;
mod line;
mod read;

pub mod write;

pub use drawn::drawn;
pub use line::ParseError;
pub use read::{Cause, Entry, Progress, ReadError, Reader, Sheet, read, resembles_puzzle};
