//! Keys that people press without thinking, corner marks, and the small tools of an everyday game.

use std::fs;

use crossterm::event::MouseButton::Left;
use tempfile::TempDir;

use super::daily_and_settings::{win, with_settings};
use super::harness::{ASCII, COLOUR, NO_COLOUR, Player};
use super::saved_games::copied;
use crate::board::{Cell, Shape};
use crate::game::testing::{CLASSIC, SMALL};
use crate::game::{Move, Status};
use crate::logic::Level;
use crate::terminal::Copied;
use crate::tui::Start;

/// No single is in sight, and one step opens it up.
const STUCK: &str =
    "....8352......2..335267..48.7.2384.1..3...8..8.1..4.3.6..127395...3..784.3784....";

fn corners(player: &Player, cell: usize) -> String {
    player.game().corners(Cell::new(cell)).iter().map(|digit| digit.symbol()).collect()
}

#[test]
fn enter_before_and_after_a_digit_reveals_and_changes_nothing() {
    let mut player = Player::new(CLASSIC);
    assert!(player.press("Enter 4 Enter Enter").cells().starts_with("534."));
    assert!(!player.press("Tab = 6 Tab").game().was_helped());
    let nudge = player.press("h Left").screen();
    assert_eq!(player.press("Enter").screen(), nudge);
}

#[test]
fn typing_the_digit_of_a_hint_plays_it_whatever_was_going_on() {
    let played = Player::new(CLASSIC).press("4 h h h").game().last_move().cloned();
    let Some(Move::Deduce { entry: Some(entry), .. }) = played else { panic!("{played:?}") };
    for before in ["", "n", "z"] {
        let mut player = Player::new(CLASSIC);
        player.press(&format!("4 {before} h h {}", entry.digit)).sees("Right.");
        assert_eq!(player.game().last_move(), Some(&Move::Enter(entry)));
    }
    let mut player = Player::new(STUCK);
    let played = player.press("h h h").game().last_move().unwrap().parts().last().cloned();
    let Some(Move::Deduce { struck, .. }) = played else { panic!("{played:?}") };
    let mut player = Player::new(STUCK);
    assert_eq!(player.press(&format!("h h {}", struck[0].digit)).cells(), STUCK);
    assert!(!player.game().possible_digits(struck[0].cell).contains(struck[0].digit));
}

#[test]
fn a_stray_selection_takes_no_digit_from_the_cursor() {
    let mut player = Player::new(CLASSIC);
    assert!(player.press("4 z Tab 6").cells().starts_with("53467"));
    assert!(!player.screen_at(80, 24).contains("deselect"));
}

#[test]
fn a_stray_key_does_not_list_the_possible_steps() {
    let mut player = Player::new(CLASSIC);
    player.press("+").sees("once more").press("4 +").sees("once more");
    assert!(player.cells().starts_with("534") && !player.game().was_helped());
    assert!(player.press("+").sees("Step 1 of").game().was_helped());
}

#[test]
fn clearing_all_notes_keeps_the_entries() {
    let mut player = Player::new(CLASSIC);
    assert!(player.press("o 4 n C-a 0").cells().starts_with("534."));
    assert_eq!([player.notes(3), player.press("Esc 0").notes(2)], ["", ""]);
}

#[test]
fn the_first_help_is_announced_once() {
    for key in ["w", "v", "+ +", "h"] {
        let mut player = Player::new(CLASSIC);
        assert!(
            player.press("4").press(key).screen_at(120, 50).contains("counts as help"),
            "{key}"
        );
        assert!(
            !player.press("Esc").press(key).screen_at(120, 50).contains("counts as help"),
            "{key}"
        );
    }
}

#[test]
fn a_daily_puzzle_is_solved_only_at_the_second_asking() {
    let mut player =
        Player::start(Start::Daily(Some(Level::Easy)), TempDir::new().unwrap(), COLOUR);
    player.press("s").sees("once more").press("Enter s").wait(2.0);
    assert!(!player.game().was_helped());
    assert_eq!(player.press("s Enter").wait(1.0).game().status(), Status::AutoSolved);
}

#[test]
fn each_level_has_its_own_daily_game_and_the_offer_ends_with_the_first() {
    let mut player = Player::new(CLASSIC);
    player.sees("today's puzzle").press("m d Home Enter n 1");
    let easy = player.game().clone();
    player.await_saves();
    assert_eq!(player.press("m d End Enter").game().level(), Some(Level::Expert));
    assert_eq!(player.press("m d Home Enter").game(), &easy);
    assert!(!player.paste(SMALL).press("Enter").screen().contains("today's"));
    win(&mut Player::new(SMALL), 1.0).sees("today's puzzle");
}

#[test]
fn a_lone_note_does_not_pass_for_a_single_among_automatic_notes() {
    let mut player = with_settings("");
    player.press("n 4 n m").click(Left, "Settings").press("Down Down Down Down Right Esc Esc");
    assert!(player.screen().lines().nth(3).unwrap().contains("¹²⁴"), "{}", player.screen());
}

#[test]
fn a_lit_digit_shows_where_it_can_go_without_notes() {
    let mut player = Player::with_appearance(SMALL, NO_COLOUR);
    let places = player.press("/ 2").screen().matches('•').count();
    let (grid, two) = (player.game().grid(), crate::Digit::from_index(1));
    assert_eq!(places, grid.empty_cells().filter(|&it| grid.allowed(it).contains(two)).count());
    assert!(places > 0 && !player.game().was_helped());
}

#[test]
fn notes_respect_a_whole_line() {
    let rules = "+thermo:r1c1-r1c2-r1c3-r2c3-r3c3+arrow:r5c1-r5c2-r5c3-r5c4";
    let givens = format!("{}{rules}", ".".repeat(81)).parse().unwrap();
    let ruled_out = crate::logic::ruled_out_by_clues(&givens);
    let symbols = |cell: usize| ruled_out[cell].iter().map(|it| it.symbol()).collect::<String>();
    assert_eq!([0, 20, 36, 37].map(symbols), ["6789", "1234", "12345", "789"]);
}

#[test]
fn a_check_marks_only_the_wrong_entries() {
    let mut player = Player::new(CLASSIC);
    let screen = player.press("5 v").screen();
    assert_eq!(screen.matches('!').count() - screen.matches(" !").count(), 1, "{screen}");
}

#[test]
fn corner_marks_are_a_layer_of_their_own() {
    let mut player = Player::new(CLASSIC);
    player.press("k S-Right 2 Esc M-9 o k M-6");
    assert_eq!([corners(&player, 2), corners(&player, 3), player.notes(3)], ["2", "29", "2"]);
    assert_eq!(corners(player.press("Tab 2"), 3), "9");
    assert_eq!(corners(player.press("0"), 3), "29");
    let mut player = player.restart();
    assert_eq!([corners(player.go_to(3).press("[ k 0"), 3), player.notes(3)], ["", "2"]);
    assert_eq!(corners(player.press("]"), 3), "29");
    assert!(!player.press("v").screen().contains("wrong entry,"));
}

#[test]
fn corner_marks_look_different_without_colour() {
    for (appearance, cell) in [(NO_COLOUR, "₁₄²"), (ASCII, "14'2")] {
        Player::with_appearance(CLASSIC, appearance).press("M-2 k M-1 M-4").sees(cell);
    }
}

#[test]
fn the_last_singles_are_filled_in_without_help_and_only_then() {
    let mut player = Player::new(CLASSIC);
    assert_eq!(player.press("j").sees("That key fills in").cells(), CLASSIC);
    let solution = player.game().puzzle().solution().unwrap().symbols();
    let mut player = Player::new(&format!("...{}", &solution[3..]));
    player.press("5").sees("fill them in").press("j").sees("on your own");
    player.press("v End").sees("one key filled");

    let mut player = Player::new(STUCK);
    while player.game().move_to_finish().is_none() {
        player.press("h h h");
    }
    assert!(player.game().grid().empty_cells().count() > 20);
    assert_eq!(player.press("j").game().status(), Status::Solved);
}

#[test]
fn a_name_takes_any_letters_and_shows_under_saved_games() {
    let mut player = Player::new(CLASSIC);
    player.press("m").click(Left, "Name it").press("Q u i z Space 1 x Backspace").paste("2\né");
    player.press("Enter").sees("Quiz 12 é").await_saves();
    assert_eq!(player.restart().press("m s").sees("Quiz 12 é").cells(), CLASSIC);
}

#[test]
fn the_likeliest_thing_is_copied_and_reads_back() {
    let mut player = Player::dealt(Shape::CLASSIC, COLOUR);
    let puzzle = player.cells();
    assert_eq!(copied(&mut player), puzzle);
    let position = copied(player.press("o"));
    let read =
        crate::tui::Collection::read("", &position, Default::default()).entries[0].clone().unwrap();
    assert!(read.givens.extends(player.game().grid()), "{position}");
    player.press("y End").sees("ninefold play --level easy --seed 1").press("f f").sees("Saved as");
    let file = player.home.path().join("exports/ninefold-command-2.txt");
    assert_eq!(fs::read_to_string(file).unwrap(), "ninefold play --level easy --seed 1\n");
    player.press("Up Enter").sees("Saved as");
    assert!(
        fs::read(player.home.path().join("exports/ninefold-picture.png"))
            .unwrap()
            .starts_with(b"\x89PNG")
    );
    player.app.report_copy(Copied::Unconfirmed);
    assert!(!player.sees("save as a file").screen().contains("Copied"));
}

#[test]
fn the_menu_prints_the_puzzle_without_the_work_on_it() {
    let mut player = Player::new(CLASSIC);
    let print = |player: &mut Player, name: &str| {
        player.press("m End Up Up Up Up Up Up").sees("as a PDF").press("Enter").sees("Saved as");
        player.press("Esc");
        fs::read(player.home.path().join("exports").join(name)).unwrap()
    };
    let untouched = print(&mut player, "ninefold-puzzle.pdf");
    assert!(untouched.starts_with(b"%PDF"));
    player.go_to(2).press("4 o");
    assert_eq!(player.game().grid().clues(), player.game().puzzle().givens().clues() + 1);
    assert!(print(&mut player, "ninefold-puzzle-2.pdf") == untouched);
}

#[test]
fn a_phone_shows_the_notes_and_the_way_out() {
    let mut player = Player::new(CLASSIC);
    let screen = player.press("o").screen_at(50, 20);
    assert!(screen.contains("m menu") && screen.contains("u undo"), "{screen}");
    // A cell has five columns, and only r7c3 has more notes than that.
    assert_eq!(screen.matches('…').count(), 1, "{screen}");
    assert!(player.go_to(56).screen_at(50, 20).contains("Notes: 1 3 4 5 7 9"));
    assert!(player.screen_at(40, 15).contains("q quit"));
}

#[test]
fn a_chain_is_copied_in_one_line() {
    let notation = copied(Player::new(STUCK).press("+ + End"));
    assert!(notation.contains(" => r"), "{notation}");
}
