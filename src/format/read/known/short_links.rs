//! Links that name a puzzle which only a server knows.

use super::form::Form;
use crate::format::read::common::editors::fault::LinkFault;
use crate::format::read::common::error::Cause;
use crate::format::read::common::link;

pub const FORMS: &[Form] = &[Form::Refusal(|text| on_sudoku_pad(text).or_else(|| elsewhere(text)))];

/// Their subdomains answer too.
pub const SUDOKU_PAD: [&str; 2] = ["sudokupad.app", "app.crackingthecryptic.com"];
const OTHER_SITES: [&str; 6] =
    ["f-puzzles.com/?", "tinyurl.com/", "bit.ly/", "//t.co/", "//is.gd/", "//goo.gl/"];
/// An id may begin like a payload by chance, but is then shorter than this.
const SHORTEST_PAYLOAD: usize = 40;
const LONGEST_ID: usize = 200;

#[derive(Debug, thiserror::Error)]
#[error(
    "this short link holds no puzzle, and only SudokuPad's can be fetched; open it in a browser, \
     and copy the link that it leads to"
)]
struct OtherSite;

fn elsewhere(text: &str) -> Option<Cause> {
    let text = link::decoded(text);
    let has_path = |site: &&str| text.split_once(site).is_some_and(|(_, path)| !path.is_empty());
    OTHER_SITES.iter().any(has_path).then(|| Cause::in_format(OtherSite))
}

fn on_sudoku_pad(text: &str) -> Option<Cause> {
    let id = puzzle_name(text)?;
    let is_packed = |formats: &[&str]| {
        id.len() >= SHORTEST_PAYLOAD && formats.iter().any(|format| id.starts_with(format))
    };
    let has_fault = id.len() > LONGEST_ID
        || id.contains(char::is_control)
        || id.split('/').any(|part| matches!(part, "" | "." | ".."));
    Some(if is_packed(&["scf", "packN4"]) {
        Cause::Unsupported("SudokuPad's scf links and packs of puzzles")
    } else if is_packed(&["scl", "ctc", "fpuz"]) || has_fault {
        LinkFault::Damaged.into()
    } else {
        Cause::ShortLink { id }
    })
}

/// What a link to SudokuPad calls its puzzle.
fn puzzle_name(text: &str) -> Option<String> {
    let start = SUDOKU_PAD.iter().find_map(|site| link::word_with(text, site))?;
    // A name may have these signs, which end a link that stands within other text.
    let ends = |c| link::ends_word(c) && (start > 0 || !"'()".contains(c));
    let address = text[start..].split(ends).next()?;
    let address =
        address.split_once("//").filter(|it| it.0.ends_with(':')).map_or(address, |it| it.1);
    let (host, rest) = address.split_at(address.find(['/', '?'])?);
    let is_below =
        |site: &&str| host.strip_suffix(site).is_some_and(|it| it.is_empty() || it.ends_with('.'));
    let path = rest.split(['?', '#']).next()?.trim_matches('/');
    let path = ["sudoku/", "webapp/"].iter().find_map(|it| path.strip_prefix(it)).unwrap_or(path);
    let name = link::parameter(rest, "puzzleid").unwrap_or_else(|| link::decoded(path));
    (SUDOKU_PAD.iter().any(is_below) && !name.is_empty()).then(|| name.into())
}
