//! Text in, text out. Nothing here knows where the text comes from.

mod drawn;
mod hodoku;
mod line;
mod reader;
mod rows;

pub mod write;

pub use drawn::drawn;
pub use line::ParseError;
pub use reader::{Cause, Entry, Progress, ReadError, Sheet, read};
