//! What a hint says at each of its stages, and the move that it ends in.

use super::{Game, Move};
use crate::board::{Candidate, Cell, CellSet, Digit};
use crate::logic::{Picture, Step, easiest_single};

#[derive(Clone, Debug)]
pub enum Hint {
    /// A wrong entry. It comes before all else, because a player who has slipped blames the puzzle.
    Mistake {
        entry: Candidate,
        clashes: CellSet,
    },
    Step(Step),
    /// No single is in sight.
    Reveal(Candidate),
}

impl Hint {
    pub fn find(game: &Game, near: Cell) -> Option<Self> {
        let (grid, rules) = (game.grid(), game.rules());
        if let Some(cell) = game.mistakes().iter().min_by_key(|c| c.index().abs_diff(near.index()))
        {
            let digit: Digit = grid.get(cell)?;
            let clashes = rules.peer_set(cell).iter().filter(|&c| grid.get(c) == Some(digit));
            return Some(Self::Mistake {
                entry: Candidate::new(cell, digit),
                clashes: clashes.collect(),
            });
        }
        easiest_single(&game.sound_position(), near).map(Self::Step).or_else(|| {
            let cell = grid.empty_cells().min_by_key(|&cell| grid.allowed(cell).len())?;
            Some(Self::Reveal(Candidate::new(cell, game.puzzle().solution().get(cell)?)))
        })
    }

    pub fn title(&self) -> &'static str {
        match self {
            Self::Mistake { .. } => "A wrong entry",
            Self::Step(step) => step.technique().title(),
            Self::Reveal(_) => "No single in sight",
        }
    }

    /// The candidate that the hint is about.
    pub fn subject(&self) -> Candidate {
        match self {
            Self::Mistake { entry, .. } | Self::Reveal(entry) => *entry,
            Self::Step(step) => step.placements()[0],
        }
    }

    pub fn picture(&self, game: &Game) -> Picture {
        let houses = vec![game.rules().houses_of(self.subject().cell)[2]];
        match self {
            Self::Mistake { clashes, .. } => {
                Picture { houses, cells: *clashes, ..Picture::default() }
            }
            Self::Step(step) => step.picture(),
            Self::Reveal(_) => Picture { houses, ..Picture::default() },
        }
    }

    /// Where to look.
    pub fn nudge(&self, game: &Game) -> String {
        let block = &game.rules().house(game.rules().houses_of(self.subject().cell)[2]).name;
        match self {
            Self::Mistake { .. } => format!("One of your digits in {block} is wrong."),
            Self::Step(step) => step.nudge(),
            Self::Reveal(_) => format!("The tightest cell is in {block}."),
        }
    }

    /// The cell, and why.
    pub fn text(&self, game: &Game) -> String {
        let Candidate { cell, digit } = self.subject();
        let name = game.rules().cell_name(cell);
        match self {
            Self::Mistake { clashes, .. } => match clashes.first() {
                Some(other) => format!(
                    "The {digit} at {name} clashes with the {digit} at {}.",
                    game.rules().cell_name(other)
                ),
                None => format!(
                    "The {digit} at {name} clashes with nothing yet, but the puzzle cannot be finished with it."
                ),
            },
            Self::Step(step) => step.text(),
            Self::Reveal(_) => format!("Every digit but {digit} in {name} leads to a dead end."),
        }
    }

    pub fn as_move(&self) -> Move {
        match self {
            Self::Mistake { entry, .. } => Move::Erase { cell: entry.cell },
            _ => Move::Enter(self.subject()),
        }
    }
}
