//! What a search hands its steps to.

use std::collections::HashSet;
use std::ops::ControlFlow;

use super::{Position, Step};
use crate::Stop;
use crate::board::{Candidate, CellSet, DigitSet};

/// `Break` ends a search: it has what it wants, or it was stopped.
pub type Flow = ControlFlow<()>;

/// The longest proof on a board with constraints. Nobody follows a longer one.
pub const MOST_SENTENCES: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Want {
    /// One step. A technique with instances of many sizes offers its simplest first.
    First,
    /// The steps that are about as short as the shortest. A slow search is then run once for many.
    Shortest,
    /// Enough steps to cover everything that the technique can place or eliminate.
    All,
    /// Every step that a hint might give, unless another one does all that it does.
    Choices,
    /// Every step that the technique comes upon.
    Every,
}

/// Collects the steps that a technique finds, and tells it when to stop.
pub struct Findings<'a> {
    pub want: Want,
    pub stop: &'a Stop,
    /// The cells that a player has pointed out. A search that lists only some of its instances
    /// must then list all that these cells could stand for. Other searches can ignore it.
    pub focus: Option<CellSet>,
    /// An earlier position in which the same search found nothing. It may skip the parts of the
    /// board that have not changed since.
    pub searched_before: Option<&'a Position>,
    pub steps: Vec<Step>,
    /// What the search has cost, if it counts that. A unit is about one look at a clue.
    pub work: usize,
    covered: HashSet<Candidate>,
}

impl<'a> Findings<'a> {
    pub fn new(want: Want, stop: &'a Stop) -> Self {
        Self {
            want,
            stop,
            focus: None,
            searched_before: None,
            steps: Vec::new(),
            work: 0,
            covered: HashSet::new(),
        }
    }

    /// The digits that have lost a place since the search before. Without one, it is all digits.
    pub fn changed_digits(&self, position: &Position) -> DigitSet {
        let digits = position.rules().digits();
        let Some(before) = self.searched_before else { return digits };
        digits.iter().filter(|&digit| before.places(digit) != position.places(digit)).collect()
    }

    /// The cells that have lost a candidate since the search before. Without one, it is all cells
    /// with candidates.
    pub fn changed_cells(&self, position: &Position) -> CellSet {
        let lost = |digit| match self.searched_before {
            Some(before) => before.places(digit) - position.places(digit),
            None => position.places(digit),
        };
        position.rules().digits().iter().fold(CellSet::EMPTY, |all, digit| all | lost(digit))
    }

    /// Keeps `step` if it adds something to the steps before it.
    pub fn add(&mut self, step: Step) -> Flow {
        let before = self.covered.len();
        self.covered.extend(step.effects());
        let includes =
            |old: &Step| step.eliminations().iter().all(|c| old.eliminations().contains(c));
        // A step whose eliminations are all covered can still be worth keeping: by making them
        // together, it may reveal a single that would otherwise take two steps.
        let combines = || match self.want {
            Want::Choices => !self.steps.iter().any(includes),
            want => want == Want::Every,
        };
        if self.covered.len() == before && !combines() {
            return Flow::Continue(());
        }
        self.steps.push(step);
        if self.want == Want::First { Flow::Break(()) } else { Flow::Continue(()) }
    }

    /// Breaks if the caller asked to stop. Long searches call this regularly.
    pub fn check_stop(&self) -> Flow {
        if self.stop.check().is_ok() { Flow::Continue(()) } else { Flow::Break(()) }
    }
}
