//! Text in, text out. Nothing here knows where the text comes from.

mod line;

pub use line::ParseError;
