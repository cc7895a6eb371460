//! Reads the puzzles of any text, one at a time. Every command gets its puzzles here.
//!
//! Whatever looks like a puzzle comes out as a puzzle, or as an error with its cause and line.
//! Whatever may be a rule is followed, or is named in that error. Imports point down this list:
//!
//! - `picture` tells a photo from text, and reads it.
//! - `entries` joins the parts of a puzzle, and `rules` then gives it the rules that were stated.
//! - `typed` finds digits as people type them, and collects what is said around them.
//! - `known` is the table of the formats that identify themselves.
//! - `common` has the plain types.

mod common;
mod entries;
mod five_grids;
mod known;
mod picture;
mod rules;
#[cfg(test)]
mod tests;
mod typed;

use std::io::Read;

pub use common::error::{Cause, ReadError, UnplayablePuzzle};
pub use common::parsed::{BatchEntry, ParsedPuzzle, SavedPosition};
pub use common::rule_names::may_be_in as names_a_rule;
pub use common::stated::StatedRules;
use common::{constraint_lists, link};
pub use entries::Reader;
pub use picture::{Content, open, read_pixels};
pub use typed::{Titles, is_title_comment};

use crate::board::Variant;

/// The puzzles of `source`, read only as far as asked. A damaged one keeps its place as an error.
///
/// The board in `assumed` is for puzzles that name none, and its further rules are for all.
pub fn read<'a>(source: impl Read + Send + 'a, assumed: impl Into<StatedRules>) -> Reader<'a> {
    Reader::new(Box::new(source), assumed.into())
}

/// The puzzle in what SudokuPad's server sends for a short link, if that is one. It is never a link.
pub fn read_reply(text: &str, assumed: &StatedRules) -> Option<Result<ParsedPuzzle, Cause>> {
    let parsed = known::read_reply(text.trim_start_matches('\u{feff}').trim())?;
    Some(parsed.and_then(|parsed| rules::apply(parsed, assumed)))
}

/// Tells a puzzle or a link, even a mistyped one, from the name of a file.
pub fn resembles_puzzle(text: &str) -> bool {
    let last_part = text.rsplit(['/', '\\']).next().unwrap_or(text);
    let has_extension = last_part.rsplit_once('.').is_some_and(|(_, extension)| {
        (2..=10).contains(&extension.len()) && extension.bytes().all(|b| b.is_ascii_lowercase())
    });
    let is_link = link::is_link(text) || known::refusal(text).is_some();
    let has_notation = known::has_code(text) || constraint_lists::are_in(text);
    let is_path = (has_extension || last_part != text) && !is_link && !has_notation;
    match read(text.as_bytes(), Variant::Classic).next() {
        Some(Ok(_)) => true,
        // A short number is more likely a name than the first row of a grid.
        Some(Err(_)) => !is_path && (text.len() >= 12 || text.contains(':')),
        None => false,
    }
}
