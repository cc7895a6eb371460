//! The fifth stage: every block is accounted for. Its readings take the rules and the title that
//! stood above them, and text that resembles a puzzle but has no reading becomes an error.

use std::collections::VecDeque;
use std::io::BufRead;

use super::choose::{self, Reading};
use super::decode::TextLine;
use super::error::{Cause, ReadError, excerpt};
use super::fast::{self, Titles};
use super::grids::RowRun;
use super::parsed::SavedMove;
use super::rules::{self, StatedRules};
use super::split::{MOST_ROWS_HELD, Splitter, TextBlock};
use super::{ReadResult, cells, codes, grids, lists, prose, table, words};
use crate::board::Variant;
use crate::solve::grid_of;
use crate::solve::lanes::Cells;

/// This many row-like lines in a row are a grid, even if none of them can be read.
const FEWEST_ROWS: usize = 4;

/// A part of an entry: a grid, or a move with its line.
pub enum EntryPart {
    Puzzle(ReadResult, WrittenAs),
    Move(usize, SavedMove),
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
    /// The rules for the next puzzle, and the line that last stated one.
    rules: Option<(StatedRules, usize)>,
    written: Option<WrittenAs>,
    has_heading: bool,
    /// Text where a puzzle was expected. It is an error, unless it turns out to be a grid's title.
    stray: Option<ReadError>,
    /// Where the current run of row-like lines starts, and how many it has.
    row_like: Option<(usize, usize)>,
}

/// Turns the blocks of a text into the parts of its entries.
pub struct PartReader<R> {
    splitter: Splitter<R>,
    /// The rules of puzzles that state none.
    rules: StatedRules,
    ready: VecDeque<EntryPart>,
    /// It is absent directly after a puzzle.
    preamble: Option<Preamble>,
    /// The last line was an entry of a list without headings.
    is_in_batch: bool,
    last_variant: Variant,
}

/// The readings of a string with several lines.
pub fn in_string(text: &str, stated: &StatedRules) -> Vec<Reading> {
    let mut parts = PartReader::new(text.as_bytes(), stated.clone());
    parts.splitter.is_quoted = true;
    let reading = |part| match part {
        EntryPart::Puzzle(Ok(entry), _) => {
            Some(Reading::new(entry.parsed.givens.digits().len(), Ok(entry.parsed)))
        }
        EntryPart::Puzzle(Err(error), _) => Some(error.into()),
        EntryPart::Move(..) => None,
    };
    parts.filter_map(reading).take(MOST_ROWS_HELD * 64).collect()
}

impl<R: BufRead> Iterator for PartReader<R> {
    type Item = EntryPart;

    fn next(&mut self) -> Option<EntryPart> {
        while self.ready.is_empty() {
            let stated = self.preamble.as_ref().and_then(|preamble| preamble.rules.as_ref());
            let stated = stated.map_or(&self.rules, |(rules, _)| rules).clone();
            let Some(block) = self.splitter.next(&stated) else {
                let Preamble { stray, rules, .. } = self.preamble.take().unwrap_or_default();
                let unused =
                    || rules.and_then(|(rules, line)| Some(self.refuse_late(&rules)?.at(line)));
                let error = stray.or_else(unused).or_else(|| self.splitter.lines.failure.take())?;
                return Some(EntryPart::Puzzle(Err(error), WrittenAs::Whole));
            };
            self.take(block, stated);
        }
        self.ready.pop_front()
    }
}

impl<R: BufRead> PartReader<R> {
    pub fn new(source: R, rules: StatedRules) -> Self {
        let (splitter, last_variant) = (Splitter::new(source), rules.variant);
        Self {
            splitter,
            rules,
            last_variant,
            ready: VecDeque::new(),
            preamble: None,
            is_in_batch: false,
        }
    }

    pub fn give_back(&mut self, part: EntryPart) {
        self.ready.push_front(part);
    }

    /// Takes the fast path, if the last line was an entry of a plain list of classic puzzles.
    pub fn simple_lines(&mut self, most: usize, titles: Titles) -> Option<(usize, Vec<Cells>)> {
        let Splitter { lines, header, unfinished, .. } = &mut self.splitter;
        let is_amid_list = self.is_in_batch
            && self.rules.variant == Variant::Classic
            && self.ready.is_empty()
            && unfinished.rows.is_empty()
            && self.preamble.is_none();
        is_amid_list.then(|| {
            lines.buffered_lines(most, |bytes| fast::line(bytes, header.as_ref(), titles))
        })?
    }

    /// Rules below the last puzzle may have been meant for it, unless it was read by them anyway.
    fn refuse_late(&self, late: &StatedRules) -> Option<Cause> {
        let is_dropped = ![self.rules.variant, self.last_variant].contains(&late.variant)
            || late.has_constraints();
        late.check().err().or(is_dropped.then_some(Cause::LateRule))
    }

    fn preamble(&mut self) -> &mut Preamble {
        self.preamble.get_or_insert_default()
    }

    fn take(&mut self, block: TextBlock, mut stated: StatedRules) {
        match block {
            TextBlock::Gap(text) => {
                self.is_in_batch = false;
                if text.trim_start().starts_with("*-") {
                    self.preamble().written.get_or_insert(WrittenAs::Framed);
                }
            }
            TextBlock::Comment(line) => match words::numbered(line.text.trim(), "", &stated) {
                Some(reading) => self.emit_line([Reading { line: line.number, ..reading }]),
                None => self.take_comment(line.text.trim()),
            },
            TextBlock::Section(name, lines) => self.take_section(&name, &lines),
            TextBlock::Rule(line, key, value) => {
                // The clues of a rule may follow on later lines.
                let is_heading = value.is_empty() && rules::is_rule_name(&key);
                stated.state(&key, if is_heading { "true" } else { &value });
                self.preamble().rules = Some((stated, line));
            }
            TextBlock::Move(line, played) => self.ready.push_back(EntryPart::Move(line, played)),
            TextBlock::Line(line) => self.take_line(&line, &stated),
            TextBlock::TableRow(line, fields) => {
                let header = self.splitter.header.as_ref();
                let readings = header.map(|header| header.read(line, &fields, &stated));
                self.emit_line(readings.unwrap_or_default());
                self.is_in_batch = true;
            }
            TextBlock::Rows(run) => self.take_rows(run, &stated),
            TextBlock::Overlap(rows) => {
                self.is_in_batch = false;
                self.emit(grids::grid(&rows, rows.len(), &stated), WrittenAs::Rows);
            }
            TextBlock::List(tree, line) => {
                let readings = tree.map(|tree| lists::read(&tree, true, &stated));
                match line.filter(|_| readings.as_ref().map_or(true, Vec::is_empty)) {
                    Some(line) => self.take_line(&line, &stated),
                    None => self.emit_list(readings),
                }
            }
            TextBlock::Markup(tree) => {
                self.emit_list(tree.map(|tree| lists::read(&tree, false, &stated)))
            }
        }
    }

    fn take_comment(&mut self, text: &str) {
        let comment = prose::comment(text).unwrap_or_default();
        let title = &mut self.preamble().title;
        match prose::sdk_header(text) {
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

    fn take_rows(&mut self, mut run: RowRun, stated: &StatedRules) {
        // A lone row among lines is a damaged line.
        self.is_in_batch &= run.rows.len() == 1;
        let written = self.preamble.as_ref().and_then(|preamble| preamble.written);
        let mut written =
            if self.is_in_batch { WrittenAs::Whole } else { written.unwrap_or(WrittenAs::Rows) };
        while run.rows.len() > if run.continues { MOST_ROWS_HELD / 8 } else { 0 } {
            let beside = run.take_grids(stated).into_iter().map(|reading| ("", vec![reading]));
            for reading in choose::among_members(beside.collect()) {
                self.emit(reading, written);
                written = if written == WrittenAs::State { WrittenAs::Rows } else { written };
            }
        }
        self.splitter.unfinished = run;
    }

    fn take_line(&mut self, line: &TextLine, stated: &StatedRules) {
        let text = line.text.trim();
        let reading = match fast::cells(text.as_bytes()) {
            Some(cells) if stated.is_classic() => Some(Ok(grid_of(&cells).into())),
            _ => codes::hodoku(text, stated),
        };
        let reading = reading
            .map(|parsed| Reading::new(81, parsed))
            .or_else(|| words::in_line(&line.text, stated));
        let unreadable = || {
            codes::unreadable_link(text).or(prose::resembles_line(text).then_some(Cause::Layout))
        };
        match reading.or_else(|| Some(unreadable()?.at(0).into())) {
            Some(reading) => {
                self.emit_line([Reading { line: line.number, ..reading }]);
                // What stands above a table heads all of it, not one row.
                self.is_in_batch |= table::delimiter(text).is_some();
            }
            None => self.take_prose(line.number, text.trim_matches([',', ';', '"', ' '])),
        }
    }

    fn take_prose(&mut self, line: usize, text: &str) {
        if !text.contains(|c| !"[]{}()".contains(c)) {
            return;
        }
        let is_remark = prose::is_remark(text);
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

    fn emit_list(&mut self, readings: Result<Vec<Reading>, ReadError>) {
        self.is_in_batch = false;
        let readings = readings.unwrap_or_else(|error| vec![error.into()]);
        readings.into_iter().for_each(|reading| self.emit(reading, WrittenAs::Whole));
    }

    fn emit(&mut self, mut reading: Reading, written: WrittenAs) {
        if let Ok(parsed) = &reading.parsed {
            self.last_variant = parsed.givens.rules().shape().variant();
        }
        let Preamble { title, stray, .. } = self.preamble.take().unwrap_or_default();
        match stray.filter(|_| written == WrittenAs::Whole) {
            Some(error) => self.ready.push_back(EntryPart::Puzzle(Err(error), written)),
            None => title.iter().for_each(|title| reading.offer_title(title)),
        }
        self.ready.push_back(EntryPart::Puzzle(reading.into(), written));
    }
}
