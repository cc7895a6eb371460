//! The words that a setter sends with a puzzle.

use super::title::Title;

/// Who set a puzzle, and its rules in that person's words. Neither has control characters.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SetterText {
    pub author: Option<String>,
    /// Text to show, with a `\n` between paragraphs. Nothing in it is followed as a rule.
    pub rules: Option<String>,
}

impl SetterText {
    /// These count characters.
    pub const LONGEST_AUTHOR: usize = 80;
    pub const LONGEST_RULES: usize = 4000;

    pub fn new(author: &str, rules: &str) -> Self {
        let cut = |text: &str, most: usize| match text.char_indices().nth(most) {
            Some((end, _)) => format!("{}…", &text[..end]),
            None => text.to_owned(),
        };
        let plain = |text: &str| Title::new(text).map(|line| line.to_string());
        let paragraphs: Vec<_> =
            cut(rules, Self::LONGEST_RULES).lines().filter_map(plain).collect();
        Self {
            author: plain(&cut(author, Self::LONGEST_AUTHOR)),
            rules: (!paragraphs.is_empty()).then(|| paragraphs.join("\n")),
        }
    }

    /// The words in a link were written for a web page, and may have references such as `&nbsp;`.
    pub fn from_link(author: &str, rules: &str) -> Self {
        Self::new(&without_references(author), &without_references(rules))
    }
}

/// An `&` that opens no known reference stays as it is.
fn without_references(text: &str) -> String {
    let resolved = |part: &str| {
        let (name, rest) = part.split_once(';')?;
        let character = match name {
            "nbsp" | "ensp" | "emsp" | "thinsp" => " ".into(),
            _ => quick_xml::escape::unescape(&format!("&{name};")).ok()?.into_owned(),
        };
        Some(character + rest)
    };
    let mut parts = text.split('&');
    let start = parts.next().unwrap_or_default().to_owned();
    parts.fold(start, |all, part| all + &resolved(part).unwrap_or_else(|| format!("&{part}")))
}
