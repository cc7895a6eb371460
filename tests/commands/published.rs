//! Commands on puzzles whose rules are drawn.

use serde_json::json;

use super::feed;
use testing::{SOLUTION, fogged, puzzle, with_unknown_rule};

#[path = "../../src/published/testing.rs"]
mod testing;

#[test]
fn no_command_succeeds_on_a_puzzle_with_an_unknown_rule() {
    let commands = "solve,solve --any,solve --algorithm mrv,count,count --candidates,grade,hint,explain,compare,convert --to line";
    for command in commands.split(',') {
        let result = feed(&Vec::from_iter(command.split(' ')), &with_unknown_rule());
        assert_eq!(result.code, 1, "{command}");
        assert!(
            result.lines.iter().all(|line| line.len() != 16 || line.contains('.')),
            "{command}"
        );
        result.says("circle");
    }
}

#[test]
fn a_single_solution_counts_only_if_it_is_the_setters() {
    let carrying = |solution| {
        let cage = json!({"cells": [[0, 0]], "value": 1});
        let words = json!({"solution": solution, "rules": "Digits in a cage sum to its number."});
        puzzle("..343412..434321", json!({"cages": [cage], "metadata": words}))
    };
    feed(&["solve"], &carrying(SOLUTION)).expect(0, &[SOLUTION]);
    assert_eq!(feed(&["solve"], &carrying("2134341212434321")).code, 1);
}

#[test]
fn no_picture_and_no_answer_tells_what_the_fog_hides() {
    let folder = tempfile::tempdir().unwrap();
    for format in ["svg", "png", "pdf"] {
        let file = |secret| {
            let path = folder.path().join(format!("{secret}.{format}"));
            feed(&["convert", "--to", format, "-o", path.to_str().unwrap()], &fogged(secret))
                .expect(0, &[]);
            std::fs::read(path).unwrap()
        };
        assert!(file(true) == file(false), "{format}");
    }
    for command in [&["hint"][..], &["explain"], &["grade", "--json"], &["convert", "--to", "line"]]
    {
        let [one, other] = [true, false].map(|secret| feed(command, &fogged(secret)));
        assert_eq!((one.code, &one.lines, &one.errors), (1, &other.lines, &other.errors));
        one.says("fog");
    }
}

#[test]
fn a_puzzle_that_fits_no_board_is_refused_and_still_drawn() {
    let text = puzzle(
        "9...............",
        json!({"metadata": {"title": "<High> & low", "solution": "9234341221434321"}}),
    );
    assert_eq!(feed(&["solve"], &text).code, 2);
    let svg = feed(&["convert", "--to", "svg"], &text);
    assert_eq!((svg.code, svg.lines.last().unwrap().as_str()), (0, "</svg>"));
    assert!(svg.lines.contains(&"<title>&lt;High&gt; &amp; low</title>".into()));
}
