//! The first stage: bytes become lines, whatever the encoding and the line ends.

use std::io::{self, BufRead};

use encoding_rs::{Decoder, Encoding, GBK, IBM866, SHIFT_JIS, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::error::{Cause, LONGEST_TEXT, ReadError};

pub struct TextLine {
    /// Lines count from 1.
    pub number: usize,
    pub text: String,
}

pub struct LineReader<R> {
    bytes: Utf8<R>,
    lines_read: usize,
    /// The last line ended in CR. Looking for its LF at once could wait on a pipe.
    after_return: bool,
    /// The lines that were given back. The last one is read first.
    returned: Vec<TextLine>,
    has_ended: bool,
    /// Why the reading ended early.
    pub failure: Option<ReadError>,
}

impl<R: BufRead> LineReader<R> {
    pub fn new(inner: R) -> Self {
        Self {
            bytes: Utf8 { inner, is_detected: false, decoder: None, decoded: Vec::new(), used: 0 },
            lines_read: 0,
            after_return: false,
            returned: Vec::new(),
            has_ended: false,
            failure: None,
        }
    }

    /// Takes up to `most` lines straight from the buffer, for as long as `recognise` accepts the
    /// line that its bytes start with and gives its length. It also returns the first line's number.
    pub fn buffered_lines<T>(
        &mut self,
        most: usize,
        recognise: impl Fn(&[u8]) -> Option<(T, usize)>,
    ) -> Option<(usize, Vec<T>)> {
        let buffer = self.returned.is_empty().then(|| self.buffered())??;
        let (mut rest, mut found) = (buffer, Vec::new());
        while found.len() < most
            && let Some((value, length)) = recognise(rest)
            && let [end, after @ ..] = &rest[length..]
        {
            found.reserve(most - found.len());
            found.push(value);
            rest = after.strip_prefix(b"\n").filter(|_| *end == b'\r').unwrap_or(after);
        }
        let used = buffer.len() - rest.len();
        self.after_return = *buffer[..used].last()? == b'\r';
        self.bytes.consume(used);
        self.lines_read += found.len();
        Some((self.lines_read + 1 - found.len(), found))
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
        Some(TextLine { number: self.lines_read, text: normalised(decode(bytes)) })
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
            match self.bytes.fill().map(|buffer| buffer.first().copied()) {
                Ok(None) => self.has_ended = true,
                Ok(Some(first)) => {
                    if !(std::mem::take(&mut self.after_return) && first == b'\n') {
                        return self.bytes.fill().ok();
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

/// Converts a source in UTF-16 to UTF-8. Any other source is passed through without a copy.
struct Utf8<R> {
    inner: R,
    is_detected: bool,
    decoder: Option<Decoder>,
    decoded: Vec<u8>,
    used: usize,
}

impl<R: BufRead> Utf8<R> {
    fn fill(&mut self) -> io::Result<&[u8]> {
        if !self.is_detected {
            let start = self.inner.fill_buf()?;
            if start.is_empty() {
                return Ok(&[]);
            }
            self.decoder = utf16(start).map(Encoding::new_decoder);
            self.is_detected = true;
        }
        let Some(decoder) = &mut self.decoder else { return self.inner.fill_buf() };
        while self.used == self.decoded.len() {
            let input = self.inner.fill_buf()?;
            if input.is_empty() {
                break;
            }
            self.decoded.resize(8192, 0);
            let (_, read, written, _) = decoder.decode_to_utf8(input, &mut self.decoded, false);
            self.inner.consume(read);
            self.decoded.truncate(written);
            self.used = 0;
        }
        Ok(&self.decoded[self.used..])
    }

    fn consume(&mut self, count: usize) {
        match self.decoder {
            Some(_) => self.used += count,
            None => self.inner.consume(count),
        }
    }
}

fn utf16(start: &[u8]) -> Option<&'static Encoding> {
    match start {
        [0xff, 0xfe, ..] | [0xff] | [1..=255, 0, 1..=255, 0, ..] => Some(UTF_16LE),
        [0xfe, 0xff, ..] | [0xfe] | [0, 1..=255, 0, 1..=255, ..] => Some(UTF_16BE),
        _ => None,
    }
}

/// Decodes UTF-8, or else guesses a code page. The guess goes by walls and wide digits, because
/// no other characters outside ASCII change which cells are read.
fn decode(bytes: Vec<u8>) -> String {
    String::from_utf8(bytes).unwrap_or_else(|error| {
        let bytes = error.as_bytes();
        let pairs = || bytes.chunks_exact(2);
        let is_wall = |byte: &u8| (0xb3..=0xda).contains(byte) && *byte != 0xb7;
        let encoding = if pairs().any(|pair| matches!(pair, [0x82, 0x4f..=0x58] | [0x81, 0x44])) {
            SHIFT_JIS
        } else if pairs().any(|pair| matches!(pair, [0xa3, 0xae..=0xb9])) {
            GBK
        } else if bytes.iter().all(|b| is_wall(b) || (b.is_ascii() && !b.is_ascii_lowercase())) {
            // Every DOS code page has its walls at the same bytes as this one.
            IBM866
        } else {
            WINDOWS_1252
        };
        encoding.decode_without_bom_handling(bytes).0.into_owned()
    })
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
