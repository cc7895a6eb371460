//! How far an entry reaches: which of the next lines belong to it.

use std::io::BufRead;

use super::block::{Block, Row};
use super::cells::{Setting, is_cell};
use super::error::{Cause, LONGEST_TEXT};
use super::sheet::Move;
use super::source::{Line, Source};
use super::tree::{self, Builder};
use super::{find, prose, record, row};

/// How many rows are in view when a grid is cut from them.
pub const ROWS_IN_VIEW: usize = 1024;
/// How many lines a quoted field of a table may span.
const LONGEST_FIELD: usize = 64;

pub fn as_row(line: &Line, setting: &Setting) -> Option<Row> {
    let text = line.text.trim();
    let cells = row::split(&line.text, setting).filter(|cells| row::is_likely(cells))?;
    let is_ruled = row::is_ruled(text);
    let is_rule = is_ruled
        && (!setting.sizes().contains(&cells.len()) || text.contains(['+', '=', ':', '─']));
    let is_other = prose::is_date(text)
        || find::solo_id(text, setting).is_some()
        || (text.contains('=') && tree::start(text).is_some());
    (!is_rule && !is_other).then(|| Row { is_ruled, ..Row::new(line.number, &cells) })
}

/// Adds rows up to a line that is none, or a gap after a whole grid. True if it stopped for lack of room.
pub fn gather(source: &mut Source<impl BufRead>, block: &mut Block, setting: &Setting) -> bool {
    let (mut gap, mut rules) = (false, 0);
    // Rows since the last gap, and the width of the first.
    let (mut count, mut width) = (0_usize, 0);
    while block.rows.len() < ROWS_IN_VIEW {
        let Some(line) = source.line() else { return false };
        let text = line.text.trim();
        // Within a grid, a line need only be somewhat like a row to be a damaged one.
        let is_due = !gap && width >= 4 && !count.is_multiple_of(width);
        if text.is_empty() && width >= 4 && count >= width {
            return false;
        }
        let slipped = || {
            if !is_due || row::is_ruled(text) {
                return None;
            }
            let fields =
                record::delimiter(text).map(|sign| line.text.split(sign).collect::<Vec<_>>());
            let fields = fields.filter(|fields| fields.len() == width && text.len() < 81);
            let cells = fields.or_else(|| row::split(&line.text, setting))?;
            let likely = cells.iter().filter(|cell| is_cell(cell)).count();
            let is_near = likely * 3 >= cells.len() * 2 && !prose::is_heading(text);
            is_near.then(|| Row::new(line.number, &cells))
        };
        let is_other = Move::parse(text).is_some() || prose::comment(text).is_some();
        let found =
            as_row(&line, setting).or_else(slipped).filter(|_| !is_other || row::is_ruled(text));
        if let Some(mut row) = found {
            if row.cells.len() == 16 && (1..12).contains(&width) && !is_due && !row.is_ruled {
                source.give_back(line);
                return false;
            }
            row.follows_gap = std::mem::take(&mut gap);
            if row.follows_gap {
                count = 0;
            }
            if !row.is_ruled {
                width = if count == 0 { row.cells.len() } else { width };
                (count, rules) = (count + 1, 0);
            }
            block.rows.push_back(row);
        } else if text.is_empty() || (is_due && count + 1 < width && prose::comment(text).is_some())
        {
            gap = true;
        } else if row::is_ruled(text) {
            // Two frames touch.
            rules += 1;
            gap |= rules > 1;
        } else {
            source.give_back(line);
            return false;
        }
    }
    true
}

/// Whether the next line is a whole puzzle.
pub fn is_record_next(source: &mut Source<impl BufRead>, setting: &Setting) -> bool {
    let Some(next) = source.line() else { return false };
    let is_record = record::parse(&next.text, None, setting).is_some();
    source.give_back(next);
    is_record
}

/// The lines of a section: no more than a board has rows, so that what follows is not lost.
pub fn section(source: &mut Source<impl BufRead>) -> Vec<Line> {
    let mut lines = Vec::new();
    while lines.len() < 9
        && let Some(line) = source.line()
    {
        if line.text.trim().is_empty() || line.text.starts_with(['[', '#']) {
            source.give_back(line);
            break;
        }
        lines.push(line);
    }
    lines
}

/// The list that starts with `opening`. A list past the limits fails the source.
pub fn list(source: &mut Source<impl BufRead>, number: usize, opening: &str) -> Builder {
    let mut builder = Builder::default();
    let (mut fed, mut length) = (builder.feed(number, opening), opening.len());
    let mut is_record = opening.starts_with("{\"") && !opening.ends_with('[');
    while fed.is_ok()
        && builder.is_open()
        && let Some(line) = source.line()
    {
        // Where each object has a line, a damaged one must not swallow the next.
        if std::mem::take(&mut is_record) && line.text.trim_start().starts_with("{\"") {
            source.give_back(line);
            break;
        }
        length += line.text.len() + 1;
        fed = if length > LONGEST_TEXT {
            Err(Cause::TooLong)
        } else {
            builder.feed(line.number, &line.text)
        };
    }
    if let Err(cause) = fed {
        source.fail(cause.at(number));
    }
    builder
}

/// Joins the lines of a quoted field, if it ends within reach.
pub fn close_quotes(source: &mut Source<impl BufRead>, line: &mut Line) {
    let is_odd = |line: &Line| line.text.matches('"').count() % 2 == 1;
    let opens_field = |line: &Line| {
        let before = line.text.rsplit_once('"').map(|(before, _)| before);
        before.is_some_and(|before| before.is_empty() || before.ends_with([',', ';', '\t']))
    };
    if !is_odd(line) || !opens_field(line) {
        return;
    }
    let mut more = Vec::new();
    while let Some(next) = source.line() {
        let (is_last, is_lost) =
            (is_odd(&next), next.text.len() > row::LONGEST_ROW || more.len() == LONGEST_FIELD);
        more.push(next);
        if is_last {
            return more.iter().for_each(|next| line.text.extend(["\n", &next.text]));
        }
        if is_lost {
            break;
        }
    }
    more.into_iter().rev().for_each(|line| source.give_back(line));
}

/// Sixteen cells of 1 to 4 are a 4×4, or a row of a 16×16. A bare line with clues enough for
/// one solution is answered at once; otherwise the next line decides.
pub fn is_small_puzzle(source: &mut Source<impl BufRead>, line: &Line, setting: &Setting) -> bool {
    let small = |line: &Line| record::parse(&line.text, None, setting).and_then(Result::ok);
    let is_wide = |line: &Line| as_row(line, setting).is_some_and(|row| row.cells.len() == 16);
    if line.text.contains(row::is_wall) {
        return false;
    }
    let Some(sheet) = is_wide(line).then(|| small(line)).flatten() else { return false };
    if sheet.givens.clues() >= 4 && line.text.split_whitespace().any(|word| word.len() == 16) {
        return true;
    }
    let Some(next) = source.line() else { return true };
    let goes_on = is_wide(&next) && small(&next).is_none();
    source.give_back(next);
    !goes_on
}
