use std::sync::Arc;

use super::{Clues, Step};
use crate::board::{Candidate, Cell, CellSet, Digit, DigitSet, Grid, HouseMask, Rules};

/// A grid and the candidates that are left in its empty cells.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Position {
    grid: Grid,
    /// The candidates of each cell. A filled cell has none.
    candidates: Vec<DigitSet>,
    /// The same candidates, as the cells that each digit can go in.
    places: Vec<CellSet>,
    /// The same again, as the places of each digit in each house, digit after digit.
    places_by_house: Vec<HouseMask>,
    /// `None` on a board without constraints.
    clues: Option<Arc<Clues>>,
    /// Whether the puzzle has no rule but those of the grid.
    are_rules_known: bool,
}

impl Position {
    /// The position in which every empty cell may hold any digit that it does not see.
    pub fn new(grid: Grid) -> Self {
        let rules = grid.rules();
        let mut candidates = vec![rules.digits(); rules.cell_count()];
        for Candidate { cell, digit } in grid.filled() {
            candidates[cell.index()] = DigitSet::EMPTY;
            rules.peers(cell).iter().for_each(|peer| candidates[peer.index()].remove(digit));
        }
        let mut places = vec![CellSet::EMPTY; rules.digit_count()];
        let (houses, overlaps) = (rules.houses().len(), rules.overlaps());
        let mut places_by_house = vec![0; rules.digit_count() * houses];
        for cell in rules.cells() {
            for digit in candidates[cell.index()] {
                places[digit.index()].insert(cell);
                for &(house, bit) in overlaps.memberships(cell) {
                    places_by_house[digit.index() * houses + house.index()] |= bit;
                }
            }
        }
        let clues = rules.has_constraints().then(|| Arc::new(Clues::new(rules)));
        Self { grid, candidates, places, places_by_house, clues, are_rules_known: true }
    }

    /// The same position in a puzzle that has further rules, which logic does not know. The known
    /// rules may then leave several solutions, so no step may argue that there is only one.
    #[cfg(any(feature = "app", test))]
    pub(crate) fn with_unknown_rules(self) -> Self {
        Self { are_rules_known: false, ..self }
    }

    pub(crate) fn are_rules_known(&self) -> bool {
        self.are_rules_known
    }

    /// The digits placed so far.
    #[inline]
    pub fn grid(&self) -> &Grid {
        &self.grid
    }

    /// The digits that a cell could still take, in ascending order. A filled cell has none, and so
    /// has a cell that this board lacks.
    ///
    /// ```
    /// let position = ninefold::Position::new("1...3..2.14...2.".parse()?);
    /// let cell = position.grid().rules().cell(0, 1).unwrap();
    /// let values: Vec<u8> = position.candidates_of(cell).map(|digit| digit.value()).collect();
    /// assert_eq!(values, [2, 4]);
    /// # Ok::<(), ninefold::ParseError>(())
    /// ```
    pub fn candidates_of(&self, cell: Cell) -> impl Iterator<Item = Digit> + Clone + use<> {
        self.candidates.get(cell.index()).copied().unwrap_or_default().iter()
    }

    #[inline]
    pub(crate) fn rules(&self) -> &Rules {
        self.grid.rules()
    }

    #[inline]
    pub(crate) fn candidates(&self, cell: Cell) -> DigitSet {
        self.candidates[cell.index()]
    }

    #[inline]
    pub(crate) fn has(&self, Candidate { cell, digit }: Candidate) -> bool {
        self.candidates.get(cell.index()).is_some_and(|digits| digits.contains(digit))
    }

    /// Those of `digits` that are still candidates in `cells`.
    pub(crate) fn candidates_in(
        &self,
        digits: DigitSet,
        cells: impl IntoIterator<Item = Cell>,
    ) -> Vec<Candidate> {
        let within = |cell| (self.candidates(cell) & digits).in_cell(cell);
        cells.into_iter().flat_map(within).collect()
    }

    /// The candidates of `cells` that are missing from `kept`, which has a set for each cell.
    pub(crate) fn lost(&self, cells: &[Cell], kept: &[DigitSet]) -> Vec<Candidate> {
        let of = |(&cell, &kept): (&Cell, &DigitSet)| (self.candidates(cell) - kept).in_cell(cell);
        cells.iter().zip(kept).flat_map(of).collect()
    }

    /// Whether an empty cell has no candidate left, so that there is plainly no solution.
    pub(crate) fn is_dead_end(&self) -> bool {
        self.grid.empty_cells().any(|cell| self.candidates(cell).is_empty())
    }

    /// The cell's digit, or its candidates if it is empty.
    #[inline]
    pub(crate) fn digits_of(&self, cell: Cell) -> DigitSet {
        self.grid.get(cell).map_or(self.candidates(cell), DigitSet::only)
    }

    pub(crate) fn digits_in(&self, cells: &[Cell]) -> Vec<DigitSet> {
        cells.iter().map(|&cell| self.digits_of(cell)).collect()
    }

    pub(crate) fn candidate_count(&self, cells: &[Cell]) -> usize {
        cells.iter().map(|&cell| self.candidates(cell).len()).sum()
    }

    #[inline]
    pub(crate) fn clues(&self) -> Option<&Arc<Clues>> {
        self.clues.as_ref()
    }

    /// The cells in which `digit` is a candidate.
    #[inline]
    pub(crate) fn places(&self, digit: Digit) -> CellSet {
        self.places[digit.index()]
    }

    /// For each house, the cells in which `digit` is a candidate.
    #[inline]
    pub(crate) fn places_by_house(&self, digit: Digit) -> &[HouseMask] {
        let houses = self.rules().houses().len();
        &self.places_by_house[digit.index() * houses..][..houses]
    }

    /// Removes a candidate, as a player strikes a note. One that the position lacks is ignored.
    ///
    /// Logic takes the removal as true. If the digit belongs there, later steps may be wrong.
    ///
    /// ```
    /// use ninefold::{Candidate, Digit, Position};
    ///
    /// let mut position = Position::new("1...3..2.14...2.".parse()?);
    /// let cell = position.grid().rules().cell(0, 1).unwrap();
    /// position.eliminate(Candidate { cell, digit: Digit::new(4).unwrap() });
    /// assert!(position.candidates_of(cell).eq(Digit::new(2)));
    /// # Ok::<(), ninefold::ParseError>(())
    /// ```
    #[inline]
    pub fn eliminate(&mut self, candidate: Candidate) {
        let Candidate { cell, digit } = candidate;
        if self.has(candidate) {
            self.candidates[cell.index()].remove(digit);
            self.places[digit.index()].remove(cell);
            let rules = self.grid.rules();
            let places = &mut self.places_by_house[digit.index() * rules.houses().len()..];
            for &(house, bit) in rules.overlaps().memberships(cell) {
                places[house.index()] &= !bit;
            }
        }
    }

    pub(crate) fn place(&mut self, Candidate { cell, digit }: Candidate) {
        for other in self.candidates(cell) {
            self.eliminate(Candidate::new(cell, other));
        }
        self.grid.set(cell, Some(digit));
        for peer in self.places(digit) & self.rules().peer_set(cell) {
            self.eliminate(Candidate::new(peer, digit));
        }
    }

    /// Plays a step that was found in this position. One from another kind of board does nothing.
    pub fn apply(&mut self, step: &Step) {
        if step.rules() != self.rules() {
            return;
        }
        step.eliminations().iter().for_each(|&candidate| self.eliminate(candidate));
        step.placements().iter().for_each(|&candidate| self.place(candidate));
    }
}
