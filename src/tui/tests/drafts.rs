//! Drafts that are named, listed and opened again.

use std::fs;
use std::path::Path;

use super::drawing_marks::editor;
use super::harness::Player;
use crate::game::testing::{CLASSIC, SMALL_KILLER};

#[test]
fn the_draft_of_release_1_1_opens_whole() {
    let mut player = Player::new(CLASSIC);
    let fixtures = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/draft-1");
    for name in ["draft.json", "draft-regions.json"] {
        fs::copy(fixtures.join(name), player.home.path().join(name)).unwrap();
    }
    player.press("m e").sees("6×6 jigsaw").sees("2 regions").press("t").sees("3 givens");
    player.sees("1 faulty mark").sees("The thermometer from r1c2").press("t").sees("4 marks");
    assert_eq!(
        player.go_to(1).press("p Backspace Enter").sees("Regions are missing").marks(),
        "cage=7:r6c1-r6c2+sandwich=0:c3+anti-king+thermo:r1c2-r1c3-r2c3-r2c2"
    );
}

#[test]
fn words_are_saved_at_every_letter_and_undone_at_once() {
    let mut player = editor();
    player.press("w").type_text("Qiuet").press("Home Right Right Backspace Right i");
    let mut player = player.restart();
    player.press("m s End").sees("› Quiet").press("Enter u").sees("New 6×6");
    player.press("r").sees("Quiet");
}

#[test]
fn the_rules_in_words_follow_the_marks_until_they_are_changed() {
    let mut player = editor();
    player.press("w Up").sees("follow the marks").press("Esc").choose_rule("knight");
    player.press("w Up").sees("knight's move").press("C-u").type_text("Mine").press("Esc w");
    assert!(!player.sees("Mine").screen().contains("knight's move"));
    player.press("Up C-u Esc w").sees("knight's move");
}

#[test]
fn a_draft_is_renamed_in_the_list_and_stays_beside_a_new_one() {
    let mut player = editor();
    player.choose_rule("odd").press("Space n").sees("new draft").press("u").sees("1 mark");
    player.press("n 5 Esc s End").sees("1 given").sees("› 6×6 even-odd");
    player.press("r").type_text("Odd one").press("Enter").sees("Saved games").sees("› Odd one");
    assert!(!player.press("x y").screen().contains("Odd one"));
}

#[test]
fn a_saved_game_is_copied_into_the_editor_and_stays_as_it_is() {
    let mut player = Player::new(SMALL_KILLER);
    player.press("1 m s e Down Enter").sees("One solution").press("t Backspace").sees("11 marks");
    player.press("Esc").sees("Drafts").press("Esc Esc");
    assert_eq!(player.game().puzzle().givens().to_string(), SMALL_KILLER);
    assert!(player.cells().starts_with('1'));
}

#[test]
fn a_copy_of_a_game_under_way_counts_as_help_once_the_player_agrees() {
    let mut player = Player::new(SMALL_KILLER);
    player.press("1 m").pick_row("Edit a copy").sees("counts as help").press("Enter");
    assert!(!player.game().was_helped());
    player.press("Enter Down Enter").sees("show solution").press("Esc").sees("Menu");
    let mut player = player.restart();
    assert!(player.game().was_helped());
    player.press("m").pick_row("Edit a copy").sees("show solution");
}

#[test]
fn a_copy_of_another_saved_game_counts_as_help_in_that_game_alone() {
    let mut player = Player::new(SMALL_KILLER);
    player.press("1").paste(CLASSIC).press("Enter m s Down e Down Enter").sees("show solution");
    let mut player = player.restart();
    assert_eq!((player.cells(), player.game().was_helped()), (CLASSIC.into(), false));
    player.press("m s Down Enter");
    assert_eq!(player.game().puzzle().givens().to_string(), SMALL_KILLER);
    assert!(player.game().was_helped());
}

#[test]
fn another_size_leaves_a_setters_draft_as_it_is() {
    let mut player = editor();
    player.press("w").type_text("Quiet").press("Esc +").sees("Quiet");
    player.choose_rule("odd").press("Space -").sees("new draft").press("u").sees("Quiet");
    player.sees("1 mark").press("- Space Down Space").sees("New 6×6").sees("2 marks");
    player.restart().press("m s End").sees("› Quiet").press("Enter").sees("1 mark");
}
