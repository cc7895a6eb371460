//! Finds puzzles as people type them. It reads digits alone, and attaches to each reading what is
//! said about its rules. There are four stages:
//!
//! 1. `lines` turns bytes into lines.
//! 2. `split` groups the lines into blocks, such as one line, the rows of grids, or a list.
//! 3. `words`, `table`, `grids` and `lists` offer the readings of a block, and `choose` sets aside
//!    those that others explain, such as solutions and masks.
//! 4. `account` gives the rest their titles, and reports puzzle-like text that had no reading.
//!
//! The opening comments of `words`, `grids`, `overlap`, `table`, `lists`, `cage_lists`, `prose`,
//! `choose`, `account` and `common::cells` give the layouts that are read, and decide the doubtful
//! cases.

mod account;
mod cage_lists;
mod cell_objects;
pub mod choose;
mod fast;
mod fields;
mod frames;
mod grids;
mod labels;
mod line_kind;
mod lines;
mod lists;
pub mod marks;
mod markup;
mod members;
mod overlap;
mod prose;
mod row;
mod split;
mod table;
mod words;

pub use account::{EntryPart, PartReader, WrittenAs, is_title_comment};
pub use fast::Titles;
