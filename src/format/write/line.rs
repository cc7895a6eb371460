//! The line format: one puzzle per line, without titles or levels.

use super::TextFormat;

pub const FORMAT: TextFormat = TextFormat {
    shows_level: false,
    placeholder: Some("invalid\n"),
    render: |record| Ok(format!("{}\n", record.givens)),
    opening: "",
    separator: "",
    closing: "",
};
