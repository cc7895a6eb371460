//! Hints that follow the player's work, proofs that play, and questions about a cell.

use insta::assert_snapshot;

use super::harness::{ASCII, NO_COLOUR, Player};
use super::play::INKALA;
use crate::game::testing::CLASSIC;
use crate::game::{Hint, Status};
use crate::logic::Step;
use crate::{Candidate, Stop};

/// No single is in sight.
const STUCK: &str =
    "....8352......2..335267..48.7.2384.1..3...8..8.1..4.3.6..127395...3..784.3784....";

fn next_step(player: &Player) -> Step {
    let (position, near) = (player.game().sound_position(), crate::Cell::new(0));
    match Hint::search(position, near, &Stop::NEVER).unwrap() {
        Some(Hint::Step(step, _)) => step,
        other => panic!("{other:?}"),
    }
}

fn strike_by_hand(player: &mut Player, Candidate { cell, digit }: Candidate) {
    player.go_to(cell.index()).press(&format!("M-{digit}"));
}

#[test]
fn a_step_that_the_player_has_made_is_not_shown_again() {
    let mut player = Player::new(STUCK);
    let first = next_step(player.press("o"));
    first.eliminations().iter().for_each(|&note| strike_by_hand(&mut player, note));
    let second = next_step(&player);
    assert!(second.eliminations().iter().all(|note| !first.eliminations().contains(note)));
}

#[test]
fn the_third_press_plays_only_the_step_on_show_and_leaves_a_trace() {
    let mut player = Player::new(STUCK);
    let struck = next_step(&player).eliminations()[0];
    assert_eq!(player.press("h h h").sees("Struck").cells(), STUCK);
    let notes = player.game().notes(struck.cell);
    assert!(!notes.is_empty() && !notes.contains(struck.digit));
}

#[test]
fn marking_two_places_of_a_digit_is_no_mistake() {
    let mut player = Player::new(STUCK);
    let screen = player.press("Up Left Left Left n 1 Right 1 n h h").screen();
    assert!(!screen.contains("wrong"), "{screen}");
    player.press("h");
    assert_eq!([78, 79].map(|cell| player.notes(cell)), ["1", "1"]);
}

#[test]
fn a_hint_stays_open_while_its_strikes_are_made_by_hand_with_or_without_notes() {
    for keys in ["o h h", "h h"] {
        let mut player = Player::new(STUCK);
        let step = next_step(&player);
        player.press(keys);
        for &note in step.eliminations() {
            strike_by_hand(player.sees("play it"), note);
        }
        player.sees("Right.");
    }
}

#[test]
fn a_wrong_try_keeps_the_hint_open_and_the_right_one_is_praised() {
    let mut player = Player::new(".234341221434321".replacen('2', ".", 1).as_str());
    player.press("h 2").sees("Not quite").press("1").sees("Right.");
}

#[test]
fn a_wrong_entry_comes_with_its_reason() {
    Player::new(CLASSIC).press("5 h h").sees("Row 1 already has a 5, at r1c1.");
    let mut player = Player::new(CLASSIC);
    player.press("1 h h").sees("The 1 at r1c3 is wrong.").sees("erase it");
    player.press("End").sees("r1c3 cannot be 1");
    assert_eq!(player.press("h").cells(), CLASSIC);
}

#[test]
fn a_question_reveals_nothing_until_it_is_asked() {
    let mut player = Player::new(CLASSIC);
    player.press("=").sees("What is r1c3?").press("4").sees("Why is r1c3 not 4?");
    player.press("5 Enter").sees("already has a 5");
    assert!(!player.game().was_helped());
    player.press("4 Enter").sees("In fact, it is").press("Esc = Enter").sees("What is r1c3?");
    assert!(player.game().was_helped());
    assert!(player.press("h").cells().starts_with("534"));
    assert!(player.game().mistakes().is_empty());
}

#[test]
fn a_proof_plays_a_sentence_at_a_time() {
    let mut player = Player::with_appearance(INKALA, NO_COLOUR);
    player.press("h h Enter").sees("1/").sees("Supposing that");
    let first = player.screen();
    assert_ne!(player.press("Right").screen(), first);
    assert_eq!(player.press("Left").screen(), first);
    player.press("End").sees("to strike").press("Esc").sees("follow the proof");
}

#[test]
fn links_are_drawn_between_candidates() {
    let mut player = Player::with_appearance(STUCK, ASCII);
    player.press("+ + End Enter Enter Right Right");
    assert!(player.screen().is_ascii());
    assert_snapshot!("proof", player.screen());
}

#[test]
fn earlier_strikes_lead_to_their_steps_also_after_a_restart() {
    let mut player = Player::new(STUCK);
    while !next_step(&player).technique().is_single() {
        player.press("h h h");
    }
    player.press("h h i").sees("Earlier:").sees("to strike").press("Esc").sees("play it");
    player.restart().press("h h i").sees("Earlier:");
}

#[test]
fn any_of_the_possible_steps_can_be_played() {
    let mut player = Player::new(STUCK);
    player.press("+ +").sees("Step 1 of").press("Right Down Enter").sees("play it").press("h");
    assert_eq!(
        (player.game().history().played().len(), player.game().status()),
        (1, Status::Playing)
    );
}

#[test]
fn a_hint_leads_to_its_lesson_and_back() {
    let mut player = Player::new(STUCK);
    let hint = player.press("h h").screen();
    assert_ne!(player.press("l").screen(), hint);
    assert_eq!(player.press("Esc").screen(), hint);
}

#[test]
fn a_chain_shows_its_notation_its_numbers_and_every_link() {
    let chains =
        ".9..76.1..715.89.6682194753837.6...11.68.7.399....1687.687.31927...12.6.21.68..7.";
    let mut player = Player::new(chains);
    player.press("+ + End").sees("(5)r4c7 = (5-9)r4c6").sees("#6,7").sees("╍╍");
    player.press("PgDn PgDn").sees("#19 ═→ #20 (5)r4c7");
    player.press("Enter Enter Right").sees("#2 Row 4 still needs a 5");
}

#[test]
fn the_marked_candidates_of_a_hint_are_small_and_its_tints_are_explained() {
    let mut player = Player::with_appearance(STUCK, NO_COLOUR);
    let entries = |screen: String| -> usize {
        let board = screen.lines().skip(3).flat_map(|line| line.chars().take(56).skip(1));
        board.filter(char::is_ascii_digit).count()
    };
    let before = entries(player.press("h").sees("• where to look").screen());
    assert_eq!(entries(player.press("h").sees("to strike").screen()), before);
    Player::new(CLASSIC).press("h h").sees("digits that block").sees("the answer");
}

#[test]
fn the_reason_for_a_wrong_entry_starts_with_its_answer() {
    let screen = Player::new(CLASSIC).press("1 h h").screen();
    let first_step = screen.find("Step 1").or(screen.find("This is called"));
    assert!(screen.find("r1c3 cannot be 1.").unwrap() < first_step.unwrap(), "{screen}");
}
