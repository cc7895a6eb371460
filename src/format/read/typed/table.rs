//! Tables with a puzzle in each row, under a header that names the columns.
//!
//! Fields are separated by `,`, `;` or tabs. A row may also have a column for each cell, after an
//! index column if the header numbers them.

use super::words::{self, FileReader};
use super::{choose, fields, labels};
use crate::format::read::common::error::Cause;
use crate::format::read::common::reading::Reading;
use crate::format::read::common::regions;
use crate::format::read::common::stated::{self, StatedRules, TITLE_KEYS};
use crate::format::title::from_spreadsheet;

pub struct TableHeader {
    pub delimiter: char,
    pub names: Vec<String>,
    /// The columns whose names promise a puzzle.
    pub puzzle_columns: Vec<usize>,
    /// Some column may state a rule.
    pub has_rules: bool,
}

/// Whether these are an index column and 81 numbered columns, as pandas writes them.
fn has_cell_columns(names: &[String]) -> bool {
    names.len() == 82 && labels::counts_up(names[1..].iter().map(String::as_str))
}

impl TableHeader {
    pub fn parse(text: &str) -> Option<Self> {
        let delimiter = fields::delimiter(text).filter(|_| text.len() < 1 << 14)?;
        let mut names = fields::split(&text.to_lowercase(), delimiter);
        // "Sudoku, by a friend" is a title, and so is "Sudoku,,,,,,,,".
        let is_prose = text.contains(", ") && names.iter().any(|name| name.contains(' '));
        names.pop_if(|last| last.is_empty());
        let is_complete = names.len() > 1 && names[1..].iter().all(|name| !name.is_empty());
        let puzzle_columns: Vec<_> =
            (0..names.len()).filter(|&at| choose::promises_puzzle(&names[at])).collect();
        let has_rules = names
            .iter()
            .any(|name| stated::is_rule_key(name) || stated::is_one_of(name, stated::X_KEYS));
        let has_puzzle = !puzzle_columns.is_empty() || has_cell_columns(&names);
        (is_complete && !is_prose && has_puzzle).then_some(Self {
            delimiter,
            names,
            puzzle_columns,
            has_rules,
        })
    }

    /// The fields of `text`, if it has the table's shape and so must hold a puzzle. Files that were
    /// joined repeat their header, which is no row.
    pub fn row(&self, text: &str) -> Option<Vec<String>> {
        let row = fields::split(text, self.delimiter);
        let fits = (self.names.len()..=self.names.len() + 1).contains(&row.len());
        let is_header =
            self.names.iter().zip(&row).all(|(name, field)| name.eq_ignore_ascii_case(field));
        (fits && !is_header && row.iter().any(|field| !field.is_empty())).then_some(row)
    }

    /// The puzzles of one row. There is always one, if only an error.
    pub fn read(&self, line: usize, fields: &[String], read_file: FileReader) -> Vec<Reading> {
        let columns = || self.names.iter().map(String::as_str).zip(fields);
        let member =
            |at: usize| (self.names[at].as_str(), words::in_value(line, &fields[at], read_file));
        let mut found = Vec::new();
        if has_cell_columns(&self.names) {
            found.extend(words::cell_fields(&fields[1..]));
        } else {
            let may_count = |&at: &usize| {
                self.puzzle_columns.contains(&at) || regions::may_start(fields[at].as_bytes())
            };
            found = choose::among_members(
                (0..self.names.len()).filter(may_count).map(member).collect(),
            );
            if !found.is_empty() && found.iter().all(Reading::is_full) {
                // The named column may hold the solution of a puzzle in another.
                let is_title = |&at: &usize| TITLE_KEYS.contains(&self.names[at].as_str());
                let others = (0..self.names.len()).filter(|at| !is_title(at));
                found = choose::among_members(others.map(member).collect());
            }
        }
        if found.is_empty() {
            // The name may head a number. But a solution must not stand in for a lost puzzle.
            let all = fields.iter().flat_map(|field| words::in_value(line, field, read_file));
            let chosen = choose::best_of_line(all.collect()).filter(|reading| !reading.is_full());
            let link = || fields.iter().find_map(|field| words::unreadable_link(field));
            found.push(chosen.unwrap_or_else(|| link().unwrap_or(Cause::Missing).at(line).into()));
        }
        let mut stated = StatedRules::default();
        let is_statement = |(name, value): &(&str, &String)| {
            stated::is_rule_key(name) || value.starts_with('+') || !choose::promises_puzzle(name)
        };
        columns().filter(is_statement).for_each(|(name, value)| stated.state(name, value));
        for reading in &mut found {
            let titles = TITLE_KEYS.iter().flat_map(|key| columns().filter(move |it| it.0 == *key));
            titles.for_each(|(_, title)| reading.offer_title(&from_spreadsheet(title)));
            reading.inherit(&stated);
            reading.line = line;
        }
        found
    }
}
