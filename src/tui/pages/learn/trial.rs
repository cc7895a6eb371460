//! A supposition that the player follows, move by forced move, to a contradiction.

use super::singles::as_single;
use crate::board::{Candidate, CellSet, DigitSet};
use crate::logic::{Position, Technique, capitalised, find_all};
use crate::{Stop, sort};

/// Longer refutations make tedious exercises.
const MOST_MOVES: usize = 14;

/// Of the suppositions that fail, this many with the fewest forced moves are trimmed and compared.
const MOST_COMPARED: usize = 6;

#[derive(Clone)]
pub struct Trial {
    start: Position,
    /// The supposition, and then what it has forced.
    pub moves: Vec<Candidate>,
    pub position: Position,
}

impl Trial {
    pub fn new(start: Position) -> Self {
        Self { position: start.clone(), start, moves: Vec::new() }
    }

    pub fn play(&mut self, candidate: Candidate) {
        self.position.place(candidate);
        self.moves.push(candidate);
    }

    pub fn undo(&mut self) {
        self.moves.pop();
        self.position = self.start.clone();
        self.moves.iter().for_each(|&candidate| self.position.place(candidate));
    }

    /// The next of a few forced moves that end in a contradiction, if there are any.
    pub fn next_forced_move(&self) -> Option<Candidate> {
        trimmed(&self.position, forced_to_fail(&self.position)?).first().copied()
    }
}

/// A cell without candidates or a house without room for a digit, and a sentence about it.
pub fn contradiction(position: &Position) -> Option<(CellSet, String)> {
    let (rules, grid) = (position.rules(), position.grid());
    if let Some(cell) = grid.empty_cells().find(|&cell| position.candidates(cell).is_empty()) {
        return Some((
            CellSet::only(cell),
            format!("{} has no digit left.", rules.cell_name(cell)),
        ));
    }
    rules.houses().iter().find_map(|house| {
        let possible = |&cell| grid.get(cell).map_or(position.candidates(cell), DigitSet::only);
        let lost = house.cells.iter().map(possible).fold(rules.digits(), |lost, it| lost - it);
        let digit = lost.first()?;
        Some((house.set, format!("{} has no place left for {digit}.", capitalised(&house.name))))
    })
}

/// Places singles until there is a contradiction, and returns them. `None` if they run out first.
fn forced_to_fail(start: &Position) -> Option<Vec<Candidate>> {
    let (mut position, mut moves) = (start.clone(), Vec::new());
    while contradiction(&position).is_none() {
        let steps = [Technique::NakedSingle, Technique::HiddenSingle]
            .map(|technique| find_all(&position, technique, &Stop::NEVER).unwrap_or_default());
        let before = moves.len();
        for &single in steps.iter().flatten().flat_map(|step| step.placements()) {
            if position.candidates(single.cell).contains(single.digit) {
                position.place(single);
                moves.push(single);
            }
        }
        if moves.len() == before {
            return None;
        }
    }
    Some(moves)
}

/// `moves` without those that the contradiction does not need.
fn trimmed(start: &Position, mut moves: Vec<Candidate>) -> Vec<Candidate> {
    for index in (0..moves.len()).rev() {
        let dropped = moves.remove(index);
        let mut position = start.clone();
        let is_forced = |&next: &Candidate| {
            as_single(&position, next).inspect(|_| position.place(next)).is_ok()
        };
        if !moves.iter().all(is_forced) || contradiction(&position).is_none() {
            moves.insert(index, dropped);
        }
    }
    moves
}

/// A candidate that singles refute in few moves.
pub fn shortest_refutation(position: &Position, stop: &Stop) -> Option<Candidate> {
    let cells = position.grid().empty_cells().take_while(|_| stop.check().is_ok());
    let candidates = cells.flat_map(|cell| position.candidates(cell).in_cell(cell));
    let failing = |supposed| {
        let mut after = position.clone();
        after.place(supposed);
        Some((forced_to_fail(&after)?, supposed, after))
    };
    let mut failures: Vec<_> = candidates.filter_map(failing).collect();
    sort::by_key(&mut failures, |failure| failure.0.len());
    let lengths = failures.into_iter().take(MOST_COMPARED);
    let lengths = lengths.map(|(moves, supposed, after)| (trimmed(&after, moves).len(), supposed));
    lengths.min().filter(|best| best.0 <= MOST_MOVES).map(|best| best.1)
}
