//! Singles until they run out, then a guess, then singles again.

use super::{Deed, Frame, Progress, Solver};
use crate::Stop;
use crate::board::{Candidate, Cell, CellSet};
use crate::logic::{Position, Step, easiest_single};

pub struct Hybrid {
    position: Position,
    /// Each open guess, with the position before it.
    guesses: Vec<(Candidate, Position)>,
    last: Option<Last>,
    near: Cell,
}

enum Last {
    Single(Step),
    Guess(Candidate),
    Retreat(Candidate),
}

impl Hybrid {
    pub fn new(position: Position) -> Self {
        Self { position, guesses: Vec::new(), last: None, near: Cell::new(0) }
    }
}

impl Solver for Hybrid {
    fn step(&mut self, _: &Stop) -> Progress {
        let position = &self.position;
        let tightest =
            position.grid().empty_cells().min_by_key(|&cell| position.candidates(cell).len());
        let Some(cell) = tightest else { return Progress::Solved };
        self.last =
            Some(match (position.candidates(cell).first(), easiest_single(position, self.near)) {
                (None, _) => {
                    let Some((guess, before)) = self.guesses.pop() else {
                        return Progress::Stuck("Every guess failed: there is no solution.".into());
                    };
                    self.position = before;
                    self.position.eliminate(guess);
                    Last::Retreat(guess)
                }
                (_, Some(step)) => {
                    self.near = step.placements()[0].cell;
                    self.position.apply(&step);
                    Last::Single(step)
                }
                (Some(digit), None) => {
                    let guess = Candidate::new(cell, digit);
                    self.guesses.push((guess, self.position.clone()));
                    self.position.place(guess);
                    Last::Guess(guess)
                }
            });
        Progress::Working
    }

    fn frame(&self) -> Frame {
        let guesses = self.guesses.iter().map(|guess| guess.0.cell).collect();
        let frame = Frame { guesses, ..Frame::new(self.position.grid().clone()) };
        let name = |cell| self.position.rules().cell_name(cell);
        let (deed, cell, title, text) = match &self.last {
            None => return frame,
            Some(Last::Single(step)) => {
                (Deed::Deduction, self.near, step.technique().title(), step.text())
            }
            Some(Last::Guess(Candidate { cell, digit })) => (
                Deed::Guess,
                *cell,
                "Guess",
                format!("No single is left. Try {digit} in {}.", name(*cell)),
            ),
            Some(Last::Retreat(Candidate { cell, digit })) => (
                Deed::Retreat,
                *cell,
                "Retreat",
                format!("A dead end: {} is not {digit}.", name(*cell)),
            ),
        };
        Frame { deed, touched: CellSet::only(cell), title: title.into(), text, ..frame }
    }
}
