//! The long links of f-puzzles, SudokuPad and SudokuMaker, and their bare payloads. Each site opens
//! some puzzles of the others, so the JSON inside tells the format.
//!
//! A link may be percent-encoded, have spaces for `+`, or have lost a slash of each `//`.

use super::form::{Form, Parsed};
use super::short_links::SUDOKU_PAD;
use super::{fpuzzles, sudoku_maker, sudoku_pad};
use crate::format::read::common::editors::fault::LinkFault;
use crate::format::read::common::editors::payload::{self, Unpacked};
use crate::format::read::common::error::excerpt;
use crate::format::read::common::link;

pub const FORMS: &[Form] = &[Form::Code { start: |text| Some(locate(text)?.0), read }];

/// How every packed object begins.
const PACKED_START: &str = "N4";
/// How one goes on whose first key is quoted or is `id`. Then it needs nothing before it.
const BARE_STARTS: [&str; 2] = ["N4Ig", "N4Sw"];
/// The names of the formats in SudokuPad's links.
const PREFIXES: [&str; 4] = ["fpuzzles", "fpuz", "scl", "ctc"];
/// What follows one of these is a payload, however it looks.
const SITES: [&str; 3] =
    ["f-puzzles.com/?load=", "sudokumaker.app/?puzzle=", "sudokumaker.app?puzzle="];
/// A word that begins like a payload but is shorter than this is some other word.
const SHORTEST_PAYLOAD: usize = 24;

/// Where the first word with a payload starts, and where its payload does.
fn locate(text: &str) -> Option<(usize, usize)> {
    let ends_in = |before: &str, signs: &[&str]| {
        before.chars().next_back().is_none_or(link::ends_word)
            || signs.iter().any(|it| before.ends_with(it))
    };
    let is_prefixed = |at: usize| {
        let before = PREFIXES.iter().find_map(|prefix| text[..at].strip_suffix(prefix));
        before.is_some_and(|before| ends_in(before, &["/", "=", "%2F", "%3D"]))
    };
    let is_packed = |&at: &usize| {
        let is_bare = BARE_STARTS.iter().any(|start| text[at..].starts_with(start));
        let is_long = text.len() - at >= SHORTEST_PAYLOAD;
        (is_long && (is_prefixed(at) || (is_bare && ends_in(&text[..at], &["="]))))
            || (is_bare && text[..at].ends_with("load="))
    };
    // Read as plain text, such a document would give its solution for the puzzle.
    let follows_address = |at: usize| {
        let before = text[..at].trim_end_matches(link::ends_word);
        let word = &before[link::last_word_start(before)..];
        SUDOKU_PAD.iter().any(|site| word.contains(site))
            && ["[", "%5B", "%5b"].iter().any(|list| text[at..].contains(list))
    };
    let is_plain =
        |&at: &usize| payload::is_plain(&text[at..]) && (is_prefixed(at) || follows_address(at));
    let payload = (text.match_indices(PACKED_START).map(|(at, _)| at).find(is_packed))
        .or_else(|| text.find('{').filter(is_plain))
        .or_else(|| text.find("%7").filter(is_plain))
        .or_else(|| {
            text.contains('?')
                .then(|| SITES.iter().find_map(|it| Some(text.find(it)? + it.len())))?
        })?;
    Some((link::last_word_start(&text[..payload]), payload))
}

/// The length and the puzzle of the link or the bare payload that `text` starts with.
fn read(text: &str) -> (usize, Parsed) {
    let start = locate(text).map_or(0, |(_, payload)| payload);
    let unpacked = payload::unpack(&text[start..]);
    let after = start + unpacked.as_ref().map_or(0, |unpacked| unpacked.length);
    let end = after + link::first_word(&text[after..], 0).len();
    let around = [&text[..start], &text[after..end]].concat();
    // Another player of f-puzzles puzzles writes `?load=f-puzzles:RULE:RULE:load=PAYLOAD`.
    let options = text[..start].split_once("load=").and_then(|(_, it)| it.strip_suffix(":load="));
    let unpacked = match options {
        Some(options) => Err(LinkFault::Options(excerpt(options.trim_start_matches("f-puzzles:")))),
        None => unpacked,
    };
    let read = |unpacked| read_document(unpacked, &around).ok_or(LinkFault::OtherProgram)?;
    (end, unpacked.map_err(Into::into).and_then(read))
}

/// `link` is what stood around the payload.
fn read_document(Unpacked { tree, payload, .. }: Unpacked, link: &str) -> Option<Parsed> {
    let root = tree.roots().next()?;
    if root.get(&["size"]).and(root.get(&["grid"])).is_some() {
        Some(fpuzzles::read(root, Some(payload), link))
    } else if sudoku_maker::is_document(root) {
        Some(sudoku_maker::read(root, Some(payload)))
    } else {
        sudoku_pad::has_rows(root).then(|| sudoku_pad::read(root, Some(payload)))
    }
}

/// The puzzle of a text that is one payload after its prefix, or one document, and nothing else.
pub fn read_reply(text: &str) -> Option<Parsed> {
    let unpacked = match PREFIXES.iter().find_map(|prefix| text.strip_prefix(prefix)) {
        Some(payload) => payload::unpack(payload),
        None if text.starts_with('{') => payload::plain(text),
        None => return None,
    };
    match unpacked {
        Ok(unpacked) => read_document(unpacked, ""),
        Err(LinkFault::Damaged) => None,
        Err(fault) => Some(Err(fault.into())),
    }
}
