use std::fmt;

/// One line of text that is safe to write anywhere: never empty, and without control characters.
pub struct Title(String);

impl Title {
    pub fn new(text: &str) -> Option<Self> {
        let words: Vec<&str> =
            text.split(separates_words).filter(|word| !word.is_empty()).collect();
        (!words.is_empty()).then(|| Self(words.join(" ")))
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

fn separates_words(character: char) -> bool {
    // These would reorder the text that follows the title.
    let sets_direction = matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    character.is_whitespace() || character.is_control() || sets_direction
}

impl fmt::Display for Title {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_title_is_one_plain_line() {
        let title = Title::new("\t Día\r\n3\u{1b}[2J\u{9b}\u{202e}x\u{2028}").unwrap();
        assert_eq!(title.as_str(), "Día 3 [2J x");
        assert!(Title::new(" \0\n").is_none());
    }
}
