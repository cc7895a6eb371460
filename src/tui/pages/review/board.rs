//! The board at one moment of the review.

use super::kind::MomentKind;
use super::words;
use crate::board::Candidate;
use crate::draw::{CandidateMark, DigitStyle, Scene, Stage, Tint};
use crate::game::Game;
use crate::game::review::{Moment, PlayerDecision};

/// `board` as it stood just before `moment`, with the player's notes, and the move on top.
pub fn scene(moment: &Moment, board: &Game) -> Scene {
    let mut scene = board.scene();
    scene.has_rulers = true;
    // The panel describes an argument of one step in full, so the board shows that step too.
    if let [step] = &moment.argument[..] {
        scene.show_step(step, &moment.position(board), Stage::Why);
    }
    board.mistakes().iter().for_each(|cell| scene[cell].digit_style = DigitStyle::Wrong);
    words::clash(moment, board).into_iter().for_each(|peer| scene[peer].tint = Tint::Pattern);
    let Some(decision) = moment.decision else { return scene };
    let Candidate { cell, digit } = decision.candidate();
    let (digit_style, tint) = match MomentKind::of(moment) {
        MomentKind::Mistake | MomentKind::Excused => (DigitStyle::Wrong, Tint::Alarm),
        _ => (DigitStyle::Deduced, Tint::Target),
    };
    scene.focus = cell;
    scene.grid = scene.grid.filter(|&grid| scene.rules.grid_set(grid).contains(cell));
    let square = &mut scene[cell];
    square.tint = tint;
    match decision {
        PlayerDecision::Entry(_) => (square.digit, square.digit_style) = (Some(digit), digit_style),
        PlayerDecision::Strike(_) => {
            square.digit = None;
            square.marks.retain(|mark| mark.0 != digit);
            square.marks.push((digit, CandidateMark::Strike));
        }
    }
    scene
}
