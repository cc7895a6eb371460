//! What lists and statistics need of a game. It is small, so that thousands can be held at once.

use std::time::Duration;

use super::PuzzleKey;
use crate::board::Shape;
use crate::game::{Game, Label, Status, Win};
use crate::logic::Level;

pub type GameKind = (Shape, Option<Level>);

#[derive(Clone, Debug)]
pub struct GameSummary {
    pub puzzle: PuzzleKey,
    pub shape: Shape,
    pub label: Label,
    pub status: Status,
    /// The share of the open cells that are filled.
    pub percent: usize,
    pub elapsed: Duration,
    pub win: Option<Win>,
    pub was_helped: bool,
}

impl GameSummary {
    pub fn of(game: &Game) -> Self {
        let givens = game.puzzle().givens();
        let open = givens.empty_cells().count().max(1);
        Self {
            puzzle: PuzzleKey::of(givens),
            shape: game.rules().shape(),
            label: game.record().label.clone(),
            status: game.status(),
            percent: 100 * (game.grid().clues() - givens.clues()) / open,
            elapsed: game.elapsed(),
            win: game.record().win,
            was_helped: game.was_helped(),
        }
    }

    pub fn kind(&self) -> GameKind {
        (self.shape, self.label.level)
    }

    /// "40%", "solved" or "auto-solved".
    pub fn progress(&self) -> String {
        match self.status {
            Status::Playing => format!("{}%", self.percent),
            status => status.name().into(),
        }
    }
}
