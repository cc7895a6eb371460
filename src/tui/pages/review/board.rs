//! The board at one moment of the review.

use super::kind::Kind;
use super::words;
use crate::board::Candidate;
use crate::game::review::{Claim, Moment};
use crate::game::{Game, Stage};
use crate::tui::view::{DigitStyle, Mark, Scene, Tint};

/// `board` as it stood just before `moment`, with the player's notes, and the move on top.
pub fn scene(moment: &Moment, board: &Game) -> Scene {
    let mut scene = Scene::of_game(board);
    scene.has_rulers = true;
    // The panel gives a lone step in words, so the board shows it too.
    if let [step] = &moment.argument[..] {
        scene.show_step(step, &moment.position, Stage::Why);
    }
    board.mistakes().iter().for_each(|cell| scene[cell].digit_style = DigitStyle::Wrong);
    words::clash(moment, board).into_iter().for_each(|peer| scene[peer].tint = Tint::Pattern);
    let Some(claim) = moment.claim else { return scene };
    let Candidate { cell, digit } = claim.candidate();
    let (digit_style, tint) = match Kind::of(moment) {
        Kind::Mistake | Kind::Excused => (DigitStyle::Wrong, Tint::Alarm),
        _ => (DigitStyle::Deduced, Tint::Target),
    };
    scene.focus = cell;
    let square = &mut scene[cell];
    square.tint = tint;
    match claim {
        Claim::Entry(_) => (square.digit, square.digit_style) = (Some(digit), digit_style),
        Claim::Strike(_) => {
            square.digit = None;
            square.marks.retain(|mark| mark.0 != digit);
            square.marks.push((digit, Mark::Strike));
        }
    }
    scene
}
