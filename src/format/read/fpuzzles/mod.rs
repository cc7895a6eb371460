//! Puzzles of f-puzzles: its links, SudokuPad's links that wrap them, and the JSON inside both.

mod clues;
mod document;
mod payload;

use std::ops::Range;

use super::error::{Cause, excerpt};
use super::tree::ListTree;
use super::{ParsedPuzzle, codes};
pub use document::{is_document, read as read_document};
pub use payload::LONGEST_UNPACKED;

/// How every packed JSON object begins, unless it is indented.
const OBJECT_START: &str = "N4Ig";
/// What stands directly before the payload in a link.
const INTRODUCTIONS: [&str; 4] = ["?load=", "&load=", "fpuzzles", "fpuz"];
/// A word that begins like a payload but is shorter than this is some other word.
const SHORTEST_PAYLOAD: usize = 24;

/// Why a puzzle of f-puzzles cannot be read.
#[derive(Debug, thiserror::Error)]
pub enum LinkFault {
    #[error("this f-puzzles link is damaged or cut short; copy all of it again")]
    Damaged,
    #[error("this link unpacks to more than {LONGEST_UNPACKED} characters, which is too large")]
    TooLarge,
    #[error("this link holds another program's puzzle; export it as an f-puzzles link")]
    OtherProgram,
    #[error("this link adds rules of its own before the puzzle, such as {0:?}")]
    Options(String),
    #[error("this f-puzzles puzzle has the rule {0:?}, which Ninefold does not know")]
    UnknownKey(String),
    #[error("the grid of this f-puzzles puzzle does not have its stated size")]
    Grid,
    #[error("{key:?} in this f-puzzles puzzle {fault}")]
    Clue { key: String, fault: String },
}

/// The first link or bare payload in `text`, and its puzzle.
pub fn find(text: &str) -> Option<(Range<usize>, Result<ParsedPuzzle, Cause>)> {
    let (start, payload) = locate(text)?;
    let before = &text[start..payload];
    let (length, parsed) = match payload::unpack(&text[payload..]) {
        Ok((json, length)) => (length, read_json(&json)),
        Err(fault) => (0, Err(fault.into())),
    };
    let end = payload + length;
    let end = text[end..].find(codes::ends_word).map_or(text.len(), |gap| end + gap);
    // Another player of f-puzzles puzzles writes `?load=f-puzzles:RULE:RULE:load=PAYLOAD`.
    let options = before.split_once("load=").and_then(|(_, rest)| rest.strip_suffix(":load="));
    let refusal = options.map(|options| {
        LinkFault::Options(excerpt(options.trim_start_matches("f-puzzles:"))).into()
    });
    let is_drawing = ["scl", "ctc"].iter().any(|format| before.ends_with(format));
    Some((start..end, refusal.or(is_drawing.then_some(Cause::Drawings)).map_or(parsed, Err)))
}

/// Where the first word with a payload starts, and where its payload does.
pub fn locate(text: &str) -> Option<(usize, usize)> {
    let Some(payload) = text.find(OBJECT_START) else {
        let site = text.find("f-puzzles.com/?load=").or_else(|| text.find("/fpuzzlesN4"))?;
        let after = |word: &&str| Some(site + text[site..].find(word)? + word.len());
        return Some((
            codes::last_word_start(&text[..site]),
            INTRODUCTIONS.iter().find_map(after)?,
        ));
    };
    let start = codes::last_word_start(&text[..payload]);
    let is_introduced = |word: &&str| text[start..payload].ends_with(word);
    let is_payload = INTRODUCTIONS.iter().any(is_introduced)
        || (text.len() - payload >= SHORTEST_PAYLOAD
            && (start == payload || ["=", "scl", "ctc"].iter().any(is_introduced)));
    is_payload.then_some((start, payload))
}

fn read_json(json: &str) -> Result<ParsedPuzzle, Cause> {
    let mut tree = ListTree::default();
    tree.feed(0, json).map_err(|_| LinkFault::Damaged)?;
    let root =
        tree.roots().next().filter(|root| root.get(&["size"]).and(root.get(&["grid"])).is_some());
    read_document(root.ok_or(LinkFault::OtherProgram)?)
}
