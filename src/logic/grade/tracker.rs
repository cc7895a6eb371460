//! Keeps the singles of a position up to date while digits are placed.
//!
//! `logic::singles` scans the whole board. The playouts need every single before every move, so
//! this is a different, incremental algorithm: it keeps a bit mask of places for each digit in each
//! house, and updates only the masks that a move touches.

use std::rc::Rc;

use crate::board::{
    Candidate, Cell, Digit, DigitSet, House, HouseId, HouseMask, Overlaps, Rules, is_several,
};
use crate::logic::base::{Position, ones_across};

/// The candidates of a position, and the singles among them.
#[derive(Clone)]
pub struct SinglesTracker<'a> {
    rules: &'a Rules,
    houses: &'a [House],
    overlaps: &'a Overlaps,
    candidates: Vec<DigitSet>,
    /// The places of each digit in each house, at `digit * house count + house`.
    places: Vec<HouseMask>,
    /// Bit `house * digit count + digit` says that the digit has one place left in the house. Most
    /// houses have no such digit, so a loop for each house would often be mispredicted.
    hidden: Vec<u64>,
    /// What each bit of `hidden` stands for. Looking it up is quicker than dividing.
    hidden_bits: Rc<[(HouseId, Digit)]>,
    /// For each house, its empty cells.
    pub open: Vec<usize>,
    /// The naked singles.
    pub naked: Vec<Candidate>,
    /// For each digit, how often it stands on the board.
    pub copies: Vec<usize>,
    /// For each digit, its places among the first 128 cells.
    pub first_places: Vec<[u64; 2]>,
    /// The digits whose places have changed since this was last cleared. At first, all have.
    pub changed: DigitSet,
}

impl<'a> SinglesTracker<'a> {
    /// `position` must have these rules.
    pub fn new(rules: &'a Rules, position: &Position) -> Self {
        let (grid, houses, digits) = (position.grid(), rules.houses(), rules.digits());
        let mut places = Vec::with_capacity(houses.len() * rules.digit_count());
        digits.iter().for_each(|digit| places.extend(position.places_by_house(digit)));
        let (mut hidden, mut hidden_bits) = (vec![0; places.len().div_ceil(64)], Vec::new());
        for house in houses {
            for digit in digits {
                let bit = hidden_bits.len();
                let is_hidden = is_one(places[digit.index() * houses.len() + house.id.index()]);
                hidden[bit / 64] |= u64::from(is_hidden) << (bit % 64);
                hidden_bits.push((house.id, digit));
            }
        }
        let mut copies = vec![0; rules.digit_count()];
        grid.filled().for_each(|given| copies[given.digit.index()] += 1);
        let open = |house: &House| house.cells.iter().filter(|&&it| grid.get(it).is_none()).count();
        let naked = |cell| Some(Candidate::new(cell, position.candidates(cell).single()?));
        Self {
            rules,
            houses,
            overlaps: rules.overlaps(),
            candidates: rules.cells().map(|cell| position.candidates(cell)).collect(),
            places,
            hidden,
            hidden_bits: hidden_bits.into(),
            open: houses.iter().map(open).collect(),
            naked: rules.cells().filter_map(naked).collect(),
            copies,
            first_places: digits.iter().map(|digit| position.places(digit).first_words()).collect(),
            changed: digits,
        }
    }

    /// Each digit with one place left in a house, in the order of the houses.
    #[inline]
    pub fn hidden(&self) -> impl Iterator<Item = (HouseId, Digit)> {
        let meanings = &self.hidden_bits[..];
        ones_across(self.hidden.iter().copied()).map(|bit| meanings[bit])
    }

    /// The first place of `digit` in `house`, which must have one.
    #[inline]
    pub fn place_of(&self, house: HouseId, digit: Digit) -> Candidate {
        let place = self.places_of(digit)[house.index()].trailing_zeros() as usize;
        Candidate::new(self.houses[house.index()].cells[place], digit)
    }

    /// For each house, the places of `digit` in it.
    #[inline]
    pub fn places_of(&self, digit: Digit) -> &[HouseMask] {
        &self.places[digit.index() * self.houses.len()..][..self.houses.len()]
    }

    /// The empty cells of the fullest house that `cell` is in.
    #[inline]
    pub fn fewest_open(&self, cell: Cell) -> usize {
        let houses = self.overlaps.memberships(cell).iter();
        houses.fold(usize::MAX, |open, (house, _)| open.min(self.open[house.index()]))
    }

    pub fn place(&mut self, Candidate { cell, digit }: Candidate) {
        let candidates = std::mem::take(&mut self.candidates[cell.index()]);
        candidates.iter().for_each(|other| self.remove_place(cell, other));
        if !is_several(candidates.bits()) {
            self.naked.retain(|single| single.cell != cell);
        }
        self.copies[digit.index()] += 1;
        for &(house, _) in self.overlaps.memberships(cell) {
            self.open[house.index()] -= 1;
            while self.places_of(digit)[house.index()] != 0 {
                self.eliminate(self.place_of(house, digit));
            }
        }
        // Constraints make peers that share no house.
        let rules = self.rules;
        if rules.has_constraints() {
            rules.peers(cell).iter().for_each(|&peer| self.eliminate(Candidate::new(peer, digit)));
        }
    }

    #[inline]
    pub fn eliminate(&mut self, Candidate { cell, digit }: Candidate) {
        let candidates = &mut self.candidates[cell.index()];
        if !candidates.contains(digit) {
            return;
        }
        candidates.remove(digit);
        if let Some(last) = candidates.single() {
            self.naked.push(Candidate::new(cell, last));
        }
        self.remove_place(cell, digit);
    }

    /// Takes `cell` from the places of `digit`, and updates the hidden singles of its houses.
    #[inline]
    fn remove_place(&mut self, cell: Cell, digit: Digit) {
        self.changed.insert(digit);
        if let Some(word) = self.first_places[digit.index()].get_mut(cell.index() / 64) {
            *word ^= 1 << (cell.index() % 64);
        }
        let (digit, digit_count) = (digit.index(), self.copies.len());
        let places = &mut self.places[digit * self.houses.len()..];
        let hidden = &mut self.hidden[..];
        for &(house, place) in self.overlaps.memberships(cell) {
            let places = &mut places[house.index()];
            *places ^= place;
            // With one place left a single begins, and with none it ends. Either flips its bit.
            let bit = house.index() * digit_count + digit;
            hidden[bit / 64] ^= u64::from(!is_several(*places)) << (bit % 64);
        }
    }
}

fn is_one(places: HouseMask) -> bool {
    (places != 0) & !is_several(places)
}
