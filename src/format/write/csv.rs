//! A table whose every field a spreadsheet takes as text.

use super::{Record, TextFormat, Title};
use crate::board::{Grid, Variant};
use crate::logic::Level;

pub const FORMAT: TextFormat = TextFormat {
    shows_level: true,
    placeholder: None,
    spell: |record| Ok(spell(record)),
    opening: "puzzle,level,title\n",
    separator: "",
    closing: "",
};

/// Japanese spreadsheets start a formula on the full-width forms too.
const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

fn spell(record: &Record) -> String {
    let title = record.title.as_ref().map_or("", Title::as_str);
    let guard = if title.starts_with(FORMULA_STARTS) { "'" } else { "" };
    let level = record.level.map_or("", Level::name);
    let mut row = Vec::new();
    csv::Writer::from_writer(&mut row)
        .write_record([&puzzle(&record.givens), level, &format!("{guard}{title}")])
        .expect("a lone row fits in memory");
    String::from_utf8(row).expect("quoting keeps text valid")
}

/// With fewer than two dots, bare cells would be read as a number and rounded to 15 digits.
fn puzzle(givens: &Grid) -> String {
    let variant = givens.rules().shape().variant();
    if variant == Variant::Classic && givens.empty_cells().nth(1).is_none() {
        format!("{variant}:{givens}")
    } else {
        givens.to_string()
    }
}
