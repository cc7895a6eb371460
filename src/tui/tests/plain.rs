//! The screen for screen readers.

use insta::assert_snapshot;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use serde_json::json;

use super::daily_and_settings::with_settings;
use super::harness::Player;
use crate::published::testing::puzzle;

/// What the last key is said to have done, and the symbol under the terminal's cursor.
fn heard(player: &mut Player, keys: &str) -> (String, String) {
    let mut buffer = Buffer::empty(Rect::new(0, 0, 80, 24));
    let reading = player.press(keys).app.draw(&mut buffer, None).reading.unwrap();
    let words: String = reading.announcement.positions().map(|at| buffer[at].symbol()).collect();
    (words.trim().into(), buffer[reading.cursor].symbol().into())
}

#[test]
fn each_key_is_answered_in_words_with_the_cursor_in_its_place() {
    let mut player = with_settings("plain = true");
    for (keys, words, symbol) in [
        ("Right Right", "r1c5, 7 given", "7"),
        ("Right 7", "r1c6, 7, clashes with r1c5", "7"),
        ("u", "Undone. r1c6, empty", "."),
        ("n", "Notes on. r1c6, empty", "."),
        ("2 8 k 4", "r1c6, empty, notes 2 8, corner marks 4", "."),
        ("-", "Row 1: 5, 3, empty, empty, 7, empty, empty, empty, empty.", "."),
        ("m Down", "New game n, 2 of 16. Play", "N"),
    ] {
        assert_eq!(heard(&mut player, keys), (words.into(), symbol.into()));
    }
}

#[test]
fn the_keys_are_named_in_words_and_only_once() {
    let mut player = with_settings("plain = true");
    player.sees("Arrows move");
    for keys in ["Right", "4", "u", "n", "2", "k", "S-Right", "Esc / 5", "h Esc"] {
        let screen = player.press(keys).screen();
        let foot: Vec<_> = screen.lines().skip(21).map(str::trim).collect();
        assert_eq!(foot, ["", "", "- row  | column  ; box  ? help"], "{keys}");
    }
    player.press("m o").sees("Up Down choose").sees("Left Right change");
}

#[test]
fn nothing_moves_by_itself() {
    let mut player = with_settings("plain = true");
    assert_snapshot!("plain_hint", player.press("h h").screen());
    for keys in ["Esc", "s", "Enter", "n"] {
        let screen = player.press(keys).wait(1.0).screen();
        assert_eq!(player.wait(3.0).screen(), screen);
    }
}

#[test]
fn every_page_fits_and_has_no_borders() {
    for keys in [
        "m n",
        "m d",
        "m a",
        "m c Enter",
        "m s",
        "m t",
        "m i Enter",
        "m o",
        "m e",
        "?",
        "y",
        "p",
        "s Tab",
    ] {
        let mut player = with_settings("plain = true");
        for (width, height) in [(40, 15), (80, 24)] {
            let screen = player.press(if width == 40 { keys } else { "" }).screen_at(width, height);
            assert!(!screen.contains(['─', '│', '━']), "{screen}");
        }
    }
}

#[test]
fn the_board_shows_the_digit_zero() {
    let metadata = json!({"rules": "Place 0 to 3.", "solution": "0123230110323210"});
    let mut player = with_settings("plain = true");
    player.paste(&puzzle(".123230110323.1.", json!({ "metadata": metadata }))).press("Enter");
    assert_eq!(heard(&mut player, "0").1, "0");
}
