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
    assert_eq!(parsed.position().to_string(), "2...............");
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
    assert_eq!(note(json!({ "line": [{ "fromConstraint": "Renban" }] })), "");
    assert!(note(json!({ "circle": [{ "cells": ["R1C1"] }] })).contains("has drawings that"));
    assert!(note(json!({ "ruleset": "Odd digits never touch." })).contains("rules in words"));
    let cage = json!({ "killercage": [{ "cells": ["R1C1"], "value": "<3" }] });
    assert!(note(cage).contains("the clue \"<3\""));
}

#[test]
fn a_link_that_cannot_be_read_says_why() {
    let whole = link(json!({ "antiking": true }));
    for (text, cause) in [
        (link(json!({ "zipperline": [{ "lines": [["R1C1"]] }] })), "the rule \"zipperline\""),
        (document(json!({ "antiqueen": true })).to_string(), "the rule \"antiqueen\""),
        (link(json!({ "negative": ["difference"] })), "\"negative difference\""),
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
        (whole.replace("www.f-puzzles.com/?load=", "sudokupad.app/scl"), "holds drawings"),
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
