use std::io::{BufRead, BufReader, Write};

use super::{PUZZLE, SOLUTION, feed, run, spawn};

#[test]
fn a_puzzle_comes_from_an_argument_a_file_or_standard_input() {
    let rows: Vec<_> = (0..9).map(|row| &PUZZLE[row * 9..][..9]).collect();
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, format!("\u{feff}# Monday\r\n{}\r\n", rows.join("\r\n"))).unwrap();
    feed(&["solve", PUZZLE, file.path().to_str().unwrap(), "-"], PUZZLE).expect(0, &[SOLUTION; 3]);
    feed(&["solve"], PUZZLE).expect(0, &[SOLUTION]);
}

#[test]
fn puzzles_that_tripped_other_programs() {
    let froze = "7....2...1..83.....9........5......6.4....5..6......4.3.........2.......8........";
    let false_win =
        "..48.82.....375....7.49...5..7.4.3.1......827.3.7...6.6.8.2.9.321.56...8...8..6..";
    run(&["solve", froze]).expect(1, &["multiple"]);
    run(&["solve", false_win]).expect(1, &["none"]);
    run(&["solve", &".".repeat(81)]).expect(1, &["multiple"]);
    run(&["solve", SOLUTION]).expect(0, &[SOLUTION]);
}

#[test]
fn clashing_givens_are_named() {
    let clashing = PUZZLE.replacen('.', "5", 1);
    run(&["solve", &clashing]).expect(1, &["none"]).says("two 5s in row 1");
    run(&["count", &clashing]).expect(1, &["0"]).says("two 5s in row 1");
    run(&["hint", "123....4........"]).expect(1, &["none"]).says("no digit fits r1c4");
}

#[test]
fn a_damaged_entry_keeps_its_place() {
    feed(&["solve"], &[PUZZLE, &PUZZLE[..80], "oops", PUZZLE].join("\n"))
        .expect(2, &[SOLUTION, "invalid", "invalid", SOLUTION])
        .says("standard input, line 2: 80 cells");
}

#[test]
fn unreadable_inputs_are_named_and_the_rest_is_still_answered() {
    run(&["solve", "missing.txt", PUZZLE]).expect(2, &[SOLUTION]).says("cannot read missing.txt");
    run(&["solve", &PUZZLE[..80]]).expect(2, &["invalid"]).says("80 cells");
    run(&["solve", "\u{1b}[2J"]).expect(2, &[]).says(r"\u{1b}[2J");
    feed(&["solve"], "# only a comment\n").expect(2, &[]).says("holds no puzzle");
}

#[test]
#[cfg(unix)]
fn an_endless_file_is_refused() {
    run(&["solve", "/dev/zero"]).expect(2, &["invalid"]).says("longer than");
}

#[test]
fn a_long_batch_stays_in_order() {
    let entries =
        (0..10_000).map(|i| if i % 7 == 0 { ("1...2...3...4...", "12") } else { (SOLUTION, "1") });
    let (puzzles, counts): (Vec<_>, Vec<_>) = entries.unzip();
    feed(&["count", "--threads", "3"], &puzzles.join("\n")).expect(1, &counts);
}

#[test]
fn counts_follow_the_limit_and_the_variant() {
    let empty = ".".repeat(16);
    run(&["count", PUZZLE]).expect(0, &["1"]);
    run(&["count", &empty]).expect(1, &["288"]);
    run(&["count", &empty, "--limit", "1"]).expect(1, &["1"]);
    run(&["count", &empty, &format!("classic:{empty}"), "--variant", "diagonal"])
        .expect(1, &["48", "288"]);
}

#[test]
fn a_count_that_was_cut_unasked_says_so() {
    let empty = ".".repeat(81);
    run(&["count", &empty]).expect(1, &["1000000+"]);
    run(&["count", &empty, "--json"]).expect(1, &[r#"{"count":1000000,"exact":false}"#]);
    run(&["count", &empty, "--limit", "1000000"]).expect(1, &["1000000"]);
}

#[test]
fn true_candidates_come_without_a_count() {
    let candidates = |puzzle: &str| run(&["count", "--candidates", puzzle]);
    candidates("..3.3412..434321").expect(1, &["12 12 3 4 3 4 1 2 12 12 4 3 4 3 2 1"]);
    candidates("..3.3412..434321+even:r1c1").expect(0, &["2 1 3 4 3 4 1 2 1 2 4 3 4 3 2 1"]);
    candidates("11..............").expect(1, &["none"]).says("two 1s in row 1");
    for (puzzle, digits) in [(".".repeat(81), "123456789"), (format!("{:.<81}", 11), "")] {
        let objects = run(&["count", "--candidates", "--json", &puzzle]).objects();
        assert_eq!(objects, [serde_json::json!({ "candidates": vec![digits; 81] })]);
    }
}

#[test]
fn a_timeout_leaves_a_puzzle_unsolved() {
    run(&["solve", &".".repeat(625), "--timeout", "1e-9"]).expect(1, &["unsolved"]);
}

#[test]
fn json_has_one_object_per_entry() {
    let objects = feed(&["solve", "--json"], &format!("{PUZZLE}\noops")).objects();
    assert_eq!(objects[0]["result"], SOLUTION);
    assert!(objects[0]["algorithm"].is_string() && objects[0]["seconds"].is_number());
    assert_eq!(objects[1]["result"], "invalid");
}

#[test]
fn an_answer_comes_before_the_input_ends() {
    let home = tempfile::tempdir().unwrap();
    let mut child = spawn(&["solve"], &home);
    writeln!(child.stdin.as_ref().unwrap(), "{PUZZLE}").unwrap();
    let answer = BufReader::new(child.stdout.take().unwrap()).lines().next();
    assert_eq!(answer.unwrap().unwrap(), SOLUTION);
    assert!(child.wait().unwrap().success());
}

#[test]
fn bad_usage_exits_2() {
    for arguments in [
        &["solve", PUZZLE, "--timeout", "nan"][..],
        &["solve", PUZZLE, "--timeout", "1e99"],
        &["solve", PUZZLE, "--threads", "0"],
        &["count", PUZZLE, "--limit", "0"],
        &["generate", "--level", "easy", "--minimal"],
    ] {
        run(arguments).expect(2, &[]).says("--help");
    }
}

#[test]
fn a_closed_pipe_ends_the_work_quietly() {
    let home = tempfile::tempdir().unwrap();
    let mut child = spawn(&["generate", "-n", "1000000000"], &home);
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn a_seed_gives_the_same_puzzles_on_any_number_of_threads() {
    let order = ["generate", "-n", "6", "--clues", "30", "--seed", "7", "--threads"];
    let puzzles = run(&[&order[..], &["1"]].concat()).lines;
    assert_eq!(puzzles, run(&[&order[..], &["3"]].concat()).lines);
    assert!(puzzles.iter().all(|puzzle| puzzle.matches('.').count() == 81 - 30));
    feed(&["count"], &puzzles.join("\n")).expect(0, &["1"; 6]);
    assert_ne!(run(&["generate"]).lines, run(&["generate"]).lines);
}

#[test]
fn an_impossible_order_is_refused() {
    run(&["generate", "--clues", "16"]).expect(1, &[]).says("17");
}

#[test]
fn a_new_home_has_no_games() {
    run(&["games", "--json"]).expect(0, &[]);
}

#[test]
fn a_level_that_the_board_lacks_is_refused() {
    run(&["generate", "--size", "4", "--level", "master"]).expect(1, &[]).says("easy");
    run(&["generate", "--size", "16", "--variant", "windoku"]).expect(2, &[]).says("sizes are 9");
}

#[test]
fn puzzles_solved_side_by_side_keep_their_places_and_their_lines() {
    let (clashing, open) = (PUZZLE.replacen('.', "5", 1), "0".repeat(81));
    let round = [(PUZZLE, SOLUTION), (&clashing, "none"), (&open, "multiple"), (PUZZLE, SOLUTION)];
    let (mut puzzles, mut answers): (Vec<_>, Vec<_>) = round.into_iter().cycle().take(9000).unzip();
    (puzzles[7001], answers[7001]) = (&PUZZLE[1..], "invalid");
    // A solution after its puzzle is no entry.
    puzzles.push(SOLUTION);
    for (line_end, threads) in [("\n", "1"), ("\r\n", "3"), ("\r", "2")] {
        let run = feed(&["solve", "--threads", threads], &(puzzles.join(line_end) + line_end));
        run.expect(2, &answers).says("line 7002: 80 cells");
        run.says("line 8998: two 5s in row 1");
    }
}
