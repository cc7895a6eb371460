use std::io::{self, BufReader};

use super::*;

#[test]
fn a_damaged_grid_costs_one_entry() {
    let (whole, table) = (rows(PUZZLE, "", "."), rows(PUZZLE, ",", ""));
    for (damaged, error) in [
        (whole.replace("8...6...3", "8...6..3"), "line 4: row 4 has 8 cells, not 9"),
        (whole.replace("53..7....", "53..7....."), "line 1: row 1 has 10 cells, not 9"),
        (whole.replace("6..195...", "6..1g5?.."), "line 2: row 2, column 5 is \"g\""),
        (rows(PUZZLE, " ", "?").replace('8', "."), "line 1: row 1, column 3 is \"?\""),
        (format!("{whole}[PencilMarks]\n,,12,\n\n"), "line 11: this saved game"),
        (table.replace(",9,8,", ",#DIV/0!,8,"), "line 3: row 3, column 2 is \"#DIV/0!\""),
        (whole.replace("6..195...\n", ""), "line 1: this grid has 8 rows, not 9"),
        (format!("[Puzzle]\n{whole}[State]\n{}", rows(OTHER, "", ".")), "line 12: this position"),
        (format!("{whole}I001\n"), "line 10: this move"),
    ] {
        for next in [format!("\n{whole}"), PUZZLE.to_owned()] {
            let found = entries(format!("{damaged}{next}").as_bytes());
            assert!(found[0].starts_with(error), "{found:?}");
            assert_eq!(found[1..], [PUZZLE]);
        }
    }
}

#[test]
fn a_damaged_line_keeps_any_place() {
    let cut = [9, 16, 20, 36, 64, 80].map(|length| PUZZLE[..length].to_owned());
    let others = [
        PUZZLE.replacen('8', "?", 1),
        format!("{},{SOLUTION}", &PUZZLE[..80]),
        format!("{PUZZLE} {OTHER}"),
        format!("#7 {}", &PUZZLE[..80]),
        format!("killer:{PUZZLE}"),
        format!("{{\"puzzle\": null, \"solution\": \"{SOLUTION}\"}}"),
        "3x3k:zzzc,__".to_owned(),
        "3x2:zj".to_owned(),
    ];
    for damaged in cut.iter().chain(&others) {
        let found = entries([damaged, OTHER, damaged, OTHER, damaged].join("\n").as_bytes());
        let places: Vec<_> = found.iter().map(|entry| entry.split(':').next().unwrap()).collect();
        assert_eq!(places, ["line 1", OTHER, "line 3", OTHER, "line 5"], "{damaged}");
    }
}

#[test]
fn a_row_or_an_object_without_its_puzzle_keeps_its_place() {
    for text in [
        format!("solution,puzzle\n{SOLUTION},\n{SOLUTION},{PUZZLE}"),
        format!("[\n{{\"puzzle\":\"53..\n{{\"puzzle\":\"{PUZZLE}\"}}\n]"),
        format!("<opensudoku>\n<game data=''/>\n<game data='{PUZZLE}'/></opensudoku>"),
    ] {
        let found = entries(text.as_bytes());
        assert!(found[0].starts_with("line 2: "), "{found:?}");
        assert_eq!(found[1..], [PUZZLE]);
    }
}

#[test]
fn reading_stops_at_the_limits() {
    let endless = entries(BufReader::new(io::repeat(0)));
    assert_eq!(endless, ["line 1: longer than 16 MiB, so reading stops here"]);
    for deep in ["[".repeat(9999), format!("<opensudoku>{}", "<a b='/>'>".repeat(9999))] {
        assert_eq!(
            entries(deep.as_bytes()),
            ["line 1: nested deeper than 64 levels, so reading stops here"]
        );
    }
}
