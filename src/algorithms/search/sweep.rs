//! One pass over the board that fills in singles.
//!
//! The exact solver has singles of its own. These are apart from it because they are the algorithm
//! on show: the order of the pass and the number of passes are what the player watches.

use super::board::SearchBoard;
use super::describe::{counted, described, placement};
use crate::algorithms::{Frame, FrameKind};
use crate::board::{Candidate, Cell, CellSet, Digit, DigitSet, House, HouseId, Rules};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Singles {
    Naked,
    NakedAndHidden,
}

/// Why a board cannot be completed.
#[derive(Clone, Copy)]
pub enum DeadEnd {
    NoDigit(Cell),
    NoPlace(Digit, HouseId),
}

impl DeadEnd {
    pub fn text(self, rules: &Rules) -> String {
        match self {
            Self::NoDigit(cell) => format!("No digit fits in {}.", rules.cell_name(cell)),
            Self::NoPlace(digit, id) => {
                format!("{digit} has no place in {}.", rules.house(id).name)
            }
        }
    }
}

/// What a pass did.
#[derive(Default)]
pub struct Sweep {
    pub filled: CellSet,
    /// The first single that was filled in, and its house if it was a hidden one.
    first: Option<(Candidate, Option<HouseId>)>,
    /// The contradiction that ended the pass early, if any.
    pub dead_end: Option<DeadEnd>,
}

impl Sweep {
    /// Goes through the cells, then the houses. A digit counts from the moment it is placed.
    pub fn over(board: &mut SearchBoard, singles: Singles) -> Self {
        let mut sweep = Self::default();
        sweep.dead_end = sweep.pass(board, singles).err();
        sweep
    }

    fn pass(&mut self, board: &mut SearchBoard, singles: Singles) -> Result<(), DeadEnd> {
        let rules = board.rules().clone();
        for cell in rules.cells() {
            let candidates = board.candidates(cell);
            if let Some(digit) = candidates.single() {
                self.fill(board, Candidate::new(cell, digit), None);
            } else if candidates.is_empty() && board.is_empty(cell) {
                return Err(DeadEnd::NoDigit(cell));
            }
        }
        if singles == Singles::NakedAndHidden {
            rules.houses().iter().try_for_each(|house| self.fill_hidden(board, house))?;
        }
        Ok(())
    }

    fn fill_hidden(&mut self, board: &mut SearchBoard, house: &House) -> Result<(), DeadEnd> {
        let (mut missing, mut once, mut twice) =
            (board.rules().digits(), DigitSet::EMPTY, DigitSet::EMPTY);
        for &cell in &house.cells {
            missing -= board.grid().get(cell).map_or(DigitSet::EMPTY, DigitSet::only);
            let candidates = board.candidates(cell);
            twice |= once & candidates;
            once |= candidates;
        }
        for digit in missing - twice {
            let place = house.cells.iter().find(|&&cell| board.candidates(cell).contains(digit));
            let &cell = place.ok_or(DeadEnd::NoPlace(digit, house.id))?;
            self.fill(board, Candidate::new(cell, digit), Some(house.id));
        }
        Ok(())
    }

    fn fill(&mut self, board: &mut SearchBoard, single: Candidate, hidden_in: Option<HouseId>) {
        board.place(single);
        self.filled.insert(single.cell);
        self.first.get_or_insert((single, hidden_in));
    }

    /// Returns `frame` with a description of this pass.
    pub fn described(&self, frame: Frame, title: &str) -> Frame {
        let rules = frame.grid.rules();
        let cells = counted(self.filled.len(), "cell");
        let text = match (self.dead_end, self.first) {
            (Some(dead_end), _) => format!("A dead end. {}", dead_end.text(rules)),
            (None, None) => "No single is left.".into(),
            (None, Some((single, hidden_in))) => {
                let reason = match hidden_in {
                    Some(id) => format!("its only place in {}", rules.house(id).name),
                    None => "the only digit that fits there".into(),
                };
                format!("Filled {cells}, starting with {}: {reason}.", placement(rules, single))
            }
        };
        described(frame, FrameKind::Deduction, self.filled, title, text)
    }
}
