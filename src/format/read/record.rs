//! A whole puzzle on one line: alone, with labels, or as a row of a table.

use super::cells::Setting;
use super::find::{cell_fields, choose, search, solo_id, spread};
use super::{Cause, Sheet};
use crate::board::Variant;

/// What columns and keys call the puzzle, the most telling first.
pub const PUZZLE_NAMES: &[&str] = &[
    "puzzle", "quizzes", "quiz", "question", "givens", "clues", "mission", "problem", "initial",
    "unsolved", "original", "sudoku", "puzzles", "board", "grid",
];
pub const TITLE_NAMES: &[&str] = &["title", "name", "label"];

/// The commonest separator outside quotes.
pub fn delimiter(text: &str) -> Option<char> {
    let count =
        |&sign: &char| text.split('"').step_by(2).flat_map(|part| part.matches(sign)).count();
    [',', ';', '\t'].into_iter().filter(|sign| count(sign) > 0).max_by_key(count)
}

fn fields(text: &str, delimiter: char) -> Vec<String> {
    if !text.contains('"') {
        return text.split(delimiter).map(|field| field.trim().to_owned()).collect();
    }
    let mut format = csv::ReaderBuilder::new();
    let mut reader =
        format.has_headers(false).delimiter(delimiter as u8).from_reader(text.as_bytes());
    let record = reader.records().flatten().next().unwrap_or_default();
    record.iter().map(|field| field.trim().to_owned()).collect()
}

/// The first line of a table with a puzzle in each row.
pub struct Header {
    delimiter: char,
    names: Vec<String>,
}

impl Header {
    pub fn parse(text: &str) -> Option<Self> {
        let delimiter = delimiter(text)?;
        let header = Self { delimiter, names: fields(&text.to_lowercase(), delimiter) };
        // "Sudoku, by a friend" is a title.
        let is_prose = text.contains(", ") && header.names.iter().any(|name| name.contains(' '));
        let is_named = header.columns(PUZZLE_NAMES).next().is_some();
        (is_named && !is_prose).then_some(header)
    }

    /// Whether `text` has the table's shape, and so must hold a puzzle.
    pub fn governs(&self, text: &str) -> bool {
        let row = fields(text, self.delimiter);
        row.len() >= self.names.len() && row.iter().any(|field| !field.is_empty())
    }

    fn columns(&self, wanted: &[&str]) -> impl Iterator<Item = usize> {
        wanted.iter().filter_map(|wanted| self.names.iter().position(|name| name == wanted))
    }
}

/// The line's puzzle, if anything in it resembles one.
pub fn parse(
    text: &str,
    header: Option<&Header>,
    setting: &Setting,
) -> Option<Result<Sheet, Cause>> {
    if let Some(header) = header.filter(|header| header.governs(text)) {
        return table_row(text, header, setting);
    }
    let (body, comment) = text.split_once(" #").unwrap_or((text, ""));
    let mut labels = Vec::new();
    let finds = match delimiter(body).map(|delimiter| fields(body, delimiter)) {
        // The comma of a jigsaw's ID parts no fields.
        Some(fields)
            if !body
                .split_whitespace()
                .any(|word| word.contains('j') && solo_id(word, setting).is_some()) =>
        {
            cell_fields(&fields, setting).or_else(|| spread(body, setting)).map_or_else(
                || fields.iter().flat_map(|field| search(field, setting, &mut labels)).collect(),
                |find| vec![find],
            )
        }
        _ => search(body, setting, &mut labels),
    };
    let label = labels.iter().find(|label| label.contains(char::is_alphabetic));
    Some(choose(finds)?.map(|mut sheet| {
        sheet.name(comment);
        label.into_iter().for_each(|label| sheet.name(label));
        sheet
    }))
}

/// The puzzle in a field or a string.
pub fn field(text: &str, setting: &Setting) -> Option<Result<Sheet, Cause>> {
    choose(search(text, setting, &mut Vec::new()))
}

fn table_row(text: &str, header: &Header, setting: &Setting) -> Option<Result<Sheet, Cause>> {
    let fields = fields(text, header.delimiter);
    let column = |names| header.columns(names).filter_map(|column| fields.get(column));
    let named = column(&["variant"]).find_map(|name| Variant::named(name)).map(Setting::from);
    let setting = named.as_ref().unwrap_or(setting);
    let found = column(PUZZLE_NAMES).find_map(|text| field(text, setting)).or_else(|| {
        // The name may head a number. But a solution must not stand in for a lost puzzle.
        let finds = fields.iter().flat_map(|field| search(field, setting, &mut Vec::new()));
        choose(finds.collect()).map(|found| match found {
            Ok(sheet) if sheet.givens.is_full() => Err(Cause::Missing),
            other => other,
        })
    })?;
    Some(found.map(|mut sheet| {
        for title in column(TITLE_NAMES) {
            // The apostrophe keeps a spreadsheet from running the text as a formula.
            let guarded =
                title.strip_prefix('\'').filter(|rest| rest.starts_with(['=', '+', '-', '@']));
            sheet.name(guarded.unwrap_or(title));
        }
        sheet
    }))
}
