//! The members of a SudokuPad puzzle: its cells, its regions, its words and the rules that it names.

use super::metadata::Metadata;
use super::{cages, drawings};
use crate::board::ConstraintKind;
use crate::figure::Point;
use crate::format::SetterText;
use crate::format::read::common::editors::canvas;
use crate::format::read::common::editors::clue::{Clue, DrawnBy};
use crate::format::read::common::editors::draft::Draft;
use crate::format::read::common::editors::members::{flag, pair, text};
use crate::format::read::common::editors::payload::{self, Payload};
use crate::format::read::common::editors::solution::Solution;
use crate::format::read::common::error::excerpt;
use crate::format::read::common::tree::ListNode;
use crate::format::read::known::form::Parsed;
use crate::published::{Layer, Place};

/// Where a cell's corner marks stand, in their order.
#[rustfmt::skip]
const CORNERS: [[f32; 2]; 9] = [
    [-1.0, -1.0], [1.0, -1.0], [-1.0, 1.0], [1.0, 1.0], [0.0, -1.0], [0.0, 1.0], [-1.0, 0.0],
    [1.0, 0.0], [0.0, 0.0],
];
const MARK_SIZE: f32 = 0.28;

/// Reads a document, which came from `payload` if there is one.
pub fn read(document: ListNode, payload: Option<Payload>) -> Parsed {
    payload::check_length(document)?;
    let rows = document.items("cells");
    let columns = rows.clone().map(|row| row.children().count()).max().unwrap_or(0);
    let mut draft = Draft::new(rows.clone().count(), columns)?;
    for (row, cells) in (0..).zip(rows) {
        for (column, cell) in (0..).zip(cells.children()) {
            read_cell(&mut draft, Place(row, column), cell);
        }
    }
    document.items("regions").for_each(|region| draft.add_region(places(region)));
    read_metadata(&mut draft, document);
    if let Some(list) = document.get(&["foglight"]).filter(|list| list.atom().is_none()) {
        draft.fog.clear(places(list));
    }
    if let Some(list) = document.get(&["triggereffect"]).filter(|list| list.atom().is_none()) {
        draft.fog.read_effects(list, &mut draft.canvas);
    }
    let fog_marks = drawings::read(&mut draft.canvas, document);
    document.items("cages").for_each(|cage| cages::read(&mut draft, cage, &fog_marks));
    draft.finish(payload.unwrap_or_else(|| Payload::of(&document.to_json())).sudoku_pad_link("scl"))
}

/// A list of rows and columns.
pub fn places(list: ListNode) -> Vec<Place> {
    list.children().filter_map(pair).map(|[y, x]| Place::at(Point::new(x, y))).collect()
}

fn read_cell(draft: &mut Draft, place: Place, cell: ListNode) {
    if let Some(given) = text(cell, "value").filter(|given| !given.trim().is_empty()) {
        return draft.givens.push((place, given.into()));
    }
    let marks = |key| cell.items(key).filter_map(ListNode::atom);
    let centre = [0.0; 2].into();
    let corners = marks("pencilMarks").map(String::from).zip(CORNERS.map(Point::from));
    // Setters write all kinds of clues as marks, so they state no candidates.
    for (mark, offset) in corners.chain([(marks("centremarks").collect(), centre)]) {
        let at = place.centre() + offset * 0.26;
        draft.canvas.text(Layer::Overlay, canvas::text(&mark, at, MARK_SIZE));
    }
}

fn read_metadata(draft: &mut Draft, document: ListNode) {
    let metadata = Metadata::of(document);
    draft.title = metadata.get("title");
    let words = metadata.get("rules").replace("\\n", "\n");
    draft.setter = SetterText::from_link(&metadata.get("author"), &words);
    draft.solution = Solution::parse(&metadata.get("solution"), &draft.canvas);
    draft.has_lines = !metadata.has("norowcol");
    if metadata.has("bgimage") {
        draft.canvas.note_unknown("a picture on the web");
    }
    if metadata.has("foglight") {
        let label = format!("foglight: {}", metadata.get("foglight"));
        draft.fog.read_label(&label, &[], &mut draft.canvas);
    }
    let flags = ["antiknight", "antiking"].into_iter().filter(|name| metadata.has(name));
    for name in flags.chain(document.items("global").filter_map(ListNode::atom)) {
        let kind = match name {
            "antiknight" => ConstraintKind::AntiKnight,
            "antiking" => ConstraintKind::AntiKing,
            "disjoint" => ConstraintKind::DisjointGroups,
            // A dot exempts its cells, and dots are only drawn.
            "nonconsecutive" if !flag(document, "overlays") => ConstraintKind::NonConsecutive,
            _ => {
                draft.canvas.note_unknown(&format!("the rule {:?}", excerpt(name)));
                continue;
            }
        };
        draft.add_clue(Clue::new(kind, [], [], DrawnBy::Link));
    }
}
