//! A table whose every field a spreadsheet takes as text.

use super::{OutputPuzzle, TextFormat, Title};
use crate::board::{Grid, Variant};
use crate::logic::Level;

pub const FORMAT: TextFormat = TextFormat {
    shows_level: true,
    placeholder: None,
    render: |record| Ok(render(record)),
    opening: "puzzle,level,title\n",
    separator: "",
    closing: "",
};

/// Japanese spreadsheets start a formula on the full-width forms too.
const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

fn render(record: &OutputPuzzle) -> String {
    let title = record.title.as_ref().map_or("", Title::as_str);
    let level = record.level.map_or("", Level::name);
    let mut row = Vec::new();
    csv::Writer::from_writer(&mut row)
        .write_record([&puzzle(&record.givens), level, &as_text(title)])
        .expect("a lone row fits in memory");
    String::from_utf8(row).expect("quoting keeps text valid")
}

/// Many spreadsheets split at semicolons, so each part of a title could start a field there.
fn as_text(title: &str) -> String {
    let guarded = |part: &str| {
        let is_formula = part.trim_start_matches([' ', '"']).starts_with(FORMULA_STARTS);
        format!("{}{part}", if is_formula { "'" } else { "" })
    };
    title.split(';').map(guarded).collect::<Vec<_>>().join(";")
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_part_of_a_title_starts_a_formula() {
        let titles = ["=1", "x;=1+1", "x; \"@a\";-2", "a;b-c"];
        assert_eq!(titles.map(as_text), ["'=1", "x;'=1+1", "x;' \"@a\";'-2", "a;b-c"]);
    }
}
