//! The explained steps, as a hint would give them.

use std::collections::VecDeque;

use super::{Frame, Progress, Solver};
use crate::Stop;
use crate::board::Cell;
use crate::logic::{Position, Step, hint};

pub struct Logic {
    position: Position,
    /// What is left of the run that leads to the next digit.
    ahead: VecDeque<Step>,
    /// The last step, and the position before it.
    last: Option<(Step, Position)>,
}

impl Logic {
    pub fn new(position: Position) -> Self {
        Self { position, ahead: VecDeque::new(), last: None }
    }
}

impl Solver for Logic {
    fn step(&mut self, stop: &Stop) -> Progress {
        if self.position.grid().is_full() {
            return Progress::Solved;
        }
        if self.ahead.is_empty() {
            let placed = self.last.as_ref().and_then(|last| last.0.placements().first());
            match hint(&self.position, placed.map_or(Cell::new(0), |placed| placed.cell), stop) {
                Ok(run) => self.ahead = run.into(),
                Err(_) => return Progress::Working,
            }
        }
        let Some(step) = self.ahead.pop_front() else {
            return Progress::Stuck("No step is left: the puzzle has no single solution.".into());
        };
        let before = self.position.clone();
        self.position.apply(&step);
        self.last = Some((step, before));
        Progress::Working
    }

    fn frame(&self) -> Frame {
        let frame = Frame::new(self.position.grid().clone());
        let Some((step, _)) = &self.last else { return frame };
        Frame {
            title: step.technique().title().into(),
            text: step.text(),
            reason: self.last.clone(),
            ..frame
        }
    }
}
