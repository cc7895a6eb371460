//! Published puzzles, from the paste to the win.

use serde_json::json;

use super::harness::Player;
use crate::board::{Candidate, Cell, Digit};
use crate::draw::Drawing;
use crate::game::testing::CLASSIC;
use crate::game::{Move, Status};
use crate::published::testing::{SOLUTION, fogged, puzzle, with_unknown_rule};

fn open(text: &str) -> Player {
    let mut player = Player::new(CLASSIC);
    player.paste(text);
    player
}

#[test]
fn the_setters_rules_come_first_and_stay_one_key_away() {
    let mut player = open(&with_unknown_rule());
    player.sees("by A. Setter").sees("cats in the attic");
    // The digit only closes the page.
    assert_eq!(player.press("3").cells(), ".2....1.........");
    assert!(player.screen().contains("Not understood"));
    let mut player = player.restart();
    player.press("?").sees("cats in the attic");
}

#[test]
fn hints_give_reasons_while_the_known_rules_have_any_and_then_offer_a_digit() {
    let mut player = open(&with_unknown_rule());
    player.press("h h").sees("single").press("h");
    let mut offers = 0;
    while player.game().status() == Status::Playing {
        offers += usize::from(player.press("h").screen().contains("No step that I can"));
        player.press("h h");
    }
    assert_eq!(player.cells(), SOLUTION);
    assert!((1..=6).contains(&offers), "{offers}");
}

#[test]
fn rules_that_leave_one_solution_switch_everything_on() {
    let cages =
        json!([{"cells": [[0, 0], [1, 0]], "value": 4}, {"cells": [[2, 3], [3, 3]], "value": 4}]);
    let more =
        json!({"cages": cages, "metadata": {"rules": "Digits in a cage sum to its number."}});
    let mut player = open(&puzzle(".23.3....1....2.", more));
    player.press("Enter 1").sees("Easy 4×4");
    let (before, mut player) = (player.game().puzzle().clone(), player.restart());
    assert_eq!(*player.game().puzzle(), before);
    assert_eq!(player.press("s Enter").wait(1.0).cells(), SOLUTION);
}

#[test]
fn right_digits_clear_the_fog_and_bring_its_givens() {
    let mut player = open(&fogged(true));
    let hidden = |player: &mut Player| player.game().hidden().len();
    assert_eq!(hidden(player.press("Enter 2")), 15);
    assert_eq!(hidden(player.press("1")), 12);
    assert_eq!(hidden(player.press("x")), 15);
    // The given of r4c1 takes the place of a wrong entry, and then stays.
    assert_eq!(player.press("Up 1").cells(), "............1...");
    assert_eq!(player.press("Up 2").cells(), "........2...4...");
    assert_eq!(player.press("Down 3 x").cells(), "........2...4...");
    let mut player = player.restart();
    assert_eq!(hidden(&mut player), 9);
    assert_eq!(player.press("u").cells(), "............1...");
    assert!(player.press("s").screen().contains("fog"));
    for (cell, digit) in SOLUTION.chars().enumerate() {
        player.go_to(cell).press(&digit.to_string());
    }
    assert_eq!(player.game().status(), Status::Solved);
}

#[test]
fn puzzles_that_differ_only_under_the_fog_look_alike() {
    let [mut one, mut other] = [true, false].map(|secret| open(&fogged(secret)));
    for key in
        "Enter o 1 Right Up : 4 Left 2 v h h h Esc + Esc = Enter Esc / 4 ? Esc m s Esc Esc u u"
            .split(' ')
    {
        let screens = [&mut one, &mut other].map(|player| player.press(key).screen_at(120, 40));
        assert_eq!(screens[0], screens[1], "{key}");
        let drawings = [&one, &other].map(|player| Drawing::of_scene(&player.game().scene()));
        assert_eq!(drawings[0], drawings[1], "{key}");
    }
}

#[test]
fn a_link_resumes_its_own_game_and_no_other() {
    let mut player = open(&fogged(true));
    player.press("Enter 1").paste(&fogged(false)).press("Enter Right 2");
    assert_eq!(&player.cells()[..2], ".2");
    player.paste(&fogged(true)).sees("You had begun");
    assert_eq!(&player.cells()[..2], "1.");
}

#[test]
fn a_puzzle_that_counts_from_zero_is_typed_and_shown_that_way() {
    let metadata = json!({"rules": "Place 0 to 3.", "solution": "0123230110323210"});
    let mut player = open(&puzzle(".123230110323.1.", json!({ "metadata": metadata })));
    player.press("Enter").sees("0-3 enter").sees("0 ×2");
    // The key of the digit that stands for 0 neither writes nor erases.
    assert!(player.press("4").cells().starts_with('.'));
    let mut player = player.restart();
    assert!(player.press("0 4").sees("0 ×1").cells().starts_with('4'));
    player.press("Backspace h h").sees("r1c1 is 0.").press("Esc =").sees("the digit 0");
}

#[test]
fn imported_entries_count_as_help_even_if_they_uncover_a_given() {
    let mut game = open(&fogged(true)).game().clone();
    let entry = Candidate::new(Cell::new(8), Digit::new(2).unwrap());
    game.play(Move::Import { entries: vec![entry], notes: Vec::new() });
    assert_eq!(game.grid().symbols(), "........2...4...");
    assert!(game.was_helped());
}
