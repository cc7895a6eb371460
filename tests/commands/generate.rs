use std::collections::HashSet;

use super::{Run, feed, run};

fn generate(options: &str) -> Run {
    run(&Vec::from_iter(["generate"].into_iter().chain(options.split(' '))))
}

fn distinct_solutions(puzzles: &Run) -> usize {
    HashSet::<String>::from_iter(feed(&["solve"], &puzzles.lines.join("\n")).lines).len()
}

#[test]
fn levels_come_in_their_order_with_solutions_of_their_own() {
    let puzzles = generate("-n 2 --level hard,easy,medium,easy --seed 1");
    let grades = feed(&["grade"], &puzzles.lines.join("\n")).lines;
    let levels: Vec<_> = grades.iter().map(|line| line.split('\t').next().unwrap()).collect();
    assert_eq!(levels.join(" "), "hard hard easy easy medium medium easy easy");
    assert_eq!(distinct_solutions(&puzzles), 8);
    assert_eq!(puzzles.lines[..2], generate("-n 2 --level hard --seed 1").lines);
    generate("--size 4 --level easy,hard").expect(1, &[]).says("not dealt at hard");
}

#[test]
fn a_small_board_repeats_no_solution_until_it_has_no_more() {
    let order = "--size 4 -n 40 --level easy,easy --seed 1 --threads";
    let puzzles = generate(&format!("{order} 1"));
    assert_eq!((puzzles.code, distinct_solutions(&puzzles)), (0, 80));
    assert_eq!(generate(&format!("{order} 3")).lines, puzzles.lines);
    let all = generate("--size 4 --variant diagonal -n 25 --level easy,easy --seed 1");
    assert_eq!((all.code, all.lines.len(), distinct_solutions(&all)), (1, 48, 48));
    all.says("share a solution");
}

#[test]
fn a_level_goes_with_a_number_of_clues() {
    let puzzles = generate("--level medium,hard --clues 28 --seed 1 --json").objects();
    assert_eq!((&puzzles[1]["level"], &puzzles[1]["clues"]), (&"hard".into(), &28.into()));
    generate("--level hard --clues 80").expect(1, &[]).says("try fewer givens");
    generate("--level hard --minimal").expect(2, &[]).says("--minimal");
}

#[test]
fn the_daily_puzzle_is_that_of_the_game_and_keeps_its_solution() {
    let easy = "4.9265.1..8..1..7..12...4.975.6891...9.....4...1473.986.5...98..4..9..5..3.1567.4";
    let hard = "....9..7.....814.65..3..2.......8..97.49.68.33..4.......9..3..41.785.....8..6....";
    generate("--daily 2026-12-21").expect(0, &[easy]);
    generate("--daily 2026-12-21 --level hard,easy").expect(0, &[hard, easy]);
    let today = generate("--daily --json");
    assert!(today.objects()[0].get("solution").is_none());
    let row = &feed(&["convert", "--to", "csv"], &today.lines[0]).lines[1];
    assert!(row.contains("Daily, "), "{row}");
    generate("--daily --level master").expect(2, &[]).says("or expert");
    generate("--daily --level easy,easy").expect(2, &[]).says("only one");
    generate("--daily 2027-02-30").expect(2, &[]).says("expected a date");
    generate("--daily -n 2").expect(2, &[]).says("cannot be used");
}
