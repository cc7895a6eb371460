//! Keys that arrive in parts, pastes that come as keys, and terminals that are slow or plain.

use std::thread;
use std::time::Duration;

use crate::common::{Home, IN_PLAY, PUZZLE, Terminal};
use crate::{assert_saved, finish, play, start};

#[test]
fn a_key_that_arrives_in_two_parts_is_one_key() {
    let home = Home::empty();
    let terminal = play(&home);
    for rest in ["[3~", "[<35;12;7M", "[C"] {
        terminal.send("\x1b");
        thread::sleep(Duration::from_millis(10));
        terminal.send(rest);
    }
    finish(terminal, "\x1bOv");
    assert_saved(&home, "53.6");
}

#[test]
fn no_motion_reports_are_asked_for() {
    let home = Home::empty();
    let mode = play(&home).screen().mouse_protocol_mode();
    assert_eq!(mode, vt100::MouseProtocolMode::ButtonMotion);
}

#[test]
fn a_puzzle_pasted_without_brackets_is_offered_and_never_typed() {
    let other = PUZZLE.replacen('.', "4", 1);
    let rows: Vec<_> = (0..9).map(|row| &other[9 * row..][..9]).collect();
    let pastes = [(&other, "One solution"), (&rows.join("\r"), "One solution")];
    for (text, answer) in pastes.into_iter().chain([(&other[2..].to_owned(), "pasted text")]) {
        let home = Home::empty();
        let mut terminal = play(&home);
        terminal.send(text);
        terminal.wait_for(answer);
        finish(terminal, "");
        assert_saved(&home, PUZZLE);
    }
}

#[test]
fn a_late_answer_does_not_reach_the_shell() {
    let home = Home::empty();
    let script = r#""$0" play "$1"; echo prompt; read line; echo "got[$line]""#;
    let mut terminal = Terminal::open(crate::shell(&home, script), 80, 24);
    terminal.answers = false;
    terminal.wait_for(IN_PLAY);
    terminal.send("q");
    thread::sleep(Duration::from_millis(50));
    terminal.send("\x1b]11;rgb:0000/0000/0000\x1b\\\x1b[?62c");
    terminal.wait_for("prompt");
    terminal.send("\n");
    terminal.wait_for("got[]");
}

#[cfg(target_os = "linux")]
#[test]
fn a_locale_without_utf8_gets_ascii() {
    for (locale, is_ascii) in [("en_US", true), ("de_DE@euro", true), ("de_DE.utf8", false)] {
        let home = Home::empty();
        let mut command = home.ninefold(&["play", PUZZLE]);
        command.env("LC_ALL", locale);
        assert_eq!(start(command).output.is_ascii(), is_ascii, "{locale}");
    }
}

#[test]
fn a_dumb_terminal_gets_a_plain_refusal() {
    let home = Home::empty();
    let mut command = home.ninefold(&[]);
    command.env("TERM", "dumb");
    let mut terminal = Terminal::open(command, 200, 24);
    assert_eq!(terminal.wait_for_exit().exit_code(), 2);
    assert!(terminal.screen().contents().contains("TERM is dumb"));
    assert!(!terminal.output.contains(&0x1b));
}
