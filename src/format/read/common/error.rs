//! Why an entry cannot be read, and the limits of reading.

use std::error::Error;
use std::io;

use crate::board::RulesError;
use crate::format::ParseError;
use crate::format::SetterText;
use crate::published::Published;

/// The most bytes in a line, a list or an XML document. It bounds the memory that reading takes.
pub const LONGEST_TEXT: usize = 16 << 20;
/// The most bytes in a line that holds one puzzle.
pub const LONGEST_RECORD: usize = 1 << 20;
/// The puzzles of one list or document are held together, so their number is limited too.
pub const MOST_ENTRIES: usize = 250_000;
/// A puzzle with constraints can take the room of this many others.
pub const CONSTRAINED_WEIGHT: usize = 50;
/// No board has more cells than this, so a longer list is never the cells or the rows of one.
pub const MOST_CELLS: usize = 1024;
pub const DEEPEST_NESTING: usize = 64;

/// An entry that cannot be read, and the line at fault.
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
    #[error("row {row} has {cells} cells, not {side}")]
    RowLength { row: usize, cells: usize, side: usize },
    #[error("this grid has {rows} {}, not {side}", if *.rows == 1 { "row" } else { "rows" })]
    RowCount { rows: usize, side: usize },
    #[error(
        "row {row}, column {column} is {text:?}, which is neither a digit of this board nor empty"
    )]
    Cell { row: usize, column: usize, text: String },
    #[error("row {row}, column {column} is {text:?}, but lies in a gap between the grids")]
    InGap { row: usize, column: usize, text: String },
    #[error("the cells come in groups of different lengths")]
    Groups,
    #[error(
        "both 0 and {0} are used besides a mark for empty cells, which makes one digit too many"
    )]
    Alphabet(String),
    #[error("the rows are not numbered in order")]
    RowOrder,
    #[error(
        "the walls of this grid do not make boxes of {0} rows and {1} columns; for a jigsaw, add \
         a grid with a letter for each cell's region"
    )]
    Boxes(usize, usize),
    #[error(
        "{0:?} names a rule that cannot be followed; the variants are diagonal, windoku, jigsaw \
         and samurai, and other rules follow the cells, as in \
         CELLS+anti-knight+cage=3:r1c1-r1c2"
    )]
    Rule(String),
    #[error(
        "{0:?} may name a rule, but the puzzle has no single solution with it or without it; \
         state its rules above it, as in \"variant: diagonal\" or \"variant: classic\""
    )]
    Mention(String),
    #[error("{0} may state a rule that cannot be read, and without it there is no single solution")]
    Unread(String),
    #[error(
        "the cells of these cages are off the board, or may count from 0 or from 1; name them like \
         \"r1c2\""
    )]
    Counting,
    #[error("a samurai needs five grids in a row whose shared boxes agree, or its 21 rows")]
    FiveGrids,
    #[error("these regions fit no puzzle directly above or below them")]
    LooseRegions,
    #[error("the numbers of this grid repeat too often for a puzzle")]
    Repeats,
    #[error(
        "a spreadsheet has rounded these cells to the number {0}; format the column as text, and \
         enter them again"
    )]
    Rounded(String),
    #[error("this file is not UTF-8; save it as UTF-8")]
    NotUtf8,
    #[error("this rule has no puzzle below it; write it above its puzzle")]
    LateRule,
    #[error(
        "these marks or rules have no puzzle; write them directly after its cells, on one line"
    )]
    LooseConstraints,
    #[error("{0} belongs to no mark; write one like +cage=15:r1c1-r1c2, without gaps")]
    LooseCell(String),
    #[error(
        "the cage at {cell} has two sums, {} and {}, but cages cannot overlap in this format",
        sums[0], sums[1]
    )]
    TwoSums { cell: String, sums: [u16; 2] },
    #[error("the cage at {0} has no sum")]
    NoSum(String),
    #[error("{}", .0.cause)]
    Unplayable(Box<UnplayablePuzzle>),
    /// The link names a puzzle that only SudokuPad's server knows.
    #[error("this short link holds no puzzle; add --fetch to ask SudokuPad's server for it")]
    ShortLink { id: String },
    /// A fault that only one format can have.
    #[error(transparent)]
    InFormat(Box<dyn Error + Send + Sync>),
    #[error("{0} are not supported")]
    Unsupported(&'static str),
    #[error("this is a mask of 0s and 1s, and it is unclear which cells of which grid are given")]
    Mask,
    #[error("these numbers look like coordinates; write the cells row by row instead")]
    Coordinates,
    #[error("this looks like a puzzle, but its layout is unknown")]
    Layout,
    #[error("this link is damaged or cut short; copy all of it again")]
    Link,
    #[error(
        "Ninefold finds no puzzle in this web address, and asks no server; open the link in a \
         browser, and copy the puzzle's cells"
    )]
    Address,
    #[error("{0:?} is no puzzle")]
    Stray(String),
    #[error("longer than {} MiB, which is too long for one puzzle", LONGEST_RECORD >> 20)]
    LongRecord,
    #[error("this entry holds no puzzle")]
    Missing,
    #[error("this line holds several puzzles; give each a line, or head one column \"puzzle\"")]
    Several,
    #[error("this move is off the board or changes a given")]
    Move,
    #[error("this position does not keep the givens of its puzzle")]
    State,
    #[error("this saved game has a damaged cell")]
    SavedCell,
    #[error("a bracket or a quote is unmatched, so nothing is read up to line {0}")]
    Unbalanced(usize),
    #[error("damaged XML: {0}")]
    Xml(String),
    #[error("nested deeper than {DEEPEST_NESTING} levels, so reading stops here")]
    TooDeep,
    #[error(
        "this list holds more than {MOST_ENTRIES} puzzles, or {} with further rules; give each \
         a line of its own",
        MOST_ENTRIES / CONSTRAINED_WEIGHT
    )]
    TooMany,
    #[error("longer than {} MiB, so reading stops here", LONGEST_TEXT >> 20)]
    TooLong,
    #[error(transparent)]
    Io(#[from] io::Error),
}

/// A published puzzle that fits no board of Ninefold's, and can only be drawn.
#[derive(Debug)]
pub struct UnplayablePuzzle {
    /// A sentence without its full stop.
    pub cause: String,
    pub title: Option<String>,
    pub setter: SetterText,
    /// Its drawing has the givens as texts.
    pub published: Published,
}

impl From<RulesError> for Cause {
    fn from(error: RulesError) -> Self {
        ParseError::from(error).into()
    }
}

impl Cause {
    pub fn in_format(fault: impl Error + Send + Sync + 'static) -> Self {
        Self::InFormat(Box::new(fault))
    }

    pub fn at(self, line: usize) -> ReadError {
        ReadError { line, cause: self }
    }
}

/// Enough of a text to recognise it in a message.
pub fn excerpt(text: &str) -> String {
    text.trim().chars().take(20).collect()
}
