//! The line format, and nothing else.

use super::TextFormat;

pub const FORMAT: TextFormat = TextFormat {
    shows_level: false,
    placeholder: Some("invalid\n"),
    spell: |record| Ok(format!("{}\n", record.givens)),
    opening: "",
    separator: "",
    closing: "",
};
