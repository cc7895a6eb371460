//! Drawing, changing and removing marks in the editor.

use crossterm::event::{KeyModifiers, MouseButton, MouseEventKind};
use proptest::prelude::*;

use super::harness::{NO_COLOUR, Player};
use crate::board::{Arrangement, Cell, Constraint, ConstraintKind, NumberForm, UncheckedGrid};
use crate::draw::{Drawing, Scene};
use crate::format::read;
use crate::game::testing::{SMALL, seeded};

/// The editor on an empty 6×6, with the tool for marks.
pub fn editor() -> Player {
    let mut player = Player::with_appearance(SMALL, NO_COLOUR);
    player.press("m e - - t");
    player
}

/// Keys that begin at r1c1, and the cells that they give the mark.
fn keys_for(kind: ConstraintKind) -> (&'static str, &'static [usize]) {
    match kind.arrangement() {
        Arrangement::Everywhere => ("", &[]),
        Arrangement::Single => ("z", &[0]),
        Arrangement::Pair => ("S-Right", &[0, 1]),
        Arrangement::OrderedPair => ("Down S-Up", &[6, 0]),
        Arrangement::Corner => ("Right v", &[0, 1, 6, 7]),
        Arrangement::Area if kind == ConstraintKind::MagicSquare => (
            "S-Right S-Right S-Down S-Left S-Left S-Down S-Right S-Right",
            &[0, 1, 2, 6, 7, 8, 12, 13, 14],
        ),
        Arrangement::Area => ("z S-Down Down Right Right Right z", &[0, 6, 15]),
        Arrangement::Halves => ("S-Right Enter Down Down Right Right", &[0, 1, 15, 16]),
        Arrangement::Line if kind == ConstraintKind::SplitPea => {
            ("S-Right S-Right S-Right S-Down", &[0, 1, 2, 3, 9])
        }
        Arrangement::Path | Arrangement::Line => {
            ("Down Right Right z Down Right z S-Right", &[8, 15, 16])
        }
        Arrangement::WholeLine => ("Right", &[1, 7, 13, 19, 25, 31]),
        Arrangement::FromEdge => ("Down End", &[11, 10, 9, 8, 7, 6]),
        Arrangement::Slant => ("Right v", &[1, 6]),
    }
}

#[test]
fn every_kind_is_found_drawn_shared_and_undone() {
    let mut player = editor();
    for &kind in ConstraintKind::ALL {
        let (keys, cells) = keys_for(kind);
        let asks = *kind.definition().numbers.start() > 0 || kind == ConstraintKind::Cage;
        let (typed, numbers): (_, &[u16]) = match kind.presentation().numbers {
            _ if !asks => ("", &[]),
            NumberForm::Amount(_) => ("6", &[6]),
            NumberForm::Digits => ("31", &[1, 3]),
            NumberForm::Groups => ("123,456", &[0b111, 0b11_1000]),
        };
        player.go_to(0).choose_rule(kind.name()).press(keys).type_text(typed);
        if player.screen().contains("Enter confirm") {
            player.press("Enter");
        }
        let mark = Constraint::new(kind, cells.iter().copied().map(Cell::new), numbers.to_vec());
        let drawn: UncheckedGrid = format!("{:.<36}+{}", "", player.marks()).parse().unwrap();
        assert_eq!(drawn.marks, [mark]);
        let link = player.press("y").copy();
        let shared = read(link.as_bytes(), crate::Variant::Classic).next().unwrap().unwrap();
        assert_eq!(shared.parsed.givens.rules().constraints(), drawn.marks);
        assert_eq!(player.press("Esc u").marks(), "", "{kind:?}");
        player.choose_rule("cage");
    }
}

#[test]
fn a_rule_is_found_by_any_of_its_names_and_despite_a_slip() {
    let mut player = editor();
    for (typed, found) in [
        ("ther", "Thermo"),
        ("Thermometer", "Thermo"),
        ("tehrmo", "Thermo"),
        ("killer", "Cage"),
        ("kropki", "White dot"),
        ("german whispers", "Whispers"),
        ("knight", "Anti-knight"),
        ("x", "X "),
        ("jigsaw", "Jigsaw regions"),
    ] {
        player.press("/").type_text(typed).sees(&format!("› {found}")).press("Esc");
    }
    player.press("/").type_text("qqq").sees("No rule has").press("Enter C-u").sees("› Cage");
    player.type_text("renb").press("Enter").sees("Renban").sees("Select its cells.");
}

#[test]
fn a_line_is_shortened_closed_picked_up_and_removed() {
    let mut player = editor();
    player.choose_rule("whispers").press("S-Right S-Right S-Left S-Down S-Down Backspace");
    assert_eq!(player.press("S-Left Up z Enter").marks(), "whispers:r1c1-r1c2-r2c2-r2c1-r1c1");
    assert_eq!(player.press("p Backspace 2 Enter").marks(), "whispers=2:r1c1-r2c1-r2c2-r1c2");
    assert_eq!(player.press("p S-Right Esc Left 4").marks(), "whispers=2:r1c1-r2c1-r2c2-r1c2");
    player.press("t t").sees("1 given").press("t").go_to(0);
    assert_eq!(player.press("Backspace").sees("Removed the whisper").marks(), "");
    assert_eq!(player.press("u u u").marks(), "whispers:r1c1-r1c2-r2c2-r2c1-r1c1");
}

#[test]
fn moving_on_confirms_a_line_and_a_clue_in_the_margin() {
    let mut player = editor();
    player.choose_rule("thermo").press("S-Right Down Down S-Right /");
    assert_eq!(player.marks(), "thermo:r1c1-r1c2+thermo:r3c2-r3c3");
    player.press("Esc u u").choose_rule("skyscraper").go_to(4).press("2 Right 3 Down 1 Enter");
    let clues = "skyscraper=2:r1c5-r6c5+skyscraper=3:r1c6-r6c6+skyscraper=1:r2c6-r2c1";
    assert_eq!(player.marks(), clues);
    assert!(player.press("p Down Enter").marks().ends_with("r6c6+skyscraper=1:r3c6-r3c1"));
}

#[test]
fn the_mouse_draws_and_removes() {
    let (left, plain) = (MouseButton::Left, KeyModifiers::NONE);
    let mut player = editor();
    player.click(left, "/ rule").click(left, "Arrow").go_to(0);
    player.point(MouseEventKind::Drag(left), plain, 2);
    player.point(MouseEventKind::Down(left), KeyModifiers::CONTROL, 9).go_to(30);
    player.choose_rule("black").point(MouseEventKind::Drag(left), plain, 31);
    player.choose_rule("odd").go_to(35).go_to(34).go_to(35);
    assert_eq!(player.marks(), "arrow:r1c1-r1c2-r1c3-r2c4+black-dot:r6c1-r6c2+odd:r6c5");
    player.point(MouseEventKind::Down(MouseButton::Right), plain, 1);
    assert_eq!(player.marks(), "black-dot:r6c1-r6c2+odd:r6c5");
}

#[test]
fn an_impossible_mark_is_shown_named_and_kept() {
    let mut player = editor();
    player.press("S-Right 9 9 Enter").sees("1 faulty mark").sees("The 99 cage at r1c1");
    player.sees("99━").press("y").sees("Mend the faulty").press("Enter").sees("Mend the faulty");
    let mut player = player.restart();
    player.press("m e").sees("The 99 cage at r1c1").go_to(0).press("9 Enter");
    assert_eq!(player.sees("solutions").marks(), "cage=9:r1c1-r1c2");
}

#[test]
fn a_mark_that_was_only_begun_is_there_after_a_restart() {
    let mut player = editor();
    player.choose_rule("renban").press("S-Right S-Down");
    let mut player = player.restart();
    player.press("m e").sees("Renban of 3 cells").press("S-Down Enter");
    assert_eq!(player.marks(), "renban:r1c1-r1c2-r2c2-r3c2");
}

#[test]
fn any_faulty_mark_can_be_drawn() {
    let plain: crate::Grid = SMALL.parse().unwrap();
    let shapes: [&[usize]; 8] = [
        &[],
        &[0],
        &[0, 1],
        &[0, 0],
        &[0, 1, 0],
        &[0, 1, 4, 5],
        &[0, 1, 2, 3],
        &[0, 1, 2, 3, 7, 9],
    ];
    let mut player = Player::new(SMALL);
    for (&kind, cells) in ConstraintKind::ALL.iter().flat_map(|it| shapes.map(|cells| (it, cells)))
    {
        let mut scene = Scene::new(&plain, &plain);
        let mut marks = Vec::new();
        for numbers in [&[][..], &[0], &[3], &[9999], &[1, 1, 1], &[40, 50, 60, 70, 80]] {
            marks.push(Constraint::new(
                kind,
                cells.iter().copied().map(Cell::new),
                numbers.to_vec(),
            ));
            scene.show_unchecked(&marks[marks.len() - 1]);
        }
        assert!(!Drawing::of_scene(&scene).items.is_empty());
        let line = UncheckedGrid { plain: plain.clone(), marks }.to_string();
        std::fs::write(player.home.path().join("draft.json"), format!("{line:?}")).unwrap();
        player.press("m e").sees("faulty mark").press("p Esc").screen();
        player = Player::new(SMALL);
    }
}

const KEYS: &str = "Up Down Left Right S-Up S-Down S-Down S-Left S-Right S-Right z z Enter Space Esc \
                    Backspace Home Tab 0 1 2 4 , p p v o u u r t n - + w s y";

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn no_keys_panic_or_leave_a_draft_that_cannot_be_read(
        rounds in prop::collection::vec((
            prop::sample::select(ConstraintKind::ALL),
            prop::collection::vec(prop::sample::select(Vec::from_iter(KEYS.split_whitespace())), 12),
            (0..130u16, 0..50u16),
        ), 4),
    ) {
        let mut player = editor();
        player.press("-");
        for (kind, keys, (width, height)) in rounds {
            player.choose_rule(kind.name());
            for key in keys {
                player.press_without_waiting(key).buffer(width, height);
                player.screen();
            }
        }
        player.await_saves();
        prop_assert_eq!(crate::store::Store::at(player.home.path()).drafts().1, []);
    }
}

#[test]
fn backspace_erases_a_mistyped_given_before_the_mark_under_it() {
    let mut player = editor();
    player.choose_rule("thermo").press("S-Right Enter 1").sees("No solution").sees("the given");
    assert_eq!(player.press("Backspace").sees("Over 1000").marks(), "thermo:r1c1-r1c2");
    assert_eq!(player.press("Backspace").marks(), "");
}

#[test]
fn a_clue_in_the_margin_offers_another_place_and_no_more_cells() {
    let mut player = editor();
    player.choose_rule("sandwich").press("5").sees("v another place");
    assert!(!player.screen().contains("add or drop"));
    assert_eq!(player.press("v Enter").marks(), "sandwich=5:c1");
}

#[test]
fn numbers_in_the_margin_get_letters_once_they_could_be_confused() {
    let mut player = editor();
    player.choose_rule("x-sum").press("Down 1 4 Enter");
    assert!(!player.screen().contains("14x"));
    player.choose_rule("sandwich").press("Down 1 0 Enter").sees("14x");
    assert!(!player.screen().contains("10x"));
}
