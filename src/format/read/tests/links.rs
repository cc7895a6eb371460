//! The links and the JSON of f-puzzles.

use serde_json::{Value, json};

use super::*;

const EMPTY: &str = "................";

/// An empty 4×4 with these further members.
fn document(members: Value) -> Value {
    let mut all = json!({ "size": 4, "grid": vec![vec![json!({}); 4]; 4] });
    all.as_object_mut().unwrap().extend(members.as_object().unwrap().clone());
    all
}

fn packed(document: &Value) -> String {
    lz_str::compress_to_base64(&document.to_string())
}

fn link(members: Value) -> String {
    format!("https://www.f-puzzles.com/?load={}", packed(&document(members)))
}

#[test]
fn keys_become_constraints() {
    for (members, constraints) in [
        (json!({ "diagonal+": true, "antiking": false, "novelty": [] }), "+rising-diagonal"),
        (
            json!({ "negative": ["xv"], "xv": [{ "cells": ["R1C2", "R1C1"], "value": "V" }] }),
            "+v:r1c1-r1c2+all-xv",
        ),
        (json!({ "killercage": [{ "cells": ["R1C1", "R2C1"] }] }), "+cage:r1c1-r2c1"),
        (
            json!({ "ratio": [{ "cells": ["R1C1", "R2C1"], "value": "3" }] }),
            "+black-dot=3:r1c1-r2c1",
        ),
        (
            json!({ "thermometer": [{ "lines": [["R2C2", "R1C1"], ["R2C2", "R2C3"]] }] }),
            "+thermo:r2c2-r1c1+thermo:r2c2-r2c3",
        ),
        (
            json!({ "arrow": [{ "cells": ["R1C1"], "lines": [["R1C1", "R2C2", "R3C3"]] }] }),
            "+arrow:r1c1-r2c2-r3c3",
        ),
        (
            json!({ "sandwichsum": [{ "cell": "R5C2", "value": "0" }, { "cell": "R3C0" }] }),
            "+sandwich=0:c2",
        ),
        (
            json!({ "littlekillersum": [{ "cell": "R3C0", "direction": "UR", "value": "5" }] }),
            "+little-killer=5:r2c1-r1c2",
        ),
    ] {
        let line = format!("{EMPTY}{constraints}");
        holds(&link(members.clone()), &[&line]);
        holds(&format!("{:#}", document(members)), &[&line]);
    }
}

#[test]
fn a_link_survives_its_journey() {
    // Some title gives a payload with both signs that hosts are known to change.
    let payload = |number| {
        packed(&document(
            json!({ "antiking": true, "title": format!("{number}\u{ffff}{number}\u{fbff}") }),
        ))
    };
    let payload =
        (0..999).map(payload).find(|text| text.contains("//") && text.contains('+')).unwrap();
    let escaped = payload.replace('+', "%2B").replace('/', "%2f").replace('=', "%3D");
    for text in [
        payload.clone(),
        format!("f-puzzles.com/?load={}", payload.replace('+', " ")),
        format!("https://f-puzzles.com/?load={}", payload.replacen("//", "/", 1)),
        format!("https://sudokupad.app/fpuzzles{escaped}?setting-nogrid=1"),
        format!("https://sudokupad.app/?puzzleid=fpuz{}", escaped.replace('%', "%25")),
        format!("Try [this one](https://f-puzzles.com/?load={payload}), by Ann"),
        format!("name,link\nMonday,https://f-puzzles.com/?load={payload}"),
    ] {
        holds(&text, &[&format!("{EMPTY}+anti-king")]);
    }
}

#[test]
fn only_givens_count_and_never_a_solution() {
    let mut members = document(json!({ "solution": vec![1; 16] }));
    members["grid"][0] = json!([{ "value": 2, "given": true }, { "value": 3 }, {}, {}]);
    let parsed = only_parsed(link(members).as_bytes());
    assert_eq!(parsed.givens.to_string(), "2...............");
}

/// A link to a 4×4 whose first cells are these.
fn with_cells(cells: &[Value], members: Value) -> String {
    let mut all = document(members);
    for (index, cell) in cells.iter().enumerate() {
        all["grid"][index / 4][index % 4] = cell.clone();
    }
    link(all)
}

#[test]
fn entries_and_pencil_marks_are_a_game_in_progress() {
    let cells = [
        json!({ "value": 2, "given": true }),
        json!({ "value": 3, "centerPencilMarks": [1] }),
        json!({ "centerPencilMarks": [1], "cornerPencilMarks": [4] }),
        json!({ "givenPencilMarks": [1, 4], "centerPencilMarks": [1, 4] }),
    ];
    let saved = only_parsed(with_cells(&cells, json!({})).as_bytes()).saved_position.unwrap();
    assert_eq!(saved.grid.symbols(), "23..............");
    let counts: Vec<_> = saved.notes[..4].iter().map(|notes| notes.len()).collect();
    assert_eq!(counts, [0, 0, 2, 0]);
}

#[test]
fn a_whole_solution_in_the_cells_is_no_game() {
    let is_game = |digits: &str| {
        let cells: Vec<_> = digits.chars().map(|it| json!({ "value": it.to_digit(10) })).collect();
        only_parsed(with_cells(&cells, json!({})).as_bytes()).saved_position.is_some()
    };
    assert!(!is_game("1234341221434321"));
    assert!(is_game("1234341221434312"));
}

#[test]
fn centre_marks_are_clues_if_only_they_make_a_puzzle() {
    let marks = |it: char| json!({ "centerPencilMarks": [it.to_digit(10)] });
    let cells: Vec<_> = "123434122143".chars().map(marks).collect();
    assert!(entries(with_cells(&cells, json!({})).as_bytes())[0].contains("+candidates=1:r1c1"));
    holds(&with_cells(&cells[..2], json!({})), &[EMPTY]);
}

#[test]
fn a_rule_in_metadata_a_caption_or_a_parameter_is_followed() {
    let caption = |text: &str| link(json!({ "cage": [{ "cells": ["R1C1"], "value": text }] }));
    let plain = link(json!({}));
    for text in [
        link(json!({ "metadata": { "antiknight": true, "antiking": false } })),
        link(json!({ "metaData": { "antiKnight": "true" } })),
        link(json!({ "metadata": { "anti-knight": 1, "msgcorrect": "A killer!" } })),
        link(json!({ "metadata": { "constraints": ["antiknight"] } })),
        link(json!({ "metadata": { "extras": { "antiknight": true } } })),
        document(json!({ "metadata": { "antiknight": true } })).to_string(),
        caption("antiknight: true"),
        format!("{plain}&antiknight=true&utm_source=mail"),
        format!("{plain}?setting-antiknight&setting-nogrid=1"),
        plain.replace("?load", "?variant=anti-knight&load"),
    ] {
        holds(&text, &[&format!("{EMPTY}+anti-knight")]);
        assert!(only_parsed(text.as_bytes()).published.is_none(), "{text}");
    }
    holds(&caption("nonconsecutive: false"), &[EMPTY]);
    refused(&caption("norowcol: true"), "may repeat in its rows");
    refused(&format!("{plain}&variant=killer"), "killer");
}

#[test]
fn whatever_else_may_be_a_rule_is_named() {
    let unread = |text: String| {
        let Some(puzzle) = only_parsed(text.as_bytes()).published else { return String::new() };
        let fog = puzzle.fog.as_ref().map(|_| "fog".into());
        let drawings = (!puzzle.drawing.parts.is_empty()).then(|| "drawings".into());
        Vec::from_iter(puzzle.unknown.iter().cloned().chain(fog).chain(drawings)).join(" and ")
    };
    let line = json!([["R1C1", "R1C2"]]);
    let drawn = |tag: &str, name: Value| json!([{ "lines": line, tag: name }]);
    let renban = json!([{ "lines": line }]);
    for (members, expected) in [
        (json!({ "line": drawn("isNewConstraint", json!(true)), "renban": renban }), ""),
        (json!({ "line": drawn("fromConstraint", json!("Renban")), "renban": renban }), ""),
        (json!({ "line": drawn("fromConstraint", json!("Nabner")), "renban": renban }), "drawings"),
        (json!({ "line": drawn("isNewConstraint", json!(true)) }), "drawings"),
        (
            json!({ "foglight": ["R1C1"], "text": [{ "cells": ["R1C1"], "value": "<" }] }),
            "fog and drawings",
        ),
        (json!({ "cage": [{ "cells": ["R1C1"], "value": "FOW" }] }), "fog"),
        (json!({ "killercage": [{ "cells": ["R1C1", "R2C3"], "value": "foglight" }] }), "fog"),
        (json!({ "cage": [{ "cells": ["R1C1"], "value": "sum: 7" }] }), "the setting \"sum\""),
        (json!({ "metadata": { "bgimage": "clues.png" } }), "a picture on the web"),
        (json!({ "metadata": { "antiqueen": true } }), "the rule \"antiqueen\""),
        (json!({ "antiqueen": true }), "the rule \"antiqueen\""),
        (json!({ "negative": ["difference"] }), "the rule \"negative difference\""),
        (json!({ "negative": ["foglight"] }), "fog"),
        (
            json!({ "killercage": [{ "cells": ["R1C1"], "value": "<3" }] }),
            "the label \"<3\" and drawings",
        ),
        (
            json!({ "xv": [{ "cells": ["R1C1", "R1C2"] }], "negative": ["xv"] }),
            "an unfinished \"xv\" and the rule \"all-xv\" and drawings",
        ),
        (
            json!({ "ruleset": "Odd.", "even": [{ "cell": "R5C1" }] }),
            "a damaged \"even\" and drawings",
        ),
        (
            json!({ "thermometer": [{ "lines": line, "slow": true }] }),
            "\"slow\" in a \"thermometer\"",
        ),
    ] {
        assert_eq!(unread(link(members.clone())), expected, "{members}");
    }
    assert_eq!(unread(link(json!({})) + "&wrap=1"), "the setting \"wrap\"");
    assert_eq!(unread(with_cells(&[json!({ "c": "#FFA0A0" })], json!({}))), "drawings");
    let unruled = [json!({ "c": "#FFFFFF" }), json!({ "highlight": "#FFA0A0" })];
    assert_eq!(unread(with_cells(&unruled, json!({}))), "");
}

#[test]
fn a_branch_of_an_arrow_counts_from_the_circle() {
    let arrow = |lines| link(json!({ "arrow": [{ "cells": ["R1C1"], "lines": lines }] }));
    holds(
        &arrow(json!([["R1C2", "R2C3"], ["R1C1", "R1C2", "R1C3"]])),
        &[&format!("{EMPTY}+arrow:r1c1-r1c2-r1c3+arrow:r1c1-r1c2-r2c3")],
    );
    refused(&arrow(json!([["R1C2", "R1C3"]])), "neither in its circle nor on its shaft");
}

#[test]
fn a_loop_in_a_link_is_read_or_refused_like_any_other() {
    let closed =
        |key: &str| link(json!({ key: [{ "lines": [["R1C2", "R1C3", "R2C2", "R1C2"]] }] }));
    holds(&closed("regionsumline"), &[&format!("{EMPTY}+region-sum:r1c2-r1c3-r2c2-r1c2")]);
    refused(&closed("thermometer"), "cannot close into a loop");
    refused(&closed("betweenline"), "comes back to one of its cells");
}

/// The link that Ninefold writes for a line, and the document in it.
fn written(line: &str) -> (String, Value) {
    let link =
        constraints::written(&crate::format::write::TextFormat::FPUZZLES, &line.parse().unwrap());
    let json = lz_str::decompress_from_base64(link.trim().split_once("load=").unwrap().1).unwrap();
    (link, String::from_utf16(&json).unwrap().parse().unwrap())
}

#[test]
fn a_written_link_states_its_rules_in_words() {
    for (marks, words) in [
        ("", "every row, column and box with 1 to 9"),
        ("+whispers=4:r1c1-r1c2", "orange whisper lines differ by at least 4"),
        ("+whispers=2:r1c1-r1c2+whispers=3:r2c1-r2c2", "line r2c1-r2c2 differ by at least 3"),
        ("+x:r1c1-r1c2", "Not all Xs and Vs"),
        ("+x:r1c1-r1c2+all-xv", "to 5.\nAll Xs and Vs are given"),
        ("+black-dot=3:r1c1-r1c2+all-black-dots", "neither digit is 3 times"),
        ("+white-dot:r1c1-r1c2+non-consecutive", "consecutive.\nAll white dots are given"),
        ("+candidates=2.5:r1c1", "r1c1 is 2 or 5"),
        ("+clone:r1c1-r1c2-r5c5-r5c6", "r1c1 and r1c2 holds the same digits as r5c5 and r5c6"),
        ("+cage=3:r1c1-r5c5", "The 3 cage at r1c1 is r1c1 and r5c5"),
        ("+renban:r1c1-r1c2+renban:r1c2-r1c3", "runs r1c2-r1c3"),
        ("+palindrome:r3c3-r3c4-r4c4-r4c3-r3c3", "runs r3c3-r3c4-r4c4-r4c3-r3c3"),
    ] {
        let (link, document) = written(&(".".repeat(81) + marks));
        let text = document["ruleset"].as_str().unwrap();
        assert!(text.contains(words), "{text}");
        let parsed = only_parsed(link.as_bytes());
        assert!(parsed.setter.rules.is_none() && parsed.published.is_none(), "{marks}");
        assert!(parsed.saved_position.is_none(), "{marks}");
    }
}

#[test]
fn a_written_link_needs_no_add_on() {
    let (_, document) = written(&format!("{EMPTY}+candidates=1.3:r1c2+renban:r2c1-r2c2"));
    assert_eq!(document["grid"][0][1]["centerPencilMarks"], json!([1, 3]));
    assert_eq!(document["line"][0]["fromConstraint"], "Renban");
    assert_eq!(document["line"][0].get("isNewConstraint"), None);
}

#[test]
fn a_written_link_has_the_solution_if_there_is_only_one() {
    let digits: Value = SOLUTION.chars().map(|digit| digit.to_digit(10)).collect();
    assert_eq!(written(PUZZLE).1["solution"], digits);
    assert_eq!(written(EMPTY).1.get("solution"), None);
}

#[test]
fn regions_may_be_any_or_none() {
    let board = |size: usize, cell: Value| {
        link(json!({ "size": size, "grid": vec![vec![cell; size]; size] }))
    };
    holds(&board(4, json!({ "region": null })), &[&format!("jigsaw:aaaabbbbccccdddd:{EMPTY}")]);
    let ten = entries(board(10, json!({})).as_bytes()).remove(0);
    assert!(ten.starts_with("jigsaw:aaaaabbbbbaaaaabbbbbcccccddddd"), "{ten}");
    holds(
        &constraints::written(&crate::format::write::TextFormat::GRID, &ten.parse().unwrap()),
        &[&ten],
    );
    refused(&board(17, json!({})), "no 17×17 board");
}

#[test]
fn the_setters_words_stay_plain_text() {
    let members = json!({
        "title": "A\u{1b}[2Jb",
        "author": "Ann\u{7}\u{202e}Lee",
        "ruleset": "One.\r\n\r\nvariant: \u{9b}thermo",
    });
    let parsed = only_parsed(link(members).as_bytes());
    assert_eq!(parsed.title.as_deref(), Some("A [2Jb"));
    assert_eq!(parsed.setter.author.as_deref(), Some("Ann Lee"));
    assert_eq!(parsed.setter.rules.as_deref(), Some("One.\nvariant: thermo"));
}

#[test]
fn what_is_not_read_is_noted() {
    let note =
        |members| only_parsed(link(members).as_bytes()).missing_rule_note().unwrap_or_default();
    assert!(note(json!({ "ruleset": "Odd digits never touch." })).contains("rules in words"));
    let cage = json!({ "killercage": [{ "cells": ["R1C1"], "value": "<3" }] });
    assert!(note(cage).contains("the label \"<3\""));
}

#[test]
fn a_link_that_cannot_be_read_says_why() {
    let whole = link(json!({ "antiking": true }));
    for (text, cause) in [
        (
            link(json!({ "even": [{ "cell": "R5C1" }] })),
            "\"even\" in this f-puzzles puzzle names \"R5C1\"",
        ),
        (link(json!({ "thermometer": [{ "cells": ["R1C1"] }] })), "without \"lines\""),
        (link(json!({ "size": 6 })), "stated size"),
        (whole[..whole.len() - 9].to_owned(), "cut short"),
        (whole.replace("load=", "load=f-puzzles:type=rings:load="), "\"type=rings\""),
        (format!("{whole} {whole}"), "several puzzles"),
        (packed(&json!({ "gridSize": 9, "fixedNumbers": [] })), "another program"),
        (format!("https://sudokupad.app/scl{}", "A".repeat(50)), "cut short"),
        (format!("https://sudokupad.app/scf{}", "A".repeat(50)), "scf links"),
        ("https://sudokupad.app/abc123".into(), "short link"),
        ("https://f-puzzles.com/?id=yx7abc".into(), "short link"),
        (r#"{"puzzle": "https://app.crackingthecryptic.com/sudoku/Ab3"}"#.into(), "short link"),
    ] {
        refused(&text, cause);
    }
}

#[test]
fn a_small_payload_cannot_fill_the_memory() {
    // One letter, and then 60,000 codes that each repeat the last word and add to it. That would
    // unpack to nearly two thousand million characters.
    let codes = (4..60_004_u32).map(|code| (code, code.ilog2() + 1));
    let codes = [(0, 2), (u32::from(b'a'), 8)].into_iter().chain(codes);
    let bits: Vec<_> =
        codes.flat_map(|(code, width)| (0..width).map(move |at| code >> at & 1)).collect();
    let symbol = |bits: &[u32]| {
        let value = bits.iter().fold(0, |value, bit| value * 2 + bit);
        char::from(
            b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"[value as usize],
        )
    };
    let payload: String = bits.chunks(6).map(symbol).collect();
    let found = entries(format!("https://f-puzzles.com/?load={payload}").as_bytes());
    assert!(found[0].contains("too large"), "{found:?}");
}
