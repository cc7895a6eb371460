//! A SudokuMaker puzzle: its grid, its words, and a list of elements that are rules or drawings.

use serde_json::json;

use super::places::Numbering;
use super::{cosmetics, fog, rules};
use crate::board::ConstraintKind;
use crate::format::SetterText;
use crate::format::read::common::editors::clue::{Clue, DrawnBy};
use crate::format::read::common::editors::draft::Draft;
use crate::format::read::common::editors::fault::LinkFault;
use crate::format::read::common::editors::members::{flag, number, text};
use crate::format::read::common::editors::payload::{self, Payload};
use crate::format::read::common::editors::solution::{Solution, Symbol};
use crate::format::read::common::error::excerpt;
use crate::format::read::common::tree::ListNode;
use crate::format::read::known::form::Parsed;
use crate::published::{Area, Place};

/// The version that a puzzle gets if it came without one.
const VERSION: &str = "1.5.0";

/// Reads a document, which came from `payload` if there is one.
pub fn read(document: ListNode, payload: Option<Payload>) -> Parsed {
    payload::check_length(document)?;
    let puzzle = document.get(&["puzzle"]).unwrap_or(document);
    let mut draft = grid(puzzle)?;
    let words = |key| text(puzzle, key).unwrap_or_default();
    draft.title = words("name").into();
    draft.setter = SetterText::from_link(words("author"), words("comment"));
    let elements = || puzzle.items("constraints").filter(|&element| !flag(element, "disabled"));
    let ratios = rules::ratios(elements());
    for element in elements() {
        match text(element, "type").and_then(|number| number.parse().ok()).unwrap_or(u16::MAX) {
            0 => {}
            1 => regions(&mut draft, element),
            1000 => {
                let name = element.get(&["definition"]).and_then(|it| text(it, "name"));
                draft
                    .canvas
                    .note_unknown(&format!("the script {:?}", excerpt(name.unwrap_or_default())));
            }
            2000 => cosmetics::lines(&mut draft.canvas, element),
            2001 => cosmetics::cages(&mut draft, element),
            2002 => cosmetics::symbols(&mut draft.canvas, element),
            2003 => rows_and_columns(&mut draft, element),
            4000 => fog::lights(&mut draft, element),
            4001 => fog::triggers(&mut draft, element),
            kind => rules::read(&mut draft, kind, element, &ratios),
        }
    }
    let whole = || match document.get(&["puzzle"]) {
        Some(_) => document.to_json(),
        None => json!({ "formatVersion": VERSION, "puzzle": puzzle.to_json() }),
    };
    let is_plain = draft.has_only_clues();
    let mut parsed =
        draft.finish(payload.unwrap_or_else(|| Payload::of(&whole())).sudoku_maker_link())?;
    let board = Area::of(parsed.givens.rules());
    parsed
        .published
        .take_if(|it| is_plain && it.has_only_stated_rules() && it.drawing.grid == board);
    Ok(parsed)
}

/// The draft with its size, its digits, its givens and its solution.
fn grid(puzzle: ListNode) -> Result<Draft, LinkFault> {
    let cells = puzzle.items("cells");
    let count = cells.clone().count();
    let whole = |key| text(puzzle, key)?.parse::<usize>().ok();
    let columns = whole("width").or_else(|| count.checked_div(whole("height")?)).or(whole("size"));
    let columns = columns.unwrap_or(count.isqrt());
    let mut draft = Draft::new(count.checked_div(columns).unwrap_or(0), columns)?;
    if !count.is_multiple_of(columns) {
        return Err(LinkFault::Grid);
    }
    let is_custom = text(puzzle, "type") == Some("custom");
    let highest = whole("maxDigit").unwrap_or(if is_custom { 9 } else { columns });
    draft.digit_range = Some((whole("minDigit").unwrap_or(1), highest));
    draft.has_lines = !is_custom;
    for (place, cell) in
        draft.canvas.grid.places().zip(cells.clone()).filter(|it| flag(it.1, "given"))
    {
        draft.givens.extend(text(cell, "value").map(|given| (place, given.into())));
    }
    let symbols: Vec<_> =
        cells.map(|it| text(it, "value").map_or(Symbol::Unchecked, Symbol::new)).collect();
    // Some digits are only a setter's trial, unless they fill a board within a margin.
    let is_full = symbols.iter().all(|symbol| symbol.is_filled());
    let fills_board = |it: &Solution| is_full || (is_custom && it.square(&draft.canvas).is_some());
    draft.solution = Solution::new(symbols, &draft.canvas).filter(fills_board);
    Ok(draft)
}

fn regions(draft: &mut Draft, element: ListNode) {
    let numbers = element.items("regions").map(|number| number.atom()?.parse::<u16>().ok());
    let numbered =
        numbers.zip(draft.canvas.grid.places()).filter_map(|(it, place)| Some((it?, place)));
    let mut numbered: Vec<_> = numbered.collect();
    numbered.sort_unstable();
    for region in numbered.chunk_by(|one, other| one.0 == other.0) {
        draft.add_unique_region(region.iter().map(|&(_, place)| place).collect());
    }
}

fn rows_and_columns(draft: &mut Draft, element: ListNode) {
    draft.has_lines |= !flag(element, "areas");
    let numbering = Numbering::of(&draft.canvas);
    for area in element.items("areas") {
        let [x, y, width, height] =
            ["x", "y", "width", "height"].map(|key| number(area, key).unwrap_or(0.0) as i8);
        let first = Place(y, x);
        let last = first.moved(height, width).moved(-1, -1);
        if numbering.has(first) && numbering.has(last) && draft.canvas.has_room() {
            let rows =
                (y..=last.0).map(|row| Area { first: Place(row, x), last: Place(row, last.1) });
            let columns =
                (x..=last.1).map(|at| Area { first: Place(y, at), last: Place(last.0, at) });
            for line in rows.chain(columns) {
                let places: Vec<_> = line.places().collect();
                draft.add_clue(Clue::new(ConstraintKind::ExtraRegion, places, [], DrawnBy::Link));
            }
        }
    }
}
