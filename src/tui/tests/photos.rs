//! Dropped files, the clipboard, and correcting what was read from a picture.

use std::fs;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use image::{DynamicImage, Rgb, RgbImage};
use insta::assert_snapshot;
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect, Size};
use tempfile::TempDir;

use super::harness::{COLOUR, NO_COLOUR, Player};
use crate::board::{Candidate, Cell, Digit};
use crate::game::testing::{CLASSIC, SMALL};
use crate::terminal::{ClipboardContent, ClipboardError, Input};
use crate::tui::action::Action;
use crate::tui::app::Effect;
use crate::tui::{AppEvent, Start};
use crate::vision::Scan;
use crate::vision::straight::{SIDE, StraightBoard};

const PAPER: [u8; 3] = [255, 237, 203];

/// The board as the game shows it.
fn screenshot() -> DynamicImage {
    let mut buffer = Buffer::empty(Rect::new(0, 0, 80, 24));
    let picture =
        Player::new(CLASSIC).app.draw(&mut buffer, Some(Size::new(9, 18))).picture.unwrap();
    let (width, height) = (u32::from(picture.area.width) * 9, u32::from(picture.area.height) * 18);
    image::RgbaImage::from_raw(width, height, picture.rgba.clone()).unwrap().into()
}

/// A game in which the given at r1c2 and the entry at r1c3 are misread, and r2c2 is in doubt too.
fn misread(variables: &[(&str, &str)]) -> Player {
    let entry = |cell, digit| Candidate::new(Cell::new(cell), Digit::new(digit).unwrap());
    let scan = Scan {
        givens: CLASSIC.replacen('3', "8", 1).parse().unwrap(),
        entries: vec![entry(2, 1), entry(3, 6)],
        doubtful: [1, 2, 10].map(Cell::new).into(),
        board: StraightBoard(RgbImage::from_pixel(SIDE, SIDE, Rgb(PAPER))),
    };
    Player::start(Start::Scan(scan.into()), TempDir::new().unwrap(), variables)
}

fn paste_clipboard(player: &mut Player, content: ClipboardContent) -> &mut Player {
    player.app.paste_clipboard(|| Ok(content));
    player.settle();
    player
}

#[test]
fn a_dropped_picture_opens_beside_the_game_and_the_draft() {
    let mut player = Player::new(SMALL);
    let file = player.home.path().join("my photo.png");
    screenshot().save(&file).unwrap();
    let dropped = format!("'{}' ", file.display());
    player.press("m e 1 2 3").paste(&dropped).sees("From a picture").sees("One solution");
    assert_eq!(player.press("Esc").sees("3 givens").cells(), SMALL);
    assert_eq!(player.paste(&dropped).press("Enter").cells(), CLASSIC);
    player.restart().press("m e").sees("3 givens");
}

#[test]
fn a_dropped_file_of_text_opens_or_says_why_not() {
    let mut player = Player::new(SMALL);
    let file = player.home.path().join("week.txt");
    let path = file.to_str().unwrap();
    player.paste(path).sees("Cannot open week.txt").sees("no such file");
    for (content, answer) in [
        (&b"Dear diary"[..], "holds no puzzle"),
        (b"\0\0\0\x18ftypheic", "HEIC"),
        (CLASSIC.as_bytes(), "One solution"),
        (format!("{CLASSIC}\n{SMALL}\n").as_bytes(), "week.txt"),
    ] {
        fs::write(&file, content).unwrap();
        assert_eq!(player.paste(path).sees(answer).cells(), SMALL);
    }
}

#[test]
fn the_reading_can_be_cancelled() {
    let mut player = Player::new(SMALL);
    let file = player.home.path().join("week.txt");
    fs::write(&file, CLASSIC).unwrap();
    player.app.handle(AppEvent::Input(Input::Paste(file.to_str().unwrap().into())));
    player.sees("Reading week.txt").press("Esc").wait(0.2).sees("4×4");
}

#[test]
fn the_clipboard_opens_its_picture_unless_its_text_is_a_puzzle() {
    let mut player = Player::new(SMALL);
    let key = Input::Key(KeyEvent::new(KeyCode::Char('v'), KeyModifiers::CONTROL));
    for input in [key, Input::Paste(String::new())] {
        assert_eq!(player.send(input), Some(Effect::Paste));
    }
    let with_text = |text: &str| ClipboardContent {
        text: text.into(),
        picture: Some(screenshot().into()),
        files: Vec::new(),
    };
    paste_clipboard(&mut player, with_text("A caption")).sees("From a picture").press("Esc");
    paste_clipboard(&mut player, with_text(SMALL)).sees("New 4×4").press("Esc");
    paste_clipboard(&mut player, ClipboardContent::default()).sees("neither text nor");
    player.app.paste_clipboard(|| Err(ClipboardError::Unreachable));
    player.settle();
    player.sees("out of reach");
}

#[test]
fn cells_in_doubt_are_visited_in_turn_and_entries_outlive_the_corrections() {
    let mut player = misread(NO_COLOUR);
    assert_snapshot!("doubts", player.screen());
    player.press("Tab").sees("Is r1c3 your own 1?").press("Tab Tab").sees("Is r1c2 a given 8?");
    player.press("BackTab").sees("Is r2c2 blank?").press("0 3").sees("Unsure of 1 cell");
    player.press("u").sees("Unsure of 2 cells").press("r 4 Tab").sees("No cell is in doubt");
    assert!(player.press("Enter").cells().starts_with("53467...."));
    assert_eq!(player.game().puzzle().givens().symbols(), CLASSIC);
}

#[test]
fn the_header_counts_the_entries_and_the_panel_says_where_a_given_may_be_missing() {
    let mut player = misread(COLOUR);
    player.sees("30 givens and your 2 entries").press("3 0 0").sees("your 1 entry");
    player.press("Down 0 Right 0 Down 0 Right 0 Down 0 Right 0 Right 0 Right 0 Right 0");
    player.sees("Several solutions").sees("picture:");
}

#[test]
fn an_erased_entry_can_be_typed_as_a_given() {
    let mut player = misread(COLOUR);
    player.press("3 Right Backspace 6 Enter");
    assert!(player.game().puzzle().givens().symbols().starts_with("53.67...."));
    assert!(player.cells().starts_with("53167...."));
}

#[test]
fn a_draft_keeps_its_doubts_and_its_entries() {
    let mut player = misread(COLOUR);
    player.press("3");
    let mut player = player.restart();
    player.press("m e").sees("Unsure of 2 cells").sees("Is r1c3 your own 1?").press("4");
    assert!(player.press("Enter").cells().starts_with("53467...."));
}

#[test]
fn the_photo_stands_beside_the_board_where_both_fit_and_takes_clicks() {
    let mut player = misread(COLOUR);
    for (width, height, has_photo) in [(40, 15, false), (200, 60, true), (80, 24, true)] {
        let mut buffer = Buffer::empty(Rect::new(0, 0, width, height));
        let picture = player.app.draw(&mut buffer, Some(Size::new(7, 14))).picture.unwrap();
        assert!(picture.area.positions().all(|at| buffer[at].symbol() == " "));
        assert_eq!(picture.rgba.chunks(4).any(|pixel| pixel[..3] == PAPER), has_photo);
        let corner = Position::new(picture.area.right() - 2, picture.area.bottom() - 2);
        let click = player.app.click_action(corner);
        assert!(
            !has_photo || width > 80 || click == Some(Action::Goto(Cell::new(80))),
            "{click:?}"
        );
    }
}
