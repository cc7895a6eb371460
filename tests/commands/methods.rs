use super::{PUZZLE, SOLUTION, feed, run};

const HARD: &str =
    "8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..";

#[test]
fn a_method_reports_its_own_counters() {
    let object = &run(&["solve", PUZZLE, "--algorithm", "backtrack", "--json"]).objects()[0];
    assert_eq!((&object["result"], &object["stats"]["calls"]), (&SOLUTION.into(), &4209.into()));
}

#[test]
fn a_method_that_stops_short_says_why() {
    run(&["solve", HARD, "--algorithm", "singles"]).expect(1, &["unsolved"]).says("single");
    run(&["solve", HARD, "--algorithm", "genetic", "--timeout", "0.01"])
        .expect(1, &["unsolved"])
        .says("Time ran out");
}

#[test]
fn any_and_the_methods_take_the_first_of_several_solutions() {
    for options in [&["--any"][..], &["--algorithm", "dlx"]] {
        let found = feed(&[&["solve"], options].concat(), &".".repeat(81));
        assert_eq!(found.code, 0);
        run(&["solve", &found.lines[0]]).expect(0, &[&found.lines[0]]);
        feed(&[&["solve"], options].concat(), &PUZZLE.replacen('.', "5", 1)).expect(1, &["none"]);
    }
}

#[test]
fn compare_has_a_row_for_every_method() {
    let small = "12.43..2.14.4.21";
    let objects = run(&["compare", small, "--json", "--seed", "1"]).objects();
    assert_eq!(objects.len(), 16);
    assert!(objects.iter().all(|object| object["result"] == "1234341221434321"), "{objects:?}");
    let table = run(&["compare", small, small, "--seed", "1"]).lines;
    assert_eq!(table.iter().filter(|row| row.contains(" 2/2 ")).count(), 16, "{table:?}");
}
