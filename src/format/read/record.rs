//! A whole puzzle on one line: alone, with labels, or as a row of a table.

use super::cells::Setting;
use super::error::LONGEST_RECORD;
use super::find::{beside_solution, cell_fields, choose, search, solo_id, spread};
use super::{Cause, Sheet, block, row};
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
        let mut names = fields(&text.to_lowercase(), delimiter);
        // "Sudoku, by a friend" is a title, and so is "Sudoku,,,,,,,,".
        let is_prose = text.contains(", ") && names.iter().any(|name| name.contains(' '));
        names.pop_if(|last| last.is_empty());
        let is_complete = names.len() > 1 && names[1..].iter().all(|name| !name.is_empty());
        let header = Self { delimiter, names };
        let has_puzzle = header.puzzle_columns().next().is_some() || header.has_cell_columns();
        (is_complete && !is_prose && has_puzzle).then_some(header)
    }

    /// Whether an index column is followed by a numbered one for each cell, as pandas writes them.
    fn has_cell_columns(&self) -> bool {
        self.names.len() == 82 && block::counts_up(self.names[1..].iter().map(String::as_str))
    }

    /// Whether `text` has the table's shape, and so must hold a puzzle.
    pub fn governs(&self, text: &str) -> bool {
        let row = fields(text, self.delimiter);
        (self.names.len()..=self.names.len() + 1).contains(&row.len())
            && row.iter().any(|field| !field.is_empty())
    }

    fn puzzle_columns(&self) -> impl Iterator<Item = usize> {
        let mentions = |name: &str| name.contains("puzzle") && !name.contains("sol");
        let others = (0..self.names.len()).filter(move |&column| mentions(&self.names[column]));
        self.columns(PUZZLE_NAMES).chain(others)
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
    if text.len() > LONGEST_RECORD {
        return Some(Err(Cause::Crowded));
    }
    if let Some(header) = header.filter(|header| header.governs(text)) {
        return table_row(text, header, setting);
    }
    let (body, comment) = text.split_once(" #").unwrap_or((text, ""));
    let mut labels = Vec::new();
    let mut finds = match delimiter(body).map(|delimiter| fields(body, delimiter)) {
        // The comma of a jigsaw's ID parts no fields.
        Some(fields)
            if !body
                .split_whitespace()
                .any(|word| word.contains('j') && solo_id(word, setting).is_some()) =>
        {
            let are_parts = fields.iter().all(|field| field.len() <= row::WIDEST);
            let whole = || are_parts.then(|| spread(body, setting))?;
            cell_fields(&fields, setting).or_else(whole).map_or_else(
                || fields.iter().flat_map(|field| search(field, setting, &mut labels)).collect(),
                |find| vec![find],
            )
        }
        _ => search(body, setting, &mut labels),
    };
    finds.extend(beside_solution(body, &finds, setting));
    let label = labels.iter().find(|label| label.contains(char::is_alphabetic));
    Some(choose(finds)?.map(|mut sheet| {
        sheet.name(comment);
        label.into_iter().for_each(|label| sheet.name(label));
        sheet
    }))
}

/// The puzzle of a line such as `#12 CELLS`, where the `#` opens a number and no comment.
pub fn numbered(text: &str, setting: &Setting) -> Option<Result<Sheet, Cause>> {
    let (number, rest) = text.strip_prefix('#')?.split_once([' ', '\t', ',', ';', ':'])?;
    let number = number.strip_suffix(['.', ')']).unwrap_or(number);
    if number.len() > 8 || number.parse::<u32>().is_err() {
        return None;
    }
    // Spaced cells that are commented out start with a number too, and then lack one.
    let is_packed = rest.split([' ', '\t', ',', ';']).any(|word| word.len() > row::WIDEST);
    let found = parse(rest, None, setting).filter(|found| found.is_ok() || is_packed)?;
    Some(found.map(|mut sheet| {
        sheet.name(&format!("#{number}"));
        sheet
    }))
}

/// The puzzle in a field or a string.
pub fn field(text: &str, setting: &Setting) -> Option<Result<Sheet, Cause>> {
    (text.len() <= LONGEST_RECORD).then(|| choose(search(text, setting, &mut Vec::new())))?
}

fn table_row(text: &str, header: &Header, setting: &Setting) -> Option<Result<Sheet, Cause>> {
    let fields = fields(text, header.delimiter);
    if header.has_cell_columns() {
        return choose(cell_fields(fields.get(1..)?, setting).into_iter().collect());
    }
    let column = |names| header.columns(names).filter_map(|column| fields.get(column));
    let named = column(&["variant"]).find_map(|name| Variant::named(name)).map(Setting::from);
    let setting = named.as_ref().unwrap_or(setting);
    let found = header
        .puzzle_columns()
        .find_map(|column| field(fields.get(column)?, setting))
        .or_else(|| {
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
