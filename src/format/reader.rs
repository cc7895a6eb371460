//! The one way in: any text, one puzzle at a time.

use std::io::{self, BufRead, Read};

use super::rows::{self, Rows};
use super::{ParseError, hodoku, line};
use crate::board::{DigitSet, Grid, Variant};

/// In bytes. It bounds the memory that a source without line breaks can take.
const LONGEST_LINE: usize = 1 << 20;

/// A puzzle and the line that it starts on, from 1.
#[derive(Debug)]
pub struct Entry {
    pub line: usize,
    pub sheet: Sheet,
}

/// A puzzle as a file holds it.
#[derive(Clone, Debug)]
pub struct Sheet {
    pub givens: Grid,
    pub progress: Option<Progress>,
    /// A short name from the file, without control characters.
    pub title: Option<String>,
}

/// The state of a game that was saved half way.
#[derive(Clone, Debug)]
pub struct Progress {
    /// Givens and entries.
    pub grid: Grid,
    /// By cell. An empty set says nothing about its cell.
    pub notes: Vec<DigitSet>,
}

impl From<Grid> for Sheet {
    fn from(givens: Grid) -> Self {
        Self { givens, progress: None, title: None }
    }
}

/// What stands where an entry should.
#[derive(Debug, thiserror::Error)]
#[error("line {line}: {cause}")]
pub struct ReadError {
    pub line: usize,
    pub cause: Cause,
}

#[derive(Debug, thiserror::Error)]
pub enum Cause {
    #[error(transparent)]
    Parse(#[from] ParseError),
    #[error("this row has {0} cells, not 9")]
    RowLength(usize),
    #[error("this grid ends after {0} of its 9 rows")]
    RowCount(usize),
    #[error("{0:?} is no candidate; expected digit, row and column, as in 512")]
    Candidate(String),
    #[error("longer than {LONGEST_LINE} bytes, so reading stops here")]
    TooLong,
    #[error(transparent)]
    Io(#[from] io::Error),
}

/// The puzzles of `source`, read only as far as asked. A damaged one keeps its place as an error.
///
/// `variant` applies to puzzles that do not name their own.
pub fn read(
    source: impl BufRead,
    variant: Variant,
) -> impl Iterator<Item = Result<Entry, ReadError>> {
    let mut reader =
        Reader { source: Some(source), variant, buffer: Vec::new(), line: 0, held: None };
    std::iter::from_fn(move || {
        Some(match reader.entry()? {
            (line, Ok(sheet)) => Ok(Entry { line, sheet }),
            (line, Err(cause)) => Err(ReadError { line, cause }),
        })
    })
}

enum Line {
    Blank,
    Cells(String),
    Broken(Cause),
}

struct Reader<R> {
    /// Gone once it has ended or failed.
    source: Option<R>,
    variant: Variant,
    buffer: Vec<u8>,
    line: usize,
    /// The line that ended a grid early, and so belongs to the next entry.
    held: Option<Line>,
}

impl<R: BufRead> Reader<R> {
    fn entry(&mut self) -> Option<(usize, Result<Sheet, Cause>)> {
        let cells = loop {
            match self.next_line()? {
                Line::Blank => {}
                Line::Cells(cells) => break cells,
                Line::Broken(cause) => return Some((self.line, Err(cause))),
            }
        };
        if cells.starts_with(':') {
            return Some((self.line, hodoku::parse(&cells, self.variant)));
        }
        let Some(mut rows) = Rows::open(self.line, &cells) else {
            return Some((
                self.line,
                line::parse(&cells, self.variant).map(Sheet::from).map_err(Cause::from),
            ));
        };
        while !rows.is_complete() {
            match self.next_line() {
                Some(Line::Blank) if rows.spans_gap() => {}
                Some(Line::Cells(cells)) if rows.push(self.line, &cells) => {}
                other => {
                    self.held = other;
                    break;
                }
            }
        }
        let (line, grid) = rows.finish(self.variant);
        Some((line, grid.map(Sheet::from)))
    }

    /// The next line that is more than a ruled line or a comment.
    fn next_line(&mut self) -> Option<Line> {
        if self.held.is_some() {
            return self.held.take();
        }
        loop {
            if let Err(cause) = self.fill()? {
                self.source = None;
                return Some(Line::Broken(cause));
            }
            let text = String::from_utf8_lossy(&self.buffer);
            // Joined files have byte order marks in the middle too.
            let text = text.trim_start_matches('\u{feff}').trim();
            if text.is_empty() {
                return Some(Line::Blank);
            }
            if text.starts_with(':') {
                return Some(Line::Cells(text.into()));
            }
            let cells = rows::bare(text.split_once('#').map_or(text, |(before, _)| before));
            if !cells.is_empty() {
                return Some(Line::Cells(cells));
            }
        }
    }

    fn fill(&mut self) -> Option<Result<(), Cause>> {
        self.buffer.clear();
        self.line += 1;
        let mut bounded = self.source.as_mut()?.take(LONGEST_LINE as u64 + 1);
        match bounded.read_until(b'\n', &mut self.buffer) {
            Ok(0) => {
                self.source = None;
                None
            }
            Ok(length) if length > LONGEST_LINE => Some(Err(Cause::TooLong)),
            Ok(_) => Some(Ok(())),
            Err(error) => Some(Err(error.into())),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::drawn;

    const PUZZLE: &str =
        "53..7....6..195....98....6.8...6...34..8.3..17...2...6.6....28....419..5....8..79";

    fn entries(source: impl BufRead) -> Vec<String> {
        let text = |entry: Result<Entry, ReadError>| {
            entry.map_or_else(|error| error.to_string(), |entry| entry.sheet.givens.to_string())
        };
        read(source, Variant::Classic).map(text).collect()
    }

    fn rows() -> Vec<&'static str> {
        (0..9).map(|row| &PUZZLE[row * 9..][..9]).collect()
    }

    #[test]
    fn every_layout_reads_alike() {
        let bands: Vec<_> = rows().chunks(3).map(|band| band.join("\n")).collect();
        for text in [
            format!("\u{feff}# a title\r\n\r\n  {PUZZLE} # a remark\r\n"),
            rows().join("\r\n").replace('.', "0"),
            rows().join("\n\n"),
            bands.join("\n\n"),
            bands.join("\n---+---+---\n"),
            drawn(&PUZZLE.parse().unwrap()),
        ] {
            assert_eq!(entries(format!("{text}\n{text}").as_bytes()), [PUZZLE; 2], "{text}");
        }
    }

    #[test]
    fn a_damaged_grid_costs_one_entry() {
        let whole = rows().join("\n");
        for (damaged, error) in [
            (whole.replace("6..195...", "6..195.."), "line 2: this row has 8 cells, not 9"),
            (whole.replace("53..7....", "53..7....."), "line 1: this row has 10 cells, not 9"),
            (rows()[..8].join("\n"), "line 1: this grid ends after 8 of its 9 rows"),
        ] {
            assert_eq!(entries(format!("{damaged}\n\n{whole}").as_bytes()), [error, PUZZLE]);
            assert_eq!(entries(format!("{damaged}\n{PUZZLE}").as_bytes()), [error, PUZZLE]);
        }
    }

    #[test]
    fn bytes_that_are_not_text_cost_one_entry() {
        let found = entries([b"# caf\xe9\n\xff\n", PUZZLE.as_bytes()].concat().as_slice());
        assert!(found[0].starts_with("line 2: cell 1"), "{found:?}");
        assert_eq!(found[1..], [PUZZLE]);
    }

    #[test]
    fn an_endless_line_is_refused() {
        let found = entries(io::BufReader::new(io::repeat(0)));
        assert_eq!(found, ["line 1: longer than 1048576 bytes, so reading stops here"]);
    }
}
