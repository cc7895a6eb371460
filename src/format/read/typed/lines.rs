//! The first stage: bytes become lines, whatever the line ends.
//!
//! Text is UTF-8, or UTF-16 with a byte-order mark. No other encoding is guessed, since that
//! garbles titles. In one, a title loses its letters beyond ASCII, and a grid whose cells or walls
//! need such bytes is refused.

use std::io::{self, BufRead, BufReader, Read};
use std::ops::RangeInclusive;

use encoding_rs_io::{DecodeReaderBytes, DecodeReaderBytesBuilder};

use crate::format::read::common::error::{Cause, LONGEST_TEXT, ReadError};

pub type Source<'a> = Box<dyn Read + Send + 'a>;

pub struct TextLine {
    /// Lines count from 1.
    pub number: usize,
    pub text: String,
}

pub struct LineReader<'a> {
    bytes: BufReader<DecodeReaderBytes<Source<'a>, Vec<u8>>>,
    lines_read: usize,
    /// The last line ended in CR. Looking for its LF at once could wait on a pipe.
    after_return: bool,
    /// The lines that were given back. The last one is read first.
    returned: Vec<TextLine>,
    has_ended: bool,
    /// The first and the last line in which bytes that are no UTF-8 may stand for cells or walls.
    pub not_utf8: Option<RangeInclusive<usize>>,
    /// Why the reading ended early.
    pub failure: Option<ReadError>,
}

impl<'a> LineReader<'a> {
    pub fn new(source: Source<'a>, capacity: usize) -> Self {
        let text = DecodeReaderBytesBuilder::new().utf8_passthru(true).build(source);
        Self {
            bytes: BufReader::with_capacity(capacity, text),
            lines_read: 0,
            after_return: false,
            returned: Vec::new(),
            has_ended: false,
            not_utf8: None,
            failure: None,
        }
    }

    /// Takes up to `most` lines straight from the buffer, for as long as `recognise` accepts the
    /// line that its bytes start with and gives its length. It leaves a last line that the bytes
    /// after it may add to. It also returns the first line's number.
    pub fn buffered_lines<T>(
        &mut self,
        most: usize,
        recognise: impl Fn(&[u8]) -> Option<(T, usize)>,
        may_add: impl Fn(&[u8]) -> bool,
    ) -> Option<(usize, Vec<T>)> {
        let buffer = self.returned.is_empty().then(|| self.buffered())??;
        let (mut rest, mut last, mut found) = (buffer, buffer, Vec::new());
        while found.len() < most
            && let Some((value, length)) = recognise(rest)
            && let [end, after @ ..] = &rest[length..]
        {
            found.reserve(most - found.len());
            found.push(value);
            last = rest;
            rest = after.strip_prefix(b"\n").filter(|_| *end == b'\r').unwrap_or(after);
        }
        if may_add(rest) {
            found.pop();
            rest = last;
        }
        let used = buffer.len() - rest.len();
        self.after_return = *buffer[..used].last()? == b'\r';
        self.bytes.consume(used);
        self.lines_read += found.len();
        Some((self.lines_read + 1 - found.len(), found))
    }

    /// What comes next, as far as it can be seen without waiting.
    pub fn at_hand(&self) -> &[u8] {
        self.returned.last().map_or(self.bytes.buffer(), |line| line.text.as_bytes())
    }

    pub fn line(&mut self) -> Option<TextLine> {
        if let Some(line) = self.returned.pop() {
            return Some(line);
        }
        let mut bytes = Vec::new();
        loop {
            let Some(buffer) = self.buffered() else {
                if bytes.is_empty() || self.failure.is_some() {
                    return None;
                }
                break;
            };
            let end = memchr::memchr2(b'\n', b'\r', buffer);
            bytes.extend_from_slice(&buffer[..end.unwrap_or(buffer.len())]);
            let used = end.map_or(buffer.len(), |end| end + 1);
            self.after_return = buffer[used - 1] == b'\r';
            self.bytes.consume(used);
            if bytes.len() > LONGEST_TEXT {
                self.fail(Cause::TooLong.at(self.lines_read + 1));
                return None;
            }
            if end.is_some() {
                break;
            }
        }
        self.lines_read += 1;
        let (number, text) = (self.lines_read, String::from_utf8_lossy(&bytes));
        // A line with a word is a title, in which such bytes do no harm.
        let has_word = || bytes.windows(3).any(|three| three.iter().all(u8::is_ascii_alphabetic));
        if text.contains([char::REPLACEMENT_CHARACTER, '\0']) && !has_word() {
            self.not_utf8 = Some(self.not_utf8.as_ref().map_or(number, |it| *it.start())..=number);
        }
        Some(TextLine { number, text: normalised(text.into_owned()) })
    }

    pub fn give_back(&mut self, line: TextLine) {
        self.returned.push(line);
    }

    /// Whether there is a next line and it passes `test`. The line stays to be read.
    pub fn next_is(&mut self, test: impl Fn(&TextLine) -> bool) -> bool {
        self.look_ahead(1, |line| test(line).then_some(())).is_some()
    }

    /// What `look` makes of each of the next lines until it has an answer, within `most` lines. The
    /// lines stay to be read.
    pub fn look_ahead<T>(
        &mut self,
        most: usize,
        mut look: impl FnMut(&TextLine) -> Option<T>,
    ) -> Option<T> {
        let (mut seen, mut answer) = (Vec::new(), None);
        while answer.is_none()
            && seen.len() < most
            && let Some(line) = self.line()
        {
            answer = look(&line);
            seen.push(line);
        }
        self.returned.extend(seen.into_iter().rev());
        answer
    }

    /// Ends the reading.
    pub fn fail(&mut self, error: ReadError) {
        self.has_ended = true;
        self.returned.clear();
        self.failure.get_or_insert(error);
    }

    /// The unread bytes of the buffer. There is at least one, unless the source has ended.
    fn buffered(&mut self) -> Option<&[u8]> {
        while !self.has_ended {
            match self.bytes.fill_buf().map(|buffer| buffer.first().copied()) {
                Ok(None) => self.has_ended = true,
                Ok(Some(first)) => {
                    if !(std::mem::take(&mut self.after_return) && first == b'\n') {
                        return self.bytes.fill_buf().ok();
                    }
                    self.bytes.consume(1);
                }
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => self.fail(Cause::Io(error).at(self.lines_read + 1)),
            }
        }
        None
    }
}

/// Replaces full-width characters with ASCII, and removes invisible ones.
fn normalised(text: String) -> String {
    const END_OF_FILE: char = '\u{1a}';
    if text.is_ascii() && !text.contains(END_OF_FILE) {
        return text;
    }
    // Word processors make an ellipsis of three empty cells.
    let text = if text.contains(char::is_alphabetic) { text } else { text.replace('…', "...") };
    let narrow = |c: char| match c {
        '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | END_OF_FILE => None,
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(u32::from(c) - 0xfee0),
        '\u{2212}' => Some('-'),
        _ if c.is_whitespace() && c != '\t' => Some(' '),
        _ => Some(c),
    };
    text.chars().filter_map(narrow).collect()
}
