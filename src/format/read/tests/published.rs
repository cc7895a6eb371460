//! What holds for the puzzles of all three editors: their links, their limits and damage.

use proptest::prelude::*;
use serde_json::json;

use super::*;
use crate::published::{Lighting, Part, Place, Published};

pub const SHORT: &str = include_str!("../../../../tests/fixtures/published/sudokupad-short.txt");
pub const LONG: &str = include_str!("../../../../tests/fixtures/published/sudokupad.json");
pub const MAKER: &str = include_str!("../../../../tests/fixtures/published/sudokumaker.json");
const FPUZZLES: &str = include_str!("../../../../tests/fixtures/published/fpuzzles.json");
const SAMPLES: [&str; 4] = [SHORT, LONG, MAKER, FPUZZLES];

#[track_caller]
pub fn published(text: &str) -> Published {
    Published::clone(&only_parsed(text.as_bytes()).published.expect("it is published"))
}

/// The cause and the drawing of a puzzle that fits no board.
#[track_caller]
pub fn unplayable(text: &str) -> (String, Published) {
    match read(text.as_bytes(), Variant::Classic).next().unwrap().map_err(|error| error.cause) {
        Err(Cause::Unplayable(puzzle)) => (puzzle.cause, puzzle.published),
        other => panic!("{text}\n{other:?}"),
    }
}

/// The kind of each part, or its text.
pub fn parts(published: &Published) -> Vec<String> {
    let name = |(_, part): &(_, Part)| match part {
        Part::Line(line) => if line.head.is_some() { "arrow" } else { "line" }.into(),
        Part::Shape(_) => "shape".into(),
        Part::Text(text) => text.text.clone(),
        Part::Cage(cage) => format!("cage {}", cage.label),
    };
    published.drawing.parts.iter().map(name).collect()
}

fn without_link(text: &str) -> Published {
    Published { link: None, ..published(text) }
}

#[test]
fn every_shape_of_link_holds_the_same_puzzle() {
    let payload = lz_str::compress_to_base64(SHORT.trim());
    let escaped =
        |text| percent_encoding::utf8_percent_encode(text, percent_encoding::NON_ALPHANUMERIC);
    for text in [
        payload.clone(),
        format!("scl{payload}"),
        format!("scl{SHORT}"),
        format!("https://sudokupad.app/scl{}", escaped(SHORT.trim())),
        format!("https://beta.sudokupad.app/ctc{}?setting-nogrid=1", escaped(&payload)),
        format!("app.crackingthecryptic.com/sudoku/scl{}", payload.replace('+', " ")),
        format!("Try [this](https://sudokupad.app/webapp/?puzzleid=scl{payload}) today"),
        SHORT.replace('{', "{\n  ").replace("],", "],\n  ").replace("]}\n", "]\n}\n"),
    ] {
        assert_eq!(without_link(&text), without_link(SHORT), "{text}");
    }
}

#[test]
fn a_link_survives_the_loss_of_several_slashes() {
    let titled = |number: u32| {
        let title: String =
            (0..400).filter_map(|at| char::from_u32(0xfff0 - at * number % 2999)).collect();
        lz_str::compress_to_base64(&LONG.replace("Paths", &title))
    };
    let payload = (1..99).map(titled).find(|it| it.matches("//").count() > 2).unwrap();
    let link = format!("https://sudokupad.app/scl{payload}");
    assert_eq!(published(&link.replace("//", "/")), published(&link));
}

#[test]
fn the_link_to_pass_on_opens_the_same_puzzle() {
    for (sample, site) in SAMPLES.into_iter().zip([
        "pad.app/scl",
        "pad.app/scl",
        "maker.app/?puzzle=",
        "pad.app/fpuzzles",
    ]) {
        let link = published(sample).link.unwrap();
        assert!(link.starts_with(&format!("https://sudoku{site}N4")), "{link}");
        assert_eq!(without_link(&link), without_link(sample));
        assert_eq!(entries(link.as_bytes()), entries(sample.as_bytes()));
    }
}

#[test]
fn a_file_may_hold_several_in_any_layout() {
    let pretty = |text: &str| format!("{:#}\n", text.parse::<serde_json::Value>().unwrap());
    let file = [SHORT, SHORT, &pretty(LONG), MAKER, &pretty(FPUZZLES), SHORT, PUZZLE].concat();
    let titles = read(file.as_bytes(), Variant::Classic).map(|it| it.unwrap().parsed.title);
    let ring = "Ann's \"ring\"";
    let titles: Vec<_> = titles.map(Option::unwrap_or_default).collect();
    assert_eq!(titles, [ring, ring, "Paths", "Scripted", "Primes", ring, ""]);
}

#[test]
fn a_short_link_gives_its_id() {
    let id = |text: &str| match read(text.as_bytes(), Variant::Classic).next()?.err()?.cause {
        Cause::ShortLink { id } => Some(id),
        _ => None,
    };
    for (link, expected) in [
        ("https://sudokupad.app/abc123?setting-nogrid=1", Some("abc123")),
        ("sudokupad.app/scl4two", Some("scl4two")),
        ("https://beta.sudokupad.app/ann/a+b%20c/", Some("ann/a+b c")),
        ("https://app.crackingthecryptic.com/webapp/Ab3#top", Some("Ab3")),
        ("https://sudokupad.app/sudoku/?puzzleid=Ab3&x=1", Some("Ab3")),
        ("https://sudokupad.app/../secret", None),
        ("https://sudokupad.app.example.org/abc123", None),
        ("https://example.org/sudokupad.app/abc123", None),
        ("https://tinyurl.com/abc123", None),
    ] {
        assert_eq!(id(link).as_deref(), expected, "{link}");
    }
}

#[test]
fn an_f_puzzles_link_keeps_what_it_does_not_state() {
    holds(FPUZZLES, &["1...............+cage=7:r4c1-r4c2"]);
    let puzzle = published(FPUZZLES);
    assert_eq!(
        puzzle.unknown,
        ["the rule \"primeline\"", "a \"cage\" mark that does not fit the board"]
    );
    assert_eq!(parts(&puzzle), ["shape", "shape", "shape", "shape", "A", "5", "line", "cage 30"]);
    assert_eq!(puzzle.drawing.stated.unwrap().to_string(), "................+cage=7:r4c1-r4c2");
    let fog = puzzle.fog.unwrap();
    assert_eq!(fog.clear, [Place(0, 0), Place(0, 1), Place(1, 0), Place(1, 1)]);
    assert_eq!((fog.lighting, puzzle.solution.map(|it| it.len())), (Lighting::Around, Some(16)));
}

#[test]
fn an_unknown_rule_that_has_a_drawing_gets_no_second() {
    let drawn = r#""line":[{"lines":[["R1C3","R1C2"]],"width":0.3}],"primeline""#;
    let all = parts(&published(&FPUZZLES.replace("\"primeline\"", drawn)));
    assert_eq!(all.iter().filter(|part| *part == "line").count(), 1);
}

#[test]
fn a_puzzle_past_a_limit_is_refused() {
    let with = |key: &str, value| {
        let mut all = json!({ "cellSize": 50, "cells": vec![[json!({}), json!({}), json!({}), json!({})]; 4], "foglight": [] });
        all[key] = value;
        all.to_string()
    };
    let dot = json!({ "center": [1, 1], "width": 1, "height": 1, "backgroundColor": "red" });
    let dashed =
        json!({ "wayPoints": [[-9, -9], [9, 9]], "color": "red", "stroke-dasharray": "1" });
    let wide = json!({ "value": format!("foglight: {}", "r1c1-r99c99,".repeat(11)) });
    for (text, cause) in [
        (with("overlays", json!(vec![dot; 10_001])), "more than 10000 figures"),
        (with("lines", json!(vec![dashed; 200])), "100000 points"),
        (with("cages", json!([wide])), "100000 points"),
        (with("cells", json!(vec![[json!({})]; 49])), "more than 48 rows"),
        (with("id", json!("a".repeat(1_000_000))), "too large"),
        (
            format!(
                "scl{}",
                lz_str::compress_to_base64(&format!(
                    "{{a:{}{}}}",
                    "[".repeat(999),
                    "]".repeat(999)
                ))
            ),
            "deeper than 64",
        ),
    ] {
        refused(&text, cause);
    }
}

const DAMAGES: &[&str] = &[
    "",
    "-",
    "0",
    "1e38",
    "-128",
    "99999999999",
    "0.0001",
    "null",
    "[]",
    "{}",
    "[",
    "}",
    ",",
    "'",
    "\"",
    "\\u001b",
    "é",
    "\n",
    "#",
    "r0c0-",
    "A1e300 1e300 0 0 0 1 1",
];

proptest! {
    #![proptest_config(properties::seeded(600))]

    /// Half of the damage replaces a number, which leaves the JSON whole.
    #[test]
    fn damage_gives_a_sound_puzzle_or_a_cause(
        sample in prop::sample::select(&SAMPLES[..]),
        changes in prop::collection::vec((any::<prop::sample::Index>(), prop::sample::select(DAMAGES), any::<bool>()), 1..4),
        is_packed: bool,
    ) {
        let mut text = sample.trim().to_owned();
        for (place, damage, is_at_number) in changes {
            let places: Vec<_> = text.match_indices(|c: char| c.is_ascii_digit() || !is_at_number).collect();
            let (at, old) = *place.get(&places);
            text.replace_range(at..at + old.len(), damage);
        }
        let text = if is_packed { format!("scl{}", lz_str::compress_to_base64(&text)) } else { text };
        crate::fuzzing::read_puzzles(text.as_bytes());
    }
}

#[test]
fn a_stated_line_keeps_a_colour_that_its_setter_chose() {
    let read = |colour: &str| {
        let lines = serde_json::json!([["R1C1", "R1C2"]]);
        let drawn = serde_json::json!({"lines": lines, "outlineC": colour, "width": 0.3, "isNewConstraint": true});
        let grid = vec![vec![serde_json::json!({}); 4]; 4];
        let text = serde_json::json!({
            "size": 4, "grid": grid, "renban": [{"lines": lines}], "line": [drawn], "ruleset": "Lines are renban.",
        });
        let entry =
            crate::format::read(text.to_string().as_bytes(), crate::Variant::Classic).next();
        let parsed = entry.unwrap().unwrap().parsed;
        let drawing = &parsed.published.unwrap().drawing;
        (parsed.givens.rules().constraints().len(), drawing.parts.len(), drawing.stated.is_some())
    };
    assert_eq!((read("#F067F0"), read("#FF8800")), ((1, 0, true), (1, 1, false)));
}
