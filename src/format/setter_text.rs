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
}
