use super::harness::{ASCII, COLOUR, Player};
use super::play::INKALA;
use crate::algorithms::Algorithm;
use crate::game::Status;
use crate::game::testing::{CLASSIC, SMALL};

/// The keys that start the method of this name.
fn watch(name: &str) -> String {
    let place = Algorithm::all().position(|method| method.name == name).unwrap();
    format!("s Tab {} Enter", "Down ".repeat(place))
}

#[test]
fn every_method_can_be_stepped_and_run_to_its_end() {
    for method in Algorithm::all() {
        let mut player = Player::with_appearance(SMALL, ASCII);
        player.press(&watch(method.name));
        for _ in 0..4 {
            assert!(player.press("Right").sees(method.title).screen().is_ascii());
        }
        assert_eq!(player.press("Enter").wait(2.0).game().status(), Status::AutoSolved);
        assert_eq!(player.press("Tab Home Enter Esc").cells(), SMALL);
    }
}

#[test]
fn counters_run_live_and_guesses_are_marked() {
    let mut player = Player::new(CLASSIC);
    player.press(&watch("backtrack")).press("Right Right").sees("calls").sees("1?");
    player.press("Enter").wait(5.0).sees("4,209");
}

#[test]
fn a_stuck_method_says_so_and_leaves_the_game() {
    let mut player = Player::new(INKALA);
    let before = player.press("1").cells();
    player.press(&watch("singles")).press("Enter").wait(1.0).sees("Stuck");
    assert_eq!(player.press("Esc").cells(), before);
}

#[test]
fn the_race_fills_its_table_and_leads_to_each_method() {
    let mut player = Player::with_appearance(SMALL, COLOUR);
    let table = player.press("s Tab End Enter").screen();
    assert_eq!(table.matches("solved").count(), Algorithm::all().count(), "{table}");
    player.press("Down Enter").sees("calls");
}
