use super::*;
use crate::board::{DigitSet, Grid, Shape, Variant};

fn board(marks: &str) -> Result<Grid, String> {
    format!("{}{marks}", ".".repeat(81)).parse().map_err(|error| format!("{error}"))
}

#[test]
fn combinations_come_in_the_order_that_players_list_them() {
    let text = |set: &DigitSet| set.iter().map(|digit| digit.symbol()).collect::<String>();
    let all: Vec<_> = combinations(DigitSet::up_to(9), 2, 10).iter().map(text).collect();
    assert_eq!(all, ["19", "28", "37", "46"]);
}

#[test]
fn equal_puzzles_have_one_line() {
    let one = board("+cage=9:r2c2-r2c1+cage=3:r1c1-r1c2+cage=9:r2c1-r2c2").unwrap();
    assert!(one.to_string().ends_with(".+cage=3:r1c1-r1c2+cage=9:r2c1-r2c2"));
    assert_eq!(one.to_string().parse(), Ok(one.clone()));
    assert_ne!(one.rules(), &Rules::classic());
    assert_eq!(one.rules().shape(), Shape::CLASSIC.with(Rule::Killer));
    let both = board("+rising-diagonal+falling-diagonal").unwrap();
    assert_eq!(both.rules().shape(), Shape::new(9, Variant::Diagonal).unwrap());
}

#[test]
fn a_constraint_that_cannot_hold_is_named() {
    for (marks, cause) in [
        ("+cage=18:r1c1-r1c2", "the 18 cage at r1c1 cannot be filled: no 2 different digits"),
        ("+cage=3", "the 3 cage needs a cell"),
        ("+cage=3.4:r1c1", "needs fewer numbers"),
        ("+cage=3:r1c1-r1c10", "\"r1c10\""),
        ("+cgae=3:r1c1", "\"cgae\""),
    ] {
        let error = board(marks).unwrap_err();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn a_repeat_and_a_sum_out_of_reach_are_conflicts() {
    let clash = |cells: &str| {
        let grid: Grid = format!("{cells:.<16}+cage=7:r1c2-r1c3-r2c3").parse().unwrap();
        (grid.conflicts().len(), grid.clash().map(|clash| clash.to_string()))
    };
    assert_eq!(clash(".12"), (0, None));
    assert_eq!(clash(".1....1"), (2, Some("two 1s in the 7 cage at r1c2".into())));
    assert_eq!(clash(".3"), (1, Some("digits that break the 7 cage at r1c2".into())));
}
