//! Deductions, each reduced to the candidates that must be gone before it and those that it
//! removes. In this form they can be put in any order.
//!
//! A single is stored as its conditions: the cell's other digits are gone, or the digit's other
//! places in one house are, or the rest of a clue is filled.
//! Finding singles is left to `logic::singles`.

use std::collections::HashMap;
use std::iter;

use crate::board::{Candidate, Cell, Digit, DigitSet};
use crate::logic::base::{Position, Property, Step, Technique};

/// A candidate's index in tables that cover the whole board.
pub type CandidateIndex = usize;

pub enum DeductionKind {
    /// A single, in whichever way it can be seen when its turn comes.
    Place(Candidate),
    Eliminate(Step),
}

pub struct Deduction {
    pub kind: DeductionKind,
    /// It holds once all the candidates of any one of these lists are gone.
    pub ways: Vec<Vec<CandidateIndex>>,
    /// A placement removes the candidates that conflict with it, and its own candidate too.
    pub removes: Vec<CandidateIndex>,
    pub cost: usize,
}

impl Deduction {
    pub fn holds(&self, is_gone: &[bool]) -> bool {
        self.ways.iter().any(|way| way.iter().all(|&id| is_gone[id]))
    }
}

/// Deductions that can be made in `start`, or in positions that follow from it.
pub struct Deductions<'a> {
    pub(super) start: &'a Position,
    pub(super) all: Vec<Deduction>,
    /// The patterns so far, by technique and by what they need.
    patterns: HashMap<(Technique, Vec<CandidateIndex>), Vec<usize>>,
}

impl<'a> Deductions<'a> {
    pub fn new(start: &'a Position) -> Self {
        Self { start, all: Vec::new(), patterns: HashMap::new() }
    }

    /// Adds a placement that is known to be a single in `position`, or to have been one before it.
    pub fn add_single(&mut self, placement: Candidate, position: &Position, cost: usize) {
        self.all.push(self.placing(placement, position, cost));
    }

    /// Adds eliminations that were found in `position`.
    pub fn add_eliminations(&mut self, steps: &[Step], position: &Position) {
        let gone = self.gone(position);
        for step in steps {
            let new = self.eliminating(step.clone(), &gone);
            let alike = self.patterns.entry((step.technique(), new.ways[0].clone())).or_default();
            let covers = |&old: &usize| {
                let old = &self.all[old];
                !step.technique().is(Property::AnySize)
                    && new.removes.iter().all(|id| old.removes.contains(id))
            };
            if !alike.iter().any(covers) {
                alike.push(self.all.len());
                self.all.push(new);
            }
        }
    }

    /// Sets the cost of every elimination.
    pub fn price_eliminations(&mut self, cost: impl Fn(&Step) -> usize) {
        for deduction in &mut self.all {
            if let DeductionKind::Eliminate(step) = &deduction.kind {
                deduction.cost = cost(step);
            }
        }
    }

    pub(super) fn placing(
        &self,
        placement: Candidate,
        position: &Position,
        cost: usize,
    ) -> Deduction {
        let (Candidate { cell, digit }, rules) = (placement, self.start.rules());
        let other_digits = self.start.candidates(cell).iter().filter(|&other| other != digit);
        let in_cell: Vec<_> = other_digits.map(|d| self.id(Candidate::new(cell, d))).collect();
        let places = |cells: &[Cell]| -> Vec<_> {
            let open = |&&other: &&Cell| other != cell && self.start.places(digit).contains(other);
            cells.iter().filter(open).map(|&other| self.id(Candidate::new(other, digit))).collect()
        };
        let removes = [&in_cell[..], &places(rules.peers(cell)), &[self.id(placement)]].concat();
        let in_houses = rules.houses_of(cell).iter().map(|&id| places(&rules.house(id).cells));
        let ways = iter::once(in_cell)
            .chain(in_houses)
            .chain(self.as_last_cell(cell, digit, position))
            .collect();
        Deduction { kind: DeductionKind::Place(placement), ways, removes, cost }
    }

    /// For each clue whose other cells are filled in `position`, what must be gone for it to place
    /// `digit`: every candidate of those cells, and the cell's other digits that would fit.
    fn as_last_cell(
        &self,
        cell: Cell,
        digit: Digit,
        position: &Position,
    ) -> Vec<Vec<CandidateIndex>> {
        let (rules, Some(clues)) = (position.rules(), position.clues()) else { return Vec::new() };
        let way = |&index: &usize| {
            let clue = &clues.all[index];
            let known = |&it: &Cell| {
                if it == cell {
                    Some(rules.digits())
                } else {
                    position.grid().get(it).map(DigitSet::only)
                }
            };
            let mut fitting = clue.cells.iter().map(known).collect::<Option<Vec<_>>>()?;
            clue.narrow(rules, &mut fitting).then_some(())?;
            let gone = |(&it, fitting): (&Cell, DigitSet)| {
                let digits =
                    if it == cell { fitting - DigitSet::only(digit) } else { rules.digits() };
                (digits & self.start.candidates(it))
                    .iter()
                    .map(move |d| self.id(Candidate::new(it, d)))
            };
            Some(clue.cells.iter().zip(fitting).flat_map(gone).collect())
        };
        clues.of(cell).iter().filter_map(way).collect()
    }

    /// The deduction that `step` makes. `gone` is what the step's position has lost since the
    /// start.
    pub(super) fn eliminating(&self, step: Step, gone: &[Candidate]) -> Deduction {
        let premises = gone.iter().filter(|&&c| step.relies_on(c)).map(|&c| self.id(c)).collect();
        let removes = step.eliminations().iter().map(|&eliminated| self.id(eliminated)).collect();
        Deduction { kind: DeductionKind::Eliminate(step), ways: vec![premises], removes, cost: 1 }
    }

    /// The candidates of the start that `position` no longer has.
    pub(super) fn gone(&self, position: &Position) -> Vec<Candidate> {
        let lost = |cell| {
            let digits = self.start.candidates(cell) - position.candidates(cell);
            digits.in_cell(cell)
        };
        self.start.rules().cells().flat_map(lost).collect()
    }

    pub(super) fn id(&self, Candidate { cell, digit }: Candidate) -> CandidateIndex {
        cell.index() * self.start.rules().digit_count() + digit.index()
    }

    pub(super) fn candidate(&self, id: CandidateIndex) -> Candidate {
        let digit_count = self.start.rules().digit_count();
        Candidate::new(Cell::new(id / digit_count), Digit::from_index(id % digit_count))
    }

    pub(super) fn id_count(&self) -> usize {
        self.start.rules().cell_count() * self.start.rules().digit_count()
    }
}
