//! The last stage: every block is accounted for. Its readings take the title and the statements
//! that stood above them, and text that resembles a puzzle but has no reading becomes an error.
//!
//! In a list of lines, text directly below a puzzle is a damaged entry. Comments, `name: value`
//! lines, sentences and headings such as `Hard` are not, nor is text in a file where each puzzle
//! has a title. A count on the first line, `>` before quoted rows and `[code]` tags are passed
//! over.

use std::collections::VecDeque;

use super::fast::{self, Titles};
use super::grids::RowRun;
use super::lines::{LineReader, Source, TextLine};
use super::split::{MOST_ROWS_HELD, Splitter, TextBlock};
use super::{choose, fields, grids, line_kind, lists, prose, words};
use crate::format::read::common::error::{Cause, ReadError, excerpt};
use crate::format::read::common::parsed::SavedMove;
use crate::format::read::common::reading::{ReadResult, Reading};
use crate::format::read::common::stated::{Sign, StatedRules, Statement};
use crate::format::read::common::{cells, regions, rule_names};
use crate::solve::grid_of;
use crate::solve::lanes::Cells;

/// This many row-like lines in a row are a grid, even if none of them can be read.
const FEWEST_ROWS: usize = 4;
/// The size of the read buffer in bytes. A few thousand lines at a time keep reading cheap.
const BUFFER: usize = 1 << 18;

/// A part of an entry: a grid, or a move with its line.
pub enum EntryPart {
    Puzzle(ReadResult, WrittenAs),
    Move(usize, SavedMove),
    /// What is said about rules below the last puzzle, and the line that last said something.
    LastWords(usize, StatedRules),
}

/// How a puzzle was written, which decides whether what follows can belong to it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum WrittenAs {
    /// On a line or in a list, so that nothing can add to it.
    Whole,
    /// In rows, which a position or moves may follow.
    Rows,
    /// In the starred frame of Simple Sudoku, which copies givens and position one by one.
    Framed,
    /// In rows under `[State]`.
    State,
}

/// What the lines since the last puzzle say about the next one.
#[derive(Default)]
struct Preamble {
    title: Option<String>,
    stated: StatedRules,
    /// The last line that was searched for statements.
    line: usize,
    written: Option<WrittenAs>,
    has_heading: bool,
    /// Text where a puzzle was expected. It is an error, unless it turns out to be a grid's title.
    stray: Option<ReadError>,
    /// Where the current run of row-like lines starts, and how many it has.
    row_like: Option<(usize, usize)>,
}

/// Turns the blocks of a text into the parts of its entries.
pub struct PartReader<'a> {
    splitter: Splitter<'a>,
    ready: VecDeque<EntryPart>,
    /// It is absent directly after a puzzle.
    preamble: Option<Preamble>,
    /// The last line was an entry of a list without headings.
    is_in_batch: bool,
    has_entries: bool,
    /// What stood above the last puzzle that had a heading about rules.
    heading: Option<StatedRules>,
    /// The first web address. It is an error only if the text has nothing else to offer.
    address: Option<ReadError>,
}

/// The readings of a string with several lines.
fn in_string(text: &str) -> Vec<Reading> {
    let lines = LineReader::new(Box::new(text.as_bytes()), text.len().min(BUFFER));
    let mut parts = PartReader::of(lines);
    parts.splitter.is_quoted = true;
    let reading = |part| match part {
        EntryPart::Puzzle(Ok(entry), _) => {
            Some(Reading::new(entry.parsed.givens.digits().len(), Ok(entry.parsed)))
        }
        EntryPart::Puzzle(Err(error), _) => Some(error.into()),
        EntryPart::LastWords(line, stated) => {
            stated.certain().next().map(|_| Cause::LateRule.at(line).into())
        }
        EntryPart::Move(..) => None,
    };
    parts.filter_map(reading).take(MOST_ROWS_HELD * 64).collect()
}

/// Whether `# TITLE` above a grid is read as that title.
pub fn is_title_comment(title: &str) -> bool {
    let line = format!("# {title}");
    let is_row = title.chars().filter(|&c| cells::is_plain(c)).count() > 8;
    let is_puzzle = is_row && title.starts_with(cells::is_plain);
    line_kind::is_comment(&line)
        && title.contains(char::is_alphanumeric)
        && !is_puzzle
        && !prose::is_command(title)
}

impl Iterator for PartReader<'_> {
    type Item = EntryPart;

    fn next(&mut self) -> Option<EntryPart> {
        while self.ready.is_empty() {
            match self.splitter.next() {
                Some(block) => self.take(block),
                None => {
                    self.finish();
                    break;
                }
            }
        }
        let mut part = self.ready.pop_front()?;
        self.has_entries = true;
        if let (EntryPart::Puzzle(Err(error), _), Some(lines)) =
            (&mut part, &self.splitter.lines.not_utf8)
            && lines.contains(&error.line)
        {
            error.cause = Cause::NotUtf8;
        }
        Some(part)
    }
}

impl<'a> PartReader<'a> {
    pub fn new(source: Source<'a>) -> Self {
        Self::of(LineReader::new(source, BUFFER))
    }

    fn of(lines: LineReader<'a>) -> Self {
        let (splitter, ready) = (Splitter::new(lines), VecDeque::new());
        Self {
            splitter,
            ready,
            preamble: None,
            is_in_batch: false,
            has_entries: false,
            heading: None,
            address: None,
        }
    }

    pub fn take_heading(&mut self) -> Option<StatedRules> {
        self.heading.take()
    }

    pub fn give_back(&mut self, part: EntryPart) {
        self.ready.push_front(part);
    }

    /// Whether regions or cages may come next. It never waits, so that a line on a pipe is answered at once.
    pub fn has_marks_next(&self) -> bool {
        !self.ready.is_empty() || regions::may_start(self.splitter.lines.at_hand())
    }

    /// Takes the fast path, if the last line was an entry of a plain list of classic puzzles.
    pub fn simple_lines(&mut self, most: usize, titles: Titles) -> Option<(usize, Vec<Cells>)> {
        let Splitter { lines, header, unfinished, .. } = &mut self.splitter;
        let is_amid_list = self.is_in_batch
            && self.ready.is_empty()
            && unfinished.rows.is_empty()
            && self.preamble.is_none();
        let recognise = |bytes: &[u8]| fast::line(bytes, header.as_ref(), titles);
        is_amid_list.then(|| lines.buffered_lines(most, recognise, regions::may_start))?
    }

    fn finish(&mut self) {
        let Preamble { stray, stated, line, .. } = self.preamble.take().unwrap_or_default();
        let lines = &mut self.splitter.lines;
        let not_utf8 = lines.not_utf8.as_ref().map(|lines| Cause::NotUtf8.at(*lines.start()));
        let only_hope = not_utf8.or(self.address.take()).filter(|_| !self.has_entries);
        match stray.or(lines.failure.take()).or(only_hope) {
            Some(error) => self.ready.push_back(EntryPart::Puzzle(Err(error), WrittenAs::Whole)),
            None if stated.all().is_empty() => {}
            None => self.ready.push_back(EntryPart::LastWords(line, stated)),
        }
    }

    fn preamble(&mut self) -> &mut Preamble {
        self.preamble.get_or_insert_default()
    }

    /// Takes note of text between puzzles, which may be a heading that names a rule.
    fn notice(&mut self, line: usize, text: &str) {
        let preamble = self.preamble();
        preamble.stated.notice(text);
        preamble.line = line;
    }

    fn take(&mut self, block: TextBlock) {
        match block {
            TextBlock::Gap(text) => {
                self.is_in_batch = false;
                if text.trim_start().starts_with("*-") {
                    self.preamble().written.get_or_insert(WrittenAs::Framed);
                }
            }
            TextBlock::Comment(line) => match words::numbered(line.text.trim(), "") {
                Some(reading) => self.emit_line([reading.at(line.number)]),
                None => self.take_comment(line.number, line.text.trim()),
            },
            TextBlock::Title(title) => {
                self.is_in_batch = false;
                self.preamble().title = Some(title);
            }
            TextBlock::Known(reading) => self.emit_list(Ok(vec![reading]), WrittenAs::Whole),
            TextBlock::Section(name, lines) => self.take_section(&name, &lines),
            TextBlock::Rule(line, key, value) => {
                // The clues of a rule may follow on later lines.
                let is_heading = value.is_empty() && rule_names::is_name(&key);
                self.preamble().stated.state(&key, if is_heading { "true" } else { &value });
                self.preamble().line = line;
            }
            TextBlock::Move(line, played) => self.ready.push_back(EntryPart::Move(line, played)),
            TextBlock::Line(line) => self.take_line(&line),
            TextBlock::TableRow(line, fields) => {
                let header = self.splitter.header.as_ref();
                let readings = header.map(|header| header.read(line, &fields, in_string));
                self.emit_line(readings.unwrap_or_default());
                self.is_in_batch = true;
            }
            TextBlock::Rows(run) => self.take_rows(run),
            TextBlock::Overlap(rows) => {
                self.is_in_batch = false;
                self.emit(grids::grid(&rows, rows.len()), WrittenAs::Rows);
            }
            TextBlock::List { tree, name, line } => {
                let readings = tree.map(|tree| lists::read(&tree, true, in_string));
                let comment = line.as_ref().and_then(|line| line.text.rsplit_once([']', '}']));
                self.preamble().stated.notice(&format!("{name} {}", comment.map_or("", |it| it.1)));
                // In a program, the next list may add to this one.
                let written = if name.contains('=') { WrittenAs::Rows } else { WrittenAs::Whole };
                match line.filter(|_| readings.as_ref().map_or(true, Vec::is_empty)) {
                    Some(line) => self.take_line(&line),
                    None => self.emit_list(readings, written),
                }
            }
            TextBlock::Markup(tree) => self
                .emit_list(tree.map(|tree| lists::read(&tree, false, in_string)), WrittenAs::Whole),
        }
    }

    fn take_comment(&mut self, line: usize, text: &str) {
        let comment = prose::comment(text).unwrap_or_default();
        let header = prose::sdk_header(text);
        self.notice(line, header.map_or(comment, |(_, value)| value));
        let title = &mut self.preamble().title;
        match header {
            Some(('D', description)) => *title = Some(description.to_owned()),
            Some(('S', source)) => drop(title.get_or_insert(source.to_owned())),
            // A command and the comments above it describe the file, not the first puzzle.
            None if prose::is_command(comment) => *title = None,
            None if !text.starts_with('`') && comment.contains(char::is_alphanumeric) => {
                title.get_or_insert(comment.trim_start_matches('#').to_owned());
            }
            _ => {}
        }
    }

    fn take_section(&mut self, name: &str, lines: &[TextLine]) {
        self.is_in_batch = false;
        self.notice(lines.first().map_or(0, |line| line.number), name);
        if name == "state" {
            self.preamble().written = Some(WrittenAs::State);
        }
        for (row, line) in lines.iter().enumerate().filter(|_| name == "pencilmarks") {
            self.ready.push_back(match cells::pencil_marks(&line.text) {
                Some(notes) => EntryPart::Move(line.number, SavedMove::Note(row, notes)),
                None => EntryPart::Puzzle(Err(Cause::SavedCell.at(line.number)), WrittenAs::State),
            });
        }
    }

    fn take_rows(&mut self, mut run: RowRun) {
        // A lone row among lines is a damaged line.
        self.is_in_batch &= run.rows.len() == 1;
        let written = self.preamble.as_ref().and_then(|preamble| preamble.written);
        let mut written =
            if self.is_in_batch { WrittenAs::Whole } else { written.unwrap_or(WrittenAs::Rows) };
        while run.rows.len() > if run.continues { MOST_ROWS_HELD / 8 } else { 0 } {
            let beside = run.take_grids().into_iter().map(|reading| ("", vec![reading]));
            for reading in choose::among_members(beside.collect()) {
                self.emit(reading, written);
                written = if written == WrittenAs::State { WrittenAs::Rows } else { written };
            }
        }
        self.splitter.unfinished = run;
    }

    fn take_line(&mut self, line: &TextLine) {
        let text = line.text.trim();
        let bare = fast::puzzle(text.as_bytes()).map(|cells| Ok(grid_of(&cells).into()).into());
        let reading = bare.or_else(|| words::in_line(&line.text));
        // A link that is a heading is harmless, unless it is known or seems to hold a code.
        let mut unreadable = || match words::unreadable_link(text) {
            Some(Cause::Address) if !self.is_in_batch && !prose::has_code(text) => {
                self.address.get_or_insert(Cause::Address.at(line.number));
                None
            }
            cause => cause.or(prose::resembles_line(text).then_some(Cause::Layout)),
        };
        match reading.or_else(|| Some(Err(unreadable()?).into())) {
            Some(reading) => {
                self.emit_line([reading.at(line.number)]);
                // What stands above a table heads all of it, not one row.
                self.is_in_batch |= fields::delimiter(text).is_some();
            }
            None => self.take_prose(line.number, text.trim_matches([',', ';', '"', ' '])),
        }
    }

    fn take_prose(&mut self, line: usize, text: &str) {
        if !text.contains(|c| !"[]{}()".contains(c)) {
            return;
        }
        self.notice(line, text);
        // A command of LaTeX is no title.
        let is_remark = prose::is_remark(text) || text.starts_with('\\');
        self.is_in_batch &= !is_remark && !prose::is_heading(text);
        let preamble = self.preamble.get_or_insert_default();
        let error = if self.is_in_batch {
            preamble.stray.replace(Cause::Stray(excerpt(text)).at(line))
        } else {
            let (first, count) = preamble.row_like.unwrap_or((line, 0));
            let is_row_like = prose::resembles_row(text);
            // A word ends the run, but a row with hardly any digits does not.
            let continues = is_row_like || (count > 0 && !text.contains(char::is_alphabetic));
            preamble.row_like = continues.then_some((first, count + usize::from(is_row_like)));
            preamble.has_heading = true;
            (is_row_like && count + 1 == FEWEST_ROWS).then(|| Cause::Layout.at(first))
        };
        self.ready.extend(error.map(|error| EntryPart::Puzzle(Err(error), WrittenAs::Whole)));
        let is_header = text.contains('\t') || (text.contains(',') && !text.contains(", "));
        if !is_remark && !is_header {
            preamble.title = Some(text.trim_end_matches(':').to_owned());
        }
    }

    fn emit_line(&mut self, readings: impl IntoIterator<Item = Reading>) {
        self.is_in_batch = self.preamble.as_ref().is_none_or(|preamble| !preamble.has_heading);
        readings.into_iter().for_each(|reading| self.emit(reading, WrittenAs::Whole));
    }

    fn emit_list(&mut self, readings: Result<Vec<Reading>, ReadError>, written: WrittenAs) {
        self.is_in_batch = false;
        let readings = readings.unwrap_or_else(|error| vec![error.into()]);
        let written = if readings.len() == 1 { written } else { WrittenAs::Whole };
        readings.into_iter().for_each(|reading| self.emit(reading, written));
    }

    fn emit(&mut self, mut reading: Reading, written: WrittenAs) {
        let Preamble { title, stray, stated, .. } = self.preamble.take().unwrap_or_default();
        reading.inherit(&stated);
        // A `variant:` line further down is about its own puzzle, as in the grids that we write.
        let mut heading = stated;
        heading.retain(|statement| match statement {
            Statement::Sign(sign) => matches!(sign, Sign::Mention(_)),
            _ => !self.has_entries && !matches!(statement, Statement::Constraints(_)),
        });
        self.heading = Some(heading).filter(|it| !it.all().is_empty()).or(self.heading.take());
        match stray.filter(|_| written == WrittenAs::Whole) {
            Some(error) => self.ready.push_back(EntryPart::Puzzle(Err(error), written)),
            None => title.iter().for_each(|title| reading.offer_title(title)),
        }
        self.ready.push_back(EntryPart::Puzzle(reading.into(), written));
    }
}
