//! SudokuPad's own format.

use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::{Value, json};

use super::published::{LONG, SHORT, parts, published, unplayable};
use super::*;
use crate::figure::{Point, Rgba};
use crate::published::{Area, Layer, Lighting, Part, Place};

const EMPTY: &str = "................";
const SOLVED: &str = "1234341221434321";

/// An empty grid with these further members.
fn grid(rows: usize, columns: usize, members: Value) -> String {
    let mut all = json!({ "cellSize": 50, "cells": vec![vec![json!({}); columns]; rows] });
    all.as_object_mut().unwrap().extend(members.as_object().unwrap().clone());
    format!("scl{all}")
}

/// An empty 4×4 with boxes.
fn boxed(mut members: Value) -> String {
    members["regions"] = LONG.parse::<Value>().unwrap()["regions"].take();
    grid(4, 4, members)
}

fn solved(solution: &str) -> Value {
    json!({ "metadata": { "solution": solution } })
}

#[test]
fn plain_json_after_an_address_is_the_puzzle_and_not_its_solution() {
    let solution =
        "534678912672195348198342567859761423426853791713924856961537284287419635345286179";
    let link = grid(9, 9, json!({ "metadata": { "title": "Day #1", "solution": solution } }));
    let document = link.trim_start_matches("scl");
    let encoded = utf8_percent_encode(document, NON_ALPHANUMERIC).to_string();
    for start in ["scl", "", "sudoku/", "abc ", "abc,"] {
        for json in [document, &encoded] {
            let parsed = only_parsed(format!("https://sudokupad.app/{start}{json}").as_bytes());
            assert_eq!((parsed.givens.clues(), parsed.title.as_deref()), (0, Some("Day #1")));
        }
    }
}

#[test]
fn references_in_a_setters_words_become_their_characters() {
    let rules = "A&nbsp;&nbsp;B &lt; C &amp;&#27; D &#8805; 5 & R&D; &amp;lt;";
    let link = boxed(json!({ "metadata": { "author": "Ann &amp; Bo", "rules": rules } }));
    let setter = only_parsed(link.as_bytes()).setter;
    assert_eq!(setter.author.as_deref(), Some("Ann & Bo"));
    assert_eq!(setter.rules.as_deref(), Some("A B < C & D ≥ 5 & R&D; &lt;"));
}

#[test]
fn the_board_lies_within_its_margin() {
    let parsed = only_parsed(SHORT.as_bytes());
    assert_eq!(parsed.givens.to_string(), "1...............");
    assert_eq!(parsed.setter.rules.as_deref(), Some("One.\nTwo.\nThree."));
    let puzzle = published(SHORT);
    assert_eq!(puzzle.drawing.grid, Area { first: Place(-1, -1), last: Place(4, 4) });
    assert_eq!(puzzle.solution_on(parsed.givens.rules()).unwrap().symbols(), SOLVED);
    assert_eq!(parts(&puzzle), ["A", "arrow", "line", "shape", "123456", "shape", "cage 3", "7"]);
    assert_eq!(puzzle.fog.unwrap().clear, [Place(0, 0), Place(1, 1)]);
    let (Layer::Lines, Part::Line(line)) = &puzzle.drawing.parts[2] else { panic!("no line") };
    assert_eq!(line.points, [Point::new(0.5, 0.5), Point::new(3.5, 0.5)]);
    assert_eq!((line.stroke.colour, line.stroke.width), (Rgba::opaque(0x123456), 0.125));
}

#[test]
fn without_regions_the_solution_or_a_wall_tells_the_board() {
    let inner: Vec<_> = (0..25).map(|at| [1 + at / 5, 1 + at % 5]).collect();
    for (text, last) in [
        (grid(5, 6, solved("..3.1..1234..3412..2143.44321.")), Place(3, 4)),
        (grid(7, 7, json!({ "regions": [inner] })), Place(5, 5)),
    ] {
        assert_eq!(published(&text).drawing.grid, Area { first: Place(-1, -1), last });
        assert!(entries(text.as_bytes())[0].starts_with("jigsaw:aaaa"));
    }
}

#[test]
fn only_a_region_of_full_size_is_a_house() {
    let regions = json!([[[0, 0], [0, 1], [1, 0], [1, 1]], [[2, 2], [3, 3]]]);
    let line = format!("jigsaw:aaaabbbbccccdddd:{EMPTY}+extra-region:r1c1-r1c2-r2c1-r2c2");
    holds(&grid(4, 4, json!({ "regions": regions })), &[&line]);
    let latin = boxed(solved("1234234134124123"));
    holds(&latin, &[&format!("jigsaw:aaaabbbbccccdddd:{EMPTY}")]);
    assert_eq!(published(&latin).drawing.regions.len(), 4);
}

#[test]
fn only_data_states_a_rule() {
    let pair = json!([[0, 0], [1, 2]]);
    let row = json!([[0, 0], [0, 1], [0, 2], [0, 3]]);
    let diagonal = json!([[0, 0], [1, 1], [2, 2], [3, 3]]);
    let cage = |cage: Value| json!({ "cages": [cage] });
    for (members, constraints) in [
        (json!({ "metadata": { "antiknight": "true", "antiking": false } }), "+anti-knight"),
        (json!({ "global": ["antiking"] }), "+anti-king"),
        (cage(json!({ "value": "antiknight: true" })), "+anti-knight"),
        (cage(json!({ "cells": pair, "value": 5 })), ""),
        (cage(json!({ "cells": pair, "value": 5, "unique": true })), ""),
        (cage(json!({ "cells": pair, "value": 5, "sum": 5 })), ""),
        (cage(json!({ "cells": pair, "value": "<5", "unique": true })), "+cage:r1c1-r2c3"),
        (cage(json!({ "cells": pair, "sum": 5, "unique": true })), "+cage=5:r1c1-r2c3"),
        (cage(json!({ "cells": pair, "sum": 50, "unique": true })), ""),
        (cage(json!({ "cells": pair, "hidden": true, "unique": true })), "+extra-region:r1c1-r2c3"),
        (cage(json!({ "cells": row, "type": "rowcol", "unique": true, "sum": 10 })), ""),
        (cage(json!({ "cells": diagonal, "hidden": true, "unique": true })), "+falling-diagonal"),
    ] {
        holds(&boxed(members), &[&format!("{EMPTY}{constraints}")]);
    }
}

#[test]
fn a_doubtful_solution_is_none() {
    assert!(published(&boxed(solved(SOLVED))).solution.is_some());
    for solution in [
        "1111111111111111",
        "1234123412341234",
        &SOLVED[1..],
        "12343412214343??",
        "1234............",
    ] {
        assert_eq!(published(&boxed(solved(solution))).solution, None, "{solution}");
    }
    assert_eq!(published(&LONG.replace(r#""value":1"#, r#""value":2"#)).solution, None);
}

#[test]
fn what_fits_no_board_is_only_drawn() {
    let words = |text: &str| json!({ "metadata": { "rules": text } });
    let blob = |cells: std::ops::Range<usize>| Vec::from_iter(cells.map(|it| [it / 4, it % 4]));
    let twins = "1234.12343412.34122143.21434321.4321".to_owned() + &"1234.1234".repeat(2);
    for (text, cause) in [
        (boxed(solved("0124240110424210")), "the digit 0"),
        (boxed(solved("1239391221939321")), "up to 9, but its rows have 4"),
        (boxed(solved("123.3.1221.3.321")), "stay empty"),
        (boxed(solved("1134342221434321")), "may repeat"),
        (boxed(solved("123x3x1221x3x321")), "letters"),
        (boxed(json!({ "metadata": { "norowcol": true } })), "may repeat"),
        (boxed(words("Place the digits 0–3 in every row.")), "the digit 0"),
        (boxed(words("Choose four digits from 1 to 9.")), "up to 9"),
        (grid(4, 4, json!({ "regions": [blob(0..5), blob(5..10), blob(10..16)] })), "have 5 cells"),
        (grid(4, 6, json!({})), "not square"),
        (grid(3, 3, json!({})), "3×3"),
        (grid(6, 9, solved(&twins)), "more than one square"),
    ] {
        assert!(unplayable(&text).0.contains(cause), "{text}\n{}", unplayable(&text).0);
    }
    holds(&boxed(words("Clues outside the grid are numbers from 0-9.")), &[EMPTY]);
    let (_, drawn) = unplayable(&SHORT.replace(".1234.", ".0234."));
    assert!(parts(&drawn).ends_with(&["7".into(), "1".into()]));
}

#[test]
fn triggers_replace_the_usual_lighting() {
    let puzzle = published(LONG);
    let Lighting::Triggers(triggers) = puzzle.fog.unwrap().lighting else { panic!("no triggers") };
    assert_eq!(Vec::from_iter(triggers[0].cells.iter().map(|cell| cell.index())), [1, 2]);
    assert_eq!(
        triggers[0].clears,
        [(1, 0), (1, 1), (2, 0), (2, 1), (3, 3)].map(|it| Place(it.0, it.1))
    );
    assert_eq!(puzzle.unknown, ["a picture on the web"]);
}

#[test]
fn fog_has_many_forms_and_none_is_drawn() {
    let cells = json!([[0, 1]]);
    let old_mark = json!([{ "center": [0.2, 1.3], "text": "FOGLIGHT" }]);
    for members in [
        json!({ "foglight": cells }),
        json!({ "cages": [{ "cells": cells, "value": "Foglight", "unique": true }] }),
        json!({ "cages": [{ "value": "foglight: r1c2,r9c9" }] }),
        json!({ "cages": [{ "cells": cells }], "overlays": old_mark }),
    ] {
        let puzzle = published(&boxed(members));
        assert!(puzzle.drawing.parts.is_empty());
        assert_eq!(puzzle.fog.unwrap().clear, [Place(0, 1)]);
    }
    assert!(published(&boxed(json!({ "foglight": [] }))).fog.is_some());
}

#[test]
fn a_plain_colour_of_a_shape_is_half_clear() {
    for (name, fill) in [
        ("#A3E048", Some([0xa3, 0xe0, 0x48, 128])),
        ("red", Some([255, 0, 0, 128])),
        ("#CFCFCF", Some([0xcf, 0xcf, 0xcf, 255])),
        ("#f00f", Some([255, 0, 0, 255])),
        ("rgba(0, 0, 255, 0.2)", Some([0, 0, 255, 51])),
        ("oklch(0% 0 0)", Some([0, 0, 0, 255])),
        ("#ffffff00", None),
        ("none", None),
    ] {
        let square = json!({ "center": [1, 1], "width": 1, "height": 1, "backgroundColor": name });
        let shown = match published(&boxed(json!({ "underlays": [square] }))).drawing.parts.pop() {
            Some((Layer::Underlay, Part::Shape(shape))) => shape.fill,
            _ => None,
        };
        assert_eq!(shown, fill.map(Rgba), "{name}");
    }
}

#[test]
fn a_path_becomes_points() {
    let puzzle = published(LONG);
    assert_eq!(parts(&puzzle), ["line", "line", "shape", "1 2", "3", "cage 7"]);
    let (Layer::Overlay, Part::Line(line)) = &puzzle.drawing.parts[0] else { panic!("no line") };
    assert_eq!(line.points[4], Point::new(1.25, 0.75));
    assert!((line.points[line.points.len() - 1] - Point::new(2.5, 1.5)).length() < 0.001);
}

#[test]
fn texts_are_plain_and_near_the_board() {
    let text = |text, row| json!({ "center": [row, 1], "text": text });
    let overlays = [text("a\u{1b}[2J\u{202e}", 1.0), text("far", 500.0)];
    let puzzle = published(&boxed(json!({ "overlays": overlays })));
    assert_eq!(parts(&puzzle), ["a [2J"]);
    assert_eq!(puzzle.unknown, ["a drawing far from the board"]);
}
