//! The puzzles that are built in.

use super::chooser::{Chooser, Row};
use super::game_title;
use crate::game::{Game, Label};
use crate::solve::Puzzle;
use crate::tui::reply::{Env, Reply};

const STARTER: &str = include_str!("../../../puzzles/starter.txt");

pub fn starter(env: &Env) -> Chooser {
    let rows = env.spawn(|stop| {
        let puzzles = STARTER.lines().filter_map(|line| Puzzle::new(line.parse().ok()?).ok());
        let row = |(index, puzzle): (usize, Puzzle)| {
            let game = Game::new(puzzle.clone(), Label::of(&puzzle, stop));
            let label = format!("{:2}  {}", index + 1, game_title(&game));
            Row::new(label, move |_| Reply::Play(Box::new(game.clone())))
                .preview(puzzle.givens(), puzzle.givens())
        };
        puzzles.enumerate().map(row).collect()
    });
    Chooser::loading("Starter pack", rows)
}
