//! Keys that arrive in parts, pastes that come as keys, and terminals that are slow or plain.

use std::thread;
use std::time::Duration;

use crate::common::{BINARY, Home, IN_PLAY, PUZZLE, Terminal};
use crate::{assert_saved, finish, play, shell, start, wait_for_save};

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
fn a_terminals_answers_are_no_moves_even_when_they_stall() {
    let home = Home::empty();
    let terminal = play(&home);
    terminal.send("\x1b_Gi=31;OK\x1b\\\x1bP>|term(1.2)\x1b\\\x1b^5\x1b\\\x1b]4;1;?\x07");
    for part in ["\x1b_", "Gi=31", ";OK\x1b", "\\"] {
        terminal.send(part);
        thread::sleep(Duration::from_millis(400));
    }
    finish(terminal, "\x1b[C6");
    assert_saved(&home, "53.6");
}

#[test]
fn the_keys_after_alt_and_an_underscore_are_played() {
    let home = Home::empty();
    let mut terminal = play(&home);
    terminal.send("\x1b_\x1b[C6");
    wait_for_save(&mut terminal, &home, "53.6");
}

#[test]
fn shifted_keys_of_rxvt_and_the_linux_console_take_no_other_key_along() {
    let home = Home::empty();
    finish(play(&home), "1\x1b[3$\t6\x1b\t4");
    assert_saved(&home, "5346");
}

#[test]
fn no_motion_reports_are_asked_for() {
    let home = Home::empty();
    let mode = play(&home).screen().mouse_protocol_mode();
    assert_eq!(mode, vt100::MouseProtocolMode::ButtonMotion);
}

#[test]
fn a_path_that_is_typed_by_the_terminal_opens_its_file_and_makes_no_move() {
    let home = Home::empty();
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("week 46.png");
    let mut draw = std::process::Command::new(BINARY);
    assert!(
        draw.args(["convert", PUZZLE, "--to", "png", "-o"]).arg(&file).status().unwrap().success()
    );
    for (text, answer) in
        [(format!("'{}' ", file.display()), "From a picture"), ("/q/4.png".into(), "Cannot open")]
    {
        let mut terminal = play(&home);
        terminal.send(&text);
        terminal.wait_for(answer);
        finish(terminal, "");
        assert_saved(&home, PUZZLE);
    }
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
    let mut terminal = Terminal::open(shell(&home, script), 80, 24);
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
fn the_system_is_asked_for_the_character_set_of_a_locale() {
    for (answer, is_ascii) in [("UTF-8", false), ("ISO-8859-1", true)] {
        let home = Home::empty();
        let script = format!("#!/bin/sh\n[ \"$LC_ALL $1\" = 'xx_XX charmap' ] && echo {answer}");
        let install = r#"printf '%s\n' "$2" >locale; chmod +x locale"#;
        let play = format!(r#"{install}; LANG=xx_XX PATH="$PWD" exec "$0" play "$1""#);
        let command = home.command("sh", &["-c", &play, BINARY, PUZZLE, &script]);
        assert_eq!(start(command).output.is_ascii(), is_ascii, "{answer}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn in_an_unknown_locale_the_terminal_tells_whether_it_has_utf8() {
    let cases =
        [("xx_XX", "iutf8", false), ("xx_XX", "-iutf8", true), ("xx_XX.KOI8-R", "iutf8", true)];
    for (locale, flag, is_ascii) in cases {
        let home = Home::empty();
        let script = format!(r#"stty {flag}; LANG={locale} exec "$0" play "$1""#);
        assert_eq!(start(shell(&home, &script)).output.is_ascii(), is_ascii, "{locale} {flag}");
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
