//! A position's candidates and needs, numbered so that propagation is plain array work.

use std::ops::{Index, Range};

use super::proof::Need;
use crate::board::{Candidate, DigitSet, Rules};
use crate::logic::Position;

/// An index into [`Web::candidates`].
pub type CandidateId = usize;
/// An index into [`Web::needs`].
pub type NeedId = usize;

/// Many short lists in one allocation.
pub struct Lists<T> {
    items: Vec<T>,
    bounds: Vec<usize>,
}

impl<T> Lists<T> {
    pub fn new() -> Self {
        Self { items: Vec::new(), bounds: vec![0] }
    }

    pub fn push(&mut self, list: impl IntoIterator<Item = T>) {
        self.items.extend(list);
        self.bounds.push(self.items.len());
    }
}

impl<T> Index<usize> for Lists<T> {
    type Output = [T];

    #[inline]
    fn index(&self, list: usize) -> &[T] {
        &self.items[self.bounds[list]..self.bounds[list + 1]]
    }
}

pub struct Web {
    pub rules: Rules,
    pub candidates: Vec<Candidate>,
    /// Those that the grid does not meet yet.
    pub needs: Vec<Need>,
    /// By need, the candidates that could meet it.
    pub options: Lists<CandidateId>,
    /// By candidate, the needs that it would meet.
    pub serves: Lists<NeedId>,
}

impl Web {
    /// `None` if some need has no candidate, so that the position is lost already.
    pub fn new(position: &Position) -> Option<Self> {
        let (grid, rules) = (position.grid(), position.rules());
        let size = rules.size();
        let (mut candidates, mut needs, mut options) = (Vec::new(), Vec::new(), Lists::new());
        let mut ids = vec![0; rules.cell_count() * size];
        let mut cell_needs = vec![0; rules.cell_count()];
        for cell in grid.empty_cells() {
            let first = candidates.len();
            for digit in position.candidates(cell) {
                ids[cell.index() * size + digit.index()] = candidates.len();
                candidates.push(Candidate::new(cell, digit));
            }
            cell_needs[cell.index()] = needs.len();
            needs.push(Need::Cell(cell));
            options.push(first..candidates.len());
        }
        let mut house_needs = vec![0; rules.houses().len() * size];
        for house in rules.houses() {
            let placed: DigitSet = house.cells.iter().filter_map(|&cell| grid.get(cell)).collect();
            for digit in rules.digits() - placed {
                house_needs[house.id.index() * size + digit.index()] = needs.len();
                needs.push(Need::House(house.id, digit));
                let places =
                    house.cells.iter().filter(|&&c| position.candidates(c).contains(digit));
                options.push(places.map(|cell| ids[cell.index() * size + digit.index()]));
            }
        }
        let mut serves = Lists::new();
        for &Candidate { cell, digit } in &candidates {
            let houses = rules.houses_of(cell).iter();
            let in_houses = houses.map(|house| house_needs[house.index() * size + digit.index()]);
            serves.push([cell_needs[cell.index()]].into_iter().chain(in_houses));
        }
        let is_open = (0..needs.len()).all(|need| !options[need].is_empty());
        is_open.then(|| Self { rules: rules.clone(), candidates, needs, options, serves })
    }

    /// The number of a candidate that the position has.
    pub fn id(&self, candidate: Candidate) -> CandidateId {
        self.candidates.partition_point(|&other| other < candidate)
    }

    pub fn candidate_ids(&self) -> Range<CandidateId> {
        0..self.candidates.len()
    }

    pub fn need_ids(&self) -> Range<NeedId> {
        0..self.needs.len()
    }

    /// The size of the candidate's smallest need. At 2, striking it unlocks a digit.
    pub fn narrowness(&self, candidate: CandidateId) -> usize {
        self.serves[candidate].iter().map(|&need| self.options[need].len()).min().unwrap_or(0)
    }
}
