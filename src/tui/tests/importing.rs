use insta::assert_snapshot;
use tempfile::TempDir;

use super::harness::{COLOUR, NO_COLOUR, Player};
use crate::board::{Cell, Digit, DigitSet, Grid};
use crate::game::testing::{CLASSIC, SMALL};
use crate::solve::PuzzleError;
use crate::tui::Start;

const TO_EDITOR: &str = "m e";

fn keys(cells: &str) -> String {
    cells.chars().flat_map(|cell| [cell, ' ']).collect()
}

#[test]
fn a_typed_puzzle_is_judged_at_every_key_and_played() {
    let mut player = Player::with_appearance(SMALL, NO_COLOUR);
    player.press(TO_EDITOR).sees("Type or paste").press("5 5").sees("two 5s in");
    player.press("Backspace").press(&keys(&CLASSIC[1..60])).sees("Several solutions");
    assert_snapshot!("editor", player.screen());
    player.press("Enter").sees("exactly one solution");
    player.press(&keys(&CLASSIC[60..])).sees("One solution").sees("Medium");
    assert_eq!(player.press("Enter").cells(), CLASSIC);
    player.press(TO_EDITOR).sees("0 givens");
}

#[test]
fn a_wrong_given_that_clashes_with_nothing_is_marked() {
    let mut player = Player::with_appearance(SMALL, NO_COLOUR);
    player.paste(&CLASSIC.replacen('.', "1", 1)).sees("No solution").sees(">1<");
}

#[test]
fn typing_outlives_the_editor_and_every_change_can_be_undone() {
    let mut player = Player::new(CLASSIC);
    player.press(TO_EDITOR).press("1 2 3 Tab").sees("Sudoku X").press("+").sees("12×12");
    player.press("u n").sees("0 givens").press("u");
    player.press("+ - Esc Esc").paste(SMALL).press("Esc");
    player.restart().press(TO_EDITOR).sees("9×9 Sudoku X").sees("3 givens");
}

#[test]
fn a_paste_is_an_offer_and_never_runs_as_keys() {
    let mut player = Player::new(CLASSIC);
    assert_eq!(player.paste("4 hhh s").sees("pasted text").cells(), CLASSIC);
    assert_eq!(player.paste(SMALL).sees("One solution").press("Esc").cells(), CLASSIC);
    assert_eq!(player.paste(SMALL).press("Enter").cells(), SMALL);
}

#[test]
fn a_game_in_progress_keeps_givens_entries_and_notes_apart() {
    let mut player = Player::new(SMALL);
    player.paste(&format!(":0000:x:{}:214:::", CLASSIC.replacen('.', "+4", 1))).press("Enter");
    let mut player = player.restart();
    assert_eq!(player.game().puzzle().givens().symbols(), CLASSIC);
    assert!(player.cells().starts_with("534."));
    assert_eq!(player.game().notes(Cell::new(3)), DigitSet::only(Digit::new(6).unwrap()));
    assert_eq!(player.press("u").cells(), CLASSIC);
}

#[test]
fn a_list_shows_levels_progress_and_damage_and_leads_on() {
    let mut player = Player::new(CLASSIC);
    player.press("4").await_saves();
    player.paste(&format!("{SMALL}\n{CLASSIC}\n{}\n", &CLASSIC[1..]));
    player.sees("easy").sees("1%  medium").sees("3  Unreadable");
    player.press("Enter s Enter").wait(0.5).press("n").sees("› 2");
    assert!(player.press("Enter").cells().starts_with("534."));
}

#[test]
fn a_cell_skipped_or_typed_twice_is_mended_without_retyping() {
    let mut player = Player::new(SMALL);
    player.press(TO_EDITOR).press(&keys(&format!("53{}", &CLASSIC[3..])));
    player.press("Down Home Right Right >").sees("One solution").sees("30 givens");
    player.press("n").press(&keys(&format!("5{CLASSIC}"))).sees("too many");
    assert_eq!(player.press("Down Home < Up End 9 Enter").cells(), CLASSIC);
}

#[test]
fn the_check_of_a_puzzle_at_the_start_shows_itself_and_can_be_cancelled() {
    let start = || {
        let empty: Grid = ".".repeat(81).parse().unwrap();
        Player::start_without_waiting(Start::Puzzle(empty.into()), TempDir::new().unwrap(), COLOUR)
    };
    start().sees("Getting the puzzle ready").press("Esc").sees("Menu");
    let mut player = start();
    player.settle();
    assert_eq!(player.app.refusal, Some(PuzzleError::Multiple));
}

/// The JSON of f-puzzles for a 4×4 with these givens and further members.
fn document(givens: &str, members: &str) -> String {
    let cell = |it: char| serde_json::json!({ "value": it.to_digit(10), "given": it != '.' });
    let cells: Vec<_> = givens.chars().map(cell).collect();
    let grid = serde_json::Value::from_iter(cells.chunks(4));
    format!(r#"{{"size": 4, "ruleset": "", "grid": {grid}, {members}}}"#)
}

#[test]
fn a_pasted_link_is_played_with_its_drawing_at_once() {
    let circle = r#""circle": [{"cells": ["R1C1"]}]"#;
    let mut player = Player::new(CLASSIC);
    player.paste(&document("12.43..2.14.4.21", circle)).sees("Understood: the usual rules");
    assert_eq!(player.cells(), "12.43..2.14.4.21");
}

#[test]
fn the_editor_says_why_there_is_no_solution() {
    let mut player = Player::new(CLASSIC);
    player.paste("123....4........").sees("No digit fits r1c4");
    let screen =
        player.paste("................+anti-king").sees("Check the anti-king rule").screen();
    assert!(!screen.contains("single given"), "{screen}");
}
