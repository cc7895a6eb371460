//! The text around puzzles: comments, headings and remarks.
//!
//! A line that starts with `#`, `%` or `//` is a comment, even if it holds a puzzle. The exception
//! is a number directly after the `#`: `#12 CELLS` is a puzzle titled `#12`. A comment with
//! options, such as `# ninefold generate -n 24`, is no title, nor are the comments above it.

use super::labels::is_numbering;
use super::row::is_wall;
use crate::format::read::common::cells::{characters, is_blank_mark, is_plain};
use crate::format::read::common::regions;
use crate::logic::Level;

/// The text of a comment line.
pub fn comment(text: &str) -> Option<&str> {
    // A spreadsheet's row may start with its separator.
    let remark = text.strip_prefix("; ").filter(|rest| !rest.contains(';'));
    ["#", "%", "//", "```"].iter().find_map(|sign| text.strip_prefix(sign)).or(remark)
}

/// Whether a comment has options, as the command that made a file does.
pub fn is_command(comment: &str) -> bool {
    let is_option = |word: &str| {
        word.starts_with('-') && word.trim_start_matches('-').starts_with(char::is_lowercase)
    };
    comment.split_whitespace().any(is_option)
}

/// A header of an `.sdk` file, as its letter and its text. "#Daily" is a plain comment.
pub fn sdk_header(text: &str) -> Option<(char, &str)> {
    let mut rest = text.strip_prefix('#')?.chars();
    let letter = rest.next().filter(|letter| "ABCDHLNSTU".contains(*letter))?;
    let value = rest.as_str();
    (!value.starts_with(char::is_lowercase) || value.starts_with("http")).then_some((letter, value))
}

/// The name of a `[Section]`, in lower case.
pub fn section(text: &str) -> Option<String> {
    let name = text.strip_prefix('[')?.strip_suffix(']')?;
    let is_word = name.len() > 1 && name.bytes().all(|byte| byte.is_ascii_alphabetic());
    is_word.then(|| name.to_ascii_lowercase())
}

fn is_year(text: &str) -> bool {
    text.len() == 4 && text.parse().is_ok_and(|year: u32| (1900..2100).contains(&year))
}

/// Whether `text` is a date, whose dots or dashes would pass for two empty cells.
pub fn is_date(text: &str) -> bool {
    ['-', '.'].into_iter().any(|sign| {
        let parts: Vec<_> = text.splitn(4, sign).collect();
        let is_numeric = parts.iter().all(|part| part.parse::<u16>().is_ok());
        is_numeric && matches!(parts[..], [a, b, c] if b.len() <= 2 && (is_year(a) || is_year(c)))
    })
}

/// Whether a line that reads as a row is also written as titles are: with a date, a year or a
/// board's size, in letters alone, as a word and a number, or as a number between ornaments.
pub fn may_be_title(text: &str) -> bool {
    let words: Vec<_> = text.split_whitespace().collect();
    let is_number = |word: &str| word.parse::<u32>().is_ok();
    let is_word =
        |word: &str| word.starts_with(char::is_alphabetic) && !word.contains(char::is_numeric);
    let has_title_shape = match words[..] {
        [word] => word.split_once('x').is_some_and(|(a, b)| a == b && is_number(a)),
        [a, b] => (is_word(a) && is_number(b)) || (is_number(a) && is_word(b)),
        [a, number, b] => a == b && a.starts_with(['-', '*']) && is_number(number),
        _ => false,
    };
    let letters = characters(text).filter(|it| it.starts_with(char::is_alphanumeric));
    let letters: Vec<_> = letters.take(17).collect();
    has_title_shape
        || regions::is_row(&letters)
        || words.iter().any(|word| is_date(word) || (words.len() > 1 && is_year(word)))
}

/// The number of puzzles that opens some lists. It is too short for a row of a 9×9.
pub fn is_count(text: &str) -> bool {
    text.len() <= 8 && !text.starts_with('0') && text.parse::<u32>().is_ok()
}

pub fn is_level(text: &str) -> bool {
    text.parse::<Level>().is_ok()
}

/// Statistics and sentences, as programs print them after a puzzle.
pub fn is_remark(text: &str) -> bool {
    text.contains(": ") || (text.ends_with('.') && text.split_whitespace().count() >= 3)
}

/// Whether `text` is meant as a heading even where a puzzle is due.
pub fn is_heading(text: &str) -> bool {
    let is_numbered = text.rsplit_once(' ').is_some_and(|(name, number)| {
        name.starts_with(char::is_alphabetic)
            && number.trim_start_matches('#').parse::<u32>().is_ok()
    });
    is_numbered || text.ends_with(':') || is_level(text)
}

/// Whether a line without any reading is still too like a whole puzzle to pass over.
pub fn resembles_line(text: &str) -> bool {
    let is_digit = |c: &char| c.is_numeric() && *c != '0';
    let has_clues = |text: &str| text.chars().filter(is_digit).count() >= 17;
    let is_code = |word: &str| {
        let is_hash = word.chars().all(|c| c.is_ascii_hexdigit()) && word.len() != 81;
        word.len() >= 48 && has_clues(word) && !is_hash && !word.contains("://")
    };
    let words = text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let is_numeric = has_clues(text) && !text.contains(|c: char| c.is_alphabetic() || c == '=');
    !is_numbering(words) && (is_numeric || text.split([' ', '\t', ',', ';']).any(is_code))
}

/// Whether a line might be a row in an unknown layout. Only several in a row count as evidence.
pub fn resembles_row(text: &str) -> bool {
    let is_gap = |c: &char| c.is_whitespace() || is_wall(*c) || ",;\"'".contains(*c);
    let symbols: Vec<char> = text.chars().filter(|c| !is_gap(c)).take(200).collect();
    let count = |is_wanted: fn(char) -> bool| symbols.iter().filter(|&&c| is_wanted(c)).count();
    let first_letter = symbols.iter().find(|c| c.is_alphabetic());
    let is_numeric = symbols.len() >= 3
        && count(|c| c.is_ascii_digit()) > 0
        && count(|c| c == '=' || c == '>') == 0
        && symbols.iter().all(|c| !c.is_alphabetic() || Some(c) == first_letter);
    let singles = text.split(|c| is_gap(&c)).filter(|word| word.chars().count() == 1).count();
    let is_lettered = (matches!(symbols.len(), 9 | 16) && count(is_blank_mark) >= 3)
        || (singles >= 9 && singles * 3 >= symbols.len() * 2);
    is_numeric || is_lettered || symbols.split(|&c| !is_plain(c)).any(|run| run.len() == 9)
}

/// Whether a link has a parameter that is long enough to be a puzzle.
pub fn has_code(link: &str) -> bool {
    let is_code = |value: &str| value.len() >= 24 && value.contains(|c: char| c.is_ascii_digit());
    link.split(['=', '&', '#']).skip(1).any(is_code)
}
