//! Tells a picture from text, and makes a puzzle of what the picture shows.

use std::io::{self, Cursor, Read};
use std::sync::Arc;

use image::RgbImage;

use super::common::error::Cause;
use super::common::parsed::ParsedPuzzle;
use super::common::stated::StatedRules;
use super::entries::Reader;
use super::rules;
use crate::Stop;
use crate::board::Cell;
use crate::english::list;
use crate::vision::decode::{MOST_BYTES, SIGNATURE_LENGTH, decode, is_picture};
use crate::vision::{Scan, scan};

/// What a file holds.
pub enum Content<'a> {
    Text(Box<Reader<'a>>),
    Picture(Result<ParsedPuzzle, Cause>),
}

/// Reads a picture whole, and of a text no more than its first bytes.
pub fn open<'a>(
    mut source: impl Read + Send + 'a,
    assumed: &StatedRules,
    stop: &Stop,
) -> io::Result<Content<'a>> {
    let mut bytes = Vec::new();
    source.by_ref().take(SIGNATURE_LENGTH as u64).read_to_end(&mut bytes)?;
    // A terminal reports the end of its input only once, and would then wait for more.
    let rest = source.take(if bytes.len() < SIGNATURE_LENGTH { 0 } else { u64::MAX });
    if !is_picture(&bytes) {
        let reader = super::read(Cursor::new(bytes).chain(rest), assumed.clone());
        return Ok(Content::Text(reader.into()));
    }
    rest.take(MOST_BYTES as u64).read_to_end(&mut bytes)?;
    let pixels = decode(&bytes, stop).map_err(Cause::in_format);
    drop(bytes);
    Ok(Content::Picture(pixels.and_then(|pixels| read_pixels(&pixels, assumed, stop))))
}

pub fn read_pixels(
    pixels: &RgbImage,
    assumed: &StatedRules,
    stop: &Stop,
) -> Result<ParsedPuzzle, Cause> {
    rules::apply(scan(pixels, stop).map_err(Cause::in_format)?.into(), assumed)
}

impl From<Scan> for ParsedPuzzle {
    fn from(scan: Scan) -> Self {
        let parsed = Self::from(scan.givens.clone()).with_entries(&scan.entries);
        Self { scan: Some(Arc::new(scan)), ..parsed }
    }
}

impl ParsedPuzzle {
    /// If it is a picture that may be misread: where, and a line that can be corrected and read.
    pub fn doubt_note(&self) -> Option<String> {
        let doubtful = &self.scan.as_ref().filter(|scan| !scan.doubtful.is_empty())?.doubtful;
        let (rules, position) = (self.givens.rules(), self.position());
        let name = |&cell: &Cell| {
            let content = position.get(cell).map_or("empty".into(), |digit| digit.to_string());
            format!("{} ({content})", rules.cell_name(cell))
        };
        let symbol = |cell| match (self.givens.get(cell), position.get(cell)) {
            (Some(given), _) => given.to_string(),
            (None, Some(entry)) => format!("+{entry}"),
            (None, None) => ".".into(),
        };
        Some(format!(
            "unsure of {}; check the picture with `ninefold play`, or correct this likeliest \
             reading and use it in its place: {}",
            list(doubtful.iter().map(name), "and"),
            rules.cells().map(symbol).collect::<String>()
        ))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::board::{Candidate, Digit, Variant};
    use crate::game::testing::CLASSIC;
    use crate::vision::straight::StraightBoard;

    #[test]
    fn a_doubt_names_its_cells_and_gives_a_line_that_reads_as_the_same_game() {
        let parsed = ParsedPuzzle::from(Scan {
            givens: CLASSIC.parse().unwrap(),
            entries: vec![Candidate::new(Cell::new(2), Digit::new(4).unwrap())],
            doubtful: vec![Cell::new(1), Cell::new(3)],
            board: StraightBoard(RgbImage::default()),
        });
        let note = parsed.doubt_note().unwrap();
        assert!(note.starts_with("unsure of r1c2 (3) and r1c4 (empty);"), "{note}");
        let line = note.rsplit(' ').next().unwrap();
        let again = crate::format::read(line.as_bytes(), Variant::Classic).next().unwrap().unwrap();
        assert_eq!(again.parsed.givens, parsed.givens);
        assert_eq!(again.parsed.position().symbols(), CLASSIC.replacen('.', "4", 1));
    }
}
