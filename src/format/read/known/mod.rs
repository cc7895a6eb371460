//! The formats that identify themselves: links, codes and the saves of other programs.
//!
//! Each is one module and one row of the table. It imports `common`, and nothing else of the reader,
//! except that `editor_links` hands what it unpacks to three others.
//!
//! What a program's format holds and Ninefold cannot follow is refused by name: Solo's random
//! seeds, KSudoku's other games, a numbered `shape=` of SudokuWiki without its `jigmap=`,
//! sudoku.coach's little killers and older codes, and any constraint of the Interactive Sudoku
//! Solver.

mod editor_links;
mod form;
mod fpuzzles;
mod gnome;
mod hodoku;
mod interactive_solver;
mod jsudoku;
mod ksudoku;
mod latex;
mod open_sudoku;
mod puzz_link;
mod short_links;
mod solo;
mod sudoku_coach;
mod sudoku_exchange;
mod sudoku_maker;
mod sudoku_pad;
mod sudoku_wiki;
mod sumocue;

use std::ops::Range;

pub use editor_links::read_reply;
use form::Form;
pub use form::LinesForm;

use super::common::error::Cause;
use super::common::reading::Reading;
use super::common::tree::ListNode;

/// Where two formats claim one text, the earlier gets it.
const FORMATS: &[&[Form]] = &[
    jsudoku::FORMS,
    solo::FORMS,
    sumocue::FORMS,
    sudoku_coach::FORMS,
    sudoku_maker::FORMS,
    interactive_solver::FORMS,
    puzz_link::FORMS,
    sudoku_wiki::FORMS,
    editor_links::FORMS,
    fpuzzles::FORMS,
    sudoku_exchange::FORMS,
    hodoku::FORMS,
    open_sudoku::FORMS,
    ksudoku::FORMS,
    gnome::FORMS,
    latex::FORMS,
    sudoku_pad::FORMS,
    short_links::FORMS,
];

fn first<T>(offer: impl FnMut(&'static Form) -> Option<T>) -> Option<T> {
    FORMATS.iter().copied().flatten().find_map(offer)
}

pub fn has_code(text: &str) -> bool {
    first(|form| if let Form::Code { start, .. } = form { start(text) } else { None }).is_some()
}

/// The place and the puzzle of a link or a code in `text`.
pub fn code(text: &str) -> Option<(Range<usize>, Reading)> {
    first(|form| {
        let Form::Code { start, read } = form else { return None };
        let start = start(text)?;
        let (length, parsed) = read(&text[start..]);
        Some((start..start + length, parsed.into()))
    })
}

/// The format of the lines that this trimmed one opens.
pub fn lines(line: &str) -> Option<&'static LinesForm> {
    first(|form| match form {
        Form::Lines(lines) if (lines.opens)(line) => Some(lines),
        _ => None,
    })
}

/// The puzzles of an object or an element, if a known program wrote it.
pub fn object(node: ListNode) -> Option<Vec<Reading>> {
    first(|form| if let Form::Object(read) = form { read(node) } else { None })
}

/// Why a link without a reading holds no puzzle, if its site is known.
pub fn refusal(link: &str) -> Option<Cause> {
    first(|form| if let Form::Refusal(cause) = form { cause(link) } else { None })
}
