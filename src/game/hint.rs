//! What a hint is about, and the move that it ends in.

use super::{Game, Move};
use crate::board::{Candidate, Cell, CellSet};
use crate::logic::{self, Position, Step};
use crate::{Stop, Stopped};

#[derive(Clone, Debug)]
pub enum Hint {
    /// A wrong entry. It comes before all else, because a player who has slipped blames the puzzle.
    Mistake { entry: Candidate, clashes: CellSet },
    /// Cells whose true digit the player has struck. Patterns read off such notes would mislead.
    LostNotes(CellSet),
    /// Steps up to a placement, each with the position that it is found in.
    Run(Vec<(Step, Position)>),
}

/// How much of a hint is on show. One press more plays it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Where,
    Why,
}

impl Hint {
    /// The hint that takes no search: a wrong entry, a single, or faulty notes, in that order.
    pub fn at_hand(game: &Game, near: Cell) -> Option<Self> {
        let (grid, rules) = (game.grid(), game.rules());
        let nearest = game.mistakes().iter().min_by_key(|&cell| rules.distance(cell, near));
        if let Some(entry) = grid.filled().find(|entry| Some(entry.cell) == nearest) {
            let twins = rules
                .peer_set(entry.cell)
                .iter()
                .filter(|&peer| grid.get(peer) == Some(entry.digit));
            return Some(Self::Mistake { entry, clashes: twins.collect() });
        }
        let position = game.sound_position();
        if let Some(single) = logic::easiest_single(&position, near) {
            return Some(Self::Run(vec![(single, position)]));
        }
        Some(game.wrong_strikes()).filter(|cells| !cells.is_empty()).map(Self::LostNotes)
    }

    /// The easiest run of eliminations that unlocks a digit.
    pub fn search(
        mut position: Position,
        near: Cell,
        stop: &Stop,
    ) -> Result<Option<Self>, Stopped> {
        let steps = logic::hint(&position, near, stop)?;
        let with_position = |step| {
            let before = position.clone();
            position.apply(&step);
            (step, before)
        };
        let run: Vec<_> = steps.into_iter().map(with_position).collect();
        Ok((!run.is_empty()).then_some(Self::Run(run)))
    }

    pub fn steps(&self) -> impl Iterator<Item = &Step> {
        let run = if let Self::Run(run) = self { run.as_slice() } else { &[] };
        run.iter().map(|(step, _)| step)
    }

    pub fn as_move(&self) -> Option<Move> {
        match self {
            Self::Mistake { entry, .. } => Some(Move::Erase { cell: entry.cell }),
            Self::LostNotes(cells) => Some(Move::RefillNotes { cells: cells.iter().collect() }),
            Self::Run(_) => {
                let struck = self.steps().flat_map(Step::eliminations).copied().collect();
                Some(Move::Deduce {
                    struck,
                    entry: self.steps().last()?.placements().first().copied(),
                })
            }
        }
    }
}
