//! OpenSudoku's collections and exported games, and other XML with puzzles as values.

use roxmltree::{Document, Node, ParsingOptions};

use super::cells::{self, Setting};
use super::error::{Cause, DEEPEST_NESTING};
use super::sheet::{Mark, Sheet};
use super::{Entry, Outcome, record};
use crate::board::{Digit, DigitSet, Grid};

pub fn starts(text: &str) -> bool {
    ["<?xml", "<!DOCTYPE", "<opensudoku"].iter().any(|opening| text.starts_with(opening))
}

/// The puzzles of a document that starts on line `first_line`.
pub fn puzzles(text: &str, first_line: usize, setting: &Setting) -> Vec<Outcome> {
    if is_too_deep(text) {
        return vec![Err(Cause::TooDeep.at(first_line))];
    }
    // Entities could nest past the limit, and no puzzle file needs them.
    let options = ParsingOptions { allow_dtd: !text.contains("<!ENTITY"), ..Default::default() };
    let document = match Document::parse_with_options(text, options) {
        Ok(document) => document,
        Err(error) => {
            let line = first_line + (error.pos().row as usize).saturating_sub(1);
            return vec![Err(Cause::Xml(error.to_string()).at(line))];
        }
    };
    let (mut line, mut counted) = (first_line, 0);
    let (mut found, mut collection, mut number) = (Vec::new(), None, 0);
    for element in document.descendants().filter(Node::is_element) {
        let start = element.range().start;
        line += text[counted..start].matches('\n').count();
        counted = start;
        match element.tag_name().name() {
            "name" => (collection, number) = (element.text(), 0),
            "folder" => (collection, number) = (element.attribute("name"), 0),
            _ => {}
        }
        for sheet in sheets(element, setting) {
            number += 1;
            found.push(sheet.map_err(|cause| cause.at(line)).map(|mut sheet| {
                collection.iter().for_each(|name| sheet.name(&format!("{} {number}", name.trim())));
                Entry { line, sheet }
            }));
        }
    }
    found
}

/// The parser recurses, so the depth must be known before it runs. This never counts too few.
fn is_too_deep(text: &str) -> bool {
    let (mut depth, mut rest) = (0_usize, text);
    while let Some((_, tag)) = rest.split_once('<').filter(|_| depth <= DEEPEST_NESTING) {
        let skipped =
            [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>")].iter().find_map(|(open, close)| {
                Some(tag.strip_prefix(open)?.split_once(close).map_or("", |(_, rest)| rest))
            });
        rest = skipped.unwrap_or(tag);
        if tag.starts_with('/') {
            depth = depth.saturating_sub(1);
        } else if skipped.is_none() {
            let whole = tag.split('<').next().unwrap_or(tag);
            let mut quote = None;
            let end = whole.find(|c| {
                if matches!(c, '"' | '\'') && quote.is_none_or(|open| open == c) {
                    quote = quote.xor(Some(c));
                }
                c == '>' && quote.is_none()
            });
            depth += usize::from(!end.is_some_and(|end| whole[..end].ends_with('/')));
        }
    }
    depth > DEEPEST_NESTING
}

fn sheets(element: Node, setting: &Setting) -> Vec<Result<Sheet, Cause>> {
    let Some(data) = element.attribute("data").or(element.attribute("cells_data")) else {
        let values = element.attributes().map(|attribute| attribute.value()).chain(element.text());
        return values.filter_map(|value| record::field(value, setting)).collect();
    };
    vec![match data.trim().strip_prefix("version:") {
        Some(saved) => saved_game(saved, setting),
        None => record::field(data, setting).unwrap_or(Err(Cause::Missing)),
    }]
}

/// A version, then `digit|notes|editable|` for each cell. Later versions have two sets of notes.
fn saved_game(text: &str, setting: &Setting) -> Result<Sheet, Cause> {
    let (version, cells) = text.trim().split_once(char::is_whitespace).ok_or(Cause::SavedCell)?;
    let fields: Vec<_> =
        cells.split('|').map(str::trim).filter(|field| !field.is_empty()).collect();
    let width = if matches!(version, "1" | "2" | "3") { 3 } else { 4 };
    let notes = |text: &str| match version {
        "1" => Some(text.chars().filter_map(Digit::from_symbol).collect::<DigitSet>().bits()),
        _ => text.parse::<u32>().ok().filter(|&bits| bits < 1 << 9),
    };
    let mark = |fields: &[&str]| {
        let [value, sets @ .., editable] = fields else { return None };
        let value = u8::try_from(cells::number(value)?).ok().filter(|&value| value <= 9)?;
        let bits = sets.iter().try_fold(0, |bits, set| Some(bits | notes(set)?))?;
        match (Digit::new(value), *editable) {
            (None, _) => Some(Mark::Notes(DigitSet::from_bits(bits))),
            (Some(digit), "0") => Some(Mark::Given(digit)),
            (Some(digit), "1") => Some(Mark::Entered(digit)),
            _ => None,
        }
    };
    let marks: Option<Vec<_>> = fields.chunks(width).map(mark).collect();
    let empty = Grid::empty(setting.rules(9)?);
    marks.and_then(|marks| Sheet::from_marks(&empty, &marks)).ok_or(Cause::SavedCell)
}
