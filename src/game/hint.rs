//! What a hint is about, and the move that it ends in.

use super::{Game, Move};
use crate::board::{Candidate, Cell, DigitSet, Grid};
use crate::logic::{self, Position, Question, Step};
use crate::published::Place;
use crate::{Stop, Stopped};

#[derive(Clone, Debug)]
pub enum Hint {
    /// An entry that differs from the solution. It is pointed out before anything else, because no
    /// reasoning holds on a board with a wrong digit.
    WrongEntry(Candidate),
    /// A cell whose true digit the player has struck. A pattern that rests on its notes would be
    /// false.
    WrongStrike(Cell),
    /// The next step, and the position that it is found in.
    Step(Step, Position),
    /// A digit of the setter's solution, for when the known rules give no step.
    Digit(Candidate),
}

impl Hint {
    /// A hint that is quick enough to find without a worker: a mistake, or else a single.
    pub fn without_search(game: &Game, near: Cell) -> Option<Self> {
        let distance = |&cell: &Cell| game.rules().distance(cell, near);
        let wrong = game.mistakes().iter().min_by_key(distance);
        if let Some(entry) = game.grid().filled().find(|entry| Some(entry.cell) == wrong) {
            return Some(Self::WrongEntry(entry));
        }
        if let Some(cell) = game.wrong_strikes().iter().min_by_key(distance) {
            return Some(Self::WrongStrike(cell));
        }
        // The sentences of logic would name the digit that stands for 0.
        if !game.puzzle().numerals().are_usual() {
            return Self::digit(game, near);
        }
        let position = game.sound_position();
        logic::easiest_single(&position, near).map(|single| Self::Step(single, position))
    }

    /// Searches for the easiest steps that lead to a digit, and returns the first of them.
    pub fn search(position: Position, near: Cell, stop: &Stop) -> Result<Option<Self>, Stopped> {
        let first = logic::hint(&position, near, stop)?.into_iter().next();
        Ok(first.map(|step| Self::Step(step, position)))
    }

    /// A digit for the cell with the fewest candidates, if possible one that is clear of fog.
    pub fn digit(game: &Game, near: Cell) -> Option<Self> {
        let (position, hidden, rules) = (game.sound_position(), game.hidden(), game.rules());
        let open =
            game.puzzle().solution().ok()?.filled().filter(|it| game.grid().get(it.cell).is_none());
        let rank = |&Candidate { cell, .. }: &Candidate| {
            (
                hidden.contains(&Place::of(cell, rules)),
                position.candidates(cell).len(),
                rules.distance(cell, near),
            )
        };
        open.min_by_key(rank).map(Self::Digit)
    }

    pub fn as_move(&self, game: &Game) -> Move {
        match self {
            Self::WrongEntry(entry) => Move::Erase { cell: entry.cell },
            Self::Digit(entry) => Move::Deduce { struck: Vec::new(), entry: Some(*entry) },
            Self::WrongStrike(cell) => Move::refill(vec![*cell]),
            Self::Step(step, _) => game.move_to_play_steps(std::slice::from_ref(step)),
        }
    }

    /// Whether the player has done what the hint asks for.
    pub fn is_followed(&self, game: &Game) -> bool {
        match self {
            Self::WrongEntry(entry) => !game.mistakes().contains(entry.cell),
            Self::Digit(entry) => game.grid().get(entry.cell) == Some(entry.digit),
            Self::WrongStrike(cell) => !game.wrong_strikes().contains(*cell),
            Self::Step(step, _) => {
                let position = game.sound_position();
                step.placements().iter().all(|it| position.grid().get(it.cell) == Some(it.digit))
                    && step
                        .eliminations()
                        .iter()
                        .all(|it| !position.candidates(it.cell).contains(it.digit))
            }
        }
    }

    /// Whether the digits and eliminations that the hint relies on are all still on the board.
    pub fn still_holds(&self, game: &Game) -> bool {
        let Self::Step(_, then) = self else { return true };
        let now = game.sound_position();
        then.grid().filled().all(|it| now.grid().get(it.cell) == Some(it.digit))
            && game
                .rules()
                .cells()
                .all(|cell| (now.candidates(cell) - then.candidates(cell)).is_empty())
    }
}

impl Game {
    /// The position that logic may rely on. It has the givens, the right entries, the right strikes
    /// and the eliminations of earlier hints, and none of the player's mistakes.
    pub fn sound_position(&self) -> Position {
        self.sound_position_without(None, None)
    }

    /// The sound position without the player's own entry or strike for the question, which would
    /// settle it without a reason.
    pub fn position_to_ask(&self, question: Question) -> Position {
        match question {
            Question::WhatIs(cell) => self.sound_position_without(Some(cell), None),
            Question::WhyNot(asked) => self.sound_position_without(Some(asked.cell), Some(asked)),
        }
    }

    fn sound_position_without(&self, entry: Option<Cell>, strike: Option<Candidate>) -> Position {
        // Without a solution, nothing that the player did is known to be right.
        let solution = self.puzzle.solution().ok();
        let mut grid = solution.map_or(self.puzzle.givens(), |_| self.grid()).clone();
        let entry = entry.filter(|&cell| !self.is_given(cell));
        self.mistakes().iter().chain(entry).for_each(|cell| grid.set(cell, None));
        let mut position = Position::new(grid.with_rules(&self.rules_in_view()));
        if self.puzzle.proven_solution().is_err() {
            position = position.with_unknown_rules();
        }
        for right in solution.into_iter().flat_map(Grid::filled) {
            let notes = self.state.notes[right.cell.index()];
            let digits = (notes.struck | notes.eliminated) - DigitSet::only(right.digit);
            let struck = digits.in_cell(right.cell);
            struck.filter(|&it| Some(it) != strike).for_each(|it| position.eliminate(it));
        }
        position
    }

    /// The move that plays `steps`.
    pub fn move_to_play_steps(&self, steps: &[Step]) -> Move {
        let struck: Vec<_> = steps.iter().flat_map(Step::eliminations).copied().collect();
        let deduce = |step: &Step| Move::Deduce {
            struck: step.eliminations().into(),
            entry: step.placements().first().copied(),
        };
        Move::all_of(
            [self.move_to_fill_blanks(&struck)].into_iter().chain(steps.iter().map(deduce)),
        )
    }

    /// The move by which the player strikes candidates that a hint shows, noted or not.
    pub fn move_to_strike(&self, notes: Vec<Candidate>) -> Move {
        Move::all_of([self.move_to_fill_blanks(&notes), Move::Strike { notes }])
    }

    /// A strike in a cell without notes would leave no trace, so such cells get their candidates.
    fn move_to_fill_blanks(&self, struck: &[Candidate]) -> Move {
        let is_blank = |cell: &Cell| {
            let notes = self.state.notes[cell.index()];
            notes.is_blank() && notes.struck.is_empty()
        };
        let mut cells: Vec<_> = struck.iter().map(|note| note.cell).filter(is_blank).collect();
        cells.dedup();
        Move::refill(cells)
    }
}
