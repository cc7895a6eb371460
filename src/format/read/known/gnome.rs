//! GNOME Sudoku's saves, and the code that its Share command copies.

use super::form::{Form, LinesForm, Parsed};
use crate::board::{Cell, Digit, DigitSet, Grid, Rules};
use crate::format::read::common::error::Cause;
use crate::format::read::common::parsed::{CellContent, ParsedPuzzle};
use crate::format::read::common::reading::Reading;
use crate::format::read::common::tree::ListNode;

pub const FORMS: &[Form] = &[
    Form::Object(|node| is_save(node).then(|| vec![Reading::from(save(node)).at(node.line())])),
    // The code starts with `#`, so only a whole line tells it from a comment.
    Form::Lines(LinesForm { opens: is_share_code, continues: |_, _| false, read: share_code }),
];

const SIDE: usize = 9;
/// A comment hardly starts with this many givens by chance, so a text that does is a code.
const SURE_GIVENS: usize = 10;

#[derive(Debug, thiserror::Error)]
#[error("this GNOME Sudoku code is damaged or cut short; copy all of it again")]
struct DamagedCode;

/// Whether this is the list of a save's cells.
fn is_save(list: ListNode) -> bool {
    let has_keys = |cell: ListNode| cell.get(&["earmarks"]).and(cell.get(&["position"])).is_some();
    list.children().next().is_some_and(|cell| cell.key.is_none() && has_keys(cell))
}

/// Cells without a digit or a note are left out.
fn save(list: ListNode) -> Parsed {
    let mut contents = [None; SIDE * SIDE];
    for cell in list.children() {
        let (index, content) = saved_cell(cell).ok_or(Cause::SavedCell)?;
        if contents[index].replace(content).is_some() {
            return Err(Cause::SavedCell);
        }
    }
    let or_empty = |content: Option<_>| content.or(Some(CellContent::EMPTY));
    ParsedPuzzle::from_contents(&Rules::classic(), contents.into_iter().map(or_empty))
}

fn saved_cell(cell: ListNode) -> Option<(usize, CellContent)> {
    let numbers = |key| -> Option<Vec<u8>> {
        cell.get(&[key])?.atoms().map(|atom| atom.parse::<u8>().ok()).collect()
    };
    let [row, column] = *numbers("position")? else { return None };
    let index = Rules::classic().cell(row.into(), column.into())?.index();
    let content = match (numbers("value")?.as_slice(), cell.value(&["fixed"])?) {
        ([0], _) => {
            let notes = numbers("earmarks")?.into_iter().map(Digit::new);
            CellContent::Notes(notes.collect::<Option<_>>()?)
        }
        (&[value], "true") => CellContent::Given(Digit::new(value)?),
        (&[value], "false") => CellContent::Entered(Digit::new(value)?),
        _ => return None,
    };
    Some((index, content))
}

fn is_share_code(line: &str) -> bool {
    line.starts_with('#') && readings(line).any(|(grid, _)| grid.clues() >= SURE_GIVENS)
}

fn share_code(line: &str) -> Parsed {
    let line = line.trim();
    let (grid, _) =
        readings(line).find(|&(_, is_whole)| is_whole).ok_or(Cause::in_format(DamagedCode))?;
    let mut parsed = ParsedPuzzle::from(grid);
    parsed.offer_title(line.split_once(char::is_whitespace).unwrap_or_default().1);
    Ok(parsed)
}

/// Each way to read a code, as the givens up to the first fault and whether there was none.
///
/// After the `#`, each character is a pair of numbers: 33, plus the first, plus nine times the
/// second. Five pairs say how often each digit is given, and the others are rows and columns. A
/// first count of 9 spills into the second, which is why there may be several ways.
fn readings(line: &str) -> impl Iterator<Item = (Grid, bool)> {
    let value = |byte: u8| usize::from(byte.wrapping_sub(b'!'));
    let code = line.split_whitespace().next().unwrap_or_default().as_bytes();
    let parts = code.get(1..).and_then(<[u8]>::split_first_chunk::<5>);
    let parts = parts.filter(|(pairs, places)| value(pairs[4]) <= SIDE && !places.is_empty());
    parts.into_iter().flat_map(move |(pairs, places)| {
        (0..16).filter_map(move |spills: u8| {
            let mut counts = Vec::new();
            for (at, pair) in pairs[..4].iter().map(|&byte| value(byte)).enumerate() {
                counts.extend(match (spills >> at & 1, pair % SIDE, pair / SIDE) {
                    (0, first, second @ ..=SIDE) => [first, second],
                    (1, 0, second @ 1..=10) => [SIDE, second - 1],
                    _ => return None,
                });
            }
            counts.push(value(pairs[4]));
            let mut grid = Grid::empty(Rules::classic());
            let is_whole = place(&counts, places.iter().map(|&byte| value(byte)), &mut grid);
            Some((grid, is_whole.is_some()))
        })
    })
}

/// The places of one digit come row by row, and no row has it twice.
fn place(counts: &[usize], mut places: impl Iterator<Item = usize>, grid: &mut Grid) -> Option<()> {
    for (digit, &count) in DigitSet::up_to(SIDE).iter().zip(counts) {
        let mut last_row = None;
        for _ in 0..count {
            let pair = places.next().filter(|&pair| pair < SIDE * SIDE)?;
            let (row, cell) = (pair % SIDE, Cell::new(pair % SIDE * SIDE + pair / SIDE));
            if last_row.replace(row) >= Some(row) || grid.get(cell).is_some() {
                return None;
            }
            grid.set(cell, Some(digit));
        }
    }
    places.next().is_none().then_some(())
}
