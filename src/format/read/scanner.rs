//! The one place that decides what a line is, and hands it to the reader of its kind.

use std::collections::VecDeque;
use std::io::BufRead;

use super::block::Block;
use super::cells::{self, Setting};
use super::error::{Cause, LONGEST_TEXT, ReadError, excerpt};
use super::extent::{self, ROWS_IN_VIEW, as_row, close_quotes, gather, is_small_puzzle};
use super::record::{self, Header};
use super::sheet::{Move, Sheet};
use super::source::{Line, Source};
use super::{Entry, Outcome, hodoku, lists, prose, row, tree, xml};
use crate::board::{Digit, Grid, Rules, Variant};
use crate::solve::lanes::Cells;

pub enum Item {
    Entry(Outcome, Role),
    Move(usize, Move),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// Nothing that follows can add to it.
    Whole,
    /// Rows, which a position or moves may follow.
    Grid,
    /// Rows in the starred frame of Simple Sudoku, which copies givens and position one by one.
    Framed,
    /// Rows under `[State]`.
    State,
}

/// What has stood since the last entry.
#[derive(Default)]
struct Preamble {
    title: Option<String>,
    variant: Option<Variant>,
    regions: Option<String>,
    role: Option<Role>,
    has_heading: bool,
    /// Text where a puzzle was due. It is damage, unless it turns out to head a grid.
    stray: Option<ReadError>,
}

impl Preamble {
    fn is_empty(&self) -> bool {
        matches!(
            self,
            Self {
                title: None,
                variant: None,
                regions: None,
                role: None,
                has_heading: false,
                stray: None
            }
        )
    }
}

pub struct Scanner<R> {
    source: Source<R>,
    variant: Variant,
    /// The rules of a bare line of 81 cells, if it has any.
    bare_rules: Option<Rules>,
    ready: VecDeque<Item>,
    /// Rows that wait for those after them.
    unfinished: Block,
    preamble: Preamble,
    header: Option<Header>,
    /// The last line was an entry of a list without headings.
    is_in_batch: bool,
}

impl<R: BufRead> Iterator for Scanner<R> {
    type Item = Item;

    fn next(&mut self) -> Option<Item> {
        while self.ready.is_empty() {
            if !self.unfinished.rows.is_empty() {
                self.read_rows(&self.setting());
            } else if self.preamble.variant.is_none()
                && let Some(rules) = &self.bare_rules
                && let Some((line, cells)) = self.source.bare_line()
                && let Some(grid) = Grid::from_digits(rules.clone(), cells.map(Digit::new).into())
            {
                self.emit_line(line, Ok(grid.into()));
            } else if let Some(line) = self.source.line() {
                self.read(line);
            } else {
                let error = self.preamble.stray.take().or_else(|| self.source.take_failure())?;
                return Some(Item::Entry(Err(error), Role::Whole));
            }
        }
        self.ready.pop_front()
    }
}

impl<R: BufRead> Scanner<R> {
    pub fn new(source: R, variant: Variant) -> Self {
        Self {
            source: Source::new(source),
            variant,
            bare_rules: Setting::from(variant).rules(9).ok(),
            ready: VecDeque::new(),
            unfinished: Block::default(),
            preamble: Preamble::default(),
            header: None,
            is_in_batch: false,
        }
    }

    /// In the midst of a plain list of classic puzzles: the next ones, and the line of the first.
    /// It stops before a full grid, which may be no entry but a solution.
    pub fn bare_puzzles(&mut self, most: usize) -> Option<(usize, Vec<Cells>)> {
        let is_amid_list = self.is_in_batch
            && self.variant == Variant::Classic
            && self.ready.is_empty()
            && self.unfinished.rows.is_empty()
            && self.preamble.is_empty();
        is_amid_list.then(|| self.source.bare_lines(most, |cells| cells.contains(&0)))?
    }

    fn setting(&self) -> Setting {
        let Preamble { variant, regions, .. } = &self.preamble;
        Setting { variant: variant.unwrap_or(self.variant), regions: regions.clone() }
    }

    fn read(&mut self, mut line: Line) {
        if self.header.is_some() {
            close_quotes(&mut self.source, &mut line);
        }
        let (text, setting) = (line.text.trim(), self.setting());
        let is_record = self.header.as_ref().is_some_and(|header| header.governs(&line.text));
        // In a table, a row may well start with "#1".
        if !is_record && let Some(found) = record::numbered(text, &setting) {
            return self.emit_line(line.number, found);
        }
        if !is_record && self.take_note(text) {
            return;
        }
        if let Some(played) = Move::parse(text) {
            return self.ready.push_back(Item::Move(line.number, played));
        }
        if xml::starts(text) {
            return self.read_xml(line);
        }
        if line.number == 1
            && prose::is_count(text)
            && extent::is_record_next(&mut self.source, &setting)
        {
            return;
        }
        let is_padding = self.header.is_some() && text.chars().all(|c| ",; \t".contains(c));
        let is_row = !is_padding && !is_record && as_row(&line, &setting).is_some();
        if is_row && !is_small_puzzle(&mut self.source, &line, &setting) {
            self.source.give_back(line);
            return self.read_rows(&setting);
        }
        if text.is_empty() || is_padding || row::is_ruled(text) {
            self.note_frame(text);
            self.is_in_batch = false;
            return;
        }
        if text.starts_with(':') && text.matches(':').count() >= 3 {
            return self.emit_line(line.number, hodoku::parse(text, setting.variant));
        }
        if let Some(start) = tree::start(text).filter(|_| !is_record)
            && self.read_list(&line, start, &setting)
        {
            return;
        }
        match record::parse(&line.text, self.header.as_ref(), &setting) {
            Some(found) => {
                self.emit_line(line.number, found);
                // What stands above a table heads all of it, not one row.
                self.is_in_batch |= record::delimiter(text).is_some();
            }
            None => match Header::parse(&line.text) {
                Some(header) => self.header = Some(header),
                None if is_record => self.emit_line(line.number, Err(Cause::Missing)),
                None => self.read_prose(line.number, text),
            },
        }
    }

    /// Takes a comment, a section's name or a line that gives rules, if `text` is one.
    fn take_note(&mut self, text: &str) -> bool {
        let preamble = &mut self.preamble;
        if let Some(comment) = prose::comment(text) {
            match prose::sdk_header(text) {
                Some(('D', title)) => preamble.title = Some(title.to_owned()),
                Some(('S', source)) => drop(preamble.title.get_or_insert(source.to_owned())),
                // It and the comments above it describe the file, not the first puzzle.
                None if prose::is_command(comment) => preamble.title = None,
                None if !text.starts_with(['`']) && comment.contains(char::is_alphanumeric) => {
                    preamble.title.get_or_insert(comment.trim_start_matches('#').to_owned());
                }
                _ => {}
            }
        } else if let Some(section) = prose::section(text) {
            self.is_in_batch = false;
            match section.as_str() {
                "state" => preamble.role = Some(Role::State),
                "pencilmarks" => self.read_pencil_marks(),
                "colours" | "colors" => drop(extent::section(&mut self.source)),
                _ => {}
            }
        } else if let Some(regions) = text.strip_prefix("regions:") {
            preamble.variant = Some(Variant::Jigsaw);
            preamble.regions = Some(regions.trim().to_owned());
        } else if let Some(variant) =
            text.strip_prefix("variant:").and_then(|name| Variant::named(name.trim()))
        {
            preamble.variant = Some(variant);
        } else {
            return false;
        }
        true
    }

    fn read_pencil_marks(&mut self) {
        for (row, line) in extent::section(&mut self.source).iter().enumerate() {
            self.ready.push_back(match cells::pencil_marks(&line.text) {
                Some(notes) => Item::Move(line.number, Move::Note(row, notes)),
                None => Item::Entry(Err(Cause::SavedCell.at(line.number)), Role::State),
            });
        }
    }

    fn note_frame(&mut self, text: &str) {
        if text.starts_with("*-") {
            self.preamble.role.get_or_insert(Role::Framed);
        }
    }

    fn read_prose(&mut self, line: usize, text: &str) {
        let text = text.trim_matches([',', ';', '"', ' ']);
        if !text.contains(|c| !"[]{}()".contains(c)) {
            return;
        }
        let is_remark = prose::is_remark(text);
        if self.is_in_batch && !is_remark && !prose::is_heading(text) {
            let earlier = self.preamble.stray.replace(Cause::Stray(excerpt(text)).at(line));
            self.ready.extend(earlier.map(|error| Item::Entry(Err(error), Role::Whole)));
        } else {
            self.is_in_batch = false;
            self.preamble.has_heading = true;
        }
        let is_header = text.contains('\t') || (text.contains(',') && !text.contains(", "));
        if !is_remark && !is_header {
            self.preamble.title = Some(text.trim_end_matches(':').to_owned());
        }
    }

    fn emit_line(&mut self, line: usize, found: Result<Sheet, Cause>) {
        self.is_in_batch = !self.preamble.has_heading;
        self.emit(
            found.map(|sheet| Entry { line, sheet }).map_err(|cause| cause.at(line)),
            Role::Whole,
        );
    }

    fn emit(&mut self, mut outcome: Outcome, role: Role) {
        let Preamble { title, stray, .. } = std::mem::take(&mut self.preamble);
        if let Some(error) = stray.filter(|_| role == Role::Whole) {
            self.ready.push_back(Item::Entry(Err(error), role));
        } else if let (Ok(entry), Some(title)) = (&mut outcome, title) {
            entry.sheet.name(&title);
        }
        self.ready.push_back(Item::Entry(outcome, role));
    }

    fn read_rows(&mut self, setting: &Setting) {
        let mut block = std::mem::take(&mut self.unfinished);
        let mut role = self.preamble.role.unwrap_or(Role::Grid);
        let goes_on = gather(&mut self.source, &mut block, setting);
        block.drop_ruled_lines();
        self.is_in_batch &= block.rows.len() == 1;
        let kept = if goes_on { ROWS_IN_VIEW / 8 } else { 0 };
        while block.rows.len() > kept {
            if let Some(outcome) = block.cut(setting, goes_on) {
                let is_line = self.is_in_batch;
                self.emit(outcome, if is_line { Role::Whole } else { role });
                role = if role == Role::State { Role::Grid } else { role };
            }
        }
        self.unfinished = block;
    }

    /// Reads the list that opens in `first`. False if it is only a line of text with brackets.
    fn read_list(&mut self, first: &Line, start: usize, setting: &Setting) -> bool {
        let opening = &first.text.trim()[start..];
        if opening == "["
            && let Some(next) = self.source.line()
        {
            // The objects of an array are read one by one, so that it may be of any length.
            let next_text = next.text.trim();
            let has_objects = next_text.starts_with('{');
            self.source.give_back(next);
            if has_objects {
                return true;
            }
        }
        let builder = extent::list(&mut self.source, first.number, opening);
        let is_one_line = builder.last_line() == first.number && !builder.is_open();
        let mut found = Vec::new();
        match builder.finish() {
            _ if self.source.has_failed() => return true,
            Ok(nodes) => {
                for node in &nodes {
                    let puzzles = lists::puzzles(node, setting);
                    let is_lost = puzzles.is_empty() && lists::is_object(node);
                    found.extend(is_lost.then(|| Err(Cause::Missing.at(node.line))));
                    found.extend(puzzles);
                }
            }
            Err(_) if is_one_line && !opening.starts_with('{') => return false,
            Err(cause) => found.push(Err(cause.at(first.number))),
        }
        let is_list = !found.is_empty() || !is_one_line;
        self.is_in_batch &= !is_list;
        found.into_iter().for_each(|outcome| self.emit(outcome, Role::Whole));
        is_list
    }

    fn read_xml(&mut self, first: Line) {
        let mut text = first.text.trim_start().to_owned();
        while let Some(line) = self.source.line() {
            text.extend(["\n", &line.text]);
            if text.len() > LONGEST_TEXT {
                self.source.fail(Cause::TooLong.at(first.number));
            }
        }
        if !self.source.has_failed() {
            let found = xml::puzzles(&text, first.number, &self.setting());
            found.into_iter().for_each(|outcome| self.emit(outcome, Role::Whole));
        }
    }
}
