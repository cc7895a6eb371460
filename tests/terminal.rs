//! The game as a player meets it: the real binary in a pseudo-terminal.
#![cfg(unix)]

pub mod common;

use std::fs;

use common::{BINARY, Home, IN_PLAY, PUZZLE, Terminal};
use portable_pty::CommandBuilder;
use rustix::process::Signal;
use vt100::{Cell, Color};

const RIGHT: &str = "\x1b[C";
const CTRL_C: &str = "\x03";
const CTRL_H: &str = "\x08";
const CTRL_Z: &str = "\x1a";

fn start(command: CommandBuilder) -> Terminal {
    let mut terminal = Terminal::open(command, 80, 24);
    terminal.wait_for(IN_PLAY);
    terminal
}

/// `PUZZLE` on screen, with the cursor on its third cell.
fn play(home: &Home) -> Terminal {
    start(home.ninefold(&["play", PUZZLE]))
}

/// A shell with job control, in which `$0` is the binary and `$1` is `PUZZLE`.
fn shell(home: &Home, script: &str) -> CommandBuilder {
    home.command("sh", &["-mc", script, BINARY, PUZZLE])
}

/// Types `keys` and quits, so that every key has been handled and saved.
#[track_caller]
fn finish(mut terminal: Terminal, keys: &str) {
    terminal.send(&format!("{keys}q"));
    assert!(terminal.wait_for_exit().success(), "{}", terminal.screen().contents());
}

/// `PUZZLE` with another beginning.
fn grid(beginning: &str) -> String {
    format!("{beginning}{}", &PUZZLE[beginning.len()..])
}

#[track_caller]
fn assert_saved(home: &Home, beginning: &str) {
    let games = home.games();
    assert_eq!(games.len(), 1);
    assert_eq!(games[0]["grid"], grid(beginning));
}

#[track_caller]
fn wait_for_save(terminal: &mut Terminal, home: &Home, beginning: &str) {
    let grid = grid(beginning);
    terminal.wait_until("save", |_| home.games().iter().any(|game| game["grid"] == grid));
}

fn cells(terminal: &Terminal) -> impl Iterator<Item = &Cell> {
    (0..24).flat_map(move |row| (0..80).filter_map(move |col| terminal.screen().cell(row, col)))
}

#[test]
fn the_first_start_deals_and_saves_and_the_next_resumes() {
    let home = Home::empty();
    let mut terminal = start(home.ninefold(&[]));
    terminal.wait_until("save", |_| !home.games().is_empty());
    let dealt = home.games().remove(0);
    assert_eq!(dealt["status"], "playing");
    assert_eq!(dealt["level"], "easy");
    finish(terminal, "");

    finish(start(home.ninefold(&[])), "5");
    let games = home.games();
    assert_eq!(games.len(), 1);
    assert_eq!(games[0]["grid"], dealt["puzzle"].as_str().unwrap().replacen('.', "5", 1));
}

#[test]
fn keys_move_enter_erase_undo_and_redo() {
    let home = Home::empty();
    finish(play(&home), &format!("4{RIGHT}6{RIGHT}1\t8\t9x\t1u\x1b[Z2ur"));
    assert_saved(&home, "5346782..");
}

#[test]
fn ctrl_h_and_backspace_erase() {
    let home = Home::empty();
    finish(play(&home), &format!("4{CTRL_H}\t6\x7f\t8"));
    assert_saved(&home, "53..78");
}

#[test]
fn three_hints_play_one_digit() {
    let home = Home::empty();
    let mut terminal = play(&home);
    terminal.send("hhh");
    let empty = |grid: &str| grid.matches('.').count();
    terminal.wait_until("hinted digit", |_| {
        home.games().iter().any(|game| empty(game["grid"].as_str().unwrap()) == empty(PUZZLE) - 1)
    });
}

#[test]
fn an_auto_solve_is_one_undo_from_the_position() {
    let home = Home::empty();
    let mut terminal = play(&home);
    terminal.send("1s\r");
    terminal.wait_until("solution", |_| home.games().iter().any(|g| g["status"] == "auto-solved"));
    finish(terminal, "u");
    assert_saved(&home, "531");
}

#[test]
fn a_paste_never_runs_as_keys() {
    let home = Home::empty();
    let terminal = play(&home);
    assert!(terminal.screen().bracketed_paste());
    finish(terminal, "\x1b[200~4\t1 s\rq\x1b[201~\t6");
    assert_saved(&home, "53.6");
}

#[test]
fn a_burst_of_keys_arrives_whole() {
    let home = Home::empty();
    let mut terminal = play(&home);
    terminal.send(&format!("{}4", RIGHT.repeat(9 * 50)));
    wait_for_save(&mut terminal, &home, "534");
}

#[test]
fn notes_and_undo_survive_a_kill() {
    let home = Home::empty();
    let mut terminal = play(&home);
    terminal.send("n2n\t6\t8");
    wait_for_save(&mut terminal, &home, "53.678");
    terminal.signal(Signal::KILL);
    assert!(!terminal.wait_for_exit().success());

    let resumed = start(home.ninefold(&[]));
    assert!(resumed.screen().contents().contains('²'), "{}", resumed.screen().contents());
    finish(resumed, "u");
    assert_saved(&home, "53.67.");
}

#[test]
fn every_way_out_restores_the_terminal_and_keeps_the_game() {
    let ways: [fn(&Terminal); 5] = [
        |terminal| terminal.send("q"),
        |terminal| terminal.send(CTRL_C),
        |terminal| terminal.signal(Signal::TERM),
        |terminal| terminal.signal(Signal::INT),
        |terminal| terminal.signal(Signal::HUP),
    ];
    for (way, leave) in ways.into_iter().enumerate() {
        let home = Home::empty();
        let mut terminal = play(&home);
        terminal.send("4?");
        terminal.wait_until("help", |terminal| terminal.screen().contents().contains("Help"));
        assert!(!terminal.is_restored());
        leave(&terminal);
        assert!(terminal.wait_for_exit().success(), "way {way}");
        assert!(terminal.is_restored(), "way {way}");
        assert_saved(&home, "534");
    }
}

#[test]
fn ctrl_z_gives_the_shell_its_terminal_and_fg_redraws() {
    let started_by_a_script = r#"sh -c '"$0" play "$1"; exit' "$0" "$1""#;
    for job in [r#""$0" play "$1""#, started_by_a_script] {
        let home = Home::empty();
        let mut terminal = start(shell(&home, &format!("{job}; echo prompt; read line; fg")));
        terminal.send(&format!("4{CTRL_Z}"));
        terminal.wait_for("prompt");
        assert!(terminal.is_restored());
        assert_saved(&home, "534");
        terminal.send("\n");
        terminal.wait_for(IN_PLAY);
        finish(terminal, "\t6");
        assert_saved(&home, "5346");
    }
}

#[test]
fn ctrl_z_does_not_stop_a_game_that_no_shell_could_wake() {
    let home = Home::empty();
    finish(play(&home), &format!("{CTRL_Z}4"));
    assert_saved(&home, "534");
}

#[test]
fn a_hang_up_ends_the_process() {
    let home = Home::empty();
    let mut terminal = play(&home);
    terminal.send("4");
    wait_for_save(&mut terminal, &home, "534");
    terminal.hang_up();
    assert!(terminal.wait_for_exit().success());
    assert_saved(&home, "534");
}

#[test]
fn no_color_keeps_bold_and_reverse_and_sends_no_colour() {
    let home = Home::empty();
    let mut command = home.ninefold(&["play", PUZZLE]);
    command.env("NO_COLOR", "1");
    let terminal = start(command);
    assert!(cells(&terminal).all(|cell| [cell.fgcolor(), cell.bgcolor()] == [Color::Default; 2]));
    assert!(cells(&terminal).any(|cell| cell.bold() && cell.contents() == "5"));
    assert!(cells(&terminal).any(Cell::inverse));
}

#[test]
fn a_terminal_of_no_size_plays_on_and_recovers() {
    let home = Home::empty();
    let mut terminal = Terminal::open(home.ninefold(&["play", PUZZLE]), 0, 0);
    wait_for_save(&mut terminal, &home, "53.");
    terminal.resize(39, 10);
    terminal.wait_for("40×15");
    terminal.resize(80, 24);
    terminal.wait_for(IN_PLAY);
    finish(terminal, "4");
    assert_saved(&home, "534");
}

#[test]
fn a_light_background_changes_the_theme_and_types_nothing() {
    let is_light = |terminal: &mut Terminal| {
        matches!(terminal.screen().cell(0, 0).unwrap().bgcolor(), Color::Rgb(200.., 200.., 200..))
    };
    let home = Home::empty();
    let mut terminal = play(&home);
    assert!(String::from_utf8_lossy(&terminal.output).contains("\x1b]11;?"));
    assert!(!is_light(&mut terminal));
    terminal.send("\x1b]11;rgb:f1f1/f2f2/f3f3\x1b\\");
    terminal.wait_until("light theme", is_light);
    finish(terminal, "\t6");
    assert_saved(&home, "53.6");
}

#[test]
fn play_without_a_terminal_points_to_solve() {
    let home = Home::empty();
    for args in [&[][..], &["play"]] {
        let mut command = std::process::Command::new(BINARY);
        let output = command.args(args).env("NINEFOLD_HOME", home.path()).output().unwrap();
        assert_eq!(output.status.code(), Some(2));
        assert!(String::from_utf8_lossy(&output.stderr).contains("solve"));
    }
    assert!(home.games().is_empty());
}

#[test]
fn a_piped_puzzle_is_played_with_the_keyboard() {
    let home = Home::empty();
    finish(start(shell(&home, r#"echo "$1" | "$0" play -"#)), "4");
    assert_saved(&home, "534");
}

#[test]
fn play_goes_on_while_saving_fails_and_catches_up() {
    let home = Home::empty();
    let obstacle = home.path().join("games");
    fs::write(&obstacle, "").unwrap();
    let mut terminal = Terminal::open(home.ninefold(&["play", PUZZLE]), 80, 24);
    terminal.wait_for("Not saved");
    terminal.send("4");
    fs::remove_file(obstacle).unwrap();
    finish(terminal, "\t6");
    assert_saved(&home, "5346");
}
