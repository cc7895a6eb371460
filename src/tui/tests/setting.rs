//! What the editor tells a setter, and the way from a draft to another player.

use insta::assert_snapshot;
use serde_json::json;

use super::drawing_marks::editor;
use super::harness::{NO_COLOUR, Player};
use crate::game::Status;
use crate::game::testing::{CLASSIC, SMALL};
use crate::published::testing::{SOLUTION, fogged, puzzle, with_unknown_rule};

/// A 4×4 with a thermometer, an arrow and a dot, which have one solution.
fn three_rules() -> Player {
    let mut player = editor();
    player.press("-").choose_rule("thermo").press("S-Right S-Right S-Right Enter");
    player.sees("12 solutions").choose_rule("arrow").press("Home Down Down S-Right S-Right Enter");
    player.choose_rule("black").press("Home S-Up");
    player
}

#[test]
fn a_puzzle_is_set_shared_and_solved_by_hints() {
    let mut player = three_rules();
    player.sees("No solution");
    player.press("u").choose_rule("white").press("Home S-Up Enter").sees("One solution");
    player.press("w").type_text("Quiet day").press("Enter").type_text("Ann").press("Enter");
    player.sees("Fill every row").type_text(" Enjoy!").press("Esc").sees("Quiet day");
    let link = player.press("y").copy();
    for (keys, extension) in [("Down Enter", "png"), ("Down Enter", "pdf")] {
        player.press(keys).sees(&format!(".{extension}"));
    }
    player.press("Esc Enter");

    let mut friend = Player::new(CLASSIC);
    friend.paste(&link).press("Enter");
    let text = &friend.game().puzzle().text;
    assert_eq!(text, &player.game().puzzle().text);
    assert_eq!((text.title.as_deref(), text.author.as_deref()), (Some("Quiet day"), Some("Ann")));
    assert!(text.setter_rules.as_ref().unwrap().ends_with("Enjoy!"));
    for _ in 0..100 {
        if friend.game().status() == Status::Playing {
            friend.press("h");
        }
    }
    assert_eq!(friend.game().grid(), player.game().puzzle().solution().unwrap());
    player.press("m e").sees("Quiet day");
}

#[test]
fn the_cells_show_their_true_candidates() {
    let mut player = editor();
    player.choose_rule("thermo").press("S-Right S-Right S-Right S-Right Enter");
    assert_snapshot!("candidates", player.screen());
    assert!(!player.press("o").screen().contains('⁵'));
}

#[test]
fn clues_in_conflict_and_needless_clues_are_named() {
    let mut player = editor();
    player.press("-").choose_rule("even").press("Space").go_to(15).choose_rule("odd");
    player.press("Home Up Up Up Space").sees("One must go: the even cell at r1c1 or the odd cell");
    let mut player = Player::with_appearance(CLASSIC, NO_COLOUR);
    player.paste(&format!("{SMALL}+odd:r1c1")).sees("Ready to play").press("t t t");
    player.sees("the odd cell at r1c1").sees("show solution");
    player.press("s").sees("Techniques").press("Right").sees("Step 1 of 10").press("Esc");
    player.go_to(0).sees("which is not needed");
}

#[test]
fn copying_a_classic_shows_nothing_of_setting() {
    let mut player = Player::new(SMALL);
    let before = player.press("m e 1 2").screen();
    assert_eq!(player.press("/ w s o p v").screen(), before);
}

#[test]
fn a_slow_check_shows_itself_and_takes_keys() {
    let mut player = Player::new(SMALL);
    player.press("m e t").choose_rule("givens").press_without_waiting("+ +");
    player.app.tick(std::time::Duration::from_secs(2));
    player.sees("… 2 s").press_without_waiting("1 2").sees("2 givens");
}

#[test]
fn a_drawing_that_is_understood_becomes_marks() {
    let cages =
        json!([{"cells": [[0, 0], [1, 0]], "value": 4}, {"cells": [[2, 3], [3, 3]], "value": 4}]);
    let metadata = json!({"rules": "Digits in a cage sum to its number.", "solution": SOLUTION});
    let mut player = Player::new(CLASSIC);
    player
        .press("m e t")
        .paste(&puzzle("12....1..1..4...", json!({"cages": cages, "metadata": metadata})));
    player.sees("became marks").press("t").go_to(0).press("Backspace");
    assert_eq!(player.marks(), "cage=4:r3c4-r4c4");
}

#[test]
fn an_unknown_rule_is_kept_through_a_change_and_never_shared_without() {
    let mut player = Player::new(CLASSIC);
    player.paste(&with_unknown_rule()).press("Enter m").pick_row("Edit a copy").press("Down Enter");
    player.sees("Kept, but not checked").press("1");
    let mut player = player.restart();
    player.press("m e").sees("Cats").sees("Kept, but not checked");
    player.press("y").sees("cannot hold the setter's drawing").press("Esc Enter");
    let played = player.game().puzzle();
    assert_eq!(played.solution().unwrap().symbols(), SOLUTION);
    assert_eq!((played.givens().clues(), played.published().unwrap().drawing.parts.len()), (3, 1));
    player.press("Enter m e").choose_rule("remove").press("y").sees("https://");
}

#[test]
fn fog_is_lifted_only_on_request() {
    let mut player = Player::new(CLASSIC);
    player.press("m e").paste(&fogged(true)).press("Enter");
    assert!(player.game().puzzle().has_fog());
    player.press("m").pick_row("Edit a copy").sees("what the fog hides").press("Down Enter");
    player.sees("1 given").sees("the fog");
}
