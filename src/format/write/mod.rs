//! Writing puzzles: the text formats, which are written as a stream, a booklet, and pictures.

mod candidates;
mod csv;
mod fpuzzles;
mod grid;
mod json;
mod line;
pub mod pdf;
mod picture;
pub mod plot;
mod png;
mod rule_note;
mod sdk;
mod svg;
mod typeset;

use std::io::{self, Write};

pub use candidates::{candidate_grid, candidate_table};

pub use self::csv::csv_puzzle;
pub use self::png::png_of;
pub use picture::Caption;
pub use svg::svg_of;

use super::read::names_a_rule;
pub use super::title::Title;
use super::{ParsedPuzzle, SetterText};
use crate::board::{Grid, Shape, Variant};
use crate::logic::Level;

/// A puzzle to write.
pub struct OutputPuzzle {
    pub givens: Grid,
    pub title: Option<Title>,
    pub setter: SetterText,
    pub level: Option<Level>,
}

impl OutputPuzzle {
    pub fn of(
        ParsedPuzzle { givens, title, setter, .. }: ParsedPuzzle,
        level: Option<Level>,
    ) -> Self {
        Self { givens, title: title.as_deref().and_then(Title::new), setter, level }
    }

    /// The line format, with a prefix even on a classic board.
    fn line_with_variant(&self) -> String {
        let is_classic = self.givens.rules().shape().variant() == Variant::Classic;
        format!("{}{}", if is_classic { "classic:" } else { "" }, self.givens)
    }

    /// The line format, written so that the reader never takes the title for a rule. It would do so
    /// only for a puzzle that states no rules and has no single solution.
    fn line_beside_title(&self) -> String {
        let has_rule_name = self.title.as_ref().is_some_and(|title| names_a_rule(title.as_str()));
        if has_rule_name && self.level.is_none() && !self.givens.rules().has_constraints() {
            self.line_with_variant()
        } else {
            self.givens.to_string()
        }
    }
}

/// Why a format cannot hold a puzzle.
#[derive(Debug, thiserror::Error)]
#[error(
    "{format} holds only {holds}, and this one is a {shape}; \
     line, grid, json, csv and pdf hold every kind"
)]
pub struct UnsupportedBoard {
    format: &'static str,
    pub holds: &'static str,
    shape: Shape,
}

/// A text format: how it renders one puzzle, and what stands before, between and after them.
pub struct TextFormat {
    /// Whether the format shows a level. Grading is slow, so callers skip it otherwise.
    pub shows_level: bool,
    /// The text that is written in place of a damaged entry, if the format has one.
    pub placeholder: Option<&'static str>,
    /// Renders one puzzle. It is separate from the writer, so that threads can render in parallel.
    pub render: fn(&OutputPuzzle) -> Result<String, UnsupportedBoard>,
    opening: &'static str,
    separator: &'static str,
    closing: &'static str,
}

impl TextFormat {
    pub const LINE: Self = line::FORMAT;
    pub const GRID: Self = grid::FORMAT;
    pub const SDK: Self = sdk::FORMAT;
    pub const JSON: Self = json::FORMAT;
    pub const CSV: Self = csv::FORMAT;
    pub const FPUZZLES: Self = fpuzzles::FORMAT;
}

/// Joins rendered puzzles into a document.
pub struct TextWriter<W> {
    format: &'static TextFormat,
    out: W,
    is_empty: bool,
}

impl<W: Write> TextWriter<W> {
    pub fn open(format: &'static TextFormat, mut out: W) -> io::Result<Self> {
        out.write_all(format.opening.as_bytes())?;
        Ok(Self { format, out, is_empty: true })
    }

    pub fn push(&mut self, rendered: &str) -> io::Result<()> {
        if !std::mem::take(&mut self.is_empty) {
            self.out.write_all(self.format.separator.as_bytes())?;
        }
        self.out.write_all(rendered.as_bytes())
    }

    pub fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }

    pub fn close(mut self) -> io::Result<()> {
        self.out.write_all(self.format.closing.as_bytes())?;
        self.flush()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn titled(format: &TextFormat, title: &str) -> String {
        let givens = Grid::empty(crate::board::Rules::classic());
        let (title, setter) = (Title::new(title), SetterText::default());
        (format.render)(&OutputPuzzle { givens, title, setter, level: None }).unwrap()
    }

    #[test]
    fn titles_stay_text() {
        let title = "\t=1+2,\n\"x\"";
        assert!(titled(&TextFormat::GRID, title).starts_with("# =1+2, \"x\"\n┌"));
        assert!(titled(&TextFormat::SDK, title).starts_with("#D =1+2, \"x\"\n.........\n"));
        assert!(titled(&TextFormat::JSON, title).starts_with(r#"{"title":"=1+2, \"x\"","#));
        assert!(titled(&TextFormat::CSV, title).ends_with(".,,\"'=1+2, \"\"x\"\"\"\n"));
    }
}
