//! Playing again from an earlier position of a finished game.

use crate::game::{Game, GameRecord, Label};

impl Game {
    /// This game as it was after its first `move_index` moves.
    pub fn before(&self, move_index: usize) -> Self {
        let mut game = self.clone();
        game.set_played(move_index.min(self.history().len()));
        game
    }

    /// A new game that begins with the first `move_index` moves of this one.
    pub fn retry(&self, move_index: usize) -> Self {
        let mut game = self.before(move_index);
        let moves = game.history().to_vec();
        game.record = GameRecord {
            label: Label { level: self.level(), retry_from: Some(moves.len()), ..Label::default() },
            played: moves.len(),
            elapsed: moves.last().and_then(|timed| timed.at).unwrap_or_default(),
            moves,
            ..GameRecord::default()
        };
        game
    }

    /// Whether it is a retry that holds nothing but the moves that it began with.
    pub fn is_untouched_retry(&self) -> bool {
        let GameRecord { label, moves, played, .. } = &self.record;
        label.retry_from == Some(moves.len()) && *played == moves.len()
    }
}
