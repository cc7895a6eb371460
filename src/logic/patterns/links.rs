//! Strong links: houses in which a digit has just two places, so that one of them holds it. The two
//! cells are called a conjugate pair.

use super::masks::is_pair;
use crate::board::{Cell, Digit, House};
use crate::logic::base::Position;

#[derive(Clone, Copy)]
pub struct ConjugatePair<'a> {
    pub house: &'a House,
    pub ends: [Cell; 2],
}

impl ConjugatePair<'_> {
    pub fn both_ways(self) -> [[Cell; 2]; 2] {
        [self.ends, [self.ends[1], self.ends[0]]]
    }
}

pub fn links(position: &Position, digit: Digit) -> impl Iterator<Item = ConjugatePair<'_>> {
    let houses = position.rules().houses().iter().zip(position.places_by_house(digit));
    houses.filter(|&(_, &places)| is_pair(places)).map(|(house, &places)| {
        let ends = [places.trailing_zeros(), places.ilog2()].map(|at| house.cells[at as usize]);
        ConjugatePair { house, ends }
    })
}
