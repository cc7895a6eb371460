//! Cuts the terminal's bytes into whole keys, reports and pastes, however the reads divide them.

use std::mem;
use std::time::Duration;

pub const ESC: u8 = 0x1b;
pub const PASTE_START: &[u8] = b"\x1b[200~";
pub const PASTE_END: &[u8] = b"\x1b[201~";
pub const BACKGROUND_ANSWER: &[u8] = b"\x1b]11;";

/// The rest of a key may come 100 ms after its Esc, and a busy machine adds to that.
const ESC_WAIT: Duration = Duration::from_millis(130);

/// The wait for the rest of a longer sequence, which may stall on a slow link.
const REST_WAIT: Duration = Duration::from_secs(2);

/// The wait for the rest of a paste. It is far longer, because after a timeout the rest would be
/// played as keys.
const PASTE_WAIT: Duration = Duration::from_secs(30);

/// No key or report is longer.
const LONGEST_SEQUENCE: usize = 128;

#[derive(Default)]
pub struct Sequences {
    /// The start of a sequence whose end has not come.
    begun: Vec<u8>,
    /// Whether the last sequence was an Esc whose wait ran out. That Esc may have been the start of
    /// the terminal's delayed answer about its background.
    follows_esc: bool,
}

/// What the last byte does to a sequence.
enum SequenceState {
    Continues,
    Completes,
    /// It cannot belong to the sequence, and begins the next.
    BreaksOff,
}

impl Sequences {
    /// How long to wait for more bytes before calling [`Self::give_up`].
    pub fn timeout(&self) -> Option<Duration> {
        match self.begun[..] {
            [] => None,
            // The player may have pressed Esc and then a bracket.
            [ESC] | [ESC, _] => Some(ESC_WAIT * self.begun.len() as u32),
            _ if self.begun.starts_with(PASTE_START) => Some(PASTE_WAIT),
            _ => Some(REST_WAIT),
        }
    }

    /// Takes the bytes of one read, and returns the sequences that they complete.
    pub fn push(&mut self, bytes: &[u8]) -> Vec<Vec<u8>> {
        let mut whole = Vec::new();
        // Alt and its key come in one read. Esc and a later key are two keys.
        if self.begun == [ESC] && !matches!(bytes.first(), None | Some(b'[' | b'O' | b']')) {
            whole.push(mem::take(&mut self.begun));
        }
        if mem::take(&mut self.follows_esc) && bytes.starts_with(&BACKGROUND_ANSWER[1..]) {
            self.begun.push(ESC);
        }
        bytes.iter().for_each(|&byte| self.push_byte(byte, &mut whole));
        whole
    }

    fn push_byte(&mut self, byte: u8, whole: &mut Vec<Vec<u8>>) {
        self.begun.push(byte);
        match state_of(&self.begun) {
            SequenceState::Continues => {}
            SequenceState::Completes => whole.push(mem::take(&mut self.begun)),
            SequenceState::BreaksOff => {
                self.begun.pop();
                whole.extend(self.end_incomplete());
                self.push_byte(byte, whole);
            }
        }
    }

    /// Stops waiting for the rest, and returns what the bytes so far are by themselves.
    pub fn give_up(&mut self) -> Vec<Vec<u8>> {
        self.follows_esc |= self.begun == [ESC];
        self.end_incomplete()
    }

    /// Ends an incomplete sequence. Bytes that the player could have typed, such as Esc and `[`,
    /// are returned as single keys, and a paste is returned as it is. Anything else is dropped, so
    /// that no part of it is played as text.
    fn end_incomplete(&mut self) -> Vec<Vec<u8>> {
        let begun = mem::take(&mut self.begun);
        if begun.starts_with(PASTE_START) {
            return vec![begun];
        }
        let is_typed = matches!(begun[..], [ESC] | [ESC, b'[' | b'O'])
            || begun.len() < BACKGROUND_ANSWER.len() && BACKGROUND_ANSWER.starts_with(&begun);
        begun.into_iter().filter(|_| is_typed).map(|byte| vec![byte]).collect()
    }
}

fn state_of(bytes: &[u8]) -> SequenceState {
    use SequenceState::*;
    let completes_if = |is_whole| if is_whole { Completes } else { Continues };
    match *bytes {
        _ if bytes.starts_with(PASTE_START) => completes_if(bytes.ends_with(PASTE_END)),
        _ if bytes.len() > LONGEST_SEQUENCE => BreaksOff,
        [] | [ESC] | [ESC, b'[' | b'O' | b']'] => Continues,
        [ESC, b']', ..] => state_of_answer(bytes),
        [ESC, .., ESC] => BreaksOff,
        // The oldest mouse report has three raw bytes, and the Linux console's F1 to F5 have one.
        [ESC, b'[', b'M', ..] => completes_if(bytes.len() == 6),
        [ESC, b'[', b'[', ..] => completes_if(bytes.len() == 4),
        [ESC, b'[' | b'O', .., last] => match last {
            0x20..=0x3f => Continues,
            0x40..=0x7e => Completes,
            _ => BreaksOff,
        },
        [ESC, ref character @ ..] | ref character => match str::from_utf8(character) {
            Err(error) if error.error_len().is_none() => Continues,
            Err(_) if character.len() > 1 => BreaksOff,
            _ => Completes,
        },
    }
}

/// The answer is `ESC ] 11;rgb:RRRR/GGGG/BBBB`, ended by BEL or by `ESC \`.
fn state_of_answer(bytes: &[u8]) -> SequenceState {
    match bytes.strip_prefix(BACKGROUND_ANSWER) {
        None if BACKGROUND_ANSWER.starts_with(bytes) => SequenceState::Continues,
        Some([.., 0x07] | [.., ESC, b'\\']) => SequenceState::Completes,
        Some([.., ESC, _]) | None => SequenceState::BreaksOff,
        Some([] | [.., ESC | b'r' | b'g' | b':' | b'/']) => SequenceState::Continues,
        Some([.., last]) if last.is_ascii_hexdigit() => SequenceState::Continues,
        Some(_) => SequenceState::BreaksOff,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// An empty read stands for a wait that ran out.
    fn cut(reads: &[&[u8]]) -> Vec<String> {
        let mut sequences = Sequences::default();
        let read = |bytes: &&[u8]| match bytes {
            [] => sequences.give_up(),
            bytes => sequences.push(bytes),
        };
        reads.iter().flat_map(read).map(|it| String::from_utf8_lossy(&it).into()).collect()
    }

    #[test]
    fn a_sequence_split_anywhere_stays_whole() {
        let sequences = [
            "\x1b[3~",
            "\x1bOA",
            "\x1b[1;2C",
            "\x1b[<32;12;7M",
            "\x1b[M !!",
            "\x1b[200~5\x1b3\x1b[201~",
            "\x1b]11;rgb:ffff/FAFA/1234\x1b\\",
            "\x1b]11;rgba:0/0/0/f\x07",
            "й",
        ];
        for sequence in sequences {
            for place in 1..sequence.len() {
                let (first, rest) = sequence.as_bytes().split_at(place);
                assert_eq!(cut(&[b"4", first, rest, b"5"]), ["4", sequence, "5"]);
            }
        }
    }

    #[test]
    fn esc_and_a_later_key_are_two_keys() {
        assert_eq!(cut(&[b"\x1b", b"1", b"\x1b1"]), ["\x1b", "1", "\x1b1"]);
        assert_eq!(cut(&[b"\x1b\x1b\x1b[A"]), ["\x1b", "\x1b", "\x1b[A"]);
        assert_eq!(
            cut(&[b"\x1b", b"", b"[", b"\x1b", b"]", b"4"]),
            ["\x1b", "[", "\x1b", "]", "4"]
        );
    }

    #[test]
    fn an_answer_that_stalls_after_its_esc_is_still_known() {
        let answer = "\x1b]11;rgb:0/0/0\x07";
        assert_eq!(cut(&[b"\x1b", b"", &answer.as_bytes()[1..]]), ["\x1b", answer]);
    }

    #[test]
    fn a_sequence_that_breaks_off_types_nothing_and_eats_no_later_key() {
        assert_eq!(cut(&[b"\x1b]11;rgb:12", b"q5"]), ["q", "5"]);
        assert_eq!(cut(&[b"\x1b[<35;1", b"", b"5"]), ["5"]);
        assert_eq!(cut(&[b"\x1b[1;\x03", b"\xd05"]), ["\x03", "5"]);
    }
}
