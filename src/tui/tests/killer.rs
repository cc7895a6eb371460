//! Playing with constraints, and drawing them in the editor.

use insta::assert_snapshot;

use super::harness::{ASCII, NO_COLOUR, Player};
use crate::board::{Cell, Grid, Rules};
use crate::game::Status;
use crate::game::testing::{CLASSIC, KILLER, SMALL, SMALL_KILLER};

/// The keys that pick `cells`, with the cursor on the first of them.
fn picking(cells: &[Cell], rules: &Rules) -> String {
    let step = |pair: &[Cell]| {
        let down = rules.row(pair[1]) - rules.row(pair[0]);
        let right = (rules.side() + rules.column(pair[1]) - rules.column(pair[0])) % rules.side();
        "Down ".repeat(down) + &"Right ".repeat(right) + "z "
    };
    cells.windows(2).map(step).fold("z ".into(), |all, keys| all + &keys)
}

fn draw_cages<'a>(player: &'a mut Player, line: &str) -> &'a mut Player {
    let grid: Grid = line.parse().unwrap();
    for cage in grid.rules().constraints() {
        let sum: String = cage.numbers()[0].to_string().chars().flat_map(|it| [it, ' ']).collect();
        player.press(&picking(cage.cells(), grid.rules())).press(&sum).press("Enter");
    }
    player
}

#[test]
fn a_killer_says_its_rule_and_shows_its_cages_without_colour() {
    for (name, appearance) in [("unicode", NO_COLOUR), ("ascii", ASCII)] {
        let mut player = Player::with_appearance(KILLER, appearance);
        player.sees("The digits in a cage add up to its number");
        let screen = player.press("4 Right M-1 M-2 Down").screen();
        assert_snapshot!(name, screen.split_once('\n').unwrap().1);
    }
}

#[test]
fn the_panel_does_the_arithmetic_and_names_a_broken_cage() {
    let mut player = Player::new(SMALL_KILLER);
    player.press("Down").sees("Cage 17 in 4 cells").sees("Combination: 2456");
    player.press("Down").sees("Combinations: 1356 2346").press("1");
    assert!(!player.sees("1356").screen().contains("2346"));
    player.press("Down Right 1 Up").sees("two 1s in");
    player.press("u u Up Up 2").sees("the 4 cage at");
    player.press("u S-Right").sees("They add up to 4.");
    player.press("S-Right").sees("Sum 4 + 1 cell").sees("make 21");
}

#[test]
fn a_hint_marks_the_cells_of_its_cage() {
    let mut player = Player::with_appearance(SMALL_KILLER, NO_COLOUR);
    assert_eq!(player.press("h").sees("cage").screen().matches('•').count(), 1);
}

#[test]
fn the_panel_tells_the_dots_apart_and_names_a_rule_without_marks() {
    let dots = format!("{CLASSIC}+white-dot:r1c2-r1c3+black-dot:r2c8-r2c9");
    Player::new(&dots).sees("○   white dot").sees("●   black dot");
    Player::new(&format!("{SMALL}+odd:r1c1+disjoint-groups")).sees("Also the rule of disjoint");
}

#[test]
fn the_rules_say_whether_a_missing_dot_means_anything() {
    let dots = format!("{CLASSIC}+white-dot:r1c2-r1c3");
    Player::new(&dots).sees("Not all dots are given.").press("?").sees("Not all dots are given.");
}

#[test]
fn methods_that_know_only_houses_say_so() {
    let mut player = Player::new(SMALL_KILLER);
    player.press("s Tab").sees("refuses").press("End Up Up").sees("neural cannot handle cages");
    player.press("Enter").wait(1.0).sees("neural cannot handle");
}

#[test]
fn a_narrow_window_has_the_arithmetic_in_its_top_row() {
    let mut player = Player::new(KILLER);
    assert!(player.screen_at(40, 15).contains("Cage 5: 1+4 2+3"));
    assert!(player.press("S-Right").screen_at(40, 15).contains("Sum 5"));
}

#[test]
fn new_game_says_why_a_size_is_gone() {
    let mut player = Player::new(CLASSIC);
    player
        .press("m n Up Left Left Left Down Down Enter Enter")
        .sees("[6×6]")
        .sees("The 4×4 killer");
}

#[test]
fn the_list_of_rules_has_room_for_a_whole_sentence_beside_its_board() {
    let mut player = Player::new(CLASSIC);
    player.press("m n Down Right").sees("repeat.").sees("┗");
    player.press("Down Down Down Down").sees("Easy 9×9 sandwich").sees("line.").sees("┗");
}

#[test]
fn new_game_spells_rules_as_players_do() {
    let mut player = Player::new(CLASSIC);
    player.press("m n Down Right").press(&"Down ".repeat(7)).sees("Anti-knight");
    player.press("Down").sees("XV").sees("Easy 9×9 XV");
    player.press("Right Down").sees("Little killer").press("Enter").sees("XV + little killer");
}

#[test]
fn unfinished_regions_are_kept() {
    let mut player = Player::new(CLASSIC);
    player
        .press("m e t t - - - - - S-Right S-Right S-Right Enter")
        .sees("4×4 jigsaw")
        .sees("1 region");
    player.press("Esc");
    player.restart().press("m e").sees("4×4 jigsaw").sees("1 region").sees("12 cells are free");
}

#[test]
fn notes_follow_the_cages() {
    let mut player = Player::new(KILLER);
    assert_eq!(player.press("o").notes(0), "1234");
    // r2c7 shares no house with r1c5, only a cage.
    assert!(player.notes(15).contains('2'));
    assert!(!player.go_to(4).press("2").notes(15).contains('2'));
    assert!(player.press("0").notes(15).contains('2'));
}

#[test]
fn a_killer_is_saved_won_reviewed_and_counted() {
    let mut player = Player::new(SMALL_KILLER);
    let solution = player.game().puzzle().solution().unwrap().symbols();
    player.press("1");
    let mut player = player.restart();
    assert_eq!(player.game().puzzle().givens().to_string(), SMALL_KILLER);
    for digit in solution.chars().skip(1) {
        player.press(&format!("Tab {digit}"));
    }
    assert_eq!(player.game().status(), Status::Solved);
    player.wait(0.2).press("v").sees("Review").press("Esc").await_saves();
    player.press("m t").sees("6×6 killer");
}

#[test]
fn help_gives_the_setters_words_as_text() {
    let cell = |digit| {
        if digit == '.' { "{}".into() } else { format!(r#"{{"value":{digit},"given":true}}"#) }
    };
    let cells: Vec<String> = SMALL.chars().map(cell).collect();
    let rows: Vec<_> = cells.chunks(4).map(|row| format!("[{}]", row.join(","))).collect();
    let json = format!(
        r#"{{"size":4,"title":"Tiny","author":"Ann","ruleset":"Mind \u001b[31m the gap.",
        "grid":[{}],"odd":[{{"cell":"R1C1"}}]}}"#,
        rows.join(",")
    );
    let mut player = Player::new(CLASSIC);
    player
        .paste(&json)
        .press("Enter")
        .sees("even-odd · Tiny")
        .sees("Help has the rules")
        .press("?");
    player.sees("Tiny").sees("by Ann").sees("the gap.").sees("a circle an odd one");
    assert!(!player.screen().contains('\u{1b}'));
}

#[test]
fn a_killer_is_typed_in_with_slips_and_played() {
    let mut player = Player::with_appearance(SMALL, NO_COLOUR);
    player.press("m e - - t").sees("then type its sum");
    player.press("S-Right Enter").sees("Type its sum first").sees("Sum of 2 cells: _");
    player.press("1 2 Enter").sees("The 12 cage at r1c1");
    player.press("1 0 Backspace Backspace 5 Down").sees("1 mark");
    player
        .press("S-Up 7 Space")
        .sees("Removed the 5 cage")
        .press("Right Backspace")
        .sees("0 marks");
    player.press("Home");
    draw_cages(&mut player, &SMALL_KILLER.replace("=4:", "=5:"));
    player.sees("127").sees("the 5 cage at r1c1 or");
    assert_snapshot!("wrong_sum", player.screen());
    player.press("Esc");
    let mut player = player.restart();
    player.press("m e").sees("12 marks").go_to(1).press("4 Enter").sees("One solution");
    assert_eq!(player.press("Enter").game().puzzle().givens().to_string(), SMALL_KILLER);
}

#[test]
fn a_jigsaw_is_drawn_and_keeps_its_cages() {
    let mut player = Player::new(CLASSIC);
    player.press("m e - - - t S-Right 3 Enter t").sees("Draw a region");
    player.press("S-Right Enter").sees("A region needs 4");
    player.press("S-Right S-Down Enter").sees("1 region");
    player.press("S-Down S-Down S-Left Enter t").sees("Regions are missing");
    player.press("Enter").sees("Draw the rest of");
    player.press("t t S-Right S-Down S-Left Enter").sees("4×4 jigsaw").sees("4 regions");
    player.press("t").sees("jigsaw killer").press("u").sees("Regions are missing");
    player.press("t t +").sees("5×5 jigsaw").sees("25 cells are free");
}
