//! Tables with a puzzle in each row, under a header that names the columns.

use super::choose::{self, Reading, TITLE_NAMES};
use super::rules::{self, StatedRules};
use super::{Cause, codes, grids, words};

/// The commonest separator outside quotes.
pub fn delimiter(text: &str) -> Option<char> {
    let count =
        |&sign: &char| text.split('"').step_by(2).flat_map(|part| part.matches(sign)).count();
    [',', ';', '\t'].into_iter().filter(|sign| count(sign) > 0).max_by_key(count)
}

pub fn fields(text: &str, delimiter: char) -> Vec<String> {
    // A CSV parser is slow to set up, and is needed only where quotes do more than wrap a field.
    let simple = |field: &str| {
        let inside =
            field.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(field);
        (!inside.contains('"')).then(|| inside.trim().to_owned())
    };
    if let Some(fields) = text.split(delimiter).map(simple).collect() {
        return fields;
    }
    let mut format = csv::ReaderBuilder::new();
    let mut reader =
        format.has_headers(false).delimiter(delimiter as u8).from_reader(text.as_bytes());
    let record = reader.records().flatten().next().unwrap_or_default();
    record.iter().map(|field| field.trim().to_owned()).collect()
}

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
    names.len() == 82 && grids::counts_up(names[1..].iter().map(String::as_str))
}

impl TableHeader {
    pub fn parse(text: &str) -> Option<Self> {
        let delimiter = delimiter(text).filter(|_| text.len() < 1 << 14)?;
        let mut names = fields(&text.to_lowercase(), delimiter);
        // "Sudoku, by a friend" is a title, and so is "Sudoku,,,,,,,,".
        let is_prose = text.contains(", ") && names.iter().any(|name| name.contains(' '));
        names.pop_if(|last| last.is_empty());
        let is_complete = names.len() > 1 && names[1..].iter().all(|name| !name.is_empty());
        let puzzle_columns: Vec<_> =
            (0..names.len()).filter(|&at| choose::promises_puzzle(&names[at])).collect();
        let has_rules = names.iter().any(|name| rules::is_rule_key(name));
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
        let row = fields(text, self.delimiter);
        let fits = (self.names.len()..=self.names.len() + 1).contains(&row.len());
        let is_header =
            self.names.iter().zip(&row).all(|(name, field)| name.eq_ignore_ascii_case(field));
        (fits && !is_header && row.iter().any(|field| !field.is_empty())).then_some(row)
    }

    /// The puzzles of one row. There is always one, if only an error.
    pub fn read(&self, line: usize, fields: &[String], stated: &StatedRules) -> Vec<Reading> {
        let mut stated = stated.clone();
        let columns = || self.names.iter().map(String::as_str).zip(fields);
        columns().for_each(|(name, value)| stated.state(name, value));
        let member =
            |&at: &usize| (self.names[at].as_str(), words::in_value(line, &fields[at], &stated));
        let mut found = Vec::new();
        if has_cell_columns(&self.names) {
            found.extend(words::cell_fields(&fields[1..], &stated));
        } else {
            found = choose::among_members(self.puzzle_columns.iter().map(member).collect());
            if !found.is_empty() && found.iter().all(Reading::is_full) {
                // The named column may hold the solution of a puzzle in another.
                found =
                    choose::among_members((0..self.names.len()).map(|at| member(&at)).collect());
            }
        }
        if found.is_empty() {
            // The name may head a number. But a solution must not stand in for a lost puzzle.
            let all = fields.iter().flat_map(|field| words::in_value(line, field, &stated));
            let chosen = choose::best_of_line(all.collect()).filter(|reading| !reading.is_full());
            let link = || fields.iter().find_map(|field| codes::unreadable_link(field));
            found.push(chosen.unwrap_or_else(|| link().unwrap_or(Cause::Missing).at(line).into()));
        }
        for wanted in TITLE_NAMES {
            for (_, title) in columns().filter(|(name, _)| name == wanted) {
                // The apostrophe keeps a spreadsheet from running the text as a formula.
                let guarded =
                    title.strip_prefix('\'').filter(|rest| rest.starts_with(['=', '+', '-', '@']));
                found.iter_mut().for_each(|reading| reading.offer_title(guarded.unwrap_or(title)));
            }
        }
        found.into_iter().map(|reading| Reading { line, ..reading }).collect()
    }
}
