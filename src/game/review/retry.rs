//! Going on from an earlier position of a finished game.

use crate::game::{Game, Label, Record};

impl Game {
    /// This game as it stood after its first `place` moves.
    pub fn before(&self, place: usize) -> Self {
        let mut game = self.clone();
        game.stand_at(place.min(self.history().len()));
        game
    }

    /// A new game that begins with the first `place` moves of this one.
    pub fn retry(&self, place: usize) -> Self {
        let mut game = self.before(place);
        let moves = game.history().to_vec();
        game.record = Record {
            label: Label { level: self.level(), retry_from: Some(moves.len()), ..Label::default() },
            played: moves.len(),
            elapsed: moves.last().and_then(|timed| timed.at).unwrap_or_default(),
            moves,
            ..Record::default()
        };
        game
    }

    /// Whether it is a retry that holds nothing but the moves that it began with.
    pub fn is_untouched_retry(&self) -> bool {
        let Record { label, moves, played, .. } = &self.record;
        label.retry_from == Some(moves.len()) && *played == moves.len()
    }
}
