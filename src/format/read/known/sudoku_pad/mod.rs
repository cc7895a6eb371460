//! SudokuPad's own JSON, with long keys or short ones. It draws most rules, and states few.
//!
//! Those are regions, anti-knight, anti-king, and cages marked `unique`.

mod cages;
mod document;
mod drawings;
mod metadata;
mod path;

pub use document::read;

use super::form::{Form, LinesForm, Parsed};
use crate::format::read::common::editors::fault::LinkFault;
use crate::format::read::common::editors::members::pair;
use crate::format::read::common::editors::payload::{self, Unpacked};
use crate::format::read::common::error::MOST_CELLS;
use crate::format::read::common::reading::Reading;
use crate::format::read::common::tree::ListNode;

pub const FORMS: &[Form] = &[
    Form::Object(|node| {
        is_own(node).then(|| vec![Reading::from(read(node, None)).at(node.line())])
    }),
    // A list would lose the empty places of the short dialect, and take its `#F` for a comment.
    Form::Lines(LinesForm { opens: has_short_keys, continues, read: read_short }),
];

const DRAWING_KEYS: &[&str] = &["lines", "arrows", "underlays", "overlays"];

pub fn has_rows(node: ListNode) -> bool {
    let is_row =
        |row: ListNode| row.children().next().is_some_and(|it| it.atom().is_none() || it.is_null());
    node.items("cells").next().is_some_and(is_row)
}

fn has_short_keys(line: &str) -> bool {
    let is_key = |(at, key): (usize, &str)| {
        line[..at].trim_end().ends_with(['{', ','])
            && line[at + key.len()..].trim_start().starts_with('[')
    };
    line.starts_with('{') && line.match_indices("ce:").any(is_key)
}

/// The object ends with the first line that is not indented and closes a brace.
fn continues(text: &str, next: &str) -> bool {
    let last = text.rsplit('\n').next().unwrap_or(text);
    let is_closed = !last.starts_with([' ', '\t']) && last.trim_end().ends_with('}');
    !is_closed && next.starts_with([' ', '\t', ']', '}'])
}

fn read_short(text: &str) -> Parsed {
    let Unpacked { tree, payload, .. } = payload::plain(text.trim())?;
    read(tree.roots().next().ok_or(LinkFault::Damaged)?, Some(payload))
}

/// Many programs write an object for each cell, so it takes one more sign.
fn is_own(node: ListNode) -> bool {
    let has = |keys: &[&str]| node.get(keys).is_some();
    let is_drawing = |item: ListNode| item.get(&["wayPoints", "center", "d"]).is_some();
    // Other programs have cages too, but neither a size for cells nor cages that hold only words.
    let is_own_cage = |cage: ListNode| {
        let is_caption = cage.value(&["value"]).is_some_and(|text| text.contains(':'));
        is_caption || cage.get(&["unique", "hidden"]).is_some() || has(&["cellSize"])
    };
    let has_own_regions = || {
        let mut cells = node.items("regions").flat_map(ListNode::children);
        cells.any(|cell| pair(cell) == Some([0.0; 2])) && has(&["cellSize", "metadata"])
    };
    let has_own_words = || node.get(&["metadata"]).is_some_and(|it| it.get(&["rules"]).is_some());
    has_rows(node)
        && (node.items("cages").take(MOST_CELLS).any(is_own_cage)
            || DRAWING_KEYS.iter().flat_map(|key| node.items(key)).any(is_drawing)
            || has(&["foglight", "triggereffect"])
            || has_own_regions()
            || (has_own_words() && has(&["regions", "cages", "cellSize"])))
}
